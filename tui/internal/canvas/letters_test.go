package canvas

import (
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
)

func plainRow(width int) *Canvas {
	return New(width, 1, theme.New(theme.Look{Depth: theme.NoColour, Tier: theme.Braille}))
}

func TestLettersAreKeptOrCutWhole(t *testing.T) {
	for text, want := range map[string]string{
		"Gro\u0308ße": "Gro\u0308ße ", "कीमत": "कीमत  ", "स्त्री": "स्त्री  ", "👩\u200d🔬🇮🇳": "👩\u200d🔬🇮🇳  ",
		"abस्त्रीc": "ab…   ", "abcd👍🏽e": "abcd… ", "\u0301a\x1b": "◌\u0301a?   ",
	} {
		c := plainRow(6)
		c.Write(c.Area, theme.Text, text)
		if got := c.String(); got != want {
			t.Errorf("%q is drawn as %q, want %q", text, got, want)
		}
	}
}

func TestAnyTextFillsItsRowAndWrapsWithoutLoss(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	alphabet := []rune("aé価क्षीु\u0301\u200d\ufe0f👩🏽🇮\u1112\u1161ำ\x1b")
	c := plainRow(12)
	for range 5000 {
		text := ""
		for range random.IntN(20) {
			text += string(alphabet[random.IntN(len(alphabet))])
		}
		c.Clear(c.Area)
		c.Write(c.Area, theme.Text, text)
		used := 0
		for _, cell := range c.Cells(c.Area) {
			if cell.Rune != 0 {
				used += cell.width()
			}
		}
		if used != c.W {
			t.Fatalf("%+q fills %d cells", text, used)
		}
		lines := c.Wrap(text, 8)
		if strings.Join(lines, "") != text || words.Width(lines[0]) > 8 {
			t.Fatalf("%+q wraps as %+q", text, lines)
		}
	}
}

func TestClustersThatLeaveTheScreenAreForgotten(t *testing.T) {
	c := plainRow(3)
	c.Write(c.Area, theme.Text, "की")
	for i := range 10_000 {
		letter := string([]rune{'a', 0x300 + rune(i%100), 0x300 + rune(i/100)})
		c.Write(c.From(2), theme.Text, letter)
		if got := c.String(); got != "की"+letter || len(c.clusters.known) > 2*spareClusters {
			t.Fatalf("after %d letters the row is %q, and %d are kept", i, got, len(c.clusters.known))
		}
	}
}
