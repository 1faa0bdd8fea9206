package tui

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// A liveOutlook is a scene.Outlook as the keys and the mouse change it.
type liveOutlook struct {
	view     string // the main picture
	enlarged string // the panel that fills the screen, if any
	front    int
	turn     scene.Turn
	cameras  []*camera
	ghost    *scene.Ghost
}

func (l *liveOutlook) open(o scene.Outlook, state scene.State, r *scene.Result) {
	*l = liveOutlook{view: r.Views[o.MainView(state, r)].Name, enlarged: o.Panel, front: o.Cursor(r).Front, turn: o.Turn, ghost: l.ghost}
	if o.Window != (figure.Rect{}) {
		l.camera(l.focus()).steer(o.Window)
	}
}

// follow keeps what it can through a change. Another function gets new frames.
func (l *liveOutlook) follow(old, r *scene.Result) {
	if l.front >= len(r.Runs) {
		l.front = 0
	}
	// Someone who never chose a view keeps getting the scene's first choice.
	if _, found := scene.Place(r.Views, l.view); !found || l.view == old.Views[0].Name {
		l.view = r.Views[0].Name
	}
	if (scene.Outlook{Panel: l.enlarged}).Check(r) != nil {
		l.enlarged = ""
	}
	if old.Problem != r.Problem {
		l.cameras = nil
	}
}

// focus is the panel that zooming and panning apply to.
func (l *liveOutlook) focus() string {
	if l.enlarged != "" {
		return l.enlarged
	}
	return l.view
}

func (l *liveOutlook) nextView(r *scene.Result) {
	i, _ := scene.Place(r.Views, l.view)
	l.view, l.enlarged = r.Views[(i+1)%len(r.Views)].Name, ""
}

// enlargeNext goes round the panels, and back to the whole layout.
func (l *liveOutlook) enlargeNext(r *scene.Result) {
	ring := []string{"", l.view}
	for _, chart := range r.Charts {
		ring = append(ring, chart.Name)
	}
	ring = append(ring, scene.ReadoutsPanel, scene.ControlsPanel)
	l.enlarged = ring[(slices.Index(ring, l.enlarged)+1)%len(ring)]
}

// A surface can be tipped so far down and up, in degrees, from any first position.
// Going no further keeps a drag from running on unseen.
const surfaceDown, surfaceUp = -40, 55

func (l *liveOutlook) spin(yaw, pitch float64) {
	if l.focus() == scene.SurfaceView {
		pitch = min(max(l.turn.Pitch+pitch, surfaceDown), surfaceUp) - l.turn.Pitch
	}
	l.turn = scene.Turn{Yaw: math.Mod(l.turn.Yaw+yaw, 360), Pitch: math.Mod(l.turn.Pitch+pitch, 360)}
}

func (l *liveOutlook) camera(panel string) *camera {
	i := slices.IndexFunc(l.cameras, func(c *camera) bool { return c.panel == panel })
	if i < 0 {
		i, l.cameras = len(l.cameras), append(l.cameras, &camera{panel: panel})
	}
	return l.cameras[i]
}
