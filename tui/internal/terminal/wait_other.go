//go:build !windows && !linux

package terminal

import "time"

// waiter returns the way to wait for the keyboard. Go's own poller does not work on the terminals of macOS.
func (t *Terminal) waiter() func(within time.Duration) bool { return t.ready }
