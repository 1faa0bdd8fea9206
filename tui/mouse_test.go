package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestOtherButtonsDoNothingAnywhere(t *testing.T) {
	for _, keys := range []string{"c", "tab", "?", "enter"} {
		r := newRig(t, "valley", "", "", 80, 24).hit("end " + keys)
		before := r.screen()
		for button := tea.MouseButtonWheelLeft; button <= tea.MouseButton11; button++ {
			for y := range 24 {
				r.point(tea.MouseActionPress, button, 3*y, y)
				r.point(tea.MouseActionMotion, button, 3*y+4, y)
			}
			if r.screen() != before {
				t.Fatalf("after %s, button %d changed the screen:\n%s", keys, button, r.screen())
			}
		}
	}
}
