package scenes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var lassoScene = scene.Scene{
	Name: "lasso", Title: "The lasso: coefficients snap to zero", Topic: topicData,
	Idea: []string{
		"The penalty λ|w|₁ has a kink at every zero, but it is separable, so coordinate descent converges. Each update is a " +
			"soft threshold: a coefficient whose pull on the residual is weaker than λ becomes exactly 0. Raise λ, and they " +
			"drop out one by one; the path over λ shows when. A click on it sets λ.",
		"In the built-in data a, d and g matter, and each has a look-alike neighbour that does not. The duality gap bounds " +
			"how far the objective is from its minimum. Columns are not scaled unless you ask. Zeng's λ is n times this one.",
	},
	Formulas: []string{
		"f(w, b) = |y − b − Xw|²/2n + λ|w|₁",
		"wⱼ ← soft(xⱼᵀr/n + vⱼwⱼ, λ)/vⱼ, with r the residual and vⱼ = |xⱼ|²/n",
	},
	Presets: []scene.Preset{
		{Name: "snap", Point: "Look-alike columns take a share at first, and then snap to zero.", Flags: "--tol 1e-10"},
		{Name: "weak", Point: "With hardly any penalty, almost every column keeps a coefficient.", Flags: "--lambda 0.005 --tol 1e-4"},
		{Name: "strong", Point: "A strong penalty keeps only the largest effects, and shrinks even those.", Flags: "--lambda 1.2 --tol 1e-4"},
		{Name: "orders", Point: "Greedy spends no updates on coefficients that stay at zero.", Flags: "--order greedy,cyclic,random"},
	},
	New: func() scene.Model {
		return &lasso{source: newSource(), limits: limitedTo(1000), lambda: 0.2, scale: "none", orders: orders{sim.Cyclic}, prepared: new(memo[designKey, *preparedDesign])}
	},
}

type lasso struct {
	source
	limits
	lambda   float64
	scale    string
	orders   orders
	start    []float64
	prepared *memo[designKey, *preparedDesign]
}

// A preparedDesign is what does not depend on λ.
type preparedDesign struct {
	*sim.Design
	largest float64
	path    *scene.Study[*[]float64]
}

type designKey struct {
	path, response, columns, scale string
	decimal                        table.Mark
	seed                           int
}

func lambdaParam(field *float64, from, to float64) param.Param {
	return param.Param{Name: "lambda", Label: "λ penalty", Help: "the weight of the penalty", Value: param.Number(field, param.Range{From: from, To: to, Log: true, Allow: param.AtLeast(0)})}
}

func (s *lasso) Params() []param.Param {
	return s.limits.params("passes", s.orders.random() || s.path == "", append([]param.Param{
		lambdaParam(&s.lambda, 0.001, 10), s.orders.param("greedy,cyclic,random"),
		{Name: "scale", Label: "scaling", Help: "unit penalises each column as if its variance were 1", Value: param.Choice(&s.scale, "none", "unit")},
		startParam(&s.start),
	}, s.source.params("the response's column; by default the last", "the predictors, as a,b,c; by default all other columns of numbers")...)...)
}

func (s *lasso) Settle(given param.Given) error {
	if s.source.settle(false, given); given.Has("data", "y", "columns") && !given.Has("start") {
		s.start = nil
	}
	return nil
}

func (s *lasso) builtIn() *table.Table {
	const rows = 60
	random, columns := sim.Seeded(s.seed), make([][]float64, 8)
	for j := range columns {
		columns[j] = draws(rows, func(int) float64 { return random.NormFloat64() })
	}
	for _, pair := range [][2]int{{1, 0}, {2, 3}, {5, 6}} { // a look-alike, and the column that it follows
		for row := range rows {
			columns[pair[0]][row] = 0.8*columns[pair[1]][row] + 0.6*columns[pair[0]][row]
		}
	}
	y := draws(rows, func(i int) float64 {
		return 1 + 2.5*columns[0][i] - 1.8*columns[3][i] + 1.2*columns[6][i] + 0.5*random.NormFloat64()
	})
	return table.Of([]string{"a", "b", "c", "d", "e", "f", "g", "h", "y"}, append(columns, y)...)
}

