package layout

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/specimen"
	"example.com/zigzag/theme"
)

func TestEveryMarkLandsInItsPlace(t *testing.T) {
	r, _ := record(specimen.Plot())
	specimen.Check(t, r.ink, 0.012)
}

func TestTicksStandAtTheirValues(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(-0.5, 4.5, 95, 145)}
	plot.Add(figure.Dot{At: figure.Point{X: 1, Y: 130}, Shape: '●', Ink: theme.Run(0)})
	r, placed := record(plot)
	dot := r.ink(theme.Run(0)).Centre()
	if x, y := r.box(t, "1").Centre().X, r.box(t, "130").Centre().Y; dot.Minus(Point{X: x, Y: y}).Length() > 0.01 {
		t.Errorf("the dot is at %v, and its ticks at %v, %v", dot, x, y)
	}
	if r.box(t, "140").Min.Y >= r.box(t, "100").Min.Y || r.box(t, "0").Min.X >= r.box(t, "4").Min.X {
		t.Error("an axis runs the wrong way")
	}
	if back := placed.Viewports[0].Value(dot); back.Minus(figure.Point{X: 1, Y: 130}).Length() > 1e-6 {
		t.Errorf("a click on the dot gives %v", back)
	}
}

func TestEqualAxesKeepACircleRound(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(-2, 2, -2, 2), Equal: true}
	plot.Add(figure.Ellipse(theme.Guide, figure.Solid, figure.Point{}, figure.Point{X: 1}, figure.Point{Y: 1}))
	r, _ := record(plot)
	if box := r.ink(theme.Guide); box.Height() < 200 || math.Abs(box.Width()-box.Height()) > 0.01 {
		t.Errorf("the circle is %v by %v", box.Width(), box.Height())
	}
}

func TestFacetsAreAlikeAndApart(t *testing.T) {
	for count := 1; count <= 5; count++ {
		plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1)}
		for i := range count {
			dot := figure.Dot{At: figure.Point{X: 0.5, Y: 0.5}, Shape: '●', Ink: theme.Run(i)}
			plot.Facets = append(plot.Facets, figure.Facet{Title: figure.Span{Text: "run " + strconv.Itoa(i)}, Marks: []figure.Mark{dot}})
		}
		r, placed := record(plot)
		if len(placed.Viewports) != count {
			t.Fatalf("%d facets gave %d viewports", count, len(placed.Viewports))
		}
		for i, v := range placed.Viewports {
			own := v.Area.Contains(r.ink(theme.Run(i)).Centre()) && r.box(t, "run "+strconv.Itoa(i)).Min.Plus(Point{Y: 20}) == v.Area.Min
			overlaps := slices.ContainsFunc(placed.Viewports[:i], func(other Viewport) bool { return v.Area.Overlap(other.Area) > 0 })
			if !own || overlaps || !testRoom.Inset(-tolerance, -tolerance).Contains(v.Area.Max) {
				t.Errorf("facet %d of %d is at %v", i, count, v.Area)
			}
		}
	}
}

func TestLabelsKeepClearOfEachOtherAndOfLines(t *testing.T) {
	middle := figure.Point{X: 0.5, Y: 0.5}
	plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1)}
	plot.Add(figure.Line(theme.Run(0), figure.Solid, middle, figure.Point{X: 1, Y: 0.5}))
	names := []string{"first", "second", "third"}
	for _, name := range names {
		plot.Add(figure.Dot{At: middle, Shape: '●', Ink: theme.Good, Label: name})
	}
	r, _ := record(plot)
	taken := []Rect{r.ink(theme.Good), r.ink(theme.Run(0)).Inset(0, -1)}
	for _, name := range names {
		box := r.box(t, name)
		near := box.Nearest(taken[0].Centre()).Minus(taken[0].Centre()).Length() < 40
		if !near || slices.ContainsFunc(taken, func(other Rect) bool { return box.Overlap(other) > 0 }) {
			t.Errorf("%s is at %v, among %v", name, box, taken)
		}
		taken = append(taken, box)
	}
}

