package tui

import (
	"slices"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
)

func TestEveryMapOfAFunctionIsASurfaceToo(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		for _, preset := range s.Presets {
			state, _ := s.Open(preset.Name)
			r, err := state.Compute(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			mapped := slices.ContainsFunc(r.Panels(), func(p scene.Panel) bool {
				plot, ok := p.Draw(scene.Cursor{}).(*figure.Plot)
				// A chart's ground is only a backdrop.
				return ok && plot.Field != nil && plot.Field.Classes == 0 && plot.Surface == nil && !plot.Chart
			})
			if _, offered := scene.Place(r.Views, scene.SurfaceView); offered != mapped {
				t.Errorf("%s %s: a map is %v, and a surface %v", s.Name, preset.Name, mapped, offered)
			}
		}
	}
}

func TestTheSurfaceTurnsWithKeysAndTheMouse(t *testing.T) {
	r := valley(t)
	r.view = scene.SurfaceView
	first := r.hit("end").shows("height: f from", "log").screen()
	if r.hit("l").screen() == first || r.hit("h").screen() != first {
		t.Error("l did not turn it, or h did not turn it back")
	}
	r.point(tea.MouseActionPress, tea.MouseButtonLeft, 30, 10)
	r.point(tea.MouseActionMotion, tea.MouseButtonLeft, 35, 35)
	r.has("start", "0,1").hit("c").shows("--view surface --turn -20,55")
}
