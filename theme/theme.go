// Package theme names zigzag's colours by role, and its glyphs by tier.
package theme

import (
	"image/color"
	"strconv"
)

// A Role is what a colour is for.
type Role uint8

// Bands is the number of bands in a contour map.
const Bands = 12

// A lit surface has so many bands of colour, each in so many strengths of light.
const (
	LitBands = 6
	Lights   = 24
)

const runColours = 8

// The roles.
const (
	Text Role = iota
	Muted
	Border
	Accent
	Good
	Bad
	// Guide is for lines that belong to the problem, such as a valley's floor.
	Guide
	Ghost
	Paper
	// Contour is for the lines that stand in for bands where colours are few.
	Contour
	// Shade is the background under a curve.
	Shade
	firstRun
	firstTint = firstRun + runColours
	firstBand = firstTint + runColours
	firstLit  = firstBand + Bands
	roles     = firstLit + LitBands*Lights
)

// Run is the colour of a run. Colours repeat after eight runs; markers do not.
func Run(i int) Role { return firstRun + Role(i%runColours) }

// Tint is a run's colour, toned down to serve as a background.
func Tint(i int) Role { return firstTint + Role(i%runColours) }

// Band is the colour of a band of a map, from 0, the lowest.
func Band(i int) Role { return firstBand + Role(i) }

// Lit is the colour of a band of a surface, from 0, the lowest, in a light from 0, the dimmest.
func Lit(band, light int) Role { return firstLit + Role(band*Lights+light) }

// A Depth is how many colours a terminal has.
type Depth string

// The depths.
const (
	TrueColour Depth = "truecolor"
	Colours256 Depth = "256"
	Colours16  Depth = "16"
	NoColour   Depth = "none"
)

// A Look is a set of choices about appearance.
type Look struct {
	Light bool
	Depth Depth
	Tier  Tier
	// Projector raises the contrast and thickens paths.
	Projector bool
}

// A Theme is a look, worked out.
type Theme struct {
	Look
	Glyphs
	swatches   [roles]swatch
	ink, paper [roles]string
}

// New works out a look.
func New(look Look) *Theme {
	t := &Theme{Look: look, Glyphs: glyphs(look.Tier), swatches: palette(look)}
	for role, s := range t.swatches {
		t.ink[role], t.paper[role] = s.code(look.Depth, 30), s.code(look.Depth, 40)
	}
	return t
}

// Banded reports whether there are colours enough to fill a map with bands.
func (t *Theme) Banded() bool { return t.Depth == TrueColour || t.Depth == Colours256 }

// Foreground is the SGR parameter that draws in a role, or "" without colour.
func (t *Theme) Foreground(role Role) string { return t.ink[role] }

// Background is the SGR parameter that fills with a role, or "" without colour.
func (t *Theme) Background(role Role) string { return t.paper[role] }

// RGB is a role's colour at full depth.
func (t *Theme) RGB(role Role) color.RGBA { return t.swatches[role].rgba() }

// Index is a role's place in the palette of a terminal with 256 or 16 colours.
func (t *Theme) Index(role Role) int {
	if t.Depth == Colours16 {
		return int(t.swatches[role].of16)
	}
	return int(t.swatches[role].of256)
}

// A swatch is one colour, chosen for each depth.
type swatch struct {
	rgb         uint32
	of256, of16 uint8
}

func (s swatch) rgba() color.RGBA {
	return color.RGBA{uint8(s.rgb >> 16), uint8(s.rgb >> 8), uint8(s.rgb), 0xff}
}

// code is the SGR parameter for a layer: 30 for ink, 40 for paper.
func (s swatch) code(depth Depth, layer int) string {
	number := func(n uint8) string { return ";" + strconv.Itoa(int(n)) }
	switch c := s.rgba(); depth {
	case TrueColour:
		return strconv.Itoa(layer+8) + ";2" + number(c.R) + number(c.G) + number(c.B)
	case Colours256:
		return strconv.Itoa(layer+8) + ";5" + number(s.of256)
	case Colours16:
		return strconv.Itoa(layer + int(s.of16%8) + 60*int(s.of16/8))
	default:
		return ""
	}
}
