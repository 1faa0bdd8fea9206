package report

import (
	"bufio"
	"strings"
	"testing"
)

func TestColumnsLineUpInAnyScript(t *testing.T) {
	var text strings.Builder
	out := bufio.NewWriter(&text)
	s := newSheet(out)
	s.row("a heading, which widens nothing")
	for _, name := range []string{"price", "कीमत", "Gro\u0308ße", "価格", "👩\u200d🔬"} {
		s.row(name, "1", "")
	}
	s.flush()
	_ = out.Flush()
	want := "a heading, which widens nothing\nprice  1\nकीमत   1\nGro\u0308ße  1\n価格   1\n👩\u200d🔬     1\n"
	if text.String() != want {
		t.Errorf("got\n%swant\n%s", &text, want)
	}
}
