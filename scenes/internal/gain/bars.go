package gain

import (
	"math"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/theme"
)

// lanes is a plot with a lane for each run, named in its colour.
func (p picture) lanes(from, to float64) figure.Plot {
	names := make([]string, len(p.Runs))
	for run := range names {
		names[run] = p.Runs[run].Name
	}
	plot := pictures.BarLanes(names, from, to)
	for run := range plot.Y.Ticks {
		plot.Y.Ticks[run].Ink = theme.Run(run)
	}
	plot.Chart = true
	return plot
}

// unlikeLimits is the ratio between limits from which they need a log scale.
const unlikeLimits = 10

// limits has a bar for the gains at which each run is stable, with its own gain marked on it.
func (p picture) limits() scene.Panel {
	draw := func(scene.Cursor) figure.Figure {
		least, most := math.Inf(1), 0.0
		for run := range p.Runs {
			least, most = min(least, p.gainOf(run)), max(most, p.gainOf(run))
			if limit := p.studies.limit(run); numeric.Finite(limit) && limit > 0 {
				least, most = min(least, limit), max(most, limit)
			}
		}
		from, to := 0.0, 1.4*most
		plot := p.lanes(from, to)
		if most > unlikeLimits*least {
			from, to = least/4, 8*most
			plot = p.lanes(math.Log10(from), math.Log10(to))
			plot.X.Log = true
		}
		plot.X.Label = "gain"
		for run := range plot.Y.Ticks {
			plot.Y.Ticks[run].Text = p.plainName(run)
		}
		for run := range p.Runs {
			limit, gain := p.studies.limit(run), p.gainOf(run)
			label := "runs at " + words.Brief(gain)
			if !plot.X.Log && limit > 0 {
				label += ": " + words.Digits(100*gain/limit, 2) + "% of its limit"
			}
			beyond := pictures.LaneBar(run, limit, to, theme.Shade)
			beyond.Label = "unstable"
			own := pictures.Head(run, pictures.InLane(run, gain))
			own.Label = label
			plot.Add(pictures.LaneBar(run, from, limit, theme.Tint(run)), beyond, own)
		}
		return &plot
	}
	return scene.Panel{Name: "limits", Title: "the gains at which each method is stable", Wide: true, Draw: draw}
}

// finals has a bar for each run's loss at the playhead.
func (p picture) finals() scene.Panel {
	draw := func(c scene.Cursor) figure.Figure {
		losses, most := make([]float64, len(p.Runs)), 0.0
		for run, t := range p.Runs {
			losses[run] = p.lossAt(t.Trace, p.iterations(c))
			if numeric.Finite(losses[run]) {
				most = max(most, losses[run])
			}
		}
		plot := p.lanes(0, 1.6*most)
		plot.X = figure.Axis{Label: "shorter is better", Bare: true}
		for run, loss := range losses {
			end := figure.Dot{At: pictures.InLane(run, loss), Shape: ' ', Ink: theme.Run(run), Label: words.Digits(loss, 2)}
			plot.Add(pictures.LaneBar(run, 0, loss, theme.Run(run)), end)
		}
		return &plot
	}
	title := "loss left"
	if p.gainOf(0) == p.gainOf(len(p.Runs)-1) {
		title += ", at the same gain " + words.Brief(p.gainOf(0))
	}
	return scene.Panel{Name: "finals", Title: title, Draw: draw}
}
