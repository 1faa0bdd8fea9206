package cli

import (
	"slices"
	"strings"
	"testing"
)

func TestASweepNamesEachColumnOnce(t *testing.T) {
	header, _, _ := strings.Cut(output(t, "sweep race --method coordinate --vary iters=2:3:2 --format csv"), "\n")
	names := slices.Sorted(strings.SplitSeq(header, ","))
	if len(slices.Compact(slices.Clone(names))) != len(names) {
		t.Errorf("the header is %s", header)
	}
}

func TestASweepWarnsIfItsValuesDoNothing(t *testing.T) {
	for line, warns := range map[string]bool{
		"race --method bfgs --vary gain=0.1:0.2:2": true,
		"valley --vary seed=1:2:2":                 true,
		"valley --vary eps=0.1:0.2:2":              false,
	} {
		if code, _, said := zigzag("sweep " + line); code != exitOK || strings.Contains(said, "no effect") != warns {
			t.Errorf("%s: exit %d: %q", line, code, said)
		}
	}
}

func TestADerivedControlIsVariedAsItsFlagWouldBe(t *testing.T) {
	for derived, flags := range map[string]string{
		"valley --blocks 3 --vary ratio=0.1:0.1:1": "valley --blocks 3 --sigma 0.1,1",
		"gain --gain 0.1 --vary gain-2=0.2:0.2:1":  "gain --gain 0.1,0.2",
	} {
		lastRun := func(line string) string {
			rows := strings.Split(strings.TrimSpace(output(t, "sweep "+line+" --iters 9 --format csv")), "\n")
			_, row, _ := strings.Cut(rows[len(rows)-1], ",")
			return row
		}
		if got, want := lastRun(derived), lastRun(flags+" --vary seed=1:1:1"); got != want {
			t.Errorf("%s gives %s, want %s", derived, got, want)
		}
	}
}

func TestAFlagFromElsewhereIsNoSlip(t *testing.T) {
	for line, want := range map[string]string{
		"ordering --data x.csv":      "lasso",
		"frame valley --format json": "zigzag run",
		"run valley --sigm 2":        "did you mean --sigma?",
		"frame valley --ghost sigma": "NAME=VALUE",
		"frame valley --ghost foo=1": "--ghost: valley has no parameter",
	} {
		if code, _, said := zigzag(line); code != exitBadInput || !strings.Contains(said, want) {
			t.Errorf("%s: exit %d: %q", line, code, said)
		}
	}
}
