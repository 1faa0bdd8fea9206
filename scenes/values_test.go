package scenes

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

func TestRootsAndTheirOrders(t *testing.T) {
	r := compute(t, "roots", "--method all --start 3,3.2 --bracket 1,5 --gain 1 --tol 1e-11 --iters 5000")
	for run, want := range [][2]float64{{2, 0.6051821}, {math.Phi, 0.7332}, {1, 0.5}, {1, 0.98311}} {
		near(t, "root", r.Runs[run].Last.X, 1e-9, 3.591121476668622)
		near(t, "order", readout(t, r, run, "order").Measured, 0.05, want[0])
		near(t, "constant", readout(t, r, run, "constant").Measured, 0.1, want[1])
		near(t, "theory", readout(t, r, run, "constant").Theory, 1e-4, want[1])
	}
	double := compute(t, "roots", "--preset double-root")
	near(t, "Newton at a double root", readout(t, double, 0, "constant").Theory, 1e-9, 0.5)
	near(t, "the secant there", readout(t, double, 1, "constant").Measured, 1e-3, math.Phi-1)
}

func TestSimplexFollowsSciPy(t *testing.T) {
	run := compute(t, "simplex", "--function rosenbrock --simplex -1.2,1;-1,1;-1.2,1.2").Runs[0]
	near(t, "after 10", run.X(10), 1e-9, -0.71953125, 0.488671875)
	near(t, "after 50", run.X(50), 1e-9, 0.606397785956, 0.355781025166)
}

func TestTable41AndItsLimits(t *testing.T) {
	for preset, want := range map[string][2][]float64{
		"table-4.1":    {{0.2215, 0.09542, 0.0001425}, {0.2860, 0.1152, 9.443e-5}},
		"table-4.1-cf": {{0.2311, 0.006621, 1.589e-10}, {0.004824, 0.0002777, 3.354e-14}},
	} {
		for i, run := range compute(t, "gain", "--preset "+preset).Runs {
			at := func(k int) float64 { return floats.Norm(run.X(run.End(k)), 2) }
			near(t, preset, []float64{at(5), at(10), at(50)}, 1e-3, want[i]...)
		}
	}
	near(t, "standard-cf", readout(t, compute(t, "gain", "--method standard-cf"), 0, "max-gain").Measured, 0.003, 0.292)
	near(t, "seesaw", readout(t, compute(t, "gain", "--method seesaw"), 0, "max-gain").Measured, 0.003, 0.304)
}

