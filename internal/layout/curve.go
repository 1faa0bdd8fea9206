package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
)

const (
	// smoothRise is the share of the view's height by which a graph may rise between
	// two samples without being searched for a leap.
	smoothRise = 1.0 / 32
	// halvings narrow a leap down to a sixteen-millionth of a sample's width.
	halvings = 24
)

// trace samples a function across a view. It puts a gap where the function leaps:
// at a pole or a jump, and nowhere else.
func trace(f func(float64) float64, x figure.Axis, view figure.Rect, samples int) []figure.Point {
	points := make([]figure.Point, 0, samples+2)
	for i := range samples + 1 {
		at := x.Value(view.Min.X + view.Width()*float64(i)/float64(samples))
		next := figure.Point{X: at, Y: f(at)}
		if i > 0 {
			if a, b, found := leap(f, points[len(points)-1], next, smoothRise*view.Height()); found {
				points = append(points, a, figure.Gap(), b)
			}
		}
		points = append(points, next)
	}
	return points
}

// leap finds the two sides of a leap between neighbouring samples. Halving a
// continuous stretch shrinks its rise; halving towards a leap does not.
func leap(f func(float64) float64, a, b figure.Point, small float64) (before, after figure.Point, found bool) {
	if !a.Finite() && !b.Finite() {
		return a, b, false
	}
	halfway := func() figure.Point { return figure.Point{X: a.X/2 + b.X/2, Y: f(a.X/2 + b.X/2)} }
	for range halvings {
		if math.Abs(a.Y-b.Y) <= small {
			return a, b, false
		}
		middle := halfway()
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
	// A very steep but unbroken stretch has its middle well between its ends.
	share := (halfway().Y - a.Y) / (b.Y - a.Y)
	steep := a.Finite() && b.Finite() && share > 0.25 && share < 0.75
	return a, b, !steep
}

// crossing is a stretch of an endless line that reaches right across a view.
func crossing(through, along figure.Point, view figure.Rect) (from, to figure.Point) {
	// In units of the view's sides, the nearest point to the centre is well conditioned.
	centre, w, h := view.Centre(), view.Width(), view.Height()
	length := math.Hypot(along.X/w, along.Y/h)
	d := figure.Point{X: along.X / w / length, Y: along.Y / h / length}
	off := (through.Y-centre.Y)/h*d.X - (through.X-centre.X)/w*d.Y
	at := func(t float64) figure.Point {
		return figure.Point{X: centre.X + (t*d.X-off*d.Y)*w, Y: centre.Y + (t*d.Y+off*d.X)*h}
	}
	return at(-1), at(1)
}
