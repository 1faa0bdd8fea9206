package layout

import (
	"math"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// The least widths, in digits, for a colour scale, and for one with levels between its ends.
const leastScale, leastFullScale = 30, 90

// Key explains a plot along a row: its colour scale at the left, if it has one,
// and at the right as much of its legend as fits.
func (l *Layout) Key(row Rect, plot Placed) {
	scale, legend := plot.Scale, plot.Legend
	spare := row.Width() - l.spansWidth(legend, Small) // the legend matters more
	if scale != nil && scale.Field.Classes == 0 && spare >= leastScale*l.digit {
		row.Min.X = l.colourScale(row, scale) + l.digit
	}
	for len(legend) > 0 && l.spansWidth(legend, Small) > row.Width() {
		legend = legend[:len(legend)-1]
	}
	l.WriteRight(row, Small, legend...)
}

// colourScale draws the bands between the extremes in view, and returns where it ends.
func (l *Layout) colourScale(row Rect, scale *contour.Scale) float64 {
	bandsInGroup := theme.Bands
	if l.metrics.Spacious && row.Width() >= leastFullScale*l.digit {
		bandsInGroup = theme.Bands / 4
	}
	digits := distinguishingDigits(scale.Least, scale.Greatest)
	write := func(v float64) {
		text := " " + l.number(words.Digits(v, digits)) + " "
		row.Min.X = l.Write(row, Small, figure.Span{Text: text, Ink: theme.Muted})
	}
	row.Min.X = l.Write(row, Small, figure.Span{Text: scale.Field.Label})
	write(scale.Least)
	margin := l.wholeCells(Point{Y: row.Height() / 5}).Y
	for band := range theme.Bands {
		if band > 0 && band%bandsInGroup == 0 {
			write(scale.Levels[band-1])
		}
		if row.Width() >= l.digit {
			l.Box(CutLeft(&row, l.digit).Inset(0, margin), scale.Band(band))
		}
	}
	write(scale.Greatest)
	return row.Min.X
}

// distinguishingDigits is how many significant digits, from 2 to 6, tell two numbers apart.
func distinguishingDigits(a, b float64) int {
	digits := 2
	for digits < 6 && math.Abs(b-a) < math.Abs(b)*math.Pow10(1-digits) {
		digits++
	}
	return digits
}
