package scenes_test

import (
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
	"example.com/zigzag/sim"
)

// A claim is one form of sentence, with the check that the trace bears it out.
type claim struct {
	// scenes are those that may say it, set apart by spaces.
	scenes string
	// wording has a blank for each fact, which check must take in order. {3} is a
	// number to three digits, {up|down} is one of some phrases, and {} is any text.
	wording string
	check   func(s *sentence)
}

// variations reach the wording that no preset does. TABLE is the path of ownTable.
var variations = map[string][]string{
	"valley": {
		"--order jacobi --blocks 3 --iters 10",
		"--blocks 3 --block-size 2 --iters 5",
		"--start 0,2 --iters 5",
		"--relax 0.5 --iters 5",
		"--start 0,2 --order jacobi --iters 5",
	},
	"ordering": {
		"--order cyclic,1-2-3 --iters 5",
		"--order cyclic,jacobi --iters 5",
		"--blocks 7 --iters 3",
	},
	"cycle": {"--order jacobi --iters 5"},
	"sinks": {"--order jacobi --iters 5", "--blocks 3 --iters 5"},
	"stuck": {"--problem separable --order jacobi"},
	"swamp": {"--order jacobi --iters 5"},
	"gain":  {"--formula x + y --iters 5", "--function rosenbrock --start 1,1 --tol 0 --iters 2"},
	"race": {
		"--function himmelblau --goal max --method modified-newton,bfgs,nelder-mead,coordinate,extrapolate",
		"--function booth --start 1,3 --method newton --tol 0 --iters 2",
	},
	"roots":  {"--formula x - 1 --start 3 --method newton --tol 0 --iters 3"},
	"mle":    {"--method secant", "--method bisection,fixed-point", "--data TABLE --y dose"},
	"fit":    {"--data TABLE --formula a + b dose"},
	"lasso":  {"--order jacobi --iters 5", "--data TABLE"},
	"glasso": {"--data TABLE"},
	"convex": {"--data TABLE --columns dose"},
}

// ownTable has unevenly spaced doses, and one row to drop.
const ownTable = "dose,age,y\n1,30,5\n2,41,4.5\n4,35,2\n5,52,3\nNA,40,1\n8,47,2.5\n9,33,6\n12,60,7\n"

// The facts that knownFalse names.
const (
	blockIsMinimized = "the block is at its minimum"
	moveWasMade      = "that move was made"
)

// knownFalse lists, by trial, the one fact that it is known to get wrong. An
// entry that has come true fails the test, so that it is removed.
var knownFalse = map[string]string{}

// TestWordsMatchTheTrace reads what every scene says, and checks it against what
// the runs did. A sentence that fits no claim fails, and so does a claim or a
// phrase that is never met: rewording cannot switch a check off.
func TestWordsMatchTheTrace(t *testing.T) {
	captions := newChecker(slices.Concat(valleyCaptions, blockCaptions, raceCaptions, simplexCaptions, rootCaptions))
	subjects, headlines := newChecker(subjectClaims), newChecker(headlineClaims)
	for _, trial := range allTrials(t) {
		if trial.result.Subject != "" {
			subjects.check(trial.at(0, 0), trial.result.Subject)
		}
		for run := range trial.result.Runs {
			for _, i := range sampledSteps(trial.result.Runs[run].Trace) {
				captions.check(trial.at(run, i), trial.result.Caption(run, i))
			}
		}
		trial.checkHeadlines(t, headlines)
		trial.report(t)
	}
	for _, c := range []*checker{captions, subjects, headlines} {
		c.reportUnmet(t)
	}
}

// A trial is a scene computed at some settings.
type trial struct {
	name   string
	state  scene.State
	result *scene.Result
	// faults has the first example of each fact that was false.
	faults map[string]string
}

func allTrials(t *testing.T) []*trial {
	path := filepath.Join(t.TempDir(), "table.csv")
	if err := os.WriteFile(path, []byte(ownTable), 0o600); err != nil {
		t.Fatal(err)
	}
	var trials []*trial
	for _, s := range scenes.Catalogue() {
		trials = append(trials, newTrial(t, s, s.Name, ""))
		for _, preset := range s.PresetNames() {
			trials = append(trials, newTrial(t, s, s.Name+" --preset "+preset, preset))
		}
		for _, flags := range variations[s.Name] {
			settings := param.Settings(flags)
			for i := range settings {
				settings[i].Text = strings.ReplaceAll(settings[i].Text, "TABLE", path)
			}
			trials = append(trials, newTrial(t, s, s.Name+" "+flags, "", settings...))
		}
	}
	return trials
}

func newTrial(t *testing.T, s *scene.Scene, name, preset string, settings ...param.Setting) *trial {
	state, err := s.Open(preset, settings...)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	result, err := state.Compute(t.Context())
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return &trial{name: name, state: state, result: result, faults: map[string]string{}}
}

