package display

import (
	"bytes"
	"image"
	"slices"

	"example.com/zigzag/tui/internal/canvas"
)

// A shownImage is a copy of one that the terminal has.
type shownImage struct {
	canvas.Area
	pixels *image.Paletted // without a palette until it is first sent
	ids    []int           // of its tiles, to kitty
}

func newShownImage(picture canvas.Image) shownImage {
	return shownImage{Area: picture.Area, pixels: image.NewPaletted(picture.Pixels.Rect, nil)}
}

func (s shownImage) inPlaceOf(picture canvas.Image) bool {
	return s.Area == picture.Area && s.pixels.Rect == picture.Pixels.Rect
}

func (s shownImage) cell() image.Point {
	return image.Pt(s.pixels.Rect.Dx()/s.W, s.pixels.Rect.Dy()/s.H)
}

// part is the pixels of some of its cells.
func (s shownImage) part(a canvas.Area) *image.Paletted {
	cell := s.cell()
	bounds := image.Rect(a.X*cell.X, a.Y*cell.Y, a.Right()*cell.X, a.Bottom()*cell.Y)
	return &image.Paletted{
		Pix: s.pixels.Pix[s.pixels.PixOffset(bounds.Min.X, bounds.Min.Y):], Stride: s.pixels.Stride,
		Rect: bounds, Palette: s.pixels.Palette,
	}
}

func rowOf(picture *image.Paletted, y int) []uint8 {
	return picture.Pix[y*picture.Stride:][:picture.Rect.Dx()]
}

// take copies the next pixels, notes the cells in which they differ, and reports whether there are any.
func (s shownImage) take(next *image.Paletted, d *damage) (changed bool) {
	recoloured := len(s.pixels.Palette) == 0 || &s.pixels.Palette[0] != &next.Palette[0]
	s.pixels.Palette = next.Palette
	d.reset(s.Area, recoloured)
	cell := s.cell()
	for y := range next.Rect.Dy() {
		old, row := rowOf(s.pixels, y), rowOf(next, y)
		if bytes.Equal(old, row) {
			continue
		}
		marks := d.row(y / cell.Y)
		for column, marked := range marks {
			if x := column * cell.X; !marked && !bytes.Equal(old[x:x+cell.X], row[x:x+cell.X]) {
				marks[column] = true
			}
		}
		copy(old, row)
		changed = true
	}
	return changed || recoloured
}

// damage marks the cells of an area that must be sent again.
type damage struct {
	canvas.Area
	marks []bool
}

func (d *damage) reset(a canvas.Area, marked bool) {
	d.Area, d.marks = a, slices.Grow(d.marks[:0], a.W*a.H)[:a.W*a.H]
	for i := range d.marks {
		d.marks[i] = marked
	}
}

// row is counted from the area's top.
func (d *damage) row(i int) []bool { return d.marks[i*d.W:][:d.W] }

func (d *damage) touches(a canvas.Area) bool {
	for y := a.Y; y < a.Bottom(); y++ {
		if slices.Contains(d.row(y - d.Y)[a.X-d.X:][:a.W], true) {
			return true
		}
	}
	return false
}

const (
	// patchCost is about what a patch costs beside its pixels, in cells.
	patchCost = 12
	// mostPatches is for one image in one frame: a terminal may repaint its window for each.
	mostPatches = 6
)

// patches are a few rectangles that cover the marks, and little else.
func (d *damage) patches() []canvas.Area {
	var patches []canvas.Area
	for y := range d.H {
		marks := d.row(y)
		for x := 0; x < d.W; x++ {
			from := x
			for x < d.W && marks[x] {
				x++
			}
			if x > from {
				patches = absorb(patches, canvas.Area{X: d.X + from, Y: d.Y + y, W: x - from, H: 1}, patchCost)
			}
		}
	}
	for waste := 2 * patchCost; len(patches) > mostPatches; waste *= 2 {
		var fewer []canvas.Area
		for _, patch := range patches {
			fewer = absorb(fewer, patch, waste)
		}
		patches = fewer
	}
	return patches
}

// absorb adds a patch, joined with any others that it can be without wasting more than so many cells.
func absorb(patches []canvas.Area, patch canvas.Area, waste int) []canvas.Area {
	for i, other := range slices.Backward(patches) {
		x, y := min(patch.X, other.X), min(patch.Y, other.Y)
		both := canvas.Area{X: x, Y: y, W: max(patch.Right(), other.Right()) - x, H: max(patch.Bottom(), other.Bottom()) - y}
		if both.W*both.H <= patch.W*patch.H+other.W*other.H+waste {
			return absorb(slices.Delete(patches, i, i+1), both, waste)
		}
	}
	return append(patches, patch)
}
