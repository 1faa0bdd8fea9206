package tui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/tui/internal/canvas"
)

// A menu lists the scenes by topic, and then the lessons. Beside the list are the
// picked entry's presets or stops, and the picture of one.
type menu struct {
	entries []menuEntry
	picked  int
	preview *preview // nil until the picked choice is drawn

	// scroll is the first line of the list in sight.
	scroll int
	// The rest is where the last frame put what the mouse can reach.
	list, picture             canvas.Area
	entryPlaces, choicePlaces []menuPlace
}

// A menuEntry is a scene or a lesson.
type menuEntry struct {
	topic, name, title string
	// noun is what its choices are.
	noun    string
	choices []menuChoice
	chosen  int
}

// A menuChoice is a preset, or a lesson's stop.
type menuChoice struct {
	name, point string
	state       func() (scene.State, error)
	outlook     scene.Outlook
	asks        bool
	open        func()
}

type menuPlace struct {
	canvas.Area
	index int
}

func newMenu(m *model) page {
	u := new(menu)
	for _, s := range m.Catalogue {
		if s == m.state.Scene {
			u.picked = len(u.entries)
		}
		u.entries = append(u.entries, m.sceneEntry(s))
	}
	for _, l := range m.lessons() {
		entry := m.lessonEntry(l)
		if t := m.presentation; t != nil && t.Name == l.Name {
			u.picked = len(u.entries)
			entry.chosen = min(t.stop, len(l.Stops)-1)
		}
		u.entries = append(u.entries, entry)
	}
	return u
}

// sceneEntry offers the user's own formula or table first, if the scene can take it.
func (m *model) sceneEntry(s *scene.Scene) menuEntry {
	entry := menuEntry{topic: s.Topic, name: s.Name, title: s.Title, noun: "preset"}
	own, hasOwn := m.state.Own()
	carried, takes := m.state.CarriedTo(s)
	if takes {
		entry.choices = append(entry.choices, menuChoice{
			name: "your " + own.Name, point: words.Clean(own.Text),
			state: func() (scene.State, error) { return carried, nil },
			open: func() {
				m.presentation = nil
				m.open(carried, scene.Outlook{})
			},
		})
	}
	for _, preset := range s.Presets {
		if s == m.state.Scene && preset.Name == m.state.Preset.Name && !takes {
			entry.chosen = len(entry.choices)
		}
		entry.choices = append(entry.choices, menuChoice{
			name: preset.Name, point: preset.Point,
			state: func() (scene.State, error) { return s.Open(preset.Name) },
			open: func() {
				m.presentation = nil
				m.openPreset(s, preset.Name)
				if hasOwn && !takes && m.state.Has(own.Name) {
					m.say("Your " + own.Name + " does not suit " + s.Name + ". Press u to go back to it.")
				}
			},
		})
	}
	return entry
}

// lessons are the one in hand if it is a file, and the built-in ones.
func (m *model) lessons() []*lesson.Lesson {
	lessons, _ := lesson.BuiltIn(m.Catalogue) // only a catalogue without the usual scenes can fail them
	if m.Lesson != nil && m.Lesson.Name == "" {
		return slices.Insert(lessons, 0, m.Lesson)
	}
	return lessons
}

// lessonEntry shows a stop that asks as it opens, since the class may be watching.
func (m *model) lessonEntry(l *lesson.Lesson) menuEntry {
	entry := menuEntry{topic: "Lessons", name: cmp.Or(l.Name, "your file"), title: words.Clean(l.Title), noun: "stop"}
	for i, stop := range l.Stops {
		choice := menuChoice{
			name: strconv.Itoa(i + 1), point: stop.Title, outlook: stop.Outlook, asks: stop.Ask != "",
			state: func() (scene.State, error) { return stop.State, nil },
			open:  func() { m.visit(l, i, true) },
		}
		if choice.asks {
			choice.outlook = beforeAnswer(stop.Outlook)
		}
		entry.choices = append(entry.choices, choice)
	}
	return entry
}

func (u *menu) entry() *menuEntry  { return &u.entries[u.picked] }
func (u *menu) choice() menuChoice { return u.entry().choices[u.entry().chosen] }

// around is a place in a ring.
func around(place, count int) int { return (place + count) % count }

func (u *menu) pick(entry int) {
	if entry = around(entry, len(u.entries)); entry != u.picked {
		u.picked = entry
		u.close()
	}
}

func (u *menu) choose(choice int) {
	e := u.entry()
	if choice = around(choice, len(e.choices)); choice != e.chosen {
		e.chosen = choice
		u.close()
	}
}

// close drops the preview.
func (u *menu) close() {
	u.preview.cancel()
	u.preview = nil
}

func (u *menu) open() page {
	u.close()
	u.choice().open()
	return nil
}

func (u *menu) key(_ *model, msg tea.KeyMsg) page {
	switch name := msg.String(); name {
	case "esc", "q":
		u.close()
		return nil
	case "enter", " ":
		return u.open()
	case "up", "shift+tab":
		u.pick(u.picked - 1)
	case "down", "tab":
		u.pick(u.picked + 1)
	case "left", "pgup":
		u.choose(u.entry().chosen - 1)
	case "right", "pgdown":
		u.choose(u.entry().chosen + 1)
	case "home":
		u.pick(0)
	case "end":
		u.pick(-1)
	default:
		u.jump(name)
	}
	return u
}

// jump goes to the choice with a number, or to the next entry that begins with a letter.
func (u *menu) jump(key string) {
	if n, err := strconv.Atoi(key); err == nil && n >= 1 && n <= len(u.entry().choices) {
		u.choose(n - 1)
		return
	}
	for by := 1; by < len(u.entries); by++ {
		if strings.HasPrefix(u.entries[around(u.picked+by, len(u.entries))].name, key) {
			u.pick(u.picked + by)
			return
		}
	}
}

func placeAt(places []menuPlace, e tea.MouseEvent) (index int, found bool) {
	i := slices.IndexFunc(places, func(p menuPlace) bool { return p.Contains(e.X, e.Y) })
	if i < 0 {
		return 0, false
	}
	return places[i].index, true
}

// mouse shows what is clicked, and opens it if it is shown already.
func (u *menu) mouse(_ *model, e tea.MouseEvent) page {
	entry, onEntry := placeAt(u.entryPlaces, e)
	choice, onChoice := placeAt(u.choicePlaces, e)
	switch {
	case e.Button == tea.MouseButtonWheelUp:
		u.roll(e, -1)
	case e.Button == tea.MouseButtonWheelDown:
		u.roll(e, 1)
	case !isClick(e):
	case onEntry && entry != u.picked:
		u.pick(entry)
	case onChoice && choice != u.entry().chosen:
		u.choose(choice)
	case onEntry || onChoice || u.picture.Contains(e.X, e.Y):
		return u.open()
	}
	return u
}

// roll moves through the entries over the list, and elsewhere through the choices.
func (u *menu) roll(e tea.MouseEvent, by int) {
	if e.X < u.list.Right() {
		u.pick(u.picked + by)
	} else {
		u.choose(u.entry().chosen + by)
	}
}
