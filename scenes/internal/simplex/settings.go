package simplex

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/settings"
	"example.com/zigzag/sim"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	settings.Objective
	settings.Limits
	sim.Coefficients
	side float64
	// vertices are empty while the simplex is built around the start.
	vertices [][]float64
}

func (s *setup) Params() []param.Param {
	coefficient := func(name, symbol, help string, field *float64, r param.Range) param.Param {
		return param.Param{Name: name, Label: symbol + " " + name, Help: help, Value: param.Number(field, r)}
	}
	fraction := param.Range{From: 0.1, To: 0.9, Notch: 0.05, Allow: param.Between(0, 1)}
	reflections := param.Range{From: 0.5, To: 2, Notch: 0.1, Allow: param.Above(0)}
	expansions := param.Range{From: 1.2, To: 4, Notch: 0.2, Allow: param.Above(1)}
	objective := s.Objective.Params()
	objective[len(objective)-1].Idle = s.vertices != nil // the start
	own := slices.Concat([]param.Param{
		coefficient("reflect", "ρ", "how far the reflection goes", &s.Reflect, reflections),
		coefficient("expand", "χ", "how much further an expansion goes", &s.Expand, expansions),
		coefficient("contract", "γ", "the share that a contraction keeps", &s.Contract, fraction),
		coefficient("shrink", "σ", "the share that a shrink keeps", &s.Shrink, fraction),
	}, objective, []param.Param{
		{
			Name: "side", Label: "side", Help: "the side of the simplex that is built around the start",
			Idle:  s.vertices != nil,
			Value: param.Number(&s.side, param.Range{From: 0.01, To: 5, Log: true, Allow: param.Above(0)}),
		},
		{
			Name: "simplex", Label: "simplex", Help: "the first simplex itself, as 'x,y;x,y;x,y'",
			Value: param.Custom{Of: param.KindText, Text: formatVertices(s.vertices), Read: s.readVertices},
		},
		s.GoalParam(),
	})
	return s.Limits.Params("iterations", false, own...)
}

func formatVertices(vertices [][]float64) string {
	texts := make([]string, len(vertices))
	for i, vertex := range vertices {
		texts[i] = param.FormatNumbers(vertex)
	}
	return strings.Join(texts, ";")
}

func (s *setup) readVertices(text string) error {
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

func (s *setup) Settle(given param.Given) error {
	if given.Has("simplex") && given.Has("start", "side") {
		return param.Refuse("simplex", "--start and --side give the first simplex too; use one way or the other")
	}
	changed, err := s.Objective.Settle(given)
	if err != nil {
		return err
	}
	if !given.Has("simplex") && (changed || given.Has("start", "side")) {
		s.vertices = nil
	}
	if given.Has("simplex") {
		if len(s.Start) == 1 && len(s.vertices) == 3 { // a function of x and y in which y plays no part
			s.Start = []float64{0, 0}
		}
		if err := checkSimplex(s.vertices, len(s.Start)); err != nil {
			return err
		}
	}
	return s.CheckSize(1, len(s.Start))
}

// flatCondition is the condition of the edges from which a simplex is flat, to rounding.
const flatCondition = 1e15

func checkSimplex(vertices [][]float64, n int) error {
	if len(vertices) != n+1 || slices.ContainsFunc(vertices, func(v []float64) bool { return len(v) != n }) {
		return param.Refuse("simplex", fmt.Sprintf(
			"the function needs %d vertices of %s each; write them as in '0,0;1,0;0,1'",
			n+1, words.Plural(n, "number")),
		)
	}
	edges := mat.NewDense(n, n, nil)
	for i, vertex := range vertices[1:] {
		floats.SubTo(edges.RawRowView(i), vertex, vertices[0])
	}
	if !(mat.Cond(edges, 1) < flatCondition) {
		return param.Refuse("simplex",
			"it is flat, so it could never leave its own line; move a vertex off the others' line")
	}
	return nil
}
