package scenes

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

var simplexScene = scene.Scene{
	Name: "simplex", Title: "The Nelder–Mead simplex", Topic: topicStart,
	Idea: []string{
		"Nelder–Mead needs no derivative. It ranks the corners of a simplex, and tries to replace the worst by a point on " +
			"the line through the centroid of the rest: first the reflection, then further out if that was the best yet, " +
			"or nearer in if it was poor. When nothing on the line helps, the whole simplex shrinks towards the best corner.",
		"It is robust, but it can collapse where the function still slopes. In McKinnon's example it contracts for ever " +
			"onto a point that is no minimum, and the verdict says so.",
		"The picture shows the simplex before each move, its ranks, the trial points, and the new simplex in colour.",
	},
	Formulas: []string{
		"c = the centroid of all but the worst vertex w",
		"reflect: c + ρ(c − w)        expand: c + ρχ(c − w)",
		"contract outside: c + ργ(c − w)   inside: c − γ(c − w)",
		"shrink: every vertex moves to best + σ(vertex − best)",
	},
	Presets: []scene.Preset{
		{Name: "tumble", Point: "The triangle tumbles downhill, stretching and shrinking as it goes.", Flags: "--tol 1e-4"},
		{Name: "banana", Point: "It narrows to fit Rosenbrock's curved valley, and crawls round the bend.", Flags: "--function rosenbrock --side 0.5 --tol 1e-4"},
		{Name: "mckinnon", Point: "It contracts onto (0, 0), where the slope is 1: false convergence.", Flags: "--function mckinnon --simplex " + mckinnonSimplex},
		{Name: "shrink", Point: "Astride a ridge no point on the line helps, so the whole simplex shrinks.", Flags: "--simplex 3.4,1.5;-3.2,2.6;3.2,-2.6 --tol 1e-4"},
		{Name: "kink", Point: "With no derivative to break, it takes a crease in its stride.", Flags: "--formula abs(x - 1) + 2abs(y + x/2) --start -1,1.5 --side 0.8 --tol 1e-4"},
	},
	New: func() scene.Model {
		return &simplex{surface: surfaceOf("himmelblau"), limits: limitedTo(1000), Coefficients: sim.UsualCoefficients(), side: 1}
	},
}

var mckinnonSimplex = "0,0;1,1;" + param.FormatNumbers([]float64{(1 + math.Sqrt(33)) / 8, (1 - math.Sqrt(33)) / 8})

type simplex struct {
	surface
	limits
	sim.Coefficients
	side float64
	// vertices are empty while the simplex is built around the start.
	vertices [][]float64
}

func (s *simplex) Params() []param.Param {
	coefficient := func(name, symbol, help string, field *float64, r param.Range) param.Param {
		return param.Param{Name: name, Label: symbol + " " + name, Help: help, Value: param.Number(field, r)}
	}
	fraction := param.Range{From: 0.1, To: 0.9, Notch: 0.05, Allow: param.Between(0, 1)}
	surface := s.surface.params()
	surface[len(surface)-1].Idle = s.vertices != nil
	return s.limits.params("iterations", false, slices.Concat([]param.Param{
		coefficient("reflect", "ρ", "how far the reflection goes", &s.Reflect, param.Range{From: 0.5, To: 2, Notch: 0.1, Allow: param.Above(0)}),
		coefficient("expand", "χ", "how much further an expansion goes", &s.Expand, param.Range{From: 1.2, To: 4, Notch: 0.2, Allow: param.Above(1)}),
		coefficient("contract", "γ", "the share that a contraction keeps", &s.Contract, fraction),
		coefficient("shrink", "σ", "the share that a shrink keeps", &s.Shrink, fraction),
	}, surface, []param.Param{
		{
			Name: "side", Label: "side", Help: "the side of the simplex that is built around the start", Idle: s.vertices != nil,
			Value: param.Number(&s.side, param.Range{From: 0.01, To: 5, Log: true, Allow: param.Above(0)}),
		},
		{
			Name: "simplex", Label: "simplex", Help: "the first simplex itself, as 'x,y;x,y;x,y'",
			Value: param.Custom{Of: param.KindText, Text: formatVertices(s.vertices), Read: s.readVertices},
		},
		s.goalParam(),
	})...)
}

