package draw

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

const (
	// pathBudget is how many points of a path are drawn, so that a frame costs
	// the same however long the run.
	pathBudget = 1000
	// tallPlot is the height from which ticks get a row of their own, and leave
	// the bottom border to the legend.
	tallPlot = 14
)

// Plot draws a region of a plot inside a box that is already bordered, and
// returns where: in one place, or one for each facet.
func (p *Painter) Plot(box canvas.Area, plot *figure.Plot, region figure.Rect) []Viewport {
	inner, footer := box.Inset(1, 1), box.Inset(1, 0).Row(box.H-1)
	columns, rows := plot.Grid(float64(inner.W) / float64(2*max(inner.H, 1)))
	tickRow := footer
	if box.H >= tallPlot && !plot.X.Bare {
		inner.H--
		tickRow = inner.Row(inner.H)
	}
	var viewports []Viewport
	var scale *mapPicture
	for i, facet := range plot.Copies() {
		width, height := inner.W/columns, (inner.H+1)/rows
		area := canvas.Area{X: inner.X + i%columns*width, Y: inner.Y + i/columns*height, W: width, H: height - 1}
		v, ticks := p.viewport(area, plot, region.Drawable())
		if v.W < 2 || v.H < 1 {
			break
		}
		if plot.Field != nil {
			scale = p.field(v, plot.Field)
		}
		p.marks(v, plot.All(facet), plot.Field != nil)
		p.yAxis(canvas.Area{X: area.X, Y: area.Y, W: area.W - v.W - 1, H: v.H}, v, ticks)
		if i/columns == rows-1 {
			p.xAxis(canvas.Area{X: area.X, Y: tickRow.Y, W: area.W, H: 1}, v, tickRow == footer)
		}
		p.Print(v.From(max(v.Area.X, v.Right()-p.Width(facet.Title.Text)-1)), facet.Title)
		viewports = append(viewports, v)
	}
	if box.H >= tallPlot {
		p.Tag(footer.From(p.colourScale(footer, plot.Field, scale)), plot.Legend)
	}
	return viewports
}

// viewport leaves a gutter wide enough for the ticks, which depend in turn on
// the room that is left.
func (p *Painter) viewport(inner canvas.Area, plot *figure.Plot, region figure.Rect) (v Viewport, ticks []figure.Tick) {
	gutter := 5
	if plot.Y.Bare {
		gutter = 0
	}
	for range 2 {
		v = Viewport{inner.From(inner.X + gutter), region, plot.X, plot.Y}
		if plot.Equal && v.W > 0 && v.H > 0 {
			v.View = region.Fitted(float64(v.W) / float64(2*v.H))
		}
		ticks = plot.Y.Ticks(v.View.Min.Y, v.View.Max.Y, max(3, min((v.H+1)/2, 3+v.H/4)))
		for _, tick := range ticks {
			gutter = max(gutter, min(len(tick.Label)+1, inner.W/3))
		}
	}
	return v, ticks
}

func (p *Painter) yAxis(gutter canvas.Area, v Viewport, ticks []figure.Tick) {
	labelled := v.Y.Label != "" && v.H > 6 && p.Width(v.Y.Label) <= gutter.W
	if labelled {
		p.WriteRight(gutter, theme.Text, v.Y.Label)
	}
	for _, tick := range ticks {
		if _, y := v.cell(figure.Point{X: v.View.Min.X, Y: tick.Place}); y > gutter.Y || !labelled {
			p.Clear(gutter.Row(y - gutter.Y))
			p.WriteRight(gutter.Row(y-gutter.Y), theme.Muted, tick.Label)
		}
	}
}

func (p *Painter) xAxis(row canvas.Area, v Viewport, onBorder bool) {
	pad := ""
	if onBorder {
		pad = " "
	}
	end := row.Right()
	if v.X.Label != "" && p.Width(v.X.Label) < v.W/2 {
		end = p.WriteRight(row, theme.Text, pad+v.X.Label+" ") - 1 + len(pad)
	}
	free := row.X
	for _, tick := range v.X.Ticks(v.View.Min.X, v.View.Max.X, max(3, min(v.W/6, 3+v.W/12))) {
		label := pad + tick.Label + pad
		x, _ := v.cell(figure.Point{X: tick.Place, Y: v.View.Min.Y})
		if x = max(x-len(label)/2, row.X); x >= free && x+len(label) <= end {
			free = p.Write(row.From(x), theme.Muted, label) + 1
		}
	}
}

func (p *Painter) marks(v Viewport, marks []figure.Mark, mapped bool) {
	// Without colour, only its weight tells a path from a contour.
	p.dots.reset(v, p.Theme.Projector || mapped && p.Theme.Depth == theme.NoColour && p.Theme.Tier == theme.Braille)
	for _, mark := range marks {
		switch m := mark.(type) {
		case figure.Path:
			p.dots.path(m)
		case figure.Series:
			p.dots.series(m)
		case figure.Curve:
			if m.Shaded && p.Theme.Banded() {
				p.shade(v, m)
			}
			p.dots.path(m.Trace(v.X, v.View, 2*v.W))
		case figure.Rule:
			p.dots.dip(m.Ink, m.Stroke)
			p.dots.segment(m.Path(v.X, v.Y, v.View))
		}
	}
	p.dots.flush(p.Canvas)
	for _, mark := range marks {
		if dot, ok := mark.(figure.Dot); ok {
			p.marker(v, dot)
		}
	}
}

// shade tints the cells between a curve and 0.
func (p *Painter) shade(v Viewport, curve figure.Curve) {
	for x := v.Area.X; x < v.Right(); x++ {
		height := curve.F(v.Value(x, v.Area.Y).X)
		for y := v.Area.Y; y < v.Bottom(); y++ {
			if level := v.Value(x, y).Y; level >= min(height, 0) && level <= max(height, 0) {
				p.Cells(canvas.Area{X: x, Y: y, W: 1})[0].Paper = theme.Shade
			}
		}
	}
}

func (p *Painter) marker(v Viewport, dot figure.Dot) {
	place, shape, visible := dot.In(v.View, v.place(dot.At))
	if !visible {
		return
	}
	x, y := v.cell(place)
	width := p.Width(dot.Label)
	labelX := x - width/2
	if shape != 0 {
		p.Put(x, y, shape, dot.Ink)
		if labelX = x + 2; labelX+width > v.Right() {
			labelX = x - 1 - width
		}
	}
	labelX = max(v.Area.X, min(labelX, v.Right()-width))
	p.Print(canvas.Area{X: labelX, Y: y, W: v.Right() - labelX, H: 1}, figure.Span{Text: dot.Label, Ink: dot.Ink, Bold: true})
}
