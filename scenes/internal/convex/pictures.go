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

func addData(plot *figure.Plot, shape *sim.Convex) {
	pictures.DataPoints(plot, len(shape.X), theme.Text, curve(shape, shape.Y, theme.Text).At)
}

// bulges marks the points that stand above the line between their neighbours, by enough to be seen in a frame.
func bulges(shape *sim.Convex, z []float64, frame figure.Rect) (marks []figure.Mark) {
	visible := frame.Height() / 200 // a smaller bulge is less than a dot tall
	for block := range shape.Blocks() {
		if shape.Bulge(z, block) > visible {
			top := shape.Points(block)[1]
			marks = append(marks, figure.Dot{At: figure.Point{X: shape.X[top], Y: z[top]}, Shape: '▲', Ink: theme.Bad})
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
		plot.Legend = figure.Say(theme.Text, "• data")
		if addFit(plot, r, c, shape) > 0 {
			plot.Legend = append(plot.Legend, figure.Span{Text: "  ▲ bulge", Ink: theme.Bad})
		}
	})
}

// pressed keeps the jagged start in sight, beside what the run has made of it.
func pressed(r *scene.Result, shape *sim.Convex, names []string) scene.Panel {
	base := dataPlot(shape, names)
	base.Abreast = true
	base.Legend = figure.Text{{Text: "• data  "}, {Text: "▲ bulge: it bends the wrong way", Ink: theme.Bad}}
	panel := pictures.PlotPanel("pressed", "the curve, before and after", base, func(plot *figure.Plot, c scene.Cursor) {
		t := r.Runs[c.Front]
		var before figure.Plot
		before.Add(curve(shape, t.X(0), theme.Run(c.Front)))
		addData(&before, shape)
		first := bulges(shape, t.X(0), base.Frame)
		before.Add(first...)
		after := figure.Plot{Frame: base.Frame}
		left := addFit(&after, r, c, shape)
		now := fmt.Sprintf("pass %d: %s", t.Iter(r.Index(c.Front, c.Step)), words.Plural(left, "bulge"))
		plot.Facets = []figure.Facet{
			{Title: figure.Span{Text: "start, at the data: " + words.Plural(len(first), "bulge"), Bold: true}, Marks: before.Marks},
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
	panel := pictures.PerPassChart(r, "bulge", "height of the worst bulge left, by order of updates", pictures.OfPoint(r, tallest))
	chart := panel.Draw
	panel.Draw = func(c scene.Cursor) figure.Figure {
		drawn := chart(c)
		if plot, ok := drawn.(*figure.Plot); ok {
			plot.Frame.Min.Y -= plot.Frame.Height() / 8 // room for the names, under the ends
			nameOrders(plot, r, c)
		}
		return drawn
	}
	panel.Wide = true
	return panel
}

// nameOrders adds to the name of each run's line how many passes it needed, once it has converged.
func nameOrders(plot *figure.Plot, r *scene.Result, c scene.Cursor) {
	for i, run := range r.BackToFront(c) {
		path, ok := plot.Marks[i].(figure.Path)
		t := r.Runs[run]
		if !ok || t.Status != sim.Converged || !r.Ended(run, c.Step) {
			continue
		}
		if t.Name == string(sim.Greedy) {
			plot.Legend = figure.Say(theme.Run(run), "greedy mends the worst spot first")
		}
		plot.Marks[i] = path.Named(t.Name + ": " + words.Plural(t.Iters, "pass"))
		plot.Add(pictures.Head(run, path.At(path.Len-1)))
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
