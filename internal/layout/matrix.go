package layout

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// The sizes of a matrix's entry: in digits across, and in lines down.
const (
	narrowestEntry, widestEntry = 2, 9
	tallestEntry                = 3
	// numberedEntry is the width from which an entry shows its number, and not only its sign.
	numberedEntry = 6
)

// Matrix draws a grid of numbers, or of signs where numbers do not fit.
func (d *drawing) Matrix(m *figure.Matrix) {
	body := d.room
	gutter := 0.0
	for _, label := range m.Labels {
		gutter = max(gutter, min(d.Width(label, Small), body.Width()/4)+d.digit)
	}
	names := CutLeft(&body, d.wholeCells(Point{X: gutter}).X)
	heads := CutTop(&body, d.line)
	n := float64(len(m.Labels))
	size := d.wholeCells(Point{
		X: min(max(body.Width()/n, narrowestEntry*d.digit), widestEntry*d.digit),
		Y: min(max(body.Height()/n, d.line), tallestEntry*d.line),
	})
	columns := min(len(m.Labels), int(body.Width()/size.X+tolerance))
	rows := min(len(m.Labels), int(body.Height()/size.Y+tolerance))
	name := func(i int) figure.Span {
		if i == m.Lit {
			return figure.Span{Text: m.Labels[i], Ink: theme.Accent}
		}
		return figure.Span{Text: m.Labels[i], Ink: theme.Muted}
	}
	for column := range columns {
		d.WriteRight(d.entryText(CutLeft(&heads, size.X)), Small, name(column))
	}
	for row := range rows {
		line := CutTop(&body, size.Y)
		d.Write(figure.Box(names.Min.X, names.Max.X-d.digit, line.Min.Y, line.Max.Y), Small, name(row))
		for column := range columns {
			d.entry(CutLeft(&line, size.X), m.At(row, column))
		}
	}
}

// entryText is the part of an entry that its text may take.
func (l *Layout) entryText(entry Rect) Rect {
	if entry.Width() > narrowestEntry*l.digit {
		entry.Max.X -= l.digit
	}
	return entry
}

func (l *Layout) entry(box Rect, v float64) {
	if v == 0 || math.IsNaN(v) {
		l.WriteRight(l.entryText(box), Small, figure.Span{Text: "∙", Ink: theme.Ghost})
		return
	}
	text, tint := "+", theme.Tint(0)
	if v < 0 {
		text, tint = "−", theme.Tint(1)
	}
	number := l.number(words.Digits(v, 2))
	if box.Width() >= numberedEntry*l.digit && l.Width(number, Small) <= l.entryText(box).Width() {
		text = number
	}
	seam := l.wholeCells(Point{X: l.digit / 12}).X
	l.Box(box.Inset(seam, seam), tint)
	l.WriteRight(l.entryText(box), Small, figure.Span{Text: text})
}
