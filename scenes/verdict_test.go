package scenes

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

// A hardProblem is one on which solvers are known to claim success falsely, or
// to fail needlessly. Every method meets every one.
type hardProblem struct {
	kind, flags string
	// answers are the only places where a run may claim to have found what it sought.
	answers [][]float64
	// exceptions are the methods that do not find one. Without answers, that is all of them.
	exceptions string
}

func (p hardProblem) check(t *testing.T, run scene.Run, sought sim.Ending) {
	t.Helper()
	found := run.Status == sim.Converged && run.EndsAt == sought
	right := slices.ContainsFunc(p.answers, func(answer []float64) bool {
		return floats.Distance(run.Last.X, answer, 2) <= 2e-3*math.Max(1, floats.Norm(answer, 2))
	})
	excepted := p.answers == nil || slices.Contains(strings.Fields(p.exceptions), run.Name)
	if found && !right || found == excepted || run.Reason == "" {
		t.Errorf("%s, %s: %s at %v: %s", p.kind, run.Name, run.Status, run.Last.X, run.Reason)
	}
}

func TestRootFindersOnHardProblems(t *testing.T) {
	at := func(roots ...float64) (answers [][]float64) {
		for _, root := range roots {
			answers = append(answers, []float64{root})
		}
		return answers
	}
	for _, p := range []hardProblem{
		{"easy", "--formula 2 - x^2 --start 1 --bracket 0,3 --gain 0.3", at(math.Sqrt2), ""},
		{"tiny values", "--formula 1e-200(2 - x) --start 1 --bracket 0,3", at(2), "fixed-point"},
		{"huge values", "--formula 1e200(2 - x) --start 1 --bracket 0,3", at(2), "fixed-point"},
		{"a huge root", "--formula 1e15 - x --start 1,2 --bracket 0,3e15", at(1e15), ""},
		{"a root past the escape bound", "--formula 40 - ln(x) --start 1 --bracket 1,1e18", at(math.Exp(40)), "fixed-point"},
		{"a tiny root", "--formula 1e-20 - x^2 --start 1 --bracket 0,1 --stop relative", at(1e-10), "fixed-point"},
		{"a start beside a pole", "--formula -ln(x) --start 1e-10,2e-10 --bracket 1e-10,3", at(1), ""},
		{"a double root", "--formula x^2 - 2x + 1 --start 2 --bracket 0,3", at(1), "bisection fixed-point"},
		{"a triple root", "--formula 1 - 3x + 3x^2 - x^3 --start 2 --bracket 0,3 --gain 0.3", at(1), "fixed-point"},
		{"a vertical tangent", "--formula -cbrt(x) --start 1.3 --bracket -1,2", at(0), "newton secant fixed-point"},
		{"the start is the answer", "--formula x^3 - x^2 --start 0 --bracket 0,0.5", at(0), ""},
		{"the bracket's other end is", "--formula sqrt(x) --start 0,1 --bracket 3,0", at(0), ""},
		{"a level chord", "--formula 4 - x^2 --start -1,1 --bracket 0,3 --gain 0.2", at(-2, 2), "secant"},
		{"a level tangent", "--formula 4 - x^2 --start 0,1 --bracket 0,3 --gain 0.2", at(-2, 2), "newton"},
		{"no real root", "--formula x^4 - x^2 + 1 --start 0.001,0.0011 --bracket -1,1", nil, ""},
		{"nearly a root", "--formula x^2 + 1e-9 --start 1 --bracket -1,1 --tol 1e-4", nil, ""},
		{"an asymptote", "--formula exp(-x) --start 20 --bracket 20,30 --iters 2000", nil, ""},
		{"underflow", "--formula exp(-x^2) --start 40 --bracket 1,40", nil, ""},
		{"a pole", "--formula 1/(x - 1) --start 1.0000000001 --bracket 0,3", nil, ""},
		{"a pole at a midpoint", "--formula 1/x --start 1 --bracket -1,1", nil, ""},
		{"a jump", "--formula -sign(x - 0.3) - 0.1 --start 1 --bracket 0,1", nil, ""},
		{"an undefined start", "--formula sqrt(x) + 1 --start -1 --bracket -1,1", nil, ""},
	} {
		for _, run := range compute(t, "roots", "--method all "+p.flags).Runs {
			p.check(t, run, sim.Root)
		}
	}
}

