package tui

import (
	"math"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/draw"
)

// placed is where the last frame put what the mouse can reach.
type placed struct {
	plots    []placedPlot
	controls []placedControl
	timeline canvas.Area
	// inks are those that the plots use, and tabled says that there is some other figure too.
	inks   layout.Inks
	tabled bool
	// excused says that a readout of the front run shows ≈, and noted that its note is on screen.
	excused, noted bool
}

type placedPlot struct {
	draw.Viewport
	panel scene.Panel
	plot  *figure.Plot
}

type placedControl struct {
	name string
	// track is the slider, or for a choice its text between the arrows.
	row, track canvas.Area
}

func (p *placed) plot(panel string) (placedPlot, bool) {
	for _, plot := range p.plots {
		if plot.panel.Name == panel {
			return plot, true
		}
	}
	return placedPlot{}, false
}

// A drag is what a held button is moving.
type drag struct {
	kind    dragKind
	plot    placedPlot
	control placedControl
	x, y    int
	changed bool // it has changed the state, so undo already has the one before
}

type dragKind uint8

const (
	noDrag dragKind = iota
	dragStart
	dragSlider
	dragTimeline
	dragView
	dragTurn
)

func (m *model) mouse(e tea.MouseEvent) {
	switch {
	case e.Button > tea.MouseButtonWheelDown: // a sideways scroll or an extra button, which comes as a press
	case m.page != nil:
		m.page = m.page.mouse(m, e)
	case m.result == nil || m.prompt != nil || m.opening != nil:
	case e.Button == tea.MouseButtonWheelUp:
		m.wheel(e, 1)
	case e.Button == tea.MouseButtonWheelDown:
		m.wheel(e, -1)
	case e.Action == tea.MouseActionRelease:
		m.drag = drag{}
	case e.Action == tea.MouseActionPress:
		m.message, m.drag = message{}, m.grab(e)
		m.pull(e)
	default:
		m.pull(e)
	}
}

func isClick(e tea.MouseEvent) bool {
	return e.Action == tea.MouseActionPress && e.Button == tea.MouseButtonLeft
}

func (m *model) wheel(e tea.MouseEvent, direction int) {
	for _, p := range m.placed.plots {
		if p.Contains(e.X, e.Y) {
			m.zoom(p, p.Place(e.X, e.Y), direction)
		}
	}
	for _, c := range m.placed.controls {
		if c.row.Contains(e.X, e.Y) {
			m.pick(-direction)
		}
	}
	if m.placed.timeline.Contains(e.X, e.Y) {
		m.seek(m.step - direction)
	}
}

// grab finds what a press takes hold of.
func (m *model) grab(e tea.MouseEvent) drag {
	d, left := drag{x: e.X, y: e.Y}, e.Button == tea.MouseButtonLeft
	for _, p := range m.placed.plots {
		switch {
		case !p.Contains(e.X, e.Y):
		case left && p.plot.Turnable:
			d.kind = dragTurn
		case left && p.panel.Pick != nil:
			d.kind, d.plot = dragStart, p
		default:
			d.kind, d.plot = dragView, p
		}
	}
	for _, c := range m.placed.controls {
		if left && c.row.Contains(e.X, e.Y) {
			d.control = c
			d.kind = m.press(c, e.X)
		}
	}
	if left && m.placed.timeline.Inset(-1, 0).Contains(e.X, e.Y) {
		d.kind = dragTimeline
	} else if left && e.Y == m.placed.timeline.Y && e.X < m.placed.timeline.X {
		m.playOrPause()
	}
	return d
}

// press picks a control, and works it if the press is on its value.
func (m *model) press(c placedControl, x int) dragKind {
	m.picked = c.name
	if x < c.track.X-1 {
		return noDrag
	}
	switch control := m.control(); control.Value.(type) {
	case param.Slider:
		if x <= c.track.Right() {
			return dragSlider
		}
		m.edit(control)
	case param.Stepper:
		if x <= c.track.X+1 {
			m.adjust(-1, false)
		} else {
			m.adjust(1, false)
		}
	default:
		m.edit(control)
	}
	return noDrag
}

// pull moves what is held to the pointer.
func (m *model) pull(e tea.MouseEvent) {
	d := &m.drag
	dx, dy := float64(e.X-d.x), float64(e.Y-d.y)
	d.x, d.y = e.X, e.Y
	switch p := d.plot; d.kind {
	case dragStart:
		x, y := min(max(e.X, p.Area.X), p.Right()-1), min(max(e.Y, p.Area.Y), p.Bottom()-1)
		m.change(m.state.Changed(p.panel.Pick(p.Value(x, y))...))
	case dragSlider:
		m.change(m.state.Adjusted(d.control.name, func(v param.Value) {
			if slider, ok := v.(param.Slider); ok {
				slider.Slide(shareOf(d.control.track, e.X))
			}
		}))
	case dragTimeline:
		m.seek(int(math.Round(shareOf(m.placed.timeline, e.X) * float64(m.last))))
	case dragView:
		if c := m.camera(p.panel.Name); dx != 0 || dy != 0 {
			c.steer(c.region.Shifted(-dx*p.View.Width()/float64(p.W), dy*p.View.Height()/float64(p.H)))
		}
	case dragTurn:
		m.spin(-4*dx, 8*dy)
	case noDrag:
	}
}

func shareOf(track canvas.Area, x int) float64 {
	return min(max(float64(x-track.X)/float64(max(track.W-1, 1)), 0), 1)
}
