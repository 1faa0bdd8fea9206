package export

import (
	"image"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// mendedPDF cures two faults of gonum's PDF canvas.
type mendedPDF struct{ vg.Canvas }

// DrawImage turns the image over, since the canvas draws it upside down.
func (c mendedPDF) DrawImage(r vg.Rectangle, img image.Image) {
	c.Push()
	defer c.Pop()
	c.Translate(vg.Point{Y: r.Min.Y + r.Max.Y})
	c.Scale(1, -1)
	c.Canvas.DrawImage(r, img)
}

// FillString draws text as shapes, since the canvas has only Western European letters.
func (c mendedPDF) FillString(face font.Face, at vg.Point, s string) {
	var buffer sfnt.Buffer
	var path vg.Path
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	unit := face.Font.Size / vg.Length(em)
	place := func(p fixed.Point26_6) vg.Point {
		return vg.Point{X: at.X + vg.Length(p.X)*unit, Y: at.Y - vg.Length(p.Y)*unit}
	}
	var previous sfnt.GlyphIndex
	for _, r := range s {
		// A glyph that is missing or broken is drawn as the font's box, or not at all.
		glyph, _ := face.Face.GlyphIndex(&buffer, r)
		kern, _ := face.Face.Kern(&buffer, previous, glyph, em, 0)
		advance, _ := face.Face.GlyphAdvance(&buffer, glyph, em, 0)
		segments, _ := face.Face.LoadGlyph(&buffer, glyph, em, nil)
		at.X += vg.Length(kern) * unit
		var pen vg.Point
		for _, segment := range segments {
			a, b := place(segment.Args[0]), place(segment.Args[1])
			switch segment.Op {
			case sfnt.SegmentOpMoveTo:
				path.Move(a)
			case sfnt.SegmentOpLineTo:
				path.Line(a)
			default: // TrueType's curves are quadratic, and PDF's are cubic
				path.CubeTo(pen.Add(a.Sub(pen).Scale(2.0/3)), b.Add(a.Sub(b).Scale(2.0/3)), b)
				a = b
			}
			pen = a
		}
		at.X, previous = at.X+vg.Length(advance)*unit, glyph
	}
	if len(path) > 0 {
		c.Fill(path)
	}
}
