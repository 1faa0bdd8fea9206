package tui

import (
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// draw makes the frame, and reports whether a map in it is still filling in.
func (m *model) draw() (busy bool) {
	p := &m.painter
	small := p.W < scene.MinColumns || p.H < scene.MinRows
	if m.page != nil && !small {
		m.sheet = m.page.view(m)
		return false
	}
	m.sheet = ""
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

func (m *model) drawScene() {
	p := &m.painter
	captionRows := 2
	if p.H >= 44 || p.H >= 30 && p.W < 110 {
		captionRows = 3
	}
	top := 1
	if m.presentation != nil {
		top = m.drawLesson()
	} else {
		m.drawTitle(p.Row(0).Inset(1, 0))
	}
	body := canvas.Area{Y: top, W: p.W, H: p.H - captionRows - 2 - top}
	m.drawBody(body)
	m.drawTimeline(p.Row(body.Bottom()).Inset(1, 0))
	m.drawHints(p.Row(p.H-1).Inset(1, 0))
	m.drawCaption(canvas.Area{X: 1, Y: body.Bottom() + 1, W: p.W - 2, H: captionRows})
}

func (m *model) cursor() scene.Cursor {
	return scene.Cursor{Step: m.step, Front: m.front, Turn: m.turn}
}

func (m *model) drawBody(body canvas.Area) {
	controls, readouts := m.state.Controls(), m.readoutRows()
	i, _ := scene.Place(m.result.Views, m.view)
	main := m.result.Views[i]
	var l layout
	switch i, found := scene.Place(m.result.Panels(), m.enlarged); {
	case found:
		l.main, main = body, m.result.Panels()[i]
	case m.enlarged == scene.ControlsPanel:
		l.controls = body
	case m.enlarged == scene.ReadoutsPanel:
		l.readouts = body
	default:
		sides := m.result.Beside(main)
		if m.asking() { // their scales and rankings would give the answer away
			sides = nil
		}
		// The readouts ask for every run and a row for the formula. Failing that, one run will do.
		l = arrange(body, needs{len(controls), readouts.all() + 1, sides}, m.Look.Projector)
		if l.readouts.H-borders < readouts.all() || readouts.all() > mostReadouts {
			l = arrange(body, needs{len(controls), readouts.tallest() + 1, sides}, m.Look.Projector)
		}
		for k, area := range l.sides {
			m.drawPanel(area, sides[k])
		}
	}
	if l.main.W > 0 {
		m.drawLegend(m.drawPanel(l.main, main))
	}
	if l.readouts.W > 0 {
		m.drawReadouts(l.readouts, readouts)
	}
	if m.behind() {
		m.painter.Fade(body)
	}
	if l.controls.W > 0 {
		m.drawControls(l.controls, controls)
	}
}

// drawPanel draws a figure in a box, and returns what is left of the top edge.
func (m *model) drawPanel(box canvas.Area, panel scene.Panel) canvas.Area {
	p := &m.painter
	edge := p.Box(box, panel.Title)
	f := panel.Draw(m.cursor())
	plot, isPlot := f.(*figure.Plot)
	if isPlot {
		m.addGhost(plot, panel.Name)
		aimed := *plot
		aimed.Frame = m.camera(panel.Name).aim(plot, m.step)
		f = &aimed
	}
	for _, viewport := range p.Figure(box, f) {
		m.placed.plots = append(m.placed.plots, placedPlot{viewport, panel, plot})
	}
	return edge
}

// addGhost puts the ghost's paths into a plot, just behind the present ones.
func (m *model) addGhost(plot *figure.Plot, panel string) {
	if m.ghost == nil {
		return
	}
	panels := m.ghost.result.Panels()
	if i, found := scene.Place(panels, panel); found {
		if old, ok := panels[i].Draw(scene.Cursor{Step: m.ghost.step, Turn: m.turn}).(*figure.Plot); ok {
			plot.Behind(old.Ghosts())
		}
	}
}

// drawLegend names the runs: in full if it can, or else more and more briefly.
func (m *model) drawLegend(edge canvas.Area) {
	for _, letters := range []int{40, 8, 6, 4, 3} {
		var legend figure.Text
		for run, r := range m.result.Runs {
			name := words.Join(strings.Split(r.Name, "-"), "-", func(part string) string { return part[:min(len(part), letters)] })
			entry := " " + string(theme.Marker(run)) + " " + name
			legend = append(legend, figure.Span{Text: entry, Ink: theme.Run(run), Bold: run == m.front})
		}
		legend[0].Text = legend[0].Text[1:]
		if m.painter.Tag(edge, legend) {
			return
		}
	}
	front := figure.Say(theme.Run(m.front), string(theme.Marker(m.front))+" "+m.result.Runs[m.front].Name)
	count := figure.Span{Text: fmt.Sprintf(" of %d", len(m.result.Runs)), Ink: theme.Muted}
	if !m.painter.Tag(edge, append(front, count)) {
		m.painter.Tag(edge, front)
	}
}

func (m *model) drawTitle(row canvas.Area) {
	p, s := &m.painter, m.shown
	crowded := p.Width(s.Scene.Name+s.Preset.Name+m.result.Subject)+18 > row.W
	if i := slices.Index(s.Scene.PresetNames(), s.Preset.Name); i >= 0 && m.point != "" && (!crowded || row.W >= 78) {
		row.W = p.WriteRight(row, theme.Muted, fmt.Sprintf("%s %d/%d", s.Preset.Name, i+1, len(s.Scene.Presets))) - row.X - 2
	}
	row = row.From(p.Print(row, figure.Span{Text: "zigzag  ", Ink: theme.Accent, Bold: true}))
	title, subject := s.Scene.Title, m.result.Subject
	if subject != "" && p.Width(title+subject)+3 > row.W {
		title = s.Scene.Name
	}
	if subject != "" {
		subject = "   " + subject
	}
	p.Print(row, figure.Span{Text: title, Bold: true}, figure.Span{Text: subject, Ink: theme.Muted})
}
