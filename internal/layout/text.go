package layout

import (
	"sort"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
)

// tolerance forgives rounding, where text is given exactly the room that it asked for.
const tolerance = 1e-6

// Write sets spans along the middle of a row, from its left, and returns where
// they end. What does not fit is cut, with an ellipsis.
func (l *Layout) Write(row Rect, size Size, spans ...figure.Span) float64 {
	at := Point{X: row.Min.X, Y: row.Centre().Y}
	for _, span := range spans {
		width := l.Width(span.Text, size)
		cut := at.X+width > row.Max.X+tolerance
		if cut {
			span.Text = l.shortened(span.Text, size, row.Max.X-at.X)
			width = l.Width(span.Text, size)
		}
		if span.Text != "" {
			l.Text(Label{Span: span, At: at, Size: size})
		}
		at.X += width
		if cut {
			break
		}
	}
	return at.X
}

// WriteRight is Write against the right end. It returns where the spans begin.
func (l *Layout) WriteRight(row Rect, size Size, spans ...figure.Span) float64 {
	row.Min.X = max(row.Min.X, row.Max.X-l.spansWidth(spans, size))
	l.Write(row, size, spans...)
	return row.Min.X
}

// writeCentred is Write in the middle.
func (l *Layout) writeCentred(row Rect, size Size, span figure.Span) {
	spare := max(row.Width()-l.Width(span.Text, size), 0)
	row.Min.X += l.wholeCells(Point{X: spare / 2}).X
	l.Write(row, size, span)
}

func (l *Layout) spansWidth(spans []figure.Span, size Size) (width float64) {
	for _, span := range spans {
		width += l.Width(span.Text, size)
	}
	return width
}

// shortened is as much of a text as fits a width with an ellipsis.
func (l *Layout) shortened(text string, size Size, width float64) string {
	cut := func(cells int) string { return words.Fit(text, cells) + "…" }
	tooMany := sort.Search(words.Width(text), func(cells int) bool { return l.Width(cut(cells), size) > width+tolerance })
	if tooMany == 0 {
		return ""
	}
	return cut(tooMany - 1)
}

// wrapped breaks text into lines of at most a width, between words.
func (l *Layout) wrapped(text string, size Size, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		last := len(lines) - 1
		if last >= 0 && l.Width(lines[last]+" "+word, size) <= width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// Paragraph wraps text off the top of a room, for as long as there is room.
func (l *Layout) Paragraph(room *Rect, size Size, span figure.Span) {
	height := l.metrics.Lines[size]
	for _, span.Text = range l.wrapped(span.Text, size, room.Width()) {
		if room.Height()+tolerance < height {
			return
		}
		l.Write(CutTop(room, height), size, span)
	}
}

// number sets a number as well as the device can: outside cells, with a true
// minus sign, and 1e-8 as a power of ten.
func (l *Layout) number(text string) string {
	if l.cells != nil {
		return text
	}
	mantissa, exponent, found := strings.Cut(text, "e")
	mantissa = strings.Replace(mantissa, "-", "−", 1)
	if !found {
		return mantissa
	}
	return strings.TrimPrefix(mantissa+"×10"+superscripts.Replace(exponent), "1×")
}

var superscripts = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹", "-", "⁻",
)
