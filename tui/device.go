package tui

import (
	"context"
	"errors"
	"image"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/terminal"
)

// A device is the terminal, as the model needs it.
type device interface {
	Send(frame []byte)
	Delay() time.Duration
	Ask(terminal.Question)
	Facts() terminal.Facts
	Size() (columns, rows int)
	CanSuspend() bool
	Suspend(ctx context.Context, last []byte) error
}

// noDevice is that of a frame that is only printed. It is always ready, and says nothing.
type noDevice struct{}

func (noDevice) Send([]byte)                           {}
func (noDevice) Delay() time.Duration                  { return 0 }
func (noDevice) Ask(terminal.Question)                 {}
func (noDevice) Facts() terminal.Facts                 { return terminal.Facts{} }
func (noDevice) Size() (columns, rows int)             { return 0, 0 }
func (noDevice) CanSuspend() bool                      { return false }
func (noDevice) Suspend(context.Context, []byte) error { return errors.ErrUnsupported }

// greetingWait is how long the first frame waits for the terminal's answers, which
// spares a quick one a flash of the wrong look. A later answer still takes effect.
const greetingWait = 6 * time.Millisecond

// greet asks the terminal what the app needs to know.
func (m *model) greet() {
	var questions terminal.Question
	if m.AskBackground && m.Look.Depth != theme.NoColour {
		questions = terminal.AskBackground
	}
	m.ask(questions+m.imageQuestions(), greetingWait)
}

// ask holds the next frame for a while, or until the questions about images are answered.
func (m *model) ask(questions terminal.Question, wait time.Duration) {
	m.device.Ask(questions)
	m.drawAt = m.now().Add(wait)
}

// listen acts on what the terminal has said since it was last listened to.
func (m *model) listen() {
	old, facts := m.facts, m.device.Facts()
	if facts == old {
		return
	}
	m.facts, m.dirty = facts, true
	if light := facts.Background == terminal.Light; m.AskBackground && facts.Background != 0 && light != m.Look.Light {
		m.Look.Light = light
		m.restyle()
	}
	obstacle := m.applyGraphics()
	if !facts.Answered || old.Answered {
		return
	}
	m.drawAt = time.Time{}
	if m.announcing || m.Graphics.forced() && obstacle != "" {
		m.announceGraphics()
	}
}

// windowChanged starts afresh, since terminals differ in what a resize does to the screen.
// The font may have changed too.
func (m *model) windowChanged(width, height int) {
	m.resize(width, height)
	m.display.Reset()
	if m.facts.Answered && m.facts.Cell != (image.Point{}) {
		m.ask(terminal.AskCell, greetingWait)
	}
	m.listen()
}

// suspend hands the terminal to the shell, and returns when the app has it again.
func (m *model) suspend() tea.Cmd {
	if !m.device.CanSuspend() {
		m.say("There is no shell here to suspend to. Press q to quit.")
		return nil
	}
	if err := m.device.Suspend(m.lifetime, m.display.Leave()); err != nil {
		m.device = noDevice{} // the terminal is the shell's now
		return tea.Quit
	}
	m.windowChanged(m.device.Size())
	return nil
}
