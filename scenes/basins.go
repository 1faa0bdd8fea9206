package scenes

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// otherEnd is the class of a start that ends at a saddle or at the wrong kind
	// of optimum. The optima take the classes below it.
	otherEnd = 7
	// basinIters bounds the run from each start.
	basinIters = 500
)

// An atlas lists the optima found so far, so that each keeps its colour.
// Goroutines may share it.
type atlas struct {
	mu     sync.Mutex
	optima [][]float64
	near   float64 // points this close are one
}

// class is the class of the optimum at x. It is NaN for a new one, unless that is to be added.
func (a *atlas) class(x []float64, add bool) float64 {
	a.mu.Lock()
	defer a.mu.Unlock()
	i := slices.IndexFunc(a.optima, func(optimum []float64) bool { return floats.Distance(x, optimum, 2) < a.near })
	if i < 0 && add && len(a.optima) < 200 {
		i, a.optima = len(a.optima), append(a.optima, slices.Clone(x))
	}
	if i < 0 {
		return math.NaN()
	}
	return float64(i % otherEnd)
}

func (a *atlas) known() [][]float64 {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.optima
}

// basins colours each start by the optimum that the run in front reaches from it.
func (s *race) basins(r *scene.Result) scene.Panel {
	v := s.terrain().views(r)[0]
	found := &atlas{near: v.base.Frame.Width() / 100}
	var fields []*figure.Field
	for _, e := range s.entrants() {
		field := v.slice.slowField(func(ctx context.Context) func([]float64) float64 {
			o, tuning := s.objective(), s.tuningOf(e, s.seed)
			limits := sim.Limits{Iters: min(s.iters, basinIters), Tol: 1e-4 * found.near}
			return func(x []float64) float64 {
				// Judging is the costly part, so only a new ending is judged.
				outcome, err := sim.Finish(ctx, e.method.On(o, x, tuning), unjudged{}, limits)
				if err != nil || outcome.Status == sim.Diverged || outcome.Status == sim.Failed {
					return math.NaN()
				}
				if class := found.class(outcome.Last.X, false); !math.IsNaN(class) || outcome.Status != sim.Stalled {
					return class
				}
				switch finding := o.Judge(outcome.Last.X, found.near/10); {
				case finding.Status != sim.Converged:
					return math.NaN()
				case finding.Amiss:
					return otherEnd
				}
				return found.class(outcome.Last.X, true)
			}
		})
		field.Classes = otherEnd + 1
		fields = append(fields, field)
	}
	v.base.Legend = figure.Text{{Text: "★ optimum  "}, {Text: "grey: a wrong level point  ╱ none", Ink: theme.Muted}}
	panel := plotPanel("basins", "where each start ends up", v.base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Field = fields[c.Front]
		trailsOf(plot, r, c, v.slice.project, c.Front)
		plot.Live = func() (stars []figure.Mark) {
			for i, optimum := range found.known() {
				stars = append(stars, figure.Dot{At: v.slice.project(optimum), Shape: '★', Ink: theme.Run(i % otherEnd)})
			}
			return stars
		}
	})
	panel.Pick, panel.Costly = v.slice.pick(s.start), true
	return panel
}
