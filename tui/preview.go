package tui

import (
	"cmp"
	"context"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/theme"
	"example.com/zigzag/tui/internal/canvas"
	"example.com/zigzag/tui/internal/job"
)

// A preview is the picture of one of the menu's choices. It is computed off the UI loop,
// and its fields are read only once that job has ended.
type preview struct {
	computing, tasks *job.Job
	outlook          scene.Outlook
	asking           bool

	state  scene.State
	result *scene.Result
	ghost  *scene.Ghost
	err    error
}

func newPreview(c menuChoice) *preview {
	v := &preview{outlook: c.outlook, asking: c.asks}
	v.computing = job.Start(func(ctx context.Context) {
		if v.state, v.err = c.state(); v.err != nil {
			return
		}
		if v.result, v.err = v.state.Compute(ctx); v.err != nil {
			return
		}
		v.ghost, v.err = v.outlook.ComputeGhost(ctx, v.state)
	})
	return v
}

func (v *preview) cancel() {
	if v != nil {
		v.computing.Cancel()
		v.tasks.Cancel()
	}
}

// pairedPreview is the width from which a preview has room for the picture's partner.
const pairedPreview = 60

// draw reports whether the picture is still to come, or filling in.
func (v *preview) draw(m *model, box canvas.Area) (busy bool) {
	p := &m.painter
	if !v.computing.Wait(p.Patience) {
		p.Box(box, "computing…")
		return true
	}
	if v.err != nil {
		p.Box(box, "no picture")
		m.drawLines(box.Inset(2, 1), m.paragraph(figure.Span{}, theme.Muted, v.err.Error(), box.W-4))
		return false
	}
	if v.tasks == nil {
		v.tasks = job.Start(func(ctx context.Context) { _ = v.result.Finish(ctx, true) }) // it fails only when cancelled
	}
	if p.Patience == job.Forever {
		v.tasks.Wait(job.Forever)
	}
	busy = !v.tasks.Wait(0)
	main := v.result.Views[v.outlook.MainView(v.state, v.result)]
	sides := v.result.Beside(main, v.state.Preset)
	if i, found := scene.Place(v.result.Panels(), v.outlook.Panel); found {
		main = v.result.Panels()[i]
	} else if len(sides) > 0 && sides[0].Partner && box.W >= pairedPreview && !v.asking {
		var partner canvas.Area
		box, partner = halves(box)
		v.drawPanel(m, partner, sides[0], figure.Rect{})
	}
	v.drawPanel(m, box, main, v.outlook.Window)
	return busy
}

// drawPanel shows a window of a plot, if that is not empty.
func (v *preview) drawPanel(m *model, box canvas.Area, panel scene.Panel, window figure.Rect) {
	cursor := v.outlook.Cursor(v.result)
	cursor.Asking = v.asking
	f := panel.Figure(cursor, v.ghost)
	if plot, ok := f.(*figure.Plot); ok {
		aimed := *plot
		aimed.Frame = cmp.Or(window, plot.Frame).Drawable()
		f = &aimed
	}
	m.painter.Box(box, panel.Heading(cursor))
	m.painter.Figure(box, f)
}
