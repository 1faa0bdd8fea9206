//go:build unix

package main

import (
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestAReplyCutAnywhereTypesNothing(t *testing.T) {
	const reply = "\x1b]11;rgb:ffff/ffff/ffff\x1b\\\x1bP>|a quiet terminal\x1b\\\x1b[?1;0;256S"
	s := paused(t, "").await("step 3/12")
	for i := range len(reply) {
		s.send(reply[i : i+1])
		if reply[i] == '\x1b' || i%8 == 1 {
			time.Sleep(60 * time.Millisecond)
		}
	}
	// A pause so long that the escape has been taken for the Esc key.
	s.send("\x1b")
	time.Sleep(500 * time.Millisecond)
	s.send(reply[1:]).awaitSent("48;5;231").send("u").await("nothing to undo").send("c").await("--at 3")
	if screen, _ := s.output(); strings.Contains(screen, "×") || strings.Contains(screen, "--blocks") {
		t.Errorf("the reply was read as keys:\n%s", screen)
	}
}

func TestNoReplyIsTypedAtTheShell(t *testing.T) {
	const thenRead = "; echo prompt; read line; echo \"read <$line>\""
	for name, c := range map[string]struct{ command, ready, keys string }{
		"quitting at once":    {" valley", "quit", "q"},
		"quitting mid-frame":  {" valley", sixelStart, rightKey + "q"},
		"suspending":          {" valley", sixelStart, rightKey + "\x1a"},
		"a refusal":           {" lasso --data gone.csv", "", ""},
		"a refusal that lags": {" valley --iters 500000 --view nothing", "", ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			const lag = 300 * time.Millisecond
			s := open(t, exec.Command("sh", "-mc", binary+c.command+thenRead)).answering(sixelTerminal(), lag)
			s.awaitSent(c.ready).send(c.keys).await("prompt")
			time.Sleep(2 * lag)
			s.send("\n").await("read <>")
		})
	}
}

func TestHomeAndEndInApplicationMode(t *testing.T) {
	s := paused(t, "").await("step 3/12").send("\x1bOF").await("step 12/12").send("\x1bOH").await("step 0/12")
	s.send("\r\x1bOH1\x1bOF2").await("10.082")
}

func TestCtrlZWithNoShell(t *testing.T) {
	s := paused(t, "").await("step 3/12").send("\x1a").await("no shell").send(".").await("step 4/12")
	if err := s.cmd.Process.Signal(syscall.SIGTERM); err != nil || s.awaitExit() != 0 {
		t.Errorf("exit %d, %v", s.awaitExit(), err)
	}
	// Here there is a shell, but one that has the signal ignored.
	open(t, exec.Command("sh", "-mc", "trap '' TSTP; "+binary+" valley --at 3; true")).await("step 3/12").send("\x1a").
		answering(plainTerminal(), 0).
		until("a second start", func(_, raw string) bool { return strings.Count(raw, "?1049h") == 2 }).
		send(".").await("step 4/12")
}

func TestKillEndsASuspendedApp(t *testing.T) {
	for _, first := range []string{"", "bg; sleep 1; "} {
		script := binary + " valley --at 3; " + first + "kill %1; kill -CONT %1; " +
			"while kill -0 %1 2>/dev/null; do sleep 0.1; jobs >/dev/null; done; echo gone; read line"
		s := open(t, exec.Command("sh", "-mc", script)).answering(plainTerminal(), 0).await("step 3/12").send("\x1a").await("gone")
		s.awaitRestored()
	}
}
