package figure

import (
	"iter"
	"math"
	"slices"

	"example.com/zigzag/theme"
)

// Sampled yields at most about budget of the indices below n, in order: the
// first and the last few, where a run begins and where it is, and an even
// spread between. The stride is odd and no multiple of 3 or 5, so that a
// zig-zag still shows all its sides.
func Sampled(n, budget int) iter.Seq[int] {
	return func(yield func(int) bool) {
		ends, stride := budget/4, 1
		for size := 6; n > budget && n/stride > budget/2; size *= 2 {
			for stride = size + 1; stride%3 == 0 || stride%5 == 0; {
				stride += 2
			}
		}
		for i := 0; i < n && yield(i); {
			if i < ends || i >= n-ends {
				i++
			} else {
				i = min(i+stride, n-ends)
			}
		}
	}
}

// Trace samples a curve across a region into a path, which it breaks where the
// function leaps: at a pole or a jump, and nowhere else.
func (c Curve) Trace(x Axis, view Rect, samples int) Path {
	var points []Point
	for i := range samples + 1 {
		at := x.Value(view.Min.X + view.Width()*float64(i)/float64(samples))
		p := Point{at, c.F(at)}
		if i > 0 {
			points = append(points, c.between(points[len(points)-1], p, view.Height()/32)...)
		}
		points = append(points, p)
	}
	return Line(c.Ink, c.Stroke, points...)
}

// between returns what a path needs between two neighbouring samples. Halving
// a continuous stretch shrinks its rise; halving towards a leap does not.
func (c Curve) between(a, b Point, small float64) []Point {
	if !a.Finite() && !b.Finite() {
		return nil
	}
	for range 24 {
		if math.Abs(a.Y-b.Y) <= small {
			return nil
		}
		middle := Point{a.X/2 + b.X/2, c.F(a.X/2 + b.X/2)}
		leapsFirst := math.Abs(middle.Y-a.Y) > math.Abs(middle.Y-b.Y)
		if !a.Finite() || !b.Finite() || !middle.Finite() {
			leapsFirst = a.Finite() != middle.Finite()
		}
		if leapsFirst {
			b = middle
		} else {
			a = middle
		}
	}
	if a.Finite() && b.Finite() && c.isSteep(a, b) {
		return nil
	}
	return []Point{a, Gap(), b}
}

// isSteep tells a very steep but unbroken stretch, whose middle lies well
// between its ends, from a leap.
func (c Curve) isSteep(a, b Point) bool {
	share := (c.F(a.X/2+b.X/2) - a.Y) / (b.Y - a.Y)
	return share > 0.25 && share < 0.75
}

// Path is the part of a rule that crosses a region, in places along the axes.
func (r Rule) Path(x, y Axis, view Rect) (from, to Point) {
	through, centre := Point{x.Place(r.Through.X), y.Place(r.Through.Y)}, view.Centre()
	// In units of the view's sides, the nearest point to the centre is well conditioned.
	d := Point{r.Along.X / view.Width(), r.Along.Y / view.Height()}
	length := math.Hypot(d.X, d.Y)
	d = Point{d.X / length, d.Y / length}
	off := (through.Y-centre.Y)/view.Height()*d.X - (through.X-centre.X)/view.Width()*d.Y
	at := func(t float64) Point {
		return Point{centre.X + (t*d.X-off*d.Y)*view.Width(), centre.Y + (t*d.Y+off*d.X)*view.Height()}
	}
	return at(-1), at(1)
}

// Levels are the values at which one band of a map gives way to the next.
type Levels [theme.Bands - 1]float64

// Levels are quantiles of the values in view, crowded towards the optimum, so
// that even a narrow valley shows.
func (f *Field) Levels(values []float64) (levels Levels) {
	const wanted = 400
	sample := make([]float64, 0, wanted)
	for k := range wanted { // steps of the golden ratio fall in line with no grid
		_, share := math.Modf(float64(k) * math.Phi)
		if v := values[int(share*float64(len(values)))]; v-v == 0 {
			sample = append(sample, v)
		}
	}
	if len(sample) == 0 {
		return levels
	}
	slices.Sort(sample)
	for i := range levels {
		share := math.Pow(float64(i+1)/theme.Bands, 1.6)
		if f.Peaks {
			share = 1 - math.Pow(1-float64(i+1)/theme.Bands, 1.6)
		}
		levels[i] = sample[int(share*float64(len(sample)))]
	}
	return levels
}

// Ink is the colour of a value: its band or its class, and Paper where the
// field is undefined.
func (f *Field) Ink(v float64, levels *Levels) theme.Role {
	switch {
	case math.IsNaN(v):
		return theme.Paper
	case f.Classes > 0:
		return theme.Tint(int(v))
	}
	band := 0
	for band < len(levels) && v > levels[band] {
		band++
	}
	return f.Band(band)
}

// Band is the colour of the values above so many of the levels. The best
// values have the first colour, be they low or high.
func (f *Field) Band(above int) theme.Role {
	if f.Peaks {
		return theme.Band(theme.Bands - 1 - above)
	}
	return theme.Band(above)
}

// In says where and how to draw a dot that is at a place. One that is pinned
// and out of view goes to the edge, with an arrow for its shape.
func (d Dot) In(view Rect, place Point) (at Point, shape rune, visible bool) {
	if view.Contains(place) || !d.Pinned || !place.Finite() {
		return place, d.Shape, view.Contains(place)
	}
	if d.Shape != 0 {
		shape = pointer(view, place)
	}
	if _, edge, crosses := view.Clip(view.Centre(), place); crosses {
		place = edge
	}
	return view.Nearest(place), shape, true
}

// pointer is the arrow that shows which way a place lies out of view.
func pointer(view Rect, place Point) rune {
	x, y := (place.X-view.Centre().X)/view.Width(), (place.Y-view.Centre().Y)/view.Height()
	switch {
	case x >= max(y, -y):
		return '→'
	case -x >= max(y, -y):
		return '←'
	case y > 0:
		return '↑'
	}
	return '↓'
}