func TestAPinnedDotWaitsAtTheEdge(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1)}
	far := figure.Point{X: 0.5, Y: 1e9}
	plot.Add(figure.Dot{At: far, Shape: '●', Ink: theme.Run(0), Pinned: true}, figure.Dot{At: far, Shape: '●', Ink: theme.Run(1)})
	r, placed := record(plot)
	top := Point{X: placed.Viewports[0].Area.Centre().X, Y: testRoom.Min.Y}
	if r.ink(theme.Run(0)).Centre().Minus(top).Length() > 5 || r.ink(theme.Run(1)) != (Rect{}) || pointer(plot.Frame, far) != '↑' {
		t.Errorf("the pinned dot is at %v, and the other at %v", r.ink(theme.Run(0)), r.ink(theme.Run(1)))
	}
}

func TestAShadeLiesBetweenACurveAndZero(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(0, 1, -1, 3)}
	plot.Add(figure.Curve{F: func(float64) float64 { return 1 }, Shaded: true})
	r, placed := record(plot)
	v, shade := placed.Viewports[0], r.ink(theme.Shade)
	if top, bottom := v.Value(shade.Min).Y, v.Value(shade.Max).Y; math.Abs(top-1)+math.Abs(bottom) > 1e-6 {
		t.Errorf("the shade runs from %v to %v", bottom, top)
	}
}

func TestNothingLeavesItsRoom(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	wild := []float64{0, 1, -1, 0.3, 1e-300, 1e300, -1e300, math.Inf(1), math.NaN()}
	point := func() figure.Point {
		return figure.Point{X: wild[random.IntN(len(wild))], Y: wild[random.IntN(len(wild))]}
	}
	for trial := range 3000 {
		plot := &figure.Plot{
			X: figure.Axis{Label: "a long name", Log: trial%3 == 0}, Y: figure.Axis{Label: "another", Log: trial%5 == 0},
			Frame: figure.Rect{Min: point(), Max: point()}, Equal: trial%2 == 0,
		}
		plot.Add(figure.Line(theme.Guide, figure.Solid, point(), point(), point()),
			figure.Rule{Through: point(), Along: point(), Ink: theme.Guide},
			figure.Curve{F: math.Tan, Ink: theme.Guide},
			figure.Dot{At: point(), Label: "a label of some length", Pinned: true})
		room := figure.Box(0, float64(random.IntN(500)), 0, float64(random.IntN(300)))
		r, _ := recordIn(plot, room)
		boxes := []Rect{r.ink(theme.Guide)}
		for _, label := range r.labels {
			boxes = append(boxes, r.boxOf(label))
		}
		room = room.Inset(-0.01, -0.01)
		for _, box := range boxes {
			if !room.Contains(box.Min) || !room.Contains(box.Max) {
				t.Fatalf("trial %d: %v is outside %v", trial, box, room)
			}
		}
	}
}

