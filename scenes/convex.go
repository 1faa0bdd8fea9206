package scenes

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var convexScene = scene.Scene{
	Name: "convex", Title: "The nearest convex function", Topic: topicData,
	Idea: []string{
		"No formula is assumed, only that the curve bends upwards. That is one constraint for every three neighbouring " +
			"points. The constraints are coupled, so coordinate descent on the fitted values would stick; but the dual has " +
			"only the separable bounds μ ≥ 0, and there it converges.",
		"Each step flattens one bulge, or takes back a push that is no longer needed. A long straight stretch is a narrow " +
			"valley of the dual, and settles slowly. Points with the same abscissa share one fitted value. After Yu's lecture.",
	},
	Formulas: []string{"minimize ½|z − y|², with the slopes of z rising", "dual: z = y − Bᵀμ, and μᵢ ← max(0, μᵢ + (Bz)ᵢ/|Bᵢ|²)"},
	Presets: []scene.Preset{
		{Name: "bowl", Point: "Bulge by bulge, the jagged data are pressed into a bowl.", Flags: "--tol 1e-4"},
		{Name: "noisy", Point: "More noise makes longer straight stretches, which settle slowly.", Flags: "--scatter 1.5 --tol 1e-4"},
		{Name: "orders", Point: "Greedy goes straight to the worst bulge.", Flags: "--order greedy,cyclic,random --tol 1e-4"},
	},
	New: func() scene.Model {
		return &convex{source: newSource(), limits: limitedTo(5000), scatter: 0.7, orders: orders{sim.Cyclic}}
	},
}

type convex struct {
	source
	limits
	scatter float64
	orders  orders
}

func (s *convex) Params() []param.Param {
	return s.limits.params("passes", s.orders.random() || s.path == "", append([]param.Param{
		s.scatterParam(&s.scatter, param.Within(0, 1e6)),
		s.orders.overlapping(),
	}, s.source.params("the response's column; by default the one named y, or else the last", "the abscissa's column; by default the one named x, or else the only other")...)...)
}

func (s *convex) Settle(given param.Given) error {
	s.source.settle(false, given)
	return s.orders.noJacobi()
}

func (s *convex) builtIn() *table.Table {
	random, x := sim.Seeded(s.seed), draws(14, func(i int) float64 { return float64(i + 1) })
	return table.Of([]string{"x", "y"}, x, draws(len(x), func(i int) float64 { return 1 + (x[i]-7)*(x[i]-7)/9 + s.scatter*random.NormFloat64() }))
}

