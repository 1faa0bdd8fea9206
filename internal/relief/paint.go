package relief

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

// A Picture is a solid as pixels, each the role of its colour. It keeps its memory from one solid to the next.
type Picture struct {
	Width, Height int
	// Pixels go by rows, from the top. They are Paper around the solid.
	Pixels []theme.Role

	solid  *Solid
	lights []float32 // for each sample of the terrain
	// Two columns are in hand, since a contour may pass between them.
	column, previous []shade
}

// A shade is what is seen in one pixel.
type shade struct {
	// level is the height, in contours. It is negative where there is no ground.
	level float32
	light float32
	// line is how much of the pixel a contour covers.
	line float32
}

const (
	// contours is the number of equal steps of height.
	contours = 2 * theme.LitBands
	// The levels of what is not ground.
	nothing, wall = -2, -1
	// lineShade is the share of the light that a contour takes away.
	lineShade = 0.42
	// ambient is the light on ground that faces away from the lamp.
	ambient = 0.12
)

// lamp is the way to the light: to the viewer's right, away, and up.
var lamp = [3]float64{-0.62, -0.2, 0.76}

// Paint draws a solid over so many pixels, unless it is already there. Contour
// lines need fine pixels, and are left out unless asked for.
func (p *Picture) Paint(s *Solid, width, height int, lines bool) {
	if p.solid == s && p.Width == width && p.Height == height {
		return
	}
	p.solid, p.Width, p.Height = s, width, height
	p.Pixels = resized(p.Pixels, width*height)
	p.column, p.previous = resized(p.column, height), resized(p.previous, height)
	p.light()
	for x := range width + 1 {
		p.column, p.previous = p.previous, p.column
		p.walk((s.Area.Min.X + (float64(x)+0.5)*s.Area.Width()/float64(width) - s.origin.X) / s.zoom.X)
		if lines {
			p.traceContours(x > 0)
		}
		if x > 0 {
			p.emit(x-1, p.previous)
		}
	}
}

func resized[T theme.Role | shade | float32](list []T, size int) []T {
	return slices.Grow(list[:0], size)[:size]
}

// lampOver is the way to the light across the plan.
func (s *Solid) lampOver() figure.Point { return s.right.Times(lamp[0]).Plus(s.away.Times(lamp[1])) }

// light works out how each sample of the ground faces the lamp.
func (p *Picture) light() {
	s := p.solid
	p.lights = resized(p.lights, len(s.heights))
	towards := s.lampOver()
	perColumn, perRow := tallness*float64(s.columns-1)/s.plan.X, tallness*float64(s.rows-1)/s.plan.Y
	for row := range s.rows {
		above, below := max(row-1, 0), min(row+1, s.rows-1)
		for column := range s.columns {
			before, after := max(column-1, 0), min(column+1, s.columns-1)
			east := float64(s.heights[row*s.columns+after]-s.heights[row*s.columns+before]) * perColumn / float64(after-before)
			south := float64(s.heights[below*s.columns+column]-s.heights[above*s.columns+column]) * perRow / float64(below-above)
			facing := (lamp[2] - east*towards.X - south*towards.Y) / math.Sqrt(1+east*east+south*south)
			if math.IsNaN(facing) { // beside what is undefined
				facing = lamp[2]
			}
			p.lights[row*s.columns+column] = float32(ambient + (1-ambient)*max(facing, 0))
		}
	}
}

// wallLight is the light on the side of the block that a slice enters by.
func (s *Solid) wallLight(entry figure.Point) float32 {
	const dim, contrast = 0.22, 0.2
	outwards := figure.Point{X: math.Copysign(1, entry.X-0.5)}
	if math.Abs(entry.Y-0.5) > math.Abs(entry.X-0.5) {
		outwards = figure.Point{Y: math.Copysign(1, entry.Y-0.5)}
	}
	return float32(dim + contrast*(outwards.X*s.lampOver().X+outwards.Y*s.lampOver().Y))
}

