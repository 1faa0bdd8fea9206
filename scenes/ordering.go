package scenes

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var orderingScene = scene.Scene{
	Name: "ordering", Title: "Greedy against fixed orders", Topic: topicBlocks,
	Idea: []string{
		"Does greedy beat a fixed order here, and by how many passes? The title line gives the answer. Every fixed order " +
			"settles to the same speed, so the race among them is decided in the first few updates, and the lead then lasts. " +
			"A lead is counted in the passes that a fixed order needs to make it up.",
		"Greedy takes the block that lowers f the most. Far from the floor that means the block that gets nearest to it, " +
			"even if that is up the valley. The choices table shows what each block would have gained, in f and along the floor.",
		"Set ε, σ, the weights p and the start to your own valley, and type any list of orders, such as greedy,2-3-1,random. " +
			"Drag the start to move it; the starts view colours each start by the order that ends ahead.",
	},
	Formulas: []string{
		"fixed orders: progress = 2ε / Σ vᵢᵀHᵢᵢvᵢ; random: half of that",
		"lead in passes = lead along the floor / the fixed orders' progress",
		"from (0, v₂, …, v_d), greedy takes block 1 and climbs if ε < σ(d−2)/2d",
	},
	Presets: []scene.Preset{
		{Name: "trap", Point: "Greedy takes the largest drop in f, which leads up the valley.", Flags: "--blocks 3 --eps 0.03 --start " + trapStart + " --order greedy,2-3-1 --iters 10"},
		{Name: "two-blocks", Point: "With two blocks, the greedy first step wins.", Flags: "--angle 35 --eps 0.08 --start 2.5,0.3 --order greedy,reverse --iters 6"},
		{Name: "one-speed", Point: "All fixed orders settle to one speed; only their first steps differ.", Flags: "--p 0.5,0.3,0.2 --eps 0.05 --start 1,-0.5,1.5 --order 1-2-3,2-3-1,3-1-2,3-2-1 --iters 14", View: "lead"},
		{Name: "random", Point: "A random order often picks a block that has just moved, and goes at half the speed.", Flags: "--blocks 3 --eps 0.05 --order random,shuffle,cyclic --iters 200", View: "lead"},
		{Name: "greedy-wins", Point: "With very unequal blocks greedy skips the light ones, and is faster for good.", Flags: "--p .4,.3,.2,.05,.05 --eps 0.01 --start 0,0,0,0,0 --order greedy,cyclic --iters 200", View: "lead"},
		{Name: "starts", Point: "Which order ends ahead depends on the side from which it starts.", Flags: "--blocks 3 --eps 0.03 --start " + trapStart + " --order greedy,1-2-3,2-3-1,3-1-2 --iters 10", View: "starts"},
	},
	New: func() scene.Model {
		s := &ordering{landform: usualLandform(), limits: limitedTo(100), orders: orders{sim.Greedy, sim.Cyclic}}
		s.equalize(3)
		return s
	},
}

var trapStart = param.FormatNumbers([]float64{0, 1 / math.Sqrt(3), 1 / math.Sqrt(3)})

type ordering struct {
	landform
	limits
	orders orders
}

func (s *ordering) Params() []param.Param {
	return s.limits.params("passes", s.orders.random(),
		s.landform.params(s.orders.param("greedy,cyclic", "greedy,cyclic,reverse", "greedy,gradient,cyclic", "random,shuffle,cyclic"))...)
}

func (s *ordering) Settle(given param.Given) error {
	if err := s.landform.settle(given); err != nil {
		return err
	}
	if err := s.orders.settle(s.blocks, given); err != nil {
		return err
	}
	return s.fit(len(s.orders)*s.blocks, s.dim())
}

// A contest is orders racing down one valley.
type contest struct {
	valleyPicture
	settings *ordering
	// pace is a fixed order's progress, the unit of leads.
	pace float64
	// rival is the run that leads are counted from: the fixed order that ends furthest on.
	rival   int
	spreads []*scene.Study[*seedRun] // for each random order
}

// A seedRun is one more run of a random order: its position at some passes.
type seedRun struct{ passes, along []float64 }

