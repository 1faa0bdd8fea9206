package tui

import (
	"bytes"
	"context"
	"encoding/base64"
	"os"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/lesson"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/job"
)

func valley(t testing.TB) *rig { return newRig(t, "valley", "two-blocks", "", 120, 36) }

func (r *rig) mainPlot() placedPlot {
	p, _ := r.placed.plot(r.view)
	return p
}

func TestItPlaysToItsVerdictAndThenSleeps(t *testing.T) {
	r := valley(t).shows("playing", "step 0/12")
	for range 100 {
		r.clock = r.clock.Add(100 * time.Millisecond)
		r.post(tickMsg{})
	}
	if r.shows("step 12/12", "budget", "0.3624", "✓").post(tickMsg{}) != nil {
		t.Error("it still ticks when nothing moves")
	}
	r.hit(",").shows("step 11/12").hit("home . .").shows("step 2/12", "Minimized over x₂").hit("] ]").shows("×4")
}

func TestAChangeBendsThePathInPlace(t *testing.T) {
	r := valley(t).hit("home . . . . .")
	view, frame := r.mainPlot().View, r.View()
	r.hit("right").has("eps", "0.1").shows("step 5/12", "0.453")
	if r.mainPlot().View != view || r.View() == frame {
		t.Error("the axes moved, or the path did not")
	}
	r.hit("shift+right").has("eps", "0.101").hit("down down left").has("angle", "30").
		hit("u u u").has("eps", "0.08").hit("u").shows("nothing to undo")
}

func TestABadValueKeepsTheLastGoodState(t *testing.T) {
	valley(t).hit("down enter 0 enter").shows("--sigma: 0 is not allowed").has("sigma", "1").hit("backspace 2.5 enter").has("sigma", "2.5")
	newRig(t, "race", "banana", "", 120, 36).hit("i x^2+sinn(y) enter").shows("column 5", "did you mean sin?", "▼", "100(y − x²)²").
		hit("esc i x^2+2y² enter").shows("f = x^2 + 2·y^2")
	newRig(t, "lasso", "snap", "", 120, 36).picking("data").
		hit("enter gone.csv enter").shows("cannot read", "60 rows used").has("data", "")
}

func TestOneKeyChangesBlocksOrWalls(t *testing.T) {
	r := newRig(t, "valley", "", "--order 2-1 --start 1,1", 120, 36)
	r.hit("a").has("blocks", "3").has("sigma", "0.05,1").shows("p direction").hit("b").has("blocks", "2").has("sigma", "1").shows("landscape")
	r.hit("b a a").has("blocks", "3").has("sigma", "1")
}

func TestTheMouse(t *testing.T) {
	r := valley(t).hit("end")
	p, slider, timeline := r.mainPlot(), r.placed.controls[1].track, r.placed.timeline
	r.point(tea.MouseActionPress, tea.MouseButtonLeft, slider.X, slider.Y)
	r.point(tea.MouseActionMotion, tea.MouseButtonLeft, slider.Right()+9, 0)
	r.point(tea.MouseActionRelease, tea.MouseButtonLeft, 0, 0)
	r.has("sigma", "100").hit("u").has("sigma", "1")

	r.point(tea.MouseActionPress, tea.MouseButtonLeft, p.Area.X+10, p.Area.Y+5)
	start := r.result.Runs[0].X(0)
	if !p.View.Scaled(p.Place(p.Area.X+10, p.Area.Y+5), 0.01, 0.01).Contains(figure.Point{X: start[0], Y: start[1]}) {
		t.Errorf("the start went to %v", start)
	}
	r.point(tea.MouseActionPress, tea.MouseButtonLeft, timeline.X, timeline.Y)
	r.shows("step 0/12")

	r.point(tea.MouseActionPress, tea.MouseButtonWheelUp, p.Area.X+10, p.Area.Y+5)
	zoomed := r.mainPlot().View
	r.point(tea.MouseActionPress, tea.MouseButtonRight, 30, 10)
	r.point(tea.MouseActionMotion, tea.MouseButtonRight, 35, 10)
	if panned := r.mainPlot().View; zoomed.Width() >= p.View.Width() || panned.Min.X >= zoomed.Min.X {
		t.Errorf("the view went from %v to %v to %v", p.View, zoomed, panned)
	}
}

func TestABurstOfDragsCostsOneComputation(t *testing.T) {
	r := valley(t).hit("end")
	p, results := r.mainPlot(), map[*scene.Result]bool{}
	r.point(tea.MouseActionPress, tea.MouseButtonLeft, p.Area.X, p.Area.Y)
	for i := range 50 {
		r.Update(tea.MouseMsg{X: p.Area.X + i, Y: p.Area.Y, Action: tea.MouseActionMotion, Button: tea.MouseButtonLeft})
		results[r.result] = true
	}
	r.post(tickMsg{})
	if len(results) != 1 || r.pending() || results[r.result] {
		t.Errorf("the burst made %d results, or its last was lost", len(results))
	}
}

func TestAGhostStaysForComparison(t *testing.T) {
	grey := func(r *rig) int { return strings.Count(r.View(), r.painter.Theme.Foreground(theme.Ghost)) }
	with, without := valley(t).hit("end g right right right"), valley(t).hit("end right right right")
	if grey(with) <= grey(without) {
		t.Error("no ghost is drawn")
	}
	if with.hit("g g esc").View() != without.View() {
		t.Error("the ghost was not dropped")
	}
}

