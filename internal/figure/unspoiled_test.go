package figure

import (
	"testing"

	"example.com/zigzag/theme"
)

func TestUnspoiledKeepsOnlyTheProblemAndThePaths(t *testing.T) {
	kept := []Mark{
		Level(0, theme.Guide, Dashed).Named("floor"), Path{Ink: theme.Run(0), Trail: true},
		Dot{Ink: theme.Text, Label: "start"}, Dot{Ink: theme.Run(0), Pinned: true},
		Dot{Ink: theme.Good, Shape: '★', Label: "minimum"},
	}
	telling := []Mark{
		Level(1, theme.Run(0), Dashed), Dot{Ink: theme.Bad, Label: "stuck"}, Arrow{Ink: theme.Text, Label: "0.36 a pass"},
	}
	whole := &Plot{Marks: append(kept, telling...), Facets: []Facet{{Title: Span{Text: "greedy: wins"}, Marks: telling}}}
	got, _ := Unspoiled(whole).(*Plot)
	if facet := got.Facets[0]; len(got.Marks) != len(kept) || len(facet.Marks) != 0 || facet.Title.Text != "greedy" {
		t.Errorf("got %+v", got)
	}
	if len(whole.Facets[0].Marks) != len(telling) {
		t.Error("the scene's own plot was changed")
	}
}