func TestACurveBreaksAtPolesAndJumpsOnly(t *testing.T) {
	for name, c := range map[string]struct {
		f      func(float64) float64
		pieces int
	}{
		"1/x":        {func(x float64) float64 { return 1 / (x - 0.013) }, 2},
		"1/x²":       {func(x float64) float64 { return 1 / ((x - 0.013) * (x - 0.013)) }, 2},
		"tan":        {math.Tan, 3},
		"a jump":     {func(x float64) float64 { return math.Copysign(1, x-0.3) }, 2},
		"a gap":      {func(x float64) float64 { return math.Sqrt(x*x - 1) }, 2},
		"steep":      {func(x float64) float64 { return math.Tanh(1000 * (x - 0.013)) }, 1},
		"a kink":     {math.Abs, 1},
		"very large": {func(x float64) float64 { return math.Exp(30 * x) }, 1},
	} {
		r, _ := record(&figure.Plot{Frame: figure.Box(-3, 3, -4, 4), Marks: []figure.Mark{figure.Curve{F: c.f}}})
		if len(r.lines) != c.pieces {
			t.Errorf("%s is drawn in %d pieces, want %d", name, len(r.lines), c.pieces)
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		axis      figure.Axis
		low, high float64
		want      []string
	}{
		{figure.Axis{}, -0.13, 0.35, []string{"-0.1", "0", "0.1", "0.2", "0.3"}},
		{figure.Axis{Whole: true}, 0, 2, []string{"0", "1", "2"}},
		{figure.Axis{Log: true}, -16, 1, []string{"1e-15", "1e-10", "1e-5", "1"}},
		{figure.Axis{Log: true}, -1.1, 0.6, []string{"0.1", "0.3", "1", "3"}},
		{figure.Axis{}, 0.99985, 1.00015, []string{"0.9999", "1", "1.0001"}},
	} {
		var got []string
		for _, tick := range roundTicks(c.axis, c.low, c.high, 5) {
			got = append(got, tick.Text)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%v to %v has the ticks %v, want %v", c.low, c.high, got, c.want)
		}
	}
}

func TestALineIsNamedWhereItIsClearOfOthers(t *testing.T) {
	at := func(x, y float64) figure.Point { return figure.Point{X: x, Y: y} }
	plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1)}
	plot.Add(figure.Line(theme.Run(0), figure.Solid, at(0, 0.9), at(0.5, 0.5), at(1, 0.5)).Named("upper"))
	plot.Add(figure.Line(theme.Run(1), figure.Solid, at(0, 0.1), at(0.5, 0.49), at(1, 0.49)).Named("lower"))
	plot.Add(figure.Level(0.95, theme.Run(2), figure.Dashed))
	r, placed := record(plot)
	v := placed.Viewports[0]
	if upper, lower := v.Value(r.box(t, "upper").Centre()), v.Value(r.box(t, "lower").Centre()); upper.Y < 0.52 || lower.Y > 0.47 {
		t.Errorf("the names are at %v and %v", upper, lower)
	}
	if placed.Unnamed.Has(theme.Run(0)) || !placed.Unnamed.Has(theme.Run(2)) || placed.Unnamed.Has(theme.Run(3)) {
		t.Errorf("the legend would have %b", placed.Unnamed)
	}
}

func TestAnArrowheadPointsTheWayOfThePath(t *testing.T) {
	path := figure.Line(theme.Run(0), figure.Solid, figure.Point{X: 0.9, Y: 0.5}, figure.Point{X: 0.1, Y: 0.5})
	path.Directed = true
	r, _ := record(&figure.Plot{Frame: figure.Box(0, 1, 0, 1), Marks: []figure.Mark{path}})
	if tip := r.lastFill[0]; slices.ContainsFunc(r.lastFill[1:], func(p Point) bool { return p.X <= tip.X }) {
		t.Errorf("going left, the head is %v", r.lastFill)
	}
}

func TestALabelRunsAlongASlopingLine(t *testing.T) {
	plot := &figure.Plot{Frame: figure.Box(0, 1, 0, 1), Equal: true}
	plot.Add(figure.Line(theme.Run(0), figure.Solid, figure.Point{X: 1, Y: 0.75}, figure.Point{Y: 0.25}).Named("uphill"))
	r, placed := record(plot)
	label := r.labels[slices.IndexFunc(r.labels, func(l Label) bool { return l.Text == "uphill" })]
	at := placed.Viewports[0].Value(label.At)
	if above := at.Y - (0.25 + at.X/2); math.Abs(label.Angle-math.Atan(0.5)) > 1e-6 || above < 0.02 || above > 0.04 {
		t.Errorf("it begins %v above the line, at an angle of %v", above, label.Angle)
	}
}
