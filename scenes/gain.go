package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

var gainScene = scene.Scene{
	Name: "gain", Title: "Tuning a gain: standard against seesaw", Topic: topicTuning,
	Idea: []string{
		"Steepest descent with a constant gain is slow when the gain is small, fast near its limit, and unstable beyond. " +
			"Turn the gain with ← and →, and watch the path and the loss. The chart of final loss against gain shows the whole " +
			"story at once, and a click on it sets the gain. Press t to give every method its own best gain, or i to type your own loss.",
		"The standard method moves all of θ at once. The seesaw moves one block, then the next with a fresh gradient, and " +
			"often stays stable at a larger gain. The -cf forms set the last variable by its closed form.",
		"Theory gives the limit near the minimum. Further off the loss may curve more, and then the start sets a lower one. " +
			"After Spall's paper on the seesaw method, whose tables and figures the presets compute afresh.",
	},
	Formulas: []string{
		"standard: θ ← θ − a ∇L(θ)",
		"seesaw: for each block in turn, θᵢ ← θᵢ − a ∇ᵢL(θ)",
		"max gain: where the spectral radius of a linearised pass reaches 1",
		"γ: the least share of a block's possible drop that a pass's better step gets",
	},
	Presets: []scene.Preset{
		{Name: "table-4.1", Point: "Raise the gain: from slow, to fast, to unstable.", Flags: "--tol 0 --iters 50"},
		{Name: "table-4.1-cf", Point: "With the closed form and the largest gain, seesaw is far ahead.", Flags: "--method standard-cf,seesaw-cf --gain 0.29 --tol 0 --iters 50"},
		{Name: "figure-4.1", Point: "All four methods at the edge of stability.", Flags: "--method all --gain 0.29 --tol 0 --iters 50", View: "loss"},
		{Name: "unstable", Point: "A hair more gain, and the standard method is thrown out of the bowl.", Flags: "--gain 0.3 --tol 0 --iters 30"},
		{Name: "figure-4.2", Point: "On Rosenbrock's valley, at the one gain that suits all four.", Flags: "--function rosenbrock --method all --tol 0 --iters 10000", View: "loss"},
		{Name: "tuned", Point: "Each at the paper's own gain for it: the seesaw forms can afford more.", Flags: "--function rosenbrock --method all --gain 0.002,0.006,0.0012,0.02 --tol 0 --iters 10000"},
		{Name: "table-4.2", Point: "At a cautious common gain, the standard method is slightly ahead.", Flags: "--function skewed-quartic --tol 0"},
		{Name: "figure-4.3", Point: "Tuned, as in the right half of Table 4.2, seesaw wins by far.", Flags: "--function skewed-quartic --gain 2.21,5.45 --tol 0", View: "loss"},
		{Name: "noisy", Point: "The paper's open question: does seesaw keep its lead under noise?", Flags: "--function skewed-quartic --gain 2.21,5.45 --noise 0.01 --decay 0.3 --tol 0", View: "loss"},
	},
	New: func() scene.Model {
		return &gain{
			surface: surfaceOf("quartic"), limits: limitedTo(1000), methods: []stepper{standard, seesaw}, orders: orders{sim.Cyclic},
			blocks: 2, studies: new(memo[string, *gainStudies]),
		}
	},
}

// A stepper is one of the four methods of Spall's paper.
type stepper string

const (
	standard   stepper = "standard"
	seesaw     stepper = "seesaw"
	standardCF stepper = "standard-cf"
	seesawCF   stepper = "seesaw-cf"
)

func (m stepper) isSeesaw() bool { return m == seesaw || m == seesawCF }
func (m stepper) isClosed() bool { return m == standardCF || m == seesawCF }

type gain struct {
	surface
	limits
	gains
	methods []stepper
	orders  orders
	blocks  int
	safe    float64
	studies *memo[string, *gainStudies]
}

