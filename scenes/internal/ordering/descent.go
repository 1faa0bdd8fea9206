package ordering

import (
	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// gained is how far down the valley a run has come at the end of a pass.
func (c *orderRace) gained(run, pass int) float64 {
	t := c.Runs[run]
	return c.Problem.Along(t.X(0)) - c.Problem.Along(t.X(t.End(min(pass, t.Iters))))
}

// speed is a run's gain a pass over its second half, when the first moves no longer count.
func (c *orderRace) speed(run int) float64 {
	passes := c.Runs[run].Iters
	return (c.gained(run, passes) - c.gained(run, passes/2)) / float64(max(passes-passes/2, 1))
}

// seen says what a run's whole trace showed.
func (c *orderRace) seen(run int) string {
	if c.Runs[run].Iters == 0 || c.pace == 0 {
		return ""
	}
	said := c.Runs[run].Name + " went " + words.Brief(c.speed(run)) + " a pass in its second half"
	if len(c.Runs) > 1 && len(c.Runs) <= mostRows && alike(c.eachRow(c.speed)) {
		return said + ", as did every order."
	}
	return said + "."
}

// descent charts the distance gained: a slope is a speed, and a gap a head start.
func (c *orderRace) descent() scene.Panel {
	passes := c.Steps() / c.PerIteration()
	low, high := 0.0, 0.0
	for run := range c.Runs {
		for pass := range passes + 1 {
			low = min(low, c.gained(run, pass))
			high = max(high, c.gained(run, pass))
		}
	}
	const visible = 0.05 // the share of the plot's height from which a climb is named
	base := figure.Plot{
		X: figure.Axis{Label: "passes", Whole: true}, Chart: true,
		Frame: figure.Box(0, float64(passes), low, high).Drawable().Padded(0.06),
	}
	panel := pictures.PlotPanel("descent", "distance gained down the valley", base, func(plot *figure.Plot, cursor scene.Cursor) {
		now := cursor.Step / c.PerIteration()
		for _, run := range c.BackToFront(cursor) {
			at := func(pass int) figure.Point { return figure.Point{X: float64(pass), Y: c.gained(run, pass)} }
			last := min(now, c.Runs[run].Iters)
			label := c.Runs[run].Name
			if last > 1 && c.Ended(run, cursor.Step) {
				label += ": " + words.Digits(c.speed(run), 2) + " a pass"
			}
			plot.Add(figure.Path{Len: last + 1, At: at, Ink: theme.Run(run), Trail: true, Label: label})
			plot.Add(pictures.Head(run, at(last)))
		}
		if lost := c.gained(cursor.Front, 1); now > 0 && lost < -visible*(high-low) {
			plot.Add(figure.Dot{At: figure.Point{X: 1, Y: lost}, Shape: '●', Ink: theme.Run(cursor.Front), Label: "went backwards"})
		}
	})
	panel.Wide = true
	return panel
}
