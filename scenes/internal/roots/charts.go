package roots

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

func (p picture) charts() []scene.Panel {
	errors := pictures.Chart{Name: "error", Title: "distance to the root", Log: true, Value: func(run, i int) float64 {
		return math.Abs(p.Runs[run].X(i)[0] - p.roots[run])
	}}
	if slices.ContainsFunc(p.roots, math.IsNaN) {
		errors.Title = "size of the residual"
		errors.Value = func(run, i int) float64 { return math.Abs(p.Runs[run].Gauge(i)) }
	}
	return []scene.Panel{
		p.digitsPanel(), errors.Panel(p.Result),
	}
}

func (p picture) digitsPanel() scene.Panel {
	return scene.Panel{Name: "digits", Title: "correct decimals, then x", Wide: len(p.Runs) > 1, Draw: p.digits}
}

// counted puts before an iterate the number of its decimals that are correct.
func counted(x, root float64, ink theme.Role) figure.Text {
	digits := litDigits(x, root, ink)
	places := correctPlaces(x, root)
	if math.IsNaN(places) || needsExponent(x, root) {
		return digits
	}
	return append(figure.Say(theme.Text, fmt.Sprintf("%2d", int(places))), digits...)
}

// recentRows is how far above the playhead a finished run's last row is still in sight, and need not be repeated.
const recentRows = 3

// digits is the table of iterates, the run in front first, with the correct digits lit.
func (p picture) digits(c scene.Cursor) figure.Figure {
	order := p.BackToFront(c)
	slices.Reverse(order)
	table := &figure.Table{Columns: []figure.Column{{Title: "k", Right: true}}}
	for _, run := range order {
		table.Columns = append(table.Columns, figure.Column{Title: p.Runs[run].Name, Elastic: true})
	}
	for k := max(0, c.Step-pictures.TableRows); k <= c.Step; k++ {
		cells := []figure.Text{figure.Say(theme.Muted, words.Count(k))}
		for _, run := range order {
			if t := p.Runs[run]; k <= t.Iters || k == c.Step && k-t.Iters > recentRows {
				cells = append(cells, counted(t.X(t.End(k))[0], p.roots[run], theme.Run(run)))
			} else {
				cells = append(cells, nil)
			}
		}
		table.Rows = append(table.Rows, figure.Row{Cells: cells})
	}
	table.Focus = len(table.Rows) - 1
	return table
}

// needsExponent reports whether fixed decimals would fail to show x on its way to a root.
func needsExponent(x, root float64) bool {
	const (
		large = 1e6    // too wide for the column
		small = 1e-6   // its digits begin too far after the point
		zero  = 1e-300 // a root below this is 0, and the zeros after the point are the correct digits
	)
	smallRoot := math.Abs(root) > zero && math.Abs(root) < small
	return math.Abs(x) >= large || smallRoot && x != 0 && math.Abs(x) < small
}

// litDigits prints x with the digits that its error leaves correct in colour.
// It goes by the error, since 0.9999 is close to 1 though no digit matches.
func litDigits(x, root float64, ink theme.Role) figure.Text {
	text := fmt.Sprintf("% .*f", decimals, x)
	point := len(text) - decimals - 1
	if needsExponent(x, root) {
		return figure.Say(theme.Muted, fmt.Sprintf("% .10e", x))
	}
	lit := 0
	if miss := math.Abs(x - root); !math.IsNaN(miss) {
		places := int(math.Floor(min(-math.Log10(2*miss), decimals)))
		lit = max(point+places, 0)
		if places > 0 {
			lit++
		}
	}
	return figure.Text{{Text: text[:lit], Ink: ink, Bold: true}, {Text: text[lit:], Ink: theme.Ghost}}
}

func (p picture) caption(run, i int) string { return captions.RootStep(p.Runs[run].Trace, i) }
