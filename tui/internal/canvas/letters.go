package canvas

import (
	"strings"
	"unicode/utf8"

	"example.com/zigzag/internal/words"
)

// A cell has room for one rune. Text that needs more, such as a letter with its
// accents or an emoji of several parts, is a cluster: the canvas keeps it, and
// the cell's Rune is a negative code for it. A code is never used for other
// text, so equal cells look the same, even frames apart. The codes of wide clusters are odd.
type clusters struct {
	codes map[cluster]rune
	known map[rune]cluster
	last  rune
	// limit is how many are kept before those that have left the screen are forgotten.
	limit int
}

type cluster struct {
	text  string
	width int
}

const spareClusters = 1024

// code is the Rune for text that is one or two cells wide.
func (c *Canvas) code(text string, width int) rune {
	if r, size := utf8.DecodeRuneInString(text); size == len(text) {
		return r
	}
	if code, ok := c.clusters.codes[cluster{text, width}]; ok {
		return code
	}
	if len(c.clusters.known) >= c.clusters.limit {
		c.forgetClusters()
	}
	c.clusters.last -= 2
	code := c.clusters.last + rune(width-1)
	added := cluster{strings.Clone(text), width} // a copy, so that the line it came from can be freed
	c.clusters.codes[added], c.clusters.known[code] = code, added
	return code
}

// forgetClusters keeps only those that some cell has.
func (c *Canvas) forgetClusters() {
	kept := clusters{codes: map[cluster]rune{}, known: map[rune]cluster{}, last: c.clusters.last}
	for _, cell := range c.cells {
		if shown, ok := c.clusters.known[cell.Rune]; ok {
			kept.codes[shown], kept.known[cell.Rune] = cell.Rune, shown
		}
	}
	kept.limit = 2*len(kept.known) + spareClusters
	c.clusters = kept
}

// appendText appends what a cell shows.
func (c *Canvas) appendText(out []byte, cell Cell) []byte {
	if cell.Rune < 0 {
		return append(out, c.clusters.known[cell.Rune].text...)
	}
	return utf8.AppendRune(out, cell.Rune)
}

// width is how many columns a cell's text takes: 1 or 2.
func (cell Cell) width() int {
	switch r := cell.Rune; {
	case r < 0:
		return 1 + int(r&1)
	case r < 0x1100, r >= 0x2500 && r < 0x25fd, r >= 0x2800 && r <= 0x28ff: // alphabets, blocks and braille
		return 1
	}
	return words.Width(string(cell.Rune))
}

// setLetter puts a letter in the cells that it takes, which keep their colours.
func (c *Canvas) setLetter(cells []Cell, letter string) {
	first, _ := utf8.DecodeRuneInString(letter)
	switch {
	case !words.Visible(first):
		letter = "?"
	case !words.Spacing(first): // a stray mark would land on its neighbour
		letter = "◌" + letter
	}
	// A syllable can be wider than two cells, and is then kept in parts.
	for len(cells) > 2 {
		part := firstPart(letter)
		cells[0].Rune = c.code(part, 1)
		cells, letter = cells[1:], letter[len(part):]
	}
	cells[0].Rune = c.code(letter, len(cells))
	if len(cells) == 2 {
		cells[1].Rune = 0
	}
}

// firstPart is a letter as far as its second character that takes room.
func firstPart(letter string) string {
	for i, r := range letter {
		if i > 0 && words.Spacing(r) {
			return letter[:i]
		}
	}
	return letter
}
