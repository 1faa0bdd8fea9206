package tui

import (
	"errors"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
)

// A prompt takes one line of text. It stays open, with the fault shown, until
// the line is good or the user gives up.
type prompt struct {
	label, help string
	input       textinput.Model
	// untouched means that typing replaces the text, as if it were selected.
	untouched bool
	submit    func(text string) error
	fault     error
}

func newPrompt(label, help, text string, submit func(string) error) *prompt {
	input := textinput.New()
	input.CharLimit = 3 * formula.MaxLength // past the limits, so that a long paste is refused and not cut
	input.KeyMap.Paste.SetEnabled(false)    // it would run a program; the terminal's own paste works
	input.Focus()
	input.SetValue(text)
	return &prompt{label: label, help: help, input: input, untouched: true, submit: submit}
}

// edit asks for a parameter's value.
func (m *model) edit(p param.Param) {
	m.prompt = newPrompt(p.Label, p.Help, p.Value.String(), func(text string) error {
		if text == p.Value.String() {
			return nil
		}
		state, err := m.state.Changed(param.Setting{Name: p.Name, Text: text})
		if err == nil {
			m.change(state, nil)
		}
		return err
	})
}

// key returns the prompt, or nil once it is done.
func (p *prompt) key(msg tea.KeyMsg) *prompt {
	switch msg.Type {
	case tea.KeyEsc:
		return nil
	case tea.KeyEnter:
		p.fault = p.submit(p.input.Value())
		if p.fault == nil {
			return nil
		}
		if fault, ok := errors.AsType[*formula.Error](p.fault); ok {
			start, _ := letterAround(p.input.Value(), fault.Column-1)
			p.input.SetCursor(start)
		}
	default:
		if p.untouched && msg.Type == tea.KeyRunes && !msg.Alt { // Alt+B and the like begin editing
			p.input.Reset()
		}
		p.edit(msg)
		p.fault = nil
	}
	p.untouched = false
	return p
}

// edit passes a key to the input. That moves by runes, so the cursor is then
// taken on to the edge of a letter, and Delete takes the whole of one. Backspace
// takes one mark at a time, as they were typed.
func (p *prompt) edit(msg tea.KeyMsg) {
	before, times := p.input.Position(), 1
	if key.Matches(msg, p.input.KeyMap.DeleteCharacterForward) {
		_, end := letterAround(p.input.Value(), before)
		times = end - before
	}
	for range times {
		p.input, _ = p.input.Update(msg) // its only command blinks a cursor that we draw ourselves
	}
	at := p.input.Position()
	switch start, end := letterAround(p.input.Value(), at); {
	case at == start:
	case at < before:
		p.input.SetCursor(start)
	default:
		p.input.SetCursor(end)
	}
}

// letterAround is where the letter that holds a rune starts and ends, counted in runes.
func letterAround(text string, at int) (start, end int) {
	for letter := range words.Letters(text) {
		start = end
		end += utf8.RuneCountInString(letter)
		if end > at {
			return start, end
		}
	}
	return end, end
}

// lastLetters is as much of the end of a text as fits a width.
func lastLetters(text string, width int) string {
	excess := words.Width(text) - width
	for letter, cells := range words.Letters(text) {
		if excess <= 0 {
			break
		}
		text = text[len(letter):]
		excess -= cells
	}
	return text
}

// draw puts the line on the last row of an area, under its help or its fault.
func (p *prompt) draw(m *model, a canvas.Area) {
	c, row := &m.painter, a.Row(a.H-1)
	row = row.From(c.Print(row, figure.Span{Text: p.label + " › ", Ink: theme.Accent, Bold: true}))
	text, at := []rune(p.input.Value()), p.input.Position()
	ink := theme.Text
	if p.untouched {
		ink = theme.Muted
	}
	x := c.Write(row, ink, lastLetters(c.Theme.Spell(string(text[:at])), row.W-3))
	c.Put(x, row.Y, '│', theme.Accent)
	c.Write(row.From(x+1), ink, string(text[at:]))
	a.H--
	if p.fault == nil {
		c.Write(a.Row(a.H-1), theme.Muted, p.help)
		return
	}
	if _, ok := errors.AsType[*formula.Error](p.fault); ok {
		c.Put(x+1, row.Y-1, '▼', theme.Bad)
		a.Y--
		c.Clear(c.Row(a.Y))
	}
	m.drawSheet(a, message{p.fault.Error(), theme.Bad})
}
