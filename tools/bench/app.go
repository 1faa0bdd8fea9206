//go:build linux

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/creack/pty"
)

// A screen is a size in cells of 10×20 pixels, and the way that it takes plots.
type screen struct {
	columns, rows int
	graphics      string
}

const cellWidth, cellHeight = 10, 20

var (
	cells = screen{160, 45, "cells"}
	sixel = screen{160, 45, "sixel"}
	kitty = screen{160, 45, "kitty"}
)

// An app is the real binary on a terminal that draws nothing, and answers at once.
type app struct {
	cmd    *exec.Cmd
	tty    *os.File
	frames chan time.Time // when each frame had arrived whole
	// These count all that it has sent.
	sentBytes, sentFrames atomic.Int64
}

func start(binary string, s screen, args ...string) (*app, error) {
	a := &app{cmd: exec.Command(binary, append(args, "--graphics", s.graphics)...), frames: make(chan time.Time, 256)}
	a.cmd.Env = []string{"TERM=xterm-256color", "COLORTERM=truecolor", "LANG=C.UTF-8"}
	var err error
	a.tty, err = pty.StartWithSize(a.cmd, &pty.Winsize{
		Cols: uint16(s.columns), Rows: uint16(s.rows), X: uint16(s.columns * cellWidth), Y: uint16(s.rows * cellHeight),
	})
	if err != nil {
		return nil, err
	}
	go a.read()
	return a, nil
}

const frameEnd = "\x1b[?2026l"

// answers are to the questions of status and of attributes, in the order that they are asked.
var answers = [][2]string{{"\x1b[5n", "\x1b[0n"}, {"\x1b[c", "\x1b[?62;4c"}}

func (a *app) read() {
	const kept = len(frameEnd) // of each read, in case it cuts a sequence
	buffer := make([]byte, kept+1<<16)
	for {
		n, err := a.tty.Read(buffer[kept:])
		if err != nil {
			return
		}
		a.sentBytes.Add(int64(n))
		count := func(sequence string) int { return bytes.Count(buffer[kept-len(sequence)+1:kept+n], []byte(sequence)) }
		for range count(frameEnd) {
			a.sentFrames.Add(1)
			select {
			case a.frames <- time.Now():
			default:
			}
		}
		for _, pair := range answers {
			for range count(pair[0]) {
				_, _ = a.tty.WriteString(pair[1]) // if the app has gone, the next read says so
			}
		}
		copy(buffer, buffer[n:n+kept])
	}
}

// patience is far longer than any frame takes, so that only a hang outlasts it.
const patience = 5 * time.Second

// await is the time from a moment to the next frame.
func (a *app) await(since time.Time) (time.Duration, error) {
	timeout := time.After(patience)
	for {
		select {
		case at := <-a.frames:
			if at.After(since) {
				return at.Sub(since), nil
			}
		case <-timeout:
			return 0, fmt.Errorf("no frame came from %s", strings.Join(a.cmd.Args[1:], " "))
		}
	}
}

func (a *app) press(key string) (time.Duration, error) {
	for len(a.frames) > 0 { // or a full channel would lose this key's frame
		<-a.frames
	}
	now := time.Now()
	if _, err := a.tty.WriteString(key); err != nil {
		return 0, err
	}
	return a.await(now)
}

func (a *app) stop() {
	_ = a.cmd.Process.Kill()
	_ = a.cmd.Wait()
	_ = a.tty.Close()
}

func (a *app) proc(name string) string {
	return filepath.Join("/proc", strconv.Itoa(a.cmd.Process.Pid), name)
}

// cpu is the time that all the process's threads have run.
func (a *app) cpu() (total time.Duration) {
	files, _ := filepath.Glob(a.proc("task/*/schedstat"))
	for _, file := range files {
		if data, err := os.ReadFile(file); err == nil {
			nanoseconds, _ := strconv.Atoi(strings.Fields(string(data))[0])
			total += time.Duration(nanoseconds)
		}
	}
	return total
}

var residentPattern = regexp.MustCompile(`VmRSS:\s*(\d+)`)

// resident is the process's memory in megabytes, or 0 if it has gone.
func (a *app) resident() float64 {
	status, _ := os.ReadFile(a.proc("status"))
	match := residentPattern.FindSubmatch(status)
	if match == nil {
		return 0
	}
	kibibytes, _ := strconv.ParseFloat(string(match[1]), 64)
	return kibibytes * 1024 / 1e6
}
