// Package display works out what to send a terminal so that it shows a frame:
// the cells and the patches of images that differ from what it shows now.
package display

import (
	"image"
	"slices"
	"strings"

	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A Protocol is a way to send images.
type Protocol uint8

// The protocols.
const (
	None Protocol = iota
	Sixel
	Kitty
)

// Graphics say how a terminal takes images.
type Graphics struct {
	Protocol Protocol
	// Cell is a cell's size in the terminal's pixels. Images drawn for a smaller one are stretched.
	Cell image.Point
	// Largest is the size of the largest sixel image that it takes.
	Largest image.Point
	// Forgetful says that it keeps only a few sixel images, as xterm does, and loses
	// the others when its window is uncovered.
	Forgetful bool
}

// A Writer knows what a terminal shows. The bytes that it returns last until its
// next call, and are none if there is nothing to change.
type Writer struct {
	graphics Graphics
	wipe     bool // the screen is to be cleared first

	// The terminal shows a canvas and its images, or else the lines of a page.
	canvas *canvas.Canvas
	images []shownImage
	lines  []string

	sixel sixelEncoder
	kitty kittyEncoder
	// patches counts the sixel images sent since all were last sent whole.
	patches int
	// mended says that they have been, since the screen was last cleared. watching says that focus is reported.
	mended, watching bool
	damage           damage
	out              []byte
}

// A terminal that knows these shows nothing of a frame until it has the whole.
const (
	beginFrame = "\x1b[?2026h"
	endFrame   = "\x1b[?2026l"
)

// Use changes the way that images are sent.
func (w *Writer) Use(g Graphics) {
	if g != w.graphics && len(w.images) > 0 && g.Protocol != None {
		w.Reset()
	}
	w.graphics = g
}

// Reset has the next frame clear the screen and send everything.
func (w *Writer) Reset() { w.wipe = true }

// Frame brings the screen to a canvas. No image may reach the last row, where a sixel would scroll it.
func (w *Writer) Frame(c *canvas.Canvas) []byte {
	w.begin(c.Theme)
	if c != w.canvas {
		c.Forget()
		w.forgetImages()
		w.canvas, w.lines = c, nil
	}
	w.keepImages(c.Images())
	w.out = c.AppendChanges(w.out)
	for _, picture := range c.Images() {
		w.update(picture)
	}
	return w.end()
}

// Page brings the screen to lines of styled text, each of which fills its row.
func (w *Writer) Page(text string, t *theme.Theme) []byte {
	w.begin(t)
	w.forgetImages()
	lines := strings.Split(text, "\n")
	for y, line := range lines {
		if y >= len(w.lines) || line != w.lines[y] {
			w.out = append(canvas.AppendMove(w.out, 0, y), line...)
		}
	}
	w.canvas, w.lines = nil, lines
	return w.end()
}

// keptPatches is how many sixel images a forgetful terminal has room for beside the whole ones.
const keptPatches = 6

// Patchy reports whether the terminal could lose a picture, unless Mend is sent.
func (w *Writer) Patchy() bool {
	return w.graphics.Forgetful && w.patches > keptPatches && !w.wipe
}

// Mend sends every image whole. That is sure to save only the last, which is the main
// one, so it also asks to be told when the window comes to the front: see Raised.
func (w *Writer) Mend() []byte {
	w.out = append(w.out[:0], beginFrame+"\x1b[?1004h"...)
	w.mended, w.watching = true, true
	for i := range w.images {
		w.sendSixel(&w.images[i], w.images[i].Area)
	}
	w.patches = 0
	return w.end()
}

// Raised starts afresh if the terminal may have lost a picture. Only clearing the screen
// makes room for them all, and that would flicker at any other time.
func (w *Writer) Raised() {
	if w.mended && len(w.images) > 0 {
		w.Reset()
	}
}

// Leave removes the images that would outlast the screen.
func (w *Writer) Leave() []byte {
	w.out = w.out[:0]
	w.forgetImages()
	w.Reset()
	if w.watching {
		w.out = append(w.out, "\x1b[?1004l"...)
	}
	return w.out
}

func (w *Writer) begin(t *theme.Theme) {
	w.out = append(w.out[:0], beginFrame...)
	if !w.wipe {
		return
	}
	w.forgetImages()
	w.canvas, w.lines = nil, nil
	w.wipe, w.mended = false, false
	if t.Depth == theme.NoColour {
		w.out = append(w.out, "\x1b[2J"...)
	} else { // in the paper's colour, so that it does not flash
		w.out = append(w.out, "\x1b["+t.Background(theme.Paper)+"m\x1b[2J\x1b[m"...)
	}
}

func (w *Writer) end() []byte {
	if len(w.out) == len(beginFrame) {
		return nil
	}
	w.out = append(w.out, endFrame...)
	return w.out
}

func (w *Writer) forgetImages() { w.keepImages(nil) }

// keepImages forgets those that are not in the same place in the next frame. Text
// wipes a sixel, but kitty's images lie over it, and must be deleted.
func (w *Writer) keepImages(next []canvas.Image) {
	w.images = slices.DeleteFunc(w.images, func(shown shownImage) bool {
		stays := slices.ContainsFunc(next, shown.inPlaceOf)
		if !stays {
			w.out = w.kitty.appendDeletions(w.out, shown.ids)
		}
		return !stays
	})
	if len(w.images) == 0 {
		w.patches = 0
	}
}

// update sends what has changed of an image.
func (w *Writer) update(picture canvas.Image) {
	i := slices.IndexFunc(w.images, func(shown shownImage) bool { return shown.inPlaceOf(picture) })
	isNew := i < 0
	if isNew {
		i = len(w.images)
		w.images = append(w.images, newShownImage(picture))
	}
	shown := &w.images[i]
	if !shown.take(picture.Pixels, &w.damage) {
		return
	}
	if w.graphics.Protocol == Kitty {
		w.sendKitty(shown)
		return
	}
	for _, patch := range w.damage.patches() {
		w.sendSixel(shown, patch)
		if !isNew {
			w.patches++
		}
	}
}

// sendSixel sends part of an image, in tiles that are within the terminal's limit.
func (w *Writer) sendSixel(shown *shownImage, part canvas.Area) {
	cell, largest := w.graphics.Cell, w.graphics.Largest
	for _, tile := range tiles(part, largest.X/cell.X, largest.Y/cell.Y) {
		w.out = canvas.AppendMove(w.out, tile.X, tile.Y)
		w.out = w.sixel.appendImage(w.out, shown.part(tile), image.Pt(tile.W*cell.X, tile.H*cell.Y))
	}
}

// An image is a fixed grid of tiles to kitty, which are replaced and never pile up.
const tileColumns, tileRows = 24, 8

func (w *Writer) sendKitty(shown *shownImage) {
	for i, tile := range tiles(shown.Area, tileColumns, tileRows) {
		if i == len(shown.ids) {
			shown.ids = append(shown.ids, w.kitty.newID())
		}
		if w.damage.touches(tile) {
			w.out = canvas.AppendMove(w.out, tile.X, tile.Y)
			w.out = w.kitty.appendImage(w.out, shown.ids[i], shown.part(tile), tile)
		}
	}
}

// tiles cuts an area into parts of at most a size.
func tiles(a canvas.Area, columns, rows int) (parts []canvas.Area) {
	columns, rows = max(columns, 1), max(rows, 1)
	for y := a.Y; y < a.Bottom(); y += rows {
		for x := a.X; x < a.Right(); x += columns {
			parts = append(parts, canvas.Area{X: x, Y: y, W: min(columns, a.Right()-x), H: min(rows, a.Bottom()-y)})
		}
	}
	return parts
}
