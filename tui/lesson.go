package tui

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A presentation is a lesson being presented.
type presentation struct {
	*lesson.Lesson
	stop int
	// asking holds the stop still, with its text and its readouts hidden, while
	// the class predicts.
	asking bool
}

func (t *presentation) present() lesson.Stop { return t.Stops[t.stop] }

func (m *model) asking() bool { return m.presentation != nil && m.presentation.asking }

// visit opens a stop of a lesson as its script has it.
func (m *model) visit(l *lesson.Lesson, stop int, ask bool) {
	s := l.Stops[stop]
	ask = ask && s.Ask != ""
	if ask {
		s.Outlook = beforeAnswer(s.Outlook)
	}
	m.open(s.State, s.Outlook)
	m.presentation, m.ghost = &presentation{l, stop, ask}, nil
}

// beforeAnswer is a stop's outlook while it asks: held still, and not at the end, which is the answer.
func beforeAnswer(o scene.Outlook) scene.Outlook {
	o.Paused = true
	if o.At == lesson.End {
		o.At = 0
	}
	return o
}

// reveal answers the question, and plays, or goes to the end if the stop is there.
func (m *model) reveal() {
	m.presentation.asking = false
	m.cameras = slices.DeleteFunc(m.cameras, func(c *camera) bool { return !c.steered }) // for the answer's own frames
	if m.presentation.present().Outlook.At == lesson.End {
		m.seek(m.last)
	} else if !m.playing && m.step < m.last {
		m.toggle(m.now())
	}
}

// turnPage goes on, by way of any answer, or back.
func (m *model) turnPage(by int) {
	switch t := m.presentation; {
	case t == nil:
		m.say("PageDown and PageUp move through a lesson. Press Tab to choose one.")
	case by > 0 && t.asking:
		m.reveal()
	case t.stop+by == len(t.Stops):
		m.say("That was the last stop. Press Tab for the menu.")
	default:
		m.visit(t.Lesson, max(t.stop+by, 0), true)
	}
}

// leastLessonBody is the rows that a stop's words leave to the picture and the lines under it.
const leastLessonBody = 11

// drawLesson draws the stop's title, the function and the words at the top of the screen, and
// returns how many rows they take. The question stays over its answer.
func (m *model) drawLesson() int {
	p, stop := &m.painter, m.presentation.present()
	row := p.Row(0).Inset(1, 0)
	title := figure.Span{Text: stop.Title, Ink: theme.Accent, Bold: true}
	row.W = p.WriteRight(row, theme.Muted, m.lessonPlace(row.W-p.Width(stop.Title)-2)) - row.X - 1
	rest, top := row.From(p.Print(row, title)+2), 1
	if subject := m.lessonSubject(); subject != "" {
		if p.Width(subject) > rest.W {
			rest = p.Row(top).Inset(1, 0)
			top++
		}
		p.Write(rest, theme.Text, subject)
	}
	room := canvas.Area{X: 1, Y: top, W: p.W - 2}
	lines := m.stopWords(room.W)
	room.H = min(len(lines), p.H-top-leastLessonBody)
	if question := len(m.question(room.W)); len(lines) > room.H && !m.asking() && question > 1 {
		m.drawLines(room.Row(0), lines[:question]) // the answer now matters more
		m.drawLines(canvas.Area{X: room.X, Y: top + 1, W: room.W, H: room.H - 1}, lines[question:])
	} else {
		m.drawLines(room, lines)
	}
	return room.Bottom()
}

// lessonSubject is what stands beside a stop's title: the function, or else the subject if it may be seen.
func (m *model) lessonSubject() string {
	if m.result.Function == "" && m.hasSubjectRow() {
		return m.result.Subject
	}
	return m.result.Function
}

// lessonPlace says where we are, as fully as fits a width with the function beside it.
func (m *model) lessonPlace(width int) string {
	t := m.presentation
	place := fmt.Sprintf("%d/%d", t.stop+1, len(t.Stops))
	if !m.state.Same(t.present().State) {
		return "changed: r goes back  " + place
	}
	if subject := m.lessonSubject(); subject != "" && m.painter.Width(subject+place) < width {
		width -= m.painter.Width(subject) + 2
	}
	fuller := []string{t.Title + "  " + place}
	if !m.hasHintsRow() && !m.asking() && !m.Look.Projector {
		fuller = []string{"PgDn next  ? help  " + place, "PgDn " + place}
	}
	for _, text := range fuller {
		if m.painter.Width(text) <= width {
			return text
		}
	}
	return place
}

func (m *model) question(width int) []figure.Text {
	ask, ink := m.presentation.present().Ask, theme.Muted
	if ask == "" {
		return nil
	}
	if m.asking() {
		ink = theme.Text
	}
	return m.paragraph(figure.Span{Text: "Predict: ", Ink: theme.Accent, Bold: m.asking()}, ink, ask, width)
}

// stopWords are the question, if there is one, and then the text, once that may be seen.
func (m *model) stopWords(width int) []figure.Text {
	text := m.presentation.present().Text
	if m.asking() || text == "" {
		return m.question(width)
	}
	return append(m.question(width), m.paragraph(figure.Span{}, theme.Text, text, width)...)
}
