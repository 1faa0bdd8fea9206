// Package terminal deals with the device: its modes, what it can show, and its input.
package terminal

import (
	"image"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/charmbracelet/x/term"
)

// A Terminal is one that the app has taken over. Its Read is for one goroutine, and the rest for another.
type Terminal struct {
	keyboard, screen *os.File
	restoreModes     func() // nil while the shell has the terminal
	// News has a value when the facts have changed, or when a frame that had to wait need not.
	News chan struct{}

	// reading is held by whoever reads the keyboard, and for as long as the shell has it.
	reading sync.Mutex
	input   splitter
	buffer  [4096]byte

	mu    sync.Mutex
	facts Facts
	pace  pace
	// rounds is how many rounds of questions are unanswered. The last was asked at askedAt.
	rounds                  int
	askedAt                 time.Time
	askedImages, askedKitty bool
	frameWaits              bool
}

// The modes are the alternate screen, no cursor, no wrapping, marked pastes, and reports of drags.
const (
	enterModes = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h\x1b[?1002h\x1b[?1006h"
	leaveModes = "\x1b[?1002l\x1b[?1006l\x1b[?2004l\x1b[m\x1b[2J\x1b[H\x1b[?7h\x1b[?1049l\x1b[?25h"
)

// Open takes over a terminal, until Close.
func Open(keyboard, screen *os.File) (*Terminal, error) {
	t := &Terminal{keyboard: keyboard, screen: screen, News: make(chan struct{}, 1)}
	t.reading.Lock()
	return t, t.enter()
}

func (t *Terminal) enter() error {
	restore, err := makeRaw(t.keyboard, t.screen)
	if err != nil {
		return err
	}
	t.restoreModes = restore
	t.write(enterModes)
	t.reading.Unlock()
	return nil
}

// Close sends some last bytes, and gives the terminal back as it was. It first
// reads the replies that are due, which would otherwise be typed at the shell.
func (t *Terminal) Close(last []byte) {
	if t.restoreModes == nil {
		return
	}
	t.reading.Lock()
	t.write(string(last) + leaveModes)
	t.drain()
	t.input = splitter{}
	t.restoreModes()
	t.restoreModes = nil
}

// write ignores errors, since a terminal that cannot be written to ends the app by its input.
func (t *Terminal) write(text string) { _, _ = io.WriteString(t.screen, text) }

// Size is in cells, or zero if the terminal does not say.
func (t *Terminal) Size() (columns, rows int) {
	columns, rows, _ = term.GetSize(t.screen.Fd())
	return columns, rows
}

// Send writes a frame.
func (t *Terminal) Send(frame []byte) {
	if len(frame) == 0 {
		return
	}
	t.mu.Lock()
	if t.pace.answers {
		t.pace.sent(len(frame), time.Now())
		frame = append(frame, askStatus...)
	}
	t.mu.Unlock()
	_, _ = t.screen.Write(frame) // as in write
}

// Delay is zero if the terminal is ready for a frame. Otherwise it is the longest
// to wait, and there is news if the terminal is ready sooner.
func (t *Terminal) Delay() time.Duration {
	t.mu.Lock()
	defer t.mu.Unlock()
	delay := t.pace.delay(time.Now())
	t.frameWaits = delay > 0
	return delay
}

// Ask sends a round of questions, and does not wait. There is news when they are answered.
func (t *Terminal) Ask(questions Question) {
	if !hearsReplies {
		return
	}
	t.mu.Lock()
	t.rounds++
	t.askedAt = time.Now()
	t.askedImages = t.askedImages || strings.Contains(string(questions), string(AskImages))
	if !t.pace.answers {
		questions += askStatus
	}
	t.mu.Unlock()
	t.write(string(questions + askAttributes))
}

// Facts are what the terminal has said so far. If its name calls for another question, that is asked.
func (t *Terminal) Facts() Facts {
	t.mu.Lock()
	facts := t.facts
	followUp := facts.Answered && !t.askedKitty && facts.Is(kittyNames...)
	if followUp {
		facts.Answered, t.facts.Answered, t.askedKitty = false, false, true
	}
	t.mu.Unlock()
	if followUp {
		t.Ask(askKitty)
	}
	if facts.Cell == (image.Point{}) {
		facts.Cell = measureCell(t.screen)
	}
	return facts
}

// hear takes in the replies that have been read.
func (t *Terminal) hear() {
	t.mu.Lock()
	defer t.mu.Unlock()
	before, ready := t.facts, false
	for _, reply := range t.input.replies {
		if reply == statusReply {
			t.pace.answered(time.Now())
			ready = t.frameWaits
			continue
		}
		t.facts.learn(reply)
		if isAttributes(reply) && t.rounds > 0 {
			t.rounds--
			t.facts.Answered = t.facts.Answered || t.askedImages && t.rounds == 0
		}
	}
	t.input.replies = nil
	if ready || t.facts != before {
		select {
		case t.News <- struct{}{}:
		default:
		}
	}
}

// roundWait is how long a round of questions is due. A later answer is still heard, while the app lives.
const roundWait = 2 * time.Second

// owed reports whether any reply has yet to come, and for how much longer one is due.
func (t *Terminal) owed() (owed bool, due time.Duration) {
	t.mu.Lock()
	defer t.mu.Unlock()
	size, deadline := t.pace.backlog()
	if size > 0 {
		due = time.Until(deadline)
	}
	if t.rounds > 0 {
		due = max(due, time.Until(t.askedAt.Add(roundWait)))
	}
	return size > 0 || t.rounds > 0, due
}
