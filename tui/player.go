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
	// The marks glide to the present step between these times. lag is the share still to go.
	glideFrom, glideTo time.Time
	lag                float64
}

const (
	fastest, slowest = 12, -4
	// playGap is the time between frames when steps come faster than that.
	playGap = time.Second / 60
	// A glide takes so long, or so much of the time between steps if that is less.
	longestGlide, glideShare = 350 * time.Millisecond, 0.7
	// fastestGliding is the most steps a second that the eye could follow one by one.
	fastestGliding = 8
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
	glided := p.glide(now)
	if !p.playing {
		return glided
	}
	whole, part := math.Modf(p.owed + elapsed*p.rate())
	p.step, p.owed = min(p.step+int(whole), p.last), part
	p.playing = p.step < p.last
	if whole == 1 && p.rate() <= fastestGliding {
		p.beginGlide(now, time.Duration(glideShare/p.rate()*float64(time.Second)))
	}
	return glided || whole > 0 || !p.playing
}

func (p *player) beginGlide(now time.Time, within time.Duration) {
	p.glideFrom, p.glideTo = now, now.Add(min(within, longestGlide))
	p.glide(now)
}

// glide sets off quickly and slows to a stop. It reports whether the marks moved.
func (p *player) glide(now time.Time) bool {
	before := p.lag
	p.lag = 0
	if now.Before(p.glideTo) {
		left := float64(p.glideTo.Sub(now)) / float64(p.glideTo.Sub(p.glideFrom))
		p.lag = min(left*left, 1)
	}
	return p.lag != before
}

// stepBy pauses one step back, or glides one step on.
func (p *player) stepBy(by int, now time.Time) {
	from := p.step
	p.seek(from + by)
	if p.step == from+1 {
		p.beginGlide(now, longestGlide)
	}
}

func (p *player) untilNextStep() (time.Duration, bool) {
	if p.lag > 0 {
		return 2 * playGap, true
	}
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

func (p *player) seek(step int) {
	p.step, p.playing = min(max(step, 0), p.last), false
	p.glideTo, p.lag = time.Time{}, 0
}

func (p *player) faster(by int) { p.speed = min(max(p.speed+by, slowest), fastest) }
