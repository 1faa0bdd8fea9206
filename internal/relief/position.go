package relief

import (
	"math"

	"example.com/zigzag/internal/figure"
)

// The first position looks up the valley, from a little to one side. Where that
// hides too much of the floor, on which the paths run, it tries other sides, and
// then from higher up. These are in degrees.
var (
	firstBearings = []float64{24, -24, 204, 156}
	firstPitches  = []float64{34, 43, 52, 61}
)

// enoughFloor is the share of the floor that the first position should show.
const enoughFloor = 0.92

func (s *Solid) firstPosition() (yaw, pitch float64) {
	mouth, floor := s.inPlan(s.mouth()), s.floor()
	facingMouth := math.Atan2(mouth.X, mouth.Y) * 180 / math.Pi
	most := -1
	for _, tryPitch := range firstPitches {
		for _, bearing := range firstBearings {
			s.face(facingMouth+bearing, tryPitch)
			seen := 0
			for _, at := range floor {
				if s.inPlainSight(at) {
					seen++
				}
			}
			if seen > most {
				yaw, pitch, most = facingMouth+bearing, tryPitch, seen
			}
			if float64(seen) >= enoughFloor*float64(len(floor)) {
				return yaw, pitch
			}
		}
	}
	return yaw, pitch
}

// mouth is the lowest point of the rim.
func (t *Terrain) mouth() figure.Point {
	index, least := 0, float32(math.Inf(1))
	for row := range t.rows {
		stride := t.columns - 1
		if row == 0 || row == t.rows-1 {
			stride = 1
		}
		for i := row * t.columns; i < (row+1)*t.columns; i += stride {
			if t.heights[i] < least {
				index, least = i, t.heights[i]
			}
		}
	}
	return t.pointOf(index)
}

// floor is a few dozen points, spread over the best part of the plan.
func (t *Terrain) floor() (points []figure.Point) {
	const tried, most = 400, 60
	for k := 0; k < tried && len(points) < most; k++ {
		_, across := math.Modf(float64(k) * math.Phi)
		at := figure.Point{X: across, Y: (float64(k) + 0.5) / tried}
		if t.sign*t.Map.At(at.X, at.Y)-t.best < t.knee {
			points = append(points, at)
		}
	}
	return points
}

// inPlainSight reports whether the ground in front of a point stays under the line of sight.
func (s *Solid) inPlainSight(at figure.Point) bool {
	const steps = 20
	right, away := s.bearings(at)
	front, _, _ := s.slice(right)
	own := s.up(away, s.Height(at))
	for step := range steps {
		nearer := away + (front-away)*float64(step+1)/steps
		if s.up(nearer, s.Height(s.pointAt(right, nearer))) > own {
			return false
		}
	}
	return true
}
