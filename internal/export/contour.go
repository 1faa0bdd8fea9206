package export

import (
	"image"
	"math"
	"runtime"
	"sync"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

type mapKey struct {
	field *figure.Field
	view  figure.Rect
	size  vg.Point
}

// A contourMap is a field as an image of bands, with lines along their edges.
type contourMap struct {
	field         *figure.Field
	columns, rows int
	values        []float64 // by rows, from the top
	levels        figure.Levels
	bands         *image.RGBA
	edges         [][2]figure.Point // in shares of the view
}

// scaleWidth is the room for a colour scale beside a map.
const scaleWidth = 52

func (s surface) contours(withScale bool) {
	p, key := s.page, mapKey{s.plot.Field, s.view, s.Size()}
	m := p.maps[key]
	if m == nil {
		m = p.sample(key)
		p.maps[key] = m
	}
	s.DrawImage(s.Rectangle, m.bands)
	var lines vg.Path
	for _, edge := range m.edges {
		lines.Move(vg.Point{X: s.X(edge[0].X), Y: s.Y(edge[0].Y)})
		lines.Line(vg.Point{X: s.X(edge[1].X), Y: s.Y(edge[1].Y)})
	}
	if len(lines) > 0 {
		s.SetLineStyle(draw.LineStyle{Color: p.colour(theme.Contour), Width: 0.45})
		s.Stroke(lines)
	}
	if withScale {
		s.colourScale(m)
	}
}

func (s surface) colourScale(m *contourMap) {
	p, c, height := s.page, s.Canvas, (s.Size().Y-lineHeight)/theme.Bands
	c.Max.X += scaleWidth + margin
	left := s.Max.X + 6
	p.write(c, vg.Point{X: left, Y: s.Max.Y - lineHeight/2}, bodySize, figure.Span{Text: m.field.Label})
	for band := range theme.Bands {
		bottom := s.Min.Y + vg.Length(band)*height
		p.fill(c, vg.Rectangle{Min: vg.Point{X: left, Y: bottom}, Max: vg.Point{X: left + 7, Y: bottom + height}}, m.field.Band(band))
		if band%2 == 1 {
			p.write(c, vg.Point{X: left + 10, Y: bottom}, smallSize-1, figure.Span{Text: typeset(words.Brief(m.levels[band-1])), Ink: theme.Muted})
		}
	}
}

// sample takes a field on a grid, on all cores. A slow field gets a coarse one.
func (p *page) sample(key mapKey) *contourMap {
	spacing := vg.Length(2)
	if key.field.Slow {
		spacing = 9
	}
	m := &contourMap{field: key.field, columns: min(int(key.size.X/spacing), 600) + 2, rows: min(int(key.size.Y/spacing), 600) + 2}
	m.values = make([]float64, m.columns*m.rows)
	workers := runtime.GOMAXPROCS(0)
	if key.field.Classes > 0 { // classes may be numbered as they are found, which must not be a race
		workers = 1
	}
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			at := key.field.Sampler(p.ctx)
			for row := worker; row < m.rows && p.ctx.Err() == nil; row += workers {
				for column := range m.columns {
					share := m.share(float64(column), float64(row))
					m.values[row*m.columns+column] = at(key.view.Min.X+share.X*key.view.Width(), key.view.Min.Y+share.Y*key.view.Height())
				}
			}
		})
	}
	group.Wait()
	m.levels = key.field.Levels(m.values)
	m.paint(p, min(int(float64(key.size.X)*p.scale), 2400)+1, min(int(float64(key.size.Y)*p.scale), 2400)+1)
	if key.field.Classes == 0 {
		m.trace()
	}
	return m
}

func (m *contourMap) share(column, row float64) figure.Point {
	return figure.Point{X: column / float64(m.columns-1), Y: 1 - row/float64(m.rows-1)}
}

// corners are a grid cell's values, clockwise from its top left.
func (m *contourMap) corners(column, row int) [4]float64 {
	i := row*m.columns + column
	return [4]float64{m.values[i], m.values[i+1], m.values[i+1+m.columns], m.values[i+m.columns]}
}

// paint interpolates between samples, so that the bands have smooth edges.
// What is undefined is hatched.
func (m *contourMap) paint(p *page, width, height int) {
	m.bands = image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		row, down := math.Modf((float64(y) + 0.5) / float64(height) * float64(m.rows-1))
		for x := range width {
			column, across := math.Modf((float64(x) + 0.5) / float64(width) * float64(m.columns-1))
			c := m.corners(int(column), int(row))
			value := (c[0]*(1-across)+c[1]*across)*(1-down) + (c[3]*(1-across)+c[2]*across)*down
			if m.field.Classes > 0 || math.IsNaN(value) {
				value = m.values[int(row+down+0.5)*m.columns+int(column+across+0.5)]
			}
			ink := m.field.Ink(value, &m.levels)
			if math.IsNaN(value) && !m.field.Unhatched && (x+y)%12 == 0 {
				ink = theme.Border
			}
			m.bands.SetRGBA(x, y, p.colour(ink))
		}
	}
}

// trace finds the levels' lines by marching squares.
func (m *contourMap) trace() {
	offsets := [4][2]float64{{0, 0}, {1, 0}, {1, 1}, {0, 1}}
	for cell := range (m.rows - 1) * (m.columns - 1) {
		column, row := cell%(m.columns-1), cell/(m.columns-1)
		c := m.corners(column, row)
		for _, level := range m.levels {
			var crossings []figure.Point
			for i, a := range c {
				j := (i + 1) % 4
				if t := (level - a) / (c[j] - a); (a > level) != (c[j] > level) && t >= 0 && t <= 1 {
					crossings = append(crossings, m.share(
						float64(column)+offsets[i][0]+t*(offsets[j][0]-offsets[i][0]), float64(row)+offsets[i][1]+t*(offsets[j][1]-offsets[i][1])))
				}
			}
			for i := 1; i < len(crossings); i += 2 {
				m.edges = append(m.edges, [2]figure.Point{crossings[i-1], crossings[i]})
			}
		}
	}
}
