package terminal

import (
	"io"
	"os"
)

const keyboardPath = "CONIN$"

// BackgroundQuery is empty: the console's reply would arrive as keys.
const BackgroundQuery = ""

// Input is the console itself, which delivers whole events.
func Input(tty *os.File, _ func(light bool)) io.Reader { return tty }
