package export

import (
	"image"
	"math"

	"gonum.org/v1/plot/vg"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
)

const (
	// The points between samples, of a field and of a slow one.
	usualSpacing, slowSpacing = 2, 9
	// mostSamples and mostImagePixels bound a map's sides.
	mostSamples, mostImagePixels = 600, 2400
	// hatchPeriod is how many pixels apart the strokes are that mark a field as undefined.
	hatchPeriod = 12
)

// imageSize is the pixels of an image that fills an area, with so many in a point.
func imageSize(area layout.Rect, scale float64) (width, height int) {
	return min(int(area.Width()*scale), mostImagePixels) + 1, min(int(area.Height()*scale), mostImagePixels) + 1
}

func (v *vector) drawImage(area layout.Rect, picture image.Image) {
	v.canvas.DrawImage(vg.Rectangle{
		Min: v.point(layout.Point{X: area.Min.X, Y: area.Max.Y}),
		Max: v.point(layout.Point{X: area.Max.X, Y: area.Min.Y}),
	}, picture)
}

// Map paints the bands as an image, and their edges as lines.
func (v *vector) Map(area layout.Rect, field *figure.Field, view figure.Rect) *contour.Scale {
	spacing := float64(usualSpacing)
	if field.Slow {
		spacing = slowSpacing
	}
	samples := func(side float64) int { return min(int(math.Round(side)/spacing), mostSamples) + 2 }
	m := v.Sample(contour.Request{Field: field, View: view, Columns: samples(area.Width()), Rows: samples(area.Height())})
	v.drawImage(area, v.bands(m, area))
	if field.Classes > 0 {
		return m.Scale
	}
	inArea := func(share figure.Point) layout.Point {
		return area.Min.Plus(layout.Point{X: share.X * area.Width(), Y: share.Y * area.Height()})
	}
	var points []layout.Point
	for _, piece := range m.Lines() {
		points = append(points, inArea(piece[0]), inArea(piece[1]), figure.Gap())
	}
	if len(points) > 0 {
		v.Line(points, layout.Pen{Ink: theme.Contour, Weight: layout.Hair})
	}
	return m.Scale
}

func (v *vector) bands(m *contour.Map, area layout.Rect) *image.RGBA {
	width, height := imageSize(area, v.scale)
	bands := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			value := m.At((float64(x)+0.5)/float64(width), (float64(y)+0.5)/float64(height))
			ink := m.Scale.Ink(value)
			if math.IsNaN(value) && !m.Field.Unhatched && (x+y)%hatchPeriod == 0 {
				ink = theme.Border
			}
			bands.SetRGBA(x, y, colourOf(v.theme, ink))
		}
	}
	return bands
}

// Solid paints a surface as an image.
func (v *vector) Solid(solid *relief.Solid) {
	var picture relief.Picture
	width, height := imageSize(solid.Area, v.scale)
	picture.Paint(solid, width, height, true)
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	for i, role := range picture.Pixels {
		pixels.SetRGBA(i%width, i/width, colourOf(v.theme, role))
	}
	v.drawImage(solid.Area, pixels)
}
