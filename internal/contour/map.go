package contour

import (
	"context"

	"example.com/zigzag/internal/figure"
)

// A Map is a sampled field with its scale. It never changes.
type Map struct {
	*Grid
	Scale *Scale
}

// NewMap takes over a grid that has been sampled.
func NewMap(g *Grid) *Map { return &Map{g, g.scale()} }

// A Request is everything that a map depends on.
type Request struct {
	Field         *figure.Field
	View          figure.Rect
	Columns, Rows int
}

// A Source samples fields.
type Source interface {
	// Sample is the best map that there is so far, or nil.
	Sample(Request) *Map
}

// A Cache is the source that waits for each map, and keeps it.
type Cache struct {
	ctx  context.Context
	maps map[Request]*Map
}

// NewCache returns a source whose maps are left unfinished once ctx ends.
func NewCache(ctx context.Context) *Cache { return &Cache{ctx, map[Request]*Map{}} }

// Sample is the whole map.
func (c *Cache) Sample(r Request) *Map {
	if c.maps[r] == nil {
		g := new(Grid)
		g.Reset(r.Field, r.View, r.Columns, r.Rows)
		g.Fill(c.ctx)
		c.maps[r] = NewMap(g)
	}
	return c.maps[r]
}
