package scenes

import (
	"fmt"
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// The pieces that captions and tables share.

// cell is one cell of a table.
func cell(ink theme.Role, text string) figure.Text { return figure.Say(ink, text) }

// runCell is a run's marker and name.
func runCell(r *scene.Result, run int) figure.Text {
	return cell(theme.Run(run), string(theme.Marker(run))+" "+r.Runs[run].Name)
}

// variable names coordinate i, counted from 0.
func variable(letter string, i int) string { return letter + words.Subscript(i+1) }

func variables(letter string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = variable(letter, i)
	}
	return names
}

// blockName names the block of a step, counted from 1, or all of them.
func blockName(letter string, block int) string {
	if block == 0 {
		return "every block"
	}
	return variable(letter, block-1)
}

// change says which way a step took f.
func change(name string, t *sim.Trace, i int) string {
	way := "fell to"
	if math.Abs(t.F(i)-t.F(i-1)) <= 1e-14*math.Abs(t.F(i)) {
		way = "stayed at"
	} else if t.F(i) > t.F(i-1) {
		way = "rose to"
	}
	return name + " " + way + " " + words.Number(t.F(i))
}

// initials is the first few characters of a name.
func initials(name string, most int) string {
	runes := []rune(name)
	return string(runes[:min(len(runes), most)])
}

// leapCaption describes the moves that extrapolation adds, and is empty for others.
func leapCaption(t *sim.Trace, i int) string {
	f := words.Number(t.F(i))
	switch t.Move(i) {
	case sim.MoveLeap:
		return fmt.Sprintf("Leapt %s ahead along the trend, to f = %s. The decision waits.", words.Plural(int(t.Gauge(i)), "pass"), f)
	case sim.MoveRelax:
		return "Relaxed back towards the floor after the leap, to f = " + f + "."
	case sim.MoveAccept:
		return "Accepted the leap: after relaxing, f = " + f + " beats where it left from."
	case sim.MoveRefuse:
		return "Refused the leap, which was no better even after relaxing, and went back."
	default:
		return ""
	}
}

// tableRows is how many rows of a long table are worth making.
const tableRows = 40
