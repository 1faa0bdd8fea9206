package pictures

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
)

// RunCell is a run's marker and name.
func RunCell(r *scene.Result, run int) figure.Text {
	return figure.Say(theme.Run(run), string(theme.Marker(run))+" "+r.Runs[run].Name)
}

// TableRows is how many rows of a long table are worth making.
const TableRows = 40
