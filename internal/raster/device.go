// Package raster is the device that paints in pixels, with smooth edges, straight
// into a palette: for terminals that show images, and for animations.
package raster

import (
	"image"
	"math"
	"slices"

	"golang.org/x/image/vector"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/relief"
	"example.com/zigzag/theme"
)

// A Device measures in points, and paints on one image at a time.
type Device struct {
	contour.Source
	look    theme.Look
	metrics layout.Metrics
	// scale is the pixels in a point.
	scale float64

	image   *image.Paletted
	palette *Palette
	// Lacking says that some text since Begin had a letter that the font lacks.
	Lacking bool

	faces [layout.Sizes]*face
	// cover is how much of each pixel the shape in hand covers, and touched lists those that it does.
	cover   []uint8
	touched []int32
	filler  vector.Rasterizer
	mask    image.Alpha
	solid   relief.Picture
	painted paintedMaps
}

var _ layout.Device = (*Device)(nil)

// New returns a device with so many pixels in a point.
func New(source contour.Source, look theme.Look, metrics layout.Metrics, scale float64) *Device {
	return &Device{Source: source, look: look, metrics: metrics, scale: scale}
}

// Begin makes an image blank paper with some bounds, in the memory that it has, and paints on it from then on.
func (d *Device) Begin(picture *image.Paletted, bounds image.Rectangle, palette *Palette) {
	size := bounds.Dx() * bounds.Dy()
	picture.Pix = slices.Grow(picture.Pix[:0], size)[:size]
	picture.Stride, picture.Rect, picture.Palette = bounds.Dx(), bounds, palette.Colours
	fill(picture.Pix, uint8(theme.Paper))
	if len(d.cover) < size {
		d.cover = make([]uint8, size)
	}
	d.image, d.palette, d.Lacking = picture, palette, false
}

func fill(pixels []uint8, entry uint8) {
	const short = 16 // under this, copying costs more than it saves
	for i := range pixels[:min(len(pixels), short)] {
		pixels[i] = entry
	}
	for done := short; done < len(pixels); done *= 2 {
		copy(pixels[done:], pixels[:done])
	}
}

// Metrics are those that it was made with.
func (d *Device) Metrics() layout.Metrics { return d.metrics }

// pixelsOf is the pixels whose middles lie in an area.
func (d *Device) pixelsOf(area layout.Rect) image.Rectangle {
	round := func(v float64) int { return int(math.Round(v * d.scale)) }
	return image.Rect(round(area.Min.X), round(area.Min.Y), round(area.Max.X), round(area.Max.Y)).Intersect(d.image.Rect)
}

// row is the pixels of one row of a rectangle.
func (d *Device) row(r image.Rectangle, y int) []uint8 {
	return d.image.Pix[d.image.PixOffset(r.Min.X, y):][:r.Dx()]
}

// touch lets the shape in hand cover some of a pixel. Where its parts overlap, the most counts.
func (d *Device) touch(offset int, cover uint8) {
	if old := d.cover[offset]; cover > old {
		if old == 0 {
			d.touched = append(d.touched, int32(offset))
		}
		d.cover[offset] = cover
	}
}

// ink lays the shape in hand down.
func (d *Device) ink(ink theme.Role) {
	for _, offset := range d.touched {
		d.image.Pix[offset] = d.palette.over(d.image.Pix[offset], ink, d.cover[offset])
		d.cover[offset] = 0
	}
	d.touched = d.touched[:0]
}

// touchMask adds a mask, with its top left at a pixel, to the shape in hand.
func (d *Device) touchMask(mask *image.Alpha, at image.Point) {
	r := mask.Rect.Add(at).Intersect(d.image.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		offset := d.image.PixOffset(r.Min.X, y)
		for x, cover := range mask.Pix[mask.PixOffset(r.Min.X-at.X, y-at.Y):][:r.Dx()] {
			d.touch(offset+x, cover)
		}
	}
}

// Solid needs a lit palette.
func (d *Device) Solid(solid *relief.Solid) {
	r := d.pixelsOf(solid.Area)
	d.solid.Paint(solid, r.Dx(), r.Dy(), true)
	for y := range r.Dy() {
		row := d.row(r, r.Min.Y+y)
		for x, role := range d.solid.Pixels[y*r.Dx():][:r.Dx()] {
			row[x] = uint8(role)
		}
	}
}
