package layout

import (
	"slices"

	"example.com/zigzag/internal/figure"
)

// farOut is how many views away a corner at infinity is put.
const farOut = 1e6

// Area fills what is in view of a polygon. On a surface it is only outlined.
func (m *marks) Area(area figure.Area) {
	near := m.v.View.Padded(farOut)
	corners := make([]figure.Point, len(area.Outline))
	for i, value := range area.Outline {
		corners[i] = near.Nearest(m.v.placeOf(value))
	}
	if slices.ContainsFunc(corners, func(p figure.Point) bool { return !p.Finite() }) {
		return
	}
	corners = clipPolygon(corners, m.v.View)
	if len(corners) < 3 {
		return
	}
	var bounds figure.Bounds
	bounds.Add(corners...)
	if area.Label != "" {
		if at, seen := m.locate(bounds.Rect().Centre()); seen {
			m.labels.add(figure.Span{Text: area.Label}, m.seat(at), false)
		}
	}
	if m.solid != nil {
		first := m.beginLine()
		for i, corner := range corners {
			m.segment(corner, corners[(i+1)%len(corners)])
		}
		m.endLine(first, Pen{Ink: area.Ink, Weight: Fine})
		return
	}
	for i, corner := range corners {
		corners[i] = m.v.At(corner)
	}
	m.Fill(corners, area.Ink)
	m.labels.drawn.add(area.Ink)
}

// clipPolygon cuts a polygon to a view, one side at a time, by Sutherland and Hodgman's method.
func clipPolygon(corners []figure.Point, view figure.Rect) []figure.Point {
	for _, depth := range []func(figure.Point) float64{
		func(p figure.Point) float64 { return p.X - view.Min.X },
		func(p figure.Point) float64 { return view.Max.X - p.X },
		func(p figure.Point) float64 { return p.Y - view.Min.Y },
		func(p figure.Point) float64 { return view.Max.Y - p.Y },
	} {
		var kept []figure.Point
		for i, from := range corners {
			to := corners[(i+1)%len(corners)]
			if depth(from) >= 0 {
				kept = append(kept, from)
			}
			if (depth(from) >= 0) != (depth(to) >= 0) {
				kept = append(kept, from.Towards(to, depth(from)/(depth(from)-depth(to))))
			}
		}
		corners = kept
	}
	for i, corner := range corners { // rounding may have left one a hair outside
		corners[i] = view.Nearest(corner)
	}
	return corners
}
