package convex

import (
	"fmt"
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/numeric"
	"example.com/zigzag/scenes/internal/pictures"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// dataPlot frames the data.
func dataPlot(shape *sim.Convex, names []string) figure.Plot {
	box := figure.Box(shape.X[0], shape.X[len(shape.X)-1], slices.Min(shape.Y), slices.Max(shape.Y))
	return figure.Plot{X: figure.Axis{Label: names[0]}, Y: figure.Axis{Label: names[1]}, Frame: box.Drawable().Padded(0.08)}
}

// curve joins fitted values.
func curve(shape *sim.Convex, z []float64, ink theme.Role) figure.Path {
	return figure.Path{Len: len(z), Ink: ink, At: func(i int) figure.Point { return figure.Point{X: shape.X[i], Y: z[i]} }}
}

// addData draws the data, but for those that have another mark.
func addData(plot *figure.Plot, shape *sim.Convex, marked ...figure.Mark) {
	const mostRings = 40
	at := curve(shape, shape.Y, theme.Text).At
	if len(shape.X) > mostRings {
		pictures.DataPoints(plot, len(shape.X), theme.Text, at)
		return
	}
	for i := range shape.X { // in cells a dot would pass for part of the curve
		if !slices.Contains(marked, figure.Mark(bulgeAt(at(i)))) {
			plot.Add(figure.Dot{At: at(i), Shape: '○', Ink: theme.Text})
		}
	}
}

// heading is the middle of one of the top lines of a frame.
func heading(frame figure.Rect, line int) figure.Point {
	return figure.Point{X: frame.Centre().X, Y: frame.Max.Y - frame.Height()*(0.6+float64(line))/9}
}

func bulgeAt(at figure.Point) figure.Dot { return figure.Dot{At: at, Shape: '▲', Ink: theme.Bad} }

// bulges marks the points that stand above the line between their neighbours, by enough to be seen in a frame.
func bulges(shape *sim.Convex, z []float64, frame figure.Rect) (marks []figure.Mark) {
	visible := frame.Height() / 200 // a smaller bulge is less than a dot tall
	for block := range shape.Blocks() {
		if shape.Bulge(z, block) > visible {
			top := shape.Points(block)[1]
			marks = append(marks, bulgeAt(figure.Point{X: shape.X[top], Y: z[top]}))
		}
	}
	return marks
}

// addFit draws the front run's fit over the data, with its bulges and the points in hand. It returns how many bulges there are.
func addFit(plot *figure.Plot, r *scene.Result, c scene.Cursor, shape *sim.Convex) int {
	t := r.Runs[c.Front]
	i := r.Index(c.Front, c.Step)
	fit := curve(shape, t.X(i), theme.Run(c.Front))
	fit.Trail = true
	plot.Add(fit)
	addData(plot, shape)
	if i > 0 && !r.Ended(c.Front, c.Step) {
		for _, point := range shape.Points(t.Block(i) - 1) {
			plot.Add(figure.Dot{At: fit.At(point), Shape: theme.Marker(c.Front), Ink: theme.Run(c.Front)})
		}
	}
	left := bulges(shape, t.X(i), plot.Frame)
	plot.Add(left...)
	return len(left)
}

func fitOverData(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	return pictures.PlotPanel("fit", "the fit over the data", dataPlot(shape, names), func(plot *figure.Plot, c scene.Cursor) {
		for _, run := range r.BackToFront(c)[:len(r.Runs)-1] {
			plot.Add(curve(shape, r.Position(run, c.Step), theme.Run(run)))
		}
		plot.Legend = figure.Say(theme.Text, "circles are data")
		if addFit(plot, r, c, shape) > 0 {
			plot.Legend = append(plot.Legend, figure.Span{Text: "  ▲ bulge", Ink: theme.Bad})
		}
	})
}

// pressed keeps the jagged start in sight, beside what the run has made of it.
func pressed(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	base := dataPlot(shape, names)
	base.Abreast = true
	panel := pictures.PlotPanel("pressed", "fitting the nearest convex curve to the data: before and after", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		var before figure.Plot
		before.Add(curve(shape, t.X(0), theme.Run(c.Front)))
		first := bulges(shape, t.X(0), base.Frame)
		addData(&before, shape, first...)
		before.Add(first...)
		if len(first) > 0 {
			before.Add(figure.Dot{At: heading(base.Frame, 0), Ink: theme.Bad, Label: "▲ bends the wrong way"})
		}
		after := figure.Plot{Frame: base.Frame}
		left := addFit(&after, r, c, shape)
		now := fmt.Sprintf("pass %d: %s", t.Iter(r.Index(c.Front, c.Step)), words.Plural(left, "bulge"))
		if left == 0 {
			now += ", convex"
			after.Add(figure.Dot{At: heading(base.Frame, 0), Ink: theme.Good, Label: "bends only upwards"})
		}
		plot.Facets = []figure.Facet{
			{Title: figure.Span{Text: "start, through the data: " + words.Plural(len(first), "bulge"), Bold: true}, Marks: before.Marks},
			{Title: figure.Span{Text: now, Bold: true}, Marks: after.Marks},
		}
	})
	panel.Wide = true
	panel.Twin = "fit"
	return panel
}

