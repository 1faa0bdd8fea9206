package draw

import (
	"context"
	"image"
	"math"
	"strings"
	"testing"
	"time"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/specimen"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/job"
)

var (
	testCell = image.Pt(10, 20)
	testBox  = canvas.Area{X: 7, Y: 3, W: 104, H: 30}
)

func pixelPainter() *Painter {
	look := theme.Look{Depth: theme.TrueColour, Tier: theme.Braille}
	return &Painter{Canvas: canvas.New(160, 45, theme.New(look)), Patience: job.Forever, CellSize: testCell}
}

func (p *Painter) frame(plot *figure.Plot) []Viewport {
	p.Begin()
	defer p.End()
	return p.Figure(testBox, plot).Viewports
}

func TestAClickFindsWhatAnImageShowsThere(t *testing.T) {
	p := pixelPainter()
	viewports := p.frame(specimen.Plot())
	picture := p.Images()[0]
	if picture.Area != testBox.Inset(1, 1) || picture.Pixels.Rect != image.Rect(80, 80, 1100, 640) {
		t.Fatalf("the image covers %v, with the pixels %v", picture.Area, picture.Pixels.Rect)
	}
	var dot figure.Bounds
	for i, entry := range picture.Pixels.Pix {
		if entry == uint8(theme.Run(5)) {
			dot.Add(figure.Point{X: float64(80 + i%picture.Pixels.Stride), Y: float64(80 + i/picture.Pixels.Stride)})
		}
	}
	at := dot.Rect().Centre()
	value := viewports[0].Value(int(at.X)/testCell.X, int(at.Y)/testCell.Y)
	if math.Abs(value.X-8) > 0.06 || math.Abs(math.Log10(value.Y)-8) > 0.2 {
		t.Errorf("the cell of the dot at (8, 1e8) is at %v", value)
	}
}

func TestLettersThatTheFontLacksAreLeftToTheTerminal(t *testing.T) {
	p, plot := pixelPainter(), specimen.Plot()
	plot.X.Label = "価格"
	p.frame(plot)
	if len(p.Images()) > 0 || !strings.Contains(p.String(), "価格") {
		t.Error("the name was drawn as empty boxes")
	}
}

func TestTextCutsAnImageShort(t *testing.T) {
	p := pixelPainter()
	p.frame(specimen.Plot())
	p.Clear(p.Row(20))
	if picture := p.Images()[0]; picture.Bottom() != 20 || picture.Pixels.Rect.Max.Y != 20*testCell.Y {
		t.Errorf("the image covers %v, with the pixels %v", picture.Area, picture.Pixels.Rect)
	}
}

func TestTheLastMapStandsInForOneThatIsSlowToBegin(t *testing.T) {
	release := make(chan struct{})
	request := func(wait <-chan struct{}) contour.Request {
		sampler := func(context.Context) func(x, y float64) float64 {
			if wait != nil {
				<-wait
			}
			return math.Hypot
		}
		return contour.Request{Field: &figure.Field{Sampler: sampler}, View: figure.Box(0, 1, 0, 1), Columns: 9, Rows: 9}
	}
	var m maps
	frame := func(patience time.Duration, r contour.Request) (*contour.Map, bool) {
		m.begin(patience)
		return m.Sample(r), m.end()
	}
	first, _ := frame(job.Forever, request(nil))
	slow := request(release)
	if standIn, busy := frame(0, slow); standIn != first || !busy {
		t.Errorf("the map is %p, not %p, and busy is %v", standIn, first, busy)
	}
	close(release)
	m.kept[1].job.Wait(job.Forever)
	if own, busy := frame(0, slow); own.Field != slow.Field || busy || len(m.kept) != 1 {
		t.Errorf("%d maps are kept, and busy is %v", len(m.kept), busy)
	}
}

func valleyPlot(slope float64) *figure.Plot {
	f := func(x, y float64) float64 { return slope*(0.8*x+0.6*y) + (0.8*y-0.6*x)*(0.8*y-0.6*x)/2 }
	plot := &figure.Plot{
		Frame: figure.Box(-2, 3, -2, 1), Equal: true,
		Field: &figure.Field{Sampler: func(context.Context) func(x, y float64) float64 { return f }},
	}
	plot.Add(figure.Path{Len: 23, Ink: theme.Run(0), At: func(i int) figure.Point {
		return figure.Point{X: 1 - 0.27*float64((i+1)/2), Y: 0.9 - 0.2*float64(i/2)}
	}})
	return plot
}

func BenchmarkNewMapInPixels(b *testing.B) {
	p := pixelPainter()
	for b.Loop() {
		p.frame(valleyPlot(0.08))
	}
}

func BenchmarkTurnInPixels(b *testing.B) {
	p, plot := pixelPainter(), valleyPlot(0.08)
	for yaw := 0.0; b.Loop(); yaw += 10 {
		plot.Surface = &figure.Turn{Yaw: yaw}
		p.frame(plot)
	}
}
