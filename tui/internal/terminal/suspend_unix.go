//go:build !windows

package terminal

import (
	"context"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// signalWait is ample time for a signal to be delivered.
const signalWait = 100 * time.Millisecond

// CanSuspend reports whether a shell could bring the app back. None can if the app's
// group leads its session, as under tmux new, ssh -t and docker run.
func (t *Terminal) CanSuspend() bool {
	session, _ := unix.Getsid(0) // neither fails for the process itself
	group, _ := unix.Getpgid(0)
	return session != group
}

// Suspend closes the terminal, stops the app, and opens it again once the app is back in the
// foreground. If the context ends meanwhile, as by kill %1, it stays closed.
func (t *Terminal) Suspend(ctx context.Context, last []byte) error {
	t.Close(last)
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	await := func() bool {
		select {
		case <-continued:
			return true
		case <-time.After(signalWait):
			return false
		}
	}
	for stopped := true; stopped; {
		_ = unix.Kill(0, unix.SIGTSTP) // the kernel drops it if nothing could resume the app
		stopped = await()
		if !stopped { // the wait may have run out while the app stood still
			stopped = await()
		}
		if !t.inForeground() {
			await() // for the signal that kill, or a shell's end, sends with SIGCONT
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if t.inForeground() {
			break
		}
	}
	return t.enter()
}

// inForeground is false too once the shell has gone, and the terminal with it.
func (t *Terminal) inForeground() bool {
	foreground, err := unix.IoctlGetInt(int(t.keyboard.Fd()), unix.TIOCGPGRP)
	group, _ := unix.Getpgid(0)
	return err == nil && foreground == group
}
