package simplex

import (
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestSimplexFollowsSciPy(t *testing.T) {
	run := scenetest.Compute(t, &Scene, "--function rosenbrock --simplex -1.2,1;-1,1;-1.2,1.2").Runs[0]
	scenetest.Near(t, "after 10", run.X(10), 1e-9, -0.71953125, 0.488671875)
	scenetest.Near(t, "after 50", run.X(50), 1e-9, 0.606397785956, 0.355781025166)
}
