//go:build !windows

package terminal

import (
	"errors"
	"io"
	"os"
	"time"

	"golang.org/x/sys/unix"
)

const keyboardPath = "/dev/tty"

// BackgroundQuery is what to write to learn the terminal's background. The
// reply comes to the reader that Input returns.
const BackgroundQuery = backgroundQuery

// Input reads a terminal in whole sequences.
//
// Bubble Tea v1 parses each read by itself, so a mouse report that is cut in two
// becomes keys, and a long drag can type a q. This reader takes less than a full
// buffer, and waits a moment for the rest of a cut sequence. It embeds the file,
// so that Bubble Tea still finds a terminal to put in raw mode.
func Input(tty *os.File, background func(light bool)) io.Reader { return &input{tty, background} }

type input struct {
	*os.File
	background func(light bool)
}

// errHungUp replaces the end of input, which Bubble Tea would wait on for ever.
var errHungUp = errors.New("the terminal has hung up")

func (in *input) Read(p []byte) (int, error) {
	n, err := in.File.Read(p[:(len(p)+1)/2])
	for err == nil && n < len(p)-1 && cut(p[:n]) && in.ready(patience(p[:n])) {
		var more int
		more, err = in.File.Read(p[n : n+1])
		n += more
	}
	if errors.Is(err, io.EOF) {
		err = errHungUp
	}
	return copy(p, takeBackground(p[:n], in.background)), err
}

// patience is short after a lone escape, which may be the Esc key, and longer
// inside what can only be a sequence on a slow line.
func patience(read []byte) time.Duration {
	if read[len(read)-1] == escape {
		return 25 * time.Millisecond
	}
	return 250 * time.Millisecond
}

// ready uses select, since poll does not work on the terminals of macOS.
func (in *input) ready(within time.Duration) bool {
	for {
		var files unix.FdSet
		fd, timeout := int(in.Fd()), unix.NsecToTimeval(within.Nanoseconds())
		files.Set(fd)
		if n, err := unix.Select(fd+1, &files, nil, nil, &timeout); !errors.Is(err, unix.EINTR) {
			return err == nil && n > 0
		}
	}
}
