package statespace

import (
	"fmt"
	"slices"
	"testing"

	"example.com/zigzag/scenes/internal/scenetest"
)

func TestTheMaximumIsSharedOnlyOnceBothHaveArrived(t *testing.T) {
	const shared = "the same maximum"
	r := scenetest.Compute(t, &Scene, "--preset same-estimate")
	scenetest.EndsSaying(t, r, "together", shared)
	scenetest.EndsSaying(t, r, "routes", "same maximum", "one block at a time: 9 passes", "all at once: 8 passes")
	if slices.Contains(scenetest.Wording(t, r, "together", r.Steps()-2), shared) {
		t.Error("the runs agree before the seesaw has ended")
	}
}

func TestTheLongRunsAreThoseThatTheFlagsWouldGive(t *testing.T) {
	const tradeOff = "Σ and q trade off"
	long := scenetest.Compute(t, &Scene, fmt.Sprint("--preset short-runs --length ", longLength, " --runs ", longRuns))
	if slices.Contains(scenetest.Wording(t, long, "lengths", long.Steps()), tradeOff) {
		t.Error("long runs are said to confuse Σ with q")
	}
	short := scenetest.Compute(t, &Scene, "--preset short-runs")
	scenetest.EndsSaying(t, short, "lengths", tradeOff,
		fmt.Sprintf("2 observations a run: %d passes", short.Runs[0].Iters),
		fmt.Sprintf("12 observations a run: %d passes", long.Runs[0].Iters))
}
