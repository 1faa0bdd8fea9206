package canvas

import (
	"image"
	"slices"
)

// An Image is pixels that stand in place of an area's cells.
type Image struct {
	Area
	// Pixels are opaque, and their bounds are the area's on the screen. They last
	// until the next frame is begun. Their palette is never changed, so two that
	// share its first entry's address are the same.
	Pixels *image.Paletted
}

// Images are those that have been placed since the canvas was cleared. None overlaps another.
func (c *Canvas) Images() []Image { return c.images }

// Place covers an area with pixels.
func (c *Canvas) Place(a Area, pixels *image.Paletted) {
	c.images = append(c.images, Image{a, pixels})
}

// uncover cuts short the images that reach into an area, so that text can go there.
func (c *Canvas) uncover(a Area) {
	for i := range c.images {
		picture := &c.images[i]
		apart := a.X >= picture.Right() || picture.X >= a.Right() || a.Y >= picture.Bottom() || picture.Y >= a.Bottom()
		if apart {
			continue
		}
		kept, rows := *picture.Pixels, max(a.Y-picture.Y, 0)
		kept.Rect.Max.Y = kept.Rect.Min.Y + kept.Rect.Dy()/picture.H*rows
		picture.H, picture.Pixels = rows, &kept
	}
	c.images = slices.DeleteFunc(c.images, func(picture Image) bool { return picture.H == 0 })
}
