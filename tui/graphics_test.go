package tui

import (
	"image"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/display"
	"example.com/zigzag/tui/internal/terminal"
)

var (
	sixelFacts = terminal.Facts{Answered: true, Sixel: true, Cell: usualCell}
	kittyFacts = terminal.Facts{Answered: true, Kitty: true, Cell: image.Pt(7, 15)}
)

// A fakeDevice says what it is told to, and keeps the last frame.
type fakeDevice struct {
	noDevice
	facts  terminal.Facts
	delay  time.Duration
	frames int
	last   string
}

func (d *fakeDevice) Facts() terminal.Facts { return d.facts }
func (d *fakeDevice) Delay() time.Duration  { return d.delay }

func (d *fakeDevice) Send(frame []byte) {
	if len(frame) > 0 {
		d.frames++
		d.last = string(frame)
	}
}

// plugIn gives the rig a terminal that has answered.
func (r *rig) plugIn(facts terminal.Facts) *fakeDevice {
	d := &fakeDevice{facts: facts}
	r.device = d
	r.post(newsMsg{})
	return d
}

func TestTheChoiceOfGraphics(t *testing.T) {
	both, few, sizeless := sixelFacts, sixelFacts, sixelFacts
	both.Kitty, few.Colours, sizeless.Cell = true, 16, image.Point{}
	for _, c := range []struct {
		asked       Graphics
		facts       terminal.Facts
		multiplexer string
		want        display.Protocol
		obstacle    string
	}{
		{AutoGraphics, sixelFacts, "", display.Sixel, ""},
		{AutoGraphics, kittyFacts, "", display.Kitty, ""},
		{AutoGraphics, both, "", display.Sixel, ""},
		{AutoGraphics, terminal.Facts{}, "", display.None, "has not said"},
		{AutoGraphics, terminal.Facts{Answered: true}, "", display.None, "shows no images"},
		{AutoGraphics, sixelFacts, "tmux", display.None, "tmux"},
		{AutoGraphics, sizeless, "", display.None, "how large"},
		{SixelGraphics, few, "", display.None, "16 colours"},
		{SixelGraphics, terminal.Facts{}, "tmux", display.Sixel, ""},
		{KittyGraphics, sizeless, "", display.Kitty, ""},
	} {
		g, obstacle := chooseGraphics(c.asked, c.facts, c.multiplexer)
		works := c.want != display.None
		if g.Protocol != c.want || !strings.Contains(obstacle, c.obstacle) || (obstacle == "") != works || (g.Cell.X > 0) != works {
			t.Errorf("%+v gives %+v, %q", c, g, obstacle)
		}
	}
}

func TestFewColoursMeanCellsUnlessPixelsAreAskedFor(t *testing.T) {
	for _, depth := range []theme.Depth{theme.NoColour, theme.Colours16} {
		o := valley(t).Options
		o.Look.Depth = depth
		auto := newModel(o)
		o.Graphics = SixelGraphics
		if auto.wantsPixels || !newModel(o).wantsPixels {
			t.Errorf("with %s colours, auto wants pixels, or sixel does not", depth)
		}
	}
}

func TestAHugeWindowIsDrawnSmaller(t *testing.T) {
	for cells, want := range map[int]image.Point{120 * 36: {15, 31}, 300 * 70: {7, 14}, 1000 * 500: {}} {
		if got := drawnCell(image.Pt(15, 31), cells); got != want {
			t.Errorf("%d cells are drawn at %v, want %v", cells, got, want)
		}
	}
}

func TestNoFrameIsDrawnUntilTheTerminalIsReady(t *testing.T) {
	r := valley(t).hit("end")
	d := r.plugIn(sixelFacts)
	before := d.frames
	d.delay = time.Second
	r.hit("right right right").pass(100 * time.Millisecond)
	d.delay = 0
	r.post(newsMsg{})
	r.shows("0.6795")
	if d.frames != before+1 {
		t.Errorf("three keys made %d frames", d.frames-before)
	}
}

func TestXtermIsSentItsImagesWholeOnceAtRest(t *testing.T) {
	r := newRig(t, "valley", "", "--blocks 8 --iters 11", 120, 36).hit("home") // in its first pass no label moves, so patches are small
	facts := sixelFacts
	facts.Name = "XTerm(379)"
	d := r.plugIn(facts)
	before := d.frames
	r.hit(". . . . . .")
	patch := len(d.last)
	r.pass(longestGlide) // the last step comes to rest, in a frame of its own
	r.pass(mendWait).pass(mendWait)
	if d.frames != before+8 || len(d.last) < 10*patch || r.post(tickMsg{}) != nil {
		t.Errorf("six steps and a rest made %d frames, the last of %d bytes", d.frames-before, len(d.last))
	}
	r.post(tea.FocusMsg{})
	r.post(tea.FocusMsg{})
	if d.frames != before+9 || !strings.Contains(d.last, "\x1b[2J") {
		t.Error("coming to the front did not start afresh, once")
	}
}

func TestAResizeFollowsTheFont(t *testing.T) {
	r := valley(t)
	d := r.plugIn(kittyFacts)
	d.facts.Cell = image.Pt(12, 26)
	r.post(tea.WindowSizeMsg{Width: 80, Height: 24})
	picture := r.pass(greetingWait).painter.Images()[0]
	if picture.Pixels.Rect.Dy() != 26*picture.H || !strings.Contains(d.last, "a=d") {
		t.Errorf("%d rows are %v, or the old images were left", picture.H, picture.Pixels.Rect)
	}
}
