// Package contour samples a field on a grid, and divides its values into bands.
// Every device paints its maps from one of these grids.
package contour

import (
	"context"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"example.com/zigzag/internal/figure"
)

// A Grid is a field's values at evenly spaced points. The outer ones lie on the
// edges of the view.
type Grid struct {
	Field         *figure.Field
	View          figure.Rect
	Columns, Rows int
	// Values go by rows, from the top.
	Values []float64
}

// Reset makes the grid ready to sample a view, in the memory that it has.
func (g *Grid) Reset(field *figure.Field, view figure.Rect, columns, rows int) {
	g.Field, g.View = field, view
	g.Columns, g.Rows = max(columns, 2), max(rows, 2)
	size := g.Columns * g.Rows
	g.Values = slices.Grow(g.Values[:0], size)[:size]
}

// sampleRow takes every stride-th value of a row.
func (g *Grid) sampleRow(value func(x, y float64) float64, row, first, stride int) {
	left, step := g.View.Min.X, g.View.Width()/float64(g.Columns-1)
	y := g.View.Max.Y - g.View.Height()*float64(row)/float64(g.Rows-1)
	values := g.Row(row)
	for column := first; column < len(values); column += stride {
		values[column] = value(left+float64(column)*step, y)
	}
}

// Row is the values of one row.
func (g *Grid) Row(row int) []float64 { return g.Values[row*g.Columns:][:g.Columns] }

// Fill takes every value, on all cores.
func (g *Grid) Fill(ctx context.Context) {
	workers := runtime.GOMAXPROCS(0)
	if g.Field.Classes > 0 { // classes may be numbered as they are found, which must not be a race
		workers = 1
	}
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			value := g.Field.Sampler(ctx)
			for row := worker; row < g.Rows && ctx.Err() == nil; row += workers {
				g.sampleRow(value, row, 0, 1)
			}
		})
	}
	group.Wait()
}

const (
	// coarsest is the spacing of the first sweep, in samples.
	coarsest = 16
	// quickSweep is the time for a first sweep, of one sample in 256, under which
	// the whole grid takes a few milliseconds, and is not worth showing in stages.
	quickSweep = 15 * time.Microsecond
	// worthShowing is how long the sweeps so far must have taken for a draft to be
	// shown. The next takes three times as long as all of them.
	worthShowing = 300 * time.Microsecond
)

// Refine takes every value, in sweeps that each halve the spacing of the last.
// While a slow field fills in, it shows a draft after each.
func (g *Grid) Refine(ctx context.Context, show func(draft *Grid)) {
	value := g.Field.Sampler(ctx)
	began := time.Now()
	for spacing := coarsest; spacing > 0; spacing /= 2 {
		fresh := spacing == coarsest
		if spacing == coarsest/2 && time.Since(began) < quickSweep {
			spacing, fresh = 1, true
		}
		for row := 0; row < g.Rows; row += spacing {
			first, stride := 0, spacing
			if !fresh && row%(2*spacing) == 0 { // the last sweep took every other one
				first, stride = spacing, 2*spacing
			}
			g.sampleRow(value, row, first, stride)
			if ctx.Err() != nil {
				return
			}
		}
		if spacing > 1 && time.Since(began) > worthShowing {
			show(g.draft(spacing))
		}
	}
}

// draft is a whole grid, made up from every so-many-th sample of this one.
func (g *Grid) draft(spacing int) *Grid {
	var known, draft Grid
	known.Reset(g.Field, g.View, (g.Columns-1)/spacing+1, (g.Rows-1)/spacing+1)
	lastColumn, lastRow := (g.Columns-1)/spacing*spacing, (g.Rows-1)/spacing*spacing
	for row := range known.Rows {
		for column := range known.Columns {
			known.Row(row)[column] = g.Row(min(row*spacing, lastRow))[min(column*spacing, lastColumn)]
		}
	}
	draft.Reset(g.Field, g.View, g.Columns, g.Rows)
	for row := range draft.Rows {
		down := float64(row) / float64((known.Rows-1)*spacing)
		for column := range draft.Columns {
			draft.Row(row)[column] = known.At(float64(column)/float64((known.Columns-1)*spacing), down)
		}
	}
	return &draft
}

// At is the value at shares of the view's width and height, from its top left.
func (g *Grid) At(across, down float64) float64 {
	x, y := across*float64(g.Columns-1), down*float64(g.Rows-1)
	column, row := min(max(int(x), 0), g.Columns-2), min(max(int(y), 0), g.Rows-2)
	return g.Between(column, row, x-float64(column), y-float64(row))
}

// Between is the value at shares of the way from a sample to those right of it and
// below it. Of classes, it is the one with most weight there; beside what is
// undefined, it is the nearest sample.
func (g *Grid) Between(column, row int, x, y float64) float64 {
	upper, lower := g.Row(row)[column:], g.Row(row + 1)[column:]
	value := (upper[0]*(1-x)+upper[1]*x)*(1-y) + (lower[0]*(1-x)+lower[1]*x)*y
	if g.Field.Classes == 0 && !math.IsNaN(value) {
		return value
	}
	corners := [4]float64{upper[0], upper[1], lower[0], lower[1]}
	weights := [4]float64{(1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y}
	most := math.Inf(-1)
	for _, candidate := range corners {
		weight := 0.0
		for i, corner := range corners {
			if corner == candidate || math.IsNaN(corner) && math.IsNaN(candidate) {
				weight += weights[i]
			}
		}
		if weight > most {
			value, most = candidate, weight
		}
	}
	return value
}
