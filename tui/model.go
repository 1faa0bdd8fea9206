package tui

import (
	"io"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/draw"
	"example.com/zigzag/tui/internal/job"
	"example.com/zigzag/tui/internal/terminal"
)

const (
	// frameGap is the least time between frames, so that a burst of events
	// costs one recomputation.
	frameGap = 8 * time.Millisecond
	// usualPatience is how long the UI loop waits for a job before it draws without it.
	usualPatience = 10 * time.Millisecond
	// pollGap is how often it then looks in on the job.
	pollGap = 30 * time.Millisecond
	// backgroundWait is how long the first frame waits to learn whether the
	// terminal is light. A later answer still changes the theme.
	backgroundWait = 6 * time.Millisecond
)

type (
	tickMsg       struct{}
	backgroundMsg struct{ light bool }
)

type model struct {
	Options
	out      io.Writer // the terminal, for what Bubble Tea has no command for
	now      func() time.Time
	patience time.Duration

	engine
	player
	liveOutlook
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
	frame   string
	dirty   bool
	busy    bool // some job may change the next frame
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
	m := &model{Options: o, out: io.Discard, now: time.Now, patience: usualPatience, commands: slices.Concat(commands()...)}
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
	if m.printing != nil { // a picture that was asked for is not lost by quitting
		m.printing.Wait(job.Forever)
	}
	if m.painter.Canvas != nil {
		m.painter.Begin()
		m.painter.End()
	}
}

func (m *model) Init() tea.Cmd {
	if m.AskBackground && terminal.BackgroundQuery != "" && m.Look.Depth != theme.NoColour {
		_, _ = io.WriteString(m.out, terminal.BackgroundQuery) // a terminal that cannot be written to will end the app anyway
		m.drawAt = m.now().Add(backgroundWait)
	}
	return nil
}

func (m *model) View() string { return m.frame }

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.KeyMsg:
		cmd = m.keys(msg)
	case tea.MouseMsg:
		m.mouse(tea.MouseEvent(msg))
	case tea.WindowSizeMsg:
		m.resize(msg.Width, msg.Height)
	case backgroundMsg:
		if m.AskBackground {
			m.Look.Light, m.drawAt = msg.light, time.Time{}
			m.restyle()
		}
	case tea.ResumeMsg:
		cmd = tea.EnableMouseCellMotion
	case tickMsg:
	default:
		return m, nil
	}
	if _, isTick := msg.(tickMsg); !isTick || m.busy {
		m.dirty = true
	}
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
	m.painter.Patience = m.patience
}

// restyle applies a change of look.
func (m *model) restyle() {
	if m.painter.Canvas != nil {
		m.resize(m.painter.W, m.painter.H)
	}
}

// refresh brings the result, the playhead and the frame up to date, unless the
// last frame is too recent.
func (m *model) refresh() {
	now := m.now()
	if now.Before(m.drawAt) || m.painter.Canvas == nil {
		return
	}
	if m.page == nil && m.advance(now) {
		m.dirty = true
	}
	if !m.dirty {
		return
	}
	working := m.work()
	m.frame, m.busy = m.draw()
	m.busy = m.busy || working
	m.dirty, m.drawAt = false, m.now().Add(frameGap)
}

// schedule asks for a tick when the next thing is due. When nothing is, the app
// sleeps, and sends the terminal nothing.
func (m *model) schedule() tea.Cmd {
	now := m.now()
	wait, due := m.untilNextStep()
	due = due && m.page == nil
	if m.busy && (!due || pollGap < wait) {
		wait, due = pollGap, true
	}
	if m.dirty {
		wait, due = 0, true
	}
	wait = max(wait, m.drawAt.Sub(now))
	if !due || m.painter.Canvas == nil || m.wakeAt.After(now) && !m.wakeAt.After(now.Add(wait+time.Millisecond)) {
		return nil
	}
	m.wakeAt = now.Add(wait)
	return tea.Tick(wait, func(time.Time) tea.Msg { return tickMsg{} })
}

func (m *model) say(text string)    { m.message = message{text, theme.Text} }
func (m *model) complain(err error) { m.message = message{err.Error(), theme.Bad} }
