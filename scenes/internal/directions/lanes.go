package directions

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// lanePasses is how many passes a lane shows.
const lanePasses = 5

// ground suggests a valley whose floor falls to the right. It is not to scale across the floor.
var ground = &figure.Field{Sampler: func(context.Context) func(x, y float64) float64 {
	return func(x, y float64) float64 { return 5*y*y - x }
}}

// leaning is the weights of a direction with some share in its first block, and the rest spread evenly.
func leaning(blocks int, share float64) []float64 {
	weights := slices.Repeat([]float64{(1 - share) / float64(blocks-1)}, blocks)
	weights[0] = share
	return weights
}

// zigzag is the settled path of block descent, down and across a valley with these weights.
// Its widest swing is scaled to 1, so that lanes can share their axes.
func zigzag(weights []float64) (path []figure.Point) {
	const settling = 6 // passes
	blocks := len(weights)
	direction := make([]float64, blocks)
	for i, weight := range weights {
		direction[i] = math.Sqrt(weight)
	}
	shape := sim.ValleyShape{Eps: 1, Sigma: []float64{1}, Direction: direction, BlockSize: 1, Relax: 1}
	valley, _ := sim.NewValley(shape) // symmetric walls never fail
	across := valley.Axes(1)[0]
	x, next := make([]float64, blocks), make([]float64, blocks)
	for i := range (settling+lanePasses)*blocks + 1 {
		path = append(path, figure.Point{X: -valley.Along(x), Y: floats.Dot(across, x)})
		copy(next, x)
		if valley.Update(next, x, i%blocks) != nil {
			return []figure.Point{{}}
		}
		x, next = next, x
	}
	path = path[settling*blocks:]
	start, swing := path[0].X, 0.0
	for _, at := range path {
		swing = max(swing, math.Abs(at.Y))
	}
	for i := range path {
		path[i].X -= start
		path[i].Y /= swing
	}
	return path
}

// lanes runs the descent in some valleys, one above another. heading is given each one's speed over the slowest.
func (p picture) lanes(name string, valleys [][]float64, heading func(c scene.Cursor, lane int, factor float64) string) scene.Panel {
	blocks := len(valleys[0])
	paths := sync.OnceValue(func() (paths [][]figure.Point) {
		for _, weights := range valleys {
			paths = append(paths, zigzag(weights))
		}
		return paths
	})
	draw := func(c scene.Cursor) figure.Figure {
		far, low, high := 1.0, 0.0, 0.0
		for _, at := range slices.Concat(paths()...) {
			far, low, high = max(far, at.X), min(low, at.Y), max(high, at.Y)
		}
		plot := &figure.Plot{
			X:     figure.Axis{Label: "distance down the valley"},
			Y:     figure.Axis{Ticks: []figure.Tick{{Span: figure.Span{Text: "floor"}}}},
			Frame: figure.Box(-far/40, 1.03*far, low-0.3, high+0.3), Field: ground, Stacked: true, Chart: true, Even: true,
			Marks: []figure.Mark{figure.Level(0, theme.Guide, figure.Dashed)},
		}
		for lane, path := range paths() {
			factor := progressOf(valleys[lane]) / sim.SlowestProgress(blocks)
			class := min(speedClass(factor), 1)
			ink := theme.Run(class)
			path = path[:1+(len(path)-1)*c.Step/max(p.Steps(), c.Step, 1)]
			plot.Facets = append(plot.Facets, figure.Facet{
				Title: figure.Span{Text: heading(c, lane, factor), Ink: ink, Bold: true},
				Marks: []figure.Mark{
					figure.Line(ink, figure.Solid, path...),
					figure.Dot{At: path[0], Shape: '○', Ink: theme.Text},
					figure.Dot{At: path[len(path)-1], Shape: theme.Marker(class), Ink: ink},
				},
			})
		}
		return plot
	}
	title := fmt.Sprintf("descent by %s: how far %d passes get, by the valley's direction", words.Plural(blocks, "block"), lanePasses)
	return scene.Panel{Name: name, Title: title, Wide: true, Draw: draw}
}

// outcome puts a speed over the slowest into words.
func outcome(factor float64) string {
	switch {
	case factor < 1.005:
		return "slowest"
	case speedClass(factor) == 0:
		return "still slow"
	}
	return words.Digits(factor, 2) + "× as fast"
}

