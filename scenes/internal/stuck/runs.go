package stuck

import (
	"context"
	"fmt"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
)

func (s *setup) puzzle(update sim.Prox) sim.Puzzle {
	switch s.problem {
	case kink:
		return sim.Kink{Eps: s.eps}
	case constraint:
		return sim.Coupled{}
	default:
		p := s.separable
		p.Prox = update
		return p
	}
}

// function is the puzzle as a formula.
func (s *setup) function() string {
	switch s.problem {
	case kink:
		return "f = max(w, z) + " + words.Brief(s.eps) + "((w−2)² + (z−2)²)"
	case constraint:
		return "f = w² + z², on the line w + z = 0"
	default:
		return fmt.Sprintf("f = a bowl + %s(|w| + |z|), with |w|, |z| ≤ %s", words.Brief(s.separable.Lambda), words.Brief(s.separable.Box))
	}
}

func (s *setup) Compute(ctx context.Context) (*scene.Result, error) {
	r := &scene.Result{Unit: "pass", Problem: string(s.problem), Function: s.function()}
	puzzle := s.puzzle(sim.Exact)
	optimum := puzzle.Optimum()
	for _, spec := range s.runs() {
		descent := sim.Alternate(s.puzzle(spec.Method.prox), s.start, spec.Order, s.Seed)
		run, err := s.AddRun(ctx, r, spec.Name, descent, puzzle)
		if err != nil {
			return nil, err
		}
		run.Readouts = scene.Fixed(
			scene.Readout{
				Name: "optimum", Entries: func(i int) string { return "wz"[i:i+1] + " at the end" }, Measured: run.Last.X,
				Theory: optimum, Kind: scene.Optimum,
			},
			scene.Compare("value", "f at the end", run.Last.F, puzzle.Value(optimum)).As(scene.Optimum),
		)
		run.Note = "theory is the true minimum"
	}
	r.Pace = pictures.Pace(r, 1.5, 10)
	r.Caption = func(run, i int) string { return caption(r.Runs[run].Trace, i) }
	r.Views = []scene.Panel{s.landscape(r, puzzle), s.apart(r, puzzle), s.contrast(r, puzzle)}
	r.Charts = s.slices(r, puzzle)
	return r, nil
}
