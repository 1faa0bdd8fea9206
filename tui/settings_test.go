package tui

import (
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
)

func TestAChosenValueStaysWhileItCanHold(t *testing.T) {
	for _, c := range []struct{ scene, flags, control, typed, name, want string }{
		{"race", "--method momentum --gain 0.04", "method", "gradient", "gain", "0.04"},
		{"race", "--method gradient", "method", "adam", "gain", "0.1"},
		{"race", "--start 1,2", "function", "booth", "start", "1,2"},
		{"race", "--start 1,2", "formula", "x^2+y^2+z^2", "start", "1.5,0.9,1.5"},
		{"gain", "--gain 0.001", "function", "rosenbrock", "gain", "0.001"},
		{"roots", "--start 7 --method newton", "formula", "x^2-2", "start", "7"},
		{"mle", "--method bfgs", "model", "weibull", "method", "bfgs"},
		{"mle", "--start 3", "model", "weibull", "start", ""},
		{"stuck", "--start 1,0.5", "problem", "separable", "start", "1,0.5"},
		{"cycle", "--start 1,2,3", "eps", "0.5", "start", ""},
	} {
		r := newRig(t, c.scene, "", c.flags, 80, 24).picking(c.control)
		r.hit("enter "+c.typed+" enter").has(c.control, c.typed).has(c.name, c.want)
	}
	r := newRig(t, "race", "", "--method gradient --start -1,1 --gain 0.01", 80, 24).picking("formula").hit("enter x-log(x)+y^2 enter")
	if r.shows("start could not be kept").has("gain", "0.01"); r.result.Runs[0].Iters == 0 {
		t.Errorf("a start outside the domain was kept:\n%s", r.screen())
	}
}

// Every step of every control is tried as a change, and as a ghost.
func TestAChangeAndItsGhostCanBeGivenAsFlags(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		for _, preset := range s.PresetNames() {
			before, _ := s.Open(preset)
			for _, control := range before.Controls() {
				if _, steps := control.Value.(param.Stepper); !steps {
					continue
				}
				after, err := before.Adjusted(control.Name, func(v param.Value) {
					stepper, _ := v.(param.Stepper)
					stepper.Step(1, false)
				})
				if err != nil {
					continue
				}
				for _, pair := range [][2]scene.State{{before, after}, {after, before}} {
					differences := scene.NewGhost(pair[0], nil, pair[1]).Differences
					if ghost, err := pair[1].Differing(differences); err != nil || !ghost.Same(pair[0]) {
						t.Errorf("%s %s, %s: the ghost is not given by %v: %v", s.Name, preset, control.Name, differences, err)
					}
				}
			}
		}
	}
}

func TestTheGhostIsNamedCountedAndKept(t *testing.T) {
	t.Chdir(t.TempDir())
	r := newRig(t, "valley", "", "--iters 11", 120, 36).hit("end g").picking("sigma").hit("enter 4 enter")
	if r.shows("0.0906", "0.3624"); strings.Count(r.screen(), "σ = 1") < 2 {
		t.Errorf("the ghost is not named in both the picture and the readouts:\n%s", r.screen())
	}
	r.hit("c").shows("--ghost sigma=1").hit("e a.svg enter s Walls enter Steeper. enter enter")
	if picture, _ := os.ReadFile("a.svg"); !strings.Contains(string(picture), "σ = 1") {
		t.Error("the exported picture has no ghost")
	}
	l, err := lesson.Open(t.Context(), "lesson.toml", r.Catalogue)
	if err != nil || l.Stops[0].Title != "Walls" || l.Stops[0].Text != "Steeper." {
		t.Fatalf("the lesson is %+v: %v", l, err)
	}
	again := newRig(t, "cycle", "", "", 120, 36)
	again.visit(l, 0, true)
	again.hit("end").shows("σ = 1", "0.3624", "▸σ walls")
}

func TestAKeyThatDoesNothingSaysWhy(t *testing.T) {
	newRig(t, "race", "", "--method bfgs", 80, 24).hit("t").shows("only in the scene gain").
		hit("w").shows("does nothing here").hit("f").shows("only one run")
	for _, s := range scenes.Catalogue() {
		for _, action := range newRig(t, s.Name, "", "--iters 2", 60, 16).result.Actions {
			if !slices.Contains(strings.Fields(strings.ReplaceAll(idleKey(action.Key), ".", "")), s.Name) {
				t.Errorf("elsewhere, %s does not point to %s", action.Key, s.Name)
			}
		}
	}
}

func TestEverySceneOpensOnAControlThatTheArrowsMove(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		control := newRig(t, s.Name, s.Presets[0].Name, "", 80, 24).control()
		if _, ok := control.Value.(param.Stepper); !ok {
			t.Errorf("%s opens on %s, which must be typed", s.Name, control.Name)
		}
	}
}
