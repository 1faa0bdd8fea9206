package display

import (
	"encoding/binary"
	"image"
	"image/color"
	"math/bits"
	"slices"
	"strconv"
)

// A sixel is a column of six pixels in one colour, as one character. An image is
// bands six pixels high, and a band is sent as one pass for each colour in it.
// See the VT330/VT340 Programmer Reference Manual, volume 2, chapter 14.
const bandHeight = 6

// A sixelEncoder reads each band once, a run of equal columns at a time, and builds all its passes together.
type sixelEncoder struct {
	passes  [256]pass
	inBand  []uint8 // the colours of the band in hand
	defined [256]bool
	// stretched holds the rows of a band that is wider than its source.
	stretched [bandHeight][]uint8
}

// A pass is one colour's share of a band.
type pass struct {
	text []byte
	// The last run is held back, since the next may lengthen it. It ends at column end.
	sixel       uint8
	length, end int
}

// appendImage encodes a picture, stretched to a size. A colour's register is its place in the palette.
func (e *sixelEncoder) appendImage(out []byte, picture *image.Paletted, size image.Point) []byte {
	// Pixels that are not set stay as they were, so a short last band spills nothing.
	out = append(out, "\x1bP0;1q\"1;1;"...)
	out = appendNumber(append(appendNumber(out, size.X), ';'), size.Y)
	e.defined = [256]bool{}
	for top := 0; top < size.Y; top += bandHeight {
		if top > 0 {
			out = append(out, '-')
		}
		height := min(bandHeight, size.Y-top)
		var rows [bandHeight][]uint8
		for i := range rows {
			y := top + min(i, height-1)
			rows[i] = e.stretch(i, rowOf(picture, y*picture.Rect.Dy()/size.Y), size.X)
		}
		e.scan(&rows, height)
		out = e.appendBand(out, picture.Palette)
	}
	return append(out, "\x1b\\"...)
}

func (e *sixelEncoder) stretch(i int, row []uint8, width int) []uint8 {
	if len(row) == width {
		return row
	}
	const point = 32 // in fixed point, to save a division for each pixel
	wide, step := slices.Grow(e.stretched[i][:0], width)[:width], uint64(len(row))<<point/uint64(width)+1
	for x := range wide {
		wide[x] = row[uint64(x)*step>>point]
	}
	e.stretched[i] = wide
	return wide
}

// scan shares out a band's columns among the passes.
func (e *sixelEncoder) scan(rows *[bandHeight][]uint8, height int) {
	const ones = 0x0101_0101_0101_0101
	for x := 0; x < len(rows[0]); {
		column, end := columnAt(rows, x), runEnd(rows, x)
		for left := uint8(1)<<height - 1; left != 0; {
			colour := uint8(column >> (8 * bits.TrailingZeros8(left)))
			sixel := zeroBytes(column^uint64(colour)*ones) & left
			left &^= sixel
			if e.passes[colour].end == 0 {
				e.inBand = append(e.inBand, colour)
			}
			e.passes[colour].add(sixel, x, end)
		}
		x = end
	}
}

// columnAt is six pixels, with the top one in the lowest byte.
func columnAt(rows *[bandHeight][]uint8, x int) uint64 {
	return uint64(rows[0][x]) | uint64(rows[1][x])<<8 | uint64(rows[2][x])<<16 |
		uint64(rows[3][x])<<24 | uint64(rows[4][x])<<32 | uint64(rows[5][x])<<40
}

// zeroBytes has a bit for each byte of a word, which is set if the byte is zero.
func zeroBytes(word uint64) uint8 {
	const low, gather = 0x7f7f_7f7f_7f7f_7f7f, 0x0102_0408_1020_4080
	tops := ^((word&low + low) | word | low)
	return uint8((tops >> 7) * gather >> 56)
}

// runEnd is the first column after x that differs from it. It looks at eight at a time.
func runEnd(rows *[bandHeight][]uint8, x int) int {
	width := len(rows[0])
	for ; x+8 < width; x += 8 {
		var differences uint64
		for _, row := range rows {
			nine := row[x : x+9]
			differences |= binary.LittleEndian.Uint64(nine) ^ binary.LittleEndian.Uint64(nine[1:])
		}
		if differences != 0 {
			return x + 1 + bits.TrailingZeros64(differences)/8
		}
	}
	for x+1 < width && columnAt(rows, x+1) == columnAt(rows, x) {
		x++
	}
	return x + 1
}

// add sets the columns from one up to another.
func (p *pass) add(sixel uint8, from, to int) {
	if from != p.end || sixel != p.sixel {
		p.text = appendRun(appendRun(p.text, p.sixel, p.length), 0, from-p.end)
		p.sixel, p.length = sixel, 0
	}
	p.length += to - from
	p.end = to
}

// appendBand sends the passes, and empties them. A colour is defined where it is first used.
func (e *sixelEncoder) appendBand(out []byte, palette color.Palette) []byte {
	for i, colour := range e.inBand {
		if i > 0 {
			out = append(out, '$')
		}
		if !e.defined[colour] {
			out = appendDefinition(out, colour, palette[colour])
			e.defined[colour] = true
		}
		p := &e.passes[colour]
		out = append(appendNumber(append(out, '#'), int(colour)), p.text...)
		out = appendRun(out, p.sixel, p.length)
		*p = pass{text: p.text[:0]}
	}
	e.inBand = e.inBand[:0]
	return out
}

// appendDefinition gives a register its colour, in hundredths.
func appendDefinition(out []byte, register uint8, c color.Color) []byte {
	out = append(appendNumber(append(out, '#'), int(register)), ";2"...)
	red, green, blue, _ := c.RGBA()
	for _, level := range [...]uint32{red, green, blue} {
		out = appendNumber(append(out, ';'), int((100*level+0x7fff)/0xffff))
	}
	return out
}

func appendRun(out []byte, sixel uint8, length int) []byte {
	const longestSpelled = 3 // a count would be no shorter
	if length > longestSpelled {
		return append(appendNumber(append(out, '!'), length), '?'+sixel)
	}
	for range length {
		out = append(out, '?'+sixel)
	}
	return out
}

// appendNumber has a short way for the small numbers that are most of an image.
func appendNumber(out []byte, n int) []byte {
	switch {
	case n < 10:
		return append(out, '0'+byte(n))
	case n < 100:
		return append(out, '0'+byte(n/10), '0'+byte(n%10))
	case n < 1000:
		return append(out, '0'+byte(n/100), '0'+byte(n/10%10), '0'+byte(n%10))
	}
	return strconv.AppendInt(out, int64(n), 10)
}