// worstBulge races the orders by the tallest bulge that each has left.
func worstBulge(r *scene.Result, shape *sim.Convex) scene.Panel {
	tallest := func(z []float64) (height float64) {
		for block := range shape.Blocks() {
			height = max(height, shape.Bulge(z, block))
		}
		return height
	}
	const title = "making a curve convex: height of its worst wrong-way bend, pass by pass"
	panel := pictures.PerPassChart(r, "bulge", title, pictures.OfPoint(r, tallest))
	chart := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		drawn := chart(c)
		if plot, ok := drawn.(*figure.Plot); ok {
			plot.Frame.Min.Y -= plot.Frame.Height() / 8 // room for the labels, below and above
			plot.Frame.Max.Y += plot.Frame.Height() / 12
			nameOrders(plot, r, c)
		}
		return drawn
	}
	panel.Wide = true
	return panel
}

var orderRules = map[sim.Order]string{
	sim.Greedy: "mends the worst bend first", sim.Cyclic: "mends from left to right", sim.Random: "mends any bend, by chance",
}

// nameOrders says what each order does, and how many passes it needed once it has converged.
func nameOrders(plot *figure.Plot, r *scene.Result, c scene.Cursor) {
	for i, run := range r.BackToFront(c) {
		path, ok := plot.Marks[i].(figure.Path)
		t := r.Runs[run]
		if rule, known := orderRules[sim.Order(t.Name)]; ok && known {
			at := heading(plot.Frame, run)
			at.X += plot.Frame.Width() / 5
			at.Y = plot.Y.Value(at.Y)
			plot.Marks[i] = path.Named("")
			plot.Add(figure.Dot{At: at, Ink: theme.Run(run), Label: t.Name + " order: " + rule})
		}
		if !ok || t.Status != sim.Converged || !r.Ended(run, c.Step) {
			continue
		}
		head := pictures.Head(run, path.At(path.Len-1))
		head.Label = words.Plural(t.Iters, "pass")
		plot.Add(head)
	}
}

// slopes draws the fit's slope, which must become a staircase that only rises.
func slopes(r *scene.Result, shape *sim.Convex, name string) scene.Panel {
	staircase := func(z []float64) (corners []figure.Point) {
		for i := 1; i < len(z); i++ {
			if slope := (z[i] - z[i-1]) / (shape.X[i] - shape.X[i-1]); numeric.Finite(slope) {
				corners = append(corners, figure.Point{X: shape.X[i-1], Y: slope}, figure.Point{X: shape.X[i], Y: slope})
			}
		}
		return corners
	}
	var bounds figure.Bounds
	bounds.Add(staircase(r.Runs[0].Last.X)...)
	base := figure.Plot{
		X: figure.Axis{Label: name}, Frame: bounds.Rect().Drawable().Scaled(bounds.Rect().Centre(), 1, 1.4), Chart: true,
	}
	return pictures.PlotPanel("slopes", "slope, which must only rise", base, func(plot *figure.Plot, c scene.Cursor) {
		plot.Add(figure.Line(theme.Run(c.Front), figure.Solid, staircase(r.Position(c.Front, c.Step))...))
	})
}
