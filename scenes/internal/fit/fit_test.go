package fit

import (
	"fmt"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

// misra1a is one of NIST's Statistical Reference Datasets, from a study by D. Misra.
func misra1a(t *testing.T, xScale float64) string {
	x := []float64{77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0}
	y := []float64{10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78}
	text := "Pressure (Pa),volume\n"
	for i := range x {
		text += fmt.Sprintln(x[i]*xScale, ",", y[i])
	}
	return scenetest.File(t, text)
}

func TestFitsAgreeWithNISTWhateverTheUnits(t *testing.T) {
	for _, scale := range []float64{1, 1e9, 1e-9} {
		const flags = "--formula b1(1 - exp(-b2 x)) --method gauss-newton,levenberg-marquardt --stop relative --tol 1e-10"
		r := scenetest.Compute(t, &Scene, fmt.Sprint(flags, " --data ", misra1a(t, scale), " --start b1=500,b2=", 1e-4/scale))
		for i, run := range r.Runs {
			scenetest.Near(t, run.Name+" "+run.Reason, run.Last.X, 1e-7, 2.3894212918e2, 5.5015643181e-4/scale)
			scenetest.Near(t, "se", scenetest.Readout(t, r, i, "se").Measured, 1e-6, 2.7070075241, 7.2668688436e-6/scale)
		}
	}
}
