// Zigzag shows optimization methods at work, live, in a terminal.
package main

import (
	"os"

	"example.com/zigzag/internal/cli"
	"example.com/zigzag/internal/quiet"
)

func main() {
	quiet.Restore()
	os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr))
}
