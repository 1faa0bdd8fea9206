package layout

import "example.com/zigzag/internal/figure"

// A Viewport is where a plot was drawn, and the region that it shows.
//
// A point of a plot has a value, in the plot's own units, and a place along the
// axes, which on a log axis is its power of ten. View is in places.
type Viewport struct {
	Area Rect
	View figure.Rect
	X, Y figure.Axis
}

// inside keeps the far edges of a view within its last column and row of dots.
const inside = 1 - 1e-9

// At is the point of the device at a place.
func (v *Viewport) At(place figure.Point) Point {
	share := v.share(place).Times(inside)
	return Point{X: v.Area.Min.X + share.X*v.Area.Width(), Y: v.Area.Min.Y + share.Y*v.Area.Height()}
}

// share is how far a place is across the view and down it, from 0 to 1.
func (v *Viewport) share(place figure.Point) Point {
	return Point{X: (place.X - v.View.Min.X) / v.View.Width(), Y: (v.View.Max.Y - place.Y) / v.View.Height()}
}

// Place undoes At.
func (v *Viewport) Place(at Point) figure.Point {
	across := (at.X - v.Area.Min.X) / v.Area.Width()
	down := (at.Y - v.Area.Min.Y) / v.Area.Height()
	return figure.Point{X: v.View.Min.X + across*v.View.Width(), Y: v.View.Max.Y - down*v.View.Height()}
}

// Value is the plot's value at a point of the device.
func (v *Viewport) Value(at Point) figure.Point {
	place := v.Place(at)
	return figure.Point{X: v.X.Value(place.X), Y: v.Y.Value(place.Y)}
}

func (v *Viewport) placeOf(value figure.Point) figure.Point {
	return figure.Point{X: v.X.Place(value.X), Y: v.Y.Place(value.Y)}
}
