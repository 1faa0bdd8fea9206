package pictures

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A Plane is a slice through a problem's variables: Origin + a·Across + b·Up.
// Its two directions are orthonormal.
type Plane struct{ Origin, Across, Up []float64 }

// CoordinatePlane is the slice through a point along two coordinates. Places in it are
// those coordinates themselves.
func CoordinatePlane(through []float64, i, j int) Plane {
	s := Plane{slices.Clone(through), make([]float64, len(through)), make([]float64, len(through))}
	s.Origin[i], s.Origin[j] = 0, 0
	s.Across[i], s.Up[j] = 1, 1
	return s
}

// Project is a point's place in the plane.
func (s Plane) Project(x []float64) (p figure.Point) {
	for i, v := range x {
		p.X += (v - s.Origin[i]) * s.Across[i]
		p.Y += (v - s.Origin[i]) * s.Up[i]
	}
	return p
}

// Field is a function over the slice. Each call of newValue gives the function
// for one goroutine.
func (s Plane) Field(label string, newValue func() func(x []float64) float64) *figure.Field {
	field := s.SlowField(func(context.Context) func([]float64) float64 { return newValue() })
	field.Label = label
	return field
}

// SlowField is Field for a function that should give up when ctx ends.
func (s Plane) SlowField(newValue func(ctx context.Context) func(x []float64) float64) *figure.Field {
	return &figure.Field{Sampler: func(ctx context.Context) func(a, b float64) float64 {
		value := newValue(ctx)
		x := make([]float64, len(s.Origin))
		return func(a, b float64) float64 {
			for i, origin := range s.Origin {
				x[i] = origin + a*s.Across[i] + b*s.Up[i]
			}
			return value(x)
		}
	}}
}

// PickStart moves a start within the slice, to where a click was.
func (s Plane) PickStart(start []float64) func(figure.Point) []param.Setting {
	return func(to figure.Point) []param.Setting {
		from := s.Project(start)
		moved := slices.Clone(start)
		for i := range moved {
			if s.Across[i] != 0 || s.Up[i] != 0 {
				moved[i] = words.Round(start[i]+(to.X-from.X)*s.Across[i]+(to.Y-from.Y)*s.Up[i], 4)
			}
		}
		return []param.Setting{{Name: "start", Text: param.FormatNumbers(moved)}}
	}
}

// Shareable is for a function that goroutines may share.
func Shareable(value func(x []float64) float64) func() func(x []float64) float64 {
	return func() func(x []float64) float64 { return value }
}

// straightPath is the share of its length by which a path must bend to have a plane of its own.
const straightPath = 1e-9

// pathPlane is the slice through a point that holds a run's start, and the
// step that strays furthest from the line between the two.
func pathPlane(t *sim.Trace, through []float64) (Plane, bool) {
	s := Plane{Origin: through, Across: floats.SubTo(make([]float64, len(through)), t.X(0), through)}
	floats.Scale(1/floats.Norm(s.Across, 2), s.Across)
	furthest := 0.0
	side := make([]float64, len(through))
	for i := range figure.Sampled(LastNearStart(t)+1, GlanceSteps) {
		floats.SubTo(side, t.X(i), through)
		floats.AddScaled(side, -floats.Dot(side, s.Across), s.Across)
		if length := floats.Norm(side, 2); length > furthest {
			furthest = length
			s.Up = slices.Clone(side)
			floats.Scale(1/length, s.Up)
		}
	}
	return s, furthest > straightPath*floats.Distance(t.X(0), through, 2)
}
