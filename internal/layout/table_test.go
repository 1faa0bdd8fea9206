package layout

import (
	"math"
	"testing"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
)

func row(name, number string) figure.Row {
	return figure.Row{Cells: []figure.Text{figure.Say(theme.Text, name), figure.Say(theme.Text, number)}}
}

var twoColumns = []figure.Column{{Title: "name", Elastic: true}, {Title: "n", Right: true}}

func TestATableAlignsItsColumnsAndScalesItsBars(t *testing.T) {
	table := &figure.Table{Columns: twoColumns, Rows: []figure.Row{row("whole", "100"), row("quarter", "25")}}
	table.Rows[0].Bar, table.Rows[0].Ink = 1, theme.Run(0)
	table.Rows[1].Bar, table.Rows[1].Ink = 0.25, theme.Run(1)
	r, _ := record(table)
	if r.box(t, "whole").Min.X != r.box(t, "quarter").Min.X || r.box(t, "100").Max.X != r.box(t, "25").Max.X {
		t.Errorf("the columns are ragged: %v", r.labels)
	}
	whole, quarter := r.ink(theme.Run(0)), r.ink(theme.Run(1))
	if whole.Max.X != testRoom.Max.X || quarter.Width() != whole.Width()/4 || quarter.Centre().Y != r.box(t, "25").Centre().Y {
		t.Errorf("the bars are %v and %v", whole, quarter)
	}
}

func TestATightTableKeepsItsLeaderAndItsFocus(t *testing.T) {
	table := &figure.Table{Columns: twoColumns, Ranked: true, Focus: 3}
	table.Rows = []figure.Row{row("a very long name indeed", "1"), row("b", "2"), row("c", "3"), row("d", "4"), row("e", "5")}
	r, _ := recordIn(table, figure.Box(0, 150, 0, 40))
	if r.box(t, "a very long…").Max.Y != r.box(t, "d").Min.Y || len(r.labels) != 4 {
		t.Errorf("it shows %v", r.labels)
	}
}

func TestAMatrixHasItsRowsAcross(t *testing.T) {
	entries := [2][2]float64{{0, 7}, {-3, 0}}
	r, _ := record(&figure.Matrix{Labels: []string{"a", "b"}, At: func(row, column int) float64 { return entries[row][column] }})
	seven, three := r.box(t, "7").Centre(), r.box(t, "−3").Centre()
	if seven.X <= three.X || seven.Y >= three.Y || !r.ink(theme.Tint(0)).Contains(seven) || !r.ink(theme.Tint(1)).Contains(three) {
		t.Errorf("7 is at %v, and −3 at %v", seven, three)
	}
}

func TestASparklineStopsWhereItsHistoryDoes(t *testing.T) {
	half := figure.Row{Ink: theme.Run(0), Spark: func(share float64) float64 { return math.Sqrt(0.5 - share) }}
	r, _ := record(&figure.Table{Rows: []figure.Row{half}})
	if box := r.ink(theme.Run(0)); box.Min.X != testRoom.Min.X || box.Max.X != testRoom.Centre().X {
		t.Errorf("it fills %v", box)
	}
}

func TestTheKeyRunsFromTheLeastValueToTheGreatest(t *testing.T) {
	r, _ := record(&figure.Table{})
	scale := &contour.Scale{Field: &figure.Field{Label: "f"}, Least: -2, Greatest: 3e7}
	New(r).Key(figure.Box(0, 600, 0, 20), Placed{Scale: scale, Legend: figure.Say(theme.Guide, "floor")})
	lowest, highest := r.ink(theme.Band(0)), r.ink(theme.Band(theme.Bands-1))
	if r.box(t, " −2 ").Max.X != lowest.Min.X || r.box(t, " 3×10⁷ ").Min.X != highest.Max.X || r.box(t, "floor").Max.X != 600 {
		t.Errorf("the bands run from %v to %v, among %v", lowest, highest, r.labels)
	}
}
