package canvas

import (
	"slices"
	"strconv"

	"example.com/zigzag/theme"
)

// unset is no role at all.
const unset = theme.Role(255)

// covered is a blank under an image. It differs from every other cell, so that
// whatever follows the image is written, and wipes it.
var covered = Cell{Rune: ' ', Ink: unset, Paper: theme.Paper}

// String encodes the whole canvas, as lines that each stand alone.
func (c *Canvas) String() string {
	var out []byte
	for y := range c.H {
		if y > 0 {
			out = append(out, '\n')
		}
		row, e := c.Cells(c.Row(y)), c.encoder(out)
		mendHalves(row)
		e.write(row)
		out = e.finish()
	}
	return string(out)
}

// AppendChanges encodes the cells that differ from those of its last call. It
// writes under an image only where there was none before.
func (c *Canvas) AppendChanges(out []byte) []byte {
	for _, picture := range c.images {
		for y := range picture.H {
			row := c.Cells(picture.Row(y))
			for x := range row {
				row[x] = covered
			}
		}
	}
	known := len(c.sent) > 0
	c.sent = slices.Grow(c.sent[:0], len(c.cells))[:len(c.cells)]
	e := c.encoder(out)
	for y := range c.H {
		row, old := c.Cells(c.Row(y)), c.sent[y*c.W:][:c.W]
		if known && slices.Equal(row, old) {
			continue
		}
		mendHalves(row)
		if known {
			e.writeChanges(y, row, old)
		} else {
			e.out = AppendMove(e.out, 0, y)
			e.write(row)
		}
		copy(old, row)
	}
	return e.finish()
}

// Forget has the next changes be the whole canvas.
func (c *Canvas) Forget() { c.sent = c.sent[:0] }

// AppendMove moves a terminal's cursor to a cell.
func AppendMove(out []byte, x, y int) []byte {
	out = strconv.AppendInt(append(out, "\x1b["...), int64(y+1), 10)
	out = strconv.AppendInt(append(out, ';'), int64(x+1), 10)
	return append(out, 'H')
}

// mendHalves blanks each half of a wide character whose other half was drawn over.
func mendHalves(row []Cell) {
	for x := 0; x < len(row); x++ {
		wide := row[x].width() == 2
		if wide && x+1 < len(row) && row[x+1].Rune == 0 {
			x++
		} else if wide || row[x].Rune == 0 {
			row[x].Rune = ' '
		}
	}
}

// An encoder writes cells, and remembers the colours that it has left the terminal with.
type encoder struct {
	canvas *Canvas
	out    []byte
	pen    Cell
}

var noPen = Cell{Ink: unset, Paper: unset}

func (c *Canvas) encoder(out []byte) encoder { return encoder{c, out, noPen} }

func (e *encoder) finish() []byte {
	if e.pen == noPen {
		return e.out
	}
	return append(e.out, "\x1b[m"...)
}

// writeChanges writes each stretch of a row that differs from the old one.
func (e *encoder) writeChanges(y int, row, old []Cell) {
	for x := 0; x < len(row); x++ {
		if looksSame(row[x], old[x]) {
			continue
		}
		from := x
		for joined(row, from) {
			from--
		}
		for x++; x < len(row) && (!looksSame(row[x], old[x]) || joined(row, x)); {
			x++
		}
		e.out = AppendMove(e.out, from, y)
		e.write(row[from:x])
	}
}

// joined reports whether a cell may be part of one letter with the cell before it.
// Such a letter is written whole, or the terminal would not join its parts.
func joined(row []Cell, x int) bool {
	return x > 0 && row[x] != covered && row[x-1] != covered && (row[x].Rune <= 0 || row[x-1].Rune < 0)
}

func looksSame(a, b Cell) bool {
	return a == b || a.Rune == ' ' && b.Rune == ' ' && a.Paper == b.Paper && a != covered && b != covered
}

// write sends a colour only when it changes, and a space takes any ink.
func (e *encoder) write(cells []Cell) {
	coloured := e.canvas.Theme.Depth != theme.NoColour
	for _, cell := range cells {
		switch {
		case cell.Rune == 0:
			continue
		case cell.Rune == ' ' && cell.Paper == e.pen.Paper: // most of a screen
			e.out = append(e.out, ' ')
			continue
		case cell.Rune == ' ':
			cell.Ink, cell.Bold = e.pen.Ink, e.pen.Bold
		}
		if inverse, ok := invertedBlock(cell.Rune); ok && coloured && (cell.Paper == e.pen.Ink || cell.Ink == e.pen.Paper) {
			cell.Rune, cell.Ink, cell.Paper = inverse, cell.Paper, cell.Ink // the same picture, with a colour less to send
		}
		if coloured && (cell.Ink != e.pen.Ink || cell.Paper != e.pen.Paper || cell.Bold != e.pen.Bold) {
			e.changePen(cell)
		}
		e.out = e.canvas.appendText(e.out, cell)
	}
}

func (e *encoder) changePen(to Cell) {
	out, t := append(e.out, "\x1b["...), e.canvas.Theme
	if to.Bold && !e.pen.Bold {
		out = append(out, "1;"...)
	} else if e.pen.Bold && !to.Bold {
		out = append(out, "22;"...)
	}
	if to.Ink != e.pen.Ink {
		out = append(append(out, t.Foreground(to.Ink)...), ';')
	}
	if to.Paper != e.pen.Paper {
		out = append(append(out, t.Background(to.Paper)...), ';')
	}
	out[len(out)-1] = 'm'
	e.out, e.pen = out, to
}

// inverses has, for each block from ▀ on that fills some quadrants, the one that fills the others.
var inverses = func() (blocks ['▟' - '▀' + 1]rune) {
	for i := 1; i < len(Quadrants)-1; i++ {
		blocks[Quadrants[i]-'▀'] = Quadrants[len(Quadrants)-1-i]
	}
	return blocks
}()

// invertedBlock is the quadrants that a partly filled cell leaves empty.
func invertedBlock(r rune) (rune, bool) {
	if r < '▀' || r > '▟' {
		return r, false
	}
	return inverses[r-'▀'], inverses[r-'▀'] != 0
}
