package export

import (
	"image/color"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/raster"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

var pageMetrics = layout.PointMetrics(true)

// vector is the device that paints on one of gonum's canvases, in points.
type vector struct {
	contour.Source
	canvas vg.Canvas
	theme  *theme.Theme
	// height is the page's, since the canvas has its origin at the bottom.
	height float64
	// scale is the pixels in a point.
	scale float64
}

// colourOf is a role's colour. Light paper is pure white, to match a page.
func colourOf(t *theme.Theme, role theme.Role) color.RGBA {
	if role == theme.Paper && t.Light {
		return color.RGBA{0xff, 0xff, 0xff, 0xff}
	}
	return t.RGB(role)
}

func (v *vector) point(p layout.Point) vg.Point {
	return vg.Point{X: vg.Length(p.X), Y: vg.Length(v.height - p.Y)}
}

func (v *vector) path(points []layout.Point, closed bool) (path vg.Path) {
	for piece := range layout.Pieces(points) {
		path.Move(v.point(piece[0]))
		for _, p := range piece[1:] {
			path.Line(v.point(p))
		}
		if closed {
			path.Close()
		}
	}
	return path
}

func (v *vector) Metrics() layout.Metrics { return pageMetrics }

func faceOf(size layout.Size) font.Face {
	return font.Face{Font: font.Font{Typeface: "DejaVu", Size: vg.Length(size.Points())}, Face: raster.Typeface()}
}

func (v *vector) Width(text string, size layout.Size) float64 {
	face := faceOf(size)
	return float64(face.Width(words.Clean(text)))
}

func (v *vector) Fill(outline []layout.Point, ink theme.Role) {
	v.canvas.SetColor(colourOf(v.theme, ink))
	v.canvas.Fill(v.path(outline, true))
}

func (v *vector) Line(points []layout.Point, pen layout.Pen) {
	v.canvas.SetColor(colourOf(v.theme, pen.Ink))
	v.canvas.SetLineWidth(vg.Length(pen.Points(v.theme.Look)))
	if pen.Dashed {
		v.canvas.SetLineDash([]vg.Length{layout.Dash, layout.DashGap}, 0)
	} else {
		v.canvas.SetLineDash(nil, 0)
	}
	v.canvas.Stroke(v.path(points, false))
}

func (v *vector) Text(label layout.Label) {
	text, face := words.Clean(label.Text), faceOf(label.Size)
	trimmed := strings.TrimLeft(text, " ") // SVG would drop the leading spaces
	if trimmed == "" {
		return
	}
	start := vg.Point{X: face.Width(text) - face.Width(trimmed), Y: -layout.Midline * face.Font.Size}
	v.canvas.SetColor(colourOf(v.theme, label.Ink))
	if label.Angle == 0 {
		v.canvas.FillString(face, v.point(label.At).Add(start), trimmed)
		return
	}
	v.canvas.Push()
	defer v.canvas.Pop()
	v.canvas.Translate(v.point(label.At))
	v.canvas.Rotate(label.Angle)
	v.canvas.FillString(face, start, trimmed)
}
