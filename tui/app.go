// Package tui is the terminal app: one Bubble Tea model, its layout and its panels.
//
//	keys, mouse ─▶ model ─▶ scene.State ─▶ job: Compute ─▶ scene.Result
//	                 │                                         │
//	                 └─ cursor, cameras ─▶ figures ◀───────────┘
//	                                          └─▶ canvas ─▶ display: what changed ─▶ terminal
//
// Only the model's Update changes anything. A job that ends wakes it, and so does
// a reply from the terminal. It ticks only while something moves.
package tui

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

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
	Graphics      Graphics
}

// DetectLook is what the environment says that the terminal can show.
func DetectLook() theme.Look { return terminal.Look(os.Getenv) }

// Run opens the app on the terminal, and restores the terminal when it ends.
func Run(o Options) error {
	keyboard, err := terminal.Keyboard()
	if err != nil {
		return param.Refuse("", "the app needs a keyboard, and there is no terminal to read; use zigzag run or zigzag frame")
	}
	lifetime, end := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer end()
	m := newModel(o)
	defer m.close()
	tty, err := terminal.Open(keyboard, os.Stdout)
	if err != nil {
		return fmt.Errorf("the app cannot take over the terminal: %w", err)
	}
	m.device, m.out, m.getenv, m.lifetime = tty, os.Stdout, os.Getenv, lifetime
	crash, err := runLoop(m, tty)
	tty.Close(m.display.Leave())
	if err != nil {
		_, _ = os.Stderr.WriteString(crash) // there is nowhere else to say it
		return fmt.Errorf("the app stopped: %w", err)
	}
	return m.fatal
}

// runLoop runs Bubble Tea for its loop and its reading of keys, and leaves it nothing
// to draw. After a panic it returns the report, to print once the terminal is restored.
func runLoop(m *model, tty *terminal.Terminal) (crash string, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			crash, err = fmt.Sprintf("panic: %v\n\n%s\n", cause, debug.Stack()), tea.ErrProgramPanic
		}
	}()
	defer tuneRuntime()()
	program := tea.NewProgram(unviewed{m}, tea.WithInput(tty.Keys()), tea.WithMouseCellMotion(),
		tea.WithoutRenderer(), tea.WithoutSignalHandler(), tea.WithoutCatchPanics())
	resized := make(chan os.Signal, 1)
	terminal.NotifyResize(resized)
	defer signal.Stop(resized)
	go forward(m.lifetime, program, tty, resized)
	_, err = program.Run()
	return "", err
}

// forward tells the loop what happens outside it, until the app's time is up.
func forward(lifetime context.Context, program *tea.Program, tty *terminal.Terminal, resized <-chan os.Signal) {
	for {
		select {
		case <-job.Ended():
			program.Send(jobMsg{})
		case <-tty.News:
			program.Send(newsMsg{})
		case <-resized:
			width, height := tty.Size()
			program.Send(tea.WindowSizeMsg{Width: width, Height: height})
		case <-lifetime.Done():
			program.Quit()
			return
		}
	}
}

// unviewed spares the model the view that Bubble Tea asks for after every message.
type unviewed struct{ *model }

func (unviewed) View() string { return "" }

func (u unviewed) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	_, cmd := u.model.Update(msg)
	return u, cmd
}

// Frame is one screen of the app, at the last step unless the outlook names another.
func Frame(o Options, width, height int) (string, error) {
	if !o.Outlook.Paused {
		o.Outlook.At, o.Outlook.Paused = int(^uint(0)>>1), true
	}
	o.AskBackground, o.Graphics = false, CellGraphics
	m := newModel(o)
	defer m.close()
	m.patience = job.Forever
	m.Update(tea.WindowSizeMsg{Width: width, Height: height})
	return m.View(), m.fatal
}
