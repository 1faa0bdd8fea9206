package tui

import "example.com/zigzag/internal/figure"

// zoomStep is the factor of one press or one notch of the wheel.
const zoomStep = 1.3

func (m *model) zoom(p placedPlot, about figure.Point, direction int) {
	factor := zoomStep
	if direction > 0 {
		factor = 1 / zoomStep
	}
	c := m.camera(p.panel.Name)
	c.steer(c.region.Scaled(about, factor, factor))
}

// focusedPlot is the plot that the keys move. If there is none, it says so.
func (m *model) focusedPlot() (placedPlot, bool) {
	p, ok := m.placed.plot(m.focus())
	if !ok {
		m.say("This panel is no plot, so there is nothing to zoom or pan. Press v for another view.")
	}
	return p, ok
}

// zoomFocus zooms about the head of the run in front, if that is in view.
func (m *model) zoomFocus(direction int) {
	p, ok := m.focusedPlot()
	if !ok {
		return
	}
	about := p.View.Centre()
	for _, mark := range p.plot.Marks {
		if dot, ok := mark.(figure.Dot); ok && dot.Pinned && !p.plot.X.Log && !p.plot.Y.Log && p.View.Contains(dot.At) {
			about = dot.At
		}
	}
	m.zoom(p, about, direction)
}

func (m *model) fitFocus() {
	if p, ok := m.focusedPlot(); ok {
		m.camera(p.panel.Name).fit(p.plot)
	}
}

func (m *model) nudge(x, y int) {
	p, ok := m.focusedPlot()
	switch {
	case !ok:
	case p.plot.Turnable:
		m.spin(-10*float64(x), 10*float64(y))
	default:
		c := m.camera(p.panel.Name)
		c.steer(c.region.Shifted(float64(x)*p.View.Width()/8, float64(y)*p.View.Height()/8))
	}
}
