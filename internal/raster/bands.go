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
	b := &bands{Device: d, Map: m, area: r, side: side}
	if !d.painted.restore(b) {
		b.levels = b.levelsOf()
		for row := range rows {
			b.paintRow(row)
		}
		d.painted.keep(b)
	}
	return m.Scale
}

// bands paints one map.
type bands struct {
	*Device
	*contour.Map
	area   image.Rectangle
	side   int
	levels [theme.Bands - 1]level
}

func (b *bands) square(column, row int) image.Rectangle {
	corner := b.area.Min.Add(image.Pt(column, row).Mul(b.side))
	return image.Rectangle{Min: corner, Max: corner.Add(image.Pt(b.side, b.side))}.Intersect(b.area)
}

// paintRow paints a row of squares. Most lie within one band, so it first gives
// each square a single colour, and then goes over those that a level passes near.
func (b *bands) paintRow(row int) {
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
func (b *bands) paintSmooth(column, row int) {
	upper, lower := b.Row(row)[column:], b.Row(row + 1)[column:]
	r, side := b.square(column, row), float64(b.side)
	east := (upper[1] - upper[0] + lower[1] - lower[0]) / 2
	south := (lower[0] - upper[0] + lower[1] - upper[1]) / 2
	pixelsPerValue := side / math.Sqrt(east*east+south*south)
	leftStep, rightStep := (lower[0]-upper[0])/side, (lower[1]-upper[1])/side
	left, right := upper[0]+leftStep/2, upper[1]+rightStep/2
	near := b.nearestLevel(upper[0])
	offset := b.image.PixOffset(r.Min.X, r.Min.Y)
	for range r.Dy() {
		step := (right - left) / side
		v, pixels := left+step/2, b.image.Pix[offset:][:r.Dx()]
		for x := range pixels {
			if v < near.from || v > near.to {
				near = b.nearestLevel(v)
			}
			switch distance := (v - near.value) * pixelsPerValue; {
			case distance > -1 && distance < 1:
				pixels[x] = near.across[min(int((distance+1)*lineSteps*2), len(near.across)-1)]
			case v > near.value:
				pixels[x] = near.across[len(near.across)-1]
			default:
				pixels[x] = near.across[0]
			}
			v += step
		}
		left, right, offset = left+leftStep, right+rightStep, offset+b.image.Stride
	}
}

// A level is the nearest contour to the values from one to another.
type level struct {
	value, from, to float64
	// across are the colours from a pixel below its line to a pixel above.
	across [4 * lineSteps]uint8
}

func (b *bands) levelsOf() (levels [theme.Bands - 1]level) {
	for i, value := range b.Scale.Levels {
		l := &levels[i]
		l.value, l.from, l.to = value, math.Inf(-1), math.Inf(1)
		if i > 0 {
			l.from = b.Scale.Levels[i-1]/2 + value/2
			levels[i-1].to = l.from
		}
		for k := range l.across {
			distance, band := (float64(k)+0.5)/(2*lineSteps)-1, b.Scale.Band(i)
			if distance > 0 {
				band = b.Scale.Band(i + 1)
			}
			l.across[k] = b.palette.contour(band, 1-math.Abs(distance))
		}
	}
	return levels
}

func (b *bands) nearestLevel(v float64) *level {
	i := 0
	for i < len(b.levels)-1 && v > b.levels[i].to {
		i++
	}
	return &b.levels[i]
}

// paintPatchy paints a square of several classes, or one in which the field is somewhere undefined.
func (b *bands) paintPatchy(column, row int) {
	upper, lower := b.Row(row)[column:], b.Row(row + 1)[column:]
	void := math.IsNaN(upper[0]) && math.IsNaN(upper[1]) && math.IsNaN(lower[0]) && math.IsNaN(lower[1])
	if void && b.Field.Unhatched {
		return
	}
	r, side := b.square(column, row), float64(b.side)
	for y := range r.Dy() {
		pixels := b.row(r, r.Min.Y+y)
		for x := range pixels {
			v := math.NaN()
			if !void {
				v = b.Between(column, row, (float64(x)+0.5)/side, (float64(y)+0.5)/side)
				pixels[x] = uint8(b.Scale.Ink(v))
			}
			if math.IsNaN(v) && !b.Field.Unhatched && (r.Min.X+x+r.Min.Y+y)%hatchPeriod == 0 {
				pixels[x] = uint8(theme.Border)
			}
		}
	}
}
