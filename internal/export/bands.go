package export

import (
	"image"
	"math"

	"gonum.org/v1/plot/vg"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/theme"
)

type mapKey struct {
	field *figure.Field
	view  figure.Rect
	size  layout.Point
}

// A bandImage is a field as an image of bands, with lines along their edges.
type bandImage struct {
	*image.RGBA
	scale *contour.Scale
	lines [][2]figure.Point
}

const (
	// The points between samples, of a field and of a slow one.
	usualSpacing, slowSpacing = 2, 9
	// mostSamples and mostImagePixels bound a map's sides.
	mostSamples, mostImagePixels = 600, 2400
	// hatchPeriod is how many pixels apart the strokes are that mark a field as undefined.
	hatchPeriod = 12
)

// Map paints the bands as an image, and their edges as lines.
func (v *vector) Map(area layout.Rect, field *figure.Field, view figure.Rect) *contour.Scale {
	key := mapKey{field, view, layout.Point{X: math.Round(area.Width()), Y: math.Round(area.Height())}}
	bands := v.maps[key]
	if bands == nil {
		bands = v.sample(key)
		v.maps[key] = bands
	}
	v.canvas.DrawImage(vg.Rectangle{
		Min: v.point(layout.Point{X: area.Min.X, Y: area.Max.Y}),
		Max: v.point(layout.Point{X: area.Max.X, Y: area.Min.Y}),
	}, bands.RGBA)
	inArea := func(share figure.Point) layout.Point {
		return area.Min.Plus(layout.Point{X: share.X * area.Width(), Y: share.Y * area.Height()})
	}
	var points []layout.Point
	for _, piece := range bands.lines {
		points = append(points, inArea(piece[0]), inArea(piece[1]), figure.Gap())
	}
	if len(points) > 0 {
		v.Line(points, layout.Pen{Ink: theme.Contour, Weight: layout.Hair})
	}
	return bands.scale
}

func (v *vector) sample(key mapKey) *bandImage {
	spacing := float64(usualSpacing)
	if key.field.Slow {
		spacing = slowSpacing
	}
	samples := func(side float64) int { return min(int(side/spacing), mostSamples) + 2 }
	pixels := func(side float64) int { return min(int(side*v.scale), mostImagePixels) + 1 }
	var grid contour.Grid
	grid.Reset(key.field, key.view, samples(key.size.X), samples(key.size.Y))
	grid.Fill(v.ctx)
	width, height := pixels(key.size.X), pixels(key.size.Y)
	bands := &bandImage{RGBA: image.NewRGBA(image.Rect(0, 0, width, height)), scale: grid.Scale()}
	for y := range height {
		for x := range width {
			value := grid.At((float64(x)+0.5)/float64(width), (float64(y)+0.5)/float64(height))
			ink := bands.scale.Ink(value)
			if math.IsNaN(value) && !key.field.Unhatched && (x+y)%hatchPeriod == 0 {
				ink = theme.Border
			}
			bands.SetRGBA(x, y, colourOf(v.theme, ink))
		}
	}
	if key.field.Classes == 0 {
		bands.lines = grid.Lines(bands.scale)
	}
	return bands
}
