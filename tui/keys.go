package tui

import (
	"slices"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/scene"
)

// A command is some keys, their help, and what they do. It is told which of its
// keys was pressed.
type command struct {
	key.Binding
	do func(m *model, which int)
}

func bind(keys []string, shown, help string, do func(m *model, which int)) command {
	return command{key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, help)), do}
}

func one(name, help string, do func(m *model)) command {
	return bind([]string{name}, name, help, func(m *model, _ int) { do(m) })
}

// way turns the first of a pair of keys into -1, and the second into 1.
func way(which int) int { return which%2*2 - 1 }

// commands are the keys of every scene, in the groups of the help.
func commands() [][]command {
	return [][]command{{
		bind([]string{" "}, "space", "play or pause", func(m *model, _ int) { m.playOrPause() }),
		bind([]string{",", "."}, ", .", "step back, forward", func(m *model, k int) { m.stepBy(way(k), m.now()) }),
		bind([]string{"home", "end"}, "Home End", "first, last step", func(m *model, k int) { m.seek(k * m.last) }),
		bind([]string{"[", "]"}, "[ ]", "slower, faster", func(m *model, k int) { m.faster(way(k)) }),
		bind([]string{"up", "down"}, "↑ ↓", "pick a control", func(m *model, k int) { m.pick(way(k)) }),
		bind([]string{"left", "right", "shift+left", "shift+right"}, "← →", "adjust; shift: finely",
			func(m *model, k int) { m.adjust(way(k), k > 1) }),
		bind([]string{"enter"}, "Enter", "type a value", func(m *model, _ int) { m.edit(m.control()) }),
		one("i", "type a formula", (*model).editFormula),
		bind([]string{"P", "p"}, "p P", "next, last preset", func(m *model, k int) { m.nextPreset(way(k)) }),
		one("r", "reset; back to the script", (*model).reset),
		one("u", "undo", (*model).undo),
		bind([]string{"pgup", "pgdown"}, "PgUp PgDn", "last, next stop", func(m *model, k int) { m.turnPage(way(k)) }),
		bind([]string{"tab"}, "Tab", "scenes and lessons", func(m *model, _ int) { m.page = newMenu(m) }),
	}, {
		bind([]string{"-", "+", "_", "="}, "+ -", "zoom", func(m *model, k int) { m.zoomFocus(way(k)) }),
		bind([]string{"h", "l", "j", "k"}, "h j k l", "pan, or turn",
			func(m *model, k int) { m.nudge(way(k)*(1-k/2), way(k)*(k/2)) }),
		one("0", "fit the path", (*model).fitFocus),
		one("v", "next view", (*model).showNextView),
		one("z", "enlarge a panel", func(m *model) { m.enlargeNext(m.result) }),
		one("f", "next run to the front", (*model).nextFront),
		one("g", "pin or drop a ghost", (*model).toggleGhost),
		one("c", "copy the command", (*model).copyCommand),
		one("e", "export a picture", (*model).export),
		one("s", "save as a lesson's stop", (*model).saveStop),
		one("d", "dark or light", (*model).toggleLight),
		one("o", "projector look", (*model).toggleProjector),
		one("x", "pixels or cells", (*model).togglePixels),
		one("?", "help", func(m *model) { m.page = newHelp() }),
		bind([]string{"esc"}, "Esc", "back", func(m *model, _ int) { m.back() }),
	}}
}

// keys takes a message apart: keys typed quickly arrive as one.
func (m *model) keys(msg tea.KeyMsg) tea.Cmd {
	msg = m.console.mend(msg)
	if msg.Type != tea.KeyRunes || msg.Paste || msg.Alt {
		return m.key(msg)
	}
	var cmds []tea.Cmd
	for _, r := range msg.Runes {
		cmds = append(cmds, m.key(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}))
	}
	return tea.Batch(cmds...)
}

func (m *model) key(msg tea.KeyMsg) tea.Cmd {
	m.message, m.drag, m.announcing = message{}, drag{}, false
	switch name := msg.String(); {
	case name == "ctrl+c" || name == "q" && m.prompt == nil && m.page == nil:
		return tea.Quit
	case name == "ctrl+z":
		return m.suspend()
	case name == "ctrl+l":
		m.display.Reset()
	case m.prompt != nil:
		asked := m.prompt
		if left := asked.key(msg); m.prompt == asked { // else its answer has led to the next question
			m.prompt = left
		}
	case m.page != nil:
		m.page = m.page.key(m, msg)
	default:
		m.command(name)
	}
	return nil
}

func (m *model) command(name string) {
	if m.opening != nil && m.painter.Canvas != nil {
		m.work() // a key on the heels of a change of scene is meant for the new one
	}
	if m.result == nil {
		return
	}
	for _, c := range m.commands {
		if which := slices.Index(c.Keys(), name); which >= 0 {
			c.do(m, which)
			return
		}
	}
	if m.pending() {
		m.work()
	}
	i := slices.IndexFunc(m.result.Actions, func(a scene.Action) bool { return a.Key == name })
	switch {
	case i >= 0 && m.pending():
		m.say("Still computing. Press " + name + " again when the picture has caught up.")
	case i >= 0:
		m.act(m.result.Actions[i])
	case utf8.RuneCountInString(name) == 1:
		m.say(idleKey(name))
	}
}

// idleKey says where a key that does nothing here does something.
func idleKey(name string) string {
	switch name {
	case "t":
		return "t tunes the gains, only in the scene gain. Press Tab to go there."
	case "a":
		return "a makes the walls asymmetric, only in valley and ordering. Press Tab to go there."
	case "b":
		return "b adds a third block, only in valley and ordering. Press Tab to go there."
	}
	return name + " does nothing here. Press ? for the keys."
}
