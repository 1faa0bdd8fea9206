package tui

import "example.com/zigzag/internal/figure"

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
		c.region = frame
		if kept.Min.Y <= frame.Min.Y && kept.Max.Y >= frame.Max.Y && kept.Height() < 3*frame.Height() {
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
	const mostRatio = 30 // past it, the smaller of the two takes only a cell or two of the larger
	ratio := max(region.Width()/frame.Width(), frame.Width()/region.Width(), region.Height()/frame.Height())
	return ratio > mostRatio || !region.Contains(frame.Nearest(region.Centre()))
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
