package export

import (
	"context"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// A page is laid out at about this size in points, and scaled to the size asked for.
const (
	pageWidth, pageHeight = 900, 506
	margin                = 12
	columnWidth           = 250

	titleSize, bodySize, smallSize = 15, 10, 8.5
	lineHeight                     = 14
)

// A page is one picture of a result.
type page struct {
	ctx     context.Context
	state   scene.State
	outlook scene.Outlook
	result  *scene.Result
	theme   *theme.Theme

	width, height int
	scale         float64
	maps          map[mapKey]*contourMap
	// frames, in an animation, hold each panel's axes still.
	frames []namedFrame
}

type namedFrame struct {
	panel string
	figure.Rect
}

func newPage(ctx context.Context, r *Request, result *scene.Result, width, height int) *page {
	look := r.Look
	look.Depth, look.Tier = theme.TrueColour, theme.Braille
	scale := math.Min(float64(width)/pageWidth, float64(height)/pageHeight)
	if r.Outlook.Panel != "" || look.Projector { // with less to show, it can be larger
		scale *= 1.25
	}
	return &page{
		ctx: ctx, state: r.State, outlook: r.Outlook, result: result, theme: theme.New(look),
		width: width, height: height, scale: math.Floor(72*scale) / 72, maps: map[mapKey]*contourMap{},
	}
}

// colour is a role's. Light paper is pure white, to match a page.
func (p *page) colour(role theme.Role) color.RGBA {
	if role == theme.Paper && p.theme.Light {
		return color.RGBA{0xff, 0xff, 0xff, 0xff}
	}
	return p.theme.RGB(role)
}

func (p *page) style(ink theme.Role, size vg.Length) text.Style {
	return text.Style{Color: p.colour(ink), Font: font.From(typeface, size), Handler: setter(), YAlign: text.YCenter}
}

// write sets spans from a point rightwards, centred on its height, and returns where they end.
func (p *page) write(c draw.Canvas, at vg.Point, size vg.Length, spans ...figure.Span) vg.Length {
	for _, span := range spans {
		style, s := p.style(span.Ink, size), words.Clean(span.Text)
		for runes := []rune(s); len(runes) > 1 && at.X+style.Width(s) > c.Max.X+1; s = string(runes) + "…" {
			runes = runes[:min(len(runes)-1, 300)]
		}
		if trimmed := strings.TrimLeft(s, " "); trimmed != "" && at.X < c.Max.X { // SVG would drop the leading spaces
			c.FillText(style, vg.Point{X: at.X + style.Width(s) - style.Width(trimmed), Y: at.Y}, trimmed)
		}
		at.X += style.Width(s)
	}
	return at.X
}

func (p *page) widthOf(size vg.Length, s string) vg.Length {
	return p.style(theme.Text, size).Width(words.Clean(s))
}

func (p *page) writeRight(c draw.Canvas, at vg.Point, size vg.Length, spans ...figure.Span) {
	p.write(c, vg.Point{X: at.X - p.widthOf(size, figure.Text(spans).String()), Y: at.Y}, size, spans...)
}

// line takes one line off the top of a canvas, and returns where it begins.
func line(c *draw.Canvas, height vg.Length) vg.Point {
	c.Max.Y -= height
	return vg.Point{X: c.Min.X, Y: c.Max.Y + height/2}
}

// paragraph wraps text off the top of a canvas, for as long as there is room.
func (p *page) paragraph(c *draw.Canvas, size vg.Length, ink theme.Role, s string) {
	for rest := strings.Fields(s); len(rest) > 0 && c.Size().Y > size; {
		n := 1
		for n < len(rest) && p.widthOf(size, strings.Join(rest[:n+1], " ")) <= c.Size().X {
			n++
		}
		p.write(*c, line(c, 1.35*size), size, figure.Span{Text: strings.Join(rest[:n], " "), Ink: ink})
		rest = rest[n:]
	}
}

func (p *page) fill(c draw.Canvas, r vg.Rectangle, role theme.Role) {
	c.SetColor(p.colour(role))
	c.Fill(r.Path())
}

// panels are the main picture, its partner if it has one, and the charts under them.
func (p *page) panels() (upper, lower []scene.Panel) {
	all := p.result.Panels()
	if i, found := scene.Place(all, p.outlook.Panel); found {
		return all[i : i+1], nil
	}
	if p.outlook.Panel != "" {
		return nil, nil
	}
	upper = []scene.Panel{p.result.Views[p.outlook.MainView(p.state, p.result)]}
	if lower = p.result.Beside(upper[0]); len(lower) > 0 && lower[0].Partner {
		upper, lower = append(upper, lower[0]), lower[1:]
	}
	if p.theme.Projector {
		return upper, nil
	}
	return upper, lower[:min(len(lower), 3)]
}

func (p *page) draw(c draw.Canvas, cursor scene.Cursor) {
	p.fill(c, c.Rectangle, theme.Paper)
	c = draw.Crop(c, margin, -margin, margin/2, -margin/2)
	at := line(&c, 24)
	at.X = p.write(c, at, titleSize, figure.Span{Text: p.state.Scene.Title})
	p.write(c, at, bodySize, figure.Span{Text: "    " + p.result.Subject, Ink: theme.Muted})
	upper, lower := p.panels()
	if len(lower) > 0 {
		row := c
		row.Max.Y = c.Min.Y + c.Size().Y*0.3
		c.Min.Y = row.Max.Y + margin/2
		p.row(row, lower, cursor, false)
	}
	if len(upper) > 0 {
		p.row(draw.Crop(c, 0, -columnWidth-margin, 0, 0), upper, cursor, true)
		c.Min.X = c.Max.X - columnWidth
	}
	p.column(c, cursor)
}

// row draws panels side by side. The first of the upper row follows the outlook's window.
func (p *page) row(c draw.Canvas, panels []scene.Panel, cursor scene.Cursor, upper bool) {
	tiles := draw.Tiles{Cols: len(panels), Rows: 1, PadX: 1.5 * margin}
	for i, panel := range panels {
		tile := tiles.At(c, i, 0)
		heading := tile
		at := line(&tile, 18)
		at.X = p.write(tile, at, bodySize, figure.Span{Text: panel.Title})
		switch f := panel.Draw(cursor).(type) {
		case *figure.Plot:
			if p.widthOf(smallSize, f.Legend.String()) < heading.Max.X-at.X-margin {
				p.writeRight(heading, vg.Point{X: heading.Max.X, Y: at.Y}, smallSize, f.Legend...)
			}
			if k := slices.IndexFunc(p.frames, func(f namedFrame) bool { return f.panel == panel.Name }); k >= 0 {
				f.Frame = p.frames[k].Rect
			}
			if upper && i == 0 && p.outlook.Window != (figure.Rect{}) {
				f.Frame = p.outlook.Window
			}
			p.plot(tile, f)
		case *figure.Table:
			p.table(tile, f)
		case *figure.Matrix:
			p.matrix(tile, f)
		}
	}
}
