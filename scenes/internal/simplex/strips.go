package simplex

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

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

// prospects say how the reflection looked, for each verb to be chosen.
var prospects = map[string]string{"reflect": "good", "expand": "best yet", "contract": "poor"}

// reach is how far a move went past the centroid, where the worst corner is 1 short of it.
func (s story) reach(step int) float64 {
	corners, centre := s.Probes(step, sim.Vertex), s.Probes(step, sim.Centroid)[0].X
	worst := corners[len(corners)-1].X
	return floats.Distance(s.Probes(step, sim.Accepted)[0].X, worst, 2)/floats.Distance(centre, worst, 2) - 1
}

// drawKinds shows each kind of move that was made, all on one upright triangle, and then the whole run.
func (s story) drawKinds(plot *figure.Plot) {
	steps := s.firstOfEachKind()
	steps = slices.DeleteFunc(steps, func(step int) bool { return !(s.reach(step) < math.Inf(1)) })
	slices.SortFunc(steps, func(a, b int) int { return cmp.Compare(s.reach(b), s.reach(a)) })
	worst, left, right := figure.Point{Y: 1}, figure.Point{X: -1}, figure.Point{X: 1}
	var facets []figure.Facet
	for _, step := range steps {
		name, colour := verb(s.Move(step)), colourOf(s.Move(step))
		taken, ink := figure.Point{Y: -s.reach(step)}, theme.Run(colour)
		facet := moment(ink, prospects[name]+": "+name, slices.Concat(
			outline([]figure.Point{left, worst, right}, theme.Muted), outline([]figure.Point{left, taken, right}, ink),
			[]figure.Mark{
				figure.Arrow{From: worst, To: taken, Ink: theme.Text},
				figure.Dot{At: worst, Shape: '○', Ink: theme.Text, Label: "worst"},
				figure.Dot{At: taken, Shape: '●', Ink: ink, Label: "new"},
			})...)
		facet.Frame = figure.Box(-1.2, 1.2, -max(1, s.reach(steps[0]))-0.2, 1.3)
		facets = append(facets, facet)
	}
	var run figure.Plot
	s.drawUpTo(&run, s.Len()-1, 0, colourOf)
	whole := moment(theme.Text, "all "+words.Plural(s.Iters, "move"), run.Marks...)
	whole.Field, plot.Field = plot.Field, nil
	plot.Frame = s.whole
	plot.Equal = false
	strip(plot, append(facets, whole)...)
}

// drawNarrowing shows the route with the first simplex, and magnifies the one at the bend.
func (s story) drawNarrowing(plot *figure.Plot) {
	bend := s.bend()
	first, thin := s.shape(0), s.shape(bend)
	proportions := func(shape []figure.Point) string {
		if len(shape) != 3 {
			return "its shape"
		}
		return words.Digits(elongation(shape), 2) + "× as long as wide"
	}
	box := frameOf(thin, 0.15)
	whole := moment(theme.Text, "start: "+proportions(first), slices.Concat(
		[]figure.Mark{s.route()}, solid(first, pictures.Grey),
		[]figure.Mark{
			figure.Polygon(theme.Run(0), figure.Solid, thin...),
			figure.Dot{At: pictures.Middle(thin), Shape: ' ', Ink: theme.Run(0), Label: moveName(bend)},
			figure.Dot{At: first[len(first)-1], Shape: '•', Ink: theme.Text, Label: "start"},
			s.end(),
		})...)
	near := moment(theme.Run(0), moveName(bend)+", close up: "+proportions(thin), outline(thin, theme.Run(0))...)
	near.Frame = box
	plot.Frame = s.whole
	strip(plot, whole, near)
}

// drawShrink tells the first shrink in two parts, or shows the whole of a run that had none.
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
	tried := append(outline(move.Before, theme.Text),
		figure.Dot{At: worst, Shape: '○', Ink: theme.Text, Label: "worst: " + height(corners[len(corners)-1])})
	for k, trial := range s.Probes(step, sim.Refused) {
		label := "reflect: "
		switch {
		case k == 0:
			tried = append(tried, figure.Line(theme.Bad, figure.Dashed, worst, move.Refused[k]))
		case move.OverRidge:
			label = "ridge: "
		default:
			label = "contract: "
		}
		tried = append(tried, figure.Dot{At: move.Refused[k], Shape: '✗', Ink: theme.Bad, Label: label + height(trial)})
	}
	shrunk := slices.Concat(outline(move.Before, theme.Muted), solid(move.After(0), 0))
	for k, taken := range move.Taken {
		shrunk = append(shrunk, figure.Arrow{From: move.Before[k+1], To: taken, Ink: theme.Text})
	}
	shrunk = append(shrunk, figure.Dot{At: best, Shape: '●', Ink: theme.Run(0), Label: "best: " + height(corners[0])})
	var bounds figure.Bounds
	bounds.Add(move.Points()...)
	plot.Frame = bounds.Rect().Drawable().Padded(0.12)
	plot.Equal = false
	plot.Field = nil
	strip(plot,
		moment(theme.Bad, "1. contracting and reflecting fail", tried...),
		moment(theme.Run(0), "2. so it shrinks to its best corner", shrunk...))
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