// The path over λ has so many points, over so many decades.
const pathPoints, pathDecades = 40, 2.5

func (d *preparedDesign) lambdaAt(i int) float64 {
	return d.largest * math.Pow(10, -pathDecades*float64(i)/(pathPoints-1))
}

func (s *lasso) prepare(data *table.Selection) *preparedDesign {
	n := len(data.Columns) - 1
	d := &preparedDesign{Design: sim.NewDesign(data.Columns[:n], data.Columns[n], s.scale == "unit")}
	d.largest = d.LargestLambda()
	d.path = scene.NewStudy("the path over λ", pathPoints, func(ctx context.Context, i int) *[]float64 {
		start := make([]float64, n)
		if i > 0 {
			start = *d.path.Found()[i-1]
		}
		outcome, _ := sim.Finish(ctx, sim.Alternate(d.Lasso(d.lambdaAt(i), start), start, sim.Cyclic, 0), unjudged{}, sim.Limits{Iters: 300, Tol: 1e-4, Rule: sim.Relative})
		return &outcome.Last.X // if it was cancelled, the study drops it
	})
	return d
}

func (s *lasso) Compute(ctx context.Context) (*scene.Result, error) {
	t, err := s.table(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	data, err := s.regression(t)
	if err != nil {
		return nil, err
	}
	n := len(data.Names) - 1
	start, badStart := startOr(s.start, make([]float64, n))
	budget, err := s.budget(s.limits, len(s.orders)*n, n)
	if err = cmp.Or(badStart, err, s.orders.check(n)); err != nil {
		return nil, err
	}
	design := s.prepared.get(designKey{s.path, s.response, s.columns, s.scale, s.decimal, s.seed}, func() *preparedDesign { return s.prepare(data) })
	r := s.result(data)
	r.Unit = "pass"
	for _, order := range s.orders {
		problem := design.Lasso(s.lambda, start)
		run, err := budget.enter(ctx, r, string(order), sim.Alternate(problem, start, order, s.seed), problem)
		if err != nil {
			return nil, err
		}
		w := run.Last.X
		run.Readouts = scene.Fixed(
			scene.Estimate("nonzero", "non-zero", float64(n-zeros(w))), gapReadout(problem.Gap(w), run),
			rateReadout("rate a pass", run.Ratio(), design.Rate(w, order)), scene.Estimate("intercept", "intercept", design.Intercept(w)),
		)
		run.Note = "all are 0 from λ = " + words.Brief(design.largest)
	}
	design.path.For(r)
	r.Pace, r.Caption = passPace(r), func(run, i int) string { return lassoCaption(r.Runs[run].Trace, i, data.Names) }
	r.Views = []scene.Panel{coefficients(r, data.Names[:n])}
	r.Charts = []scene.Panel{s.overLambda(design, data.Names), perPass(r, "gap", "duality gap", func(run, i int) float64 { return r.Runs[run].Gauge(i) }), lossChart(r, goalMin)}
	return r, nil
}

func zeros(x []float64) (count int) {
	for _, v := range x {
		if v == 0 {
			count++
		}
	}
	return count
}

func lassoCaption(t *sim.Trace, i int, names []string) string {
	j := t.Block(i) - 1
	switch {
	case i == 0:
		return fmt.Sprintf("Starts with %d of the %d coefficients at zero.", zeros(t.X(0)), t.Dim())
	case j < 0:
		return "Thresholded every coefficient at once: " + change("f", t, i) + "."
	case t.X(i)[j] != 0:
		return fmt.Sprintf("%s pulls harder than λ, so its coefficient becomes %s.", names[j], words.Number(t.X(i)[j]))
	case t.X(i - 1)[j] != 0:
		return names[j] + " now pulls less than λ, so its coefficient snaps to zero."
	}
	return names[j] + " pulls less than λ, so its coefficient stays at zero."
}

// coefficients draws a bar for each, with the one that has just moved lit.
func coefficients(r *scene.Result, names []string) scene.Panel {
	var bounds figure.Bounds
	for _, run := range r.Runs {
		for i := range figure.Sampled(lastNearStart(run.Trace)+1, 200) {
			bounds.Add(figure.Point{Y: slices.Min(run.X(i))}, figure.Point{Y: slices.Max(run.X(i))})
		}
		if run.Status != sim.Diverged {
			bounds.Add(figure.Point{}, figure.Point{Y: slices.Min(run.Last.X)}, figure.Point{Y: slices.Max(run.Last.X)})
		}
	}
	box := bounds.Rect().Drawable().Padded(0.15)
	base := figure.Plot{X: figure.Axis{Bare: true}, Frame: figure.Box(-0.6, float64(len(names))-0.4, box.Min.Y, box.Max.Y), Legend: figure.Say(theme.Muted, "○ exactly 0")}
	return plotPanel("coefficients", "coefficients", base, func(plot *figure.Plot, c scene.Cursor) {
		t, i := r.Runs[c.Front], r.Index(c.Front, c.Step)
		w := t.X(i)
		plot.Add(figure.Curve{Ink: theme.Run(c.Front), Shaded: true, F: func(x float64) float64 {
			if j := math.Round(x); j >= 0 && j < float64(len(w)) && math.Abs(x-j) < 0.33 && w[int(j)] != 0 {
				return w[int(j)]
			}
			return math.NaN()
		}})
		for j, v := range w[:min(len(w), 200)] {
			ink, at := theme.Muted, float64(j)
			if j+1 == t.Block(i) {
				ink = theme.Text
			}
			if v == 0 {
				plot.Add(figure.Dot{At: figure.Point{X: at}, Shape: '○', Ink: ink})
			} else {
				plot.Add(figure.Line(theme.Run(c.Front), figure.Heavy, figure.Point{X: at}, figure.Point{X: at, Y: v}))
			}
			if len(w) <= 12 || ink == theme.Text {
				plot.Add(figure.Dot{At: figure.Point{X: at, Y: box.Min.Y}, Label: initials(names[j], 36/min(len(w), 12)), Ink: ink, Pinned: true})
			}
		}
	})
}

func (s *lasso) overLambda(d *preparedDesign, names []string) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "λ", Log: true}, Chart: true}
	base.Add(figure.Upright(s.lambda, theme.Text, figure.Dashed))
	panel := plotPanel("path", "coefficients over λ", base, func(plot *figure.Plot, _ scene.Cursor) {
		found, bounds := d.path.Found(), figure.Bounds{}
		for _, w := range found {
			bounds.Add(figure.Point{Y: slices.Min(*w)}, figure.Point{Y: slices.Max(*w)})
		}
		box, top := bounds.Rect().Drawable().Padded(0.08), math.Log10(d.largest)
		plot.Frame = figure.Box(top-pathDecades, top+0.1, box.Min.Y, box.Max.Y)
		for j := range min(len(names)-1, 24) {
			at := func(i int) figure.Point { return figure.Point{X: d.lambdaAt(i), Y: (*found[i])[j]} }
			plot.Add(figure.Path{Len: len(found), At: at, Ink: theme.Run(j)})
			if last := len(found) - 1; last >= 0 && math.Abs(at(last).Y) > box.Height()/10 {
				plot.Add(figure.Dot{At: at(last), Label: initials(names[j], 8), Ink: theme.Run(j), Pinned: true})
			}
		}
	})
	panel.Partner = true
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "lambda", Text: words.Exact(words.Round(at.X, 2))}}
	}
	return panel
}
