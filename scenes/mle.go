package scenes

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/table"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var mleScene = scene.Scene{
	Name: "mle", Title: "Maximum likelihood", Topic: topicData,
	Idea: []string{
		"A method climbs the log-likelihood ℓ, while the model's density moves over the sample. Newton uses the observed " +
			"curvature; Fisher scoring uses its expectation, which is always a hilltop; bfgs begins from that and learns the rest.",
		"Newton seeks any level point. The Cauchy likelihood has four maxima, and from a poor start Newton lands on a " +
			"minimum between them. In logistic regression scoring is iteratively reweighted least squares, and if a line " +
			"separates the classes no estimate exists.",
		"Standard errors come from the observed information. The chi-square and Cauchy samples are those of Zeng's " +
			"lecture; the others are seeded. Give your own with --data.",
	},
	Formulas: []string{
		"Newton: θ ← θ − ℓ′/ℓ″        scoring: θ ← θ + ℓ′/I(θ)",
		"Weibull density: αλ t^(α−1) exp(−λ tᵅ)",
		"logistic: P(y = 1) = 1/(1 + exp(−η)), with IRLS weights P(1 − P)",
	},
	Presets: []scene.Preset{
		{Name: "chi-square", Point: "As Newton climbs the likelihood, the density slides onto the sample.", Flags: "--start 1"},
		{Name: "cauchy", Point: "From 1.5 Newton lands on a minimum, where scoring climbs to a maximum.", Flags: "--model cauchy --method newton,fisher --start 1.5 --tol 1e-5"},
		{Name: "weibull", Point: "Three methods, three routes, one estimate.", Flags: "--model weibull --method newton,fisher,bfgs --start 0.8,0.3"},
		{Name: "logistic", Point: "Rows near the boundary carry the weight.", Flags: "--model logistic --method fisher"},
		{Name: "separated", Point: "A line separates the classes, so the slopes grow for ever.", Flags: "--model logistic --method fisher --overlap 0 --iters 15"},
	},
	New: func() scene.Model {
		return &mle{source: newSource(), limits: limitedTo(200), lineup: lineupOf(sim.Newton), model: chiSquare, overlap: 1}
	},
}

type family string

const (
	chiSquare family = "chi-square"
	cauchy    family = "cauchy"
	weibull   family = "weibull"
	logistic  family = "logistic"
)

const fisher sim.Optimizer = "fisher"

var rootOnlyMethods = []sim.Optimizer{secantRoot, bisectionRoot, fixedPointRoot}

type mle struct {
	source
	limits
	lineup
	model          family
	start, bracket []float64
	overlap        float64
}

func (s *mle) isScalar() bool { return s.model == chiSquare || s.model == cauchy }

func (s *mle) Params() []param.Param {
	var skipped []sim.Optimizer
	if !s.isScalar() {
		skipped = rootOnlyMethods
	}
	method := s.methodParam(slices.Concat([]sim.Optimizer{fisher}, sim.Optimizers(), rootOnlyMethods), skipped, "newton,fisher,bfgs")
	tuning := s.tuningParams()
	tuning[0].Idle = tuning[0].Idle && !slices.Contains(s.methods, fixedPointRoot)
	return s.limits.params("iterations", s.isRandom() || !s.isScalar() && s.path == "", slices.Concat([]param.Param{
		{Name: "model", Label: "model", Help: "the model", Value: param.Choice(&s.model, chiSquare, cauchy, weibull, logistic)},
		method, startParam(&s.start),
		{
			Name: "overlap", Label: "overlap", Help: "how far the built-in logistic data's classes overlap", Idle: s.model != logistic || s.path != "",
			Value: param.Number(&s.overlap, param.Range{To: 2, Notch: 0.1, Allow: param.AtLeast(0)}),
		},
		{Name: "bracket", Label: "bracket", Help: "the interval that bisection halves, as a,b", Idle: !slices.Contains(s.methods, bisectionRoot), Value: param.Numbers(&s.bracket, nil)},
	}, tuning, s.source.params("the sample's column, or the logistic response", "the logistic predictors; by default all other columns of numbers"))...)
}

