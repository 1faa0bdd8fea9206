package terminal

import (
	"testing"

	"example.com/zigzag/theme"
)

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
