package pictures

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A Valley draws runs in a valley, for every scene that has one.
type Valley struct {
	*scene.Result
	Problem *sim.Valley
}

const (
	// longRun is the passes from which a whole zig-zag would blur.
	longRun = 100
	// openingPasses are how many of a long run's passes are framed.
	openingPasses = 20
)

// FramedPasses is how many passes a view frames: all of a short run, and of a
// long one few enough that the zig-zag does not blur.
func (p Valley) FramedPasses() int {
	if passes := p.Steps() / p.PerIteration(); passes < longRun {
		return passes
	}
	return openingPasses
}

// PathViews are the paths, seen from each side that the valley has.
func (p Valley) PathViews() []scene.Panel {
	v := p.Problem.Floor()
	across := p.Problem.Axes(2)
	origin := make([]float64, len(v))
	side := func(m int) (figure.Plot, Plane) {
		s := Plane{origin, v, across[m]}
		return p.framed(s, figure.Plot{
			X: figure.Axis{Label: "along the floor"}, Y: figure.Axis{Label: "across"},
			Marks: []figure.Mark{figure.Level(0, theme.Guide, figure.Dashed).Named("floor")},
		}), s
	}
	base, s := side(0)
	along := PathPanel(p.Result, "along", "the path, along the floor", base, s)
	if len(v) > 2 {
		aboveBase, above := side(1)
		views := []scene.Panel{
			along,
			p.endOn(Plane{origin, across[0], across[1]}),
			PathPanel(p.Result, "above", "the path, from another side", aboveBase, above),
		}
		return append(views, apart(p.Result, base, s)...)
	}
	s = CoordinatePlane(origin, 0, 1)
	base = p.framed(s, figure.Plot{
		X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"}, Equal: true,
		Marks: []figure.Mark{
			figure.Rule{Along: figure.Point{X: v[0], Y: v[1]}, Ink: theme.Guide, Stroke: figure.Dashed, Label: "floor"},
		},
	})
	views := []scene.Panel{PathPanel(p.Result, "landscape", "landscape", base, s), along}
	return append(views, apart(p.Result, base, s)...)
}

// framed gives a plot of a slice its frames and its field.
func (p Valley) framed(s Plane, base figure.Plot) figure.Plot {
	frame := func(passes int) figure.Rect {
		bounds := PathBounds(p.Result, s.Project, 0, passes)
		if base.Equal {
			return bounds.Square(0.07)
		}
		box := bounds.Rect()
		tall := max(math.Abs(box.Min.Y), math.Abs(box.Max.Y))
		bounds.Add(figure.Point{X: box.Min.X, Y: -0.3 * tall}, figure.Point{X: box.Min.X, Y: 0.3 * tall})
		return bounds.Rect().Drawable().Padded(0.08)
	}
	base.Frame = frame(p.FramedPasses())
	base.Whole = frame(math.MaxInt)
	base.Field = s.Field("f", Shareable(p.Problem.Value))
	return base
}

// endOn looks down the floor, and frames what is left after the first pass.
func (p Valley) endOn(s Plane) scene.Panel {
	bounds := PathBounds(p.Result, s.Project, 1, math.MaxInt)
	bounds.Add(figure.Point{})
	panel := PathPanel(p.Result, "end-on", "end-on, looking down the floor", figure.Plot{
		X: figure.Axis{Label: "across"}, Y: figure.Axis{Label: "up"}, Equal: true,
		Frame: bounds.Square(0.2), Whole: PathBounds(p.Result, s.Project, 0, math.MaxInt).Square(0.1),
		Field: s.Field("f", Shareable(p.Problem.Value)),
		Marks: []figure.Mark{figure.Dot{Shape: '+', Ink: theme.Guide, Label: "floor"}},
	}, s)
	panel.Narrow = true
	return panel
}
