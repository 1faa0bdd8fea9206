package layout

import (
	"math"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
)

// A Layout places figures on one device. It keeps scratch space, so it is for one goroutine.
type Layout struct {
	Device
	cells   CellDevice // nil unless the device is one
	metrics Metrics
	// digit is the width of a digit, and line the height of a line, in the body's size.
	digit, line float64

	marks   marks
	labels  labels
	solids  solids
	outline []Point
}

// New returns a layout for a device.
func New(device Device) *Layout {
	l := &Layout{Device: device, metrics: device.Metrics()}
	l.cells, _ = device.(CellDevice)
	l.digit = device.Width("0", Body)
	l.line = l.metrics.Lines[Body]
	l.marks.Layout = l
	l.labels.Layout = l
	return l
}

// Placed is what became of a figure. It is empty for one that is not a plot.
type Placed struct {
	// Viewports has one for each facet.
	Viewports []Viewport
	// Scale is that of the map's colours, or nil.
	Scale *contour.Scale
	// Legend is the plot's own, and whatever else its drawing needs said.
	Legend figure.Text
	// Inks are those that are drawn, and Unnamed those of them that no label in the plot has.
	Inks, Unnamed Inks
	// NameAt, if not 0, is where the x axis's name begins, on the last line of the room.
	NameAt float64
}

// Draw places a figure in a room, and has the device paint it.
func (l *Layout) Draw(f figure.Figure, room Rect) Placed {
	d := drawing{Layout: l, room: room}
	if room.Width() > 0 && room.Height() > 0 {
		f.Accept(&d)
	}
	return d.Placed
}

// A drawing is one figure being placed.
type drawing struct {
	*Layout
	Placed
	room Rect
}

// wholeCells rounds a width and a height down to whole cells, on a device that has them.
func (l *Layout) wholeCells(size Point) Point {
	if l.cells == nil {
		return size
	}
	cell := l.cells.Cell()
	return Point{X: math.Floor(size.X/cell.X) * cell.X, Y: math.Floor(size.Y/cell.Y) * cell.Y}
}

// seat is where a glyph that is put at a point has its middle.
func (l *Layout) seat(at Point) Point {
	if l.cells == nil {
		return at
	}
	return l.wholeCells(at).Plus(l.cells.Cell().Times(0.5))
}

// CutTop takes a strip off the top of a room, and returns it.
func CutTop(room *Rect, height float64) Rect {
	strip := *room
	room.Min.Y += height
	strip.Max.Y = room.Min.Y
	return strip
}

// CutBottom takes a strip off the bottom of a room, and returns it.
func CutBottom(room *Rect, height float64) Rect {
	strip := *room
	room.Max.Y -= height
	strip.Min.Y = room.Max.Y
	return strip
}

// CutLeft takes a strip off the left of a room, and returns it.
func CutLeft(room *Rect, width float64) Rect {
	strip := *room
	room.Min.X += width
	strip.Max.X = room.Min.X
	return strip
}

// CutRight takes a strip off the right of a room, and returns it.
func CutRight(room *Rect, width float64) Rect {
	strip := *room
	room.Max.X -= width
	strip.Min.X = room.Max.X
	return strip
}
