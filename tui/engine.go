package tui

import (
	"cmp"
	"context"
	"math"
	"strings"
	"sync/atomic"
	"time"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/tui/internal/job"
)

// An engine turns changes of state into results, off the UI loop.
type engine struct {
	// state is what the controls show. result is of shown, which is the same
	// state unless a computation is behind.
	state, shown scene.State
	result       *scene.Result
	stale        bool // state has changed since a computation last began
	changedAt    time.Time
	// waitingSince is when the result fell behind, or when the last of a series came. It is zero if none is awaited.
	waitingSince time.Time
	late         bool // it has been behind for long enough to say so
	// took is how long the last computation did.
	took    time.Duration
	history []scene.State
	// opening, if set, is the outlook to take when the next result comes.
	opening *scene.Outlook
	// point is the preset's, for as long as the settings shown are.
	point string

	computation *computation
	tasks       *job.Job
	// tuning ends with the next change. printing does not, since it has a state of its own.
	tuning, printing *sideJob
}

// A computation's fields, but for when it began and its share, are read only once it has ended.
type computation struct {
	*job.Job
	scene.Attempt
	began time.Time
	took  time.Duration
	share atomic.Uint64
	// ghost is the one that the outlook being opened names, if it does.
	ghost *scene.Ghost
	err   error
}

// A sideJob is other slow work, such as tuning. Its end is handled on the UI loop.
type sideJob struct {
	*job.Job
	name   string
	share  atomic.Uint64
	finish func()
}

const (
	longestHistory = 200
	// noticeableDelay is how long a result may be behind before its picture is greyed.
	noticeableDelay = 150 * time.Millisecond
	// lull is longer than the gap between the repeats of a held key. Until the changes
	// stop for so long, a computation is left to finish, so that results keep coming.
	lull = 100 * time.Millisecond
	// catchUp is how long a computation may run while a command waits for its result.
	catchUp = 25 * time.Millisecond
)

func (e *engine) cancel() {
	e.tasks.Cancel()
	if e.computation != nil {
		e.computation.Cancel()
	}
	drop(&e.tuning)
	e.tasks, e.computation = nil, nil
}

// drop cancels a side job, and reports whether there was one.
func drop(slot **sideJob) bool {
	e := *slot
	*slot = nil
	if e != nil {
		e.Cancel()
	}
	return e != nil
}

// collect ends a side job, if it finishes in time.
func collect(slot **sideJob, patience time.Duration) {
	if e := *slot; e != nil && e.Wait(patience) {
		*slot = nil
		e.finish()
	}
}

// pending reports whether the result is not that of the controls.
func (e *engine) pending() bool { return e.stale || e.computation != nil }

// behind reports whether it has been so for long enough to be shown.
func (e *engine) behind() bool { return e.late }

func (e *engine) remember() {
	if e.state.Scene != nil {
		e.history = append(e.history[max(0, len(e.history)-longestHistory+1):], e.state)
	}
}

// open begins afresh on a state: it plays from the start, in a new frame.
func (m *model) open(state scene.State, outlook scene.Outlook) {
	m.remember()
	if state.Scene != m.state.Scene {
		m.picked, m.ghost = "", nil
	}
	if state.Preset.Control != "" {
		m.picked, m.scroll = state.Preset.Control, 0
	}
	m.state, m.stale, m.opening = state, true, &outlook
}

// change takes a new state, or shows why there is none. A drag is one change to undo.
func (m *model) change(state scene.State, err error) {
	switch {
	case err != nil:
		m.complain(err)
	case !state.Same(m.state):
		if !m.drag.changed {
			m.remember()
		}
		m.drag.changed = m.drag.kind != noDrag
		m.state, m.stale, m.changedAt = state, true, m.now()
	}
}

func (m *model) undo() {
	if len(m.history) == 0 {
		m.say("There is nothing to undo.")
		return
	}
	last := m.history[len(m.history)-1]
	history := m.history[:len(m.history)-1]
	if last.Scene != m.state.Scene || last.Preset != m.state.Preset {
		m.open(last, scene.Outlook{})
	}
	m.state, m.stale, m.history = last, true, history
}

// act carries out one of the scene's own keys.
func (m *model) act(action scene.Action) {
	var settings []param.Setting
	var err error
	m.send(&m.tuning, action.Label, func(ctx context.Context) { settings, err = action.Settings(ctx) }, func() {
		if err != nil {
			m.complain(err)
			return
		}
		if action.Outcome != "" {
			spaced := func(s param.Setting) string { return strings.ReplaceAll(s.Text, ",", ", ") }
			m.say(action.Outcome + " " + words.Join(settings, "; ", spaced) + ".")
		}
		m.change(m.state.Changed(settings...))
	})
}

// send begins a side job, in place of the one in its slot.
func (m *model) send(slot **sideJob, name string, work func(ctx context.Context), finish func()) {
	drop(slot)
	e := &sideJob{name: name, finish: finish}
	e.Job = job.Start(func(ctx context.Context) { work(reporting(ctx, &e.share)) })
	*slot = e
	collect(slot, m.patience)
}

