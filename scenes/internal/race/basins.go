package race

import (
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/functions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

const (
	// otherEnd is the class of a start that ends at a saddle or at the wrong kind
	// of optimum. The optima take the classes below it.
	otherEnd = 7
	// basinIters bounds the run from each start.
	basinIters = 500
	// mostNamed is how many optima can each have a label.
	mostNamed = 5
)

// knownOptima lists the optima found so far, so that each keeps its colour.
// Goroutines may share it.
type knownOptima struct {
	mu     sync.Mutex
	optima [][]float64
	near   float64 // points this close are one
	// spent is how many colours the runs have taken. The optima begin with the next.
	spent int
}

// mostOptima bounds the list, for a function with a whole curve of them.
const mostOptima = 200

// class is the class of the optimum at x. It is NaN for a new one, unless that is to be added.
func (a *knownOptima) class(x []float64, add bool) float64 {
	a.mu.Lock()
	defer a.mu.Unlock()
	i := slices.IndexFunc(a.optima, func(optimum []float64) bool { return floats.Distance(x, optimum, 2) < a.near })
	if i < 0 && add && len(a.optima) < mostOptima {
		i = len(a.optima)
		a.optima = append(a.optima, slices.Clone(x))
	}
	if i < 0 {
		return math.NaN()
	}
	return float64(a.colour(i))
}

func (a *knownOptima) colour(optimum int) int { return (a.spent + optimum) % otherEnd }

func (a *knownOptima) known() [][]float64 {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.optima
}

const (
	// optimaAcross is how many optima can be told apart across the map.
	optimaAcross = 100
	// basinTol is the tolerance of a run, as a share of the distance that tells optima apart.
	basinTol = 1e-4
)

// basins colours each start by the optimum that the run in front reaches from it.
func (s *setup) basins(r *scene.Result, v pictures.Map) scene.Panel {
	found := &knownOptima{near: v.Base.Frame.Width() / optimaAcross, spent: len(r.Runs)}
	var fields []*figure.Field
	for _, spec := range s.Runs() {
		field := v.Plane.SlowField(func(ctx context.Context) func([]float64) float64 {
			o := s.ToMinimize()
			tuning := s.TuningOf(spec, s.Seed)
			limits := sim.Limits{Iters: min(s.Iters, basinIters), Tol: basinTol * found.near}
			return func(x []float64) float64 {
				// Judging is the costly part, so only a new ending is judged.
				outcome, err := sim.Finish(ctx, spec.Method.optimizer.On(o, x, tuning), methods.Unjudged{}, limits)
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
	sought := "minimum"
	if s.Goal == functions.Max {
		sought = "maximum"
	}
	panel := pictures.PlotPanel("basins", "starts, coloured by the "+sought+" reached", v.Base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Field = fields[c.Front]
		plot.Legend = figure.Say(theme.Text, "a start ends at the ★ of its colour")
		if !arrived(r.Runs[c.Front]) {
			plot.Legend = figure.Say(theme.Muted, "grey: a wrong level point  ╱ no end")
		}
		plot.Add(pictures.Trail(r, c, c.Front, v.Plane.Project).Named(r.Runs[c.Front].Name))
		plot.Add(pictures.Start(v.Plane.Project(s.Start)))
		plot.Live = func() (stars []figure.Mark) {
			optima := found.known()
			for i, optimum := range optima {
				star := figure.Dot{At: v.Plane.Project(optimum), Shape: '★', Ink: theme.Run(found.colour(i))}
				if len(optima) <= mostNamed {
					star.Label = sought
				}
				stars = append(stars, star)
			}
			return stars
		}
	})
	panel.Pick = v.Plane.PickStart(s.Start)
	panel.Costly = true
	return panel
}
