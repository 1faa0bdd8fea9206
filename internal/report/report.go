// Package report prints results as a table, CSV or JSON.
package report

import (
	"bufio"
	"io"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// A Format is a way to print.
type Format string

// The formats.
const (
	Table Format = "table"
	CSV   Format = "csv"
	JSON  Format = "json"
)

// bufferBytes keeps a long trace to few writes.
const bufferBytes = 1 << 16

// A Summary is a run without its trace.
type Summary struct {
	Name string
	sim.Outcome
	Readouts []scene.Readout
}

// Summarize drops a run's trace.
func Summarize(run scene.Run) Summary { return Summary{run.Name, run.Outcome, run.Readouts()} }

// Run prints a result.
func Run(w io.Writer, format Format, state scene.State, result *scene.Result) error {
	out := bufio.NewWriterSize(w, bufferBytes)
	switch format {
	case JSON:
		runJSON(out, state, result)
	case CSV:
		runCSV(out, result)
	case Table:
		runTable(out, state, result)
	}
	return out.Flush()
}

// List prints the scenes, each given at its defaults.
func List(w io.Writer, format Format, defaults []scene.State) error {
	out := bufio.NewWriter(w)
	if format == JSON {
		listJSON(out, defaults)
	} else {
		listTable(out, defaults)
	}
	return out.Flush()
}
