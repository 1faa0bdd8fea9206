package tui

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/terminal"
)

var (
	sizes = [][2]int{{60, 16}, {80, 24}, {120, 36}, {61, 50}, {250, 17}, {250, 70}}
	looks = []theme.Look{
		usualLook, {Depth: theme.NoColour, Tier: theme.ASCII}, {Light: true, Depth: theme.Colours256, Tier: theme.Blocks},
		{Depth: theme.Colours16, Tier: theme.Braille, Projector: true}, {Light: true, Depth: theme.TrueColour, Tier: theme.ASCII},
	}
)

// impatient stops the rig waiting for maps, which would make a wide test slow.
func (r *rig) impatient() *rig {
	r.painter.Patience = 0
	return r
}

func (r *rig) reshape(size [2]int, look theme.Look) {
	r.Look = look
	r.resize(size[0], size[1])
	r.impatient().post(tea.KeyMsg{Type: tea.KeyF1})
}

// reopens checks that the command which c copies gives the same state.
func (r *rig) reopens(context string) {
	r.t.Helper()
	line := scene.Command(r.state, scene.Outlook{})
	settings := param.Settings(strings.NewReplacer("'", "", `"`, "").Replace(line))
	preset := ""
	if settings[0].Name == "preset" {
		preset, settings = settings[0].Text, settings[1:]
	}
	if again, err := r.state.Scene.Open(preset, settings...); err != nil || !again.Same(r.state) {
		r.t.Fatalf("%s: %s opens something else: %v", context, line, err)
	}
}

func TestEveryPresetAtEverySize(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		for i, preset := range s.Presets {
			t.Run(s.Name+"/"+preset.Name, func(t *testing.T) {
				t.Parallel()
				r := newRig(t, s.Name, preset.Name, "", 80, 24).shows("controls", "measured", "playing")
				if preset.View != "" && r.view != preset.View {
					t.Errorf("it opens on %s, not %s", r.view, preset.View)
				}
				for run := range r.result.Runs {
					for step := range min(r.result.Runs[run].Len(), 50) {
						if caption := r.result.Caption(run, step); !strings.HasSuffix(caption, ".") || strings.Contains(caption, "%!") {
							t.Errorf("step %d has the caption %q", step, caption)
						}
					}
				}
				for k, size := range sizes {
					r.reshape(size, looks[(i+k)%len(looks)])
					for _, key := range []string{"home", ".", "f", "v", "end"} {
						r.hit(key).checkFrame(fmt.Sprint(size, " ", key))
					}
					r.shows(string(r.result.Runs[r.front].Status))
				}
			})
		}
	}
}

func TestEveryPanelAndPageInASCII(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		r := newRig(t, s.Name, s.Presets[0].Name, "", 80, 24)
		r.reshape([2]int{150, 90}, looks[1])
		views, panels := len(r.result.Views), len(r.result.Charts)+4
		for key := range strings.FieldsSeq("end " + strings.Repeat("v ", views) + strings.Repeat("z ", panels) + "tab esc ?") {
			r.hit(key).checkFrame(s.Name + " " + key)
			// A glyph without a spelling would come out as a stray question mark.
			if screen := strings.NewReplacer("? ", "", "?\n", "").Replace(r.screen()); strings.Contains(screen, "?") {
				t.Fatalf("%s after %s:\n%s", s.Name, key, r.screen())
			}
		}
	}
}

