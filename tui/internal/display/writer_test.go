package display

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

const columns, rows = 60, 20

func newCanvas(light bool) *canvas.Canvas {
	return canvas.New(columns, rows, theme.New(theme.Look{Light: light, Depth: theme.TrueColour, Tier: theme.Braille}))
}

// randomPalette has only levels that are whole hundredths, which sixel keeps exactly.
func randomPalette(random *rand.Rand) (palette color.Palette) {
	level := func() uint8 { return uint8((random.IntN(101)*255 + 50) / 100) }
	for range 256 {
		palette = append(palette, color.RGBA{level(), level(), level(), 0xff})
	}
	return palette
}

func blankImage(a canvas.Area, cell image.Point, palette color.Palette) canvas.Image {
	bounds := image.Rect(a.X*cell.X, a.Y*cell.Y, a.Right()*cell.X, a.Bottom()*cell.Y)
	return canvas.Image{Area: a, Pixels: image.NewPaletted(bounds, palette)}
}

// scribble paints a rectangle: a dot or a slab, flat or noisy.
func scribble(random *rand.Rand, picture *image.Paletted) {
	reach, noisy := []int{1, 9, 200}[random.IntN(3)], random.IntN(3) == 0
	corner := picture.Rect.Min.Add(image.Pt(random.IntN(picture.Rect.Dx()), random.IntN(picture.Rect.Dy())))
	width, entry := 1+random.IntN(reach), uint8(random.Uint32())
	for i := range width * (1 + random.IntN(reach)) {
		if noisy {
			entry = uint8(random.Uint32())
		}
		picture.SetColorIndex(corner.X+i%width, corner.Y+i/width, entry)
	}
}

// looks is the cells as they are seen: a space has no ink, and a block may be sent as its inverse.
func (m *modelTerminal) looks() []modelCell {
	cells := slices.Clone(m.cells)
	for i, cell := range cells {
		switch cell.text {
		case " ":
			cells[i].modelPen = modelPen{paper: cell.paper}
		case "▄":
			cells[i] = modelCell{"▀", modelPen{cell.paper, cell.ink, cell.bold}}
		}
	}
	return cells
}

// check compares the screen with some lines and images.
func (m *modelTerminal) check(context, text string, images []canvas.Image) {
	m.t.Helper()
	want := newModelTerminal(m.t, m.Graphics, m.columns, m.rows)
	for y, line := range strings.Split(text, "\n") {
		want.receive(append(canvas.AppendMove(nil, 0, y), line...))
	}
	for _, picture := range images {
		want.cursor = image.Pt(picture.X, picture.Y)
		stretchOnto(want.sixels, want.atCursor(picture.W, picture.H), picture.Pixels)
	}
	got := m.looks()
	for i, cell := range want.looks() {
		if got[i] != cell {
			m.t.Fatalf("%s: cell %d,%d is %+v, want %+v", context, i%m.columns, i/m.columns, got[i], cell)
		}
	}
	if !bytes.Equal(m.images().Pix, want.sixels.Pix) {
		m.t.Fatalf("%s: the pixels differ", context)
	}
}

// A randomApp changes its screen in all the ways that the real one does.
type randomApp struct {
	*rand.Rand
	canvas *canvas.Canvas
	cell   image.Point
	images []canvas.Image
	texts  [12]struct {
		at   canvas.Area
		span figure.Span
	}
}

func (a *randomApp) arrange() {
	split, height := 1+a.IntN(columns-2), 1+a.IntN(rows-3)
	areas := []canvas.Area{{Y: 1, W: split, H: rows - 2}, {X: split + a.IntN(2), Y: 1, W: columns - split - 1, H: height}}
	a.images = nil
	for _, area := range areas[:a.IntN(3)] {
		a.images = append(a.images, blankImage(area, a.cell, randomPalette(a.Rand)))
	}
}