func (s *gain) Params() []param.Param {
	methods := param.Entries[stepper]{Field: &s.methods, Names: []stepper{standard, seesaw, standardCF, seesawCF}}
	if methods.Races = []string{"standard,seesaw"}; s.chosen().closed != nil {
		methods.Races = append(methods.Races, "standard-cf,seesaw-cf", "standard,seesaw,standard-cf,seesaw-cf")
	} else {
		methods.Skipped = []stepper{standardCF, seesawCF}
	}
	return s.limits.params("iterations", s.noise > 0 || s.orders.random(), slices.Concat(
		[]param.Param{s.gains.param(s.safe), {Name: "method", Label: "method", Help: "the method; a list races them", Value: methods}},
		s.eachParams(names(s.methods), s.safe), s.surface.params(), s.noiseParams(),
		[]param.Param{
			{
				Name: "blocks", Label: "blocks", Help: "how many blocks the seesaw cuts the variables into",
				Value: param.Integer(&s.blocks, 1, param.MaxVariables, param.Range{From: 1, To: float64(max(len(s.start), 2))}),
			},
			s.orders.param("cyclic,reverse"),
		},
	)...)
}

func (s *gain) Settle(given param.Given) error {
	changed, err := s.surface.settle(given)
	if err != nil {
		return err
	}
	usual := 0.0
	if changed {
		s.safe = s.safeGain()
		if usual = s.safe; !given.Has("blocks") {
			s.blocks = min(2, len(s.start))
		}
	}
	if s.blocks > len(s.start) {
		return param.Refuse("blocks", fmt.Sprintf("the function has only %s; give at most that many", words.Plural(len(s.start), "variable")))
	}
	if slices.ContainsFunc(s.methods, stepper.isClosed) && (s.chosen().closed == nil || s.blocks != 2) {
		if given.Has("method") {
			return param.Refuse("method", "only quartic and rosenbrock, in two blocks, have a closed form; use standard or seesaw")
		}
		s.methods = []stepper{standard, seesaw}
	}
	if err := s.gains.settle(len(s.methods), usual, given); err != nil {
		return err
	}
	if err := s.orders.settle(s.blocks, given); err != nil {
		return err
	}
	steps := 0
	for _, e := range s.entrants() {
		if steps++; e.order != sim.Jacobi {
			steps += s.blocks - 1
		}
	}
	return s.fit(steps, len(s.start))
}

// entrants gives the standard methods the order that moves every block at once.
func (s *gain) entrants() []entrant[stepper] {
	list := entrants(s.methods, s.orders, stepper.isSeesaw)
	for i, e := range list {
		if !e.method.isSeesaw() {
			list[i].order = sim.Jacobi
		}
	}
	return list
}

// split is the loss in blocks, for one goroutine.
func (s *gain) split(m stepper) sim.Split {
	split := sim.Split{Objective: s.objective(), Dim: len(s.start), Parts: s.blocks}
	if m.isClosed() {
		split.Closed = s.chosen().closed
	}
	return split
}

func (s *gain) method(e entrant[stepper], gain float64) (sim.Method, sim.Judge) {
	split, tuning := s.split(e.method), s.tuning(e.place, s.seed)
	tuning.Gain = gain
	return sim.Alternate(split.Steps(tuning), s.start, e.order, s.seed), split.Objective
}

func (s *gain) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Subject: "L = " + s.reading(), Problem: s.name + s.typed}
	list, studies := s.entrants(), s.studies.get(s.apartFromGain(), s.study)
	for _, e := range list {
		method, judge := s.method(e, s.of(e.place))
		if _, err := s.enter(ctx, r, e.name, method, judge); err != nil {
			return nil, err
		}
	}
	gammas := scene.NewStudy("γ", len(list), func(_ context.Context, run int) float64 {
		return leastGamma(s.split(list[run].method), r.Runs[run].Trace)
	}).Reporting().For(r)
	studies.limits.For(r)
	studies.losses.For(r)
	for run, e := range list {
		rate, theory := r.Runs[run].Ratio(), math.NaN()
		if studies.minimum != nil && s.decay == 0 && s.noise == 0 {
			theory = s.split(e.method).Contraction(studies.minimum, e.order, s.of(e.place))
		}
		r.Runs[run].Readouts = func() []scene.Readout {
			limit := awaited(studies.limits, run, scene.Compare("max-gain", "max gain", math.NaN(), studies.theory[run], 0.03))
			gamma := awaited(gammas, run, scene.Estimate("gamma", "γ, share of drop", math.NaN()))
			gamma.Minor = len(list) > 1
			return []scene.Readout{limit, rateReadout("rate a pass", rate, theory), gamma}
		}
		r.Runs[run].Remark = func() string { return studies.remark(run) }
	}
	r.Caption = func(run, i int) string { return gainCaption(r.Runs[run].Trace, i, list[run].method) }
	r.Actions = []scene.Action{{Key: "t", Label: "tune", Outcome: "Tuned. In the order of the methods, the best gains are", Settings: func(ctx context.Context) ([]param.Setting, error) { return s.tune(ctx, studies) }}}
	loss := chart{name: "loss", title: "loss", log: true, value: func(run, i int) float64 { return r.Runs[run].F(i) - studies.lowest }}
	if studies.lowest != 0 {
		loss.title = "loss above the minimum"
	}
	r.Views = append(s.terrain().panels(r, nil), loss.panel(r))
	r.Views[len(r.Views)-1].Costly = true
	loss.name = "losses"
	r.Charts = []scene.Panel{loss.panel(r), studies.chart(r, s), errorTable(r, studies.minimum)}
	r.Charts[0].Twin = "loss"
	return r, nil
}

