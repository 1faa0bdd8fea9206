package words

import (
	"slices"
	"testing"
)

func TestLettersAndTheirWidths(t *testing.T) {
	for text, want := range map[string][]int{
		"Gro\u0308ße": {1, 1, 1, 1, 1}, "कीमत": {2, 1, 1}, "मूल्य": {1, 2}, "स्त्री": {4}, "น้ำ": {2}, "価格": {2, 2},
		"\u1112\u1161\u11ab": {2}, "👨\u200d👩\u200d👧": {2}, "👍🏽": {2}, "🇮🇳🇩🇪": {2, 2}, "1\ufe0f\u20e3": {2},
		"α─…✓": {1, 1, 1, 1}, "\u0301a": {1, 1}, "\x1b\u0301": {1, 1}, "\r\n\xff": {1, 1, 1},
	} {
		var got []int
		whole := ""
		for letter, width := range Letters(text) {
			got = append(got, width)
			whole += letter
		}
		if !slices.Equal(got, want) || whole != text {
			t.Errorf("%q is %q, with widths %v; want %v", text, whole, got, want)
		}
	}
}

func TestFitKeepsLettersWhole(t *testing.T) {
	for width, want := range []string{"", "o\u0308", "o\u0308", "o\u0308की"} {
		if got := Fit("o\u0308कीमत", width); got != want {
			t.Errorf("in %d cells: %q, want %q", width, got, want)
		}
	}
}

func TestCleanKeepsJoinersOnlyInASpelling(t *testing.T) {
	const spelt = "👩\u200d🔬 می\u200cشود "
	if got := Clean(spelt + "a\u200db\u202e\x1b"); got != spelt+"a?b??" {
		t.Errorf("got %q", got)
	}
}