func (a *randomApp) draw() {
	text := &a.texts[a.IntN(len(a.texts))]
	text.at = canvas.Area{X: a.IntN(columns), Y: a.IntN(rows) &^ 3, W: columns, H: 1}
	samples := []string{"a word or two", "漢字漢字漢字", "▀▄▀ ▄", "Gro\u0308ße", "   ", "⣿⠁"}
	text.span = figure.Span{Text: samples[a.IntN(len(samples))], Ink: theme.Run(a.IntN(3)), Bold: a.IntN(2) == 0}
	a.canvas.Clear(a.canvas.Area)
	for _, text := range a.texts {
		a.canvas.Print(text.at, text.span)
	}
	a.canvas.At(a.IntN(columns), 1).Paper = theme.Run(a.IntN(3))
	for _, picture := range a.images {
		for range a.IntN(3) * a.IntN(8) {
			scribble(a.Rand, picture.Pixels)
		}
		if a.IntN(10) == 0 {
			picture.Pixels.Palette = randomPalette(a.Rand)
		}
		a.canvas.Place(picture.Area, picture.Pixels)
	}
	if a.IntN(8) == 0 { // a long message
		a.canvas.Clear(a.canvas.Row(a.IntN(rows)))
	}
}

func TestAfterAnyFramesTheTerminalShowsTheLast(t *testing.T) {
	for seed := range uint64(12) {
		app := &randomApp{Rand: rand.New(rand.NewPCG(seed, 1)), canvas: newCanvas(false)}
		app.cell = image.Pt(3+app.IntN(5), 5+app.IntN(8))
		g := Graphics{Protocol: []Protocol{Sixel, Kitty}[seed%2], Cell: app.cell, Largest: image.Pt(150, 100), Forgetful: true}
		if seed%3 == 0 { // a huge window, which is drawn small
			g.Cell = app.cell.Mul(2).Sub(image.Pt(1, 0))
		}
		var w Writer
		w.Use(g)
		terminal := newModelTerminal(t, g, columns, rows)
		for frame := range 80 {
			context := fmt.Sprintf("seed %d, frame %d", seed, frame)
			switch app.IntN(20) {
			case 0, 1, 2:
				app.arrange()
			case 3:
				app.canvas = newCanvas(app.IntN(2) == 0)
			case 4:
				w.Reset()
				terminal.receive([]byte("\x1b[3;3Hnoise"))
			case 5:
				for _, word := range []string{"menu ", "help "} {
					page := strings.Repeat(strings.Repeat("lines", columns/5)+"\n", rows-1) + strings.Repeat(word, columns/5)
					terminal.receive(w.Page(page, app.canvas.Theme))
					terminal.check(context, page, nil)
				}
			}
			app.draw()
			terminal.receive(w.Frame(app.canvas))
			if w.Patchy() {
				terminal.receive(w.Mend())
			}
			terminal.check(context, app.canvas.String(), app.canvas.Images())
			if again := w.Frame(app.canvas); len(again) > 0 {
				t.Fatalf("%s: with nothing changed it sent %q", context, again)
			}
		}
		terminal.receive(w.Leave())
		if len(terminal.placements) > 0 || w.kitty.issued > 12 {
			t.Errorf("seed %d: %d images are left, and %d ids were used", seed, len(terminal.placements), w.kitty.issued)
		}
	}
}

func TestASmallChangeIsASmallPatch(t *testing.T) {
	for protocol, start := range map[Protocol]string{Sixel: "\x1bP", Kitty: "\x1b_Ga=T"} {
		random, c, cell := rand.New(rand.NewPCG(1, 2)), newCanvas(false), image.Pt(10, 20)
		picture := blankImage(canvas.Area{W: columns, H: rows - 1}, cell, randomPalette(random))
		for range 100 {
			scribble(random, picture.Pixels)
		}
		c.Place(picture.Area, picture.Pixels)
		var w Writer
		w.Use(Graphics{Protocol: protocol, Cell: cell, Largest: image.Pt(1000, 1000)})
		whole := len(w.Frame(c))
		picture.Pixels.Pix[0]++
		picture.Pixels.Pix[len(picture.Pixels.Pix)-1]++
		c.Write(c.Row(rows-1), theme.Text, "a")
		sent := string(w.Frame(c))
		if strings.Count(sent, start) != 2 || len(sent) > whole/4 || strings.Contains(sent, " ") {
			t.Errorf("protocol %d: two pixels cost %d images and %d bytes of %d", protocol, strings.Count(sent, start), len(sent), whole)
		}
	}
}

func TestScatteredChangesAreFewPatches(t *testing.T) {
	var d damage
	d.reset(canvas.Area{X: 2, Y: 3, W: 150, H: 40}, false)
	for i := 0; i < len(d.marks); i += 97 {
		d.marks[i] = true
	}
	if patches := d.patches(); len(patches) > mostPatches {
		t.Errorf("there are %d patches", len(patches))
	}
}
