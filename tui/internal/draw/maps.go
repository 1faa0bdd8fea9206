package draw

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/tui/internal/job"
)

// maps is the source that samples fields off the UI loop. It keeps each for as
// long as every frame asks for it.
type maps struct {
	// patience is what is left of the frame's.
	patience time.Duration
	kept     []*sampling
}

// A sampling is a field being sampled, coarsely at first.
type sampling struct {
	contour.Request
	job            *job.Job
	best           atomic.Pointer[contour.Map]
	used, complete bool
}

func (m *maps) begin(patience time.Duration) {
	m.patience = patience
	for _, s := range m.kept {
		s.used = false
	}
}

// end drops the maps that the frame did not use, and reports whether one that it did is still filling in.
func (m *maps) end() (busy bool) {
	m.kept = slices.DeleteFunc(m.kept, func(s *sampling) bool {
		if !s.used {
			s.drop()
		}
		return !s.used
	})
	return slices.ContainsFunc(m.kept, func(s *sampling) bool { return !s.complete })
}

// Sample is as much of a map as there is. Until there is any, the last frame's map
// of the same size stands in for it, so that the picture never blinks.
func (m *maps) Sample(r contour.Request) *contour.Map {
	i := slices.IndexFunc(m.kept, func(s *sampling) bool { return s.Request == r })
	if i < 0 {
		i = len(m.kept)
		m.kept = append(m.kept, m.start(r))
	}
	own := m.kept[i]
	own.used, own.complete = true, own.job.Wait(0)
	if best := own.best.Load(); best != nil {
		return best
	}
	for _, s := range slices.Backward(m.kept) {
		alike := s.Columns == r.Columns && s.Rows == r.Rows && s.Field.Classes == r.Field.Classes
		if best := s.best.Load(); best != nil && alike && s.View.Overlap(r.View) > 0 {
			s.used, s.complete = true, true
			return best
		}
	}
	return nil
}

func (m *maps) start(r contour.Request) *sampling {
	s := &sampling{Request: r}
	s.job = job.Start(s.sample)
	if m.patience == job.Forever {
		s.job.Wait(job.Forever)
		return s
	}
	// A quick map is worth waiting for whole. Of a slow one, a draft will do.
	began := time.Now()
	if !s.job.Wait(m.patience/2) && s.best.Load() == nil {
		s.job.Wait(m.patience / 2)
	}
	m.patience = max(m.patience-time.Since(began), 0)
	return s
}

// grids are reused, since a drag makes a new map for every frame.
var grids sync.Pool

func (s *sampling) sample(ctx context.Context) {
	grid, reused := grids.Get().(*contour.Grid)
	if !reused {
		grid = new(contour.Grid)
	}
	grid.Reset(s.Field, s.View, s.Columns, s.Rows)
	grid.Refine(ctx, func(draft *contour.Grid) { s.best.Store(contour.NewMap(draft)) })
	if ctx.Err() == nil {
		s.best.Store(contour.NewMap(grid))
	}
}

func (s *sampling) drop() {
	if s.job.Wait(0) {
		grids.Put(s.best.Load().Grid)
	}
	s.job.Cancel()
}
