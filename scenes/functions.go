package scenes

import (
	"slices"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/sim"
)

// A function is a test problem, or a user's formula.
type function struct {
	name string
	// text is the formula, which is read unless there is a native form.
	text   string
	native func() sim.Objective
	start  []float64
	// window shows its features, where that is known.
	window figure.Rect
	// missed is a minimum to mark, where a method is known to stop short of it.
	missed []float64
	// gain is a step at which gradient descent is safe from start.
	gain float64
	// closed gives the best second variable for the first, where that is known.
	closed func(x []float64) float64
}

// typedFunction is the name under which a user's formula stands among the functions.
const typedFunction = "formula"

var surfaces = []function{
	{
		name: "rosenbrock", text: "100(y − x²)² + (1 − x)²", native: sim.Rosenbrock, start: []float64{-1.2, 1},
		window: figure.Box(-1.6, 1.5, -0.4, 1.6), gain: 0.0012, closed: func(t []float64) float64 { return t[0] * t[0] },
	},
	{
		name: "quartic", text: "x⁴ + x² + xy + y²", start: []float64{1, 1},
		window: figure.Box(-1.2, 1.3, -0.7, 1.15), gain: 0.15, closed: func(t []float64) float64 { return -t[0] / 2 },
	},
	{
		name: "skewed-quartic", text: "Σ (bᵢ² + 0.1bᵢ³ + 0.01bᵢ⁴), b = Bθ", native: func() sim.Objective { return sim.SkewedQuartic(10) },
		start: slices.Repeat([]float64{1}, 10), gain: 1,
	},
	{name: "himmelblau", text: "(x² + y − 11)² + (x + y² − 7)²", start: []float64{0, 0}, window: figure.Box(-5, 5, -4.4, 4.2), gain: 0.01},
	{
		name: "beale", text: "(1.5 − x + xy)² + (2.25 − x + xy²)² + (2.625 − x + xy³)²", start: []float64{1, 1},
		window: figure.Box(-0.5, 4, -1, 1.6), gain: 0.02,
	},
	{name: "booth", text: "(x + 2y − 7)² + (2x + y − 5)²", start: []float64{-4, 1}, window: figure.Box(-5, 5, 0, 6), gain: 0.05},
	{
		name: "goldstein-price", start: []float64{0.5, -0.2}, window: figure.Box(-1.5, 2, -1.4, 1), gain: 1e-5,
		text: "(1 + (x + y + 1)²(19 − 14x + 3x² − 14y + 6xy + 3y²))(30 + (2x − 3y)²(18 − 32x + 12x² + 48y − 36xy + 27y²))",
	},
	{name: "saddle", text: "x² − y² + y⁴/4", start: []float64{2, 0.05}, window: figure.Box(-2.4, 2.4, -1.8, 1.8), gain: 0.1},
	{name: "quadratic", text: "(u² + κv²)/2, on tilted axes u, v", start: []float64{-2, 0.2}, window: figure.Box(-2.4, 1, -1.3, 0.9), gain: 0.08},
	{name: "mckinnon", text: "360min(x, 0)² + 6max(x, 0)² + y + y²", start: []float64{1, 1}, window: figure.Box(-0.4, 1.3, -0.9, 1.15), missed: []float64{0, -0.5}, gain: 0.002},
}

func functionNames(list []function) []string {
	names := make([]string, len(list))
	for i, f := range list {
		names[i] = f.name
	}
	return names
}

// A pick is the --function or --formula of a scene.
type pick struct {
	offered []function
	name    string
	// typed is the user's formula. It is kept while another function is tried.
	typed   string
	formula *formula.Formula
}

func (p *pick) params() []param.Param {
	names := functionNames(p.offered)
	if p.typed != "" {
		names = append(names, typedFunction)
	}
	text := ""
	if p.isTyped() {
		text = p.typed
	}
	return []param.Param{
		{Name: "function", Label: "function", Help: "a built-in function", Implied: p.isTyped(), Value: param.Choice(&p.name, names...)},
		{Name: "formula", Label: "formula", Help: "your own function, such as 'x^2 + sin(3x)'", Value: param.Custom{
			Of: param.KindText, Text: text, Read: func(text string) error {
				read, err := formula.Parse(text)
				if err == nil {
					p.typed, p.formula = text, read
				}
				return err
			},
		}},
	}
}

func (p *pick) isTyped() bool { return p.name == typedFunction }

// chosen is the function's entry. For a typed one it has only a name and a text.
func (p *pick) chosen() function {
	if i := slices.Index(functionNames(p.offered), p.name); i >= 0 {
		return p.offered[i]
	}
	return function{name: typedFunction, text: p.typed}
}

// settle reads the function if it has changed, and reports whether it has.
func (p *pick) settle(given param.Given) (changed bool, err error) {
	if given.Has("formula") {
		if given.Has("function") && !p.isTyped() {
			return false, param.Refuse("formula", "--function gives the function too; use one of them")
		}
		p.name = typedFunction
		return true, nil
	}
	if given != nil && !given.Has("function") {
		return false, nil
	}
	if f := p.chosen(); f.native == nil && f.name != "quadratic" {
		p.formula, err = formula.Parse(f.text)
	}
	return true, err
}

// reading is the function as it is shown: a typed one as it was read.
func (p *pick) reading() string {
	if text := p.chosen().text; text != "" && !p.isTyped() {
		return text
	}
	return p.formula.String()
}
