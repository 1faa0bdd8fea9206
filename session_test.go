//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// binary is the real program, built once for all the tests.
var binary string

func TestMain(m *testing.M) {
	if where := os.Getenv(crashVariable); where != "" {
		runCrashingApp(where)
	}
	folder, err := os.MkdirTemp("", "zigzag")
	if err == nil {
		binary = filepath.Join(folder, "zigzag")
		build := exec.Command("go", "build", "-o", binary, ".")
		build.Stderr = os.Stderr
		err = build.Run()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	_ = os.RemoveAll(folder)
	os.Exit(code)
}

// patience is how long a test waits for what should happen. It is no measure of speed.
const patience = 30 * time.Second

// A session is a program on a pty, with an emulator for its screen.
type session struct {
	t           *testing.T
	cmd         *exec.Cmd
	master, tty *os.File
	cooked      *term.State
	exited      chan struct{}

	mu       sync.Mutex
	emulator *vt.Emulator
	raw      bytes.Buffer
}

// open starts a command on a terminal that answers no query.
func open(t *testing.T, cmd *exec.Cmd, environment ...string) *session {
	t.Helper()
	master, tty, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	s := &session{t: t, cmd: cmd, master: master, tty: tty, emulator: vt.NewEmulator(100, 30), exited: make(chan struct{})}
	s.resize(100, 30)
	s.cooked, _ = term.GetState(tty.Fd())
	cmd.Env = append([]string{"TERM=xterm-256color", "LANG=C.UTF-8", "PATH=" + os.Getenv("PATH")}, environment...)
	cmd.Stdout, cmd.Stderr = tty, tty
	if cmd.Stdin == nil {
		cmd.Stdin = tty
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	go func() { _ = cmd.Wait(); close(s.exited) }()
	go func() { _, _ = io.Copy(io.Discard, s.emulator) }()
	go func() { _, _ = io.Copy(s, master) }()
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		_, _ = tty.Close(), master.Close()
	})
	return s
}

func zigzag(t *testing.T, args ...string) *session {
	t.Helper()
	return open(t, exec.Command(binary, args...))
}

// Write takes what the program prints.
func (s *session) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.raw.Write(p)
	return s.emulator.Write(p)
}

func (s *session) output() (screen, raw string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.emulator.String(), s.raw.String()
}

func (s *session) resize(width, height int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.emulator.Resize(width, height)
	if err := pty.Setsize(s.master, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		s.t.Fatal(err)
	}
}

func (s *session) send(keys string) *session {
	s.t.Helper()
	if _, err := s.master.WriteString(keys); err != nil {
		s.t.Fatal(err)
	}
	return s
}

func (s *session) until(what string, holds func(screen, raw string) bool) *session {
	s.t.Helper()
	for deadline := time.Now().Add(patience); !holds(s.output()); time.Sleep(5 * time.Millisecond) {
		if screen, _ := s.output(); time.Now().After(deadline) {
			s.t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
	return s
}

func (s *session) await(text string) *session {
	s.t.Helper()
	return s.until(text, func(screen, _ string) bool { return strings.Contains(screen, text) })
}

func (s *session) awaitExit() int {
	s.t.Helper()
	select {
	case <-s.exited:
	case <-time.After(patience):
		s.t.Fatal("the program did not end")
	}
	return s.cmd.ProcessState.ExitCode()
}

// awaitRestored waits for the main screen, the cursor, no mouse reports, and line editing.
func (s *session) awaitRestored() {
	s.t.Helper()
	s.until("the terminal to be restored", func(_, raw string) bool {
		last := func(mode, state string) int { return strings.LastIndex(raw, "\x1b[?"+mode+state) }
		now, _ := term.GetState(s.tty.Fd())
		return last("1049", "l") > last("1049", "h") && last("1002", "l") > last("1002", "h") && last("25", "h") > last("25", "l") &&
			(now == nil || *now == *s.cooked)
	})
}
