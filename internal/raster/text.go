package raster

import (
	"image"
	"image/draw"
	"math"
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

// Text paints a label.
func (d *Device) Text(label layout.Label) {
	if label.Over {
		for _, offset := range haloOffsets {
			d.touchText(label, offset)
		}
		for _, offset := range d.touched { // a veil, through which the bands still show
			d.cover[offset] = d.cover[offset]/2 + d.cover[offset]/8
		}
		d.ink(theme.Paper)
	}
	d.touchText(label, image.Point{})
	d.ink(label.Ink)
}

func (d *Device) touchText(label layout.Label, offset image.Point) {
	f, at := d.face(label.Size), label.At.Times(d.scale)
	drop := layout.Midline * label.Size.Points() * d.scale
	along, baseline := at.X, int(math.Round(at.Y+drop))
	if label.Turned {
		along, baseline = -at.Y, int(math.Round(at.X+drop))
	}
	for _, r := range words.Clean(label.Text) {
		start := math.Floor(along)
		mask := f.mask(r, min(int((along-start)*phases), phases-1))
		if label.Turned {
			d.touchMask(turned(mask), image.Pt(baseline, -int(start)).Add(offset))
		} else {
			d.touchMask(mask, image.Pt(int(start), baseline).Add(offset))
		}
		l := f.letter(r)
		along += l.advance
		d.Lacking = d.Lacking || !l.known
	}
}

// turned is a letter that reads upwards.
func turned(mask *image.Alpha) *image.Alpha {
	r := mask.Rect
	upright := image.NewAlpha(image.Rect(r.Min.Y, -r.Max.X, r.Max.Y, -r.Min.X))
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			upright.SetAlpha(y, -x-1, mask.AlphaAt(x, y))
		}
	}
	return upright
}
