package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/words"
)

func TestThePromptMovesByWholeLetters(t *testing.T) {
	r := newRig(t, "valley", "", "", 80, 24).hit("enter o\u0308👩\u200d🔬की").shows("o\u0308👩\u200d🔬की│")
	r.hit("left").shows("🔬│की").hit("left").shows("o\u0308│👩").hit("home right").shows("o\u0308│👩")
	r.post(tea.KeyMsg{Type: tea.KeyDelete})
	r.shows("o\u0308│की").hit("end " + strings.Repeat("o\u0308", 90)).shows(strings.Repeat("o\u0308", 60) + "│")
}

func TestPagesHoldUsersTextToTheScreen(t *testing.T) {
	for _, width := range []int{60, 130} {
		r := newRig(t, "valley", "", "", width, 50).hit("tab")
		entry := &r.page.(*menu).entries[0]
		entry.title = strings.Repeat("कीमत Gro\u0308ße 👩\u200d🔬 ", 9)
		entry.choices[0].point = strings.Repeat("मात्रा ", 9)
		r.hit("home").shows("कीमत Gro\u0308ße 👩\u200d🔬", "…")
		for line := range strings.SplitSeq(r.screen(), "\n") {
			if words.Width(line) != width {
				t.Errorf("%q is %d wide, want %d", line, words.Width(line), width)
			}
		}
		if got := strings.Count(r.screen(), "मात्रा"); got != 9 {
			t.Errorf("%d words of 9 are shown:\n%s", got, r.screen())
		}
	}
}
