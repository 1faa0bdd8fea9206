package terminal

import (
	"context"
	"errors"
	"image"
	"io"
	"os"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/windows"
)

const (
	keyboardPath = "CONIN$"
	// hearsReplies is false, and so nothing is asked: Bubble Tea reads the console itself, and would take them for keys.
	hearsReplies = false
)

// makeRaw also has the console act on escape sequences.
func makeRaw(keyboard, screen *os.File) (restore func(), err error) {
	var mode uint32
	handle := windows.Handle(screen.Fd())
	if err := windows.GetConsoleMode(handle, &mode); err != nil {
		return nil, err
	}
	if err := windows.SetConsoleMode(handle, mode|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING); err != nil {
		return nil, err
	}
	cooked, err := term.MakeRaw(keyboard.Fd())
	return func() { // these fail only if the console has gone
		_ = term.Restore(keyboard.Fd(), cooked)
		_ = windows.SetConsoleMode(handle, mode)
	}, err
}

func measureCell(*os.File) image.Point { return image.Point{} }

// NotifyResize has nothing to do: a resize is one of the console's events.
func NotifyResize(chan<- os.Signal) {}

// Keys is the console itself, which delivers whole events.
func (t *Terminal) Keys() io.Reader { return t.keyboard }

func (t *Terminal) drain() {}

// CanSuspend is false: Windows has no job control.
func (t *Terminal) CanSuspend() bool { return false }

// Suspend is never possible.
func (t *Terminal) Suspend(context.Context, []byte) error { return errors.ErrUnsupported }
