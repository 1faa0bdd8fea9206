package glasso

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

// A network is the variables, each with its place.
type network struct {
	names []string
	// known says that the data are the built-in ones, whose true graph is known.
	known  bool
	lambda float64
}

// seats place the built-in variables so that their ring looks like one.
var seats = []figure.Point{
	{X: -0.55}, {X: -0.1, Y: 1}, {X: 0.8, Y: 1}, {X: 1.25}, {X: 0.8, Y: -1}, {X: -0.1, Y: -1}, {X: -1.2, Y: 0.7}, {X: -1.2, Y: -0.7},
}

// builtIn is a variable's number in the built-in data. It goes by name, since the user may pick and reorder columns.
func (n network) builtIn(j int) int { return int(n.names[j][0] - 'a') }

func (n network) node(j int) figure.Point {
	if n.known {
		return seats[n.builtIn(j)]
	}
	sin, cos := math.Sincos(2 * math.Pi * (float64(j) - 0.5) / float64(len(n.names)))
	return figure.Point{X: sin, Y: cos}
}

// isTrue reports whether the built-in graph links two variables.
func (n network) isTrue(a, b int) bool {
	first, second := n.builtIn(a), n.builtIn(b)
	return slices.ContainsFunc(trueEdges, func(e weightedEdge) bool { return e.a == min(first, second) && e.b == max(first, second) })
}

// A drawing is a graph's marks, with a count of its links and of those that the true graph lacks.
type drawing struct {
	marks           []figure.Mark
	links, spurious int
}

// draw links the pairs that are linked, and lights one node, or none at -1.
func (n network) draw(linked func(a, b int) bool, ink theme.Role, lit int) (d drawing) {
	for a, name := range n.names {
		alone := true
		for b := range n.names {
			if a == b || !linked(a, b) {
				continue
			}
			alone = false
			if b > a {
				continue
			}
			d.links++
			link := figure.Line(ink, figure.Solid, n.node(a), n.node(b))
			if n.known && !n.isTrue(a, b) {
				d.spurious++
				link.Ink = theme.Bad
				d.marks = slices.Insert(d.marks, 0, figure.Mark(link)) // behind the true ones
			} else {
				d.marks = append(d.marks, link)
			}
		}
		dot := figure.Dot{At: n.node(a), Shape: '●', Ink: theme.Text}
		if alone {
			dot.Shape = '○'
		}
		if a == lit {
			dot.Ink = theme.Good
		}
		outside := dot.At.Plus(dot.At.Times(0.2 / dot.At.Length()))
		d.marks = append(d.marks, dot, figure.Dot{At: outside, Label: captions.Initials(name, 8), Ink: dot.Ink})
	}
	return d
}

// addFound gives a facet to the graph of the run in front.
func (n network) addFound(plot *figure.Plot, r *scene.Result, c scene.Cursor) {
	t := r.Runs[c.Front]
	i := r.Index(c.Front, c.Step)
	lit := t.Block(i) - 1
	if r.Ended(c.Front, c.Step) {
		lit = -1
	}
	x := t.X(i)
	d := n.draw(func(a, b int) bool { return x[a*len(n.names)+b] != 0 }, theme.Run(c.Front), lit)
	title := figure.Span{Text: "λ = " + words.Brief(n.lambda) + " finds " + words.Plural(d.links, "link"), Ink: theme.Run(c.Front), Bold: true}
	switch {
	case d.spurious > 0:
		title.Text += fmt.Sprintf(", %d false", d.spurious)
		plot.Legend = figure.Say(theme.Bad, "─ false: not in the true graph")
	case n.known && d.links > 0:
		title.Text += ", all true"
	}
	plot.Facets = append(plot.Facets, figure.Facet{Title: title, Marks: d.marks})
}

func circle() figure.Plot {
	return figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1.6, 1.6, -1.22, 1.22)}
}

// graph shows the links found, beside the true ones where those are known.
func (n network) graph(r *scene.Result) scene.Panel {
	panel := pictures.PlotPanel("graph", "links between the variables", circle(), func(plot *figure.Plot, c scene.Cursor) {
		if n.known {
			truth := n.draw(n.isTrue, theme.Text, -1)
			title := figure.Span{Text: "the true graph: " + words.Plural(truth.links, "link"), Bold: true}
			plot.Facets = []figure.Facet{{Title: title, Marks: truth.marks}}
		}
		n.addFound(plot, r, c)
	})
	panel.Wide = n.known
	return panel
}

// links shows only the links found.
func (n network) links(r *scene.Result) scene.Panel {
	panel := pictures.PlotPanel("links", "the graph (○ is cut off)", circle(), func(plot *figure.Plot, c scene.Cursor) {
		n.addFound(plot, r, c)
	})
	panel.Twin = "graph"
	return panel
}
