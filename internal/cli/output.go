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
	look = r.look.over(look)
	if format != report.Table || look.Tier != theme.ASCII {
		return c.stdout
	}
	return &asciiWriter{out: c.stdout, glyphs: theme.New(look).Glyphs}
}

// An asciiWriter spells what is written to it in ASCII.
type asciiWriter struct {
	out    io.Writer
	glyphs theme.Glyphs
	cut    []byte // the start of a rune that the last write did not finish
}

func (w *asciiWriter) Write(p []byte) (int, error) {
	text := append(w.cut, p...)
	end := len(text)
	for end > 0 && end > len(text)-utf8.UTFMax && !utf8.Valid(text[:end]) {
		end--
	}
	w.cut = text[end:]
	_, err := io.WriteString(w.out, w.glyphs.Spell(string(text[:end])))
	return len(p), err
}

const (
	// barDelay is the wait that feels like none, and so needs no bar.
	barDelay = 100 * time.Millisecond
	// barInterval keeps the bar smooth without flooding the terminal.
	barInterval = 50 * time.Millisecond
	barWidth    = 30
)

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
	bar := &progressBar{label: label, next: time.Now().Add(barDelay)}
	if isTerminal(c.stderr) {
		bar.out = c.stderr
	}
	return bar
}

func (b *progressBar) show(share float64) {
	if b.out == nil {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if now := time.Now(); now.After(b.next) {
		done := min(max(int(share*barWidth), 0), barWidth)
		track := strings.Repeat("━", done) + strings.Repeat("─", barWidth-done)
		_, _ = fmt.Fprintf(b.out, "\r%s %s %3.0f%%", b.label, spelled(track), 100*share)
		b.next = now.Add(barInterval)
		b.drawn = true
	}
}

func (b *progressBar) clear() {
	if b.drawn {
		width := len(b.label+" ") + barWidth + len(" 100%")
		_, _ = fmt.Fprint(b.out, "\r"+strings.Repeat(" ", width)+"\r")
	}
}
