// Package relief shows a field as a lit solid, seen from above at an angle, with
// its hidden parts removed.
//
// A point of the plan is given in shares of the map's width and height, from its
// top left.
package relief

import (
	"math"
	"slices"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
)

// A Terrain is a map's values as heights from 0 to 1.
type Terrain struct {
	// Map is what it was made from.
	Map *contour.Map
	// Log says that heights go by the logarithm of the distance from the optimum.
	Log bool

	columns, rows int
	heights       []float32 // NaN where the field is undefined
	// sign is 1 for a field to minimize, and −1 for one to maximize. Times sign,
	// best is the optimum in view, and span is how much worse the top of the scale is.
	sign, best, span float64
	// knee is the distance from the optimum under which a log height is about linear.
	knee float64
}

const (
	// wildShare is the share of the values at either end that may be cut off, so
	// that a pole does not flatten the rest.
	wildShare = 0.005
	// dwarfing is how many times the median's height the top must be for the walls
	// to dwarf the floor. A round bowl's is about 3.
	dwarfing = 4
	// floorShare is the share of the map that lies under the knee. It keeps a
	// narrow valley some samples wide.
	floorShare = 0.1
)

// NewTerrain chooses the heights of a map.
func NewTerrain(m *contour.Map) *Terrain {
	t := &Terrain{Map: m, columns: m.Columns, rows: m.Rows, heights: make([]float32, len(m.Values)), sign: 1}
	if m.Field.Peaks {
		t.sign = -1
	}
	t.chooseScale()
	for i, v := range m.Values {
		t.heights[i] = float32(t.HeightOf(v))
	}
	return t
}

func (t *Terrain) chooseScale() {
	const stride = 37 // a prime, so that the sample falls in line with no row
	var sample []float64
	for i := 0; i < len(t.Map.Values); i += stride {
		if v := t.Map.Values[i]; v-v == 0 {
			sample = append(sample, t.sign*v)
		}
	}
	if len(sample) == 0 {
		return
	}
	slices.Sort(sample)
	quantile := func(share float64) float64 { return sample[int(share*float64(len(sample)-1))] }
	low, high := quantile(wildShare), quantile(1-wildShare)
	least := min(t.sign*t.Map.Scale.Least, t.sign*t.Map.Scale.Greatest)
	greatest := max(t.sign*t.Map.Scale.Least, t.sign*t.Map.Scale.Greatest)
	t.best = max(least, low-(high-low))
	t.span = min(greatest, high+(high-low)) - t.best
	t.knee = quantile(floorShare) - t.best
	t.Log = t.knee > 0 && t.span > dwarfing*(quantile(0.5)-t.best)
}

// HeightOf is the height of a value, or NaN.
func (t *Terrain) HeightOf(v float64) float64 {
	worse := min(max(t.sign*v-t.best, 0), t.span)
	switch {
	case math.IsNaN(v):
		return v
	case !(t.span > 0 && t.span <= math.MaxFloat64):
		return 0
	case t.Log:
		worse = math.Log1p(worse/t.knee) / math.Log1p(t.span/t.knee)
	default:
		worse /= t.span
	}
	if t.sign < 0 {
		return 1 - worse
	}
	return worse
}

// Range is the values at the heights 0 and 1.
func (t *Terrain) Range() (bottom, top float64) {
	if t.sign < 0 {
		return -t.best - t.span, -t.best
	}
	return t.best, t.best + t.span
}

// A spot is a point among the samples, and its weights.
type spot struct {
	index        int
	across, down float32
}

// spotAt takes a point in samples from the top left.
func (t *Terrain) spotAt(x, y float32) spot {
	column, row := min(max(int(x), 0), t.columns-2), min(max(int(y), 0), t.rows-2)
	return spot{row*t.columns + column, x - float32(column), y - float32(row)}
}

func (t *Terrain) between(values []float32, s spot) float32 {
	upper, lower := values[s.index:s.index+2], values[s.index+t.columns:s.index+t.columns+2]
	above := upper[0] + (upper[1]-upper[0])*s.across
	below := lower[0] + (lower[1]-lower[0])*s.across
	return above + (below-above)*s.down
}

// Height is the height at a point of the plan, or NaN.
func (t *Terrain) Height(at figure.Point) float64 {
	s := t.spotAt(float32(at.X*float64(t.columns-1)), float32(at.Y*float64(t.rows-1)))
	return float64(t.between(t.heights, s))
}

func (t *Terrain) pointOf(index int) figure.Point {
	return figure.Point{X: float64(index%t.columns) / float64(t.columns-1), Y: float64(index/t.columns) / float64(t.rows-1)}
}
