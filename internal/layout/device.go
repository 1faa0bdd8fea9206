// Package layout places figures: it works out axes, ticks, facets, clipped
// strokes and labels, once, for any device. A device only paints what it is given.
//
// Places on a device are in the device's own unit, which is as long across as it
// is down, and y grows downwards.
package layout

import (
	"iter"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
)

type (
	// A Point is a place on a device.
	Point = figure.Point
	// A Rect is a region of a device. Its Min is the top left.
	Rect = figure.Rect
)

// A Device measures text and paints. It must not keep the slices that it is given.
type Device interface {
	Metrics() Metrics
	// Width is the room that text takes.
	Width(text string, size Size) float64
	contour.Source
	// Map paints a view of a field over an area. It returns the scale of its
	// colours, or nil if there is none to show.
	Map(area Rect, field *figure.Field, view figure.Rect) *contour.Scale
	// Solid paints a surface in its area. One that has not changed has the same address.
	Solid(solid *relief.Solid)
	// Fill paints the inside of an outline. A gap begins another ring, and a
	// ring that runs the other way round is a hole.
	Fill(outline []Point, ink theme.Role)
	// Line paints a line through points, broken at each gap.
	Line(points []Point, pen Pen)
	Text(label Label)
}

// A CellDevice is made of character cells. It has glyphs for what other devices
// are given as outlines and lines.
type CellDevice interface {
	Device
	// Cell is the width and height of a cell.
	Cell() Point
	Marker(at Point, shape rune, ink theme.Role)
	// Bar fills a share of a row, from its left.
	Bar(row Rect, share float64, ink theme.Role)
	// Sparkline paints a height from 0 to 1 in each cell of a row, from its left.
	Sparkline(row Rect, heights []float64, ink theme.Role)
}

// Metrics are the sizes of things on a device.
type Metrics struct {
	// Lines is the height of a line of text, for each size.
	Lines [Sizes]float64
	// Grain is the least distance that shows.
	Grain float64
	// Marker is a marker's radius.
	Marker float64
	// PathBudget is how many points of a path are drawn, so that a picture costs
	// the same however long the run.
	PathBudget int
	// Spacious gives the axes' names rows of their own, as on a printed page.
	Spacious bool
	// Unshaded says that there are too few colours to show light and shade.
	Unshaded bool
}

// A Size is a size of text.
type Size uint8

// The sizes, and their number.
const (
	Body Size = iota
	Small
	Title
	Sizes
)

// A Label is text in its place.
type Label struct {
	figure.Span
	// At is where it begins, halfway up its line.
	At   Point
	Size Size
	// Angle is how far it is turned anticlockwise about At, in radians. In cells it is 0.
	Angle float64
	// Over says that it lies over a plot, and may need setting off from what is behind.
	Over bool
}

// A Pen is how a line is painted.
type Pen struct {
	Ink    theme.Role
	Weight Weight
	Dashed bool
}

// A Weight is how thick a line is.
type Weight uint8

// The weights, and their number.
const (
	// Hair is for axes and contours.
	Hair Weight = iota
	// Fine is for what belongs to the problem.
	Fine
	// Firm is for what a run did.
	Firm
	Heavy
	Weights
)

// Pieces yields the stretches between the gaps of a line, or the rings of an outline.
func Pieces(points []Point) iter.Seq[[]Point] {
	return func(yield func([]Point) bool) {
		first := 0
		for i := range len(points) + 1 {
			if i < len(points) && points[i].Finite() {
				continue
			}
			if i > first && !yield(points[first:i]) {
				return
			}
			first = i + 1
		}
	}
}
