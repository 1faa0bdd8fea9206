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
