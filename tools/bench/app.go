//go:build linux

package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/creack/pty"
)

const columns, rows = 160, 45

// An app is the real binary on a terminal that draws nothing and answers nothing.
type app struct {
	cmd    *exec.Cmd
	tty    *os.File
	frames chan time.Time // when each frame had arrived whole
}

// frameEnd is where Bubble Tea parks the cursor after each frame.
var frameEnd = []byte("\x1b[" + strconv.Itoa(rows) + ";H")

func start(binary string, args ...string) (*app, error) {
	a := &app{cmd: exec.Command(binary, args...), frames: make(chan time.Time, 256)}
	a.cmd.Env = []string{"TERM=xterm-256color", "COLORTERM=truecolor", "LANG=C.UTF-8"}
	var err error
	a.tty, err = pty.StartWithSize(a.cmd, &pty.Winsize{Cols: columns, Rows: rows})
	if err != nil {
		return nil, err
	}
	go a.read()
	return a, nil
}

func (a *app) read() {
	var frame []byte
	buffer := make([]byte, 1<<16)
	for {
		n, err := a.tty.Read(buffer)
		if err != nil {
			return
		}
		frame = append(frame, buffer[:n]...)
		if bytes.HasSuffix(frame, frameEnd) {
			select {
			case a.frames <- time.Now():
			default:
			}
			frame = frame[:0]
		}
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
			return 0, errors.New("no frame came from " + strings.Join(a.cmd.Args[1:], " "))
		}
	}
}

func (a *app) press(key string) (time.Duration, error) {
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