func (s *mle) Settle(given param.Given) error {
	changed := given.Has("model", "data", "y", "columns")
	s.source.settle(given.Has("model"), given)
	if changed && !given.Has("start") {
		s.start = nil
	}
	if changed && !given.Has("bracket") {
		s.bracket = nil
	}
	if !s.isScalar() && s.has(func(m sim.Optimizer) bool { return slices.Contains(rootOnlyMethods, m) }) {
		if given.Has("method") {
			return param.Refuse("method", "secant, bisection and fixed-point need a model with one parameter; use newton, fisher or bfgs")
		}
		s.methods = []sim.Optimizer{sim.Newton}
	}
	if given.Has("model") && !given.Has("method") && s.model == weibull && len(s.methods) == 1 {
		s.methods = []sim.Optimizer{fisher} // far from the estimate, pure Newton often steps to a negative λ
	}
	s.safe = map[family]float64{chiSquare: 0.5, cauchy: 0.1, weibull: 3e-4, logistic: 0.05}[s.model]
	return s.settleGains(given == nil || changed, given)
}

func (s *mle) builtIn() *table.Table {
	random := sim.Seeded(s.seed)
	switch s.model {
	case chiSquare:
		return table.Of([]string{"x"}, []float64{6.9, 5.4, 2.3, 5.0, 6.1, 6.8, 3.5, 1.6, 3.4, 2.9})
	case cauchy:
		return table.Of([]string{"x"}, []float64{
			1.77, -0.23, 2.76, 3.80, 3.47, 56.75, -1.34, 4.24, -2.44, 3.29, 3.71, -2.40, 4.53, -0.07, -1.05, -13.87, -2.53, -1.75, 0.27, 43.21,
		})
	case weibull:
		return table.Of([]string{"hours"}, draws(60, func(int) float64 { return math.Sqrt(random.ExpFloat64() / 0.2) }))
	default:
		dose := draws(60, func(int) float64 { return 1.5 * random.NormFloat64() })
		return table.Of([]string{"dose", "cured"}, dose, draws(60, func(i int) float64 {
			u := random.Float64()
			return max(0, math.Copysign(1, 0.6+1.8*dose[i]+s.overlap*math.Log(u/(1-u))))
		}))
	}
}

// draws makes a column.
func draws(rows int, draw func(row int) float64) []float64 {
	column := make([]float64, rows)
	for row := range column {
		column[row] = draw(row)
	}
	return column
}

// An estimation is a model with its data.
type estimation struct {
	sim.Likelihood
	data       *table.Selection
	parameters []string
	regression *sim.Logistic // nil for a model of one sample
}

func (s *mle) estimation(ctx context.Context) (*estimation, error) {
	t, err := s.table(ctx, s.model == logistic, s.builtIn)
	if err != nil {
		return nil, err
	}
	if s.model == logistic {
		return s.logistic(t)
	}
	column, err := s.responseOf(t)
	if err != nil {
		return nil, err
	}
	if s.response == "" && len(t.Numeric()) > 1 {
		return nil, param.Refuse("y", "the table has several columns of numbers; name the sample's, such as "+words.Quote(t.Names()[column]))
	}
	data, err := choose(t, column)
	if err != nil {
		return nil, err
	}
	sample := data.Columns[0]
	if row := slices.IndexFunc(sample, func(v float64) bool { return v <= 0 }); row >= 0 && s.model != cauchy {
		return nil, badData(data.Fault(row, 0, "lies outside the support of "+string(s.model)+", which is above 0; remove it, or use another model"))
	}
	switch {
	case s.model == chiSquare:
		return &estimation{Likelihood: sim.ChiSquare(sample), data: data, parameters: []string{"d"}}, nil
	case s.model == cauchy:
		return &estimation{Likelihood: sim.Cauchy(sample), data: data, parameters: []string{"θ"}}, nil
	case slices.Min(sample) == slices.Max(sample):
		return nil, param.Refuse("data", "every value is the same, so no Weibull estimate exists; give at least two different ones")
	}
	return &estimation{Likelihood: sim.Weibull(sample), data: data, parameters: []string{"α", "λ"}}, nil
}

