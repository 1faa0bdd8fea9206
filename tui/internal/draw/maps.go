package draw

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/job"
)

// maps samples fields off the UI loop, and keeps each for as long as every frame asks for it.
type maps struct {
	patience time.Duration
	kept     []*sampledMap
}

// A mapKey is everything that a sampled map depends on.
type mapKey struct {
	field         *figure.Field
	view          figure.Rect
	columns, rows int
	theme         *theme.Theme
}

// A sampledMap is a field being sampled, coarsely at first.
type sampledMap struct {
	mapKey
	job            *job.Job
	picture        atomic.Pointer[cellMap]
	used, complete bool
}

func (m *maps) begin(patience time.Duration) {
	m.patience = patience
	for _, sampled := range m.kept {
		sampled.used = false
	}
}

// end drops the maps that the frame did not use, and reports whether one that it did is still filling in.
func (m *maps) end() (busy bool) {
	m.kept = slices.DeleteFunc(m.kept, func(sampled *sampledMap) bool {
		if !sampled.used {
			sampled.job.Cancel()
		}
		return !sampled.used
	})
	return slices.ContainsFunc(m.kept, func(sampled *sampledMap) bool { return !sampled.complete })
}

// picture is as much of a map as has been sampled, or nil.
func (m *maps) picture(key mapKey) *cellMap {
	i := slices.IndexFunc(m.kept, func(sampled *sampledMap) bool { return sampled.mapKey == key })
	if i < 0 {
		i = len(m.kept)
		m.kept = append(m.kept, m.start(key))
	}
	sampled := m.kept[i]
	sampled.used, sampled.complete = true, sampled.job.Wait(0)
	return sampled.picture.Load()
}

func (m *maps) start(key mapKey) *sampledMap {
	sampled := &sampledMap{mapKey: key}
	sampled.job = job.Start(sampled.sample)
	// A quick map is worth waiting for whole. Of a slow one, a coarse picture will do.
	if m.patience == job.Forever || !sampled.job.Wait(m.patience/3) && sampled.picture.Load() == nil {
		sampled.job.Wait(m.patience)
	}
	return sampled
}

// grids are reused, since a drag makes a new map for every frame.
var grids sync.Pool

func (m *sampledMap) sample(ctx context.Context) {
	grid, reused := grids.Get().(*contour.Grid)
	if !reused {
		grid = new(contour.Grid)
	}
	defer grids.Put(grid)
	grid.Reset(m.field, m.view, m.columns, m.rows)
	grid.Refine(ctx, func() { m.picture.Store(newCellMap(grid, m.theme)) })
}
