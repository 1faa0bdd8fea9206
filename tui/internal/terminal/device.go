package terminal

import (
	"cmp"
	"os"
	"runtime"
	"strings"

	"github.com/charmbracelet/x/term"

	"example.com/zigzag/theme"
)

// Keyboard is standard input or, if that is a pipe, the terminal itself.
func Keyboard() (*os.File, error) {
	if term.IsTerminal(os.Stdin.Fd()) {
		return os.Stdin, nil
	}
	return os.OpenFile(keyboardPath, os.O_RDWR, 0)
}

// Look is what the environment says that the terminal can show.
func Look(getenv func(string) string) theme.Look {
	look := theme.Look{Depth: theme.Colours16, Tier: theme.Braille}
	name := getenv("TERM")
	switch colours := getenv("COLORTERM"); {
	case getenv("NO_COLOR") != "" || name == "dumb" || strings.HasPrefix(name, "vt1") || strings.HasPrefix(name, "vt2"):
		look.Depth = theme.NoColour
	case colours == "truecolor" || colours == "24bit" || strings.HasSuffix(name, "-direct") || runtime.GOOS == "windows":
		look.Depth = theme.TrueColour
	case name == "xterm-256color" && getenv("XTERM_VERSION") >= "XTerm(331)": // xterm has true colour, but unsets COLORTERM
		look.Depth = theme.TrueColour
	case strings.Contains(name, "256color") || name == "alacritty" || name == "xterm-kitty" || name == "xterm-ghostty" || name == "foot":
		look.Depth = theme.Colours256
	}
	// With no locale at all, as in many containers, the terminal is most likely UTF-8.
	locale := strings.ToLower(cmp.Or(getenv("LC_ALL"), getenv("LC_CTYPE"), getenv("LANG"), "utf"))
	if !strings.Contains(locale, "utf") || name == "linux" {
		look.Tier = theme.ASCII
	}
	colours := getenv("COLORFGBG")
	look.Light = strings.HasSuffix(colours, ";15") || strings.HasSuffix(colours, ";7")
	return look
}
