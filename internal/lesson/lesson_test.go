package lesson

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
)

// facts is a stop, computed.
type facts struct {
	t *testing.T
	scene.State
	*scene.Result
}

func (f facts) readout(run int, name string) scene.Readout {
	for _, r := range f.Runs[run].Readouts() {
		if r.Name == name {
			return r
		}
	}
	f.t.Fatalf("there is no readout %s", name)
	return scene.Readout{}
}

func (f facts) measured(run int, name string) float64 { return f.readout(run, name).Measured[0] }

func (f facts) param(name string) []float64 {
	p, _ := f.Param(name)
	values, _ := param.ParseNumbers(p.Value.String())
	return values
}

func (f facts) with(name, text string) facts {
	state, err := f.With(param.Setting{Name: name, Text: text})
	if err != nil {
		f.t.Fatal(err)
	}
	return computed(f.t, state)
}

func computed(t *testing.T, state scene.State) facts {
	result, err := state.Compute(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return facts{t, state, result}
}

// claims gives, for each stop that states numbers, what the engine makes of
// them, in the order of its question and then its text.
var claims = map[string]func(f facts) []float64{
	"zigzag: One axis at a time": func(f facts) []float64 { return []float64{f.measured(0, "progress")} },
	"zigzag: Steeper walls": func(f facts) []float64 {
		progress := f.measured(0, "progress")
		return []float64{f.param("sigma")[0], f.with("sigma", "1").measured(0, "progress") / progress, progress}
	},
	"zigzag: Turning the valley": func(f facts) []float64 {
		// The slow angles are the middle half, so the one at its edge is that many times as fast.
		edge := f.with("angle", "22.5").measured(0, "progress") / f.with("angle", "45").measured(0, "progress")
		return []float64{100 * f.measured(0, "within-2x"), edge}
	},
	"zigzag: Three blocks": func(f facts) []float64 { return []float64{f.measured(0, "floor-rate")} },
	"zigzag: One soft wall": func(f facts) []float64 {
		sigma := f.param("sigma")
		return []float64{sigma[1] / sigma[0], f.measured(0, "floor-rate"), f.with("sigma", "1").measured(0, "floor-rate")}
	},
	"zigzag: Overshooting": func(f facts) []float64 {
		return []float64{f.param("relax")[0], f.measured(0, "progress") / f.with("relax", "1").measured(0, "progress")}
	},

	"greedy: Two blocks": func(f facts) []float64 { return []float64{f.measured(0, "lead"), f.measured(1, "progress")} },
	"greedy: Three blocks": func(f facts) []float64 {
		along := func(run, step int) float64 { x := f.Runs[run].X(step); return (x[0] + x[1] + x[2]) / math.Sqrt(3) }
		return []float64{along(0, 1) - along(0, 0), along(1, 0) - along(1, 1)}
	},
	"greedy: After one pass": func(f facts) []float64 { return []float64{-f.measured(0, "lead")} },
	"greedy: Leave it to chance": func(f facts) []float64 {
		return []float64{f.measured(0, "progress"), f.with("order", "cyclic").measured(0, "progress")}
	},
	"greedy: Unequal blocks": func(f facts) []float64 { return []float64{f.measured(0, "progress"), f.measured(1, "progress")} },

	"failures: A kink":          func(f facts) []float64 { return []float64{f.measured(0, "optimum"), f.readout(0, "optimum").Theory[0]} },
	"failures: No kinks at all": func(f facts) []float64 { return []float64{f.measured(0, "gradient-norm")} },
	"failures: Failing slowly":  func(f facts) []float64 { return []float64{float64(f.Runs[0].Iters)} },

	"newton: Bisection": func(f facts) []float64 { return []float64{f.measured(0, "constant")} },
	"newton: Tangent and chord": func(f facts) []float64 {
		return []float64{f.measured(1, "evaluations"), f.measured(0, "evaluations"), f.measured(1, "order"), f.measured(0, "order")}
	},
	"newton: A double root":       func(f facts) []float64 { return []float64{f.measured(0, "constant")} },
	"newton: A cubic":             func(f facts) []float64 { return []float64{f.Runs[0].X(0)[0], f.Runs[0].X(2)[0], f.Runs[0].X(1)[0]} },
	"newton: McKinnon's function": func(f facts) []float64 { return []float64{f.measured(0, "gradient-norm")} },
}

func TestEveryNumberInALessonIsTheEngines(t *testing.T) {
	lessons, err := BuiltIn(scenes.Catalogue())
	if err != nil {
		t.Fatal(err)
	}
	for _, l := range lessons {
		for _, stop := range l.Stops {
			if err := stop.rehearse(t.Context()); err != nil {
				t.Errorf("%s: %v", stop.Title, err)
			}
			stated := regexp.MustCompile(`-?\d+(\.\d+)?`).FindAllStringSubmatch(stop.Title+" "+stop.Ask+" "+stop.Text, -1)
			var engine []float64
			if claim := claims[l.Name+": "+stop.Title]; claim != nil {
				engine = claim(computed(t, stop.State))
			}
			if len(engine) != len(stated) {
				t.Fatalf("%s states %v, but %d numbers are checked", stop.Title, stated, len(engine))
			}
			for i, number := range stated {
				if got := strconv.FormatFloat(engine[i], 'f', max(len(number[1])-1, 0), 64); got != number[0] {
					t.Errorf("%s states %s, where the engine has %v", stop.Title, number[0], engine[i])
				}
			}
		}
	}
}

func write(t *testing.T, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "l.toml")
	if err := os.WriteFile(path, []byte(text), 0o640); err != nil {
		t.Fatal(err)
	}
	return path
}

