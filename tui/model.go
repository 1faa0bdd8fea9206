package tui

import (
	"context"
	"io"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/display"
	"example.com/zigzag/tui/internal/draw"
	"example.com/zigzag/tui/internal/job"
	"example.com/zigzag/tui/internal/terminal"
)

const (
	// frameGap is the least time between frames that answer events, so that a
	// burst of them costs one recomputation.
	frameGap = 8 * time.Millisecond
	// leastRest is left after even a slow frame, to read the events that came during it.
	leastRest = 2 * time.Millisecond
	// usualPatience is how long a frame waits, for its result and its maps together, before it is drawn without them.
	usualPatience = 5 * time.Millisecond
	// pollGap is how often the progress of slow work is shown.
	pollGap = 50 * time.Millisecond
	// mendWait is how long the screen must have been still for its images to be sent whole.
	mendWait = 500 * time.Millisecond
)

type (
	tickMsg struct{}
	jobMsg  struct{} // a job has ended
	newsMsg struct{} // the terminal has answered
)

type model struct {
	Options
	device   device
	out      io.Writer // the terminal, for what is not a frame
	facts    terminal.Facts
	getenv   func(string) string
	lifetime context.Context // ends when a signal tells the app to
	now      func() time.Time
	patience time.Duration

	engine
	player
	liveOutlook
	pixelChoice
	commands     []command
	picked       string // the control, by name
	scroll       int    // the first control in sight
	message      message
	page         page // covers the screen, if not nil
	prompt       *prompt
	drag         drag
	console      console
	presentation *presentation
	lessonFile   string // where stops are saved

	painter draw.Painter
	placed  placed
	display display.Writer
	sheet   string // the frame, when it is a page and not the canvas
	dirty   bool
	touched bool // an event is waiting for the next frame
	busy    bool // some job may change the next frame
	drawnAt time.Time
	drawAt  time.Time
	wakeAt  time.Time
	fatal   error
}

// A message replaces the caption until the next key.
type message struct {
	text string
	ink  theme.Role
}

func newModel(o Options) *model {
	m := &model{
		Options: o, device: noDevice{}, out: io.Discard, getenv: func(string) string { return "" }, lifetime: context.Background(),
		now: time.Now, patience: usualPatience, commands: slices.Concat(commands()...),
	}
	m.wantsPixels = o.Graphics.forced() || o.Graphics != CellGraphics && theme.New(o.Look).Banded()
	if o.Lesson != nil {
		m.lessonFile = o.Lesson.Path
		m.visit(o.Lesson, o.Stop, true)
	} else {
		m.open(o.State, o.Outlook)
	}
	return m
}

// close stops every job.
func (m *model) close() {
	m.engine.cancel()
	if m.page != nil {
		m.page.close()
	}
	if m.printing != nil { // a picture that was asked for is not lost by quitting
		m.printing.Wait(job.Forever)
	}
	if m.painter.Canvas != nil {
		m.painter.Begin()
		m.painter.End()
	}
}

func (m *model) Init() tea.Cmd {
	m.windowChanged(m.device.Size())
	m.work()
	if m.fatal != nil { // and the terminal is asked nothing that it could answer too late
		return tea.Quit
	}
	m.greet()
	m.dirty = true
	return m.schedule()
}

// View is the last frame as text, without its images.
func (m *model) View() string {
	if m.sheet != "" || m.painter.Canvas == nil {
		return m.sheet
	}
	return m.painter.String()
}

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.KeyMsg:
		cmd = m.keys(msg)
		m.touched = true
	case tea.MouseMsg:
		m.mouse(tea.MouseEvent(msg))
		m.touched = true
	case tea.WindowSizeMsg:
		m.windowChanged(msg.Width, msg.Height)
		m.touched = true
	case tea.FocusMsg:
		m.display.Raised()
		m.dirty = true
	case newsMsg:
		m.listen()
	case tickMsg, jobMsg:
		m.dirty = m.dirty || m.busy
	default:
		return m, nil
	}
	m.dirty = m.dirty || m.touched
	m.refresh()
	if m.fatal != nil {
		return m, tea.Quit
	}
	return m, tea.Batch(cmd, m.schedule())
}

func (m *model) resize(width, height int) {
	if width <= 0 || height <= 0 { // some terminals do not say
		width, height = 80, 24
	}
	m.painter.Canvas = canvas.New(min(width, scene.MaxColumns), min(height, scene.MaxRows), theme.New(m.Look))
	m.sheet = ""
	m.painter.Patience = m.patience
	m.applyGraphics()
}

// restyle applies a change of look.
func (m *model) restyle() {
	if m.painter.Canvas != nil {
		m.resize(m.painter.W, m.painter.H)
	}
}

// refresh brings the result, the playhead and the screen up to date, unless the last
// frame is too recent, or the terminal has yet to show it. So no frame is ever queued.
func (m *model) refresh() {
	now := m.now()
	if now.Before(m.drawAt) || m.painter.Canvas == nil || m.device.Delay() > 0 {
		return
	}
	if m.page == nil && m.advance(now) {
		m.dirty = true
	}
	if !m.dirty {
		if wait, due := m.untilMending(); due && wait <= 0 {
			m.device.Send(m.display.Mend())
		}
		return
	}
	working := m.workWithin(m.patience)
	if m.patience != job.Forever {
		m.painter.Patience = max(m.patience-m.now().Sub(now), 0)
	}
	m.busy = m.draw() || working
	m.show()
	m.drawnAt = m.now()
	if m.touched {
		m.drawAt = m.drawnAt.Add(max(frameGap-m.drawnAt.Sub(now), leastRest))
	}
	m.dirty, m.touched = false, false
}

func (m *model) show() {
	if m.sheet != "" {
		m.device.Send(m.display.Page(m.sheet, m.painter.Theme))
	} else {
		m.device.Send(m.display.Frame(m.painter.Canvas))
	}
}

func (m *model) untilMending() (time.Duration, bool) {
	return m.drawnAt.Add(mendWait).Sub(m.now()), m.display.Patchy() && !m.playing && !m.busy
}

// untilNextFrame is how long the model has nothing to do, and false if that is until the next event.
func (m *model) untilNextFrame() (time.Duration, bool) {
	wait, playing := m.untilNextStep()
	playing = playing && m.page == nil
	switch {
	case m.dirty:
		return 0, true
	case m.busy && (!playing || pollGap < wait):
		return pollGap, true
	case playing:
		return wait, true
	}
	return m.untilMending()
}

// schedule asks for a tick when the next thing is due. When nothing is, the app
// sleeps, and sends the terminal nothing.
func (m *model) schedule() tea.Cmd {
	wait, due := m.untilNextFrame()
	if !due || m.painter.Canvas == nil {
		return nil
	}
	now := m.now()
	wait = max(wait, m.drawAt.Sub(now), m.device.Delay())
	if m.wakeAt.After(now) && !m.wakeAt.After(now.Add(wait+time.Millisecond)) {
		return nil
	}
	m.wakeAt = now.Add(wait)
	return tea.Tick(wait, func(time.Time) tea.Msg { return tickMsg{} })
}

func (m *model) say(text string)    { m.message = message{text, theme.Text} }
func (m *model) complain(err error) { m.message = message{err.Error(), theme.Bad} }
