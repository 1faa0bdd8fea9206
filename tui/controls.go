package tui

import (
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A controlList has the controls in the order that ↑ and ↓ go through them. Those
// after the first few are folded away, unless one of them is picked.
type controlList struct {
	all      []param.Param
	unfolded int
	picked   int
}

// shownControls folds away the minor controls, and empty fields. If the picked
// one has gone, as the angle does with a third block, the first is picked.
func (m *model) shownControls() controlList {
	var plain, folded []param.Param
	for _, control := range m.state.Controls() {
		if (control.Minor || control.Value.String() == "") && control.Name != m.state.Preset.Control {
			folded = append(folded, control)
		} else {
			plain = append(plain, control)
		}
	}
	list := controlList{all: append(plain, folded...), unfolded: len(plain)}
	list.picked = max(0, slices.IndexFunc(list.all, func(p param.Param) bool { return p.Name == m.picked }))
	if m.enlarged == scene.ControlsPanel {
		list.unfolded = len(list.all)
	}
	return list
}

// drawControls draws as many controls as fit, keeping the picked one among them.
func (m *model) drawControls(box canvas.Area, t trim, list controlList) {
	p := &m.painter
	inner, top, bottom := m.surround(box, t, "controls")
	controls := list.all[:max(list.unfolded, list.picked+1)]
	m.scroll = min(max(m.scroll, list.picked-inner.H+1), list.picked, max(len(controls)-inner.H, 0))
	controls = controls[m.scroll:min(len(controls), m.scroll+inner.H)]
	more := func(edge canvas.Area, arrow string, count int) {
		if count > 0 {
			p.Tag(edge, figure.Say(theme.Muted, fmt.Sprintf("%s %d more", arrow, count)))
		}
	}
	if t == boxed {
		more(top, "▴", m.scroll)
		more(bottom, "▾", len(list.all)-m.scroll-len(controls))
	} else {
		more(top, "↑↓", len(list.all)-len(controls))
	}
	labels := 0
	for _, control := range controls {
		labels = max(labels, min(p.Width(control.Label), inner.W*2/5+1))
	}
	for i, control := range controls {
		row := inner.Row(i)
		row.W--
		if row.W > 100 { // enlarged, there is room to explain each
			p.Write(row.From(row.X+52), theme.Muted, control.Help)
			row.W = 50
		}
		track := m.drawControl(row, labels, control, m.scroll+i == list.picked)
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
