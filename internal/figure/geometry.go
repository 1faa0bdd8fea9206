package figure

import (
	"math"

	"example.com/zigzag/internal/words"
)

// A Point is a place in a plot.
type Point struct{ X, Y float64 }

// Gap is the point that breaks a path.
func Gap() Point { return Point{math.NaN(), math.NaN()} }

// Finite reports whether the point can be drawn.
func (p Point) Finite() bool { return p.X-p.X == 0 && p.Y-p.Y == 0 }

// Plus is the point moved by another.
func (p Point) Plus(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Minus is the way from q to the point.
func (p Point) Minus(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times is the point scaled about the origin.
func (p Point) Times(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Length is the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Towards is a share of the way to q.
func (p Point) Towards(q Point, share float64) Point { return p.Plus(q.Minus(p).Times(share)) }

// A Rect is a region of a plot. The zero Rect is empty.
type Rect struct{ Min, Max Point }

// Box is the region from x0 to x1 and from y0 to y1.
func Box(x0, x1, y0, y1 float64) Rect { return Rect{Point{x0, y0}, Point{x1, y1}} }

// Width is the extent along x.
func (r Rect) Width() float64 { return r.Max.X - r.Min.X }

// Height is the extent along y.
func (r Rect) Height() float64 { return r.Max.Y - r.Min.Y }

// Centre is the middle.
func (r Rect) Centre() Point { return Point{r.Min.X/2 + r.Max.X/2, r.Min.Y/2 + r.Max.Y/2} }

// Corners are the least and the greatest.
func (r Rect) Corners() []Point { return []Point{r.Min, r.Max} }

// Contains reports whether p lies inside or on the edge.
func (r Rect) Contains(p Point) bool {
	return p.X >= r.Min.X && p.X <= r.Max.X && p.Y >= r.Min.Y && p.Y <= r.Max.Y
}

// Overlap is the area that two regions share.
func (r Rect) Overlap(other Rect) float64 {
	width := min(r.Max.X, other.Max.X) - max(r.Min.X, other.Min.X)
	height := min(r.Max.Y, other.Max.Y) - max(r.Min.Y, other.Min.Y)
	return max(width, 0) * max(height, 0)
}

// Inset is the region without a margin at its sides, and one at its top and bottom.
func (r Rect) Inset(x, y float64) Rect { return Box(r.Min.X+x, r.Max.X-x, r.Min.Y+y, r.Max.Y-y) }

// Scaled is the region grown by a factor for each axis, about a point.
func (r Rect) Scaled(about Point, x, y float64) Rect {
	return Box(about.X+(r.Min.X-about.X)*x, about.X+(r.Max.X-about.X)*x,
		about.Y+(r.Min.Y-about.Y)*y, about.Y+(r.Max.Y-about.Y)*y)
}

// Shifted is the region moved.
func (r Rect) Shifted(x, y float64) Rect { return Box(r.Min.X+x, r.Max.X+x, r.Min.Y+y, r.Max.Y+y) }

// Padded is the region with a margin on every side, as a share of its size.
func (r Rect) Padded(share float64) Rect { return r.Scaled(r.Centre(), 1+2*share, 1+2*share) }

// Drawable is the nearest region that floats can divide into cells: finite, and
// wider than rounding.
func (r Rect) Drawable() Rect {
	r.Min.X, r.Max.X = drawable(r.Min.X, r.Max.X)
	r.Min.Y, r.Max.Y = drawable(r.Min.Y, r.Max.Y)
	return r
}

func drawable(low, high float64) (float64, float64) {
	const huge = 1e150
	if !(low <= high) {
		return -1, 1
	}
	low, high = min(max(low, -huge), huge), min(max(high, -huge), huge)
	middle := low/2 + high/2
	switch least := max(1e-13*math.Abs(middle), 1/huge); {
	case low == high && middle == 0:
		return -1, 1
	case low == high:
		return middle - math.Abs(middle)/2, middle + math.Abs(middle)/2
	case high-low < least:
		return middle - least, middle + least
	}
	return low, high
}

// Rounded is the region with its edges at round numbers, moved by less than a
// thousandth of its size.
func (r Rect) Rounded() Rect {
	round := func(v, size float64) float64 {
		return words.Round(v, min(max(int(math.Log10(math.Abs(v)/size+1e-9))+5, 1), 17))
	}
	w, h := r.Width(), r.Height()
	return Box(round(r.Min.X, w), round(r.Max.X, w), round(r.Min.Y, h), round(r.Max.Y, h))
}

// Fitted is the region widened or heightened to a ratio of width to height.
func (r Rect) Fitted(ratio float64) Rect {
	own := r.Width() / r.Height()
	return r.Scaled(r.Centre(), max(1, ratio/own), max(1, own/ratio))
}

// Clip cuts a segment to the region, by Liang and Barsky's method.
func (r Rect) Clip(a, b Point) (from, to Point, visible bool) {
	if r.Contains(a) && r.Contains(b) {
		return a, b, true
	}
	centre := r.Centre()
	away := func(p Point) float64 { return math.Abs(p.X-centre.X) + math.Abs(p.Y-centre.Y) }
	flipped := away(a) > away(b)
	if flipped { // measured from the nearer end, a very long segment keeps its precision
		a, b = b, a
	}
	d := Point{b.X - a.X, b.Y - a.Y}
	enter, leave := 0.0, 1.0
	sides := [4]struct{ towards, room float64 }{
		{-d.X, a.X - r.Min.X}, {d.X, r.Max.X - a.X},
		{-d.Y, a.Y - r.Min.Y}, {d.Y, r.Max.Y - a.Y},
	}
	for _, side := range sides {
		switch {
		case side.towards < 0:
			enter = max(enter, side.room/side.towards)
		case side.towards > 0:
			leave = min(leave, side.room/side.towards)
		case side.room < 0:
			return a, b, false
		}
	}
	from, to = r.Nearest(a.Towards(b, enter)), r.Nearest(a.Towards(b, leave))
	if flipped {
		from, to = to, from
	}
	return from, to, enter <= leave && d.Finite() && from.Finite() && to.Finite()
}

// Nearest is the point of the region that is closest to p.
func (r Rect) Nearest(p Point) Point {
	return Point{min(max(p.X, r.Min.X), r.Max.X), min(max(p.Y, r.Min.Y), r.Max.Y)}
}

// Bounds gathers points into a region.
type Bounds struct {
	rect  Rect
	begun bool
}

// Add takes in the finite points.
func (b *Bounds) Add(points ...Point) {
	for _, p := range points {
		switch {
		case !p.Finite():
		case !b.begun:
			b.rect, b.begun = Rect{p, p}, true
		default:
			b.rect = Box(min(b.rect.Min.X, p.X), max(b.rect.Max.X, p.X), min(b.rect.Min.Y, p.Y), max(b.rect.Max.Y, p.Y))
		}
	}
}

// Rect is the least region that holds the points.
func (b *Bounds) Rect() Rect { return b.rect }

// Square is the region with a margin, and with neither side under a fifth of
// the other: a frame for equal axes.
func (b *Bounds) Square(margin float64) Rect {
	r, c := b.rect, b.rect.Centre()
	side := max(r.Width(), r.Height())
	if side == 0 {
		side = 2 * max(1, math.Abs(c.X), math.Abs(c.Y))
	}
	w, h := max(r.Width(), side/5)/2+margin*side, max(r.Height(), side/5)/2+margin*side
	return Box(c.X-w, c.X+w, c.Y-h, c.Y+h)
}
