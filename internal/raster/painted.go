package raster

import (
	"image"
	"slices"

	"example.com/zigzag/internal/contour"
)

// paintedMaps keeps the pixels of the maps on screen, since a run plays over the same ones.
type paintedMaps struct{ maps []*paintedMap }

type paintedMap struct {
	of      *contour.Map
	area    image.Rectangle
	palette *Palette
	pixels  []uint8
}

func (p *paintedMaps) restore(b *bands) bool {
	i := slices.IndexFunc(p.maps, func(m *paintedMap) bool { return m.of == b.Map && m.area == b.area && m.palette == b.palette })
	if i < 0 {
		return false
	}
	for y := range b.area.Dy() {
		copy(b.row(b.area, b.area.Min.Y+y), p.maps[i].pixels[y*b.area.Dx():])
	}
	return true
}

// keep takes the place of any map that lay in the same part of the screen, so all together are no larger than that.
func (p *paintedMaps) keep(b *bands) {
	kept := &paintedMap{of: b.Map, area: b.area, palette: b.palette}
	p.maps = slices.DeleteFunc(p.maps, func(m *paintedMap) bool {
		if m.area == b.area {
			kept.pixels = m.pixels[:0]
		}
		return m.area.Overlaps(b.area)
	})
	kept.pixels = slices.Grow(kept.pixels, b.area.Dx()*b.area.Dy())
	for y := b.area.Min.Y; y < b.area.Max.Y; y++ {
		kept.pixels = append(kept.pixels, b.row(b.area, y)...)
	}
	p.maps = append(p.maps, kept)
}
