//go:build unix

package main

import (
	"os/exec"
	"strings"
	"testing"
)

// awaitSent waits for bytes, whatever the emulator makes of them.
func (s *session) awaitSent(text string) *session {
	s.t.Helper()
	return s.until(text, func(_, raw string) bool { return strings.Contains(raw, text) })
}

func TestNoLetterOfAColumnIsLost(t *testing.T) {
	for _, name := range []string{"कीमत", "Gro\u0308ße", "👩\u200d🔬"} {
		cmd := exec.Command(binary, "convex", "--data", "-")
		cmd.Stdin = strings.NewReader("t," + name + "\n1,4\n2,1\n4,3\n5,2\n")
		open(t, cmd).awaitSent(name)
	}
}

func TestEastAsianWidthsCutNoRow(t *testing.T) {
	for _, page := range [][2]string{{"", "q quit"}, {"?", "Esc close"}, {"\t", "Esc back"}} {
		keys, footer := page[0], page[1]
		start := func(environment ...string) *session {
			return open(t, exec.Command(binary, "valley", "--at", "3"), environment...).await("q quit").send(keys).await(footer)
		}
		usual := start()
		start("RUNEWIDTH_EASTASIAN=1").until("the usual screen", func(screen, _ string) bool {
			want, _ := usual.output()
			return screen == want
		})
	}
}
