package ordering

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/scenes/internal/readouts"
	"example.com/zigzag/sim"
)

// An orderRace is orders racing down one valley.
type orderRace struct {
	pictures.Valley
	setup *setup
	// pace is a fixed order's progress, the unit of leads.
	pace float64
	// rival is the run that leads are counted from: the fixed order that ends furthest on.
	rival   int
	spreads []*scene.Study[*seedRun] // for each random order
}

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	valley, err := s.Build()
	if err != nil {
		return nil, err
	}
	r := &scene.Result{Unit: "pass", Function: s.Function(), Actions: s.Actions()}
	c := &orderRace{Valley: pictures.Valley{Result: r, Problem: valley}, setup: s, pace: valley.Progress(sim.Cyclic)}
	for _, order := range s.orders {
		if _, err := s.AddRun(ctx, r, string(order), sim.Alternate(valley, s.Start, order, s.Seed), valley); err != nil {
			return nil, err
		}
		c.spreads = append(c.spreads, c.spread(order))
	}
	c.rival = c.furthest(func(run int) bool { return s.orders[run].Sequence(s.Blocks) != nil })
	for run, order := range s.orders {
		t := r.Runs[run].Trace
		usual := readouts.Valley(valley, t, order, readouts.FloorRate(valley, t, order), valley.Forecast(order))
		for i := 1; i < len(usual); i++ { // here only the progress matters
			usual[i].Minor = true
		}
		if order.IsRandom() {
			usual[0].Caveat = "theory is the mean over all seeds, and this is one"
		}
		r.Runs[run].Readouts = func() []scene.Readout { return slices.Concat(usual, c.readouts(run)) }
		r.Runs[run].Seen = func() string { return c.seen(run) }
		r.Runs[run].Note = s.ProgressFormula(order)
	}
	r.Subject = c.answer()
	r.SubjectIsAnswer = true
	r.Pace = pictures.PassPace(r)
	r.Caption = c.caption
	r.Views = append(c.views(), c.descent(), c.firstMove(), c.turns(), c.lanes(), c.phases(), c.repeats(), c.favours())
	r.Views = slices.Concat(r.Views, c.sideViews(), []scene.Panel{c.stairs(), c.shares()})
	r.Charts = c.charts()
	return r, nil
}

// furthest is the run that ends furthest down the valley, among the eligible if there are any.
func (c *orderRace) furthest(eligible func(run int) bool) int {
	best := len(c.Runs) - 1
	for run := range c.Runs {
		if eligible(run) && (!eligible(best) || c.end(run) < c.end(best)) {
			best = run
		}
	}
	return best
}

func (c *orderRace) end(run int) float64 { return c.Problem.Along(c.Runs[run].Last.X) }

// inPasses counts a distance down the floor in passes. A level floor has no passes to count.
func (c *orderRace) inPasses(distance float64) float64 {
	const rounding = 1e-7 // passes: runs that are level differ by this much
	passes := distance / c.pace
	if math.Abs(passes) < rounding {
		return 0
	}
	return passes
}

// answer compares the first run with the best of the others.
func (c *orderRace) answer() string {
	if len(c.Runs) == 1 || c.pace == 0 {
		return ""
	}
	other := c.furthest(func(run int) bool { return run > 0 })
	lead := c.inPasses(c.end(other) - c.end(0))
	return margin(c.Runs[0].Name, c.Runs[other].Name, lead) + ", after " + words.Count(c.Runs[0].Iters)
}

// tie is the lead, in passes, that is too small to call a win.
const tie = 0.005

func margin(name, other string, passes float64) string {
	switch {
	case math.Abs(passes) < tie:
		return name + " ties with " + other
	case passes > 0:
		return name + " beats " + other + " by " + words.Brief(passes) + " passes"
	}
	return name + " trails " + other + " by " + words.Brief(-passes) + " passes"
}

func (c *orderRace) readouts(run int) []scene.Readout {
	readouts := []scene.Readout{scene.Estimate("lead", "lead in passes", c.inPasses(c.end(c.rival)-c.end(run)))}
	if study := c.spreads[run]; study != nil {
		spread := scene.Estimate("spread", "± over seeds", math.NaN())
		spread.Pending = !study.Done()
		if !spread.Pending {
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
