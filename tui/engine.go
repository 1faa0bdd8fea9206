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
	history      []scene.State
	// opening, if set, is the outlook to take when the next result comes.
	opening *scene.Outlook
	// point is the preset's, for as long as nothing has been changed.
	point string

	computation *computation
	tasks       *job.Job
	// tuning ends with the next change. printing does not, since it has a state of its own.
	tuning, printing *sideJob
}

type computation struct {
	*job.Job
	share  atomic.Uint64
	result *scene.Result
	err    error
}

// A sideJob is other slow work, such as tuning. Its end is handled on the UI loop.
type sideJob struct {
	*job.Job
	name   string
	share  atomic.Uint64
	finish func()
}

const longestHistory = 200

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

// behind reports whether the result is not that of the controls.
func (e *engine) behind() bool { return e.stale || e.computation != nil }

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
		m.state, m.stale = state, true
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
		m.change(m.state.With(settings...))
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

// work moves the jobs along, and reports whether any is still running.
func (m *model) work() bool {
	collect(&m.printing, 0)
	if !m.stale {
		collect(&m.tuning, 0)
	}
	if m.stale {
		m.engine.cancel()
		c, state := new(computation), m.state
		c.Job = job.Start(func(ctx context.Context) { c.result, c.err = state.Compute(reporting(ctx, &c.share)) })
		m.computation, m.stale = c, false
		c.Wait(m.patience)
	}
	if c := m.computation; c != nil && c.Wait(0) {
		m.computation = nil
		m.receive(c.result, c.err)
	}
	if m.patience == job.Forever {
		m.tasks.Wait(job.Forever)
	}
	return m.computation != nil || m.tuning != nil || m.printing != nil || !m.tasks.Wait(0)
}

// receive shows a new result or, if there is none, goes back to the last good state.
func (m *model) receive(result *scene.Result, err error) {
	if err == nil && m.result == nil {
		err = m.opening.Check(result)
	}
	switch {
	case err != nil && m.result == nil:
		m.fatal = err
		return
	case err != nil:
		m.complain(err)
		m.state, result = m.shown, m.result
	case m.opening != nil:
		m.liveOutlook.open(*m.opening, m.state, result)
		m.player.open(*m.opening, result, m.now())
		m.point = m.state.Point()
	default:
		m.point = ""
		m.liveOutlook.follow(m.result, result)
		m.player.follow(m.result, result)
	}
	m.shown, m.result, m.opening = m.state, result, nil
	if len(result.Tasks) > 0 {
		m.tasks = job.Start(func(ctx context.Context) { _ = result.Finish(ctx, true) }) // it fails only when cancelled
	}
}

// activity names the slow work in hand, with the share that is done, or is empty.
func (e *engine) activity() (name string, share float64) {
	switch sideJob := cmp.Or(e.tuning, e.printing); {
	case sideJob != nil:
		return sideJob.name, math.Float64frombits(sideJob.share.Load())
	case e.computation != nil:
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
