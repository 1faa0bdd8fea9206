package export

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

// pathBudget is how many points of a path are drawn.
const pathBudget = 4000

func (p *page) plot(c draw.Canvas, f *figure.Plot) {
	facets := f.Copies()
	columns, rows := f.Grid(float64(c.Size().X / c.Size().Y))
	tiles := draw.Tiles{Cols: columns, Rows: rows, PadX: margin, PadY: margin / 2}
	for i, facet := range facets {
		view, tile := f.Frame.Drawable(), tiles.At(c, i%columns, i/columns)
		withScale := f.Field != nil && f.Field.Classes == 0 && len(facets) == 1 && tile.Size().Y > 150
		if withScale {
			tile.Max.X -= scaleWidth
		}
		// The axes take room that depends on their ticks, and the view on that room.
		area := p.axes(f, view, tile).DataCanvas(tile)
		if area.Size().X < 8 || area.Size().Y < 8 {
			return
		}
		if f.Equal {
			view = view.Fitted(float64(area.Size().X / area.Size().Y))
		}
		axes := p.axes(f, view, tile)
		axes.Draw(tile)
		s := surface{p, axes.DataCanvas(tile), f, view}
		if f.Field != nil {
			s.contours(withScale)
		}
		s.marks(f.All(facet))
		p.writeRight(s.Canvas, s.Max.Sub(vg.Point{X: 4, Y: 8}), bodySize, facet.Title)
	}
}

// axes has gonum draw the axes of a view. A log axis is linear in its powers of ten.
func (p *page) axes(f *figure.Plot, view figure.Rect, tile draw.Canvas) *plot.Plot {
	axes := plot.New()
	axes.BackgroundColor = nil
	dress := func(axis *plot.Axis, own figure.Axis, low, high float64, ticks int) {
		axis.Min, axis.Max, axis.Padding = low, high, 0
		rotation := axis.Label.TextStyle.Rotation
		axis.Label.Text, axis.Label.TextStyle = words.Clean(own.Label), p.style(theme.Text, bodySize)
		axis.Label.TextStyle.XAlign, axis.Label.TextStyle.YAlign, axis.Label.TextStyle.Rotation = text.XCenter, text.YBottom, rotation
		label := p.style(theme.Muted, smallSize)
		label.XAlign, label.YAlign = axis.Tick.Label.XAlign, axis.Tick.Label.YAlign
		axis.Tick.Label, axis.Tick.Length = label, 3
		if axis.Color, axis.Tick.Color = p.colour(theme.Muted), p.colour(theme.Muted); own.Bare {
			axis.Color = p.colour(theme.Paper)
		}
		var marks plot.ConstantTicks
		for _, tick := range own.Ticks(low, high, ticks) {
			marks = append(marks, plot.Tick{Value: tick.Place, Label: typeset(tick.Label)})
		}
		axis.Tick.Marker = marks
	}
	room := vg.Length(50)
	for _, tick := range f.X.Ticks(view.Min.X, view.Max.X, 5) {
		room = max(room, 1.8*p.widthOf(smallSize, tick.Label))
	}
	dress(&axes.X, f.X, view.Min.X, view.Max.X, max(int(tile.Size().X/room), 2))
	dress(&axes.Y, f.Y, view.Min.Y, view.Max.Y, max(int(tile.Size().Y/24), 3))
	return axes
}

// typeset writes a number with a true minus sign, and 1e-8 as a power of ten.
func typeset(number string) string {
	mantissa, exponent, found := strings.Cut(number, "e")
	if mantissa = strings.Replace(mantissa, "-", "−", 1); !found {
		return mantissa
	}
	raised := strings.Map(func(r rune) rune {
		return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")[strings.IndexRune("0123456789-", r)]
	}, exponent)
	return strings.TrimPrefix(mantissa+"×10"+raised, "1×")
}

// A surface is the part of a page that shows a view of a plot.
type surface struct {
	page *page
	draw.Canvas
	plot *figure.Plot
	view figure.Rect
}

func (s surface) place(p figure.Point) figure.Point {
	return figure.Point{X: s.plot.X.Place(p.X), Y: s.plot.Y.Place(p.Y)}
}