func (s *convex) data(ctx context.Context) (*table.Selection, error) {
	t, err := s.table(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	source := s.preferY(t)
	if _, err := t.Find("x"); err == nil && source.columns == "" && source.response != "" && !strings.EqualFold(source.response, "x") {
		source.columns = "x"
	}
	data, err := source.regression(t)
	switch {
	case err != nil:
		return nil, err
	case len(data.Names) != 2:
		return nil, param.Refuse("columns", "there are several columns that could be the abscissa; name one, such as "+words.Quote(data.Names[0]))
	case data.Len() > param.MaxVariables:
		return nil, param.Refuse("data", "each of the "+words.Plural(data.Len(), "row")+" is a variable; give at most 1,000")
	}
	return data, nil
}

func (s *convex) Compute(ctx context.Context) (*scene.Result, error) {
	data, err := s.data(ctx)
	if err != nil {
		return nil, err
	}
	shape := sim.NewConvex(data.Columns[0], data.Columns[1])
	budget, err := s.budget(s.limits, len(s.orders)*shape.Blocks(), data.Len())
	if err = cmp.Or(err, s.orders.check(shape.Blocks())); err != nil {
		return nil, err
	}
	r := s.result(data)
	r.Unit = "pass"
	for _, order := range s.orders {
		problem := sim.NewConvex(shape.X, shape.Y)
		run, err := budget.enter(ctx, r, string(order), sim.Alternate(problem, problem.Start(), order, s.seed), problem)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(gapReadout(problem.Gap(run.Last.X), run), rateReadout("rate a pass", run.Ratio(), problem.Rate(order)))
		run.Note = "theory: binding constraints"
	}
	r.Pace = max(8, float64(r.Steps())/40)
	r.Caption = func(run, i int) string { return convexCaption(shape, r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{convexPicture(r, shape, data.Names)}
	r.Charts = []scene.Panel{perPass(r, "gap", "duality gap", each(r, shape.Gap)), slopes(r, shape, data.Names[0])}
	return r, nil
}

func convexCaption(shape *sim.Convex, t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts at the data themselves, bulges and all."
	}
	block := t.Block(i) - 1
	points := shape.Points(block)
	at, bulge := words.Number(shape.X[points[len(points)/2]]), shape.Bulge(t.X(i-1), block)
	switch {
	case slices.Equal(t.X(i), t.X(i-1)):
		return "At " + at + " the curve already bends upwards, so nothing moves."
	case bulge > 0:
		return fmt.Sprintf("At %s the curve bulged by %s, so the three points are put in line.", at, words.Brief(bulge))
	}
	return "At " + at + " an earlier push is no longer all needed, and is taken back."
}

func convexPicture(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	n := len(shape.X)
	base := figure.Plot{
		X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[1]}, Legend: figure.Text{{Text: "• data  "}, {Text: "━ bulge", Ink: theme.Bad}},
		Frame: figure.Box(shape.X[0], shape.X[n-1], slices.Min(shape.Y), slices.Max(shape.Y)).Drawable().Padded(0.08),
	}
	return plotPanel("fit", "the fit over the data", base, func(plot *figure.Plot, c scene.Cursor) {
		fitted := func(run int) func(int) figure.Point {
			z := r.Position(run, c.Step)
			return func(i int) figure.Point { return figure.Point{X: shape.X[i], Y: z[i]} }
		}
		for _, run := range r.BackToFront(c) {
			plot.Add(figure.Path{Len: n, At: fitted(run), Ink: theme.Run(run), Trail: true})
		}
		t, i, at := r.Runs[c.Front], r.Index(c.Front, c.Step), fitted(c.Front)
		for block := range shape.Blocks() {
			if p := shape.Points(block); shape.Bulge(t.X(i), block) > base.Frame.Height()/200 {
				top := at(p[1])
				plot.Add(figure.Line(theme.Bad, figure.Heavy, top, figure.Point{X: top.X, Y: top.Y - shape.Bulge(t.X(i), block)}))
			}
		}
		points(plot, n, theme.Text, func(row int) figure.Point { return figure.Point{X: shape.X[row], Y: shape.Y[row]} })
		if i > 0 && !r.Ended(c.Front, c.Step) {
			for _, point := range shape.Points(t.Block(i) - 1) {
				plot.Add(figure.Dot{At: at(point), Shape: theme.Marker(c.Front), Ink: theme.Run(c.Front)})
			}
		}
	})
}

// slopes draws the fit's slope, which must become a staircase that only rises.
func slopes(r *scene.Result, shape *sim.Convex, name string) scene.Panel {
	staircase := func(z []float64) (corners []figure.Point) {
		for i := 1; i < len(z); i++ {
			if slope := (z[i] - z[i-1]) / (shape.X[i] - shape.X[i-1]); finite(slope) {
				corners = append(corners, figure.Point{X: shape.X[i-1], Y: slope}, figure.Point{X: shape.X[i], Y: slope})
			}
		}
		return corners
	}
	var bounds figure.Bounds
	bounds.Add(staircase(r.Runs[0].Last.X)...)
	base := figure.Plot{X: figure.Axis{Label: name}, Frame: bounds.Rect().Drawable().Scaled(bounds.Rect().Centre(), 1, 1.4), Chart: true}
	return plotPanel("slopes", "slope, which must only rise", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(figure.Series(figure.Line(theme.Run(c.Front), figure.Solid, staircase(r.Position(c.Front, c.Step))...)))
	})
}
