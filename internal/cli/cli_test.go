package cli

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"example.com/zigzag/scenes"
)

func zigzag(line string) (code int, stdout, stderr string) {
	var out, complaints bytes.Buffer
	return Main(strings.Fields(line), &out, &complaints), out.String(), complaints.String()
}

func output(t *testing.T, line string) string {
	t.Helper()
	code, out, complaints := zigzag(line)
	if code != exitOK {
		t.Fatalf("zigzag %s: exit %d: %s", line, code, complaints)
	}
	return out
}

type jsonRun struct {
	Name, Status, Reason string
	EndsAt               string `json:"ends_at"`
	Steps                []struct {
		Iter, Block int
		Move        string
		X           []float64
		F           *float64
	}
	Readouts map[string]struct{ Measured, Theory json.RawMessage }
}

func TestRunPrintsTheContractsJSON(t *testing.T) {
	var got struct {
		Format int
		Scene  string
		Params struct {
			Eps   float64
			Start []float64
		}
		Runs []jsonRun
	}
	const line = "run valley --eps 0.1 --sigma 2 --angle 30 --start -1,1 --order cyclic,greedy --iters 20 --format json"
	if err := json.Unmarshal([]byte(output(t, line)), &got); err != nil {
		t.Fatal(err)
	}
	first, second := got.Runs[0], got.Runs[1]
	if got.Format != 1 || got.Scene != "valley" || got.Params.Eps != 0.1 || !slices.Equal(got.Params.Start, []float64{-1, 1}) ||
		first.Name != "cyclic" || first.Status != "budget" || first.EndsAt != "unknown" || len(first.Steps) != 41 ||
		first.Steps[0].Move != "start" || first.Steps[2].Iter != 1 || first.Steps[2].Block != 2 ||
		!strings.HasPrefix(string(first.Readouts["progress"].Theory), "0.26666") || first.Readouts["floor-distance"].Measured[0] != '[' ||
		string(second.Readouts["progress"].Theory) != "null" || string(second.Readouts["floor-distance"].Theory) != "null" {
		t.Errorf("got %+v", got)
	}
}

func TestEverySceneWorksUnderEveryCommand(t *testing.T) {
	var list struct {
		Scenes []struct {
			Name    string
			Presets []string
		}
	}
	if err := json.Unmarshal([]byte(output(t, "list --format json")), &list); err != nil || len(list.Scenes) != len(scenes.Catalogue()) {
		t.Fatalf("%+v, %v", list, err)
	}
	for _, s := range list.Scenes {
		run := "run " + s.Name + " --iters 20 --tol 1e-6 --stop mixed --seed 2 --at 3 --format "
		if text := output(t, run+"json"); !json.Valid([]byte(text)) || text != output(t, run+"json") {
			t.Errorf("%s: the JSON is not valid, or not the same twice", s.Name)
		}
		if rows, err := csv.NewReader(strings.NewReader(output(t, run+"csv"))).ReadAll(); err != nil || len(rows) < 3 {
			t.Errorf("%s: %d rows of CSV, %v", s.Name, len(rows), err)
		}
		for command, want := range map[string]string{
			run + "table": "measured", "frame " + s.Name + " --screen 80x24": "measured",
			"help " + s.Name: s.Presets[0], "export " + s.Name + " --help": "--size",
			"sweep " + s.Name + " --vary iters=2:4:2 --format csv": "\n4,",
		} {
			if text := output(t, command); !strings.Contains(text, want) || strings.Contains(text, "\x1b") {
				t.Errorf("zigzag %s lacks %q, or is not plain:\n%s", command, want, text)
			}
		}
	}
}