// walk fills the column from the bottom up, going along its slice from front to back.
func (p *Picture) walk(right float64) {
	s, column := p.solid, p.column
	for y := range column {
		column[y] = shade{level: nothing}
	}
	front, back, crosses := s.slice(right)
	if !crosses {
		return
	}
	// Rows are measured so that each pixel's middle is a whole number.
	perUnit := float64(p.Height) / s.Area.Height()
	rowOf := func(away, height float64) float32 {
		return float32((s.origin.Y-s.zoom.Y*s.up(away, height)-s.Area.Min.Y)*perUnit - 0.5)
	}
	entry, exit := s.pointAt(right, front), s.pointAt(right, back)
	samples := figure.Point{X: float64(s.columns - 1), Y: float64(s.rows - 1)}
	steps := int(math.Hypot((exit.X-entry.X)*samples.X, (exit.Y-entry.Y)*samples.Y)) + 1
	x, dx := float32(entry.X*samples.X), float32((exit.X-entry.X)*samples.X/float64(steps))
	y, dy := float32(entry.Y*samples.Y), float32((exit.Y-entry.Y)*samples.Y/float64(steps))
	ground, dGround := rowOf(front, 0), (rowOf(back, 0)-rowOf(front, 0))/float32(steps)
	perHeight := rowOf(front, 1) - rowOf(front, 0)
	side := shade{level: wall, light: s.wallLight(entry)}

	next := len(column) - 1 // the lowest pixel that is still free
	var lastRow, lastHeight, lastLight float32
	grounded := false
	for step := range steps + 1 {
		along := float32(step)
		at := s.spotAt(x+along*dx, y+along*dy)
		height := s.between(s.heights, at)
		if math.IsNaN(float64(height)) {
			grounded = false
			continue
		}
		light, row := s.between(p.lights, at), ground+along*dGround+height*perHeight
		if !grounded { // the ground begins here, over a wall
			next = min(next, int(ground+along*dGround-Plinth*perHeight))
			for ; next >= 0 && float32(next) >= row; next-- {
				column[next] = side
			}
		}
		for ; next >= 0 && float32(next) >= row; next-- {
			share := (lastRow - float32(next)) / (lastRow - row)
			column[next].level = max(contours*(lastHeight+share*(height-lastHeight)), 0)
			column[next].light = lastLight + share*(light-lastLight)
		}
		lastRow, lastHeight, lastLight, grounded = row, height, light, true
	}
}

// traceContours marks where a whole level lies between a pixel and the one above it, or beside it.
func (p *Picture) traceContours(beside bool) {
	for y := 1; y < len(p.column); y++ {
		own := &p.column[y]
		if own.level < 0 {
			continue
		}
		level := int(own.level)
		if above := &p.column[y-1]; int(above.level) != level {
			shareContour(own, above)
		}
		if left := &p.previous[y]; beside && int(left.level) != level {
			shareContour(own, left)
		}
	}
}

// shareContour gives the line between two pixels mostly to the nearer.
func shareContour(a, b *shade) {
	level := float32(int(max(a.level, b.level)))
	if b.level < 0 || level >= contours {
		return
	}
	share := (level - a.level) / (b.level - a.level)
	a.line, b.line = max(a.line, 1-share), max(b.line, share)
}

func (p *Picture) emit(x int, column []shade) {
	peaks := p.solid.sign < 0
	for y, pixel := range column {
		role := theme.Paper
		if pixel.level != nothing {
			band := min(max(int(pixel.level), 0)*theme.LitBands/contours, theme.LitBands-1)
			if peaks && pixel.level != wall { // the best values have the first colour, as on the map
				band = theme.LitBands - 1 - band
			}
			light := int(pixel.light * (1 - lineShade*pixel.line) * theme.Lights)
			role = theme.Lit(band, min(max(light, 0), theme.Lights-1))
		}
		p.Pixels[y*p.Width+x] = role
	}
}
