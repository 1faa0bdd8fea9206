package tui

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// draw makes the frame, and reports whether a map in it is still filling in.
func (m *model) draw() (busy bool) {
	p := &m.painter
	small := p.W < scene.MinColumns || p.H < scene.MinRows
	m.sheet = ""
	if m.page != nil && !small {
		return m.page.draw(m)
	}
	p.Begin()
	m.placed = placed{}
	if small {
		m.notice(fmt.Sprintf("zigzag needs %d×%d. This window is %d×%d.", scene.MinColumns, scene.MinRows, p.W, p.H))
	} else if m.result == nil {
		_, share := m.activity()
		m.notice(fmt.Sprintf("Computing: %.0f%%. Press q to quit.", 100*share))
	} else {
		m.drawScene()
	}
	return p.End()
}

// notice is a sentence in the middle of an empty screen.
func (m *model) notice(text string) {
	p := &m.painter
	lines := p.Wrap(text, p.W)
	for i, line := range lines {
		p.Write(p.Row(max(p.H-len(lines), 0)/2+i).From(max(p.W-p.Width(line), 0)/2), theme.Text, line)
	}
}

// tallScreen is the height from which there are rows to spare for words.
const tallScreen = 30

func (m *model) captionRows() int {
	switch p := &m.painter; {
	case m.asking() && m.prompt == nil: // a caption would tell what the run does
		return 0
	case p.H >= 44 || p.H >= tallScreen && p.W < 110:
		return 3
	}
	return 2
}

func (m *model) drawScene() {
	p, captionRows := &m.painter, m.captionRows()
	var top int
	if m.presentation != nil {
		top = m.drawLesson()
	} else {
		top = m.drawHeading()
	}
	bottom := p.H
	if m.hasHintsRow() {
		bottom--
		m.drawHints(p.Row(bottom).Inset(1, 0), m.hints())
	}
	body := canvas.Area{Y: top, W: p.W, H: bottom - captionRows - 1 - top}
	m.drawBody(body)
	if row := p.Row(body.Bottom()).Inset(1, 0); m.asking() { // the timeline would tell how long the run is
		m.drawHints(row, m.hints())
	} else {
		m.drawTimeline(row)
	}
	m.drawCaption(canvas.Area{X: 1, Y: body.Bottom() + 1, W: p.W - 2, H: captionRows})
}

// hasHintsRow is false where the picture needs the room more.
func (m *model) hasHintsRow() bool {
	return !m.Look.Projector && !m.asking() && (m.presentation == nil || m.painter.H >= tallScreen)
}

func (m *model) cursor() scene.Cursor {
	return scene.Cursor{Step: m.step, Front: m.front, Turn: m.turn, Lag: m.lag, Asking: m.asking()}
}

func (m *model) drawBody(body canvas.Area) {
	controls := m.shownControls()
	i, _ := scene.Place(m.result.Views, m.view)
	main := m.result.Views[i]
	var a arrangement
	switch i, found := scene.Place(m.result.Panels(), m.enlarged); {
	case found:
		a.main, main = body, m.result.Panels()[i]
	case m.enlarged == scene.ControlsPanel:
		a.controls = body
	case m.enlarged == scene.ReadoutsPanel:
		a.readouts = body
	default:
		sides := m.result.Beside(main, m.shown.Preset)
		if m.asking() { // their scales and rankings would give the answer away
			sides = nil
		}
		n := needs{main: main, sides: sides, controls: controls.unfolded, readouts: m.readoutsHeight(), runs: len(m.result.Runs)}
		if _, found := m.keyGhost(); found {
			n.runs++
		}
		a = arrange(body, n, m.Look.Projector)
		m.painter.NoScales = a.trim != boxed // on the edge over a strip, one would be taken for a slider
		for k, area := range a.sides {
			m.drawPanel(area, sides[k], sides[k].Partner && k == 0)
		}
	}
	if a.main.W > 0 {
		m.drawPanel(a.main, main, true)
	}
	if a.readouts.W > 0 {
		m.drawReadouts(a.readouts, a.trim)
	}
	if m.behind() {
		m.painter.Fade(body)
	}
	if a.controls.W > 0 {
		m.drawControls(a.controls, a.trim, controls)
	}
}

// drawPanel draws a figure in a box and, if asked, a legend of the runs that it does not name itself.
func (m *model) drawPanel(box canvas.Area, panel scene.Panel, legend bool) {
	p := &m.painter
	edge := p.Box(box, panel.Heading(m.cursor()))
	f := panel.Figure(m.cursor(), m.ghost)
	plot, isPlot := f.(*figure.Plot)
	if isPlot {
		aimed := *plot
		aimed.Frame = m.camera(panel.Name).aim(plot, m.step)
		f = &aimed
	}
	drawn := p.Figure(box, f)
	m.placed.inks |= drawn.Inks
	m.placed.tabled = m.placed.tabled || !isPlot
	for _, viewport := range drawn.Viewports {
		m.placed.plots = append(m.placed.plots, placedPlot{viewport, panel, plot})
	}
	if legend {
		m.drawLegend(edge, drawn.Unnamed)
	}
}

// drawLegend names the runs that have some inks: as many as fit, with their whole names.
func (m *model) drawLegend(edge canvas.Area, inks layout.Inks) {
	var legend figure.Text
	for _, run := range slices.Backward(m.result.BackToFront(m.cursor())) {
		if inks.Has(theme.Run(run)) {
			entry := m.runName(run)
			entry.Text = " " + entry.Text
			legend = append(legend, entry)
		}
	}
	for shown := len(legend); shown > 0; shown-- {
		text := slices.Clone(legend[:shown])
		text[0].Text = text[0].Text[1:]
		if shown < len(legend) {
			text = append(text, figure.Span{Text: fmt.Sprintf(" +%d", len(legend)-shown), Ink: theme.Muted})
		}
		if m.painter.Tag(edge, text) {
			return
		}
	}
}
