//go:build unix

package main

import (
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

const (
	sixelStart, kittyStart = "\x1bP0;1q", "\x1b_Ga=T"
	frameEnd               = "\x1b[?2026l"

	askStatus, askAttributes, askCell = "\x1b[5n", "\x1b[c", "\x1b[16t"
	askName, askKitty                 = "\x1b[>0q", "\x1b_Gi=31,"
)

// replies are a terminal's, by the question.
type replies map[string]string

func plainTerminal() replies { return replies{askStatus: "\x1b[0n", askAttributes: "\x1b[?62;22c"} }

func sixelTerminal() replies {
	return replies{askStatus: "\x1b[0n", askAttributes: "\x1b[?62;4;22c", askCell: "\x1b[6;20;10t"}
}

func kittyTerminal() replies {
	r := plainTerminal()
	r[askCell], r[askName], r[askKitty] = "\x1b[6;20;10t", "\x1bP>|kitty(0.26.5)\x1b\\", "\x1b_Gi=31;OK\x1b\\"
	return r
}

var questions = regexp.MustCompile(`\x1b(\[5n|\[c|\[16t|\[>0q|_Gi=31,)`)

// answering replies to each question, from the first that was asked, some time after it is seen.
func (s *session) answering(r replies, lag time.Duration) *session {
	go func() {
		for answered := 0; s.t.Context().Err() == nil; time.Sleep(time.Millisecond) {
			asked := questions.FindAllStringIndex(s.sentSince(answered), -1)
			if len(asked) == 0 {
				continue
			}
			sent := s.sentSince(answered)
			time.Sleep(lag)
			for _, span := range asked {
				_, _ = s.master.WriteString(r[sent[span[0]:span[1]]]) // the test may be over
			}
			answered += asked[len(asked)-1][1]
		}
	}()
	return s
}

func (s *session) sentSince(offset int) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return string(s.raw.Bytes()[offset:])
}

var kittyCommand = regexp.MustCompile(`\x1b_Ga=([Td]),[^;\x1b]*?i=(\d+)`)

// kittyImages is how many have been placed and not deleted.
func kittyImages(raw string) int {
	live := map[string]bool{}
	for _, command := range kittyCommand.FindAllStringSubmatch(raw, -1) {
		live[command[2]] = true
		if command[1] == "d" {
			delete(live, command[2])
		}
	}
	return len(live)
}

func (s *session) awaitKittyImages(some bool) *session {
	s.t.Helper()
	return s.until("images to come or go", func(_, raw string) bool { return kittyImages(raw) > 0 == some })
}

func paused(t *testing.T, flags string, environment ...string) *session {
	t.Helper()
	return open(t, exec.Command(binary, strings.Fields("valley --at 3 "+flags)...), environment...)
}

func TestTheTerminalAndTheFlagsChooseTheGraphics(t *testing.T) {
	for name, c := range map[string]struct {
		terminal           replies
		flags, environment string
		want               string
	}{
		"sixel":        {sixelTerminal(), "", "", sixelStart},
		"kitty":        {kittyTerminal(), "", "", kittyStart},
		"forced sixel": {nil, "--graphics sixel", "", sixelStart},
		"forced kitty": {nil, "--graphics kitty --glyphs ascii", "", kittyStart},
		"silent":       {nil, "", "", ""},
		"plain":        {plainTerminal(), "", "", ""},
		"cells":        {sixelTerminal(), "--graphics cells", "", ""},
		"glyphs":       {sixelTerminal(), "--glyphs braille", "", ""},
		"16 colours":   {sixelTerminal(), "--color 16", "", ""},
		"NO_COLOR":     {sixelTerminal(), "", "NO_COLOR=1", ""},
		"tmux":         {sixelTerminal(), "", "TMUX=1", ""},
		"screen":       {sixelTerminal(), "", "TERM=screen", ""},
	} {
		t.Run(name, func(t *testing.T) {
			s := paused(t, c.flags, strings.Fields(c.environment)...).answering(c.terminal, 0).await("step 3/12").awaitSent(c.want)
			_, raw := s.send(".").await("step 4/12").send(".").await("step 5/12").output()
			for _, start := range []string{sixelStart, kittyStart} {
				if start != c.want && strings.Contains(raw, start) {
					t.Errorf("it sent %q", start)
				}
			}
			if strings.Contains(raw, askKitty) != (name == "kitty") {
				t.Error("kitty's question is for terminals that are known to take it")
			}
		})
	}
}

func TestXSwitchesBetweenPixelsAndCells(t *testing.T) {
	paused(t, "--graphics cells").answering(kittyTerminal(), 0).await("step 3/12").
		send("x").await("Plots are in pixels").awaitKittyImages(true).
		send("x").await("Plots are in cells").awaitKittyImages(false)
	paused(t, "").answering(plainTerminal(), 0).await("step 3/12").send("x").await("shows no images")
}

func TestNoImageIsLeftBehind(t *testing.T) {
	s := paused(t, "").answering(kittyTerminal(), 0).awaitKittyImages(true)
	s.send("?").awaitKittyImages(false).send("\x1b").awaitKittyImages(true)
	s.resize(40, 10)
	s.awaitKittyImages(false).resize(100, 30)
	s.awaitKittyImages(true).send("q").awaitKittyImages(false).awaitRestored()

	s = open(t, exec.Command("sh", "-mc", binary+" valley --at 3; echo stopped; read line; fg")).answering(kittyTerminal(), 0)
	s.awaitKittyImages(true).send("\x1a").await("stopped").awaitKittyImages(false).send("\n").awaitKittyImages(true)
}

func TestTheKernelMayGiveTheSizeOfACell(t *testing.T) {
	r := sixelTerminal()
	delete(r, askCell)
	s := paused(t, "--panel landscape").answering(r, 0).await("step 3/12")
	for width, want := range map[uint16]string{700: `"1;1;686;`, 900: `"1;1;882;`} {
		if err := pty.Setsize(s.master, &pty.Winsize{Cols: 100, Rows: 30, X: width, Y: 480}); err != nil {
			t.Fatal(err)
		}
		s.awaitSent(want)
	}
}

func TestFramesDoNotPileUpOnASlowLink(t *testing.T) {
	const lag = 300 * time.Millisecond
	s := paused(t, "").answering(sixelTerminal(), lag).awaitSent(sixelStart)
	before, began := len(s.sentSince(0)), time.Now()
	for i := range 61 {
		s.send([]string{rightKey, "\x1b[D"}[i%2])
		time.Sleep(10 * time.Millisecond)
	}
	s.await("0.453")
	// Only a frame that happens to show no change is small enough to share a round trip.
	if frames, trips := strings.Count(s.sentSince(before), frameEnd), int(time.Since(began)/lag); frames > 3*(trips+1) {
		t.Errorf("%d frames were sent in %d round trips", frames, trips)
	}
}

func TestATerminalThatGivesNoStatusIsNotWaitedFor(t *testing.T) {
	r := sixelTerminal()
	delete(r, askStatus)
	s := paused(t, "").answering(r, 0).awaitSent(sixelStart).send(rightKey).await("0.453")
	if asked := strings.Count(s.sentSince(0), askStatus); asked != 1 {
		t.Errorf("it was asked %d times", asked)
	}
}