// TestFormat1KeepsOpening reads a file that uses every key of the format. The
// file must never change.
func TestFormat1KeepsOpening(t *testing.T) {
	l, err := Open(t.Context(), filepath.Join("testdata", "format-1.toml"), scenes.Catalogue())
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		"zigzag valley --preset narrow --eps 0.05 --order cyclic,2-1 --start 1,-2.5 --at 4 --view along --front 2-1 --window -1,3,-2,2",
		"zigzag cycle --preset powell --at 2147483647 --panel offset --turn 30,-10",
		"zigzag simplex --simplex '0,0;1,0;0,1'",
		"zigzag convex --data " + filepath.Join("testdata", "points.csv"),
	}
	if len(l.Stops) != len(want) || l.Title != "Every key" || l.Stops[0].Text != "Two lines of text." || l.Stops[0].Ask != "Which leads?" {
		t.Fatalf("got %+v", l)
	}
	for i, stop := range l.Stops {
		got := strings.ReplaceAll(scene.Command(stop.State, stop.Outlook), `"`, "'") // as Windows quotes
		if got != want[i] {
			t.Errorf("stop %d is %s, want %s", i+1, got, want[i])
		}
	}
}

func TestFaultsNameTheLineAndTheMend(t *testing.T) {
	const head = "format = 1\n[[stop]]\nscene = \"valley\"\n"
	for text, want := range map[string]string{
		"format = 3\nnew syntax!":                   "line 1: the lesson is in format 3",
		"title = \"x\"":                             "line 1: the lesson does not give its format",
		"format = 1":                                "no stops",
		"format = 1\n[stop]\n":                      "line 2: ",
		"format = 1\n[[stop]]\ntitle = \"x\"":       "line 2: this stop names no scene",
		"format = 1\n[[stop]]\nscene = \"vally\"":   "line 3: scene: there is no scene \"vally\"; did you mean valley?",
		head + "title = unquoted\n":                 "line 4: ",
		head + "titel = \"x\"":                      "line 4: a stop has no key \"titel\"; did you mean title?",
		head + "run = \"rm -r\"":                    "line 4: a stop has no key",
		head + "eps = 0.1":                          "line 4: a stop has no key \"eps\"; a scene's parameters go under [stop.params]",
		head + "scene = \"cycle\"":                  "line 4: \"stop.scene\" is given twice",
		head + "\npreset = \"narow\"":               "line 5: preset: ",
		head + "at = -1":                            "line 4: at: ",
		head + "view = \"end-on\"":                  "line 4: view: ",
		head + "[stop.params]\neps = 1\nsigma = 0":  "line 6: sigma: ",
		head + "[stop.params]\neps = nan":           "line 5: eps: ",
		head + "[stop.params]\noutput = \"x.png\"":  "line 5: output: valley has no parameter",
		head + "[stop.params]\ndata = \"-\"":        "line 5: data: ",
		head + "[stop.params]\ndata = \"gone.csv\"": "line 5: data: ",
	} {
		if _, err := Open(t.Context(), write(t, text), scenes.Catalogue()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v; want %s", text, err, want)
		}
	}
}

func TestAppendKeepsWhatIsThere(t *testing.T) {
	const text = "# my notes\r\nformat = 1\r\n[[stop]] # first\r\nscene = \"cycle\""
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	race, _ := scenes.Catalogue().Find("race")
	state, err := race.Open("", param.Settings("--formula x² + πy² --method bfgs,adam")...)
	if err != nil {
		t.Fatal(err)
	}
	stop := Stop{Title: "\"θ\" \\", State: state, Outlook: scene.Outlook{At: 3, Paused: true, View: "close-up"}}
	files := map[string]string{
		"plain": text, "marked": "\ufeff" + text, "UTF-16": wide, "code page": "# caf\xe9\n" + text, "empty": "",
	}
	for name, old := range files {
		path := write(t, old)
		if _, _, err := Append(path, stop, scenes.Catalogue()); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		l, err := Open(t.Context(), path, scenes.Catalogue())
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		now, _ := os.ReadFile(path)
		last := l.Stops[len(l.Stops)-1]
		if !bytes.HasPrefix(now, []byte(old)) || !last.State.Same(state) ||
			!slices.Equal(last.Outlook.Settings(), stop.Outlook.Settings()) || last.Title != stop.Title {
			t.Errorf("%s: the file is now %q", name, now)
		}
	}
	for _, old := range []string{"format = 3\n", "x,y\n1,2\n"} {
		path := write(t, old)
		_, _, err := Append(path, stop, scenes.Catalogue())
		if now, _ := os.ReadFile(path); err == nil || string(now) != old {
			t.Errorf("%q became %q: %v", old, now, err)
		}
	}
}

func TestEveryPresetCanBeSavedAsAStop(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		for _, preset := range s.PresetNames() {
			state, _ := s.Open(preset)
			text, err := Stop{State: state}.toml(".", 1)
			if err != nil {
				t.Fatal(err)
			}
			if l, err := parse([]byte("format = 1\n"+text), ".", scenes.Catalogue()); err != nil || !l.Stops[0].State.Same(state) {
				t.Errorf("%s %s: %v\n%s", s.Name, preset, err, text)
			}
		}
	}
}
