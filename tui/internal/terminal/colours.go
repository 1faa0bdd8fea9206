package terminal

import (
	"runtime"
	"slices"
	"strings"

	"example.com/zigzag/theme"
)

// Terminals whose names are enough. Their terminfo is often missing on a host reached by ssh.
var (
	trueColourNames = []string{
		"alacritty", "contour", "foot", "foot-extra", "ghostty", "iterm2", "kitty", "konsole", "mintty", "ms-terminal", "rio",
		"vscode", "wezterm", "xterm-ghostty", "xterm-kitty", "xterm-rio",
	}
	colours256Names = []string{"gnome", "iterm.app", "iterm2.app", "mlterm", "nsterm", "putty", "st", "terminology", "tmux", "vte"}
	// trueColourPrograms call themselves xterm-256color, and give their own name in TERM_PROGRAM.
	trueColourPrograms = []string{"ghostty", "Hyper", "iTerm.app", "mintty", "rio", "Tabby", "vscode", "WarpTerminal", "WezTerm"}
)

// depth is how many colours the terminal has.
func depth(getenv func(string) string) theme.Depth {
	name := strings.ToLower(getenv("TERM"))
	if getenv("NO_COLOR") != "" || name == "dumb" || strings.HasPrefix(name, "vt1") || strings.HasPrefix(name, "vt2") {
		return theme.NoColour
	}
	listed := terminfoColours(getenv)
	trueColour := listed >= directColours || claimsTrueColour(name, getenv)
	switch {
	case trueColour && !inScreen(getenv): // screen inherits the claims of the terminal that it was started in
		return theme.TrueColour
	case trueColour, listed >= 256, strings.Contains(name, "256color"), slices.Contains(colours256Names, name), getenv("TMUX") != "":
		return theme.Colours256
	}
	return theme.Colours16
}

func claimsTrueColour(name string, getenv func(string) string) bool {
	switch colours := strings.ToLower(getenv("COLORTERM")); {
	case colours == "truecolor", colours == "24bit", runtime.GOOS == "windows":
		return true
	case name == "xterm-256color":
		return getenv("XTERM_VERSION") >= "XTerm(331)" || // xterm has true colour, but unsets COLORTERM
			getenv("WT_SESSION") != "" || // Windows Terminal, seen from WSL
			getenv("LC_TERMINAL") == "iTerm2" ||
			slices.Contains(trueColourPrograms, getenv("TERM_PROGRAM"))
	}
	return strings.Contains(name, "-direct") || strings.HasSuffix(name, "-truecolor") || strings.HasSuffix(name, "-24bit") ||
		slices.Contains(trueColourNames, name)
}
