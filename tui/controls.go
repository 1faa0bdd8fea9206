package tui

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// drawControls draws as many controls as fit, keeping the picked one among them.
func (m *model) drawControls(box canvas.Area, controls []param.Param) {
	p, inner := &m.painter, box.Inset(1, 1)
	edge := p.Box(box, "controls")
	picked := m.controlIndex(controls)
	m.scroll = min(max(m.scroll, picked-inner.H+1), picked, max(len(controls)-inner.H, 0))
	if m.scroll > 0 {
		p.Tag(edge, figure.Say(theme.Muted, fmt.Sprintf("▴ %d more", m.scroll)))
	}
	if hidden := len(controls) - m.scroll - inner.H; hidden > 0 {
		p.Tag(box.Inset(1, 0).Row(box.H-1), figure.Say(theme.Muted, fmt.Sprintf("▾ %d more", hidden)))
	}
	labels := 0
	for _, control := range controls {
		labels = max(labels, min(p.Width(control.Label), inner.W*2/5+1))
	}
	for i, control := range controls[m.scroll:min(len(controls), m.scroll+inner.H)] {
		row := inner.Row(i)
		if row.W--; row.W > 100 { // enlarged, there is room to explain each
			p.Write(row.From(row.X+52), theme.Muted, control.Help)
			row.W = 50
		}
		track := m.drawControl(row, labels, control, m.scroll+i == picked)
		m.placed.controls = append(m.placed.controls, placedControl{control.Name, row, track})
	}
}

// drawControl returns the area of the slider or the value.
func (m *model) drawControl(row canvas.Area, labels int, control param.Param, picked bool) canvas.Area {
	p, ink := &m.painter, theme.Text
	if picked {
		ink = theme.Accent
		p.Put(row.X, row.Y, '▸', ink)
	}
	if row.W > 36 {
		row = row.From(row.X + 1)
	}
	p.Print(canvas.Area{X: row.X + 1, Y: row.Y, W: labels}, figure.Span{Text: control.Label, Ink: ink, Bold: picked})
	rest, text := row.From(row.X+labels+2), param.Short(control.Value)
	switch value := control.Value.(type) {
	case param.Slider:
		room := max(6, min(p.Width(text), rest.W-6))
		p.WriteRight(rest.From(rest.Right()-room), ink, text)
		rest.W -= room + 1
		m.drawTrack(rest, value.Share(), ink)
	case param.Stepper:
		x := p.Write(rest, theme.Muted, "‹ ")
		x = p.Write(canvas.Area{X: x, Y: rest.Y, W: rest.W - 4}, ink, text)
		p.Write(rest.From(x), theme.Muted, " ›")
	default:
		if text == "" {
			text, ink = "Enter to type", theme.Muted
		}
		p.Write(rest, ink, text)
	}
	return rest
}

func (m *model) drawTrack(track canvas.Area, share float64, ink theme.Role) {
	handle := int(math.Round(share * float64(track.W-1)))
	for x := range track.W {
		switch {
		case x < handle:
			m.painter.Put(track.X+x, track.Y, '━', ink)
		case x == handle:
			m.painter.Put(track.X+x, track.Y, '●', ink)
		default:
			m.painter.Put(track.X+x, track.Y, '─', theme.Border)
		}
	}
}