func (s *mle) logistic(t *table.Table) (*estimation, error) {
	data, err := s.preferY(t).regression(t)
	if err != nil {
		return nil, err
	}
	last := len(data.Names) - 1
	model := &sim.Logistic{Columns: data.Columns[:last], Outcomes: data.Columns[last]}
	if row := slices.IndexFunc(model.Outcomes, func(y float64) bool { return y != 0 && y != 1 }); row >= 0 {
		return nil, badData(data.Fault(row, last, "is no outcome; a logistic response is 0 or 1, and --y names it"))
	}
	if err := enoughRows(data, last+1); err != nil {
		return nil, err
	}
	if j := sim.Redundant(model.Columns); j >= 0 {
		return nil, param.Refuse("data", "column "+words.Quote(data.Names[j])+" is constant or repeats the columns before it, so its slope has no one value; leave it out with --columns")
	}
	return &estimation{model.Likelihood(), data, append([]string{"intercept"}, data.Names[:last]...), model}, nil
}

func enoughRows(data *table.Selection, parameters int) error {
	if data.Len() < parameters {
		return param.Refuse("data", fmt.Sprintf("%s cannot fix %d parameters; give more rows, or use a smaller model", words.Plural(data.Len(), "row"), parameters))
	}
	return nil
}

func (s *mle) Compute(ctx context.Context) (*scene.Result, error) {
	e, err := s.estimation(ctx)
	if err != nil {
		return nil, err
	}
	search, err := s.search(e)
	if err != nil {
		return nil, err
	}
	start := search.start[:len(e.Start)]
	budget, err := s.budget(s.limits, s.stepsEach(len(start)), len(start))
	if err = cmp.Or(err, s.orders.check(len(start))); err != nil {
		return nil, err
	}
	r, separated := s.result(e.data), e.regression != nil && e.regression.Separated(ctx)
	r.Problem += string(s.model)
	for _, entrant := range s.entrants() {
		tuning := s.tuningOf(entrant, s.seed)
		search.gain = tuning.Gain
		method, judge := e.method(entrant.method, search, tuning)
		run, err := budget.enter(ctx, r, entrant.name, method, judge)
		if err != nil {
			return nil, err
		}
		if separated {
			run.Verdict = sim.Verdict{Status: sim.Failed, EndsAt: sim.Unknown, Reason: "The classes are separated, so the likelihood rises for ever and no estimate exists."}
		}
		var errors []float64
		if run.Status == sim.Converged {
			errors = e.StandardErrors(run.Last.X)
		}
		speed, note := e.speed(run.Trace, entrant.method, search, tuning)
		run.Readouts, run.Note = scene.Fixed(estimates("estimate", "", e.parameters, run.Last.X), estimates("se", "se ", e.parameters, errors), speed), note
	}
	e.draw(r)
	return r, nil
}

// search is the starting values. For one parameter there may be two, for the secant.
func (s *mle) search(e *estimation) (rootSearch, error) {
	if !s.isScalar() {
		start, err := startOr(s.start, e.Start)
		return rootSearch{start: start}, err
	}
	search := rootSearch{start: s.start, bracket: s.bracket}
	if search.start == nil {
		search.start = e.Start
	}
	if search.bracket == nil {
		search.bracket = guessBracket(e.Score(), search.start[0])
	}
	return search, search.check(s.methods)
}

func (e *estimation) method(m sim.Optimizer, search rootSearch, tuning sim.Tuning) (sim.Method, sim.Judge) {
	start, o := search.start[:len(e.Start)], e.Negated()
	switch {
	case m == fisher:
		return e.Scoring(start), o
	case m == sim.BFGS:
		return e.InformedBFGS(start), o
	case slices.Contains(rootOnlyMethods, m):
		return search.method(e.Score(), m), e.Score()
	}
	return m.On(o, start, tuning), o
}

func (e *estimation) speed(t *sim.Trace, m sim.Optimizer, search rootSearch, tuning sim.Tuning) (scene.Readout, string) {
	if slices.Contains(rootOnlyMethods, m) {
		measured, _ := t.Convergence()
		theory, _ := search.rate(e.Score(), m, e.Score().Root(t))
		return scene.Compare("order", "order", measured, theory.Order, 0.1), "se: from the observed information"
	}
	if m == fisher {
		expected, hessian := mat.NewSymDense(t.Dim(), nil), mat.NewSymDense(t.Dim(), nil)
		e.Information(expected, t.Last.X)
		e.Negated().Hessian(hessian, t.Last.X)
		if !mat.Equal(expected, hessian) {
			return rateReadout("rate a step", t.Ratio(), e.ScoringRate(t.Last.X)), "rate = |1 − observed/expected|"
		}
		m = sim.Newton
	}
	return speedReadout(e.Negated(), t, m, tuning)
}