// sampledSteps are the opening of a run, its end, the first move of each kind,
// and some steps between.
func sampledSteps(trace *sim.Trace) []int {
	const opening, ending, between = 80, 10, 40
	stride := trace.Len()/between | 1 // odd, so that it meets both of two blocks
	seen := map[sim.Move]bool{}
	var steps []int
	for i := range trace.Len() {
		if i < opening || i >= trace.Len()-ending || i%stride == 0 || !seen[trace.Move(i)] {
			steps = append(steps, i)
		}
		seen[trace.Move(i)] = true
	}
	return steps
}

// checkHeadlines reads each table's headline, with each run in front: before the
// slow work, and again after it. Only a scene that has a headline waits for that.
func (tr *trial) checkHeadlines(t *testing.T, headlines *checker) {
	read := func() (found bool) {
		for _, panel := range tr.result.Panels() {
			for run := range tr.result.Runs {
				table, ok := panel.Draw(scene.Cursor{Step: tr.result.Steps(), Front: run}).(*figure.Table)
				if !ok || len(table.Headline) == 0 {
					break
				}
				found = true
				headlines.check(tr.at(run, 0), table.Headline.String())
			}
		}
		return found
	}
	if !read() {
		return
	}
	if err := tr.result.Finish(t.Context(), true); err != nil {
		t.Fatal(err)
	}
	read()
}

func (tr *trial) report(t *testing.T) {
	if fact, known := knownFalse[tr.name]; known {
		if tr.faults[fact] == "" {
			t.Errorf("%s: it is now true that %s; take it out of knownFalse", tr.name, fact)
		}
		delete(tr.faults, fact)
	}
	for _, fact := range slices.Sorted(maps.Keys(tr.faults)) {
		t.Errorf("%s: it is false that %s:\n%s", tr.name, fact, tr.faults[fact])
	}
}

// setting is a parameter's value as text, or "" if the scene has no such parameter.
func (tr *trial) setting(name string) string {
	p, err := tr.state.Param(name)
	if err != nil {
		return ""
	}
	return p.Value.String()
}

// numbers is a numeric parameter's value, or nil if it is not set.
func (tr *trial) numbers(name string) []float64 {
	numbers, _ := param.ParseNumbers(tr.setting(name))
	return numbers
}

func (tr *trial) at(run, i int) *sentence {
	return &sentence{trial: tr, run: tr.result.Runs[run], i: i}
}

// A checker fits sentences to claims, and notes which it has met.
type checker struct {
	claims   []claim
	patterns []*regexp.Regexp
	blanks   [][]string // of each claim, without their braces
	met      map[phrase]bool
}

// A phrase is one way to fill a blank of a claim. That of blank -1 is the claim itself.
type phrase struct {
	claim, blank int
	text         string
}

var blankPattern = regexp.MustCompile(`\{[^}]*\}`)

func newChecker(claims []claim) *checker {
	c := &checker{claims: claims, met: map[phrase]bool{}}
	for _, claim := range claims {
		fixed := blankPattern.Split(claim.wording, -1)
		pattern := "^" + regexp.QuoteMeta(fixed[0])
		var blanks []string
		for i, blank := range blankPattern.FindAllString(claim.wording, -1) {
			blank = strings.Trim(blank, "{}")
			blanks = append(blanks, blank)
			pattern += "(" + fillers(blank) + ")" + regexp.QuoteMeta(fixed[i+1])
		}
		c.patterns = append(c.patterns, regexp.MustCompile(pattern+"$"))
		c.blanks = append(c.blanks, blanks)
	}
	return c
}

// fillers is the pattern of what may fill a blank.
func fillers(blank string) string {
	switch {
	case blank == "":
		return `.+?`
	case strings.Contains(blank, "|"):
		return strings.ReplaceAll(regexp.QuoteMeta(blank), `\|`, "|")
	}
	return `-?[\d.]+(?:e-?\d+)?`
}

// check holds a text to the first claim that it fits.
func (c *checker) check(s *sentence, text string) {
	s.text = text
	for k, claim := range c.claims {
		if !slices.Contains(strings.Fields(claim.scenes), s.state.Scene.Name) {
			continue
		}
		match := c.patterns[k].FindStringSubmatch(text)
		if match == nil {
			continue
		}
		s.blanks, s.fills = c.blanks[k], match[1:]
		c.met[phrase{k, -1, ""}] = true
		for blank, fill := range s.fills {
			c.met[phrase{k, blank, fill}] = true
		}
		claim.check(s)
		s.holds("the claim checks every blank", len(s.fills) == 0)
		return
	}
	s.holds("some claim has this wording", false)
}

func (c *checker) reportUnmet(t *testing.T) {
	for k, claim := range c.claims {
		if !c.met[phrase{k, -1, ""}] {
			t.Errorf("no scene said %q; reword the claim, or add a variation that reaches it", claim.wording)
			continue
		}
		for blank, choices := range c.blanks[k] {
			for choice := range strings.SplitSeq(choices, "|") {
				if choice != choices && !c.met[phrase{k, blank, choice}] {
					t.Errorf("no scene said %q in %q; add a variation that reaches it", choice, claim.wording)
				}
			}
		}
	}
}

