package export

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"io"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/scene"
)

const pointsPerInch = 72

func (p *page) drawOn(ctx context.Context, canvas vg.Canvas, cursor scene.Cursor) {
	p.draw(layout.New(&vector{contour.NewCache(ctx), canvas, p.theme, p.size().Y, p.scale}), cursor)
}

// drawScaled draws the page on a canvas that has a point for each pixel asked for.
func (p *page) drawScaled(ctx context.Context, canvas vg.Canvas, cursor scene.Cursor) {
	canvas.Scale(p.scale, p.scale)
	p.drawOn(ctx, canvas, cursor)
}

func (p *page) writePDF(ctx context.Context, w io.Writer, cursor scene.Cursor) error {
	canvas := vgpdf.New(vg.Length(p.width), vg.Length(p.height))
	p.drawScaled(ctx, mendedPDF{canvas}, cursor)
	_, err := canvas.WriteTo(w)
	return err
}

// svgMends cure two faults of gonum's: it calls its PNGs JPEGs, and names no font to fall back on.
var svgMends = strings.NewReplacer(
	"data:image/jpg;", "data:image/png;",
	"font-family:DejaVu Sans;", "font-family:DejaVu Sans,Verdana,sans-serif;",
)

func (p *page) writeSVG(ctx context.Context, w io.Writer, cursor scene.Cursor) error {
	canvas := vgsvg.New(vg.Length(p.width), vg.Length(p.height))
	p.drawScaled(ctx, canvas, cursor)
	var svg bytes.Buffer
	if _, err := canvas.WriteTo(&svg); err != nil {
		return err
	}
	_, err := svgMends.WriteString(w, svg.String())
	return err
}

// writePNG scales by resolution, since this canvas would not scale the width of a line.
func (p *page) writePNG(ctx context.Context, w io.Writer, cursor scene.Cursor) error {
	blank := image.NewRGBA(image.Rect(0, 0, p.width, p.height))
	canvas := vgimg.NewWith(vgimg.UseImage(blank), vgimg.UseDPI(int(pointsPerInch*p.scale+0.5)))
	p.drawOn(ctx, canvas, cursor)
	return png.Encode(w, canvas.Image())
}
