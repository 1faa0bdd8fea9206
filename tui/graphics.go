package tui

import (
	"cmp"
	"fmt"
	"image"
	"time"

	"example.com/zigzag/tui/internal/display"
	"example.com/zigzag/tui/internal/terminal"
)

// Graphics is how plots are drawn.
type Graphics string

// The choices of graphics. The empty one is AutoGraphics.
const (
	// AutoGraphics draws in pixels if the terminal says that it can show them, and otherwise in cells.
	AutoGraphics  Graphics = "auto"
	SixelGraphics Graphics = "sixel"
	KittyGraphics Graphics = "kitty"
	CellGraphics  Graphics = "cells"
)

func (g Graphics) forced() bool { return g == SixelGraphics || g == KittyGraphics }

// pixelChoice is the state of the choice between pixels and cells.
type pixelChoice struct {
	wantsPixels bool
	askedImages bool
	// announcing says that the user is waiting to hear what the terminal answers.
	announcing bool
}

// usualCell is the VT340's, to which Windows Terminal scales its images too.
var usualCell = image.Pt(10, 20)

const (
	paletteSize = 256
	// usualLargest is xterm's limit on each side of a sixel image.
	usualLargest = 1000
	// mostPixels bounds the memory that images take. In a larger window, they are drawn smaller and stretched.
	mostPixels = 1920 * 1080
	// leastCellHeight is that at which a label can still be read.
	leastCellHeight = 9
)

// chooseGraphics is how to send images to a terminal, or else the reason that it cannot be done.
func chooseGraphics(asked Graphics, f terminal.Facts, multiplexer string) (g display.Graphics, obstacle string) {
	const insist = " If it can, start with --graphics sixel or --graphics kitty."
	sixelFits := f.Colours == 0 || f.Colours >= paletteSize
	switch {
	case asked == KittyGraphics:
		g.Protocol = display.Kitty
	case asked == SixelGraphics:
		g.Protocol = display.Sixel
	case multiplexer != "":
		return g, "Images do not pass safely through " + multiplexer + ". Run zigzag outside it for pixels."
	case !f.Answered:
		return g, "This terminal has not said that it can show images." + insist
	case f.Cell == image.Point{} && (f.Sixel || f.Kitty):
		return g, "This terminal has not said how large its cells are. To guess, start with --graphics sixel or --graphics kitty."
	case f.Kitty && (!f.Sixel || !sixelFits): // where there are both, sixel is the older and the better tried
		g.Protocol = display.Kitty
	case f.Sixel:
		g.Protocol = display.Sixel
	default:
		return g, "This terminal shows no images, or has them turned off. kitty, WezTerm, foot and xterm -ti vt340 show them."
	}
	g.Cell = cmp.Or(f.Cell, usualCell)
	if g.Protocol == display.Kitty {
		return g, ""
	}
	if !sixelFits {
		return display.Graphics{}, fmt.Sprintf("This terminal gives an image %d colours, and plots need %d.", f.Colours, paletteSize)
	}
	g.Largest = image.Pt(cmp.Or(f.Largest.X, usualLargest), cmp.Or(f.Largest.Y, usualLargest))
	g.Forgetful = f.Is("xterm(")
	return g, ""
}

// drawnCell is the largest cell of a shape at which so many are within bounds, or zero if that is too small.
func drawnCell(cell image.Point, cells int) image.Point {
	drawn := cell
	for drawn.X*drawn.Y*cells > mostPixels {
		drawn.X--
		drawn.Y = (drawn.X*cell.Y + cell.X/2) / cell.X
		if drawn.Y < leastCellHeight {
			return image.Point{}
		}
	}
	return drawn
}

// applyGraphics has plots drawn in pixels if they are wanted, and returns what prevents it, if anything.
func (m *model) applyGraphics() (obstacle string) {
	var g display.Graphics
	if m.wantsPixels {
		g, obstacle = chooseGraphics(m.Graphics, m.facts, terminal.Multiplexer(m.facts, m.getenv))
	}
	m.painter.CellSize = drawnCell(g.Cell, m.painter.W*m.painter.H)
	if g.Protocol != display.None && m.painter.CellSize == (image.Point{}) {
		g, obstacle = display.Graphics{}, "This window has too many cells to draw in pixels."
	}
	m.display.Use(g)
	return obstacle
}

// imageQuestions are those to ask about images: none if pixels are not wanted, or if they have been asked.
func (m *model) imageQuestions() terminal.Question {
	if !m.wantsPixels || m.askedImages || terminal.Multiplexer(m.facts, m.getenv) != "" {
		return ""
	}
	m.askedImages = true
	return terminal.AskImages
}

// switchWait is how long the key waits for a terminal that had not been asked.
const switchWait = 100 * time.Millisecond

// togglePixels switches between pixels and cells.
func (m *model) togglePixels() {
	m.wantsPixels = m.painter.CellSize == image.Point{}
	if questions := m.imageQuestions(); questions != "" {
		m.ask(questions, switchWait)
		m.announcing = true
	}
	m.announceGraphics()
}

func (m *model) announceGraphics() {
	switch obstacle := m.applyGraphics(); {
	case obstacle != "":
		m.say(obstacle)
	case m.wantsPixels:
		m.say("Plots are in pixels. Press x for cells.")
	default:
		m.say("Plots are in cells. Press x for pixels.")
	}
}
