package terminal

import (
	"testing"

	"example.com/zigzag/theme"
)

func TestCutKnowsEveryPrefixOfASequence(t *testing.T) {
	for _, whole := range []string{"\x1b[<32;110;9M", "\x1b[1;2C", "\x1bOH", "\x1b[M !!", "é", "😀", "\x1b]11;rgb:0/0/0\a", "\x1b]11;rgb:0/0/0\x1b\\"} {
		for n := 1; n <= len(whole); n++ {
			if got := cut([]byte("ab" + whole[:n])); got != (n < len(whole)) {
				t.Errorf("cut(%q) = %v", whole[:n], got)
			}
		}
	}
}

func TestTheBackgroundIsTakenOutOfTheKeys(t *testing.T) {
	for reply, want := range map[string]bool{"\x1b]11;rgb:ffff/ffff/dddd\x1b\\": true, "\x1b]11;rgb:1e/1e/2e\a": false, "\x1b]11;rgba:f/f/f/0\a": true} {
		light := !want
		if rest := takeBackground([]byte("a"+reply+"b"), func(l bool) { light = l }); string(rest) != "ab" || light != want {
			t.Errorf("%q left %q, and light = %v", reply, rest, light)
		}
	}
}

func TestLook(t *testing.T) {
	for _, c := range []struct {
		environment map[string]string
		want        theme.Look
	}{
		{map[string]string{"COLORTERM": "truecolor", "COLORFGBG": "0;15"}, theme.Look{Depth: theme.TrueColour, Tier: theme.Braille, Light: true}},
		{map[string]string{"COLORTERM": "truecolor", "NO_COLOR": "1", "LANG": "en_GB.UTF-8"}, theme.Look{Depth: theme.NoColour, Tier: theme.Braille}},
		{map[string]string{"TERM": "dumb", "LC_ALL": "C", "LANG": "en_GB.UTF-8"}, theme.Look{Depth: theme.NoColour, Tier: theme.ASCII}},
	} {
		if got := Look(func(name string) string { return c.environment[name] }); got != c.want {
			t.Errorf("%v gives %+v", c.environment, got)
		}
	}
}
