package export

import (
	"cmp"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

// A page is laid out at about this size in points, and scaled to the size asked for.
const (
	pageWidth, pageHeight = 900, 506
	margin                = 12
	columnWidth           = 250
	headingHeight         = 18
	// chartShare is the share of the page's height that the row of charts takes.
	chartShare = 0.3
	mostCharts = 3
	// sparseScale enlarges a page that has less to show.
	sparseScale = 1.25
)

// A page is one picture of a result, for any device that is measured in points.
type page struct {
	state   scene.State
	outlook scene.Outlook
	result  *scene.Result
	ghost   *scene.Ghost
	theme   *theme.Theme
	// point is the preset's, if the settings are.
	point string

	// width and height are in pixels, and scale is the pixels in a point.
	width, height int
	scale         float64
	// frames, in an animation, hold each panel's axes still.
	frames []namedFrame
}

type namedFrame struct {
	panel string
	figure.Rect
}

func newPage(r *Request, result *scene.Result, width, height int) *page {
	look := r.Look
	look.Depth, look.Tier = theme.TrueColour, theme.Braille
	scale := math.Min(float64(width)/pageWidth, float64(height)/pageHeight)
	if r.Outlook.Panel != "" || look.Projector {
		scale *= sparseScale
	}
	return &page{
		state: r.State, outlook: r.Outlook, result: result, theme: theme.New(look), point: r.State.Point(),
		width: width, height: height,
		scale: math.Floor(pointsPerInch*scale) / pointsPerInch, // a PNG's resolution is a whole number
	}
}

// size is in points.
func (p *page) size() layout.Point {
	return layout.Point{X: float64(p.width) / p.scale, Y: float64(p.height) / p.scale}
}

// panels are the main picture, its partner if it has one, and the charts under them.
func (p *page) panels() (upper, lower []scene.Panel) {
	all := p.result.Panels()
	if i, found := scene.Place(all, p.outlook.Panel); found {
		return all[i : i+1], nil
	}
	if p.outlook.Panel != "" {
		return nil, nil
	}
	upper = []scene.Panel{p.result.Views[p.outlook.MainView(p.state, p.result)]}
	lower = p.result.Beside(upper[0], p.state.Preset)
	if len(lower) > 0 && lower[0].Partner {
		upper, lower = append(upper, lower[0]), lower[1:]
	}
	if p.theme.Projector {
		return upper, nil
	}
	return upper, lower[:min(len(lower), mostCharts)]
}

// A sheet is a page being drawn, at one cursor.
type sheet struct {
	*page
	*layout.Layout
	cursor scene.Cursor
}

func (p *page) draw(l *layout.Layout, cursor scene.Cursor) {
	s := sheet{p, l, cursor}
	room := layout.Rect{Max: p.size()}
	s.Box(room, theme.Paper)
	room = room.Inset(margin, margin/2)
	title := layout.CutTop(&room, pageMetrics.Lines[layout.Title])
	title.Min.X = s.Write(title, layout.Title, figure.Span{Text: cmp.Or(p.point, p.state.Scene.Title)}) + margin
	if s.Width(p.result.Subject, layout.Body) > title.Width() {
		title = layout.CutTop(&room, lineHeight)
	}
	s.Write(title, layout.Body, figure.Span{Text: p.result.Subject, Ink: theme.Muted})
	upper, lower := p.panels()
	if len(lower) > 0 {
		s.row(layout.CutBottom(&room, chartShare*room.Height()), lower, figure.Rect{})
		layout.CutBottom(&room, margin/2)
	}
	if len(upper) > 0 {
		s.row(layout.CutLeft(&room, room.Width()-columnWidth-margin), upper, p.outlook.Window)
		layout.CutLeft(&room, margin)
	}
	s.column(room)
}

// row draws panels side by side. The first shows a window, if that is not empty.
func (s sheet) row(room layout.Rect, panels []scene.Panel, window figure.Rect) {
	const gap = 1.5 * margin
	width := (room.Width()+gap)/float64(len(panels)) - gap
	for _, panel := range panels {
		s.panel(layout.CutLeft(&room, width), panel, window)
		layout.CutLeft(&room, gap)
		window = figure.Rect{}
	}
}

func (s sheet) panel(room layout.Rect, panel scene.Panel, window figure.Rect) {
	heading := layout.CutTop(&room, headingHeight)
	heading.Min.X = s.Write(heading, layout.Body, figure.Span{Text: panel.Title}) + 2*margin
	f := panel.Figure(s.cursor, s.ghost)
	plot, isPlot := f.(*figure.Plot)
	if !isPlot {
		s.Draw(f, room)
		return
	}
	if i := slices.IndexFunc(s.frames, func(f namedFrame) bool { return f.panel == panel.Name }); i >= 0 {
		plot.Frame = s.frames[i].Rect
	}
	if window != (figure.Rect{}) {
		plot.Frame = window
	}
	s.Key(heading, s.Draw(plot, room))
}
