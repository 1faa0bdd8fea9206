package terminal

import (
	"os"
	"strings"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"

	"example.com/zigzag/theme"
)

// Keyboard is standard input or, if that is a pipe, the terminal itself.
func Keyboard() (*os.File, error) {
	if term.IsTerminal(os.Stdin.Fd()) {
		return os.Stdin, nil
	}
	tty, err := os.OpenFile(keyboardPath, os.O_RDWR, 0)
	if err != nil {
		return nil, err
	}
	return tty, adoptKeyboard(tty)
}

// Look is what the environment says that the terminal can show.
func Look(getenv func(string) string) theme.Look {
	look := theme.Look{Depth: depth(getenv), Tier: theme.Braille}
	if !speaksUTF8(getenv) || getenv("TERM") == "linux" {
		look.Tier = theme.ASCII
	}
	colours := getenv("COLORFGBG")
	look.Light = strings.HasSuffix(colours, ";15") || strings.HasSuffix(colours, ";7")
	return look
}

// inScreen reports whether the terminal is GNU screen. tmux may go by its name too.
func inScreen(getenv func(string) string) bool {
	return getenv("STY") != "" || strings.HasPrefix(getenv("TERM"), "screen") && getenv("TMUX") == ""
}

// screenPiece is well within what any GNU screen holds of a sequence. It prints the rest of a longer one.
const screenPiece = 76

// Copy is what to write to put text on the clipboard.
func Copy(text string, getenv func(string) string) string {
	sequence := ansi.SetSystemClipboard(text)
	if inScreen(getenv) {
		return ansi.ScreenPassthrough(sequence, screenPiece)
	}
	return sequence
}
