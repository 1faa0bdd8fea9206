package scenes

import (
	"context"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var swampScene = scene.Scene{
	Name: "swamp", Title: "A swamp in tensor approximation", Topic: topicData,
	Idea: []string{
		"This is the problem behind the valley paper. A 3×3×3 tensor is a sum of two products of vectors, and alternating " +
			"least squares looks for them, one mode at a time. When the two true factors of each mode are far apart it needs " +
			"about ten passes. When they are nearly parallel, the error sits on a plateau for thousands: a swamp.",
		"A swamp is a narrow valley. Its narrowness is the ratio of the Hessian's largest curvature to its smallest, " +
			"leaving out the directions that only trade length between factors. A transient swamp ends, and the error drops " +
			"again. A terminal one reaches all the way to the solution. A fading ridge helps with the first, and leaping with both.",
	},
	Formulas: []string{
		"f = |T − a₁×b₁×c₁ − a₂×b₂×c₂|², with outer products",
		"regularized: each update adds λ|x − x₀|², with λ falling by a tenth in each pass",
	},
	Presets: []scene.Preset{
		{Name: "terminal", Point: "Nearly parallel factors: a quick drop, and then a crawl to the very end.", Flags: "--iters 3000"},
		{Name: "easy", Point: "With the factors well apart, a dozen passes do.", Flags: "--collinearity 0.2"},
		{Name: "transient", Point: "From this start the error sits on a plateau, and then escapes.", Flags: "--collinearity 0.6 --seed 115"},
		{Name: "ridge", Point: "From the same start, a fading ridge steers round the swamp.", Flags: "--collinearity 0.6 --seed 115 --method regularized,als"},
		{Name: "leaps", Point: "Leaping along the trend crosses even a terminal swamp.", Flags: "--method extrapolate,als --iters 3000"},
	},
	New: func() scene.Model {
		return &swamp{limits: limitedTo(5000), collinearity: 0.95, ridge: 0.1, methods: []sim.Optimizer{als}, orders: orders{sim.Cyclic}}
	},
}

const (
	als         sim.Optimizer = "als"
	regularized sim.Optimizer = "regularized"
	ridgeFade                 = 0.9
	swampLeap                 = 256
	// exactFit is the squared error that counts as a fit.
	exactFit = 1e-12
)

type swamp struct {
	limits
	collinearity, ridge float64
	methods             []sim.Optimizer
	orders              orders
	start               []float64
}

func (s *swamp) Params() []param.Param {
	ridge, start := lambdaParam(&s.ridge, 0.001, 1), startParam(&s.start)
	ridge.Idle, ridge.Help = !slices.Contains(s.methods, regularized), "the first weight of the regularized method's ridge"
	start.Label, start.Help = "", "the 18 entries of the six factors; by default they are drawn from the seed"
	return s.params("passes", true,
		param.Param{
			Name: "collinearity", Label: "collinearity", Help: "the cosine between the two true factors of each mode",
			Value: param.Number(&s.collinearity, param.Range{To: 0.99, Notch: 0.05, Allow: param.Between(-1, 1)}),
		},
		param.Param{Name: "method", Label: "method", Help: "the method; a list races them", Value: param.Entries[sim.Optimizer]{
			Field: &s.methods, Names: []sim.Optimizer{als, regularized, sim.Extrapolation}, Races: []string{"als,regularized,extrapolate"},
		}},
		ridge, s.orders.param(), start,
	)
}

func (s *swamp) Settle(given param.Given) error {
	if _, err := startOr(s.start, sim.RandomFactors(0)); err != nil {
		return err
	}
	if err := s.orders.settle(3, given); err != nil {
		return err
	}
	return s.fit(4*len(s.methods)*len(s.orders), 18)
}

func (s *swamp) Compute(ctx context.Context) (*scene.Result, error) {
	r, tensor := &scene.Result{Unit: "pass"}, sim.NewTensor(s.collinearity)
	start, _ := startOr(s.start, sim.RandomFactors(s.seed)) // Settle has checked it
	for _, e := range entrants(s.methods, s.orders, always) {
		method, rate := sim.Alternate(tensor, start, e.order, s.seed), tensor.Rate(e.order)
		switch e.method {
		case regularized:
			method = sim.Alternate(tensor.Regularized(s.ridge, ridgeFade), start, e.order, s.seed)
		case sim.Extrapolation:
			method, rate = sim.Extrapolate(tensor, start, e.order, s.seed, swampLeap), math.NaN()
		default:
		}
		run, err := s.enter(ctx, r, e.name, method, tensor)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(
			scene.Estimate("passes", "passes to 1e-12", passesToFit(run.Trace)),
			rateReadout("rate a pass", run.Ratio(), rate),
			scene.Compare("narrowness", "narrowness", tensor.Narrowness(run.Last.X), tensor.Narrowness(tensor.Truth), 0.05),
		)
		run.Note = "theory is at the true factors"
	}
	r.Pace = max(6, float64(r.Steps())/10)
	r.Caption = func(run, i int) string { return swampCaption(r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{chart{name: "error", title: "squared error", log: true, value: valueOf(r)}.panel(r)}
	r.Charts = []scene.Panel{factors(r, tensor), narrowness(r, tensor)}
	return r, nil
}

func passesToFit(t *sim.Trace) float64 {
	for iter := range t.Iters + 1 {
		if t.F(t.End(iter)) <= exactFit {
			return float64(iter)
		}
	}
	return math.NaN()
}

func swampCaption(t *sim.Trace, i int) string {
	if i == 0 {
		return "Starts from six factors, with a squared error of " + words.Number(t.F(0)) + "."
	}
	if sentence := leapCaption(t, i); sentence != "" {
		return sentence
	}
	mode := "every mode"
	if t.Block(i) > 0 {
		mode = "mode " + strconv.Itoa(t.Block(i))
	}
	return "Solved least squares for " + mode + ": " + change("the error", t, i) + "."
}

// factors shows each mode's two factors turning towards the true ones, in the
// plane that those span. A factor that points out of the plane looks shorter.
func factors(r *scene.Result, tensor *sim.Tensor) scene.Panel {
	tip := func(x []float64, mode, term int) figure.Point {
		factor := sim.Factor(x, mode, term)
		scale := math.Copysign(1/floats.Norm(factor, 2), factor[0]) // a factor's sign and length can be traded away
		return figure.Point{X: scale * factor[1], Y: scale * factor[0]}
	}
	base := figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1, 1, 0, 1.1), Legend: figure.Say(theme.Guide, "◇ true factors")}
	panel := plotPanel("factors", "factors turning to the true ◇", base, func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		for mode := range 3 {
			facet := figure.Facet{Title: figure.Span{Text: strconv.Itoa(mode + 1), Ink: theme.Muted}}
			for term := range 2 {
				truth := tip(tensor.Truth, mode, term)
				facet.Marks = append(facet.Marks, figure.Line(theme.Guide, figure.Dashed, figure.Point{}, truth), figure.Dot{At: truth, Shape: '◇', Ink: theme.Guide})
			}
			for term := range 2 {
				found := tip(x, mode, term)
				facet.Marks = append(facet.Marks, figure.Line(theme.Run(c.Front), figure.Solid, figure.Point{}, found), figure.Dot{At: found, Shape: '●', Ink: theme.Run(c.Front)})
			}
			plot.Facets = append(plot.Facets, facet)
		}
	})
	panel.Partner = true
	return panel
}

