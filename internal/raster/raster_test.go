package raster

import (
	"bytes"
	"context"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/zigzag/internal/contour"
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/layout"
	"example.com/zigzag/internal/specimen"
	"example.com/zigzag/theme"
)

const testScale = 2

var (
	testTheme = theme.New(theme.Look{})
	// The image does not begin at the origin, as a panel's does not.
	testRoom = figure.Box(20, 420, 10, 310)
)

func blank(lit bool) *Device {
	d := New(contour.NewCache(context.Background()), testTheme.Look, layout.PointMetrics(false), testScale)
	d.Begin(new(image.Paletted), image.Rect(40, 20, 840, 620), NewPalette(testTheme.RGB, lit))
	return d
}

func painted(plot *figure.Plot) *Device {
	d := blank(plot.Surface != nil)
	layout.New(d).Draw(plot, testRoom)
	return d
}

func (d *Device) inked(ink theme.Role) figure.Rect {
	var bounds figure.Bounds
	for i, entry := range d.image.Pix {
		if entry == uint8(ink) {
			bounds.Add(figure.Point{X: float64(i % d.image.Stride), Y: float64(i / d.image.Stride)})
		}
	}
	return bounds.Rect()
}

// amount is how many pixels' worth of the text's colour is on the paper.
func (d *Device) amount() (total float64) {
	green := func(entry uint8) float64 { return float64(d.palette.rgb[entry].G) }
	for _, entry := range d.image.Pix {
		total += (green(entry) - green(uint8(theme.Paper))) / (green(uint8(theme.Text)) - green(uint8(theme.Paper)))
	}
	return total
}

func TestEveryMarkLeavesInkInItsPlace(t *testing.T) {
	specimen.Check(t, painted(specimen.Plot()).inked, 0.015)
	specimen.CheckMap(t, painted(specimen.Map()).inked, 0.015)
}

func TestALineHasTheSameWeightAtEveryAngle(t *testing.T) {
	pen := layout.Pen{Ink: theme.Text, Weight: layout.Firm}
	const length = 120
	for degrees := 0.0; degrees < 360; degrees += 13 {
		d, from := blank(false), layout.Point{X: 200.3, Y: 150.1}
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		d.Line([]layout.Point{from, from.Plus(layout.Point{X: cos, Y: sin}.Times(length))}, pen)
		want := length * pen.Points(testTheme.Look) * testScale * testScale
		if got := d.amount(); math.Abs(got/want-1) > 0.06 {
			t.Errorf("at %v° it covers %.0f pixels, want %.0f", degrees, got, want)
		}
	}
}

func TestDrawingOverALineAgainAddsNoInk(t *testing.T) {
	a, b := layout.Point{X: 50, Y: 50}, layout.Point{X: 300, Y: 120}
	once, thrice := blank(false), blank(false)
	once.Line([]layout.Point{a, b}, layout.Pen{Weight: layout.Fine})
	thrice.Line([]layout.Point{a, b, a, b}, layout.Pen{Weight: layout.Fine})
	if !bytes.Equal(once.image.Pix, thrice.image.Pix) {
		t.Error("a zig-zag's edges would smear")
	}
}

func TestEachPixelOfAMapHasItsOwnBand(t *testing.T) {
	f := func(x, y float64) float64 { return x*x + 3*x*y + 4*y*y }
	field := &figure.Field{Sampler: func(context.Context) func(x, y float64) float64 { return f }}
	d, v := blank(false), layout.Viewport{Area: testRoom, View: figure.Box(-2, 2, -1, 2)}
	scale := d.Map(v.Area, field, v.View)
	wrong, lines := 0, 0
	for i, entry := range d.image.Pix {
		pixel := layout.Point{X: float64(i%d.image.Stride) + 40.5, Y: float64(i/d.image.Stride) + 20.5}
		if at := v.Place(pixel.Times(1.0 / testScale)); entry >= d.palette.firstLine {
			lines++
		} else if theme.Role(entry) != scale.Ink(f(at.X, at.Y)) {
			wrong++
		}
	}
	if wrong > 0 || lines < 5000 || lines > len(d.image.Pix)/10 {
		t.Errorf("%d pixels are in the wrong band, and %d on contours", wrong, lines)
	}
}

