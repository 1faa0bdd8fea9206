package simplex

import (
	"math"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestLabelsStandOnWhatTheyName(t *testing.T) {
	const end = -1
	absent := figure.Gap()
	for _, c := range []struct {
		flags, view string
		step        int
		lag         float64
		label       string
		at          figure.Point
	}{
		{"--preset tumble", "close-up", 1, 0, "3 worst", figure.Point{}},
		{"--preset tumble", "close-up", 1, 0, "reflection refused", figure.Point{X: 1, Y: 1}},
		{"--preset tumble", "close-up", 1, 0, "expand", figure.Point{X: 1.5, Y: 1.5}},
		{"--preset tumble", "close-up", 1, 0.5, "expand", figure.Point{X: 0.75, Y: 0.75}},
		{"--preset tumble", "close-up", end, 0, "expands", figure.Point{X: 1.5, Y: 1.5}},
		{"--preset tumble", "close-up", end, 0, "minimum", figure.Point{X: 3, Y: 2}},
		{"--preset mckinnon", "close-up", end, 0, "stuck at slope 1", figure.Point{}},
		{"--preset mckinnon", "map", 2, 0, "contracts ×2", figure.Point{X: 0.7108, Y: 0.3517}},
		{"--preset tumble", "kinds", end, 0, "minimum", figure.Point{X: 3, Y: 2}},
		{"--preset tumble", "kinds", end, 0, "new", figure.Point{Y: -0.5}},
		{"--preset mckinnon", "collapse", end, 0, "collapses here", figure.Point{}},
		{"--preset mckinnon", "ground", end, 0, "stuck, yet still on a slope", figure.Point{}},
		{"--preset tumble", "ground", end, 0, "never reached", absent},
		{"--preset shrink", "shrink", 1, 0, "on a ridge: refused", figure.Point{Y: 1.275}},
		{"--preset shrink", "shrink", end, 0, "ridge: f = 123", figure.Point{Y: 1.275}},
		{
			"--formula -(x^2 + y - 11)^2 - (x + y^2 - 7)^2 --goal max --simplex 3.2,2.3;3.4,-2.4;-3.3,2.6",
			"shrink", 1, 0, "on a ridge: refused", absent,
		},
	} {
		r := scenetest.Compute(t, &Scene, c.flags)
		if c.step == end {
			c.step = r.Steps()
		}
		at, found := scenetest.LabelledDots(t, r, c.view, scene.Cursor{Step: c.step, Lag: c.lag})[c.label]
		if found != c.at.Finite() || at.Minus(c.at).Length() > 1e-3 {
			t.Errorf("%s: %q is at %v (%v), want %v", c.flags, c.label, at, found, c.at)
		}
	}
}

func TestTheStagesShowASimplexAcrossACrease(t *testing.T) {
	for flags, want := range map[string]bool{"--preset kink": true, "--preset tumble": false} {
		r := scenetest.Compute(t, &Scene, flags)
		i, _ := scene.Place(r.Views, "stages")
		plot, _ := r.Views[i].Draw(scene.Cursor{Step: r.Steps()}).(*figure.Plot)
		if title := plot.Facets[1].Title.Text; (title == "move 2: across a crease") != want {
			t.Errorf("%s: the middle stage is %q", flags, title)
		}
	}
}

func TestElongation(t *testing.T) {
	scenetest.Near(t, "elongation", []float64{elongation([]figure.Point{{}, {X: 3, Y: 2}, {X: 10}})}, 1e-12, 5)
}

func TestCreasesAreWhereTheGradientJumps(t *testing.T) {
	creasesOf := func(flags string) (creases []figure.Path) {
		r := scenetest.Compute(t, &Scene, flags)
		plot, _ := r.Views[0].Draw(scene.Cursor{Step: r.Steps()}).(*figure.Plot)
		for _, mark := range plot.Marks {
			if path, ok := mark.(figure.Path); ok && path.Stroke == figure.Dashed {
				creases = append(creases, path)
			}
		}
		return creases
	}
	creases := creasesOf("--preset kink")
	if len(creases) != 4 {
		t.Fatalf("%d creases leave the minimum, want 4", len(creases))
	}
	for _, crease := range creases {
		for i := range crease.Len {
			if p := crease.At(i); min(math.Abs(p.X-1), math.Abs(p.Y+p.X/2)) > 1e-3 {
				t.Errorf("%v is on no crease", p)
			}
		}
	}
	for _, smooth := range []string{"--tol 0.1", "--function rosenbrock --tol 0.02"} {
		if len(creasesOf(smooth)) > 0 {
			t.Errorf("%s: a smooth function has creases", smooth)
		}
	}
}
