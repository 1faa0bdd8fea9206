// Zigzag shows optimization methods at work, live, in a terminal.
package main

import (
	"os"

	"github.com/spf13/cobra"

	"example.com/zigzag/internal/cli"
	"example.com/zigzag/internal/quiet"
)

// On Windows, cobra would meet a double click with a notice, and exit. The app needs no arguments.
func init() { cobra.MousetrapHelpText = "" }

func main() {
	quiet.Restore()
	os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr))
}
