// Package quiet hides two things from the terminal libraries as the program starts.
//
// Bubble Tea's init asks the terminal for its background, and waits five
// seconds if nothing answers, even for "zigzag version". It does not ask when
// CI is set. And with RUNEWIDTH_EASTASIAN set, the libraries would count every
// border and Greek letter as two cells, and cut our rows short.
//
// Go initialises packages in the order of their import paths, as soon as their
// own imports are ready, so this package runs first for as long as it imports
// only os and the module's path sorts before "github.com".
package quiet

import "os"

var restorers = []func(){override("CI", "1"), override("RUNEWIDTH_EASTASIAN", "0")}

// override sets a variable, which fails only for a malformed name.
func override(name, value string) (restore func()) {
	old, wasSet := os.LookupEnv(name)
	_ = os.Setenv(name, value)
	if !wasSet {
		return func() { _ = os.Unsetenv(name) }
	}
	return func() { _ = os.Setenv(name, old) }
}

// Restore puts the environment back. main calls it first.
func Restore() {
	for _, restore := range restorers {
		restore()
	}
}
