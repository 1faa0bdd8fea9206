package tui

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

const (
	menuListWidth = 17
	// Every choice is listed with its point if that leaves the picture so many rows, and the pane is so wide.
	roomyPreview, roomyPane = 18, 94
	// tallMenu is the height of pane from which the choices' names may take two rows.
	tallMenu = 18
)

func (u *menu) draw(m *model) (busy bool) {
	p := &m.painter
	p.Begin()
	u.list = canvas.Area{X: 1, Y: 1, W: menuListWidth - 1, H: p.H - 2}
	p.Print(p.Row(0).From(1), figure.Span{Text: "zigzag", Ink: theme.Accent, Bold: true})
	u.drawList(m)
	pane := canvas.Area{X: menuListWidth + 1, Y: 1, W: p.W - menuListWidth - 2, H: p.H - 2}
	e, top := u.entry(), pane.Row(-1)
	top.W = p.WriteRight(top, theme.Muted, fmt.Sprintf("%d/%d", e.chosen+1, len(e.choices))) - top.X - 1
	p.Print(top, figure.Span{Text: e.title, Bold: true})
	u.choicePlaces = nil
	rows := len(e.choices)
	if pane.W >= roomyPane && pane.H-rows >= roomyPreview {
		u.listChoices(m, pane)
	} else {
		rows = u.nameChoices(m, pane)
	}
	if u.preview == nil {
		u.preview = newPreview(u.choice())
	}
	u.picture = canvas.Area{X: pane.X - 1, Y: pane.Y + rows, W: pane.W + 2, H: pane.H - rows}
	busy = u.preview.draw(m, u.picture)
	m.drawHints(p.Row(p.H-1).Inset(1, 0), []hint{
		{"↑↓", "scene or lesson", 0}, {"←→", e.noun, 0}, {"Enter", "open", 0},
		{"click", "show; again, open", 1}, {"Esc", "back", 0},
	})
	return p.End() || busy
}

// A menuLine is an entry, or else a topic's heading or a gap.
type menuLine struct {
	topic string
	entry int // or −1
}

// lines part the topics by gaps, if all then fit a height.
func (u *menu) lines(height int) (lines []menuLine) {
	var spaced []menuLine
	for i, e := range u.entries {
		if i == 0 || e.topic != u.entries[i-1].topic {
			lines = append(lines, menuLine{e.topic, -1})
			spaced = append(spaced, menuLine{"", -1}, menuLine{e.topic, -1})
		}
		lines = append(lines, menuLine{entry: i})
		spaced = append(spaced, menuLine{entry: i})
	}
	if len(spaced) <= height {
		return spaced
	}
	return lines
}

// drawList scrolls no more than it must, so that an entry stays under the pointer for a second click.
func (u *menu) drawList(m *model) {
	p, lines, height := &m.painter, u.lines(u.list.H), u.list.H
	if len(lines) > height {
		height-- // for the line that says what is below
	}
	at := slices.Index(lines, menuLine{entry: u.picked})
	u.scroll = min(max(u.scroll, at-height+1), at, max(len(lines)-height, 0))
	if u.picked == 0 {
		u.scroll = 0
	}
	u.entryPlaces = nil
	end := min(len(lines), u.scroll+height)
	for y, line := range lines[u.scroll:end] {
		row := u.list.Row(y)
		if line.entry < 0 {
			p.Write(row, theme.Muted, line.topic)
			continue
		}
		p.Print(row, pointed(u.entries[line.entry].name, line.entry == u.picked))
		u.entryPlaces = append(u.entryPlaces, menuPlace{row, line.entry})
	}
	if end < len(lines) {
		last := u.entries[len(u.entries)-1].topic
		first := slices.IndexFunc(u.entries, func(e menuEntry) bool { return e.topic == last })
		p.Write(u.list.Row(height), theme.Muted, "▾ … "+last)
		u.entryPlaces = append(u.entryPlaces, menuPlace{u.list.Row(height), first})
	}
}

// pointed is a name in a list, with a pointer if it is picked.
func pointed(name string, picked bool) figure.Span {
	if picked {
		return figure.Span{Text: "▸ " + name, Ink: theme.Accent, Bold: true}
	}
	return figure.Span{Text: "  " + name}
}

// listChoices gives each choice a row, with its point.
func (u *menu) listChoices(m *model, pane canvas.Area) {
	p, e := &m.painter, u.entry()
	names := 0
	for _, c := range e.choices {
		names = max(names, p.Width(c.name))
	}
	for i, c := range e.choices {
		row, ink := pane.Row(i), theme.Muted
		if i == e.chosen {
			ink = theme.Text
		}
		p.Print(row, pointed(c.name, i == e.chosen))
		p.Write(row.From(row.X+names+4), ink, c.point)
		u.choicePlaces = append(u.choicePlaces, menuPlace{row, i})
	}
}

// nameChoices writes the names in a row or two, a page at a time, over the point of
// the chosen one. It returns the rows taken, which are the same for all of an entry's choices.
func (u *menu) nameChoices(m *model, pane canvas.Area) (rows int) {
	const pointRows, arrowWidth = 2, 2
	p, e := &m.painter, u.entry()
	places := make([]menuPlace, len(e.choices))
	x, y := 0, 0
	for i, c := range e.choices {
		width := p.Width(c.name) + 3
		if x > 0 && x+width > pane.W-arrowWidth+1 {
			x = 0
			y++
		}
		places[i] = menuPlace{canvas.Area{X: pane.X + x, Y: y, W: width - 1, H: 1}, i}
		x += width
	}
	rows = 1
	if pane.H >= tallMenu && y > 0 {
		rows = 2
	}
	top := places[e.chosen].Y / rows * rows
	for _, place := range places {
		if place.Y >= top && place.Y < top+rows {
			place.Y += pane.Y - top
			p.Print(place.Area, pointed(e.choices[place.index].name, place.index == e.chosen))
			u.choicePlaces = append(u.choicePlaces, place)
		}
	}
	if shown := u.choicePlaces; len(shown) < len(places) {
		arrow := pane.Row(rows - 1).From(pane.Right() - arrowWidth)
		p.WriteRight(arrow, theme.Muted, "›")
		u.choicePlaces = append(shown, menuPlace{arrow, around(shown[len(shown)-1].index+1, len(places))})
	}
	point := canvas.Area{X: pane.X, Y: pane.Y + rows, W: pane.W, H: pointRows}
	m.drawLines(point, m.paragraph(figure.Span{}, theme.Accent, u.choice().point, point.W))
	return rows + pointRows
}
