package glasso

import (
	"context"
	"fmt"
	"math"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/captions"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// A network is the variables, each with its place.
type network struct {
	names []string
	// known says that the data are the built-in ones, whose true graph is known.
	known  bool
	lambda float64
}

// seats place the built-in variables so that every true link is level or upright, which cells draw unbroken.
var seats = []figure.Point{
	{X: -0.4, Y: 0.85}, {X: 0.4, Y: 0.85}, {X: 1.2, Y: 0.85}, {X: 1.2, Y: -0.85},
	{X: 0.4, Y: -0.85}, {X: -0.4, Y: -0.85}, {X: -1.2, Y: 0.85}, {X: -1.2, Y: -0.85},
}

// builtIn is a variable's number in the built-in data. It goes by name, since the user may pick and reorder columns.
func (n network) builtIn(j int) int { return int(n.names[j][0] - 'a') }

func (n network) node(j int) figure.Point {
	if n.known {
		return seats[n.builtIn(j)]
	}
	sin, cos := math.Sincos(2 * math.Pi * (float64(j) - 0.5) / float64(len(n.names)))
	return figure.Point{X: sin, Y: cos}
}

// isTrue reports whether the built-in graph links two variables.
func (n network) isTrue(a, b int) bool {
	first, second := n.builtIn(a), n.builtIn(b)
	return slices.ContainsFunc(trueEdges, func(e weightedEdge) bool { return e.a == min(first, second) && e.b == max(first, second) })
}

// A linkage reports whether two variables are linked.
type linkage func(a, b int) bool

func (n network) linksOf(x []float64) linkage {
	return func(a, b int) bool { return x[a*len(n.names)+b] != 0 }
}

// A drawing is a graph's marks, with a count of its links, and of how it differs from the true graph.
type drawing struct {
	marks                   []figure.Mark
	links, spurious, missed int
}

// bowed is a false link. One that would run along others is bent towards the middle.
func bowed(from, to figure.Point) figure.Path {
	const pieces = 16
	middle := from.Towards(to, 0.5)
	switch {
	case from.Y == to.Y:
		middle.Y -= from.Y * math.Abs(to.X-from.X) / 3
	case from.X == to.X:
		middle.X -= 0.25
	}
	return figure.Path{Len: pieces + 1, Ink: theme.Bad, At: func(i int) figure.Point {
		t := float64(i) / pieces
		return from.Towards(middle, t).Towards(middle.Towards(to, t), t)
	}}
}

// draw links the pairs that are linked. It may also cross out the true links that are missed.
func (n network) draw(linked linkage, ink theme.Role, showMissed bool) (d drawing) {
	stroke := figure.Solid
	if n.known {
		stroke = figure.Heavy
	}
	for a := range n.names {
		for b := range a {
			from, to := n.node(a), n.node(b)
			switch {
			case linked(a, b) && n.known && !n.isTrue(a, b):
				d.links++
				d.spurious++
				d.marks = slices.Insert(d.marks, 0, figure.Mark(bowed(from, to))) // behind the true ones
			case linked(a, b):
				d.links++
				d.marks = append(d.marks, figure.Line(ink, stroke, from, to))
			case showMissed && n.isTrue(a, b):
				d.missed++
				d.marks = append(d.marks, figure.Line(theme.Bad, figure.Dashed, from, to))
				d.marks = append(d.marks, figure.Dot{At: from.Towards(to, 0.5), Shape: '×', Ink: theme.Bad})
			}
		}
	}
	return d
}

// nodes draws the variables, and lights one, or none at -1. Those that are hollow, if any, are cut off.
func (n network) nodes(lit int, hollow func(j int) bool) (marks []figure.Mark) {
	for j, name := range n.names {
		dot := figure.Dot{At: n.node(j), Shape: '●', Ink: theme.Text}
		if hollow != nil && hollow(j) {
			dot.Shape = '○'
		}
		if j == lit {
			dot.Ink = theme.Accent
		}
		outside := dot.At.Times(1.2)
		if n.known {
			outside = figure.Point{X: dot.At.X, Y: 1.28 * dot.At.Y}
		}
		marks = append(marks, dot, figure.Dot{At: outside, Label: captions.Initials(name, 8), Ink: dot.Ink})
	}
	return marks
}

// judged is the graph found at some λ, titled by how it differs from the truth.
func (n network) judged(lambda float64, x []float64, lit int) figure.Facet {
	d := n.draw(n.linksOf(x), theme.Good, true)
	title := figure.Span{Text: "λ = " + words.Brief(lambda) + ": ", Ink: theme.Bad, Bold: true}
	switch {
	case d.spurious > 0:
		title.Text += words.Plural(d.spurious, "false link")
	case d.missed > 0:
		title.Text += words.Plural(d.missed, "link") + " lost"
	default:
		title.Text += "just right"
		title.Ink = theme.Good
	}
	return figure.Facet{Title: title, Marks: append(d.marks, n.nodes(lit, nil)...)}
}

// inHand is the variable that has just been updated, or -1.
func inHand(r *scene.Result, c scene.Cursor) int {
	if r.Ended(c.Front, c.Step) {
		return -1
	}
	return r.Runs[c.Front].Block(r.Index(c.Front, c.Step)) - 1
}

func circle() figure.Plot {
	return figure.Plot{X: figure.Axis{Bare: true}, Y: figure.Axis{Bare: true}, Frame: figure.Box(-1.6, 1.6, -1.22, 1.22)}
}

// suitedLambda is a penalty that suits the built-in data.
const suitedLambda = 0.4

// graph shows the links found. Where the true ones are known, it stands between them and the
// graph of another penalty: a suitable one if it is wrong, and else one that is too large.
func (n network) graph(ctx context.Context, r *scene.Result, problem sim.Glasso) (scene.Panel, error) {
	if !n.known {
		panel := n.links(r)
		panel.Name = "graph"
		panel.Twin = ""
		return panel, nil
	}
	found := n.draw(n.linksOf(r.Runs[0].Last.X), theme.Good, true)
	problem.Lambda = suitedLambda
	if found.spurious+found.missed == 0 || n.lambda == suitedLambda {
		problem.Lambda = 2 * suitedLambda
	}
	descent := sim.Alternate(problem, problem.Start(), sim.Cyclic, 0)
	other, err := sim.Finish(ctx, descent, methods.Unjudged{}, sim.Limits{Iters: 50, Tol: 1e-4, Rule: sim.Relative})
	if err != nil {
		return scene.Panel{}, err
	}
	rival := n.judged(problem.Lambda, other.Last.X, -1)
	links := n.draw(n.isTrue, theme.Text, false)
	truth := figure.Facet{
		Title: figure.Span{Text: "the truth: " + words.Plural(links.links, "link"), Bold: true},
		Marks: append(links.marks, n.nodes(-1, nil)...),
	}
	const title = "graphical lasso: links between variables, found from data with penalty λ"
	panel := pictures.PlotPanel("graph", title, circle(), func(plot *figure.Plot, c scene.Cursor) {
		plot.Abreast = true
		plot.Facets = []figure.Facet{truth, n.judged(n.lambda, r.Position(c.Front, c.Step), inHand(r, c)), rival}
	})
	panel.Wide = true
	return panel, nil
}

// links shows only the links found.
func (n network) links(r *scene.Result) scene.Panel {
	panel := pictures.PlotPanel("links", "the graphical lasso's graph", circle(), func(plot *figure.Plot, c scene.Cursor) {
		x := r.Position(c.Front, c.Step)
		isCutOff := func(j int) bool { return degree(x, len(n.names), j) == 0 }
		cutOff := 0
		for j := range n.names {
			if isCutOff(j) {
				cutOff++
			}
		}
		d := n.draw(n.linksOf(x), theme.Run(c.Front), false)
		title := fmt.Sprintf("λ = %s: %d cut off (○), %s", words.Brief(n.lambda), cutOff, words.Plural(d.links, "link"))
		plot.Facets = []figure.Facet{{Title: figure.Span{Text: title, Bold: true}, Marks: append(d.marks, n.nodes(inHand(r, c), isCutOff)...)}}
	})
	panel.Twin = "graph"
	return panel
}