// apartFromGain is the settings that the studies depend on.
func (s *gain) apartFromGain() string {
	var key strings.Builder
	for _, p := range s.Params() {
		if p.Name != "gain" && !p.Derived {
			key.WriteString(p.Value.String() + "\n")
		}
	}
	return key.String()
}

// leastGamma is the γ of Theorem 1 over a run's first passes: in each, the
// better block's share of its possible drop.
func leastGamma(split sim.Split, t *sim.Trace) float64 {
	least := math.Inf(1)
	for iter := 1; iter <= min(t.Iters, 400/split.Dim/split.Parts, 20); iter++ {
		best := math.Inf(-1)
		for i := t.End(iter-1) + 1; i <= t.End(iter); i++ {
			for block := range split.Parts {
				if t.Block(i) == 0 || t.Block(i) == block+1 {
					if gamma := split.Gamma(t.X(i-1), t.X(i), block); gamma > best {
						best = gamma
					}
				}
			}
		}
		if finite(best) {
			least = min(least, best)
		}
	}
	if !finite(least) {
		return math.NaN()
	}
	return least
}

func gainCaption(t *sim.Trace, i int, m stepper) string {
	if i == 0 {
		return fmt.Sprintf("Starts at %s, where the loss is %s.", words.Point(t.X(0)), words.Number(t.F(0)))
	}
	action := fmt.Sprintf("Moved block %d down its fresh gradient", t.Block(i))
	switch {
	case t.Block(i) == 0:
		action = "Moved everything at once"
	case m.isClosed() && t.Block(i) == 2:
		action = "Set block 2 by its closed form"
	}
	return action + ": " + change("the loss", t, i) + "."
}

// errorTable is the distance to the minimum at the iterations that the paper's tables use.
func errorTable(r *scene.Result, minimum []float64) scene.Panel {
	last := r.Steps() / r.PerIteration()
	iters := []int{0, last / 20, last / 2, last}
	if last <= 100 {
		iters = []int{0, last / 10, last / 5, last}
	}
	return scene.Panel{Name: "errors", Title: "distance to the minimum", Draw: func(c scene.Cursor) figure.Figure {
		if minimum == nil {
			return &figure.Table{Headline: cell(theme.Muted, "No minimum was found from this start.")}
		}
		table := &figure.Table{Columns: []figure.Column{{Title: "k", Right: true}}}
		for _, run := range r.Runs {
			table.Columns = append(table.Columns, figure.Column{Title: run.Name, Right: true, Elastic: true})
		}
		for _, k := range slices.Compact(slices.Clone(iters)) {
			row := figure.Row{Cells: []figure.Text{cell(theme.Muted, words.Count(k))}}
			for run, t := range r.Runs {
				text := ""
				if k*r.PerIteration() <= c.Step {
					if text = words.Unknown; k <= t.Iters {
						text, table.Focus = words.Number(floats.Distance(t.X(t.End(k)), minimum, 2)), len(table.Rows)
					}
				}
				row.Cells = append(row.Cells, cell(theme.Run(run), text))
			}
			table.Rows = append(table.Rows, row)
		}
		return table
	}}
}
