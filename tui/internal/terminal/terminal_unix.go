//go:build !windows

package terminal

import (
	"errors"
	"image"
	"io"
	"os"
	"os/signal"
	"time"

	"github.com/charmbracelet/x/term"
	"golang.org/x/sys/unix"
)

const (
	keyboardPath = "/dev/tty"
	hearsReplies = true
)

func makeRaw(keyboard, _ *os.File) (restore func(), err error) {
	cooked, err := term.MakeRaw(keyboard.Fd())
	return func() { _ = term.Restore(keyboard.Fd(), cooked) }, err // it fails only if the terminal has gone
}

// measureCell is a cell's size as the kernel has been told it, or zero.
func measureCell(screen *os.File) image.Point {
	size, err := unix.IoctlGetWinsize(int(screen.Fd()), unix.TIOCGWINSZ)
	if err != nil || size.Col == 0 || size.Row == 0 {
		return image.Point{}
	}
	return plausibleCell(int(size.Xpixel/size.Col), int(size.Ypixel/size.Row))
}

// NotifyResize sends to a channel when the window or its font changes size.
func NotifyResize(resized chan<- os.Signal) { signal.Notify(resized, unix.SIGWINCH) }

// Keys is the input for Bubble Tea.
func (t *Terminal) Keys() io.Reader { return keys{t, t.waiter()} }

type keys struct {
	*Terminal
	await func(within time.Duration) bool
}

// errHungUp replaces the end of input, which Bubble Tea would wait on for ever.
var errHungUp = errors.New("the terminal has hung up")

const forever time.Duration = -1

// Read gives one key, or a stretch of text. It lets go of the keyboard while it waits, so that Close can take it.
func (k keys) Read(p []byte) (int, error) {
	k.reading.Lock()
	defer k.reading.Unlock()
	for len(k.input.keys) == 0 {
		patience := forever
		owed, due := k.owed()
		if len(k.input.held) > 0 {
			patience = k.input.patience(due > 0)
		}
		k.reading.Unlock()
		came := k.await(patience)
		k.reading.Lock()
		if !came && patience == forever {
			return 0, errHungUp
		}
		if k.ready(0) {
			if err := k.read(); err != nil {
				return 0, err
			}
		} else if !came && len(k.input.held) > 0 {
			k.input.giveUp(owed)
		}
	}
	n := copy(p, k.input.keys[0])
	k.input.keys = k.input.keys[1:]
	return n, nil
}

func (t *Terminal) read() error {
	n, err := t.keyboard.Read(t.buffer[:])
	if err != nil {
		return errHungUp
	}
	t.input.feed(t.buffer[:n])
	t.hear()
	return nil
}

// longestDrain bounds the wait on leaving, however slow the link has been.
const longestDrain = 10 * time.Second

// drain reads until no reply is due.
func (t *Terminal) drain() {
	// Reports of the mouse may be on their way too, and one last answer comes after them all.
	t.mu.Lock()
	answers := t.pace.answers
	t.mu.Unlock()
	if answers {
		t.Ask("")
	}
	for deadline := time.Now().Add(longestDrain); ; {
		_, due := t.owed()
		due = min(due, time.Until(deadline))
		if due <= 0 || !t.ready(due) || t.read() != nil {
			return
		}
	}
}

// ready uses select, since poll does not work on the terminals of macOS.
func (t *Terminal) ready(within time.Duration) bool {
	for {
		var timeout *unix.Timeval
		if within != forever {
			timeout = new(unix.NsecToTimeval(within.Nanoseconds()))
		}
		var files unix.FdSet
		fd := int(t.keyboard.Fd())
		files.Set(fd)
		if n, err := unix.Select(fd+1, &files, nil, nil, timeout); !errors.Is(err, unix.EINTR) {
			return err == nil && n > 0
		}
	}
}
