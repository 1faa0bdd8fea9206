package cycle

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// turned projects space for a viewer who starts a little off the cube's
// diagonal, from where the cycle is a hexagon.
func turned(turn scene.Turn) pictures.Projection {
	sinYaw, cosYaw := math.Sincos((turn.Yaw + 32) * math.Pi / 180)
	sinPitch, cosPitch := math.Sincos((turn.Pitch + 22) * math.Pi / 180)
	return func(x []float64) figure.Point {
		depth := x[0]*cosYaw + x[1]*sinYaw
		return figure.Point{X: x[1]*cosYaw - x[0]*sinYaw, Y: x[2]*cosPitch - depth*sinPitch}
	}
}

// wireframe is the cube's edges, and the six corners that the cycle visits.
func wireframe(project pictures.Projection, ink theme.Role) (edges, corners []figure.Mark) {
	for bits := range 8 {
		corner := []float64{-1, -1, -1}
		for axis := range corner {
			if bits>>axis&1 == 1 {
				corner[axis] = 1
			}
		}
		for axis, side := range corner {
			if side < 0 {
				other := slices.Clone(corner)
				other[axis] = 1
				edges = append(edges, figure.Line(ink, figure.Dashed, project(corner), project(other)))
			}
		}
		if bits != 0 && bits != 7 { // the two on the diagonal are off the cycle
			corners = append(corners, figure.Dot{At: project(corner), Shape: '◇', Ink: theme.Text})
		}
	}
	return edges, corners
}

func cube(r *scene.Result) scene.Panel {
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Turnable: true,
		Frame: figure.Box(-2.3, 2.3, -1.85, 1.85),
	}
	return pictures.PlotPanel("cube", "exact coordinate descent", base, func(plot *figure.Plot, c scene.Cursor) {
		project := turned(c.Turn)
		plot.Whole = pictures.PathBounds(r, project, 0, math.MaxInt).Square(0.1)
		edge := theme.Ghost
		if c.Asking { // which takes away lines in that colour
			edge = theme.Muted
		}
		edges, corners := wireframe(project, edge)
		plot.Add(edges...)
		pictures.Trails(plot, r, c, project)
		for i, mark := range plot.Marks {
			if path, ok := mark.(figure.Path); ok && path.Trail {
				path.Directed = true
				plot.Marks[i] = path
			}
		}
		if !c.Asking { // the corners are where the path will go
			plot.Legend = figure.Say(theme.Muted, "◇ the six corners")
			plot.Behind(corners)
			for axis, middle := range [][]float64{{0, 1, -1}, {-1, 0, 1}, {1, -1, 0}} {
				plot.Add(figure.Dot{At: project(middle), Ink: theme.Text, Label: "xyz"[axis : axis+1]})
			}
		}
	})
}

func charts(r *scene.Result) []scene.Panel {
	gradient := pictures.Chart{
		Name: "gradient", Title: "the gradient's length", Value: pictures.OfPoint(r, powellSlope),
		Include: []float64{0},
	}
	offset := pictures.Chart{
		Name: "offset", Title: "gap to a corner, in powers of 10",
		Value: func(run, i int) float64 { return logOffset(r.Runs[run].Trace, i) },
	}
	value := pictures.Chart{Name: "value", Title: "the value of f", Value: pictures.ValueOfF(r)}
	return []scene.Panel{stuckGradient(r, gradient.Panel(r)), offset.Panel(r), value.Panel(r)}
}
