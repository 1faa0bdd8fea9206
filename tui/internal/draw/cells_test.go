package draw

import (
	"math"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/specimen"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/job"
)

func paint(f figure.Figure, tier theme.Tier, width, height int) (*Painter, []Viewport) {
	look := theme.Look{Depth: theme.TrueColour, Tier: tier}
	p := &Painter{Canvas: canvas.New(width, height, theme.New(look)), Patience: job.Forever}
	p.Begin()
	defer p.End()
	return p, p.Figure(p.Area, f).Viewports
}

// inked is the middles of the cells that show an ink.
func (p *Painter) inked(ink theme.Role) figure.Rect {
	var bounds figure.Bounds
	for y := range p.H {
		for x, cell := range p.Cells(p.Row(y)) {
			if cell.Paper == ink || cell.Ink == ink && cell.Rune != ' ' && cell.Rune != blankBraille {
				bounds.Add(figure.Point{X: float64(x), Y: float64(y)})
			}
		}
	}
	return bounds.Rect()
}

func TestEveryMarkLeavesInkInItsPlace(t *testing.T) {
	for _, tier := range []theme.Tier{theme.Braille, theme.Blocks, theme.ASCII} {
		t.Run(string(tier), func(t *testing.T) {
			p, _ := paint(specimen.Plot(), tier, 120, 60)
			specimen.Check(t, p.inked, 0.025)
			chart := specimen.Plot()
			chart.Chart = true
			if asChart, _ := paint(chart, tier, 120, 60); asChart.String() != p.String() {
				t.Errorf("as a chart, it differs:\n%s", asChart)
			}
			p, _ = paint(specimen.Map(), tier, 120, 60)
			specimen.CheckMap(t, p.inked, 0.025)
		})
	}
}

func TestAClickFindsWhatIsDrawnThere(t *testing.T) {
	p, viewports := paint(specimen.Plot(), theme.Braille, 120, 60)
	dot := p.inked(theme.Run(5)).Min
	value := viewports[0].Value(int(dot.X), int(dot.Y))
	if math.Abs(value.X-8) > 0.05 || math.Abs(math.Log10(value.Y)-8) > 0.1 {
		t.Errorf("the cell of the dot at (8, 1e8) is at %v", value)
	}
}

func TestBarsAndSparklines(t *testing.T) {
	rising := func(share float64) float64 { return (1 + 7*share) / 8 }
	p, _ := paint(&figure.Table{Rows: []figure.Row{{Bar: 1}, {Bar: 0.3125}, {Bar: 1e-9}, {Spark: rising}}}, theme.Braille, 12, 6)
	if got, want := strings.Fields(ansi.Strip(p.String())), "████████ ██▌ ▏ ▁▂▃▄▅▆▇█"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestWildPointsNeverReachTheChartLibrary(t *testing.T) {
	p, _ := paint(&figure.Plot{Chart: true}, theme.Braille, 20, 5)
	wild := []layout.Point{{X: 3, Y: 3}, {X: 1e300, Y: 3}, {X: math.NaN()}, {X: -1e18, Y: math.Inf(1)}}
	p.cells.Line(wild, layout.Pen{Ink: theme.Good})
	if got := p.inked(theme.Good); got != figure.Box(1, 19, 0, 0) {
		t.Errorf("the line fills %v", got)
	}
}

func TestAStaircaseIsDrawnInUnbrokenLines(t *testing.T) {
	plot := &figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-0.5, 6.5, -0.5, 2.5)}
	plot.Add(figure.Level(0, theme.Guide, figure.Dashed))
	plot.Add(figure.Line(theme.Run(0), figure.Solid, []figure.Point{{X: 6, Y: 2}, {X: 4, Y: 2}, {X: 4, Y: 1}, {X: 2, Y: 1}, {X: 2}}...))
	p, _ := paint(plot, theme.Braille, 9, 5)
	if got, want := strings.Join(strings.Fields(ansi.Strip(p.String())), " "), "┏━━ ┏━┛ ╌╌┃╌╌╌╌"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestALabelOnABarIsInThePapersColour(t *testing.T) {
	bar := figure.Block(figure.Box(0, 1, 0, 1), theme.Run(0))
	bar.Label = "slow"
	p, _ := paint(&figure.Plot{Frame: figure.Box(0, 1, 0, 1), Marks: []figure.Mark{bar}}, theme.Braille, 40, 12)
	for y := range p.H {
		for _, cell := range p.Cells(p.Row(y)) {
			if cell.Rune == 'w' && cell.Ink == theme.Paper && cell.Paper == theme.Run(0) {
				return
			}
		}
	}
	t.Errorf("it is not:\n%s", p)
}
