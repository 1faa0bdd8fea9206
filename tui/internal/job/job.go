// Package job runs work off the UI loop.
package job

import (
	"context"
	"fmt"
	"runtime/debug"
	"time"
)

// Forever is the patience of a caller that must have the result.
const Forever time.Duration = -1

// A Job is work on a goroutine of its own. A nil Job is finished.
type Job struct {
	cancel context.CancelFunc
	done   chan struct{}
	crash  string
}

// Start begins the work.
func Start(work func(ctx context.Context)) *Job {
	ctx, cancel := context.WithCancel(context.Background())
	j := &Job{cancel: cancel, done: make(chan struct{})}
	go func() {
		defer close(j.done)
		defer cancel()
		defer func() {
			if cause := recover(); cause != nil {
				j.crash = fmt.Sprintf("%v\n%s", cause, debug.Stack())
			}
		}()
		work(ctx)
	}()
	return j
}

// Cancel tells the work to stop, and does not wait for it.
func (j *Job) Cancel() {
	if j != nil {
		j.cancel()
	}
}

// Wait reports whether the work finishes in time. If the work panicked, so does
// Wait: on the UI loop, where the terminal is restored.
func (j *Job) Wait(patience time.Duration) bool {
	if j == nil {
		return true
	}
	var timeout <-chan time.Time
	select {
	case <-j.done:
	default:
		if patience == 0 {
			return false
		}
		if patience != Forever {
			timeout = time.After(patience)
		}
	}
	select {
	case <-j.done:
		if j.crash != "" {
			panic(j.crash)
		}
		return true
	case <-timeout:
		return false
	}
}
