package race

import (
	"fmt"
	"math"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/scenetest"
)

func wantLabel(t *testing.T, r *scene.Result, view, label string) figure.Point {
	t.Helper()
	dots := scenetest.LabelledDots(t, r, view, scene.Cursor{Step: r.Steps()})
	at, found := dots[label]
	if !found {
		t.Errorf("%s has no %q among %v", view, label, dots)
	}
	return at
}

func TestLanesSayWhatTheRunsDid(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset newton-leaps")
	newton := r.Runs[0]
	wantLabel(t, r, "abreast", fmt.Sprintf("done in %d steps", newton.Iters))
	tip := wantLabel(t, r, "abreast", "leaps uphill, to f = "+words.Number(newton.F(2)))
	scenetest.Near(t, "the leap's tip", []float64{tip.X, tip.Y}, 0, newton.X(2)...)

	r = scenetest.Compute(t, &Scene, "--preset momentum")
	wantLabel(t, r, "abreast", "done in 218 steps")
	found := 0
	for iter := range 218 {
		label := fmt.Sprintf("crawls %d steps", 218-iter)
		if at, ok := scenetest.LabelledDots(t, r, "abreast", scene.Cursor{Step: r.Steps()})[label]; ok {
			scenetest.Near(t, "the gradient's place", []float64{at.X, at.Y}, 0, r.Runs[2].X(iter)...)
			found++
		}
	}
	if found != 1 {
		t.Errorf("the crawl is marked %d times", found)
	}

	r = scenetest.Compute(t, &Scene, "--preset leaps")
	lag := wantLabel(t, r, "abreast", "only here at pass 69")
	scenetest.Near(t, "the plain run's place", []float64{lag.X, lag.Y}, 0, r.Runs[1].X(r.Runs[1].End(69))...)
	wantLabel(t, r, "abreast", "not done in 400")
}

func TestEachFamilyHasItsMedianAndItsRange(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset everyone")
	for _, label := range []string{"typically 2 (2 to 7)", "typically 33 (26 to 54)", "typically 89; some unfinished"} {
		wantLabel(t, r, "families", label)
	}
}

func TestTheProfileTellsAClimbFromADescent(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset hilltop")
	up, down := wantLabel(t, r, "profile", "up to a maximum"), wantLabel(t, r, "profile", "down to a minimum")
	scenetest.Near(t, "the ends", []float64{up.Y, down.X}, 1e-4, 181.6165, math.Sqrt(13))
}

func TestASaddleIsMarkedOnlyWhereARunLingered(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset saddle")
	if at := wantLabel(t, r, "landmarks", "saddle"); at.Length() > 1e-6 {
		t.Errorf("the saddle is at %v", at)
	}
	gradient, stay := r.Runs[2], 0
	isNear := func(i int) bool { return math.Hypot(gradient.X(i)[0], gradient.X(i)[1]) < 2*nearSaddle }
	for i := 1; i < gradient.Len(); i++ {
		if isNear(i-1) && isNear(i) {
			stay++
		}
	}
	wantLabel(t, r, "descent", fmt.Sprintf("%d steps at the saddle", stay))

	r = scenetest.Compute(t, &Scene, "--preset momentum")
	if at, found := scenetest.LabelledDots(t, r, "landmarks", scene.Cursor{})["saddle"]; found {
		t.Errorf("a bowl has a saddle at %v", at)
	}
}

func TestARunOutOfIterationsSaysHowFarItGot(t *testing.T) {
	run := scenetest.Compute(t, &Scene, "--formula x^2 + y^2 --start 1,0 --method gradient --gain 0.25 --iters 2").Runs[0]
	if want := "In 2 iterations, f went from 1 to 0.0625."; run.Ending() != want {
		t.Errorf("it ends with %q", run.Ending())
	}
}