func (s *ordering) Compute(ctx context.Context) (*scene.Result, error) {
	land, err := s.valley()
	if err != nil {
		return nil, err
	}
	r := &scene.Result{Unit: "pass", Actions: s.actions()}
	c := &contest{valleyPicture: valleyPicture{Result: r, land: land}, settings: s, pace: land.Progress(sim.Cyclic)}
	for _, order := range s.orders {
		if _, err := s.enter(ctx, r, string(order), sim.Alternate(land, s.start, order, s.seed), land); err != nil {
			return nil, err
		}
		c.spreads = append(c.spreads, c.spread(order))
	}
	c.rival = c.furthest(func(run int) bool { return s.orders[run].Sequence(s.blocks) != nil })
	for run, order := range s.orders {
		forecast := land.Forecast(order)
		valley := valleyReadouts(land, r.Runs[run].Trace, forecast, entrant[sim.Optimizer]{method: blockDescent, order: order})
		for i := 1; i < len(valley); i++ {
			valley[i].Minor = true
		}
		r.Runs[run].Readouts = func() []scene.Readout { return slices.Concat(valley, c.readouts(run)) }
		r.Runs[run].Note = s.formula(order)
	}
	r.Subject, r.Pace, r.Caption = c.answer(), passPace(r), c.caption
	r.Views, r.Charts = c.views(), c.charts()
	return r, nil
}

// furthest is the run that ends furthest down the valley, among the eligible if there are any.
func (c *contest) furthest(eligible func(run int) bool) int {
	best := len(c.Runs) - 1
	for run := range c.Runs {
		if eligible(run) && (!eligible(best) || c.end(run) < c.end(best)) {
			best = run
		}
	}
	return best
}

func (c *contest) end(run int) float64 { return c.land.Along(c.Runs[run].Last.X) }

// inPasses counts a distance down the floor in passes. A level floor has no passes to count.
func (c *contest) inPasses(distance float64) float64 {
	if passes := distance / c.pace; !(math.Abs(passes) < 1e-7) {
		return passes
	}
	return 0
}

// answer compares the first run with the best of the others.
func (c *contest) answer() string {
	if len(c.Runs) == 1 || c.pace == 0 {
		return ""
	}
	other := c.furthest(func(run int) bool { return run > 0 })
	return margin(c.Runs[0].Name, c.Runs[other].Name, c.inPasses(c.end(other)-c.end(0))) + ", after " + words.Count(c.Runs[0].Iters)
}

func margin(name, other string, passes float64) string {
	switch {
	case math.Abs(passes) < 0.005:
		return name + " ties with " + other
	case passes > 0:
		return name + " beats " + other + " by " + words.Brief(passes) + " passes"
	}
	return name + " trails " + other + " by " + words.Brief(-passes) + " passes"
}

func (c *contest) readouts(run int) []scene.Readout {
	readouts := []scene.Readout{scene.Estimate("lead", "lead in passes", c.inPasses(c.end(c.rival)-c.end(run)))}
	if study := c.spreads[run]; study != nil {
		spread := scene.Estimate("spread", "± over seeds", math.NaN())
		if spread.Pending = !study.Done(); !spread.Pending {
			var ends []float64
			for _, seeded := range study.Found() {
				ends = append(ends, seeded.along[len(seeded.along)-1])
			}
			spread.Measured[0] = stat.StdDev(ends, nil) / math.Abs(c.pace)
		}
		readouts = append(readouts, spread)
	}
	return readouts
}

// spread runs a random order again under the next seeds: 24 of them, or as few as
// 6 if the run is long.
func (c *contest) spread(order sim.Order) *scene.Study[*seedRun] {
	if !order.IsRandom() {
		return nil
	}
	s := c.settings
	seeds := min(max(20_000_000/max(s.iters*s.blocks*s.dim(), 1), 6), 24)
	return scene.NewStudy("other seeds", seeds, func(ctx context.Context, i int) *seedRun {
		method, run := sim.Alternate(c.land, s.start, order, s.seed+1+i), &seedRun{[]float64{0}, []float64{c.land.Along(s.start)}}
		for pass := 0; pass < s.iters && (pass%64 != 0 || ctx.Err() == nil); {
			if step, _ := method.Step(); !step.Partial {
				if pass++; pass%(s.iters/40+1) == 0 || pass == s.iters {
					run.passes, run.along = append(run.passes, float64(pass)), append(run.along, c.land.Along(step.X))
				}
			}
		}
		return run
	}).Reporting().For(c.Result)
}
