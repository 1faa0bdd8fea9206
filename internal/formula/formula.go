// Package formula reads a function as people type it, and evaluates it with
// exact derivatives.
//
// A formula is a graph in which equal subexpressions are one node. Derivatives
// are more nodes of that graph, made by reverse-mode differentiation, and each
// set of outputs is compiled to a flat program that allocates nothing.
package formula

import (
	"fmt"
	"slices"
	"sync"
	"unicode/utf8"

	"gonum.org/v1/gonum/mat"
)

// The limits on a formula.
const (
	MaxLength    = 10_000
	MaxDepth     = 200
	MaxVariables = 1_000
)

// An Error is a fault at one place in a formula.
type Error struct {
	// Column counts characters from 1.
	Column  int
	Message string
	// UnknownName says that the fault is a name that is no function or variable.
	UnknownName bool
}

func (e *Error) Error() string { return fmt.Sprintf("column %d: %s", e.Column, e.Message) }

// A Formula is a function that has been read. Goroutines may share it.
type Formula struct {
	// Variables are in the order in which evaluation takes them.
	Variables []string
	// Subject is the name before the equals sign, if there was one.
	Subject string
	reading string
	used    []bool

	// Each program is compiled when first needed. Each calls the one before
	// it, so that only one goroutine at a time extends the graph.
	value, gradient, hessian, third func() *program
}

// Parse reads a formula in x, y and z, or in x1 … xn, or in the variables that
// a heading such as "f(a, b) =" names.
func Parse(text string) (*Formula, error) { return parse(text, &vocabulary{}) }

// ParseModel reads a formula whose variables are the known names, in order,
// followed by any other names that it uses.
func ParseModel(text string, known []string) (*Formula, error) {
	return parse(text, &vocabulary{names: slices.Clone(known), named: true, open: true})
}

func parse(text string, names *vocabulary) (*Formula, error) {
	if utf8.RuneCountInString(text) > MaxLength {
		return nil, &Error{Column: MaxLength + 1, Message: "the formula is longer than 10,000 characters; shorten it"}
	}
	g := newGraph()
	subject, runes := names.heading([]rune(text))
	root, err := read(g, runes, names)
	if err != nil {
		return nil, err
	}
	f := &Formula{Variables: names.names, Subject: subject, reading: g.print(root, names.names)}
	n := len(f.Variables)
	f.used = make([]bool, n)
	for _, at := range g.live([]id{root}) {
		if node := g.nodes[at]; node.op == opVariable {
			f.used[node.which] = true
		}
	}
	var first, second []id
	f.value = sync.OnceValue(func() *program { return g.compile(n, []id{root}) })
	f.gradient = sync.OnceValue(func() *program {
		f.value()
		first = g.gradient(root, n)
		return g.compile(n, first)
	})
	f.hessian = sync.OnceValue(func() *program {
		f.gradient()
		for i, partial := range first {
			second = append(second, g.gradient(partial, n)[i:]...)
		}
		return g.compile(n, second)
	})
	f.third = sync.OnceValue(func() *program {
		f.hessian()
		return g.compile(n, g.gradient(second[0], n)[:1])
	})
	return f, nil
}

// String is how the formula was read, with every product written out.
func (f *Formula) String() string { return f.reading }

// Uses reports whether a variable appears in the formula.
func (f *Formula) Uses(variable int) bool { return f.used[variable] }

// An Evaluator evaluates a formula on one goroutine.
type Evaluator struct {
	formula                         *Formula
	value, gradient, hessian, third machine
}

// Evaluator returns a new evaluator.
func (f *Formula) Evaluator() *Evaluator {
	e := &Evaluator{formula: f}
	e.value.load(f.value)
	return e
}

// Value is f(x), or NaN outside the domain. Entries of x past the formula's
// variables are ignored.
func (e *Evaluator) Value(x []float64) float64 {
	e.value.run(x)
	return e.value.output(0)
}

// Gradient fills g with the first derivatives at x.
func (e *Evaluator) Gradient(g, x []float64) {
	e.gradient.load(e.formula.gradient).run(x)
	clear(g)
	for i := range min(len(g), len(e.formula.Variables)) {
		g[i] = e.gradient.output(i)
	}
}

// Hessian fills h with the second derivatives at x.
func (e *Evaluator) Hessian(h *mat.SymDense, x []float64) {
	e.hessian.load(e.formula.hessian).run(x)
	h.Zero()
	n := len(e.formula.Variables)
	k := 0 // the outputs are the upper triangle, row by row
	for i := range n {
		for j := i; j < n; j++ {
			if j < h.SymmetricDim() {
				h.SetSym(i, j, e.hessian.output(k))
			}
			k++
		}
	}
}

// Derivative is f, f′, f″ or f‴ at x, for a formula in one variable.
func (e *Evaluator) Derivative(order int, x float64) float64 {
	var m *machine
	switch order {
	case 0:
		m = &e.value
	case 1:
		m = e.gradient.load(e.formula.gradient)
	case 2:
		m = e.hessian.load(e.formula.hessian)
	default:
		m = e.third.load(e.formula.third)
	}
	m.run([]float64{x})
	return m.output(0)
}
