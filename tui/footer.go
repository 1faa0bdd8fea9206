package tui

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

func (m *model) drawTimeline(row canvas.Area) {
	p := &m.painter
	state := "❚❚ paused "
	if m.playing {
		state = "▶ playing "
	} else if m.step == m.last {
		state = "▪ ended   "
	}
	track := row.From(p.Write(row, theme.Muted, state) + 1)
	// The counter's room is that of its longest text, so that the track holds still.
	track.W -= p.Width(m.counter(m.last)) + 2
	text := m.counter(m.step)
	if name, share := m.activity(); name != "" {
		text = fmt.Sprintf("%s %.0f%%", name, 100*share)
		track.W = min(track.W, row.Right()-track.X-p.Width(name)-7)
	}
	p.WriteRight(row, theme.Muted, text)
	m.drawTrack(track, float64(m.step)/float64(max(m.last, 1)), theme.Accent)
	m.placed.timeline = track
}

func (m *model) counter(step int) string {
	text, per := fmt.Sprintf("step %s/%s", words.Count(step), words.Count(m.last)), m.result.PerIteration()
	if per > 1 {
		text = fmt.Sprintf("%s %s  %s", m.result.Iteration(), words.Count((step+per-1)/per), text)
	}
	if m.speed != 0 {
		text += "  ×" + words.Exact(math.Ldexp(1, m.speed))
	}
	return text
}

// drawCaption shows the prompt, or a message, or else what the step did and, at the end, the verdict.
func (m *model) drawCaption(a canvas.Area) {
	p := &m.painter
	switch {
	case m.prompt != nil:
		m.prompt.draw(m, a)
	case m.message.text != "":
		m.drawSheet(a, m.message)
	case m.asking():
	case m.behind():
		p.Write(a, theme.Muted, "Computing. The picture is of the settings before; Esc goes back to them.")
	default:
		for i, line := range m.captionLines(a) {
			p.Print(a.Row(i), line...)
		}
	}
}

// drawSheet shows a message that ends with an area, and grows up over the panels if it is long.
func (m *model) drawSheet(a canvas.Area, msg message) {
	p := &m.painter
	lines := p.Wrap(msg.text, a.W)
	lines = lines[:min(len(lines), a.Bottom()-1)]
	top := min(a.Y, a.Bottom()-len(lines))
	for i, line := range lines {
		p.Clear(p.Row(top + i))
		p.Write(a.Row(top-a.Y+i), msg.ink, line)
	}
}

func (m *model) captionLines(a canvas.Area) []figure.Text {
	run := m.result.Runs[m.front]
	marker := figure.Span{Text: string(theme.Marker(m.front)) + " ", Ink: theme.Run(m.front)}
	step := m.paragraph(marker, theme.Text, m.result.Caption(m.front, m.result.Index(m.front, m.step)), a.W)
	if !m.result.Ended(m.front, m.step) {
		return step[:min(len(step), a.H)]
	}
	if run.Seen != nil && run.Seen() != "" && run.Seen() != run.Ending() {
		step = m.paragraph(marker, theme.Text, run.Seen(), a.W)
	}
	if note := run.Footnote(); m.placed.excused && !m.placed.noted {
		step = []figure.Text{figure.Say(theme.Muted, note)} // the readouts had no room for it
	}
	status := run.Headline()
	status.Text += "  "
	verdict := m.paragraph(status, theme.Text, run.Ending(), a.W)
	if len(step)+len(verdict) > a.H {
		step = nil
	}
	return append(step, verdict[:min(len(verdict), a.H)]...)
}

// paragraph wraps a sentence after a lead.
func (m *model) paragraph(lead figure.Span, ink theme.Role, text string, width int) []figure.Text {
	p := &m.painter
	leadText := p.Theme.Spell(lead.Text)
	var lines []figure.Text
	for i, line := range p.Wrap(strings.Repeat("_", p.Width(leadText))+text, width) {
		if i == 0 {
			lines = append(lines, figure.Text{lead, {Text: line[p.Width(leadText):], Ink: ink}})
		} else {
			lines = append(lines, figure.Say(ink, line))
		}
	}
	return lines
}

// drawLines writes as many lines as fit an area, and marks the last if there are more.
func (m *model) drawLines(a canvas.Area, lines []figure.Text) {
	for i, line := range lines[:min(len(lines), a.H)] {
		if i == a.H-1 && len(lines) > a.H {
			rest := figure.Span{Text: " " + lines[i+1].String(), Ink: line[len(line)-1].Ink}
			line = append(line, rest) // so that it is seen to be cut
		}
		m.painter.Print(a.Row(i), line...)
	}
}

// A hint is a key that applies now. The lower its rank, the longer it stays as room runs out.
type hint struct {
	keys, label string
	rank        int
}

func (m *model) hints() []hint {
	if m.prompt != nil {
		return []hint{{"Enter", "apply", 0}, {"Esc", "cancel", 0}, {"← →", "edit", 1}}
	}
	if m.asking() {
		return []hint{{"PgDn", "answer", 0}, {"PgUp", "back", 1}, {"r", "script", 2}, {"?", "help", 1}, {"q", "quit", 1}}
	}
	play := "play"
	if m.playing {
		play = "pause"
	}
	hints := []hint{{"space", play, 1}, {", .", "step", 4}, {"↑↓", "pick", 2}, {"←→", "adjust", 1}}
	if m.presentation != nil {
		hints = slices.Insert(hints, 0, hint{"PgDn", "next", 0}, hint{"PgUp", "back", 1}, hint{"r", "script", 1})
	}
	for i, action := range m.result.Actions {
		hints = append(hints, hint{action.Key, action.Label, 3 + 2*i})
	}
	if m.state.Has("formula") {
		hints = append(hints, hint{"i", "formula", 5})
	}
	if len(m.result.Runs) > 1 {
		hints = append(hints, hint{"f", "front", 4})
	}
	if len(m.result.Views) > 1 {
		hints = append(hints, hint{"v", "view", 4})
	}
	return append(hints, hint{"z", "enlarge", 6}, hint{"p", "preset", 2},
		hint{"Tab", "scenes", 2}, hint{"?", "help", 0}, hint{"q", "quit", 0})
}

func (m *model) drawHints(row canvas.Area, hints []hint) {
	p := &m.painter
	width := -2
	for _, h := range hints {
		width += p.Width(h.keys+h.label) + 3
	}
	for width > row.W {
		last := 0
		for i, h := range hints {
			if h.rank >= hints[last].rank {
				last = i
			}
		}
		width -= p.Width(hints[last].keys+hints[last].label) + 3
		hints = slices.Delete(hints, last, last+1)
	}
	for _, h := range hints {
		row = row.From(p.Print(row, figure.Span{Text: h.keys + " "}, figure.Span{Text: h.label, Ink: theme.Muted}) + 2)
	}
}
