package raster

import (
	"image"
	"math"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
)

const (
	// The points between samples, of a field and of a slow one.
	usualSpacing, slowSpacing = 4, 9
	// hatchPeriod is how many pixels apart the strokes are that mark a field as undefined.
	hatchPeriod = 12
)

// Map paints bands, with a smooth line between each two.
func (d *Device) Map(area layout.Rect, field *figure.Field, view figure.Rect) *contour.Scale {
	r := d.pixelsOf(area)
	if r.Empty() {
		return nil
	}
	spacing := usualSpacing * d.scale
	if field.Slow {
		spacing = slowSpacing * d.scale
	}
	// Each square of so many pixels has a sample at each corner. The last may overhang.
	side := max(int(spacing), 2)
	columns, rows := (r.Dx()+side-1)/side, (r.Dy()+side-1)/side
	topLeft := figure.Point{X: view.Min.X, Y: view.Max.Y}
	covered := view.Scaled(topLeft, float64(columns*side)/float64(r.Dx()), float64(rows*side)/float64(r.Dy()))
	m := d.Sample(contour.Request{Field: field, View: covered, Columns: columns + 1, Rows: rows + 1})
	if m == nil {
		return nil
	}
	b := bands{d, m, r, side}
	for row := range rows {
		b.paintRow(row)
	}
	return m.Scale
}

// bands paints one map.
type bands struct {
	*Device
	*contour.Map
	area image.Rectangle
	side int
}

func (b bands) square(column, row int) image.Rectangle {
	corner := b.area.Min.Add(image.Pt(column, row).Mul(b.side))
	return image.Rectangle{Min: corner, Max: corner.Add(image.Pt(b.side, b.side))}.Intersect(b.area)
}

// paintRow paints a row of squares. Most lie within one band, so it first gives
// each square a single colour, and then goes over those that a level passes near.
func (b bands) paintRow(row int) {
	upper, lower := b.Row(row), b.Row(row+1)
	top := b.square(0, row).Min.Y
	line := b.row(b.area, top)
	var buffer [256]int
	crossed := buffer[:0]
	var ink theme.Role
	var low, high float64 // the ends of the last square's band
	for column := range b.Columns - 1 {
		v := upper[column]
		if !(v > low && v <= high) {
			ink = b.Scale.Ink(v)
			low, high = b.Scale.BandAround(v)
		}
		for x := column * b.side; x < min((column+1)*b.side, len(line)); x++ {
			line[x] = uint8(ink)
		}
		// A line is a pixel wide either side, which is at most this much of the value.
		east, south, far := upper[column+1]-v, lower[column]-v, lower[column+1]-v
		spread := math.Abs(east) + math.Abs(south) + math.Abs(far-east-south)
		margin := spread / float64(b.side)
		middle := v + (east+south+far)/4
		plain := middle-spread/2-margin > low && middle+spread/2+margin <= high
		if !plain && (b.Field.Classes == 0 || spread != 0) {
			crossed = append(crossed, column)
		}
	}
	for y := top + 1; y < b.square(0, row).Max.Y; y++ {
		copy(b.row(b.area, y), line)
	}
	for _, column := range crossed {
		if sum := upper[column] + upper[column+1] + lower[column] + lower[column+1]; b.Field.Classes == 0 && sum-sum == 0 {
			b.paintSmooth(column, row)
		} else {
			b.paintPatchy(column, row)
		}
	}
}

// paintSmooth paints a square in which the field is finite.
func (b bands) paintSmooth(column, row int) {
	upper, lower := b.Row(row)[column:], b.Row(row + 1)[column:]
	r, side, levels := b.square(column, row), float64(b.side), &b.Scale.Levels
	east := (upper[1] - upper[0] + lower[1] - lower[0]) / 2
	south := (lower[0] - upper[0] + lower[1] - upper[1]) / 2
	pixelsPerValue := side / math.Sqrt(east*east+south*south)
	above := b.Scale.Above(upper[0])
	for y := range r.Dy() {
		down := (float64(y) + 0.5) / side
		left, right := upper[0]+down*(lower[0]-upper[0]), upper[1]+down*(lower[1]-upper[1])
		step := (right - left) / side
		pixels := b.row(r, r.Min.Y+y)
		for x := range pixels {
			v := left + (float64(x)+0.5)*step
			for above > 0 && v <= levels[above-1] {
				above--
			}
			for above < len(levels) && v > levels[above] {
				above++
			}
			gap := math.MaxFloat64
			if above > 0 {
				gap = v - levels[above-1]
			}
			if above < len(levels) && levels[above]-v < gap {
				gap = levels[above] - v
			}
			pixels[x] = uint8(b.Scale.Band(above))
			if distance := gap * pixelsPerValue; distance < 1 {
				pixels[x] = b.palette.contour(b.Scale.Band(above), 1-distance)
			}
		}
	}
}

// paintPatchy paints a square of several classes, or one in which the field is somewhere undefined.
func (b bands) paintPatchy(column, row int) {
	r, side := b.square(column, row), float64(b.side)
	for y := range r.Dy() {
		pixels := b.row(r, r.Min.Y+y)
		for x := range pixels {
			v := b.Between(column, row, (float64(x)+0.5)/side, (float64(y)+0.5)/side)
			pixels[x] = uint8(b.Scale.Ink(v))
			if math.IsNaN(v) && !b.Field.Unhatched && (r.Min.X+x+r.Min.Y+y)%hatchPeriod == 0 {
				pixels[x] = uint8(theme.Border)
			}
		}
	}
}
