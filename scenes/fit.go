package scenes

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var fitScene = scene.Scene{
	Name: "fit", Title: "Fitting a curve by least squares", Topic: topicData,
	Idea: []string{
		"The curve moves over the data as the parameters move over the map of the residual sum of squares. Gauss–Newton " +
			"solves the linearised problem, and halves the step until it helps. Levenberg–Marquardt damps it instead, which " +
			"turns it towards the gradient while the fit is poor.",
		"Press i to type a model, and give your own table with --data. A name in the model that is no column is a " +
			"parameter, and starts at 1 unless the start names it, as in b1=500,b2=1e-4. Standard errors are as NIST reports them.",
	},
	Formulas: []string{
		"f(θ) = Σ (y − m(x; θ))²; by default m = θ₁x/(x + θ₂)",
		"Gauss–Newton: θ ← θ + (JᵀJ)⁻¹Jᵀr",
		"Levenberg–Marquardt: θ ← θ + (JᵀJ + μD²)⁻¹Jᵀr",
	},
	Presets: []scene.Preset{
		{Name: "saturation", Point: "A few linearised steps lay the curve on the data.", Flags: "--start θ1=6,θ2=3.5 --tol 1e-9"},
		{Name: "damping", Point: "From a poor start, halving and damping take different roads.", Flags: "--method levenberg-marquardt,gauss-newton --start θ1=4,θ2=5 --tol 1e-6"},
		{Name: "other-model", Point: "Another formula, with three parameters, on the same data.", Flags: "--formula a − b exp(−k x) --start a=5,b=2,k=0.2 --method levenberg-marquardt --tol 1e-6"},
		{Name: "no-model", Point: "A method that ignores the sum of squares needs many more steps.", Flags: "--method gauss-newton,bfgs,nelder-mead --start θ1=6,θ2=3.5 --tol 1e-6"},
	},
	New: func() scene.Model {
		return &fit{source: newSource(), limits: limitedTo(500), lineup: lineupOf(gaussNewton), scatter: 0.4}
	},
}

const (
	gaussNewton sim.Optimizer = "gauss-newton"
	marquardt   sim.Optimizer = "levenberg-marquardt"
	usualModel                = "θ1 x/(x + θ2)"
)

type fit struct {
	source
	limits
	lineup
	typed   string
	named   []string // the parameters that the start names
	start   []float64
	scatter float64
}

func (s *fit) Params() []param.Param {
	return s.limits.params("iterations", s.isRandom() || s.path == "", slices.Concat([]param.Param{
		s.methodParam(append([]sim.Optimizer{gaussNewton, marquardt}, sim.Optimizers()...), nil, "gauss-newton,levenberg-marquardt"),
		{Name: "formula", Label: "formula", Help: "the model, in columns and parameters, such as 'b1*(1-exp(-b2*x))'", Value: param.Custom{
			Of: param.KindText, Text: s.typed, Read: func(text string) error {
				s.typed = text
				_, err := formula.ParseModel(text, []string{"x"})
				if fault, ok := errors.AsType[*formula.Error](err); ok && fault.UnknownName {
					return nil // it may be a column, which only the table can tell
				}
				return err
			},
		}},
		{Name: "start", Label: "start", Help: "the parameters and their starting values, as b1=500,b2=1e-4", Value: param.Custom{Of: param.KindText, Text: s.startText(), Read: s.readStart}},
		s.scatterParam(&s.scatter, param.AtLeast(0)),
	}, s.tuningParams(), s.source.params("the response's column; by default the one named y, or else the last", ""))...)
}

func (s *fit) startText() string {
	items := make([]string, len(s.start))
	for i, v := range s.start {
		if items[i] = words.Exact(v); s.named != nil {
			items[i] = s.named[i] + "=" + items[i]
		}
	}
	return strings.Join(items, ",")
}

// readStart takes names with values, or values alone for the parameters as they stand.
func (s *fit) readStart(text string) error {
	var named []string
	var values []string
	for item := range strings.SplitSeq(text, ",") {
		if name, value, found := strings.Cut(item, "="); found {
			if name, item = identifier(name), value; slices.Contains(named, name) {
				return param.Refuse("", words.Quote(name)+" is given twice; give each parameter once")
			}
			named = append(named, name)
		}
		values = append(values, item)
	}
	if named != nil && len(named) != len(values) {
		return param.Refuse("", "only some values have a name; write each as in b1=500,b2=1e-4")
	}
	if named != nil || len(values) != len(s.named) {
		s.named = named
	}
	return param.Numbers(&s.start, nil).Set(strings.Join(values, ","))
}

func (s *fit) Settle(given param.Given) error {
	s.source.settle(false, given)
	if given.Has("formula", "data") && !given.Has("start") {
		s.named, s.start = nil, nil
	}
	s.safe = 0.02
	return s.settleGains(given == nil, given)
}

func (s *fit) builtIn() *table.Table {
	random := sim.Seeded(s.seed)
	x := draws(20, func(i int) float64 { return 0.25 + 9.75*math.Pow(float64(i)/19, 1.5) })
	return table.Of([]string{"x", "y"}, x, draws(len(x), func(i int) float64 { return 10*x[i]/(x[i]+1.5) + s.scatter*random.NormFloat64() }))
}

