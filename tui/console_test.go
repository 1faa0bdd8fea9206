package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// strike sends runes as Windows does, one to an event.
func (r *rig) strike(alt bool, runes ...rune) *rig {
	for _, char := range runes {
		r.post(r.console.typed(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{char}, Alt: alt}))
	}
	return r
}

func TestAModifierAloneTypesNothing(t *testing.T) {
	newRig(t, "valley", "", "--eps 0.25", 80, 24).hit("enter").strike(false, 0).strike(true, 0).shows("0.25│")
}

func TestAltGrTypesItsCharacter(t *testing.T) {
	r := newRig(t, "valley", "", "--eps 0.25", 80, 24).strike(true, ']')
	if r.speed != 1 {
		t.Errorf("the speed is %d", r.speed)
	}
	r.hit("enter").strike(true, 'b').shows("│0.25").hit("esc enter").strike(true, '|', 'ą', '²').shows("› |ą²│")
}

func TestTheHalvesOfAnEmojiAreJoined(t *testing.T) {
	newRig(t, "valley", "", "", 80, 24).hit("enter").strike(false, 0xd83d, 0xde00, 0xd83d, 0xde01).shows("› 😀😁│")
}
