package tui

import (
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/scene"
)

func (r *rig) menu() *menu {
	u, _ := r.page.(*menu)
	return u
}

func (r *rig) click(p menuPlace) { r.point(tea.MouseActionPress, tea.MouseButtonLeft, p.X+1, p.Y) }

func TestTheMenuShowsAndOpensAnyPreset(t *testing.T) {
	for _, size := range [][2]int{{60, 16}, {80, 24}, {120, 36}} {
		r := newRig(t, "valley", "", "", size[0], size[1]).hit("tab")
		presets := r.state.Scene.Presets
		for _, preset := range presets {
			r.shows(append(strings.Fields(preset.Point), "▸ "+preset.Name)...).checkFrame(preset.Name)
			if v := r.menu().preview; v.result == nil || v.state.Preset != preset {
				t.Fatalf("the preview is not of %s", preset.Name)
			}
			r.hit("right")
		}
		if r.hit("left enter"); r.shown.Preset != presets[len(presets)-1] {
			t.Errorf("it opened %s", r.shown.Preset.Name)
		}
		r.hit("tab").click(r.menu().entryPlaces[1])
		r.click(r.menu().choicePlaces[1])
		r.click(r.menu().choicePlaces[1])
		if r.page != nil || r.shown.Preset != r.Catalogue[1].Presets[1] {
			t.Errorf("the clicks led to:\n%s", r.screen())
		}
	}
}

func TestASlowPreviewLeavesTheKeysFreeAndIsCancelled(t *testing.T) {
	r, cancelled := valley(t), make(chan struct{})
	inner := r.state.Scene.New()
	if err := inner.Settle(nil); err != nil {
		t.Fatal(err)
	}
	r.Catalogue = scene.Catalogue{r.state.Scene, {
		Name: "slow", Presets: []scene.Preset{{Name: "stuck", Flags: "--value 1"}},
		New: func() scene.Model { return &slow{Model: inner, gate: cancelled} },
	}}
	r.patience = 0
	r.hit("tab down").shows("▸ slow", "computing").hit("up").shows("▸ valley")
	<-cancelled
}

func TestATypedFormulaGoesToTheNextScene(t *testing.T) {
	r := newRig(t, "gain", "", "--formula x^2+3y^2 --start 1,2", 80, 24)
	goTo := func(name string) *rig {
		for r.hit("tab"); r.menu().entry().name != name; {
			r.hit(name[:1])
		}
		return r.hit("enter")
	}
	goTo("race").has("formula", "x^2+3y^2").has("start", "1,2")
	goTo("roots").shows("does not suit roots").hit("u").has("formula", "x^2+3y^2")
}
