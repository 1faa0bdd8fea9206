package cli

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
	"unicode/utf8"

	"example.com/zigzag/internal/report"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui"
)

// textOutput is standard output, with a table spelled in ASCII if that is asked
// for or is all that the terminal has.
func (c *cli) textOutput(r request, format report.Format) io.Writer {
	look := theme.Look{}
	if isTerminal(c.stdout) {
		look = tui.DetectLook()
	}
	if look = r.look.over(look); format != report.Table || look.Tier != theme.ASCII {
		return c.stdout
	}
	return &speller{out: c.stdout, glyphs: theme.New(look).Glyphs}
}

type speller struct {
	out    io.Writer
	glyphs theme.Glyphs
	cut    []byte // the start of a rune that the last write did not finish
}

func (s *speller) Write(p []byte) (int, error) {
	text := append(s.cut, p...)
	end := len(text)
	for end > 0 && end > len(text)-utf8.UTFMax && !utf8.Valid(text[:end]) {
		end--
	}
	s.cut = text[end:]
	_, err := io.WriteString(s.out, s.glyphs.Spell(string(text[:end])))
	return len(p), err
}

// A progressBar shows slow work on standard error, if that is a terminal. Quick
// work ends before it appears. Goroutines may share it.
type progressBar struct {
	out   io.Writer // nil if there is no terminal
	label string

	mu    sync.Mutex
	next  time.Time
	drawn bool
}

func (c *cli) progressBar(label string) *progressBar {
	bar := &progressBar{label: label, next: time.Now().Add(100 * time.Millisecond)}
	if isTerminal(c.stderr) {
		bar.out = c.stderr
	}
	return bar
}

func (b *progressBar) show(share float64) {
	const width = 30
	if b.out == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if now := time.Now(); now.After(b.next) {
		done := min(max(int(share*width), 0), width)
		_, _ = fmt.Fprintf(b.out, "\r%s %s %3.0f%%", b.label, spelled(strings.Repeat("━", done)+strings.Repeat("─", width-done)), 100*share)
		b.next, b.drawn = now.Add(50*time.Millisecond), true
	}
}

func (b *progressBar) clear() {
	if b.drawn {
		_, _ = fmt.Fprint(b.out, "\r"+strings.Repeat(" ", len(b.label)+36)+"\r")
	}
}