func formatVertices(vertices [][]float64) string {
	texts := make([]string, len(vertices))
	for i, vertex := range vertices {
		texts[i] = param.FormatNumbers(vertex)
	}
	return strings.Join(texts, ";")
}

func (s *simplex) readVertices(text string) error {
	s.vertices = nil
	for item := range strings.SplitSeq(strings.TrimRight(text, "; "), ";") {
		vertex, err := param.ParseNumbers(item)
		if err != nil {
			return err
		}
		s.vertices = append(s.vertices, vertex)
	}
	return nil
}

func (s *simplex) Settle(given param.Given) error {
	if given.Has("simplex") && given.Has("start", "side") {
		return param.Refuse("simplex", "--start and --side give the first simplex too; use one way or the other")
	}
	changed, err := s.surface.settle(given)
	if err != nil {
		return err
	}
	if !given.Has("simplex") && (changed || given.Has("start", "side")) {
		s.vertices = nil
	}
	if given.Has("simplex") {
		if len(s.start) == 1 && len(s.vertices) == 3 { // a function of x and y in which y plays no part
			s.start = []float64{0, 0}
		}
		if err := checkSimplex(s.vertices, len(s.start)); err != nil {
			return err
		}
	}
	return s.fit(1, len(s.start))
}

func checkSimplex(vertices [][]float64, n int) error {
	if len(vertices) != n+1 || slices.ContainsFunc(vertices, func(v []float64) bool { return len(v) != n }) {
		return param.Refuse("simplex", fmt.Sprintf("the function needs %d vertices of %s each; write them as in '0,0;1,0;0,1'", n+1, words.Plural(n, "number")))
	}
	edges := mat.NewDense(n, n, nil)
	for i, vertex := range vertices[1:] {
		floats.SubTo(edges.RawRowView(i), vertex, vertices[0])
	}
	if !(mat.Cond(edges, 1) < 1e15) {
		return param.Refuse("simplex", "it is flat, so it could never leave its own line; move a vertex off the others' line")
	}
	return nil
}

func (s *simplex) Compute(ctx context.Context) (*scene.Result, error) {
	o, vertices := s.objective(), s.vertices
	if vertices == nil {
		vertices = sim.SimplexAround(s.start, s.side)
	}
	r := &scene.Result{Subject: s.subject(), Problem: s.name + s.typed}
	run, err := s.enter(ctx, r, string(sim.Simplex), sim.NelderMead(o.Value, vertices, s.Coefficients), o)
	if err != nil {
		return nil, err
	}
	slope := func(x []float64) float64 {
		g := make([]float64, len(x))
		o.Gradient(g, x)
		return floats.Norm(g, 2)
	}
	run.Readouts = scene.Fixed(
		scene.Estimate("value", "best f", run.Last.F),
		scene.Compare("gradient-norm", "gradient |∇f|", slope(run.Last.X), 0, 1e-3*slope(run.X(0))),
		scene.Estimate("size", "simplex size", run.Last.Gauge),
		evaluations(run),
	)
	run.Note = "a smooth minimum has ∇f = 0"
	picture := simplexPicture{Result: r, Trace: run.Trace}
	r.Pace = max(2, float64(r.Steps())/60)
	r.Views, r.Caption = picture.views(s.terrain()), picture.caption
	r.Charts = []scene.Panel{
		{Name: "moves", Title: "moves", Draw: picture.moves},
		lossChart(r, s.goal),
		chart{name: "size", title: "size of the simplex", log: true, value: func(_, i int) float64 { return run.Gauge(i) }}.panel(r),
	}
	return r, nil
}