// narrowness charts the valley's narrowness at some passes of each run.
func narrowness(r *scene.Result, tensor *sim.Tensor) scene.Panel {
	const samples = 48
	study := scene.NewStudy("narrowness", samples*len(r.Runs), func(_ context.Context, i int) float64 {
		t := r.Runs[i/samples]
		return tensor.Narrowness(t.X(t.End(i % samples * t.Iters / (samples - 1))))
	}).For(r)
	solution := math.Log10(tensor.Narrowness(tensor.Truth))
	base := figure.Plot{X: figure.Axis{Label: "pass", Whole: true}, Y: figure.Axis{Log: true}, Chart: true}
	return plotPanel("narrowness", "narrowness of the valley", base, func(plot *figure.Plot, c scene.Cursor) {
		found, top := study.Found(), solution
		for _, v := range found {
			if finite(v) {
				top = max(top, math.Log10(v))
			}
		}
		plot.Frame = figure.Box(0, float64(max(r.Steps()/r.PerIteration(), 1)), 0, top+0.3)
		for _, run := range r.BackToFront(c) {
			t := r.Runs[run]
			reached := t.Iter(r.Index(run, c.Step))*(samples-1)/max(t.Iters, 1) + 1
			plot.Add(figure.Series{Len: min(reached, len(found)-run*samples), Ink: theme.Run(run), At: func(i int) figure.Point {
				return figure.Point{X: float64(i * t.Iters / (samples - 1)), Y: found[run*samples+i]}
			}})
		}
	})
}
