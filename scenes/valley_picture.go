package scenes

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A valleyPicture draws runs in a valley, for every scene that has one.
type valleyPicture struct {
	*scene.Result
	land      *sim.Valley
	forecasts []sim.Forecast // one for each run
}

// framedPasses is how many passes a view frames: all of a short run, and of a
// long one few enough that the zig-zag does not blur.
func (p valleyPicture) framedPasses() int {
	if passes := p.Steps() / p.PerIteration(); passes < 100 {
		return passes
	}
	return 20
}

var floorLegend = figure.Say(theme.Guide, "┄ floor")

func (p valleyPicture) views() []scene.Panel {
	v := p.land.Floor()
	across, origin := p.land.Axes(2), make([]float64, len(v))
	side := func(m int) (figure.Plot, slice) {
		s := slice{origin, v, across[m]}
		return p.framed(s, figure.Plot{
			X: figure.Axis{Label: "along"}, Y: figure.Axis{Label: variable("u", m)},
			Marks: []figure.Mark{figure.Level(0, theme.Guide, figure.Dashed)},
		}), s
	}
	base, s := side(0)
	along := pathPanel(p.Result, "along", "along × across the floor", base, s)
	if len(v) > 2 {
		aboveBase, above := side(1)
		return append([]scene.Panel{
			along, p.endOn(slice{origin, across[0], across[1]}), pathPanel(p.Result, "above", "along × the second axis", aboveBase, above),
		}, apart(p.Result, base, s)...)
	}
	s = axes(origin, 0, 1)
	base = p.framed(s, figure.Plot{
		X: figure.Axis{Label: "x₁"}, Y: figure.Axis{Label: "x₂"}, Equal: true,
		Marks: []figure.Mark{figure.Rule{Along: figure.Point{X: v[0], Y: v[1]}, Ink: theme.Guide, Stroke: figure.Dashed}},
	})
	return append([]scene.Panel{pathPanel(p.Result, "landscape", "landscape", base, s), along}, apart(p.Result, base, s)...)
}

// framed gives a plot of a slice its frames and its field.
func (p valleyPicture) framed(s slice, base figure.Plot) figure.Plot {
	frame := func(passes int) figure.Rect {
		bounds := survey(p.Result, s.project, 0, passes)
		if base.Equal {
			return bounds.Square(0.07)
		}
		box := bounds.Rect()
		tall := max(math.Abs(box.Min.Y), math.Abs(box.Max.Y))
		bounds.Add(figure.Point{X: box.Min.X, Y: -0.3 * tall}, figure.Point{X: box.Min.X, Y: 0.3 * tall})
		return bounds.Rect().Drawable().Padded(0.08)
	}
	base.Frame, base.Whole = frame(p.framedPasses()), frame(math.MaxInt)
	base.Field, base.Legend = s.field("f", shared(p.land.Value)), floorLegend
	return base
}

// endOn looks down the floor, and frames what is left after the first pass.
func (p valleyPicture) endOn(s slice) scene.Panel {
	bounds := survey(p.Result, s.project, 1, math.MaxInt)
	bounds.Add(figure.Point{})
	panel := pathPanel(p.Result, "end-on", "end-on", figure.Plot{
		X: figure.Axis{Label: "u₁"}, Y: figure.Axis{Label: "u₂"}, Equal: true,
		Frame: bounds.Square(0.2), Whole: survey(p.Result, s.project, 0, math.MaxInt).Square(0.1),
		Field: s.field("f", shared(p.land.Value)), Legend: figure.Say(theme.Guide, "+ floor"),
		Marks: []figure.Mark{figure.Dot{Shape: '+', Ink: theme.Guide}},
	}, s)
	panel.Narrow = true
	return panel
}

// gap is the distance to the floor: with a sign, where the floor has two sides.
func (p valleyPicture) gap(x []float64) float64 {
	if v := p.land.Floor(); len(v) == 2 {
		return v[0]*x[1] - v[1]*x[0]
	}
	return p.land.Across(x)
}

func (p valleyPicture) distance() scene.Panel {
	distance := chart{
		name: "distance", title: "distance to the floor", value: each(p.Result, p.gap), skip: 1, include: []float64{0},
		levels: func(int) []float64 { return []float64{0} },
	}
	if len(p.land.Floor()) == 2 { // it swings from side to side, and needs the room
		distance.page = 8
	}
	return distance.panel(p.Result)
}

func (p valleyPicture) position() scene.Panel {
	return chart{name: "position", title: "position along the floor", value: each(p.Result, p.land.Along)}.panel(p.Result)
}

// eigenvalues shows the spectrum of a pass in the unit circle.
func (p valleyPicture) eigenvalues() scene.Panel {
	circle := func(radius float64, ink theme.Role) figure.Mark {
		return figure.Ellipse(ink, figure.Solid, figure.Point{}, figure.Point{X: radius}, figure.Point{Y: radius})
	}
	base := figure.Plot{
		X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Equal: true, Frame: figure.Box(-1.04, 1.04, -1.04, 1.04),
		Marks:  []figure.Mark{circle(1, theme.Ghost), circle(1.0/8, theme.Guide)},
		Legend: figure.Say(theme.Guide, "circles of radius 1 and 1/8"),
	}
	panel := plotPanel("eigenvalues", "eigenvalues", base, func(plot *figure.Plot, c scene.Cursor) {
		values := p.forecasts[c.Front].Eigenvalues
		if values == nil {
			plot.Add(figure.Dot{At: figure.Point{Y: 0.5}, Label: "not linear", Ink: theme.Muted})
			return
		}
		plot.Add(figure.Dot{At: figure.Point{X: 1}, Shape: '○', Label: "1", Ink: theme.Text})
		for _, value := range values {
			plot.Add(figure.Dot{At: figure.Point{X: real(value), Y: imag(value)}, Shape: '•', Ink: theme.Run(c.Front), Pinned: true})
		}
	})
	panel.Narrow = true
	return panel
}

func (p valleyPicture) caption(run, i int) string {
	t := p.Runs[run].Trace
	if i == 0 {
		return fmt.Sprintf("Starts at %s, %s from the floor.", words.Point(t.X(0)), words.Brief(p.land.Across(t.X(0))))
	}
	if sentence := leapCaption(t, i); sentence != "" {
		return sentence
	}
	from, to := t.X(i-1), t.X(i)
	advance, way := p.land.Along(from)-p.land.Along(to), "down"
	if advance < 0 {
		way = "up"
	}
	side := words.Brief(p.land.Across(to)) + " off the floor"
	if p.gap(from)*p.gap(to) < 0 {
		side = "crossed the floor"
	}
	action := "Minimized over every block at once"
	switch {
	case t.Move(i) == sim.MoveSearch:
		action = "Searched along the gradient"
	case t.Move(i) == sim.MoveConjugate:
		action = "Searched along a conjugate direction"
	case t.Block(i) > 0:
		action = "Minimized over x" + words.Subscript(t.Block(i))
	}
	return fmt.Sprintf("%s: %s, and %s further %s the valley.", action, side, words.Brief(math.Abs(advance)), way)
}