func TestTuningBeatsTheUsualGain(t *testing.T) {
	before := compute(t, "gain", "--function skewed-quartic --iters 300")
	settings, err := before.Actions[0].Settings(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	gains, _ := param.ParseNumbers(settings[0].Text)
	near(t, "tuned gains", gains, 0.04, 2.21, 5.45)
	for i, run := range compute(t, "gain", "--function skewed-quartic --iters 300 --gain "+settings[0].Text).Runs {
		if !(run.Last.F < before.Runs[i].Last.F/10) {
			t.Errorf("%s ends at %v, and untuned at %v", run.Name, run.Last.F, before.Runs[i].Last.F)
		}
	}
}

func TestOrderingAnswersItsQuestion(t *testing.T) {
	// The first updates differ by 2/3 along the floor, and a pass gains 3ε/σ.
	r := compute(t, "ordering", "--preset trap")
	near(t, "lead", readout(t, r, 0, "lead").Measured, 1e-6, -2.0/3/0.09)
	if want := "greedy trails 2-3-1 by 7.41 passes, after 10"; r.Subject != want {
		t.Errorf("the answer is %q, want %q", r.Subject, want)
	}
	if spread := readout(t, compute(t, "ordering", "--order random"), 0, "spread").Measured[0]; !(spread > 2 && spread < 8) {
		t.Errorf("the spread over seeds is %v passes", spread)
	}
}

func TestTheLecturesEstimates(t *testing.T) {
	r := compute(t, "mle", "--method newton,fisher,bfgs,secant,bisection,fixed-point,nelder-mead --tol 1e-10")
	for run := range r.Runs {
		near(t, r.Runs[run].Name, r.Runs[run].Last.X, 1e-7, 4.932720226439474)
		near(t, "se", readout(t, r, run, "se").Measured, 1e-7, 0.895832648840494)
	}
	for start, want := range map[float64]float64{-1: -0.19229, 3: 2.81747, 42.9: 42.79538, 56.3: 56.25336} {
		near(t, "a Cauchy maximum", compute(t, "mle", fmt.Sprint("--model cauchy --start ", start)).Runs[0].Last.X, 1e-4, want)
	}
}

func TestSeesawAndJointAgreeEvenAtTheEdge(t *testing.T) {
	for seed := range 20 {
		runs := compute(t, "statespace", fmt.Sprint("--noise 5 --runs 20 --iters 2000 --seed ", seed)).Runs
		if a, b := runs[0], runs[1]; a.Status != sim.Converged || b.Status != sim.Converged || floats.Distance(a.Last.X, b.Last.X, 2) > 1e-5 {
			t.Errorf("seed %d: %v at %v, and %v at %v", seed, a.Verdict, a.Last.X, b.Verdict, b.Last.X)
		}
	}
}

func TestAValleyThatNearlyFollowsAnAxis(t *testing.T) {
	for _, angle := range []float64{0.3, 0.01, 89.99} {
		r, tan := compute(t, "valley", fmt.Sprint("--eps 0.1 --angle ", angle)), math.Tan(angle*math.Pi/180)
		near(t, "floor rate", readout(t, r, 0, "floor-rate").Measured, 0, 0)
		near(t, "gaps", readout(t, r, 0, "floor-distance").Theory, 1e-6, 0.1/tan, 0.1*tan)
	}
}

// misra1a is one of NIST's Statistical Reference Datasets, from a study by D. Misra.
func misra1a(t *testing.T, xScale float64) string {
	x := []float64{77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0}
	y := []float64{10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78}
	text := "Pressure (Pa),volume\n"
	for i := range x {
		text += fmt.Sprintln(x[i]*xScale, ",", y[i])
	}
	return file(t, text)
}

func TestFitsAgreeWithNISTWhateverTheUnits(t *testing.T) {
	for _, scale := range []float64{1, 1e9, 1e-9} {
		r := compute(t, "fit", fmt.Sprint("--data ", misra1a(t, scale), " --formula b1(1 - exp(-b2 x)) --method gauss-newton,levenberg-marquardt --stop relative --tol 1e-10 --start b1=500,b2=", 1e-4/scale))
		for i, run := range r.Runs {
			near(t, run.Name+" "+run.Reason, run.Last.X, 1e-7, 2.3894212918e2, 5.5015643181e-4/scale)
			near(t, "se", readout(t, r, i, "se").Measured, 1e-6, 2.7070075241, 7.2668688436e-6/scale)
		}
	}
}

func TestHardDataGetsAnAnswerOrAReason(t *testing.T) {
	const twins = "a,b,c,y\n1,1,5,0\n2,2,5,1\n3,3,5,0\n4,4,5,1\n5,5,5,1\n"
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
		{"fit", "--formula a + b x", "x,y\n1700000000,3.1\n1700003600,4.2\n1700007200,4.9\n1700010800,6.3\n1700014400,6.8\n", "local minimum"},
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
		if r, err := attempt(t, c.scene, c.flags+" --data "+file(t, c.table)); err != nil {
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
	if zeros(snap.Last.X) != 5 || zeros(snap.X(snap.End(1))) >= 5 {
		t.Errorf("snap goes from %v to %v", snap.X(snap.End(1)), snap.Last.X)
	}
	swamp := compute(t, "swamp", "--preset ridge")
	if plain := swamp.Runs[1]; plain.F(plain.End(400)) < plain.F(plain.End(100))/10 || swamp.Runs[0].Iters > plain.Iters/3 {
		t.Errorf("the plateau runs from %v to %v, and the ridge takes %d passes", plain.F(plain.End(100)), plain.F(plain.End(400)), swamp.Runs[0].Iters)
	}
	tuned := compute(t, "gain", "--preset tuned").Runs
	if !(tuned[1].Last.F < 1e-10*tuned[0].Last.F && tuned[3].Last.F < 1e-10*tuned[2].Last.F && tuned[0].Last.F < 1e-6 && tuned[2].Last.F < 1e-6) {
		t.Error("the tuned seesaws do not lead the converging standard forms by 1e10")
	}
}

// TestOpeningsAgreeWithTheory holds each scene's first picture to its own marks.
func TestOpeningsAgreeWithTheory(t *testing.T) {
	// These differ by design: the start sets the limit, and the point is stuck.
	meant := []string{"gain max-gain", "stuck optimum", "stuck value"}
	for _, s := range Catalogue() {
		r := compute(t, s.Name, "--preset "+s.Presets[0].Name)
		for run := range r.Runs {
			for _, first := range r.Runs[run].Readouts() {
				for _, line := range readout(t, r, run, first.Name).Lines(10) {
					if (line.Mark == "≠") != slices.Contains(meant, s.Name+" "+first.Name) {
						t.Errorf("%s, %s: %+v", s.Name, r.Runs[run].Name, line)
					}
				}
			}
		}
	}
}

// BenchmarkMap samples a whole 160×45 map of Rosenbrock's function, built in and typed.
func BenchmarkMap(b *testing.B) {
	for _, flags := range []string{"--function rosenbrock", "--formula 100(y - x^2)^2 + (1 - x)^2"} {
		b.Run(flags[2:9], func(b *testing.B) {
			plot, _ := compute(b, "race", flags).Views[0].Draw(scene.Cursor{}).(*figure.Plot)
			at := plot.Field.Sampler(b.Context())
			b.ReportAllocs()
			for b.Loop() {
				for i := range 320 * 90 {
					at(float64(i%320)/100, float64(i/320)/50)
				}
			}
		})
	}
}

// BenchmarkLassoFromFile loads a table of 20 predictors, and solves.
func BenchmarkLassoFromFile(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(rows), func(b *testing.B) {
			random, text := sim.Seeded(1), []byte{}
			for range rows {
				x, y := 0.0, random.NormFloat64()
				for j := range 20 {
					x = x/2 + random.NormFloat64()
					text, y = fmt.Appendf(text, "%.6f,", x), y+x*float64(j%3)
				}
				text = fmt.Appendf(text, "%.6f\n", y)
			}
			path := file(b, string(text))
			b.ReportAllocs()
			for b.Loop() {
				if run := compute(b, "lasso", "--data "+path).Runs[0]; run.Status != sim.Converged {
					b.Fatal(run.Reason)
				}
			}
		})
	}
}