func TestOptimizersOnHardProblems(t *testing.T) {
	const (
		plain    = "gradient seesaw momentum nesterov " // whose one gain must suit the function's scale
		adaptive = "adagrad rmsprop adam "
		newtons  = "newton discrete-newton fixed-hessian "
	)
	var allButSimplex string
	for _, m := range sim.Optimizers() {
		if m != sim.Simplex {
			allButSimplex += string(m) + " "
		}
	}
	one := [][]float64{{1, 1}}
	corners := [][]float64{{1, 1}, {-1, -1}, {1, -1}, {-1, 1}}
	for _, p := range []hardProblem{
		{"easy", "--formula (x - 1)^2 + 2(y - 1)^2 --start 3,-1 --gain 0.1", one, ""},
		{"tiny values", "--formula 1e-30((x - 1)^2 + 2(y - 1)^2) --start 3,-1 --gain 0.1", one, plain + adaptive + "backtracking"},
		{"huge values", "--formula 1e30((x - 1)^2 + 2(y - 1)^2) --start 3,-1 --gain 0.1", one, plain},
		{"a huge offset", "--formula 1e6 + (x - 1)^2 + 2(y - 1)^2 --start 3,-1 --gain 0.1", one, ""},
		{"a far minimum", "--formula (x - 1e9)^2 + 2(y - 1e9)^2 --start 3,-1 --gain 0.1", [][]float64{{1e9, 1e9}}, adaptive},
		{
			"unequal units", "--formula 1e8(x - 1)^2 + 1e-8(y - 1)^2 --start 3,-1 --gain 1e-9", one,
			plain + adaptive + "backtracking",
		},
		{
			"a flat minimum", "--formula (x - 1)^4 + (y - 1)^4 --start 2,0.5 --gain 0.1", one,
			plain + "adagrad adam backtracking fixed-hessian",
		},
		{"the start is the answer", "--formula (x - 1)^4 + (y - 1)^2 --start 1,1", one, ""},
		{"undefined points", "--formula x - ln(x) + y - ln(y) --start 5,0.1 --gain 0.05", one, newtons + "adagrad"},
		{"a kink", "--formula abs(x - 1) + abs(y - 1) --start 2.3,-0.4 --gain 0.07", one, plain + newtons + adaptive},
		{
			"a crease", "--formula max(x, y) + ((x - 3.5)^2 + (y - 3.5)^2)/10 --start 3.5,3.5 --gain 0.1", one,
			"seesaw coordinate extrapolate",
		},
		{"ties", "--formula (x^2 - 1)^2 + (y^2 - 1)^2 --start 2,2 --gain 0.01", corners, "adagrad"},
		{"a hilltop", "--formula cos(x) + cos(y) --start 0,0 --gain 0.1", [][]float64{{math.Pi, math.Pi}}, allButSimplex},
		{"a saddle", "--formula x^2 - y^2 --start 1,0 --gain 0.1", nil, ""},
		{"a monkey saddle", "--formula x^3 - 3xy^2 --start 0,0", nil, ""},
		{"an inflection", "--formula x^3 + y^2 --start 1,1 --gain 0.1", nil, ""},
		{"an asymptote", "--formula exp(-x) + y^2 --start 30,1 --gain 0.1", nil, ""},
		{"an asymptote above 0", "--formula 1 + 1/(1 + x^2 + y^2) --start 2,1 --gain 0.1", nil, ""},
		{"an asymptote lost in rounding", "--formula 1 + exp(-x) + y^2 --start 30,1 --gain 0.1", nil, ""},
		{"a slanted asymptote", "--formula exp(-x - y) + (x - y)^2 --start 10,11 --gain 0.1", nil, ""},
		{"a plateau", "--formula -exp(-x^2 - y^2) --start 40,40", nil, ""},
		{"a pole", "--formula ln(x^2 + y^2) --start 1,0.7 --gain 0.1", nil, ""},
		{"a pole off the origin", "--formula -1/((x - 0.3)^2 + (y - 0.7)^2) --start 1,1.3 --gain 0.1", nil, ""},
		{"a way down that curves", "--formula (y - x^2)(y - 2x^2) --start 0,1 --gain 0.1", nil, ""},
		{"a plane", "--formula x + 2y --start 0,0 --gain 0.1", nil, ""},
		{"a faint slope", "--formula 1e-12x + y^2 --start 1,1 --gain 0.1", nil, ""},
		{"an undefined start", "--formula sqrt(x) + y^2 --start -1,1", nil, ""},
	} {
		for _, run := range compute(t, "race", "--method all --iters 3000 "+p.flags).Runs {
			p.check(t, run, sim.Minimum)
		}
	}
}

