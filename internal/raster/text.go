package raster

import (
	"image"
	"image/draw"
	"math"
	"slices"
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// Typeface is DejaVu Sans, which has our Greek letters, subscripts and markers.
var Typeface = sync.OnceValue(func() *opentype.Font {
	parsed, err := opentype.Parse(dejavusans.TTF)
	if err != nil {
		panic("raster: the embedded font does not parse: " + err.Error())
	}
	return parsed
})

// A face is the typeface at one size, with the letters that have been drawn in it.
type face struct {
	font.Face
	letters map[rune]*letter
}

// phases is how many places within a pixel a letter can begin at, so that spacing is even.
const phases = 4

type letter struct {
	advance float64
	known   bool
	// masks have their origin at the start of the baseline.
	masks [phases]*image.Alpha
}

func (d *Device) face(size layout.Size) *face {
	if d.faces[size] == nil {
		// NewFace has no way to fail.
		sized, _ := opentype.NewFace(Typeface(), &opentype.FaceOptions{Size: size.Points() * d.scale, DPI: 72})
		d.faces[size] = &face{sized, map[rune]*letter{}}
	}
	return d.faces[size]
}

func (f *face) letter(r rune) *letter {
	l := f.letters[r]
	if l == nil {
		advance, known := f.GlyphAdvance(r)
		l = &letter{advance: float64(advance) / 64, known: known}
		if known { // the font bounds how many are kept
			f.letters[r] = l
		}
	}
	return l
}

func (f *face) mask(r rune, phase int) *image.Alpha {
	l := f.letter(r)
	if l.masks[phase] == nil {
		bounds, shape, from, _, _ := f.Glyph(fixed.Point26_6{X: fixed.Int26_6(64 * phase / phases)}, r)
		l.masks[phase] = image.NewAlpha(bounds)
		if shape != nil {
			draw.Draw(l.masks[phase], bounds, shape, from, draw.Src)
		}
	}
	return l.masks[phase]
}

// Width is in points.
func (d *Device) Width(text string, size layout.Size) (width float64) {
	f := d.face(size)
	for _, r := range words.Clean(text) {
		width += f.letter(r).advance
	}
	return width / d.scale
}

// haloOffsets are where a label is first drawn in the paper's colour, to set it off.
var haloOffsets = []image.Point{{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {-2, 0}, {2, 0}, {0, -2}, {0, 2}}

// boldOffset is how far, as a share of its size, a bold letter is drawn again to its right.
const boldOffset = 0.04

// Text paints a label.
func (d *Device) Text(label layout.Label) {
	at := label.At.Times(d.scale)
	origin := image.Pt(int(math.Floor(at.X)), int(math.Round(at.Y)))
	mask := d.set(label, at.X-float64(origin.X))
	if label.Angle != 0 {
		mask = turned(mask, label.Angle)
	}
	if label.Over && label.Angle == 0 && d.onBar(label, origin) {
		label.Ink = theme.Paper
	} else if label.Over {
		for _, offset := range haloOffsets {
			d.touchMask(mask, origin.Add(offset))
		}
		for _, offset := range d.touched { // a veil, through which the bands still show
			d.cover[offset] = d.cover[offset]/2 + d.cover[offset]/8
		}
		d.ink(theme.Paper)
	}
	d.touchMask(mask, origin)
	d.ink(label.Ink)
}

// onBar reports whether a level label lies on a bar of full ink, from end to end and from top to bottom.
func (d *Device) onBar(label layout.Label, origin image.Point) bool {
	width, half := int(d.Width(label.Text, label.Size)*d.scale), int(label.Size.Points()*d.scale/3)
	for _, corner := range []image.Point{{0, -half}, {width, -half}, {0, half}, {width, half}} {
		at := origin.Add(corner)
		if !layout.IsFullInk(theme.Role(d.image.ColorIndexAt(at.X, at.Y))) {
			return false
		}
	}
	return true
}

// set is a label's letters as one mask, which lasts until the next. Its origin is
// halfway up the line, and so far left of the text's beginning.
func (d *Device) set(label layout.Label, along float64) *image.Alpha {
	f, size := d.face(label.Size), label.Size.Points()*d.scale
	bounds := image.Rect(-int(size/2), -int(size), int(d.Width(label.Text, label.Size)*d.scale+size), int(size)+1)
	area := bounds.Dx() * bounds.Dy()
	d.mask = image.Alpha{Pix: slices.Grow(d.mask.Pix[:0], area)[:area], Stride: bounds.Dx(), Rect: bounds}
	clear(d.mask.Pix)
	baseline := int(math.Round(layout.Midline * size))
	stamp := func(r rune, x float64) {
		start := math.Floor(x)
		overlay(&d.mask, f.mask(r, min(int((x-start)*phases), phases-1)), image.Pt(int(start), baseline))
	}
	for _, r := range words.Clean(label.Text) {
		stamp(r, along)
		if label.Bold {
			stamp(r, along+boldOffset*size)
		}
		l := f.letter(r)
		along += l.advance
		d.Lacking = d.Lacking || !l.known
	}
	return &d.mask
}

// overlay puts a letter on a mask, keeping the more of the two at each pixel.
func overlay(mask, letter *image.Alpha, at image.Point) {
	r := letter.Rect.Add(at).Intersect(mask.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := mask.Pix[mask.PixOffset(r.Min.X, y):][:r.Dx()]
		for x, cover := range letter.Pix[letter.PixOffset(r.Min.X-at.X, y-at.Y):][:r.Dx()] {
			row[x] = max(row[x], cover)
		}
	}
}

// turned is a mask turned anticlockwise about its origin.
func turned(mask *image.Alpha, angle float64) *image.Alpha {
	sin, cos := math.Sincos(angle)
	var reach image.Rectangle
	r := mask.Rect
	for _, corner := range []image.Point{r.Min, r.Max, {r.Min.X, r.Max.Y}, {r.Max.X, r.Min.Y}} {
		x, y := float64(corner.X), float64(corner.Y)
		at := image.Pt(int(x*cos+y*sin), int(y*cos-x*sin))
		reach = reach.Union(image.Rectangle{Min: at, Max: at}.Inset(-1))
	}
	result := image.NewAlpha(reach)
	for y := reach.Min.Y; y < reach.Max.Y; y++ {
		for x := reach.Min.X; x < reach.Max.X; x++ {
			// From this pixel's middle back to the mask, where middles are whole numbers.
			u := (float64(x)+0.5)*cos - (float64(y)+0.5)*sin - 0.5
			v := (float64(x)+0.5)*sin + (float64(y)+0.5)*cos - 0.5
			if v > float64(r.Min.Y) && v < float64(r.Max.Y) {
				result.Pix[result.PixOffset(x, y)] = between(mask, u, v)
			}
		}
	}
	return result
}

// between is a mask's cover at a point among its pixels.
func between(mask *image.Alpha, u, v float64) uint8 {
	left, top := math.Floor(u), math.Floor(v)
	row := func(y int) float64 {
		a, b := float64(mask.AlphaAt(int(left), y).A), float64(mask.AlphaAt(int(left)+1, y).A)
		return a + (u-left)*(b-a)
	}
	upper, lower := row(int(top)), row(int(top)+1)
	return uint8(upper + (v-top)*(lower-upper) + 0.5)
}