func TestCCopiesTheCommand(t *testing.T) {
	r, terminal := valley(t), new(bytes.Buffer)
	r.out = terminal
	const want = "zigzag valley --preset two-blocks --eps 0.1 --at 1 --view along"
	r.hit("home . right v c").shows(want)
	if !strings.Contains(terminal.String(), base64.StdEncoding.EncodeToString([]byte(want))) {
		t.Errorf("the terminal was sent %q", terminal)
	}
}

func TestPagesAndSmallWindows(t *testing.T) {
	r := valley(t).hit("?").shows("f(x) = ε vᵀx", "pin or drop a ghost").
		hit("esc tab").shows("Real data", "Lessons").hit("down enter").shows("the six corners")
	r.post(tea.WindowSizeMsg{Width: 59, Height: 20})
	r.shows("needs 60×16")
}

func TestALesson(t *testing.T) {
	r := valley(t).hit("tab end up up up enter").shows("A valley", "1/7").hit("pgdown").shows("Predict:", "PgDn answer")
	if strings.Contains(r.screen(), "0.36") {
		t.Error("the answer shows before the class has predicted")
	}
	r.hit("pgdown").shows("bounces between two lines", "playing").hit("right").has("eps", "0.1").
		hit("r").has("eps", "0.08").hit("pgup").shows("1/7")
}

func TestEveryStopFitsASmallScreen(t *testing.T) {
	r := newRig(t, "valley", "", "", 80, 24)
	lessons, _ := lesson.BuiltIn(r.Catalogue)
	for _, l := range lessons {
		for i, stop := range l.Stops {
			r.visit(l, i, false)
			words := strings.Fields(stop.Text)
			r.hit("end").shows(stop.Title, stop.Ask, words[len(words)-1], "measured").checkFrame(stop.Title)
			if top, _, _ := strings.Cut(r.screen(), "\n"); !strings.Contains(top, " = ") {
				t.Errorf("%s has no function beside its title: %s", stop.Title, top)
			}
		}
	}
}

func TestKeysThatWriteFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	r := valley(t).hit("right s enter enter enter").shows("Added stop 1").hit("p s enter enter").shows("Added stop 2 to lesson.toml")
	if l, err := lesson.Open(t.Context(), "lesson.toml", r.Catalogue); err != nil || !l.Stops[1].State.Same(r.state) {
		t.Errorf("the lesson is %+v: %v", l, err)
	}
	r.hit("e a.svg enter").shows("Wrote a.svg").hit("e a.svg enter").shows("already exists")
	if info, err := os.Stat("a.svg"); err != nil || info.Size() == 0 {
		t.Error(err)
	}
}

// slow is a scene whose computation waits to be let go.
type slow struct {
	scene.Model
	gate  chan struct{}
	value float64
}

func (s *slow) Params() []param.Param {
	return []param.Param{{Name: "value", Label: "value", Value: param.Number(&s.value, param.Range{To: 9, Notch: 1})}}
}

func (s *slow) Settle(param.Given) error { return nil }

func (s *slow) Compute(ctx context.Context) (*scene.Result, error) {
	if s.value > 0 {
		<-ctx.Done()
		s.gate <- struct{}{}
	}
	return s.Model.Compute(ctx)
}

// gated is a scene whose every computation waits for a turn.
type gated struct{ slow }

func (g *gated) Compute(ctx context.Context) (*scene.Result, error) {
	if g.value > 0 {
		select {
		case <-g.gate:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}
	return g.Model.Compute(ctx)
}

func TestAHeldKeySeesResultsArrive(t *testing.T) {
	r, turns := valley(t), make(chan struct{})
	inner := r.state.Scene.New()
	if err := inner.Settle(nil); err != nil {
		t.Fatal(err)
	}
	r.openPreset(&scene.Scene{New: func() scene.Model { return &gated{slow{Model: inner, gate: turns}} }}, "")
	r.hit("end").patience = 0
	r.hit("right right right")
	for _, want := range []string{"1", "3"} {
		turns <- struct{}{}
		r.computation.Wait(job.Forever)
		r.post(jobMsg{})
		if p, _ := r.has("value", "3").shown.Param("value"); p.Value.String() != want {
			t.Fatalf("the picture is of %s, want %s", p.Value, want)
		}
	}
}

func TestSlowWorkLeavesTheKeysFreeAndIsCancelled(t *testing.T) {
	r, cancelled := valley(t), make(chan struct{})
	inner := r.state.Scene.New()
	if err := inner.Settle(nil); err != nil {
		t.Fatal(err)
	}
	r.openPreset(&scene.Scene{New: func() scene.Model { return &slow{Model: inner, gate: cancelled} }}, "")
	r.hit("end").patience = time.Millisecond
	if strings.Contains(r.hit("right").screen(), "omputing") {
		t.Error("the picture is greyed at once, which would flicker")
	}
	r.pass(noticeableDelay).shows("computing", "settings before").hit("right").has("value", "2").pass(lull)
	<-cancelled
	r.hit("esc").has("value", "0")
	<-cancelled
}
