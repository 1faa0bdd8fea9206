package terminal

import "time"

// A pace keeps frames from piling up on a slow link. Each ends with a question,
// and while too much is unanswered no more are drawn.
type pace struct {
	// answers says that the terminal has been answering. One that does not is never waited for.
	answers  bool
	inFlight []sentFrame
	// abandoned is when the last frame that was given up on had been sent.
	abandoned time.Time
	// grace is added to the wait, once an answer has come that was given up on.
	grace time.Duration
}

type sentFrame struct {
	at   time.Time
	size int
}

const (
	// window is how many bytes may be in flight before a frame waits, so that a
	// long round trip does not slow small frames.
	window = 4096
	// An answer is given up on after answerWait, and byteWait more for each byte: 50 kB a second.
	answerWait = time.Second
	byteWait   = 20 * time.Microsecond
	mostGrace  = 30 * time.Second
)

func (p *pace) sent(size int, now time.Time) { p.inFlight = append(p.inFlight, sentFrame{now, size}) }

func (p *pace) answered(now time.Time) {
	if !p.abandoned.IsZero() {
		p.grace = min(2*now.Sub(p.abandoned), mostGrace)
	}
	p.answers, p.abandoned = true, time.Time{}
	if len(p.inFlight) > 0 {
		p.inFlight = p.inFlight[1:]
	}
}

// backlog is the bytes in flight, and when to give up on them.
func (p *pace) backlog() (size int, deadline time.Time) {
	if len(p.inFlight) == 0 {
		return 0, time.Time{}
	}
	for _, frame := range p.inFlight {
		size += frame.size
	}
	return size, p.inFlight[0].at.Add(answerWait + p.grace + time.Duration(size)*byteWait)
}

// delay is the longest that the next frame has to wait.
func (p *pace) delay(now time.Time) time.Duration {
	size, deadline := p.backlog()
	switch {
	case size < window:
		return 0
	case now.Before(deadline):
		return deadline.Sub(now)
	}
	p.answers, p.abandoned, p.inFlight = false, p.inFlight[0].at, nil
	return 0
}
