//go:build unix

package main

import (
	"encoding/base64"
	"fmt"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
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

func TestTheEnvironmentChoosesTheLook(t *testing.T) {
	for environment, want := range map[string]string{
		"TERM=wezterm": "38;2;", "LANG=en_IN": "╭", "TERM=screen STY=1.pts COLORTERM=truecolor": "38;5;",
	} {
		open(t, exec.Command(binary), strings.Fields(environment)...).awaitSent(want)
	}
}

func TestScreenIsSentALongCommandInPieces(t *testing.T) {
	formula := "x^2+y^2" + strings.Repeat("+0.001*x", 100)
	s := open(t, exec.Command(binary, "race", "--formula", formula), "TERM=screen", "STY=1.pts").await("q quit").send("c")
	_, raw := s.awaitSent("\a\x1b\\").output()
	passed := ""
	for _, piece := range regexp.MustCompile(`(?s)\x1bP(.*?)\x1b\\`).FindAllStringSubmatch(raw, -1) {
		if len(piece[1]) > 250 {
			t.Errorf("a piece has %d bytes", len(piece[1]))
		}
		passed += piece[1]
	}
	_, encoded, _ := strings.Cut(strings.TrimSuffix(passed, "\a"), "\x1b]52;c;")
	if line, err := base64.StdEncoding.DecodeString(encoded); err != nil || !strings.Contains(string(line), formula) {
		t.Errorf("it copied %q: %v", line, err)
	}
}

func TestOnlyAClickOpensAScene(t *testing.T) {
	s := zigzag(t, "valley", "--at", "3").await("step 3/12").send("\t").await("Lessons")
	for _, button := range []int{1, 2, 66, 67, 70, 128, 129, 130, 131} {
		s.send(fmt.Sprintf("\x1b[<%d;20;8M", button))
	}
	s.send("\x1b[B").await("▸ cycle").send("\x1b[<0;50;18M").await("step ")
}

func TestADoubleClickIsNotTurnedAway(t *testing.T) {
	if cobra.MousetrapHelpText != "" {
		t.Errorf("on Windows, cobra would print %q and exit", cobra.MousetrapHelpText)
	}
}
