package tui

import (
	"strings"
	"testing"
	"time"
)

func TestThePointIsTheHeadlineWhileTheSettingsAreThePresets(t *testing.T) {
	r := valley(t).hit("end")
	headline := func() string { return strings.Split(r.screen(), "\n")[0] }
	if !strings.Contains(headline(), r.state.Preset.Point) {
		t.Errorf("it opens on %q", headline())
	}
	r.hit("right")
	if !strings.Contains(headline(), r.state.Scene.Title) {
		t.Errorf("after a change it is %q", headline())
	}
	r.hit("u")
	if !strings.Contains(headline(), r.state.Preset.Point) {
		t.Errorf("after undoing that it is %q", headline())
	}
}

func TestMinorControlsFoldAwayUntilPicked(t *testing.T) {
	r := newRig(t, "race", "banana", "", 160, 45)
	if screen := r.screen(); strings.Contains(screen, "tolerance") || strings.Contains(screen, "Enter to type") {
		t.Errorf("they are not folded:\n%s", screen)
	}
	r.picking("tol").shows("▸ tolerance").hit("right").picking("formula").shows("Enter to type")
}

func TestTheProjectorGivesThePictureNearlyTheWholeScreen(t *testing.T) {
	r := newRig(t, "valley", "two-blocks", "", 80, 24).hit("end o").shows("theory", "✓")
	if p := r.mainPlot(); p.W < 70 || p.H < 15 || len(r.placed.controls) != 1 {
		t.Errorf("the picture is %d×%d, beside %d controls", p.W, p.H, len(r.placed.controls))
	}
	if first := r.control().Name; r.hit("down").placed.controls[0].name == first {
		t.Error("the control in sight is not the picked one")
	}
}

func TestAStepGlidesAndThenRests(t *testing.T) {
	r := valley(t).hit("home .")
	frames := map[string]bool{}
	for range 12 {
		frames[r.screen()] = true
		r.clock = r.clock.Add(30 * time.Millisecond)
		r.post(tickMsg{})
	}
	arrived := r.screen()
	if _, due := r.untilNextStep(); len(frames) < 4 || due || r.hit(". ,").screen() != arrived {
		t.Errorf("it made %d frames, and ends on\n%s", len(frames), arrived)
	}
}

func TestASmallScreenReadsOutOnlyWhatIsDrawn(t *testing.T) {
	r := newRig(t, "gain", "table-4.1", "", 80, 24).hit("end").shows("rate a pass")
	if strings.Contains(r.screen(), "◆ seesaw") {
		t.Errorf("seesaw is not in the picture:\n%s", r.screen())
	}
	newRig(t, "gain", "table-4.2", "", 80, 24).hit("end").shows("◆ seesaw", "≈ not yet at the optimum")
}
