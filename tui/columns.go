package tui

import (
	"strings"

	"github.com/charmbracelet/x/ansi"

	"example.com/zigzag/internal/words"
)

// Lip Gloss gives one cell to a syllable such as की, where terminals and the
// canvas give two. So pages wrap, cut and pad users' text here, and leave it the styles.

// fitted cuts or pads a styled line to a width.
func fitted(line string, width int, ellipsis string) string {
	plain := ansi.Strip(line)
	if words.Width(plain) > width {
		kept := words.Fit(plain, width-words.Width(ellipsis))
		line = ansi.Truncate(line, ansi.StringWidth(kept), "") + ellipsis
		plain = ansi.Strip(line)
	}
	return line + strings.Repeat(" ", max(width-words.Width(plain), 0))
}

// beside sets two blocks of styled lines side by side, the first in a width.
func (t typesetter) beside(left string, width int, right string) string {
	lines := strings.Split(left, "\n")
	for i, line := range strings.Split(right, "\n") {
		if i == len(lines) {
			lines = append(lines, "")
		}
		lines[i] = fitted(lines[i], width, t.Spell("…")) + line
	}
	return strings.Join(lines, "\n")
}

// wrapped is text in lines of at most a width.
func (m *model) wrapped(text string, width int) string {
	return strings.Join(m.painter.Wrap(text, width), "\n")
}