func (s *fit) Compute(ctx context.Context) (*scene.Result, error) {
	t, err := s.table(ctx, true, s.builtIn)
	if err != nil {
		return nil, err
	}
	c, err := s.curve(t)
	if err != nil {
		return nil, err
	}
	n := len(c.start)
	budget, err := s.budget(s.limits, s.stepsEach(n), n)
	if err = cmp.Or(err, s.orders.check(n), enoughRows(c.data, n)); err != nil {
		return nil, err
	}
	r, regression := s.result(c.data), c.regression()
	r.Subject, r.Problem = c.formula.String()+";  "+r.Subject, r.Problem+s.typed
	o := regression.Objective(n)
	for _, e := range s.entrants() {
		tuning, method := s.tuningOf(e, s.seed), regression.GaussNewton(c.start)
		if e.method == marquardt {
			method = regression.LevenbergMarquardt(c.start)
		} else if e.method != gaussNewton {
			method = e.method.On(o, c.start, tuning)
		}
		run, err := budget.enter(ctx, r, e.name, method, o)
		if err != nil {
			return nil, err
		}
		speed, note := speedReadout(o, run.Trace, e.method, tuning)
		var errors []float64
		if run.Status == sim.Converged {
			if e.method == gaussNewton {
				speed, note = rateReadout("rate a step", run.Ratio(), regression.Rate(run.Last.X)), "the residuals set the rate"
			}
			if errors = regression.StandardErrors(run.Last.X, run.Last.F); errors == nil {
				note = "no se: the data fix too little"
			}
		}
		run.Readouts, run.Note = scene.Fixed(estimates("estimate", "", c.parameters(), run.Last.X), estimates("se", "se ", c.parameters(), errors), speed), note
	}
	p := dataPicture(r, c.data.Len(), terrain{
		label: "f", names: c.parameters(), value: func() func([]float64) float64 { return c.regression().Objective(n).Value },
	}, c.regression().Objective(n), goalMin)
	r.Charts = slices.Concat([]scene.Panel{c.overData(r), c.residuals(r)}, p.ranking(), []scene.Panel{lossChart(r, goalMin)})
	return r, nil
}

// frameOf frames the response against an abscissa.
func (c *curve) frameOf(abscissa []float64) figure.Rect {
	response := c.response()
	return figure.Box(slices.Min(abscissa), slices.Max(abscissa), slices.Min(response), slices.Max(response)).Drawable().Padded(0.12)
}

// overData draws each run's curve over the points or, if the model has several
// columns, the front run's predictions against the response.
func (c *curve) overData(r *scene.Result) scene.Panel {
	response, names := c.response(), c.data.Names
	base := figure.Plot{X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[len(names)-1]}, Frame: c.frameOf(c.data.Columns[0]), Chart: true}
	evaluator, regression := c.formula.Evaluator(), c.regression()
	panel := plotPanel("curve", "the curve over the data", base, func(plot *figure.Plot, cursor scene.Cursor) {
		for _, run := range r.BackToFront(cursor) {
			x := append(slices.Clone(r.Position(run, cursor.Step)), 0)
			plot.Add(figure.Curve{Ink: theme.Run(run), F: func(at float64) float64 { x[len(x)-1] = at; return evaluator.Value(x) }})
		}
		points(plot, c.data.Len(), theme.Text, func(row int) figure.Point { return figure.Point{X: c.data.Columns[0][row], Y: response[row]} })
	})
	if len(names) != 2 {
		base.X.Label, base.Frame = "predicted", c.frameOf(response)
		base.Add(figure.Rule{Along: figure.Point{X: 1, Y: 1}, Ink: theme.Guide, Stroke: figure.Dashed})
		panel = plotPanel("curve", "observed against predicted", base, func(plot *figure.Plot, cursor scene.Cursor) {
			x := r.Position(cursor.Front, cursor.Step)
			points(plot, c.data.Len(), theme.Run(cursor.Front), func(row int) figure.Point {
				return figure.Point{X: regression.Model(row).Value(x), Y: response[row]}
			})
		})
	}
	panel.Partner = true
	return panel
}

func (c *curve) residuals(r *scene.Result) scene.Panel {
	regression := c.regression()
	base := figure.Plot{X: figure.Axis{Label: c.data.Names[0]}, Frame: c.frameOf(c.data.Columns[0]), Chart: true}
	base.Add(figure.Level(0, theme.Ghost, figure.Dashed))
	return plotPanel("residuals", "residuals", base, func(plot *figure.Plot, cursor scene.Cursor) {
		t, i := r.Runs[cursor.Front], r.Index(cursor.Front, cursor.Step)
		reach := 3 * math.Sqrt(t.F(i)/float64(c.data.Len()))
		plot.Shot, plot.Frame.Min.Y, plot.Frame.Max.Y = i, -reach, reach
		points(plot, c.data.Len(), theme.Run(cursor.Front), func(row int) figure.Point {
			return figure.Point{X: c.data.Columns[0][row], Y: regression.Response[row] - regression.Model(row).Value(t.X(i))}
		})
	})
}
