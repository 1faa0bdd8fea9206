package swamp

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/scenetest"
)

func TestThePlateauIsLevelAndEndsInAnEscape(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset transient")
	swamp := swampOf(r.Runs[0].Trace)
	if swamp.passes() < 800 || swamp.fall() > 2 || swamp.after().fall() < 1e12 {
		t.Errorf("over %d passes the error falls %v-fold, and then %v-fold", swamp.passes(), swamp.fall(), swamp.after().fall())
	}
	scenetest.EndsSaying(t, r, "error", fmt.Sprintf("swamp: a plateau of %d passes", swamp.passes()), "then it escapes")
}

func TestTheCrawlIsAboutAsSlowAsTheorySays(t *testing.T) {
	r := scenetest.Compute(t, &Scene, "--preset terminal")
	swamp := swampOf(r.Runs[0].Trace)
	var percent float64
	if _, err := fmt.Sscanf(swamp.gain(), "%g%%", &percent); err != nil {
		t.Fatal(err)
	}
	rate := scenetest.Readout(t, r, 0, "rate").Theory[0]
	scenetest.Near(t, "the fall in a pass", []float64{percent / 100}, 0.1, 1-rate*rate)
	scenetest.EndsSaying(t, r, "error", "swamp: falls only "+swamp.gain()+" a pass", fmt.Sprintf("quick drop: %d passes", swamp.from))
	scenetest.EndsSaying(t, r, "crawl", "a quick drop, then a crawl", "3,000 passes on: still crawling", "factors well apart")
	scenetest.EndsSaying(t, r, "angle", "nearly parallel", "18° apart")
	if ending := r.Runs[0].Ending(); !strings.Contains(ending, swamp.gain()) {
		t.Errorf("it ends with %q", ending)
	}
}

func TestTheContrastIsTheRunThatTheOtherCollinearityGives(t *testing.T) {
	label := func(angle, flags string) string {
		passes := scenetest.Readout(t, scenetest.Compute(t, &Scene, flags), 0, "passes").Measured[0]
		return angle + " apart: " + words.Plural(int(math.Round(passes)), "pass")
	}
	want := []string{label("78°", "--collinearity 0.2"), label("18°", "--collinearity 0.95") + " →"}
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, "--preset easy"), "contrast", want...)
	scenetest.EndsSaying(t, scenetest.Compute(t, &Scene, ""), "contrast", want...)
}

func TestNoSwampIsNamedWhereThereIsNone(t *testing.T) {
	for _, flags := range []string{"--preset easy", "--iters 0", "--iters 5", "--preset ridge --method regularized"} {
		r := scenetest.Compute(t, &Scene, flags)
		if said := strings.Join(scenetest.Wording(t, r, "error", r.Steps()), " ") + r.Runs[0].Seen(); strings.Contains(said, "swamp") {
			t.Errorf("%s says %q", flags, said)
		}
	}
}
