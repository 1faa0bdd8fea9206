package export

import (
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

func (p *page) table(c draw.Canvas, t *figure.Table) {
	const gap = 10
	if len(t.Headline) > 0 {
		p.paragraph(&c, bodySize, t.Headline[0].Ink, t.Headline.String())
	}
	rows := t.Visible(int(c.Size().Y / lineHeight))
	widths := make([]vg.Length, len(t.Columns))
	for _, row := range rows {
		for i, cell := range row.Cells {
			widths[i] = max(widths[i], p.widthOf(smallSize, cell.String()))
		}
	}
	for _, row := range rows {
		at := line(&c, lineHeight)
		for i, width := range widths {
			if i < len(row.Cells) && at.X+width <= c.Max.X {
				if t.Columns[i].Right {
					p.writeRight(c, vg.Point{X: at.X + width, Y: at.Y}, smallSize, row.Cells[i]...)
				} else {
					p.write(c, at, smallSize, row.Cells[i]...)
				}
			}
			at.X += width + gap
		}
		if room := c.Max.X - at.X; room > 0 && row.Bar > 0 {
			p.fill(c, vg.Rectangle{Min: vg.Point{X: at.X, Y: at.Y - 4}, Max: vg.Point{X: at.X + room*vg.Length(min(row.Bar, 1)), Y: at.Y + 4}}, row.Ink)
		}
		strip := row.Strip
		for len(strip) > 0 && p.widthOf(smallSize, strip.String()) > c.Max.X-at.X {
			strip = strip[1+len(strip)/16:]
		}
		p.write(c, at, smallSize, strip...)
	}
}

func (p *page) matrix(c draw.Canvas, m *figure.Matrix) {
	n := len(m.Labels)
	side := min(c.Size().X, c.Size().Y) / vg.Length(n+1)
	size := min(smallSize, side/3.2)
	cell := func(row, column int) draw.Canvas {
		corner := vg.Point{X: c.Min.X + vg.Length(column+1)*side, Y: c.Max.Y - vg.Length(row+2)*side}
		return draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: corner, Max: corner.Add(vg.Point{X: side - 1, Y: side - 1})}}
	}
	centred := func(in draw.Canvas, ink theme.Role, s string) {
		p.write(in, vg.Point{X: max(in.Min.X, in.Center().X-p.widthOf(size, s)/2), Y: in.Center().Y}, size, figure.Span{Text: s, Ink: ink})
	}
	for i, label := range m.Labels {
		centred(cell(i, -1), theme.Muted, label)
		centred(cell(-1, i), theme.Muted, label)
		for j := range n {
			if v := m.At(i, j); v == 0 || math.IsNaN(v) {
				centred(cell(i, j), theme.Ghost, "0")
			} else {
				p.fill(c, cell(i, j).Rectangle, figure.SignTint(v))
				centred(cell(i, j), theme.Text, words.Digits(v, 2))
			}
		}
	}
}
