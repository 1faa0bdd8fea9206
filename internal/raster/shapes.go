package raster

import (
	"image"
	"image/draw"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
)

// Fill paints a box with sharp edges, and any other outline with smooth ones.
func (d *Device) Fill(outline []layout.Point, ink theme.Role) {
	var bounds figure.Bounds
	bounds.Add(outline...)
	if isBox(outline) {
		r := d.pixelsOf(bounds.Rect())
		for y := r.Min.Y; y < r.Max.Y; y++ {
			fill(d.row(r, y), uint8(ink))
		}
		return
	}
	r := d.pixelsOf(bounds.Rect().Inset(-1/d.scale, -1/d.scale))
	for top := r.Min.Y; top < r.Max.Y && !r.Empty(); top += stripRows {
		d.touchInside(outline, image.Rect(r.Min.X, top, r.Max.X, min(top+stripRows, r.Max.Y)))
		d.ink(ink)
	}
}

// stripRows is how many rows are filled at a time, which bounds the memory for a large outline.
const stripRows = 64

// touchInside touches the pixels of a rectangle that lie inside an outline.
func (d *Device) touchInside(outline []layout.Point, r image.Rectangle) {
	d.filler.Reset(r.Dx(), r.Dy())
	d.filler.DrawOp = draw.Src
	inMask := func(p layout.Point) (x, y float32) {
		return float32(p.X*d.scale - float64(r.Min.X)), float32(p.Y*d.scale - float64(r.Min.Y))
	}
	for ring := range layout.Pieces(outline) {
		d.filler.MoveTo(inMask(ring[0]))
		for _, p := range ring[1:] {
			d.filler.LineTo(inMask(p))
		}
		d.filler.ClosePath()
	}
	size := r.Dx() * r.Dy()
	d.mask = image.Alpha{Pix: slices.Grow(d.mask.Pix[:0], size)[:size], Stride: r.Dx(), Rect: r.Sub(r.Min)}
	d.filler.Draw(&d.mask, d.mask.Rect, image.Opaque, image.Point{})
	d.touchMask(&d.mask, r.Min)
}

func isBox(o []layout.Point) bool {
	return len(o) == 4 && o[0].Y == o[1].Y && o[1].X == o[2].X && o[2].Y == o[3].Y && o[3].X == o[0].X
}

// Line covers each pixel by its distance from the line, which makes joins and ends round.
func (d *Device) Line(points []layout.Point, pen layout.Pen) {
	width := max(pen.Points(d.look)*d.scale, 1)
	for piece := range layout.Pieces(points) {
		travelled := 0.0
		for i := 1; i < len(piece); i++ {
			from, to := piece[i-1].Times(d.scale), piece[i].Times(d.scale)
			if pen.Weight == layout.Hair { // axes run through the middles of pixels, to be sharp
				from, to = middle(from), middle(to)
			}
			if pen.Dashed {
				travelled = d.dashes(from, to, width, travelled)
			} else {
				d.segment(from, to, width)
			}
		}
	}
	d.ink(pen.Ink)
}

func middle(p layout.Point) layout.Point {
	return layout.Point{X: math.Floor(p.X) + 0.5, Y: math.Floor(p.Y) + 0.5}
}

// dashes draws the dashes along a segment, of a line that has come so far, and returns how far it has come then.
func (d *Device) dashes(from, to layout.Point, width, travelled float64) float64 {
	dash, period := layout.Dash*d.scale-width, (layout.Dash+layout.DashGap)*d.scale
	length := to.Minus(from).Length()
	for start := -math.Mod(travelled, period); start < length; start += period {
		if start+dash > 0 && length > 0 {
			d.segment(from.Towards(to, max(start, 0)/length), from.Towards(to, min(start+dash, length)/length), width)
		}
	}
	return travelled + length
}

// segment touches the pixels near a segment, a row at a time.
func (d *Device) segment(from, to layout.Point, width float64) {
	if from.Y > to.Y {
		from, to = to, from
	}
	reach, way := width/2+0.5, to.Minus(from)
	squared := max(way.X*way.X+way.Y*way.Y, 1e-12)
	// In a row, the pixels within reach lie this far either side of where the segment crosses it.
	spread := reach * math.Sqrt(squared) / max(way.Y, 1e-9)
	leftmost, rightmost := min(from.X, to.X)-reach, max(from.X, to.X)+reach
	bounds := d.image.Rect
	for y := max(int(from.Y-reach+0.5), bounds.Min.Y); y < min(int(to.Y+reach+0.5), bounds.Max.Y); y++ {
		dy := float64(y) + 0.5 - from.Y
		left, right := leftmost, rightmost
		if way.Y > reach {
			crossing := from.X + way.X*dy/way.Y
			left, right = max(left, crossing-spread), min(right, crossing+spread)
		}
		offset := d.image.PixOffset(0, y)
		for x := max(int(left+0.5), bounds.Min.X); x < min(int(right+0.5), bounds.Max.X); x++ {
			dx := float64(x) + 0.5 - from.X
			share := (dx*way.X + dy*way.Y) / squared
			if share < 0 {
				share = 0
			} else if share > 1 {
				share = 1
			}
			missX, missY := dx-share*way.X, dy-share*way.Y
			if cover := reach - math.Sqrt(missX*missX+missY*missY); cover >= 1 {
				d.touch(offset+x, 0xff)
			} else if cover > 0 {
				d.touch(offset+x, uint8(0xff*cover))
			}
		}
	}
}
