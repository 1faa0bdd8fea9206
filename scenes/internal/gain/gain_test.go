package gain

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestTable41AndItsLimits(t *testing.T) {
	for preset, want := range map[string][2][]float64{
		"table-4.1":    {{0.2215, 0.09542, 0.0001425}, {0.2860, 0.1152, 9.443e-5}},
		"table-4.1-cf": {{0.2311, 0.006621, 1.589e-10}, {0.004824, 0.0002777, 3.354e-14}},
	} {
		for i, run := range scenetest.Compute(t, &Scene, "--preset "+preset).Runs {
			at := func(k int) float64 { return floats.Norm(run.X(run.End(k)), 2) }
			scenetest.Near(t, preset, []float64{at(5), at(10), at(50)}, 1e-3, want[i]...)
		}
	}
	for name, want := range map[string]float64{"standard-cf": 0.292, "seesaw": 0.304} {
		r := scenetest.Compute(t, &Scene, "--method "+name)
		scenetest.Near(t, name, scenetest.Readout(t, r, 0, "max-gain").Measured, 0.003, want)
	}
}

func TestTuningBeatsTheUsualGain(t *testing.T) {
	before := scenetest.Compute(t, &Scene, "--function skewed-quartic --iters 300")
	settings, err := before.Actions[0].Settings(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	gains, _ := param.ParseNumbers(settings[0].Text)
	scenetest.Near(t, "tuned gains", gains, 0.04, 2.21, 5.45)
	after := scenetest.Compute(t, &Scene, "--function skewed-quartic --iters 300 --gain "+settings[0].Text)
	for i, run := range after.Runs {
		if !(run.Last.F < before.Runs[i].Last.F/10) {
			t.Errorf("%s ends at %v, and untuned at %v", run.Name, run.Last.F, before.Runs[i].Last.F)
		}
	}
}
