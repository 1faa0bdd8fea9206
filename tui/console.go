package tui

import (
	"runtime"
	"unicode"
	"unicode/utf16"

	tea "github.com/charmbracelet/bubbletea"
)

// A console mends the keys of Windows, which come as events and not as text.
type console struct {
	// half is the start of a character that comes as two events.
	half rune
}

// mend is a key as a terminal would have sent it.
func (c *console) mend(msg tea.KeyMsg) tea.KeyMsg {
	if runtime.GOOS != "windows" {
		return msg
	}
	return c.typed(msg)
}

// typed is what an event types. It has no runes if that is nothing.
func (c *console) typed(msg tea.KeyMsg) tea.KeyMsg {
	if msg.Type != tea.KeyRunes || len(msg.Runes) != 1 {
		return msg
	}
	r := msg.Runes[0]
	if utf16.IsSurrogate(r) {
		first := c.half
		c.half = r
		r = utf16.DecodeRune(first, r)
	}
	if unicode.IsControl(r) || r == unicode.ReplacementChar { // Ctrl, Alt or a dead key alone is rune 0
		return tea.KeyMsg{Type: tea.KeyRunes}
	}
	// AltGr is reported as Alt. It never gives a plain letter, and only those are shortcuts with Alt.
	msg.Alt = msg.Alt && r <= unicode.MaxASCII && unicode.IsLetter(r)
	msg.Runes = []rune{r}
	return msg
}
