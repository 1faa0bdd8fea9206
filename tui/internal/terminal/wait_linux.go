package terminal

import (
	"errors"
	"os"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

// waiter returns a way to wait for the keyboard in Go's own poller. Waiting in a system call keeps
// the runtime's monitor awake, which costs a tenth of a frame. The poller takes only a file that does
// not block, and the keyboard's flags are the shell's too, so the device is opened a second time.
func (t *Terminal) waiter() func(within time.Duration) bool {
	second, err := os.OpenFile("/proc/self/fd/"+strconv.Itoa(int(t.keyboard.Fd())), os.O_RDONLY|unix.O_NOCTTY, 0)
	if err != nil {
		return t.ready
	}
	poller, _ := second.SyscallConn() // it fails only for a nil file
	return func(within time.Duration) bool {
		var deadline time.Time
		if within != forever {
			deadline = time.Now().Add(within)
		}
		err := second.SetReadDeadline(deadline)
		if err == nil {
			err = poller.Read(func(uintptr) bool { return t.ready(0) })
		}
		return err == nil || !errors.Is(err, os.ErrDeadlineExceeded) && t.ready(within)
	}
}
