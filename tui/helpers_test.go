package tui

import (
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/job"
)

var usualLook = theme.Look{Depth: theme.TrueColour, Tier: theme.Braille}

// A rig drives a model with a clock of its own. It waits for every job, so what
// it sees does not depend on timing.
type rig struct {
	*model
	t     testing.TB
	clock time.Time
}

func newRig(t testing.TB, name, preset, flags string, width, height int) *rig {
	t.Helper()
	s, err := scenes.Catalogue().Find(name)
	if err != nil {
		t.Fatal(err)
	}
	state, err := s.Open(preset, param.Settings(flags)...)
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{model: newModel(Options{Catalogue: scenes.Catalogue(), State: state, Look: usualLook}), t: t, clock: time.Unix(1, 0)}
	r.now, r.patience = func() time.Time { return r.clock }, job.Forever
	t.Cleanup(r.close)
	r.post(tea.WindowSizeMsg{Width: width, Height: height})
	return r
}

// post delivers a message a moment after the last.
func (r *rig) post(msg tea.Msg) tea.Cmd {
	r.clock = r.clock.Add(frameGap)
	_, cmd := r.Update(msg)
	return cmd
}

// pass lets some time go by.
func (r *rig) pass(d time.Duration) *rig {
	r.clock = r.clock.Add(d)
	r.post(tickMsg{})
	return r
}

var namedKeys = map[string]tea.KeyType{
	"space": tea.KeySpace, "enter": tea.KeyEnter, "esc": tea.KeyEsc, "tab": tea.KeyTab, "home": tea.KeyHome, "end": tea.KeyEnd,
	"up": tea.KeyUp, "down": tea.KeyDown, "left": tea.KeyLeft, "right": tea.KeyRight, "shift+right": tea.KeyShiftRight,
	"pgup": tea.KeyPgUp, "pgdown": tea.KeyPgDown, "backspace": tea.KeyBackspace,
}

// keysOf is one named key, or else text to type.
func keysOf(word string) tea.KeyMsg {
	if kind, ok := namedKeys[word]; ok {
		return tea.KeyMsg{Type: kind}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(word)}
}

func (r *rig) hit(words string) *rig {
	for word := range strings.FieldsSeq(words) {
		r.post(keysOf(word))
	}
	return r
}

// picking goes down the controls to one.
func (r *rig) picking(name string) *rig {
	for range r.state.Controls() {
		if r.control().Name != name {
			r.hit("down")
		}
	}
	return r
}

func (r *rig) point(action tea.MouseAction, button tea.MouseButton, x, y int) {
	r.post(tea.MouseMsg{X: x, Y: y, Action: action, Button: button})
}

func (r *rig) screen() string { return ansi.Strip(r.View()) }

func (r *rig) shows(wanted ...string) *rig {
	r.t.Helper()
	for _, want := range wanted {
		if !strings.Contains(r.screen(), want) {
			r.t.Fatalf("the screen lacks %q:\n%s", want, r.screen())
		}
	}
	return r
}

func (r *rig) has(name, want string) *rig {
	r.t.Helper()
	if p, _ := r.state.Param(name); p.Value.String() != want {
		r.t.Fatalf("%s = %s, want %s", name, p.Value, want)
	}
	return r
}

// checkFrame holds the frame to the screen's size, and its text to the tier and depth.
func (r *rig) checkFrame(context string) {
	r.t.Helper()
	lines := strings.Split(r.View(), "\n")
	if len(lines) != r.painter.H || r.fatal != nil {
		r.t.Fatalf("%s: %d rows, want %d; %v", context, len(lines), r.painter.H, r.fatal)
	}
	for y, line := range lines {
		plain := ansi.Strip(line)
		switch {
		case ansi.StringWidth(plain) != r.painter.W:
			r.t.Fatalf("%s: row %d is %d wide, want %d: %q", context, y, ansi.StringWidth(plain), r.painter.W, plain)
		case strings.ContainsFunc(plain, func(c rune) bool {
			return c < ' ' || r.Look.Tier == theme.ASCII && c > '~' || r.Look.Tier == theme.Blocks && c >= 0x2800 && c <= 0x28ff
		}):
			r.t.Fatalf("%s: row %d is beyond the tier %s: %q", context, y, r.Look.Tier, plain)
		case r.Look.Depth == theme.NoColour && plain != line, r.Look.Depth != theme.TrueColour && strings.Contains(line, "8;2;"):
			r.t.Fatalf("%s: row %d is beyond the depth %s: %q", context, y, r.Look.Depth, line)
		}
	}
}
