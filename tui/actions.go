package tui

import (
	"io"
	"os"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/terminal"
)

// back cancels slow work, or else leaves an enlarged panel.
func (m *model) back() {
	switch {
	case drop(&m.tuning) || drop(&m.printing):
		m.say("Cancelled.")
	case m.computation != nil:
		m.engine.cancel()
		m.state, m.stale, m.opening = m.shown, true, nil
		m.say("Cancelled.")
	default:
		m.enlarged = ""
	}
}

func (m *model) control() param.Param {
	list := m.shownControls()
	return list.all[list.picked]
}

func (m *model) pick(by int) {
	list := m.shownControls()
	m.picked = list.all[(list.picked+by+len(list.all))%len(list.all)].Name
}

func (m *model) adjust(direction int, fine bool) {
	control := m.control()
	if _, ok := control.Value.(param.Stepper); !ok {
		m.say("Press Enter to type " + control.Help + ".")
		return
	}
	m.change(m.state.Adjusted(control.Name, func(v param.Value) {
		if stepper, ok := v.(param.Stepper); ok {
			stepper.Step(direction, fine)
		}
	}))
}

func (m *model) editFormula() {
	if p, err := m.state.Param("formula"); err == nil {
		m.edit(p)
	} else {
		m.say("This scene takes no formula. Press Tab for one that does, such as roots or simplex.")
	}
}

func (m *model) openPreset(s *scene.Scene, preset string) {
	state, err := s.Open(preset)
	if err != nil {
		m.complain(err)
		return
	}
	m.open(state, scene.Outlook{})
}

func (m *model) nextPreset(by int) {
	names := m.state.Scene.PresetNames()
	i := slices.Index(names, m.state.Preset.Name)
	if i < 0 && by < 0 {
		i = 0
	}
	m.openPreset(m.state.Scene, names[(i+by+len(names))%len(names)])
}

// reset goes back to the lesson's script, or to what the command line asked for,
// or to the preset.
func (m *model) reset() {
	switch {
	case m.presentation != nil:
		m.visit(m.presentation.Lesson, m.presentation.stop, m.presentation.asking)
	case m.state.Scene == m.State.Scene && m.state.Preset == m.State.Preset:
		m.open(m.State, scene.Outlook{Ghost: m.Outlook.Ghost})
	default:
		m.openPreset(m.state.Scene, m.state.Preset.Name)
	}
}

func (m *model) playOrPause() {
	if m.asking() {
		m.reveal()
	} else {
		m.toggle(m.now())
	}
}

func (m *model) toggleLight() {
	m.Look.Light = !m.Look.Light
	m.AskBackground = false
	m.restyle()
}

func (m *model) toggleProjector() {
	m.Look.Projector = !m.Look.Projector
	m.restyle()
}

func (m *model) nextFront() {
	if len(m.result.Runs) == 1 {
		m.say("There is only one run. A list of methods or orders races several.")
	}
	m.front = (m.front + 1) % len(m.result.Runs)
}

func (m *model) showNextView() {
	if len(m.result.Views) == 1 && m.enlarged == "" {
		m.say("There is only one view here. Press z to enlarge each panel in turn.")
	}
	m.nextView(m.result)
}

// outlook is how the app is looking at its result, as far as that is not the scene's own choice.
func (m *model) outlook() scene.Outlook {
	o := scene.Outlook{Panel: m.enlarged, Turn: m.turn}
	o.Paused = !m.playing
	if o.Paused {
		o.At = m.step
	}
	if m.view != m.result.Views[o.MainView(m.shown, m.result)].Name {
		o.View = m.view
	}
	if m.ghost != nil {
		o.Ghost = m.ghost.Differences
	}
	if m.front > 0 {
		o.Front = m.result.Runs[m.front].Name
	}
	if c := m.camera(m.focus()); c.steered || c.region != c.proposed {
		o.Window = c.region.Rounded()
	}
	return o
}

func (m *model) copyCommand() {
	m.work()
	line := scene.Command(m.state, m.outlook())
	_, _ = io.WriteString(m.out, terminal.Copy(line, os.Getenv)) // it is shown too, for terminals that will not copy
	m.message = message{line, theme.Accent}
}
