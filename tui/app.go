// Package tui is the terminal app: one Bubble Tea model, its layout and its panels.
//
//	keys, mouse ─▶ model ─▶ scene.State ─▶ job: Compute ─▶ scene.Result
//	                 │                                         │
//	                 └─ cursor, cameras ─▶ figures ◀───────────┘
//	                                          └─▶ canvas ─▶ one cached string
//
// Only the model's Update changes anything. Jobs send no messages: the model
// looks in on them as it ticks, and it ticks only while something moves.
package tui

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/job"
	"example.com/zigzag/tui/internal/terminal"
)

// Options say what the app opens on.
type Options struct {
	Catalogue scene.Catalogue
	State     scene.State
	Outlook   scene.Outlook
	// Lesson, if set, is presented from its Stop, in place of State and Outlook.
	Lesson *lesson.Lesson
	Stop   int
	Look   theme.Look
	// AskBackground lets the terminal's own background choose dark or light.
	AskBackground bool
}

// DetectLook is what the environment says that the terminal can show.
func DetectLook() theme.Look { return terminal.Look(os.Getenv) }

// Run opens the app on the terminal, and restores the terminal when it ends.
func Run(o Options) error {
	keyboard, err := terminal.Keyboard()
	if err != nil {
		return param.Refuse("", "the app needs a keyboard, and there is no terminal to read; use zigzag run or zigzag frame")
	}
	m := newModel(o)
	defer m.close()
	m.out = os.Stdout
	// The app's own heap is tiny, so the collector would run every few frames. This
	// block is never touched, and so takes no memory, but it spaces the runs out.
	defer runtime.KeepAlive(make([]byte, 5<<20))
	var program *tea.Program
	input := terminal.Input(keyboard, func(light bool) { program.Send(backgroundMsg{light}) })
	// The renderer's tick must be twice the frame rate to keep up with it.
	program = tea.NewProgram(m, tea.WithInput(input), tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(120))
	if _, err := program.Run(); err != nil && !errors.Is(err, tea.ErrInterrupted) {
		return fmt.Errorf("the app stopped: %w", err)
	}
	return m.fatal
}

// Frame is one screen of the app, at the last step unless the outlook names another.
func Frame(o Options, width, height int) (string, error) {
	if !o.Outlook.Paused {
		o.Outlook.At, o.Outlook.Paused = int(^uint(0)>>1), true
	}
	o.AskBackground = false
	m := newModel(o)
	defer m.close()
	m.patience = job.Forever
	m.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return m.View(), m.fatal
}
