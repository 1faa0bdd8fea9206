// Package quiet keeps Bubble Tea from questioning the terminal as the program
// starts.
//
// Bubble Tea's init asks the terminal for its background, and waits five
// seconds if nothing answers, even for "zigzag version". It does not ask when
// CI is set. Go initialises packages in the order of their import paths, as
// soon as their own imports are ready, so this package runs first for as long
// as it imports only os and the module's path sorts before "github.com".
package quiet

import "os"

const variable = "CI"

var value, wasSet = os.LookupEnv(variable)

func init() { _ = os.Setenv(variable, "1") } // it fails only for a malformed name

// Restore puts the environment back. main calls it first.
func Restore() {
	if wasSet {
		_ = os.Setenv(variable, value)
	} else {
		_ = os.Unsetenv(variable)
	}
}
