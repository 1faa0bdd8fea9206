// Package specimen is a plot with every kind of mark, each in an ink of its own,
// and the check that a device has put them where they belong. It is for tests.
package specimen

import (
	"context"
	"math"
	"reflect"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// An entry is one mark, and the box that its ink should fill, in shares of the
// frame from its top left.
type entry struct {
	name string
	mark figure.Mark
	ink  theme.Role
	box  figure.Rect
}

// The frame has x from 0 to 10, and y from 1 to 10¹⁰ on a log axis.
var frame = figure.Box(0, 10, 0, 10)

func at(x, power float64) figure.Point { return figure.Point{X: x, Y: math.Pow(10, power)} }

// outlineInk draws the frame itself, by which the rest is measured.
var outlineInk = theme.Run(1)

func entries() []entry {
	graph := func(x float64) float64 {
		if x < 6 || x > 9 {
			return math.NaN()
		}
		return math.Pow(10, x-5)
	}
	return []entry{
		{
			"a path, cut at the edge", figure.Line(theme.Run(6), figure.Heavy, at(2, 6), at(4, 7), at(-50, 7)),
			theme.Run(6), figure.Box(0, 0.4, 0.3, 0.4),
		},
		{"a curve", figure.Curve{F: graph, Ink: theme.Run(3)}, theme.Run(3), figure.Box(0.6, 0.9, 0.6, 0.9)},
		{"a rule", figure.Level(1e5, theme.Run(4), figure.Heavy), theme.Run(4), figure.Box(0, 1, 0.5, 0.5)},
		{
			"an arrow", figure.Arrow{From: at(5, 9), To: at(7, 9), Ink: theme.Run(2), Stroke: figure.Heavy},
			theme.Run(2), figure.Box(0.5, 0.7, 0.1, 0.1),
		},
		{
			"an area, cut at the edge", figure.Block(figure.Box(math.Inf(-1), 1, 1e3, 1e4), theme.Tint(4)),
			theme.Tint(4), figure.Box(0, 0.1, 0.6, 0.7),
		},
		{"a dot", figure.Dot{At: at(8, 8), Shape: '■', Ink: theme.Run(5)}, theme.Run(5), figure.Box(0.8, 0.8, 0.2, 0.2)},
		{
			"scattered points", figure.Line(theme.Bad, figure.Scatter, at(1, 1), at(3, 2)),
			theme.Bad, figure.Box(0.1, 0.3, 0.8, 0.9),
		},
	}
}

// Plot is the specimen.
func Plot() *figure.Plot {
	plot := &figure.Plot{X: figure.Axis{Label: "x"}, Y: figure.Axis{Label: "y", Log: true}, Frame: frame}
	plot.Add(figure.Polygon(outlineInk, figure.Solid, at(0, 0), at(10, 0), at(10, 10), at(0, 10)))
	for _, e := range entries() {
		plot.Add(e.mark)
	}
	return plot
}

// Inked gives the box that holds all of a device's marks in one ink, with y growing
// downwards. It is empty if there are none.
type Inked func(ink theme.Role) figure.Rect

// Check holds a drawing of Plot to its marks' places, within a share of the frame.
func Check(t *testing.T, inked Inked, within float64) {
	t.Helper()
	kinds := map[reflect.Type]bool{}
	for _, e := range entries() {
		kinds[reflect.TypeOf(e.mark)] = true
		checkBox(t, e.name, inked(e.ink), inked(outlineInk), e.box, within)
	}
	if known := reflect.TypeFor[figure.MarkVisitor]().NumMethod(); len(kinds) != known {
		t.Errorf("the specimen has %d kinds of mark, of %d", len(kinds), known)
	}
}

// The map's classes have tints that no edge of a letter blends into.
const restClass, cornerClass = 2, 4

// Map is a plot whose field has one class in its top left, and another elsewhere.
func Map() *figure.Plot {
	class := func(x, y float64) float64 {
		if x < 3 && y > 6 {
			return cornerClass
		}
		return restClass
	}
	sampler := func(context.Context) func(x, y float64) float64 { return class }
	return &figure.Plot{Frame: frame, Field: &figure.Field{Sampler: sampler, Classes: cornerClass + 1}}
}

// CheckMap holds a drawing of Map to its classes' places, within a share of the frame.
func CheckMap(t *testing.T, inked Inked, within float64) {
	t.Helper()
	corner, rest := inked(theme.Tint(cornerClass)), inked(theme.Tint(restClass))
	checkBox(t, "the map's corner", corner, rest, figure.Box(0, 0.3, 0, 0.4), within)
}

func checkBox(t *testing.T, name string, got, whole, want figure.Rect, within float64) {
	t.Helper()
	if got == (figure.Rect{}) || whole == (figure.Rect{}) {
		t.Errorf("%s, or the frame, left no ink", name)
		return
	}
	for i, corner := range got.Corners() {
		share := figure.Point{X: (corner.X - whole.Min.X) / whole.Width(), Y: (corner.Y - whole.Min.Y) / whole.Height()}
		if miss := share.Minus(want.Corners()[i]); !(max(math.Abs(miss.X), math.Abs(miss.Y)) <= within) {
			t.Errorf("%s has a corner at %.3f of the frame, want %v", name, share, want.Corners()[i])
		}
	}
}