func TestALetterThatTheFontLacksIsReported(t *testing.T) {
	for text, want := range map[string]bool{"Größe σ₁": false, "कीमत": true, "価格": true} {
		d := blank(false)
		d.Text(layout.Label{Span: figure.Span{Text: text}, At: testRoom.Centre()})
		if d.Lacking != want || !want && d.amount() < 100 {
			t.Errorf("%s: lacking is %v, with %.0f pixels of ink", text, d.Lacking, d.amount())
		}
	}
}

func TestAPathLiesOnASurfaceAndHidesBehindIt(t *testing.T) {
	hill := func(x, y float64) float64 { return math.Exp(-8 * (x*x + y*y)) }
	plot := &figure.Plot{
		Frame: figure.Box(-1, 1, -1, 1), Surface: &figure.Turn{Pitch: -20},
		Field: &figure.Field{Peaks: true, Sampler: func(context.Context) func(x, y float64) float64 { return hill }},
	}
	plot.Add(figure.Line(theme.Run(0), figure.Heavy, figure.Point{X: -1, Y: 0.02}, figure.Point{X: 1, Y: -0.02}))
	plot.Add(figure.Ellipse(theme.Run(1), figure.Heavy, figure.Point{}, figure.Point{X: 0.55}, figure.Point{Y: 0.55}))
	plot.Add(figure.Dot{Shape: '■', Ink: theme.Run(2)})
	d := painted(plot)
	over, around, summit := d.inked(theme.Run(0)), d.inked(theme.Run(1)), d.inked(theme.Run(2)).Centre()
	if math.Abs(over.Min.Y-summit.Y) > 12 || around.Min.Y < summit.Y+50 {
		t.Errorf("the summit is at %v, the path over it fills %v, and the ring round its foot %v", summit, over, around)
	}
	crossings := 0
	for y := 1; y < d.image.Rect.Dy(); y++ {
		at := y*d.image.Stride + int(summit.X)
		if d.image.Pix[at] == uint8(theme.Run(1)) && d.image.Pix[at-d.image.Stride] != uint8(theme.Run(1)) {
			crossings++
		}
	}
	if crossings != 1 {
		t.Errorf("the ring is seen %d times under the summit, where only its front should be", crossings)
	}
}

func TestWildFieldsAndTinyRoomsPaintWithinThePalette(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	wild := []float64{0, 1, -1, 1e-300, 1e308, -1e308, math.Inf(1), math.Inf(-1), math.NaN()}
	for trial := range 200 {
		values := [3]float64{wild[random.IntN(len(wild))], wild[random.IntN(len(wild))], wild[random.IntN(len(wild))]}
		f := func(x, y float64) float64 { return values[int(5*x+3*y+20)%3] * y }
		plot := specimen.Plot()
		plot.Field = &figure.Field{Slow: true, Sampler: func(context.Context) func(x, y float64) float64 { return f }}
		if trial%2 == 0 {
			plot.Surface = &figure.Turn{Yaw: float64(trial), Pitch: float64(trial - 100)}
		}
		d := blank(plot.Surface != nil)
		layout.New(d).Draw(plot, figure.Box(20, 20+float64(random.IntN(200)), 10, 10+float64(random.IntN(100))))
		if most := slices.Max(d.image.Pix); int(most) >= len(d.image.Palette) {
			t.Fatalf("trial %d uses entry %d of %d", trial, most, len(d.image.Palette))
		}
	}
}

func TestTurnedTextKeepsItsInkAndRises(t *testing.T) {
	label := layout.Label{Span: figure.Span{Text: "the way up"}, At: testRoom.Centre()}
	level, sloping := blank(false), blank(false)
	level.Text(label)
	label.Angle = math.Pi / 4
	sloping.Text(label)
	flat, box := level.inked(theme.Text), sloping.inked(theme.Text)
	if math.Abs(sloping.amount()/level.amount()-1) > 0.1 || box.Min.Y > flat.Min.Y-flat.Width()/2 || box.Max.Y > flat.Max.Y {
		t.Errorf("level it fills %v, and turned %v", flat, box)
	}
}

func TestALabelOnABarIsInThePapersColour(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1), X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}}
	bar := figure.Block(plot.Frame, theme.Run(0))
	bar.Label = "slow"
	plot.Add(bar)
	if d := painted(plot); d.inked(theme.Text) != (figure.Rect{}) || d.inked(theme.Paper).Width() < 20 {
		t.Errorf("its letters fill %v, and the paper %v", d.inked(theme.Text), d.inked(theme.Paper))
	}
}
