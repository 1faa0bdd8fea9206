package valley

import (
	"math"
	"strings"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
)

// The numbers are those of the formulas in the help.
func TestAnnotationsAgreeWithTheory(t *testing.T) {
	for _, c := range []struct{ flags, panel, want string }{
		{"two-blocks", "landscape", "0.36 a pass"},
		{"two-blocks", "landscape", "drops to the floor"},
		{"narrow", "versus", "plain walls: 0.36 a pass"},
		{"narrow", "versus", "walls 4× as steep: 0.091 a pass"},
		{"narrow --sigma 2 --eps -0.08", "versus", "walls 2× as steep: 0.18 a pass"},
		{"over-relaxed", "versus", "exact steps, ω = 1: 0.18 a pass"},
		{"over-relaxed", "versus", "overshooting, ω = 1.5: 0.54 a pass"},
		{"first-step", "position", "lead 2.5"},
		{"first-step", "landscape", "x₂ first"},
		{"three-blocks", "contraction", "×0.125 a pass"},
		{"asymmetric", "contraction", "×0.914 a pass"},
		{"asymmetric", "contraction", "×0.125 a pass"},
		{"asymmetric", "approach", "a wall 100× softer"},
		{"many-blocks", "eigenvalues", "size 0.118"},
		{"extrapolate", "lanes", "with leaps: 0.54 a pass"},
		{"conjugate", "lanes", "infinitely far down in 3 steps"},
		{"three-blocks", "closing", "8× smaller"},
		{"three-blocks", "closing", "start: gap 0.4"},
		{"three-blocks", "closing", "pass 1: gap 0.05"},
		{"asymmetric", "walls", "equal walls: 2 passes"},
		{"many-blocks", "spectra", "3 equal blocks: at worst ×0.125"},
		{"many-blocks", "counts", "3 blocks: 8× nearer"},
		{"many-blocks", "counts", "20 blocks: 8.6× nearer"},
		{"triangle", "shapes", "2 blocks: hops across the floor"},
		{"triangle", "shapes", "3 blocks: circles the floor"},
		{"three-blocks", "passes", "pass 2: 8× closer"},
		{"line-search", "starts", "gradient descent: 0.91 a pass"},
		{"line-search", "starts", "gradient descent: 0.2 a pass"},
	} {
		r := scenetest.Compute(t, &Scene, "--preset "+c.flags)
		if got := strings.Join(scenetest.Wording(t, r, c.panel, r.Steps()), "; "); !strings.Contains(got, c.want) {
			t.Errorf("%s: %s lacks %q in %q", c.flags, c.panel, c.want, got)
		}
	}
}

func TestAnnotationsThatWouldBeFalseAreAbsent(t *testing.T) {
	for _, c := range []struct{ flags, panel, absent string }{
		{"two-blocks --start 0,0", "landscape", "drops"},
		{"two-blocks --iters 1", "landscape", "a pass"},
		{"three-blocks --order random", "closing", "gap"},
		{"three-blocks --order random", "passes", "gap"},
		{"many-blocks --iters 1", "counts", "nearer"},
		{"triangle --iters 1", "shapes", "circles"},
		{"asymmetric --iters 1", "walls", "softer:"},
		{"conjugate --iters 1", "lanes", "without end"},
		{"conjugate --eps 0", "lanes", "without end"},
	} {
		r := scenetest.Compute(t, &Scene, "--preset "+c.flags)
		if got := strings.Join(scenetest.Wording(t, r, c.panel, r.Steps()), "; "); strings.Contains(got, c.absent) {
			t.Errorf("%s: %s says %q", c.flags, c.panel, got)
		}
	}
}

func TestThePathBouncesBetweenTheTwoLines(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--eps 0.2 --sigma 3 --angle 20 --iters 4")
	plot, _ := r.Views[0].Draw(scene.Cursor{Step: 1}).(*figure.Plot)
	lines := map[string]figure.Rule{}
	for _, mark := range plot.Marks {
		if rule, ok := mark.(figure.Rule); ok {
			lines[rule.Label] = rule
		}
	}
	for run, i := r.Runs[0], 1; i < run.Len(); i++ {
		line, found := lines[[]string{"best x₁", "best x₂"}[run.Block(i)-1]]
		off := figure.Point{X: run.X(i)[0], Y: run.X(i)[1]}.Minus(line.Through)
		if !found || !(math.Abs(off.X*line.Along.Y-off.Y*line.Along.X) < 1e-12) {
			t.Errorf("step %d ends off its line, %+v", i, line)
		}
	}
}

func TestTheLastLineTellsBothMotions(t *testing.T) {
	for preset, want := range map[string]string{
		"two-blocks":   "It gained 0.362 a pass, and ended 0.056 from the floor.",
		"three-blocks": "It gained 0.451 a pass; its gap to the zig-zag shrank ×0.125 a pass.",
	} {
		if got := scenetest.Compute(t, &Scene, "--preset "+preset).Runs[0].Ending(); got != want {
			t.Errorf("%s ends with %q, want %q", preset, got, want)
		}
	}
}
