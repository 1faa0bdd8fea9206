package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/theme"
)

// A menu lists the scenes by topic.
type menu struct {
	entries []menuEntry
	picked  int
	// rows is the entry on each row of the last view, or -1.
	rows []int
}

type menuEntry struct {
	topic, name, title, about string
	open                      func()
}

func newMenu(m *model) page {
	u := new(menu)
	for _, s := range m.Catalogue {
		if s == m.state.Scene {
			u.picked = len(u.entries)
		}
		u.entries = append(u.entries, menuEntry{s.Topic, s.Name, s.Title, s.Idea[0], func() {
			m.presentation = nil
			m.openPreset(s, s.Presets[0].Name)
		}})
	}
	u.entries = append(u.entries, m.lessonEntries()...)
	return u
}

func (u *menu) move(by int) { u.picked = (u.picked + by + len(u.entries)) % len(u.entries) }

func (u *menu) key(_ *model, msg tea.KeyMsg) page {
	switch name := msg.String(); name {
	case "esc", "q":
		return nil
	case "enter", " ":
		u.entries[u.picked].open()
		return nil
	case "up", "shift+tab":
		u.move(-1)
	case "down", "tab":
		u.move(1)
	case "home":
		u.picked = 0
	case "end":
		u.picked = len(u.entries) - 1
	default: // a letter goes to the next entry that begins with it
		for range u.entries {
			u.move(1)
			if strings.HasPrefix(u.entries[u.picked].name, name) {
				break
			}
		}
	}
	return u
}

func (u *menu) mouse(_ *model, e tea.MouseEvent) page {
	switch row := e.Y - sheetTop; {
	case e.Button == tea.MouseButtonWheelUp:
		u.move(-1)
	case e.Button == tea.MouseButtonWheelDown:
		u.move(1)
	case isClick(e) && row >= 0 && row < len(u.rows) && u.rows[row] >= 0:
		u.entries[u.rows[row]].open()
		return nil
	}
	return u
}

func (u *menu) view(m *model) string {
	t := m.typesetter()
	const topicWidth, nameWidth, listWidth = 15, 14, 80
	var lines []string
	u.rows = nil
	topics := len(slices.CompactFunc(slices.Clone(u.entries), func(a, b menuEntry) bool { return a.topic == b.topic }))
	for i, e := range u.entries {
		topic, ink, pointer := e.topic, theme.Text, "  "
		if i > 0 && topic == u.entries[i-1].topic {
			topic = ""
		} else if i > 0 && len(u.entries)+topics <= t.bodyRows() {
			lines, u.rows = append(lines, ""), append(u.rows, -1)
		}
		if i == u.picked {
			ink, pointer = theme.Accent, "▸ "
		}
		line := t.style(theme.Muted).Width(topicWidth).Render(topic) +
			t.style(ink).Bold(true).Width(nameWidth).Render(pointer+e.name) +
			t.style(ink).Render(e.title)
		lines, u.rows = append(lines, line), append(u.rows, i)
	}
	first := max(0, min(slices.Index(u.rows, u.picked)-t.bodyRows()+2, len(lines)-t.bodyRows()))
	last := min(len(lines), first+t.bodyRows())
	body := strings.Join(lines[first:last], "\n")
	u.rows = u.rows[first:last]
	about := t.style(theme.Muted)
	if width := t.width - listWidth - 4; width >= 30 {
		body = t.beside(body, listWidth, about.Render(m.wrapped(u.entries[u.picked].about, min(width, 70))))
	} else if len(lines)+6 <= t.bodyRows() {
		body += "\n\n" + about.Render(m.wrapped(u.entries[u.picked].about, t.width-2))
	}
	footer := "↑↓ pick  Enter open  Esc back"
	if last < len(lines) {
		footer += fmt.Sprintf("  ▾ %d more", len(lines)-last)
	}
	return t.sheet("Scenes and lessons", body, footer)
}
