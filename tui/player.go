package tui

import (
	"math"
	"time"

	"example.com/zigzag/internal/scene"
)

// A player moves the playhead.
type player struct {
	step, last int
	playing    bool
	pace       float64 // steps a second, at the usual speed
	speed      int     // doublings of the pace
	owed       float64 // the part of a step that has been waited for
	movedAt    time.Time
}

const (
	fastest, slowest = 12, -4
	// playGap is the time between frames when steps come faster than that.
	playGap = time.Second / 60
)

func (p *player) open(o scene.Outlook, r *scene.Result, now time.Time) {
	*p = player{playing: !o.Paused, movedAt: now}
	p.fit(r)
	if o.Paused {
		p.step = o.Cursor(r).Step
	}
}

func (p *player) fit(r *scene.Result) {
	p.last, p.pace = r.Steps(), r.Pace
	if p.pace == 0 {
		p.pace = max(2, float64(p.last)/8)
	}
}

// follow keeps the playhead through a change: at the same iteration, or at the
// end if it was there.
func (p *player) follow(old, r *scene.Result) {
	atEnd := p.step == p.last
	p.fit(r)
	p.step = min(p.step*r.PerIteration()/old.PerIteration(), p.last)
	if atEnd {
		p.step = p.last
	}
}

func (p *player) rate() float64 { return math.Ldexp(p.pace, p.speed) }

// advance plays up to now, and reports whether anything changed. After a stall
// or a suspension it carries on from where it was.
func (p *player) advance(now time.Time) bool {
	elapsed := min(now.Sub(p.movedAt).Seconds(), 0.1+1/p.rate())
	p.movedAt = now
	if !p.playing {
		return false
	}
	whole, part := math.Modf(p.owed + elapsed*p.rate())
	p.step, p.owed = min(p.step+int(whole), p.last), part
	p.playing = p.step < p.last
	return whole > 0 || !p.playing
}

func (p *player) untilNextStep() (time.Duration, bool) {
	if !p.playing {
		return 0, false
	}
	return max(playGap, time.Duration((1-p.owed)/p.rate()*float64(time.Second))), true
}

// toggle plays or pauses. At the end, it plays again from the start.
func (p *player) toggle(now time.Time) {
	p.playing = !p.playing && p.last > 0
	if p.playing && p.step == p.last {
		p.step = 0
	}
	p.owed, p.movedAt = 0, now
}

func (p *player) seek(step int) { p.step, p.playing = min(max(step, 0), p.last), false }

func (p *player) faster(by int) { p.speed = min(max(p.speed+by, slowest), fastest) }
