package raster

import (
	"image/color"
	"math"

	"example.com/zigzag/theme"
)

// A Palette is at most 256 colours: a theme's roles, each at its own number, and
// the blends that soften edges. It fills in tables as it is used, so it is for one goroutine.
type Palette struct {
	Colours color.Palette
	// Faded is the same with every ink grey, for a picture that is out of date.
	Faded color.Palette

	rgb []color.RGBA
	// firstLine is the first of the contour lines' colours, or 0 if there is no room for them.
	firstLine uint8
	// mixes has, for an ink over a colour at each coverage, one more than the nearest entry.
	mixes [256]*[256][coverages]uint16
}

const (
	// coverages is the number of steps by which an ink may cover a pixel.
	coverages = 8
	// lineSteps is the number of strengths of a contour line.
	lineSteps = 3
	// lineContrast is how far from its band towards the text's colour a contour line is.
	lineContrast = 0.2
	// mostColours leaves one entry for a format that needs one to be transparent.
	mostColours = 255
)

var inks = []theme.Role{
	theme.Text, theme.Muted, theme.Guide, theme.Ghost, theme.Good, theme.Bad,
	theme.Run(0), theme.Run(1), theme.Run(2), theme.Run(3), theme.Run(4), theme.Run(5), theme.Run(6), theme.Run(7),
}

// NewPalette has the colours of roles. A lit palette can paint a surface, and has fewer blends for it.
func NewPalette(colour func(theme.Role) color.RGBA, lit bool) *Palette {
	p := new(Palette)
	roles := theme.Band(theme.Bands)
	if lit {
		roles = theme.Lit(theme.LitBands, 0)
	}
	for role := range roles {
		p.rgb = append(p.rgb, colour(role))
	}
	if lit {
		p.addBlends(inks[:1], theme.Paper, 6)
		p.addBlends(inks[1:], theme.Paper, 2)
		p.addBlends(inks, theme.Lit(1, 2*theme.Lights/3), 2)
	} else {
		p.firstLine = uint8(len(p.rgb))
		for band := range theme.Bands {
			for step := range lineSteps {
				share := lineContrast * float64(step+1) / lineSteps
				p.rgb = append(p.rgb, blend(p.rgb[theme.Band(band)], p.rgb[theme.Text], share))
			}
		}
		p.addBlends(inks, theme.Paper, 6)
		p.addBlends(inks, theme.Band(theme.Bands/2), 4)
		p.addBlends(inks, theme.Band(theme.Bands-2), 2)
	}
	p.rgb = p.rgb[:min(len(p.rgb), mostColours)]
	for _, c := range p.rgb {
		p.Colours = append(p.Colours, c)
		grey := uint8((3*int(c.R) + 6*int(c.G) + int(c.B)) / 10)
		p.Faded = append(p.Faded, blend(color.RGBA{grey, grey, grey, 0xff}, p.rgb[theme.Paper], 0.3))
	}
	p.Faded[theme.Paper] = p.Colours[theme.Paper]
	return p
}

// addBlends adds evenly spaced colours between a background and each ink.
func (p *Palette) addBlends(inks []theme.Role, behind theme.Role, steps int) {
	for _, ink := range inks {
		for step := range steps {
			p.rgb = append(p.rgb, blend(p.rgb[behind], p.rgb[ink], float64(step+1)/float64(steps+1)))
		}
	}
}

func blend(from, to color.RGBA, share float64) color.RGBA {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + share*(float64(b)-float64(a)) + 0.5) }
	return color.RGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 0xff}
}

// over is the entry for an ink that covers some of a pixel, from 0 to 255.
func (p *Palette) over(behind uint8, ink theme.Role, cover uint8) uint8 {
	step := (int(cover)*coverages + 127) / 255
	switch step {
	case 0:
		return behind
	case coverages:
		return uint8(ink)
	}
	if p.mixes[ink] == nil {
		p.mixes[ink] = new([256][coverages]uint16)
	}
	entry := &p.mixes[ink][behind][step]
	if *entry == 0 {
		*entry = 1 + p.nearest(blend(p.rgb[behind], p.rgb[ink], float64(step)/coverages))
	}
	return uint8(*entry - 1)
}

// nearest weighs green most and blue least, as the eye does.
func (p *Palette) nearest(want color.RGBA) (entry uint16) {
	least := math.MaxInt
	for i, c := range p.rgb {
		r, g, b := int(c.R)-int(want.R), int(c.G)-int(want.G), int(c.B)-int(want.B)
		if miss := 3*r*r + 4*g*g + 2*b*b; miss < least {
			entry, least = uint16(i), miss
		}
	}
	return entry
}

// contour is the entry for a band where a contour line covers a share of the pixel.
func (p *Palette) contour(band theme.Role, share float64) uint8 {
	step := int(share*lineSteps + 0.5)
	switch {
	case step <= 0:
		return uint8(band)
	case p.firstLine == 0:
		return p.over(uint8(band), theme.Text, uint8(255*lineContrast*share))
	}
	return p.firstLine + uint8(band-theme.Band(0))*lineSteps + uint8(min(step, lineSteps)-1)
}
