package tui

import (
	"cmp"
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// drawHeading writes the top of the screen, and returns how many rows that takes.
func (m *model) drawHeading() int {
	m.drawHeadline(m.painter.Row(0).Inset(1, 0))
	if !m.hasSubjectRow() {
		return 1
	}
	m.drawSubject(m.painter.Row(1).Inset(1, 0))
	return 2
}

// drawHeadline writes the preset's point, for as long as the settings are the
// preset's, and else the scene's title. Where there is room, it says where we are.
func (m *model) drawHeadline(row canvas.Area) {
	p := &m.painter
	headline := cmp.Or(m.point, m.shown.Scene.Title)
	row = row.From(p.Print(row, figure.Span{Text: headline, Ink: theme.Accent, Bold: true}) + 2)
	if !m.hasSubjectRow() {
		m.drawPlace(row)
	}
}

// hasSubjectRow does not depend on the subject's length, so that the picture holds still as it changes.
func (m *model) hasSubjectRow() bool {
	return m.result.Subject != "" && (!m.asking() || !m.result.SubjectIsAnswer)
}

// drawSubject writes what was read or found, such as the function.
func (m *model) drawSubject(row canvas.Area) {
	m.drawPlace(row.From(m.painter.Write(row, theme.Text, m.result.Subject) + 2))
}

// drawPlace names the scene and the preset at the right of a row, as far as they fit.
func (m *model) drawPlace(row canvas.Area) {
	s := m.shown
	places := []string{"zigzag " + s.Scene.Name, s.Scene.Name}
	if i := slices.Index(s.Scene.PresetNames(), s.Preset.Name); i >= 0 && m.point != "" {
		count := fmt.Sprintf("%d/%d", i+1, len(s.Scene.Presets))
		preset := s.Preset.Name + " " + count
		places = []string{places[0] + " · " + preset, places[1] + " · " + preset, preset, count}
	}
	if i := slices.IndexFunc(places, func(place string) bool { return m.painter.Width(place) <= row.W }); i >= 0 {
		m.painter.WriteRight(row, theme.Muted, places[i])
	}
}