// leanings shows that half the weight in one block is not enough: Proposition 2.7.
func (p picture) leanings() scene.Panel {
	blocks := p.setup.Blocks
	names := []string{"spread evenly over all blocks", "half along one block", "90% along one block"}
	valleys := [][]float64{leaning(blocks, 1/float64(blocks)), leaning(blocks, 0.5), leaning(blocks, 0.9)}
	return p.lanes("leanings", valleys, func(_ scene.Cursor, lane int, factor float64) string {
		return "valley " + names[lane] + ": " + outcome(factor)
	})
}

// turned sets the valley of two blocks between the diagonal and one near an axis.
func (p picture) turned() scene.Panel {
	const nearAxis = 15
	sin := math.Sin(nearAxis * math.Pi / 180)
	own := p.setup.Shares()
	names := []string{
		"45°, the diagonal", fmt.Sprintf("θ = %.0f°", math.Acos(math.Sqrt(own[0]))*180/math.Pi), fmt.Sprintf("%d°, near an axis", nearAxis),
	}
	valleys := [][]float64{leaning(2, 0.5), own, leaning(2, 1-sin*sin)}
	return p.lanes("turned", valleys, func(_ scene.Cursor, lane int, factor float64) string {
		text := "valley at " + names[lane] + ": " + outcome(factor)
		if lane == 1 && speedClass(factor) == 0 {
			text += ", like half of all angles"
		}
		return text
	})
}

// examples shows a slow valley and a fast one, with the share of those drawn that are of each kind.
func (p picture) examples() scene.Panel {
	valleys := [][]float64{leaning(p.setup.Blocks, 0.65), leaning(p.setup.Blocks, 0.92)}
	return p.lanes("examples", valleys, func(c scene.Cursor, lane int, _ float64) string {
		kind := []string{"slow, like this (under 2× the worst speed)", "faster, like this"}[lane]
		if c.Step == 0 {
			return "some valleys are " + kind
		}
		slow := 100 * p.Runs[0].X(c.Step)[0]
		return fmt.Sprintf("%.0f%% of random valleys are %s", []float64{slow, 100 - slow}[lane], kind)
	})
}

// landings draws the fall to the floor at theory's rate, for few blocks and for many.
func (p picture) landings() scene.Panel {
	const passes = 3
	counts := []int{3, 10, 100}
	if blocks := p.setup.Blocks; blocks > 3 && blocks < 100 && slices.Contains(chartedBlocks, blocks) {
		counts[1] = blocks
	}
	equalFloorRates.For(p.Result)
	draw := func(scene.Cursor) figure.Figure {
		plot := &figure.Plot{
			X: figure.Axis{Label: "passes of block descent"},
			Y: figure.Axis{Ticks: []figure.Tick{
				{Span: figure.Span{Text: "floor"}}, {Value: 0.125, Span: figure.Span{Text: "1/8"}}, {Value: 1, Span: figure.Span{Text: "start"}},
			}},
			Frame: figure.Box(-0.2, passes+0.2, -0.05, 1.05), Abreast: true, Chart: true, Even: true,
			Marks: []figure.Mark{figure.Level(0, theme.Guide, figure.Solid)},
		}
		for pass := range passes + 1 {
			plot.X.Ticks = append(plot.X.Ticks, figure.Tick{Value: float64(pass), Span: figure.Span{Text: fmt.Sprint(pass)}})
		}
		for _, found := range equalFloorRates.Found() {
			if !slices.Contains(counts, int(found.X)) {
				continue
			}
			ink := theme.Run(1)
			fall := figure.Path{Len: passes + 1, Ink: ink, At: func(i int) figure.Point {
				return figure.Point{X: float64(i), Y: math.Pow(found.Y, float64(i))}
			}}
			title := fmt.Sprintf("%d blocks: %.1f%% left", int(found.X), 100*found.Y)
			facet := figure.Facet{Title: figure.Span{Text: title, Ink: ink, Bold: true}, Marks: []figure.Mark{fall}}
			for i := range fall.Len {
				facet.Marks = append(facet.Marks, figure.Dot{At: fall.At(i), Shape: '●', Ink: ink})
			}
			plot.Facets = append(plot.Facets, facet)
		}
		return plot
	}
	return scene.Panel{Name: "landings", Title: "distance to a valley's floor, in theory: each pass leaves at most 1/8", Wide: true, Draw: draw}
}