func reporting(ctx context.Context, share *atomic.Uint64) context.Context {
	return scene.WithProgress(ctx, func(done float64) { share.Store(math.Float64bits(done)) })
}

// work moves the jobs along for a command that needs the result of the controls, if that is quick.
func (m *model) work() {
	m.changedAt = time.Time{}
	m.workWithin(0)
	if c := m.computation; c != nil {
		patience := job.Forever
		if m.patience != job.Forever {
			patience = max(catchUp-m.now().Sub(c.began), 0)
		}
		c.Wait(patience)
		m.workWithin(0)
	}
}

// workWithin moves the jobs along, and reports whether any is still running.
func (m *model) workWithin(patience time.Duration) bool {
	collect(&m.printing, 0)
	if !m.stale {
		collect(&m.tuning, 0)
	}
	m.collectResult(0)
	if m.stale && (m.computation == nil || m.opening != nil || m.now().Sub(m.changedAt) >= lull) {
		m.compute()
		if patience != job.Forever && m.took > patience { // this one will most likely be too slow as well
			patience = 0
		}
		m.collectResult(patience)
	}
	if m.patience == job.Forever {
		m.tasks.Wait(job.Forever)
	}
	m.noteDelay()
	return m.computation != nil || m.tuning != nil || m.printing != nil || !m.tasks.Wait(0)
}

// compute begins on the state, in place of all other work on the last.
func (m *model) compute() {
	m.engine.cancel()
	c, state := &computation{began: m.now()}, m.state
	var opening scene.Outlook
	if m.opening != nil {
		opening = *m.opening
	}
	c.Job = job.Start(func(ctx context.Context) {
		began := time.Now()
		c.Attempt, c.err = state.Attempt(reporting(ctx, &c.share))
		if c.err == nil {
			c.ghost, c.err = opening.ComputeGhost(ctx, c.State)
		}
		c.took = time.Since(began)
	})
	m.computation, m.stale = c, false
}

// collectResult takes the computation's result, if it comes in time. One that the
// controls have left behind is still nearer to them than the picture is.
func (m *model) collectResult(patience time.Duration) {
	c := m.computation
	if c == nil || !c.Wait(patience) {
		return
	}
	m.computation, m.took = nil, c.took
	if !m.stale && c.err == nil {
		m.state = c.State
		m.ghost = cmp.Or(c.ghost, m.ghost)
		if c.News != "" {
			m.say(c.News)
		}
	}
	if !m.stale || c.err == nil && m.opening == nil {
		m.waitingSince = time.Time{}
		m.receive(c.State, c.Result, c.err)
	}
}

// noteDelay decides whether the picture is grey. Once it is, it stays so until the result has caught up.
func (m *model) noteDelay() {
	switch {
	case !m.pending():
		m.waitingSince, m.late = time.Time{}, false
	case m.waitingSince.IsZero():
		m.waitingSince = m.now()
	case m.now().Sub(m.waitingSince) >= noticeableDelay:
		m.late = true
	}
}

// receive shows a new result or, if there is none, goes back to the last good state.
func (m *model) receive(state scene.State, result *scene.Result, err error) {
	if err == nil && m.result == nil {
		err = m.opening.Check(result)
	}
	switch {
	case err != nil && m.result == nil:
		m.fatal = err
		return
	case err != nil:
		m.complain(err)
		m.state = m.shown
		state, result = m.shown, m.result
	case m.opening != nil:
		m.liveOutlook.open(*m.opening, m.state, result)
		m.player.open(*m.opening, result, m.now())
	default:
		m.liveOutlook.follow(m.result, result)
		m.player.follow(m.result, result)
	}
	m.point = state.Point()
	m.shown, m.result, m.opening = state, result, nil
	m.keepGhost()
	if !m.stale {
		m.finishTasks(result, m.ghost)
	}
}

// finishTasks begins a result's slow work, and then what a ghost's readouts still need. Either fails only when cancelled.
func (e *engine) finishTasks(result *scene.Result, ghost *scene.Ghost) {
	if len(result.Tasks) == 0 && (ghost == nil || len(ghost.Result.Tasks) == 0) {
		return
	}
	e.tasks = job.Start(func(ctx context.Context) {
		if result.Finish(ctx, true) == nil && ghost != nil {
			_ = ghost.Result.Finish(ctx, false)
		}
	})
}

// activity names the slow work in hand, with the share that is done, or is empty.
func (e *engine) activity() (name string, share float64) {
	switch sideJob := cmp.Or(e.tuning, e.printing); {
	case sideJob != nil:
		return sideJob.name, math.Float64frombits(sideJob.share.Load())
	case e.computation != nil && (e.late || e.result == nil):
		return "computing", math.Float64frombits(e.computation.share.Load())
	case e.result != nil:
		for _, task := range e.result.Tasks {
			if !task.Done() {
				return task.Name, task.Share()
			}
		}
	}
	return "", 0
}
