package terminal

import (
	"os"

	"golang.org/x/sys/windows"
)

// adoptKeyboard makes the console standard input, the only place where Bubble Tea
// reads its events. Elsewhere it reads bytes, in the wrong code page and with no resizes.
func adoptKeyboard(console *os.File) error {
	os.Stdin = console
	return windows.SetStdHandle(windows.STD_INPUT_HANDLE, windows.Handle(console.Fd()))
}
