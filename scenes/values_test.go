package scenes

import (
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/scenetest"
	"example.com/zigzag/sim"
)

func TestHardDataGetsAnAnswerOrAReason(t *testing.T) {
	const twins = "a,b,c,y\n1,1,5,0\n2,2,5,1\n3,3,5,0\n4,4,5,1\n5,5,5,1\n"
	const timestamps = "x,y\n1700000000,3.1\n1700003600,4.2\n1700007200,4.9\n1700010800,6.3\n1700014400,6.8\n"
	for _, c := range []struct{ scene, flags, table, want string }{
		{"mle", "--model logistic", "x,y\n1,0\n2,0\n3,1\n4,1\n", "separated"},
		{"mle", "--model logistic", twins, `column "b" is constant or repeats`},
		{"mle", "--model logistic", "a,b,y\n1,2,0\n2,1,1\n", "2 rows cannot fix 3 parameters"},
		{"mle", "--model logistic", "x,y\n1,0\n2,2\n3,1\n", `row 3, column "y": 2 is no outcome`},
		{"mle", "--model weibull", "t\n1\n0\n3\n", `row 3, column "t": 0 lies outside the support`},
		{"mle", "--model weibull", "t\n2\n2\n", "every value is the same"},
		{"mle", "--model weibull --method fisher", "t\n31000\n52000\n47000\n12000\n66000\n", "local maximum"},
		{"mle", "--model chi-square", twins, "several columns"},
		{"fit", "--formula p q a", twins, "cannot tell the parameters apart"},
		{"fit", "--formula p + q a + r a^2", "a,y\n1,2\n2,3\n", "2 rows cannot fix 3 parameters"},
		{"fit", "--formula p dosee --start p=1", "dose,y\n1,2\n2,3\n", "did you mean dose"},
		{"fit", "--formula p + q x", "x,y\n1,3\n2,5\n3,7\n", "local minimum"},
		{"fit", "--formula a + b x", timestamps, "local minimum"},
		{"lasso", "--lambda 0.1", "a,b,resp\n1,2,<1\n2,1,<1\n3,5,2\n4,4,<1\n", `row 2, column "resp"`},
		{"lasso", "--lambda 0.01", twins, "duality gap is only"},
		{"lasso", "--lambda 0", "a,b,y\n1,2,3\n2,1,1\n4,4,2\n0,1,1\n", "no coefficient has any slope"},
		{"lasso", "--lambda 0.1", "a,y\n1,2\n2,2\n", "duality gap is only 0"},
		{"lasso", "--lambda 0.1", "a,y\n1,2\n2,1e200\n", "too large to square"},
		{"glasso", "--lambda 0.1", twins, "duality gap is only"},
		{"glasso", "--lambda 0", twins, "no estimate exists"},
		{"convex", "--columns c", twins, "duality gap is only"},
		{"convex", "--seed 1", twins, "could be the abscissa"},
	} {
		var got string
		if r, err := scenetest.Attempt(t, find(t, c.scene), c.flags+" --data "+scenetest.File(t, c.table)); err != nil {
			got = err.Error()
		} else {
			got = r.Runs[0].Reason
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s %s on %q: %s; want %s", c.scene, c.flags, c.table, got, c.want)
		}
	}
}

func TestPresetsMakeTheirPoints(t *testing.T) {
	if r := compute(t, "simplex", "--preset shrink"); r.Runs[0].Move(1) != sim.MoveShrink {
		t.Errorf("shrink begins with %s", r.Runs[0].Move(1))
	}
	snap := compute(t, "lasso", "--preset snap").Runs[0]
	if numeric.CountZeros(snap.Last.X) != 5 || numeric.CountZeros(snap.X(snap.End(1))) >= 5 {
		t.Errorf("snap goes from %v to %v", snap.X(snap.End(1)), snap.Last.X)
	}
	swamp := compute(t, "swamp", "--preset ridge")
	plain := swamp.Runs[1]
	early, late := plain.F(plain.End(100)), plain.F(plain.End(400))
	if late < early/10 || swamp.Runs[0].Iters > plain.Iters/3 {
		t.Errorf("the plateau runs from %v to %v, and the ridge takes %d passes", early, late, swamp.Runs[0].Iters)
	}
	tuned := compute(t, "gain", "--preset tuned").Runs
	leads := func(seesaw, standard scene.Run) bool {
		return seesaw.Last.F < 1e-10*standard.Last.F && standard.Last.F < 1e-6
	}
	if !leads(tuned[1], tuned[0]) || !leads(tuned[3], tuned[2]) {
		t.Error("the tuned seesaws do not lead the converging standard forms by 1e10")
	}
}

// TestOpeningsAgreeWithTheory holds each scene's first picture to its own marks.
func TestOpeningsAgreeWithTheory(t *testing.T) {
	// This differs by design: the start sets the limit.
	meant := []string{"gain max-gain"}
	for _, s := range Catalogue() {
		r := compute(t, s.Name, "--preset "+s.Presets[0].Name)
		for run := range r.Runs {
			for _, first := range r.Runs[run].Readouts() {
				for _, line := range scenetest.Readout(t, r, run, first.Name).Lines(10) {
					excusedByDesign := slices.Contains(meant, s.Name+" "+first.Name)
					if line.Mark == scene.Disagrees || excusedByDesign && line.Mark != scene.Excused {
						t.Errorf("%s, %s: %+v", s.Name, r.Runs[run].Name, line)
					}
				}
			}
		}
	}
}
