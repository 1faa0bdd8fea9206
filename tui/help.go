package tui

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/help"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"example.com/zigzag/theme"
)

// helpPage explains the scene, its controls and the keys.
type helpPage struct{ viewport viewport.Model }

func newHelp() page { return &helpPage{viewport.New(0, 0)} }

func (h *helpPage) key(_ *model, msg tea.KeyMsg) page {
	switch msg.String() {
	case "esc", "?", "q", "enter":
		return nil
	case "home":
		h.viewport.GotoTop()
	case "end":
		h.viewport.GotoBottom()
	default:
		h.viewport, _ = h.viewport.Update(msg) // it has commands only in a mode that we do not use
	}
	return h
}

func (h *helpPage) mouse(_ *model, e tea.MouseEvent) page {
	h.viewport, _ = h.viewport.Update(tea.MouseMsg(e))
	return h
}

func (*helpPage) close() {}

func (h *helpPage) draw(m *model) (busy bool) {
	m.sheet = h.view(m)
	return false
}

func (h *helpPage) view(m *model) string {
	t := m.typesetter()
	h.viewport.Width, h.viewport.Height = t.width-2, t.bodyRows()
	const keysWidth = 38
	if width := min(t.width-2-keysWidth-3, 100); width >= 64 {
		keys := t.renderer.NewStyle().MarginLeft(3).Render(keysHelp(m, t, false))
		h.viewport.SetContent(lipgloss.JoinHorizontal(lipgloss.Top, ideaHelp(m, t, width)+"\n\n"+controlsHelp(m, t, width), keys))
	} else {
		h.viewport.SetContent(ideaHelp(m, t, t.width-2) + "\n\n" + keysHelp(m, t, t.width >= 72) + "\n\n" + controlsHelp(m, t, t.width-2))
	}
	footer := "Esc close"
	if !h.viewport.AtBottom() || !h.viewport.AtTop() {
		footer = fmt.Sprintf("↑↓ scroll for keys, controls and presets (%.0f%%)  %s", 100*h.viewport.ScrollPercent(), footer)
	}
	return t.sheet(m.state.Scene.Title, h.viewport.View(), footer)
}

func (t typesetter) heading(text string) string { return t.style(theme.Accent).Bold(true).Render(text) }

// entry is a term with its explanation wrapped beside it.
func (t typesetter) entry(term, text string, width int) string {
	const termWidth = 17
	return lipgloss.JoinHorizontal(lipgloss.Top,
		t.style(theme.Text).Width(termWidth).Render(term), t.style(theme.Muted).Width(width-termWidth).Render(text))
}

func ideaHelp(m *model, t typesetter, width int) string {
	s := m.state.Scene
	return t.style(theme.Text).Width(width).Render(strings.Join(s.Idea, "\n\n")) + "\n\n" +
		t.style(theme.Run(1)).Width(width).PaddingLeft(2).Render(strings.Join(s.Formulas, "\n"))
}

func controlsHelp(m *model, t typesetter, width int) string {
	lines := []string{t.heading("Controls")}
	for _, control := range m.state.Controls() {
		lines = append(lines, t.entry(control.Label, control.Help, width))
	}
	lines = append(lines, "", t.heading("Presets"))
	for _, preset := range m.state.Scene.Presets {
		lines = append(lines, t.entry(preset.Name, preset.Point, width))
	}
	return strings.Join(append(lines, "", t.heading("Readouts"),
		t.style(theme.Muted).Width(width).Render("A measured value comes from the whole run's path alone. "+
			"✓ marks one within 5% of theory, and ≤ one within a bound. ≈ marks one that has not settled, or to which "+
			"theory does not apply; the note says which. ≠ is a real disagreement.")), "\n")
}

func keysHelp(m *model, t typesetter, sideBySide bool) string {
	binding := func(keys, does string) key.Binding {
		return key.NewBinding(key.WithKeys(keys), key.WithHelp(t.Spell(keys), t.Spell(does)))
	}
	groups := make([][]key.Binding, 2)
	for _, action := range m.result.Actions {
		groups[0] = append(groups[0], binding(action.Key, action.Label))
	}
	for i, group := range commands() {
		for _, c := range group {
			groups[i] = append(groups[i], binding(c.Help().Key, c.Help().Desc))
		}
	}
	groups[1] = append(groups[1], binding("q", "quit"))
	groups[0] = append(groups[0], binding("drag", "start, slider, timeline"), binding("wheel", "zoom; right-drag pans"))
	if !sideBySide {
		groups = [][]key.Binding{append(groups[0], groups[1]...)}
	}
	view := help.New()
	view.Styles = help.Styles{FullKey: t.style(theme.Text), FullDesc: t.style(theme.Muted), FullSeparator: t.style(theme.Muted)}
	return t.heading("Keys") + "\n" + view.FullHelpView(groups)
}
