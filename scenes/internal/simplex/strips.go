package simplex

import (
	"slices"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// strip lays moments of a run in a row, so that no simplex hides another.
func strip(plot *figure.Plot, facets ...figure.Facet) {
	plot.Abreast = true
	plot.Even = true
	plot.Marks = nil
	plot.X, plot.Y = figure.Axis{Bare: true}, figure.Axis{Bare: true}
	plot.Facets = facets
}

func moment(ink theme.Role, title string, marks ...figure.Mark) figure.Facet {
	return figure.Facet{Title: figure.Span{Text: title, Ink: ink, Bold: true}, Marks: marks}
}

// outline is a simplex's edges and corners.
func outline(shape []figure.Point, ink theme.Role) []figure.Mark {
	marks := []figure.Mark{figure.Polygon(ink, figure.Solid, shape...)}
	for _, corner := range shape {
		marks = append(marks, figure.Dot{At: corner, Shape: '•', Ink: ink})
	}
	return marks
}

func solid(shape []figure.Point, colour int) []figure.Mark {
	return append([]figure.Mark{pictures.FillSimplex(shape, colour)}, outline(shape, theme.Run(colour))...)
}

func moveName(step int) string { return "move " + strconv.Itoa(step) }

// route is the way that the simplex's centre took.
func (s story) route() figure.Path {
	var centres []figure.Point
	for i := range figure.Sampled(s.Len(), drawnShapes) {
		centres = append(centres, pictures.Middle(s.shape(i)))
	}
	return figure.Line(theme.Text, figure.Solid, centres...)
}

func (s story) end() figure.Dot {
	head := pictures.Head(0, s.Plane.Project(s.Last.X))
	head.Label, head.Ink = s.outcome()
	return head
}

// overview is the whole route, with the places of some moves numbered in their colours.
func (s story) overview(colours func(sim.Move) int, steps ...int) figure.Facet {
	facet := moment(theme.Text, "all "+words.Plural(s.Iters, "move"), s.route(), pictures.Start(pictures.Middle(s.shape(0))))
	for _, step := range steps {
		at := pictures.Middle(s.shape(step))
		place := figure.Dot{At: at, Shape: '▲', Ink: theme.Run(colours(s.Move(step))), Label: strconv.Itoa(step)}
		if len(steps) == 1 {
			place.Label = moveName(step)
		}
		facet.Marks = append(facet.Marks, place)
	}
	facet.Marks = append(facet.Marks, s.end())
	facet.Frame = s.whole
	return facet
}

// firstOfEachKind are the steps at which each verb is first used. A shrink has a strip of its own.
func (s story) firstOfEachKind() (steps []int) {
	for i := 1; i < min(s.Len(), drawnShapes); i++ {
		isAlike := func(step int) bool { return verb(s.Move(step)) == verb(s.Move(i)) }
		if len(s.move(i).Taken) == 1 && !slices.ContainsFunc(steps, isAlike) {
			steps = append(steps, i)
		}
	}
	return steps
}

// drawKinds shows one move of each kind close up, and where on the route they were made.
func (s story) drawKinds(plot *figure.Plot) {
	var facets []figure.Facet
	steps := s.firstOfEachKind()
	for _, step := range steps {
		move, colour := s.move(step), colourOf(s.Move(step))
		worst, ink := move.Before[len(move.Before)-1], theme.Run(colour)
		facet := moment(ink, moveName(step)+": "+verb(move.Move), outline(move.Before, theme.Muted)...)
		facet.Marks = append(slices.Concat(facet.Marks, solid(move.After(0), colour)),
			figure.Arrow{From: worst, To: move.Taken[0], Ink: theme.Text},
			figure.Dot{At: worst, Shape: '○', Ink: theme.Text, Label: "worst"},
			figure.Dot{At: move.Taken[0], Shape: '●', Ink: ink, Label: "new"},
		)
		facet.Frame = frameOf(slices.Concat(move.Before, move.Taken), 0.1)
		facets = append(facets, facet)
	}
	plot.Frame = s.whole
	strip(plot, append(facets, s.overview(colourOf, steps...))...)
}

// drawNarrowing sets the first simplex against the one at the bend.
func (s story) drawNarrowing(plot *figure.Plot) {
	closeUp := func(step, colour int, title string) figure.Facet {
		shape := s.shape(step)
		facet := moment(theme.Run(colour), title, solid(shape, colour)...)
		facet.Frame = frameOf(shape, 0.12)
		facet.Frame.Max.Y += 0.15 * facet.Frame.Height()
		if len(shape) == 3 {
			top := figure.Point{X: facet.Frame.Centre().X, Y: facet.Frame.Max.Y}
			label := words.Digits(elongation(shape), 2) + "× as long as wide"
			facet.Marks = append(facet.Marks, figure.Dot{At: top, Ink: theme.Text, Label: label})
		}
		return facet
	}
	bend := s.bend()
	plot.Frame = s.whole
	strip(plot, s.overview(oneColour, bend),
		closeUp(0, pictures.Grey, "its shape at the start"), closeUp(bend, 0, "its shape at "+moveName(bend)))
}

// drawShrink tells the first shrink in three parts, or shows the whole of a run that had none.
func (s story) drawShrink(plot *figure.Plot) {
	step := 0
	for step < s.Len() && s.Move(step) != sim.MoveShrink {
		step++
	}
	if step == s.Len() {
		s.drawWhole(plot)
		return
	}
	move := s.move(step)
	best, worst := move.Before[0], move.Before[len(move.Before)-1]
	height := func(probe sim.Probe) string { return "f = " + words.Brief(probe.F) }
	corners := s.Probes(step, sim.Vertex)
	var facets []figure.Facet
	for k, trial := range s.Probes(step, sim.Refused) {
		title, label := "1. reflecting fails", height(trial)
		if k > 0 {
			title = "2. contracting fails"
			if move.OverRidge {
				label = "ridge: " + label
			}
		}
		facets = append(facets, moment(theme.Bad, title, append(outline(move.Before, theme.Text),
			figure.Arrow{From: worst, To: move.Refused[k], Ink: theme.Bad},
			figure.Dot{At: worst, Shape: '○', Ink: theme.Text, Label: "worst: " + height(corners[len(corners)-1])},
			figure.Dot{At: move.Refused[k], Shape: '✗', Ink: theme.Bad, Label: label},
		)...))
	}
	shrunk := slices.Concat(outline(move.Before, theme.Muted), solid(move.After(0), 0))
	for k, taken := range move.Taken {
		shrunk = append(shrunk, figure.Arrow{From: move.Before[k+1], To: taken, Ink: theme.Text})
	}
	shrunk = append(shrunk, figure.Dot{At: best, Shape: '●', Ink: theme.Run(0), Label: "best"})
	facets = append(facets, moment(theme.Run(0), "3. so it all shrinks", shrunk...))
	for k := range facets {
		shown := move.Before
		if k < len(move.Refused) {
			shown = append(slices.Clone(shown), move.Refused[k])
		}
		var bounds figure.Bounds
		bounds.Add(shown...)
		facets[k].Frame = bounds.Rect().Drawable().Padded(0.2)
	}
	plot.Frame = frameOf(move.Points(), 0.1)
	plot.Equal = false
	strip(plot, facets...)
}

// isAstride reports whether a crease runs through a simplex.
func (s story) isAstride(shape []figure.Point) bool {
	parts := func(a, b, p, q figure.Point) bool {
		return cross(b.Minus(a), p.Minus(a))*cross(b.Minus(a), q.Minus(a)) < 0
	}
	for _, crease := range s.folds() {
		for i := 1; i < len(crease); i++ {
			for k, corner := range shape {
				next := shape[(k+1)%len(shape)]
				if parts(crease[i-1], crease[i], corner, next) && parts(corner, next, crease[i-1], crease[i]) {
					return true
				}
			}
		}
	}
	return false
}

// drawStages shows the simplex at the start, on its way, and at the end. On its way is where it
// last lay astride a crease while it was still large, if it ever did.
func (s story) drawStages(plot *figure.Plot) {
	const large = 0.4 // of the frame
	between, doing := s.bend(), "on its way"
	for i := 1; i < min(s.Len(), drawnShapes); i++ {
		if s.Gauge(i) > large*s.whole.Height() && s.isAstride(s.shape(i)) {
			between = i
			doing = "across a crease"
		}
	}
	end, last := s.end(), s.Len()-1
	arrival := moveName(last)
	if end.Ink == theme.Good {
		arrival += ": at the " + end.Label
	}
	plot.Frame = s.whole
	strip(plot,
		moment(theme.Run(0), "the start", solid(s.shape(0), 0)...),
		moment(theme.Run(0), moveName(between)+": "+doing, solid(s.shape(between), 0)...),
		moment(end.Ink, arrival, append(outline(s.shape(0), theme.Muted), figure.Mark(s.trail()), end)...),
	)
	plot.Even = false // an upright crease is plainer unbroken
	for k := range plot.Facets {
		plot.Facets[k].Marks = append(plot.Facets[k].Marks, s.creaseLines(k == 0)...)
	}
}

// trail is the whole route, in the run's colour.
func (s story) trail() figure.Path {
	route := s.route()
	route.Ink = theme.Run(0)
	route.Directed = true
	return route
}
