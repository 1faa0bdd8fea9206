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
	plot := pictures.BarLanes(make([]string, len(p.Runs)), from, to)
	for run := range plot.Y.Ticks {
		plot.Y.Ticks[run].Span = figure.Span{Text: p.plainName(run), Ink: theme.Run(run)}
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
			from, to = least/4, 12*most
			plot = p.lanes(math.Log10(from), math.Log10(to))
			plot.X.Log = true
		}
		plot.X.Label = "gain (step size)"
		for run := range p.Runs {
			limit, gain := p.studies.limit(run), p.gainOf(run)
			end := figure.Dot{At: pictures.InLane(run, limit), Shape: ' ', Ink: theme.Run(run), Label: "up to " + words.Digits(limit, 3)}
			plot.Add(pictures.LaneBar(run, from, limit, theme.Run(run)), end)
			if !p.sharedGain() {
				plot.Add(figure.Dot{At: pictures.InLane(run, gain), Shape: '○', Ink: theme.Text})
			}
		}
		plot.Frame.Max.Y++ // room to name the gain in use
		top := pictures.InLane(-1, p.gainOf(0))
		name := figure.Dot{At: top, Shape: ' ', Ink: theme.Muted, Label: "each ring is the gain that it runs at"}
		if p.sharedGain() {
			name.Shape, name.Ink, name.Label = '▼', theme.Text, "all run at "+words.Brief(top.X)+p.margin()
			plot.Add(figure.Upright(top.X, theme.Text, figure.Solid))
		}
		plot.Add(name)
		return &plot
	}
	return scene.Panel{Name: "limits", Title: "how large a gain each method can take and stay stable", Wide: true, Draw: draw}
}

// nearLimit is the share of its limit from which a gain is at the edge.
const nearLimit = 0.9

// margin says so if every run is at the edge of stability.
func (p picture) margin() string {
	for run := range p.Runs {
		if share := p.gainOf(run) / p.studies.limit(run); !(share > nearLimit && share <= 1) {
			return ""
		}
	}
	return ": just inside every limit"
}

// sharedGain reports whether all the runs have one gain.
func (p picture) sharedGain() bool {
	for run := range p.Runs {
		if p.gainOf(run) != p.gainOf(0) {
			return false
		}
	}
	return true
}

// lead says by how much the best run is ahead of the next.
func lead(best, next float64) string {
	switch ratio := best / next; {
	case ratio > 1.5:
		return ": far ahead"
	case ratio > 1.1:
		return ": ahead"
	case ratio > 1:
		return ": just ahead"
	}
	return ""
}

// finals has a bar for the powers of ten by which each run has cut its loss.
func (p picture) finals() scene.Panel {
	draw := func(c scene.Cursor) figure.Figure {
		cut := func(run, iters int) float64 {
			t := p.Runs[run].Trace
			return math.Log10(p.lossAt(t, 0) / p.lossAt(t, iters))
		}
		most, iters := 1.0, p.iterations(c)
		for run, t := range p.Runs {
			if final := cut(run, t.Iters); numeric.Finite(final) {
				most = max(most, final)
			}
		}
		plot := p.lanes(0, 1.9*most)
		plot.X.Label = "digits cut from the loss"
		leader := 0
		for run := range p.Runs {
			if cut(run, iters) > cut(leader, iters) {
				leader = run
			}
		}
		runnerUp := math.Inf(-1)
		for run := range p.Runs {
			if run != leader {
				runnerUp = max(runnerUp, cut(run, iters))
			}
		}
		for run := range p.Runs {
			length := min(max(cut(run, iters), 0), most)
			end := figure.Dot{At: pictures.InLane(run, length), Shape: ' ', Ink: theme.Run(run), Label: words.Digits(cut(run, iters), 3) + " digits"}
			if run == leader && len(p.Runs) > 1 && iters > 0 {
				end.Label += lead(cut(run, iters), runnerUp)
			}
			plot.Add(pictures.LaneBar(run, 0, length, theme.Run(run)), end)
		}
		return &plot
	}
	title := "gradient steps on all variables at once, or in turn"
	if p.sharedGain() {
		title += ", at step size " + words.Brief(p.gainOf(0))
	}
	return scene.Panel{Name: "finals", Title: title, Wide: true, Draw: draw}
}
