//go:build !windows

package terminal

import "os"

// adoptKeyboard has nothing to do: a terminal reads the same through any file.
func adoptKeyboard(*os.File) error { return nil }
