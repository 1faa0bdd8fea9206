package scene

import (
	"regexp"
	"strings"
)

var (
	plainWord        = regexp.MustCompile(`^[\w.,:/=+-]+$`)
	plainWindowsWord = regexp.MustCompile(`^[\w.,:/\\=+-]+$`)
	// Quotes do not hide a percent sign or another quote from cmd.exe, so those go between quoted parts.
	windowsPart = regexp.MustCompile(`[%"]|[^%"]+`)
)

// shellWord is text as one argument, for the shell of an operating system.
func shellWord(text, system string) string {
	switch {
	case system == "windows":
		return windowsWord(text)
	case plainWord.MatchString(text):
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

// windowsWord is read twice: by cmd.exe, whose escape is ^, and then by the
// program, for which backslashes are escapes only before a quote.
func windowsWord(text string) string {
	switch {
	case text == "":
		return `""`
	case plainWindowsWord.MatchString(text):
		return text
	}
	return windowsPart.ReplaceAllStringFunc(text, func(part string) string {
		switch part {
		case "%":
			return "^%"
		case `"`:
			return `\^"`
		}
		backslashes := part[len(strings.TrimRight(part, `\`)):]
		return `"` + part + backslashes + `"`
	})
}
