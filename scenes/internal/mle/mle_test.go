package mle

import (
	"fmt"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestTheLecturesEstimates(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--method newton,fisher,bfgs,secant,bisection,fixed-point,nelder-mead --tol 1e-10")
	for run := range r.Runs {
		scenetest.Near(t, r.Runs[run].Name, r.Runs[run].Last.X, 1e-7, 4.932720226439474)
		scenetest.Near(t, "se", scenetest.Readout(t, r, run, "se").Measured, 1e-7, 0.895832648840494)
	}
	for start, want := range map[float64]float64{-1: -0.19229, 3: 2.81747, 42.9: 42.79538, 56.3: 56.25336} {
		cauchy := scenetest.Compute(t, &Scene, fmt.Sprint("--model cauchy --start ", start))
		scenetest.Near(t, "a Cauchy maximum", cauchy.Runs[0].Last.X, 1e-4, want)
	}
}