func TestBadInputGetsOneLineAndExit2(t *testing.T) {
	for line, want := range map[string]string{
		"":                                             "zigzag run valley",
		"vally --eps 1":                                "did you mean valley?",
		"run vally --eps 1":                            "did you mean valley?",
		"help rots":                                    "did you mean roots?",
		"run":                                          "needs a scene",
		"completion tcsh":                              "there is no shell",
		"run valley --epz 1":                           "did you mean --eps?",
		"run valley -eps 1":                            "did you mean --eps?",
		"run valley --eps":                             "--eps: it has no value",
		"run valley --eps Inf":                         "--eps: ",
		"run valley --eps 1 2":                         "belongs to no flag",
		"run valley --sigma 1,2 --angle 30":            "--sigma: it has 2 values",
		"run valley --angle 90":                        "--angle: ",
		"run valley --p 1,0":                           "--p: ",
		"run valley --p 1,2 --angle 30":                "--angle: ",
		"run valley --relax 2":                         "--relax: ",
		"run valley --order gredy":                     "did you mean greedy?",
		"run valley --order 1-2-3":                     "--order: ",
		"run valley --start 1,2,3":                     "--start: ",
		"run valley --preset narow":                    "did you mean narrow?",
		"run valley --format xml":                      "--format: ",
		"run valley --iters 1000001":                   "--iters: ",
		"run valley --blocks 1001":                     "--blocks: ",
		"run valley --blocks 500 --block-size 3":       "1,000 variables",
		"run valley --blocks 1000 --iters 200":         "1 GiB",
		"run roots --formula x+\x1b]0;hi":              "--formula: column 3",
		"run roots --formula x+y":                      "one variable",
		"run roots --start 1,1":                        "two different points",
		"run simplex --simplex 0,0;1,1;2,2":            "it is flat",
		"run gain --gain 1,2,3":                        "--gain: ",
		"run gain --function booth --method seesaw-cf": "closed form",
		"run stuck --problem constraint --start 1,1":   "--start: ",
		"run glasso --order jacobi":                    "--order: ",
		"run lasso --data gone.csv":                    "--data: cannot read",
		"frame valley --screen 59x16":                  "60x16",
		"frame valley --screen 1001x500":               "--screen: ",
		"frame valley --view sideways":                 "--view: ",
		"sweep gain":                                   "--vary: ",
		"sweep gain --vary gian=1:2:3":                 "did you mean gain?",
		"sweep gain --vary method=1:2:3":               "no numeric flag",
		"sweep gain --vary gain=1:2:100001":            "--vary: the count",
		"sweep gain --vary gain=0:2:3:log":             "--vary: ",
		"sweep valley --vary angle=45:135:3":           "at angle=90",
		"export valley":                                "-o valley.png",
		"export valley -o a.jpg":                       ".png, .svg, .pdf or .gif",
		"export valley -o gone/a.png":                  "folder does not exist",
		"export valley -o a.png --size 90000x10":       "--size: ",
		"lesson gredy":                                 "did you mean greedy?",
	} {
		code, out, complaint := zigzag(line)
		if code != exitBadInput || out != "" || !strings.Contains(complaint, want) ||
			strings.Count(complaint, "\n") != 1 || strings.Contains(complaint, "\x1b") {
			t.Errorf("zigzag %s: exit %d, %q; want %s", line, code, complaint, want)
		}
	}
}

func TestASweepIsTheSameOnAnyNumberOfCores(t *testing.T) {
	const line = "sweep valley --blocks 3 --order random,cyclic --vary eps=0.001:1:31:log --format json"
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := output(t, line)
	runtime.GOMAXPROCS(8)
	var got struct {
		Vary   string
		Points []struct {
			Value float64
			Runs  []jsonRun
		}
	}
	if err := json.Unmarshal([]byte(alone), &got); err != nil || alone != output(t, line) {
		t.Fatalf("the bytes differ, or %v", err)
	}
	last := got.Points[30]
	if got.Vary != "eps" || got.Points[10].Value != 0.01 || last.Value != 1 ||
		len(last.Runs[1].Steps) != 1 || last.Runs[1].Steps[0].Iter != 100 {
		t.Errorf("got %+v", got)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.Join(syscall.ENOSPC) }

func TestOutputThatCannotBeWrittenIsExit1(t *testing.T) {
	lines := []string{
		"run valley", "run valley --format csv", "run valley --format json", "frame valley", "list", "lesson", "version",
	}
	for _, line := range lines {
		var complaint bytes.Buffer
		if code := Main(strings.Fields(line), fullDisk{}, &complaint); code != exitFailure || complaint.Len() == 0 {
			t.Errorf("zigzag %s: exit %d, %q", line, code, complaint.String())
		}
	}
}
