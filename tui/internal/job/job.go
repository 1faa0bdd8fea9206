// Package job runs work off the UI loop.
package job

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync/atomic"
	"time"
)

// Forever is the patience of a caller that must have the result.
const Forever time.Duration = -1

// A Job is work on a goroutine of its own. A nil Job is finished.
type Job struct {
	cancel context.CancelFunc
	done   chan struct{}
	crash  string
	// missed says that a caller has given up waiting for it, and should hear when it ends.
	missed atomic.Bool
}

var ended = make(chan struct{}, 1)

// Ended has a value when some job has ended that a Wait gave up on.
func Ended() <-chan struct{} { return ended }

func (j *Job) end() {
	close(j.done)
	if j.missed.Load() {
		select {
		case ended <- struct{}{}:
		default:
		}
	}
}

// Start begins the work.
func Start(work func(ctx context.Context)) *Job {
	ctx, cancel := context.WithCancel(context.Background())
	j := &Job{cancel: cancel, done: make(chan struct{})}
	go func() {
		defer j.end()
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
		j.missed.Store(false)
		j.cancel()
	}
}

func (j *Job) finished() bool {
	select {
	case <-j.done:
		return true
	default:
		return false
	}
}

// Wait reports whether the work finishes in time. If the work panicked, so does
// Wait: on the UI loop, where the terminal is restored.
func (j *Job) Wait(patience time.Duration) bool {
	if j == nil {
		return true
	}
	if patience == Forever {
		<-j.done
	} else if patience > 0 {
		select {
		case <-j.done:
		case <-time.After(patience):
		}
	}
	if !j.finished() {
		j.missed.Store(true)
	}
	if !j.finished() { // a second look, so that no ending slips in before the mark
		return false
	}
	if j.crash != "" {
		panic(j.crash)
	}
	return true
}
