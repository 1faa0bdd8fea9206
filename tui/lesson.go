package tui

import (
	"cmp"
	"fmt"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/words"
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
	s.Outlook.Paused = s.Outlook.Paused || ask
	m.open(s.State, s.Outlook)
	m.presentation, m.ghost = &presentation{l, stop, ask}, nil
}

// reveal answers the question, and plays.
func (m *model) reveal() {
	m.presentation.asking = false
	if !m.playing && m.step < m.last {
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

// drawLesson draws the stop's title and words at the top of the screen, and returns
// how many rows they take: the same for the question as for its answer.
func (m *model) drawLesson() int {
	p, t := &m.painter, m.presentation
	row, stop := p.Row(0).Inset(1, 0), t.present()
	place := fmt.Sprintf("%d/%d", t.stop+1, len(t.Stops))
	if !m.state.Same(stop.State) {
		place = "changed: r goes back  " + place
	} else if p.Width(stop.Title+t.Title+place)+5 <= row.W {
		place = t.Title + "  " + place
	}
	title := canvas.Area{X: row.X, W: p.WriteRight(row, theme.Muted, place) - row.X - 1}
	p.Print(title, figure.Span{Text: stop.Title, Ink: theme.Accent, Bold: true})
	lines := m.paragraph(figure.Span{}, theme.Text, stop.Text, row.W)
	question := m.paragraph(figure.Span{Text: "Predict: ", Ink: theme.Run(1), Bold: true}, theme.Text, stop.Ask, row.W)
	height := min(max(len(lines), len(question)), p.H-12)
	if t.asking {
		lines = question
	}
	for i, line := range lines[:min(len(lines), height)] {
		if i == height-1 && len(lines) > height {
			line = append(line, figure.Span{Text: " " + lines[i+1].String()}) // so that it is seen to be cut
		}
		p.Print(row.Row(1+i), line...)
	}
	return 1 + height
}

// saveStop adds the present state to a lesson's file. It asks which only once.
func (m *model) saveStop() {
	m.work()
	stop := lesson.Stop{Title: m.state.Scene.Title, Text: m.state.Point(), State: m.state, Outlook: m.outlook()}
	stop.Outlook.View = m.view
	save := func(path string) error {
		l, err := lesson.Append(path, stop, m.Catalogue)
		if err != nil {
			return err
		}
		m.lessonFile = path
		if m.presentation != nil && m.presentation.Path == path && len(l.Stops) > m.presentation.stop {
			m.presentation.Stops = l.Stops
		}
		m.say(fmt.Sprintf("Added stop %d to %s.", len(l.Stops), path))
		return nil
	}
	if m.lessonFile == "" {
		m.prompt = newPrompt("lesson", "the lesson file to add this state to; s adds to it from then on", "lesson.toml", save)
	} else if err := save(m.lessonFile); err != nil {
		m.lessonFile = ""
		m.complain(err)
	}
}

// lessonEntries are the menu's lessons: the one in hand if it is a file, and the built-in ones.
func (m *model) lessonEntries() (entries []menuEntry) {
	lessons, err := lesson.BuiltIn(m.Catalogue)
	if err != nil { // only a catalogue without the usual scenes can fail them
		lessons = nil
	}
	if m.Lesson != nil && m.Lesson.Name == "" {
		lessons = append([]*lesson.Lesson{m.Lesson}, lessons...)
	}
	for _, l := range lessons {
		titles := make([]string, len(l.Stops))
		for i, stop := range l.Stops {
			titles[i] = stop.Title
		}
		entries = append(entries, menuEntry{
			topic: "Lessons", name: cmp.Or(l.Name, "your file"), title: words.Clean(l.Title),
			about: strings.Join(titles, ". ") + ".", open: func() { m.visit(l, 0, true) },
		})
	}
	return entries
}