func TestEveryControlAtItsExtremes(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		for _, preset := range []scene.Preset{s.Presets[0], s.Presets[len(s.Presets)-1]} {
			t.Run(s.Name+"/"+preset.Name, func(t *testing.T) {
				t.Parallel()
				r := newRig(t, s.Name, preset.Name, "--iters 12", 120, 36).hit("end").impatient()
				base := r.state
				try := func(context string, state scene.State, err error) {
					r.change(state, err)
					r.post(tickMsg{})
					if r.message.ink == theme.Bad {
						t.Errorf("%s: %s", context, r.message.text)
					}
					r.hit("v").checkFrame(context)
					r.reopens(context)
				}
				for _, control := range base.Controls() {
					switch value := control.Value.(type) {
					case param.Slider:
						for _, share := range []float64{0, 1} {
							state, err := base.Adjusted(control.Name, func(v param.Value) { v.(param.Slider).Slide(share) })
							try(fmt.Sprint(control.Name, " at ", share), state, err)
						}
					case param.Chooser:
						state := base
						var err error
						for range len(value.Choices()) + 2 {
							state, err = state.Adjusted(control.Name, func(v param.Value) { v.(param.Stepper).Step(1, false) })
							try(control.Name, state, err)
						}
					}
				}
			})
		}
	}
}

var events = flag.Int("events", 400, "random events for each scene in TestEndurance")

func randomEvent(random *rand.Rand, width, height int) tea.Msg {
	// e and s write files and q quits, so no key or text here holds one.
	keys := strings.Fields("space , . home end [ ] up down down left right right shift+right enter enter esc esc esc " +
		"tab p P r u + - 0 v z f g c d o ? h j k l a b t i x pgup pgdown backspace 3")
	texts := []string{
		"0", "-1", "1E308", "1E-300", "0.5", "7", "NaN", "1,2", "1,2,3", "-1E200,1E200", "2-1", "all",
		"x^2", "1/x", "ln(x)+ln(y)", "x^y", "tan(9x)",
		"x1+x2^2+x3^4", "(((", "\x1b[2J\x07", "漢字😀é́", "0,0;1,0;0,1", "a=1,b=2", strings.Repeat("9", 500),
	}
	switch kind := random.IntN(100); {
	case kind < 50:
		return keysOf(keys[random.IntN(len(keys))])
	case kind < 60:
		return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(texts[random.IntN(len(texts))]), Paste: true}
	case kind < 62:
		return tea.WindowSizeMsg{Width: 1 + random.IntN(170), Height: 1 + random.IntN(50)}
	case kind < 66:
		return tea.WindowSizeMsg{Width: 60 + random.IntN(70), Height: 16 + random.IntN(24)}
	case kind < 72:
		return tickMsg{}
	}
	buttons := []tea.MouseButton{
		tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonRight, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown,
	}
	return tea.MouseMsg{
		X: random.IntN(width+4) - 2, Y: random.IntN(height+4) - 2,
		Action: tea.MouseAction(random.IntN(3)), Button: buttons[random.IntN(len(buttons))],
	}
}

// TestEndurance throws seeded random events at each scene, with its jobs running
// as they do in the app. Each scene has a turn in cells, and one in pixels.
func TestEndurance(t *testing.T) {
	before := runtime.NumGoroutine()
	for seed, s := range scenes.Catalogue() {
		t.Run(s.Name, func(t *testing.T) {
			r, random := newRig(t, s.Name, s.Presets[0].Name, "", 100, 30), rand.New(rand.NewPCG(uint64(seed), 1))
			r.patience, r.Look = 2*time.Millisecond, looks[seed%len(looks)]
			r.restyle()
			for i := range *events {
				if i == *events/2 {
					r.plugIn([]terminal.Facts{sixelFacts, kittyFacts}[seed%2])
					r.wantsPixels = true
					r.restyle()
				}
				if i%500 == 499 { // the menu leads away, so come back now and then
					r.presentation = nil
					r.openPreset(s, s.Presets[random.IntN(len(s.Presets))].Name)
				}
				event := randomEvent(random, r.painter.W, r.painter.H)
				r.post(event)
				r.checkFrame(fmt.Sprintf("seed %d, event %d, %+v", seed, i, event))
			}
		})
	}
	for wait := 0; runtime.NumGoroutine() > before; wait++ {
		time.Sleep(10 * time.Millisecond)
		if wait == 3000 {
			stacks := make([]byte, 1<<16)
			t.Fatalf("goroutines were left behind:\n%s", stacks[:runtime.Stack(stacks, true)])
		}
	}
}
