package scenes

import (
	"context"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// gainStudies are what is known of every gain at once. They do not depend on
// the present gain, so they hold still while it is dragged.
type gainStudies struct {
	entrants []entrant[stepper]
	// minimum is the one nearest the start, or nil. lowest is the loss there, or 0.
	minimum []float64
	lowest  float64
	theory  []float64 // each run's limit
	// limits are measured, one for each run. losses are final, gain by gain and then run by run.
	limits, losses *scene.Study[float64]
	// horizon is the iteration at which losses are compared.
	horizon   int
	low, high float64 // the ends of the gains tried, in powers of ten
}

const (
	triedGains = 56
	// mostStudied is the most variables for which the minimum is sought by Newton's method.
	mostStudied = 60
	// studyWork bounds one run of a study, in updates of one variable.
	studyWork = 400_000
)

func (s *gain) study() *gainStudies {
	g := &gainStudies{entrants: s.entrants()}
	if o := s.objective(); len(s.start) <= mostStudied {
		x, f := o.Polish(s.start)
		if finding := o.Judge(x, 1e-6*(1+max(slices.Max(x), -slices.Min(x)))); finding.EndsAt == sim.Minimum && finite(f) {
			if g.minimum, g.lowest = x, f; math.Abs(f) < 1e-20*math.Abs(o.Value(s.start)) {
				g.lowest = 0
			}
		}
	}
	// Long after a run has converged, every gain would look alike.
	g.horizon = s.studiedIters()
	if pilot := s.try(context.Background(), g.entrants[0], s.safe, s.tol, min(g.horizon, 2000)); pilot.Status == sim.Converged {
		g.horizon = min(g.horizon, max(20, int(words.Round(float64(pilot.Iters)/4, 1))))
	}
	top := s.safe * 3
	for _, e := range g.entrants {
		limit := math.NaN()
		if g.minimum != nil {
			limit = s.split(e.method).StabilityLimit(g.minimum, e.order)
		}
		if g.theory = append(g.theory, limit); limit > top {
			top = min(limit, 30*s.safe)
		}
	}
	g.low, g.high = math.Log10(s.safe/10), math.Log10(top*1.5)
	g.limits = scene.NewStudy("gain limits", len(g.entrants), func(ctx context.Context, run int) float64 {
		return s.split(g.entrants[run].method).LargestGain(ctx, s.start, g.entrants[run].order, s.seed)
	}).Reporting()
	g.losses = scene.NewStudy("trying gains", triedGains*len(g.entrants), func(ctx context.Context, i int) float64 {
		return s.try(ctx, g.entrants[i%len(g.entrants)], g.gain(float64(i/len(g.entrants))), 0, g.horizon).Last.F - g.lowest
	})
	return g
}

// gain is the one at a place among those tried.
func (g *gainStudies) gain(place float64) float64 {
	return math.Pow(10, g.low+(g.high-g.low)*place/(triedGains-1))
}

func (s *gain) studiedIters() int { return min(s.iters, max(studyWork/len(s.start)/s.blocks, 100)) }

// try is one run without its trace. One that is lost ends at an infinite loss.
func (s *gain) try(ctx context.Context, e entrant[stepper], gain, tol float64, iters int) sim.Outcome {
	method, judge := s.method(e, gain)
	if tol == 0 {
		judge = unjudged{}
	}
	outcome, err := sim.Finish(ctx, method, judge, sim.Limits{Iters: iters, Tol: tol, Rule: s.rule})
	if err != nil || outcome.Status == sim.Diverged || outcome.Status == sim.Failed {
		outcome.Last.F = math.Inf(1)
	}
	return outcome
}

func (g *gainStudies) remark(run int) string {
	if found := g.limits.Found(); run < len(found) && found[run] < 0.97*g.theory[run] {
		return "the start sets the limit here"
	}
	return "limit: spectral radius = 1"
}

// tune finds each method's best gain: the one that converges soonest or, failing
// that, ends lowest. It scans the gains, and twice more around the best.
func (s *gain) tune(ctx context.Context, g *gainStudies) ([]param.Setting, error) {
	tuned := make([]float64, len(s.methods))
	for _, e := range slices.Backward(g.entrants) { // of a method under several orders, the first decides
		best, bestPlace := sim.Outcome{Last: sim.Step{F: math.Inf(1)}}, 0.0
		consider := func(place float64) {
			gain := words.Round(g.gain(place), 3)
			outcome := s.try(ctx, e, gain, s.tol, s.studiedIters())
			better := outcome.Last.F < best.Last.F
			if converged := outcome.Status == sim.Converged; converged != (best.Status == sim.Converged) {
				better = converged
			} else if converged && outcome.Iters != best.Iters {
				better = outcome.Iters < best.Iters
			}
			if better {
				best, bestPlace, tuned[e.place] = outcome, place, gain
			}
		}
		for place := -triedGains / 2; place < triedGains || bestPlace >= float64(place-2) && place < 4*triedGains; place++ {
			consider(float64(place))
		}
		for _, width := range []float64{1, 0.2} {
			for centre, k := bestPlace, -5; k <= 5; k++ {
				consider(centre + width*float64(k)/5)
			}
		}
		if report := scene.Progress(ctx); report != nil {
			report(1 - float64(e.place)/float64(len(s.methods)))
		}
		if tuned[e.place] == 0 {
			return nil, param.Refuse("", "no gain keeps "+e.name+" finite from this start; try another start")
		}
	}
	return []param.Setting{{Name: "gain", Text: param.FormatNumbers(tuned)}}, nil
}

// chart plots the final loss against the gain, with the present gains and the front run's limits.
func (g *gainStudies) chart(r *scene.Result, s *gain) scene.Panel {
	base := figure.Plot{X: figure.Axis{Label: "gain", Log: true}, Y: figure.Axis{Log: true}, Chart: true}
	base.Legend = figure.Text{{Text: "▼ measured limit  ", Ink: theme.Bad}, {Text: "┄ theory", Ink: theme.Guide}}
	runs, title := len(r.Runs), "final loss by gain"
	if g.horizon < s.iters {
		title = "loss after " + words.Count(g.horizon) + ", by gain"
	}
	present := make([]float64, runs)
	for run, t := range r.Runs {
		if present[run] = t.F(t.End(g.horizon)); t.Status == sim.Converged && t.Iters < g.horizon {
			e := g.entrants[run]
			present[run] = s.try(context.Background(), e, s.of(e.place), 0, g.horizon).Last.F
		}
	}
	panel := plotPanel("gains", title, base, func(plot *figure.Plot, c scene.Cursor) {
		losses, top := g.losses.Found(), math.Log10(math.Abs(r.Runs[0].F(0)-g.lowest))+1
		bottom := top - 4
		for _, loss := range losses {
			if loss > 0 {
				bottom = max(min(bottom, math.Log10(loss)), top-40)
			}
		}
		plot.Frame = figure.Box(g.low, g.high, bottom-0.05*(top-bottom), top)
		plot.Add(figure.Upright(g.theory[c.Front], theme.Guide, figure.Dashed))
		if found := g.limits.Found(); c.Front < len(found) {
			plot.Add(figure.Upright(found[c.Front], theme.Bad, figure.Solid),
				figure.Dot{At: figure.Point{X: found[c.Front], Y: math.Pow(10, top-0.01)}, Shape: '▼', Ink: theme.Bad})
		}
		within := func(loss float64) float64 { return min(max(loss, math.Pow(10, bottom)), math.Pow(10, top+100)) }
		for _, run := range r.BackToFront(c) {
			plot.Add(figure.Series{Len: len(losses) / runs, Ink: theme.Run(run), At: func(i int) figure.Point {
				return figure.Point{X: g.gain(float64(i)), Y: within(losses[i*runs+run])}
			}})
		}
		for _, run := range r.BackToFront(c) {
			loss := min(within(present[run]-g.lowest), math.Pow(10, top))
			plot.Add(head(run, figure.Point{X: s.of(g.entrants[run].place), Y: loss}))
		}
	})
	panel.Pick = func(at figure.Point) []param.Setting {
		return []param.Setting{{Name: "gain", Text: words.Exact(words.Round(at.X, 3))}}
	}
	return panel
}
