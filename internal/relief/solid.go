package relief

import (
	"math"

	"example.com/zigzag/internal/figure"
)

// A Solid is a terrain seen from one side, and fitted to an area of a device.
//
// The projection is parallel and has no roll, so each column of the picture shows
// one upright slice of the terrain. Walking a slice from front to back, a point is
// seen if it stands above all before it: there is no need to sort or to keep depths.
type Solid struct {
	*Terrain
	Area figure.Rect

	// plan is the block's width and depth. The larger is 1.
	plan figure.Point
	// right and away are the viewer's directions over the plan, whose y runs south.
	right, away        figure.Point
	sinPitch, cosPitch float64
	// A point that is so far right and up in the view lies at origin + zoom·(right, −up).
	origin, zoom figure.Point
	skyline      skyline
}

const (
	// tallness is the terrain's height, against the plan's longer side.
	tallness = 0.42
	// Plinth is how far under the height 0 the block's base lies.
	Plinth = 0.07
	// widestPlan is the most that the plan's sides may differ by.
	widestPlan = 1.6
	// To fill its area, the solid may be drawn so much wider than true, or so much taller.
	mostWidening, mostHeightening = 1.45, 1.2

	// The pitch stays between a glance along the ground and a view from above.
	lowestPitch, highestPitch = 4, 89
)

// NewSolid fits a terrain to an area. shape is the ratio of the plan's width to its depth.
func NewSolid(t *Terrain, shape float64, turn figure.Turn, area figure.Rect) *Solid {
	shape = min(max(shape, 1/widestPlan), widestPlan)
	s := &Solid{Terrain: t, Area: area, plan: figure.Point{X: min(shape, 1), Y: min(1/shape, 1)}}
	yaw, pitch := s.firstPosition()
	s.face(yaw+turn.Yaw, min(max(pitch+turn.Pitch, lowestPitch), highestPitch))
	s.fit()
	s.skyline.survey(s)
	return s
}

// face puts the viewer at a bearing from the south, and an angle above the ground.
func (s *Solid) face(yaw, pitch float64) {
	sin, cos := math.Sincos(yaw * math.Pi / 180)
	s.right, s.away = figure.Point{X: cos, Y: -sin}, figure.Point{X: -sin, Y: -cos}
	s.sinPitch, s.cosPitch = math.Sincos(pitch * math.Pi / 180)
}

// inPlan is a point's offset from the block's centre.
func (s *Solid) inPlan(at figure.Point) figure.Point {
	return figure.Point{X: (at.X - 0.5) * s.plan.X, Y: (at.Y - 0.5) * s.plan.Y}
}

// bearings are how far a point is to the viewer's right, and away.
func (s *Solid) bearings(at figure.Point) (right, away float64) {
	p := s.inPlan(at)
	return p.X*s.right.X + p.Y*s.right.Y, p.X*s.away.X + p.Y*s.away.Y
}

// pointAt undoes bearings.
func (s *Solid) pointAt(right, away float64) figure.Point {
	p := s.right.Times(right).Plus(s.away.Times(away))
	return figure.Point{X: p.X/s.plan.X + 0.5, Y: p.Y/s.plan.Y + 0.5}
}

// up is how far up the view a height lies, so far away.
func (s *Solid) up(away, height float64) float64 { return away*s.sinPitch + height*tallness*s.cosPitch }

// slice is where the upright slice so far to the right enters the block and leaves it.
func (s *Solid) slice(right float64) (front, back float64, crosses bool) {
	from, to, crosses := figure.Box(0, 1, 0, 1).Clip(s.pointAt(right, -1), s.pointAt(right, 1))
	_, front = s.bearings(from)
	_, back = s.bearings(to)
	return front, back, crosses
}

// fit chooses the origin and the zoom.
func (s *Solid) fit() {
	const lattice = 16
	var bounds figure.Bounds
	for i := range (lattice + 1) * (lattice + 1) {
		at := figure.Point{X: float64(i%(lattice+1)) / lattice, Y: float64(i/(lattice+1)) / lattice}
		right, away := s.bearings(at)
		bounds.Add(figure.Point{X: right, Y: s.up(away, s.Height(at))}, figure.Point{X: right, Y: s.up(away, -Plinth)})
	}
	box := bounds.Rect().Padded(0.01)
	s.zoom = figure.Point{X: s.Area.Width() / box.Width(), Y: s.Area.Height() / box.Height()}
	s.zoom.Y = min(s.zoom.Y, mostHeightening*s.zoom.X)
	s.zoom.X = min(s.zoom.X, mostWidening*s.zoom.Y)
	s.origin = s.Area.Centre().Plus(figure.Point{X: -s.zoom.X * box.Centre().X, Y: s.zoom.Y * box.Centre().Y})
}

// Project is the point of the device at a height over a point of the plan.
func (s *Solid) Project(at figure.Point, height float64) figure.Point {
	right, away := s.bearings(at)
	return s.origin.Plus(figure.Point{X: s.zoom.X * right, Y: -s.zoom.Y * s.up(away, height)})
}

// Locate is the point of the device on the ground at a point of the plan, and whether it can be seen.
func (s *Solid) Locate(at figure.Point) (on figure.Point, seen bool) {
	height := s.Height(at)
	right, away := s.bearings(at)
	return s.Area.Nearest(s.Project(at, height)), s.up(away, height) >= s.skyline.before(right, away)-sightSlack
}

// Faces reports whether the viewer is on the outer side of an edge, given the way out through it.
func (s *Solid) Faces(outwards figure.Point) bool { return outwards.X*s.away.X+outwards.Y*s.away.Y < 0 }
