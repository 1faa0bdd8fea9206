package tui

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"example.com/zigzag/theme"
)

// A page covers the screen. Its handlers return the page, or nil to close it.
type page interface {
	key(m *model, msg tea.KeyMsg) page
	mouse(m *model, e tea.MouseEvent) page
	// draw makes the frame, and reports whether some job may change it.
	draw(m *model) (busy bool)
	// close stops its jobs.
	close()
}

// A typesetter styles text in a theme, with Lip Gloss, which would be too slow for a map but suits prose.
type typesetter struct {
	*theme.Theme
	renderer      *lipgloss.Renderer
	width, height int
}

func (m *model) typesetter() typesetter {
	t := typesetter{m.painter.Theme, lipgloss.NewRenderer(io.Discard), m.painter.W, m.painter.H}
	t.renderer.SetHasDarkBackground(!t.Light)
	t.renderer.SetColorProfile(map[theme.Depth]termenv.Profile{
		theme.TrueColour: termenv.TrueColor, theme.Colours256: termenv.ANSI256,
		theme.Colours16: termenv.ANSI, theme.NoColour: termenv.Ascii,
	}[t.Depth])
	return t
}

func (t typesetter) style(ink theme.Role) lipgloss.Style {
	rgb, index := t.RGB(ink), strconv.Itoa(t.Index(ink))
	colour := lipgloss.CompleteColor{TrueColor: fmt.Sprintf("#%02x%02x%02x", rgb.R, rgb.G, rgb.B), ANSI256: index, ANSI: index}
	return t.renderer.NewStyle().Foreground(colour).Transform(t.Spell)
}

// sheet lays a heading, a body and a footer on the theme's paper, as exactly one screen.
func (t typesetter) sheet(heading, body, footer string) string {
	const reset = "\x1b[0m"
	paper := ""
	if t.Depth != theme.NoColour {
		paper = "\x1b[" + t.Foreground(theme.Text) + ";" + t.Background(theme.Paper) + "m"
	}
	lines := make([]string, t.height)
	copy(lines[sheetTop:t.height-1], strings.Split(body, "\n"))
	lines[0] = t.style(theme.Accent).Bold(true).Render("zigzag  ") + t.style(theme.Text).Bold(true).Render(heading)
	lines[t.height-1] = t.style(theme.Muted).Render(footer)
	for i, line := range lines {
		line = fitted(" "+strings.TrimRight(line, " "), t.width, t.Spell("…"))
		lines[i] = paper + strings.ReplaceAll(line, reset, reset+paper)
		if paper != "" {
			lines[i] += reset
		}
	}
	return strings.Join(lines, "\n")
}

// sheetTop is the row on which a sheet's body begins.
const sheetTop = 2

// bodyRows is the height of a sheet's body, less a blank row above the footer.
func (t typesetter) bodyRows() int { return t.height - sheetTop - 2 }