// A sentence is what was said of step i of a run, with the blanks that are still to check.
type sentence struct {
	*trial
	run           scene.Run
	i             int
	text          string
	blanks, fills []string
}

func (s *sentence) from() []float64 { return s.run.X(s.i - 1) }
func (s *sentence) to() []float64   { return s.run.X(s.i) }
func (s *sentence) f() float64      { return s.run.F(s.i) }
func (s *sentence) gauge() float64  { return s.run.Gauge(s.i) }
func (s *sentence) block() int      { return s.run.Block(s.i) }

func (s *sentence) holds(fact string, ok bool) { s.holdsFor(fact, ok, "") }

func (s *sentence) holdsFor(fact string, ok bool, detail string) {
	if !ok && s.faults[fact] == "" {
		s.faults[fact] = fmt.Sprintf("%s, step %d: %q %s", s.run.Name, s.i, s.text, detail)
	}
}

// take is the text in the next blank.
func (s *sentence) take() string {
	fill := s.fills[0]
	s.blanks, s.fills = s.blanks[1:], s.fills[1:]
	return fill
}

// names checks the text in the next blank.
func (s *sentence) names(want string) {
	got := s.take()
	s.holdsFor("it names the right thing", got == want, fmt.Sprintf("has %q for %q", got, want))
}

// counts checks the count in the next blank, whatever noun follows it.
func (s *sentence) counts(want int) {
	got, _, _ := strings.Cut(strings.ReplaceAll(s.take(), ",", ""), " ")
	s.holdsFor("the count is right", got == strconv.Itoa(want), fmt.Sprintf("has %s for %d", got, want))
}

// quotes checks the number in the next blank.
func (s *sentence) quotes(want float64) { s.quotesWithin(want, 0) }

// quotesWithin allows for the rounding in a number that is a difference of larger ones.
func (s *sentence) quotesWithin(want, slack float64) {
	digits, _ := strconv.Atoi(s.blanks[0])
	s.compare(s.take(), want, digits, slack)
}

func (s *sentence) compare(text string, want float64, digits int, slack float64) {
	got, err := strconv.ParseFloat(text, 64)
	lastDigit := math.Pow(10, math.Floor(math.Log10(math.Abs(want)))+1-float64(digits))
	ok := err == nil && math.Abs(got-want) <= 0.501*lastDigit+slack
	s.holdsFor("the number is right", ok, fmt.Sprintf("has %s for %g", text, want))
}

// quotesPoint checks the point in the next blank, of which a long one shows the first coordinates.
func (s *sentence) quotesPoint(want []float64) {
	text, cutShort := strings.CutSuffix(strings.Trim(s.take(), "()"), ", …")
	coordinates := strings.Split(text, ", ")
	s.holds("the point has the right length", len(coordinates) == len(want) || cutShort && len(coordinates) < len(want))
	for j := range min(len(coordinates), len(want)) {
		s.compare(coordinates[j], want[j], 3, 0)
	}
}

// quotesChange checks the next two blanks: which way f went, and where to.
func (s *sentence) quotesChange() {
	const rounding = 1e-13
	rise := s.f() - s.run.F(s.i-1)
	switch s.take() {
	case "rose to":
		s.holds("the value rose", rise > 0)
	case "fell to":
		s.holds("the value fell", rise < 0)
	default:
		s.holds("the value stayed", math.Abs(rise) <= rounding*math.Abs(s.f()))
	}
	s.quotes(s.f())
}

func (s *sentence) made(moves ...sim.Move) {
	move := s.run.Move(s.i)
	s.holdsFor(moveWasMade, slices.Contains(moves, move), "but the move was "+string(move))
}

// moved checks that the step changed nothing outside the block that the trace
// names, where all blocks have one size.
func (s *sentence) moved(size int) {
	for j := range s.to() {
		inBlock := s.block() == 0 || j/size == s.block()-1
		s.holds("only that block moved", inBlock || s.to()[j] == s.from()[j])
	}
}

func (s *sentence) stayed() { s.holds("nothing moved", slices.Equal(s.to(), s.from())) }

// subscripted is the name of a block of x, counted from 1.
func subscripted(block int) string {
	lower := func(digit rune) rune { return digit - '0' + '₀' }
	return "x" + strings.Map(lower, strconv.Itoa(block))
}

func inner(a, b []float64) (sum float64) {
	for j := range a {
		sum += a[j] * b[j]
	}
	return sum
}

func minus(a, b []float64) []float64 {
	difference := make([]float64, len(a))
	for j := range a {
		difference[j] = a[j] - b[j]
	}
	return difference
}

func length(x []float64) (total float64) {
	for _, v := range x {
		total = math.Hypot(total, v)
	}
	return total
}
