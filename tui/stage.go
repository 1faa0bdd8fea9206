package tui

import (
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
)

// A stage is how the result is being looked at.
type stage struct {
	view     string // the main picture
	enlarged string // the panel that fills the screen, if any
	front    int
	turn     scene.Turn
	cameras  []*camera
	ghost    *ghost
}

// A ghost is an earlier result, pinned for comparison.
type ghost struct {
	result *scene.Result
	step   int
}

func (s *stage) open(o scene.Outlook, state scene.State, r *scene.Result) {
	*s = stage{view: r.Views[o.MainView(state, r)].Name, enlarged: o.Panel, front: o.Cursor(r).Front, turn: o.Turn, ghost: s.ghost}
	if o.Window != (figure.Rect{}) {
		s.camera(s.focus()).steer(o.Window)
	}
}

// follow keeps what it can through a change. Another function gets new frames.
func (s *stage) follow(old, r *scene.Result) {
	if s.front >= len(r.Runs) {
		s.front = 0
	}
	// Someone who never chose a view keeps getting the scene's first choice.
	if _, found := scene.Place(r.Views, s.view); !found || s.view == old.Views[0].Name {
		s.view = r.Views[0].Name
	}
	if (scene.Outlook{Panel: s.enlarged}).Check(r) != nil {
		s.enlarged = ""
	}
	if old.Problem != r.Problem {
		s.cameras = nil
	}
}

// focus is the panel that zooming and panning apply to.
func (s *stage) focus() string {
	if s.enlarged != "" {
		return s.enlarged
	}
	return s.view
}

func (s *stage) nextView(r *scene.Result) {
	i, _ := scene.Place(r.Views, s.view)
	s.view, s.enlarged = r.Views[(i+1)%len(r.Views)].Name, ""
}

// enlargeNext goes round the panels, and back to the whole layout.
func (s *stage) enlargeNext(r *scene.Result) {
	ring := []string{"", s.view}
	for _, chart := range r.Charts {
		ring = append(ring, chart.Name)
	}
	ring = append(ring, scene.ReadoutsPanel, scene.ControlsPanel)
	s.enlarged = ring[(slices.Index(ring, s.enlarged)+1)%len(ring)]
}

func (s *stage) spin(yaw, pitch float64) {
	s.turn = scene.Turn{Yaw: math.Mod(s.turn.Yaw+yaw, 360), Pitch: math.Mod(s.turn.Pitch+pitch, 360)}
}

func (s *stage) camera(panel string) *camera {
	i := slices.IndexFunc(s.cameras, func(c *camera) bool { return c.panel == panel })
	if i < 0 {
		i, s.cameras = len(s.cameras), append(s.cameras, &camera{panel: panel})
	}
	return s.cameras[i]
}

// A camera chooses the region of one panel's plot. It holds still while
// parameters change, so that the path is seen to bend.
type camera struct {
	panel  string
	region figure.Rect
	// proposed and step are the plot's frame and the playhead when last seen.
	proposed   figure.Rect
	shot, step int
	steered    bool // the user has taken over
}

// aim returns the region to draw. A chart's is kept only while it suits the data.
func (c *camera) aim(plot *figure.Plot, step int) figure.Rect {
	frame := plot.Frame.Drawable()
	switch {
	case c.steered:
	case c.region == figure.Rect{} || plot.Shot != c.shot && step != c.step:
		c.region = frame
	case frame == c.proposed:
	case plot.Chart:
		kept := c.region
		if c.region = frame; kept.Min.Y <= frame.Min.Y && kept.Max.Y >= frame.Max.Y && kept.Height() < 3*frame.Height() {
			c.region.Min.Y, c.region.Max.Y = kept.Min.Y, kept.Max.Y
		}
	case lostSight(c.region, frame):
		c.region = frame
	}
	if step != c.step || c.proposed == (figure.Rect{}) {
		c.shot = plot.Shot
	}
	c.proposed, c.step = frame, step
	return c.region
}

// lostSight reports whether a held region would show next to nothing of a frame.
func lostSight(region, frame figure.Rect) bool {
	ratio := max(region.Width()/frame.Width(), frame.Width()/region.Width(), region.Height()/frame.Height())
	return ratio > 30 || !region.Contains(frame.Nearest(region.Centre()))
}

func (c *camera) steer(region figure.Rect) { c.region, c.steered = region.Drawable(), true }

// fit shows the whole run and, if it already does, the scene's own frame.
func (c *camera) fit(plot *figure.Plot) {
	whole := plot.Whole.Drawable()
	if plot.Whole == (figure.Rect{}) || plot.Whole == plot.Frame || c.steered && c.region == whole {
		*c = camera{panel: c.panel}
	} else {
		c.steer(whole)
	}
}
