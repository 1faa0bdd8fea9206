//go:build unix

package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
	"example.com/zigzag/tui"
)

const rightKey = "\x1b[C"

func TestKeysAndResizing(t *testing.T) {
	s := zigzag(t).await("playing")
	s.resize(59, 20)
	s.await("needs 60×16").resize(130, 40)
	s.await("eigenvalues").send("\x1b[F").await("step 12/12").send(rightKey).await("0.453").send("\t").
		await("Lessons").send("\x1b[B\r").await("the six corners")
}

func TestItIsSilentWhilePaused(t *testing.T) {
	s := zigzag(t, "valley", "--at", "3").await("q quit")
	time.Sleep(300 * time.Millisecond)
	_, before := s.output()
	time.Sleep(500 * time.Millisecond)
	if _, after := s.output(); after != before {
		t.Errorf("it sent %q", after[len(before):])
	}
}

// A mouse report that is cut in two would be read as keys, and its [ would slow the playback.
func TestAThousandDragsTypeNothing(t *testing.T) {
	s, reports := zigzag(t, "valley", "--at", "3").await("step 3/12"), "\x1b[<0;20;10M"
	for i := range 1000 {
		reports += fmt.Sprintf("\x1b[<32;%d;%dM", 10+i%50, 5+i%11)
	}
	reports += "\x1b[<0;20;10m"
	for ; len(reports) > 997; reports = reports[997:] {
		s.send(reports[:997])
	}
	s.send(reports + "\x1b[<35;1").send(";1M.").await("step 4/12").send("c").await("--start")
	if screen, _ := s.send("uu").await("nothing to undo").output(); strings.Contains(screen, "×0.") {
		t.Errorf("false keys changed the speed:\n%s", screen)
	}
}

func TestOnlyTheAppAsksForTheBackground(t *testing.T) {
	s := zigzag(t, "version").await("zigzag v")
	if _, raw := s.output(); s.awaitExit() != 0 || strings.Contains(raw, "\x1b") {
		t.Errorf("version wrote %q", raw)
	}
	// The app opens without an answer. A late one changes the theme, and is not read as keys.
	s = zigzag(t, "valley", "--at", "3").await("step 3/12").send("\x1b]11;rgb:ffff/ffff/ffff\x1b\\.").await("step 4/12")
	s.until("light paper", func(_, raw string) bool { return strings.Contains(raw, "48;5;231") })
}

func TestEveryWayOutRestoresTheTerminal(t *testing.T) {
	for name, leave := range map[string]func(*session){
		"q":       func(s *session) { s.send("q") },
		"Ctrl+C":  func(s *session) { s.send("\r\x03") },
		"SIGTERM": func(s *session) { _ = s.cmd.Process.Signal(syscall.SIGTERM) },
		"SIGINT":  func(s *session) { _ = s.cmd.Process.Signal(syscall.SIGINT) },
	} {
		t.Run(name, func(t *testing.T) {
			s := zigzag(t).await("playing")
			leave(s)
			if s.awaitExit() != 0 {
				t.Errorf("exit %d", s.awaitExit())
			}
			s.awaitRestored()
		})
	}
	t.Run("bad data", func(t *testing.T) {
		s := zigzag(t, "lasso", "--data", "gone.csv").await("cannot read")
		s.awaitRestored()
		if s.awaitExit() != 2 {
			t.Errorf("exit %d", s.awaitExit())
		}
	})
}

// crashVariable makes the test binary run the app on a scene that panics there.
const crashVariable = "ZIGZAG_TEST_CRASH"

type crashing struct {
	scene.Model
	where string
}

func (c *crashing) Compute(ctx context.Context) (*scene.Result, error) {
	r, err := c.Model.Compute(ctx)
	switch c.where {
	case "computing":
		panic("on purpose")
	case "drawing":
		r.Caption = func(int, int) string { panic("on purpose") }
	default:
		field := &figure.Field{Sampler: func(context.Context) func(x, y float64) float64 { panic("on purpose") }}
		r.Views[0].Draw = func(scene.Cursor) figure.Figure { return &figure.Plot{Field: field} }
	}
	return r, err
}

func runCrashingApp(where string) {
	s := &scene.Scene{New: func() scene.Model { return &crashing{scenes.Catalogue()[0].New(), where} }}
	state, _ := s.Open("")
	if tui.Run(tui.Options{State: state, Look: tui.DetectLook()}) != nil {
		os.Exit(1)
	}
	os.Exit(0)
}

func TestAPanicRestoresTheTerminal(t *testing.T) {
	for _, where := range []string{"computing", "drawing", "sampling"} {
		s := open(t, exec.Command(os.Args[0]), crashVariable+"="+where)
		s.awaitRestored()
		if s.awaitExit() != 1 {
			t.Errorf("%s: exit %d", where, s.awaitExit())
		}
	}
}

func TestSuspendAndResume(t *testing.T) {
	// Job control needs a shell: the kernel does not stop a process that nothing could resume.
	s := open(t, exec.Command("sh", "-mc", binary+" valley --at 3; echo stopped; read line; fg")).
		await("step 3/12").send("\x1a").await("stopped")
	s.awaitRestored()
	s.send("\n").await("step 3/12").send(".").await("step 4/12")
	s.until("the mouse", func(_, raw string) bool { return strings.LastIndex(raw, "?1002h") > strings.LastIndex(raw, "?1002l") })
}

func TestAHungUpTerminalEndsTheApp(t *testing.T) {
	for _, prefix := range []string{"", "trap '' HUP; "} {
		master, tty, err := pty.Open()
		if err != nil {
			t.Fatal(err)
		}
		cmd := exec.Command("sh", "-c", prefix+"exec "+binary)
		cmd.Stdin, cmd.Stdout, cmd.Env = tty, tty, []string{"TERM=xterm"}
		cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		timer := time.AfterFunc(patience, func() { _ = cmd.Process.Kill() })
		_, _ = io.ReadFull(master, make([]byte, 500))
		_, _ = master.Close(), tty.Close()
		_ = cmd.Wait()
		if !timer.Stop() {
			t.Errorf("%q: it had to be killed", prefix)
		}
	}
}

func TestPipedDataLeavesTheKeyboardFree(t *testing.T) {
	cmd := exec.Command(binary, "convex", "--data", "-")
	cmd.Stdin = strings.NewReader("t;height\n1;4\n2;1,5\n3;\n4;3\n5;2\n")
	if s := open(t, cmd).await("4 rows used, 1 dropped").send("?").await("bends upwards").send("qq"); s.awaitExit() != 0 {
		t.Errorf("exit %d", s.awaitExit())
	}
}

func TestPoorTerminals(t *testing.T) {
	if s := open(t, exec.Command(binary), "TERM=dumb").await("zigzag run valley"); s.awaitExit() != 2 {
		t.Errorf("exit %d", s.awaitExit())
	}
	_, raw := open(t, exec.Command(binary), "LC_ALL=C", "NO_COLOR=1").await("q quit").output()
	if strings.ContainsFunc(raw, func(r rune) bool { return r > '~' }) || strings.Contains(raw, "38;") {
		t.Errorf("it wrote more than plain ASCII: %q", raw)
	}
}

func TestAClosedPipeEndsARunQuietly(t *testing.T) {
	out, err := exec.Command("sh", "-c", binary+" run cycle --iters 100000 --format csv | head -n 1").CombinedOutput()
	if want := "run,iter,move,block,f,x1,x2,x3,status\n"; err != nil || string(out) != want {
		t.Errorf("got %q, %v", out, err)
	}
}