func TestNamedVerdicts(t *testing.T) {
	for _, c := range []struct {
		scene, flags string
		status       sim.Status
		ending       sim.Ending
	}{
		{"roots", "--preset cycles", sim.Cycling, sim.Unknown},
		{"roots", "--preset runs-away", sim.Diverged, sim.Unknown},
		{"roots", "--method newton --start 7 --iters 100", sim.Diverged, sim.Unknown},
		{"roots", "--method newton --start 6", sim.Failed, sim.Unknown},
		{"roots", "--method newton", sim.Converged, sim.Maximum},
		{"roots", "--formula cos(x) --goal min --start 0.1", sim.Converged, sim.Maximum},
		{"roots", "--formula x^3 --goal min --start 1", sim.Converged, sim.Saddle},
		{"roots", "--formula abs(x - 1) --goal min --method bisection --bracket 0,3", sim.Converged, sim.Minimum},
		{"roots", "--formula tan(x) --method bisection --bracket 1,2", sim.Failed, sim.Unknown},
		{"roots", "--formula 1/(x - 0.3)^2 --goal max --method bisection --bracket 0,1", sim.Failed, sim.Unknown},
		{"roots", "--formula ln(abs(x - 0.3)) --goal min --method bisection --bracket 0,1", sim.Failed, sim.Unknown},
		{"roots", "--formula x^2 - 2e20 --method newton --start 1e10", sim.Converged, sim.Root},
		{"race", "--formula x^2 + y^2 + sign(x) --method newton", sim.Stalled, sim.Unknown},
		{"race", "--formula sqrt(x) + (y - 1)^2 --start 2,2 --method nelder-mead", sim.Converged, sim.Minimum},
		{"roots", "--preset cycles --start 0.1", sim.Cycling, sim.Unknown},
		{"stuck", "--eps 1 --tol 0.1", sim.Stalled, sim.Unknown},
		{"stuck", "--eps 1e5", sim.Stalled, sim.Unknown},
		{"swamp", "--method regularized --collinearity 0", sim.Converged, sim.Minimum},
		{"simplex", "--preset mckinnon --tol 0.1", sim.Stalled, sim.Unknown},
		{"simplex", "--preset mckinnon", sim.Stalled, sim.Unknown},
		{"simplex", "--formula -(x - 1)^2 - y^2 --goal max", sim.Converged, sim.Maximum},
		{"simplex", "--formula x + y", sim.Diverged, sim.Unknown},
		{"race", "--function himmelblau --method newton", sim.Converged, sim.Maximum},
		{"race", "--formula x^2 - y^2 --method newton", sim.Converged, sim.Saddle},
		{"race", "--formula (x + y)^2 --method bfgs", sim.Converged, sim.Minimum},
		{"race", "--formula max(x, 0)^2 + y^2 --method nelder-mead", sim.Converged, sim.Minimum},
		{"race", "--formula x + y^2 --method newton", sim.Failed, sim.Unknown},
		{"race", "--formula x^2 + y^2 --method gradient --gain 1", sim.Cycling, sim.Unknown},
		{"gain", "--gain 0.3 --method standard", sim.Diverged, sim.Unknown},
		{"gain", "--function rosenbrock --iters 100000", sim.Converged, sim.Minimum},
		{"cycle", "--preset powell", sim.Cycling, sim.Unknown},
		{"cycle", "--order reverse", sim.Budget, sim.Unknown},
		{"stuck", "--tol 0", sim.Stalled, sim.Unknown},
		{"mle", "--preset cauchy", sim.Converged, sim.Minimum},
		{"mle", "--preset separated", sim.Failed, sim.Unknown},
	} {
		if run := compute(t, c.scene, c.flags).Runs[0]; run.Status != c.status || run.EndsAt != c.ending {
			t.Errorf("%s %s: %v, want %s at %s", c.scene, c.flags, run.Verdict, c.status, c.ending)
		}
	}
}
