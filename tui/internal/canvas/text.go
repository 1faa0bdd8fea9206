package canvas

import (
	"strings"

	"github.com/charmbracelet/lipgloss"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// Width is how many cells text takes on this canvas.
func (c *Canvas) Width(text string) int { return words.Width(c.Theme.Spell(text)) }

// Write draws text along an area's first row, with an ellipsis if it is cut,
// and returns the column after it. Cells keep their backgrounds.
func (c *Canvas) Write(a Area, ink theme.Role, text string) int {
	return c.Print(a, figure.Span{Text: text, Ink: ink})
}

// WriteRight is Write against the right edge. It returns the text's first column.
func (c *Canvas) WriteRight(a Area, ink theme.Role, text string) int {
	x := max(a.X, a.Right()-c.Width(text))
	c.Write(a.From(x), ink, text)
	return x
}

// Print is Write for spans. Whatever a terminal would act on is drawn as a
// question mark, so no text can carry an escape sequence.
func (c *Canvas) Print(a Area, spans ...figure.Span) int {
	row := c.Cells(a)
	last, x := 0, 0 // where the last letter begins, and where it ends
	for _, span := range spans {
		for letter, width := range words.Letters(c.Theme.Spell(span.Text)) {
			if x+width > len(row) {
				c.markCut(row[last:x])
				return a.X + x
			}
			if len(letter) == 1 && letter[0] >= ' ' && letter[0] <= '~' { // most text
				row[x].Rune = rune(letter[0])
			} else {
				c.setLetter(row[x:x+width], letter)
			}
			for last = x; x < last+width; x++ {
				row[x].Ink, row[x].Bold = span.Ink, span.Bold
			}
		}
	}
	return a.X + x
}

// markCut puts an ellipsis in place of a letter.
func (c *Canvas) markCut(letter []Cell) {
	mark := c.ellipsis()
	for x := range letter {
		letter[x].Rune = mark
		mark = ' '
	}
}

// ellipsis is the mark that ends cut text.
func (c *Canvas) ellipsis() rune {
	if c.Theme.Tier == theme.ASCII {
		return '~'
	}
	return '…'
}

// Wrap breaks text into lines of at most a width, between words where it can.
func (c *Canvas) Wrap(text string, width int) []string {
	text = c.Theme.Spell(text)
	if c.Width(text) <= width {
		return []string{text}
	}
	var lines []string
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && c.Width(line)+1+c.Width(word) > width {
			lines, line = append(lines, line), ""
		}
		if line != "" {
			line += " "
		}
		line += word
		if c.Width(line) > width {
			pieces := breakWord(line, width)
			lines, line = append(lines, pieces[:len(pieces)-1]...), pieces[len(pieces)-1]
		}
	}
	return append(lines, line)
}

// breakWord cuts a word between letters, into pieces of at most a width or else of one letter.
func breakWord(word string, width int) (pieces []string) {
	start, end, used := 0, 0, 0
	for letter, cells := range words.Letters(word) {
		if used > 0 && used+cells > width {
			pieces = append(pieces, word[start:end])
			start, used = end, 0
		}
		end += len(letter)
		used += cells
	}
	return append(pieces, word[start:])
}

// Box draws a border with a title, and returns the part of the top edge that is left.
func (c *Canvas) Box(a Area, title string) Area {
	border := lipgloss.RoundedBorder()
	glyph := func(s string) rune { return c.Theme.Glyph([]rune(s)[0]) }
	for _, y := range []int{0, a.H - 1} {
		row, line := c.Cells(a.Row(y)), Cell{Rune: glyph(border.Top), Ink: theme.Border, Paper: theme.Paper}
		for x := range row {
			row[x] = line
		}
	}
	for y, side := a.Y+1, glyph(border.Left); y < a.Bottom()-1; y++ {
		c.Put(a.X, y, side, theme.Border)
		c.Put(a.Right()-1, y, side, theme.Border)
	}
	c.Put(a.X, a.Y, glyph(border.TopLeft), theme.Border)
	c.Put(a.Right()-1, a.Y, glyph(border.TopRight), theme.Border)
	c.Put(a.X, a.Bottom()-1, glyph(border.BottomLeft), theme.Border)
	c.Put(a.Right()-1, a.Bottom()-1, glyph(border.BottomRight), theme.Border)
	edge := a.Inset(1, 0).Row(0)
	return edge.From(c.Write(edge, theme.Text, " "+title+" "))
}

// PartBorder leaves a space either side of whatever has been written on an edge.
func (c *Canvas) PartBorder(edge Area) {
	row := c.Cells(edge)
	isBorder := func(x int) bool { return row[x].Ink == theme.Border && row[x].Paper == theme.Paper }
	isText := func(x int) bool { return x >= 0 && x < len(row) && !isBorder(x) && row[x].Rune != ' ' }
	for x := range row {
		if isBorder(x) && (isText(x-1) || isText(x+1)) {
			row[x] = Blank
		}
	}
}

// Tag writes spans at the right end of an edge, with a space either side, if they fit.
func (c *Canvas) Tag(edge Area, text figure.Text) bool {
	width := c.Width(text.String()) + 2
	if len(text) == 0 || width > edge.W {
		return false
	}
	tag := edge.From(edge.Right() - width)
	c.Clear(tag)
	c.Print(tag.Inset(1, 0), text...)
	return true
}