// at is where a place in view lies on the page.
func (s surface) at(place figure.Point) vg.Point {
	return vg.Point{X: s.X((place.X - s.view.Min.X) / s.view.Width()), Y: s.Y((place.Y - s.view.Min.Y) / s.view.Height())}
}

func (s surface) marks(marks []figure.Mark) {
	for _, mark := range marks {
		switch m := mark.(type) {
		case figure.Path:
			s.path(m)
		case figure.Series:
			s.path(figure.Path(m))
		case figure.Curve:
			path := m.Trace(s.plot.X, s.view, 400)
			if m.Shaded {
				s.shade(path)
			}
			s.path(path)
		case figure.Rule:
			var line vg.Path
			from, to := m.Path(s.plot.X, s.plot.Y, s.view)
			s.stroke(s.extend(line, from, to), m.Ink, m.Stroke)
		}
	}
	for _, mark := range marks {
		if dot, ok := mark.(figure.Dot); ok {
			s.dot(dot)
		}
	}
}

// extend adds what is in view of a segment to a line.
func (s surface) extend(line vg.Path, a, b figure.Point) vg.Path {
	a, b, visible := s.view.Clip(a, b)
	if !visible || !a.Finite() || !b.Finite() {
		return line
	}
	from, to := s.at(a), s.at(b)
	apart := func(p, q vg.Point) bool { return math.Hypot(float64(p.X-q.X), float64(p.Y-q.Y)) > 0.2 }
	if len(line) == 0 || apart(line[len(line)-1].Pos, from) {
		line.Move(from)
	}
	if apart(line[len(line)-1].Pos, to) {
		line.Line(to)
	}
	return line
}

func (s surface) path(path figure.Path) {
	var line vg.Path
	last := figure.Gap()
	for i := range figure.Sampled(path.Len, pathBudget) {
		next := s.place(path.At(i))
		if path.Stroke != figure.Scatter {
			line, last = s.extend(line, last, next), next
		} else if s.view.Contains(next) {
			s.DrawGlyph(draw.GlyphStyle{Color: s.page.colour(path.Ink), Radius: 1.3, Shape: draw.CircleGlyph{}}, s.at(next))
		}
	}
	s.stroke(line, path.Ink, path.Stroke)
}

func (s surface) stroke(line vg.Path, ink theme.Role, stroke figure.Stroke) {
	style := draw.LineStyle{Color: s.page.colour(ink), Width: 0.9}
	switch {
	case stroke == figure.Dashed:
		style.Dashes = []vg.Length{3, 2.5}
	case stroke == figure.Heavy || ink >= theme.Run(0) && s.page.theme.Projector:
		style.Width = 2.6
	case ink >= theme.Run(0):
		style.Width = 1.5
	}
	if len(line) > 1 {
		s.SetLineStyle(style)
		s.Stroke(line)
	}
}

// shade fills between each unbroken stretch of a curve and 0.
func (s surface) shade(curve figure.Path) {
	var stretch []vg.Point
	for i := range curve.Len + 1 {
		if i < curve.Len && curve.At(i).Finite() {
			stretch = append(stretch, s.at(s.view.Nearest(s.place(curve.At(i)))))
		} else if len(stretch) > 0 {
			base := s.at(s.view.Nearest(s.place(figure.Point{X: 1}))).Y
			s.FillPolygon(s.page.colour(theme.Shade), append(stretch, vg.Point{X: stretch[len(stretch)-1].X, Y: base}, vg.Point{X: stretch[0].X, Y: base}))
			stretch = nil
		}
	}
}

func (s surface) dot(dot figure.Dot) {
	place, shape, visible := dot.In(s.view, s.place(dot.At))
	if !visible {
		return
	}
	at, p := s.at(place), s.page
	width := p.widthOf(bodySize, dot.Label)
	left := at.X - width/2
	if shape != 0 {
		style := p.style(dot.Ink, bodySize)
		style.XAlign = text.XCenter
		s.FillText(style, vg.Point{X: at.X, Y: at.Y + 0.1*bodySize}, string(shape))
		if left = at.X + 7; left+width > s.Max.X {
			left = at.X - 7 - width
		}
	}
	p.write(s.Canvas, vg.Point{X: max(s.Min.X, min(left, s.Max.X-width)), Y: min(max(at.Y, s.Min.Y+6), s.Max.Y-6)}, bodySize, figure.Span{Text: dot.Label, Ink: dot.Ink})
}
