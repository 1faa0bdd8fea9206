package formula

import (
	"math"
	"slices"
)

type op uint8

const (
	opNumber op = iota
	opVariable
	opAdd
	opSubtract
	opMultiply
	opDivide
	opPower
	opMin
	opMax
	// opChain is the product of the chain rule, in which a zero beats an
	// infinity: x·sqrt(x) has slope 0 at 0.
	opChain
	opNegate
	opCall
	opSquare // only in programs
)

// An id is a node's place in its graph. Operands come before their node.
type id int32

// A term is a node's identity. A unary term has b = a.
type term struct {
	op   op
	a, b id
	// which is a variable's place, a function's index, or a number's bits.
	which uint64
}

type node struct {
	term
	constant bool    // it depends on no variable
	value    float64 // if constant
}

type graph struct {
	nodes     []node
	known     map[term]id
	zero, one id
}

func newGraph() *graph {
	g := &graph{known: map[term]id{}}
	g.zero, g.one = g.number(0), g.number(1)
	return g
}

func (g *graph) intern(t term) id {
	if known, ok := g.known[t]; ok {
		return known
	}
	n := node{term: t}
	switch a, b := t.a, t.b; {
	case t.op == opNumber:
		n.constant, n.value = true, math.Float64frombits(t.which)
	case t.op != opVariable && g.nodes[a].constant && g.nodes[b].constant:
		n.constant, n.value = true, apply(t.op, t.which, g.nodes[a].value, g.nodes[b].value)
	}
	g.known[t] = id(len(g.nodes))
	g.nodes = append(g.nodes, n)
	return id(len(g.nodes) - 1)
}

func (g *graph) number(v float64) id { return g.intern(term{op: opNumber, which: math.Float64bits(v)}) }
func (g *graph) variable(i int) id   { return g.intern(term{op: opVariable, which: uint64(i)}) }
func (g *graph) negate(a id) id      { return g.intern(term{op: opNegate, a: a, b: a}) }

func (g *graph) binary(op op, a, b id) id { return g.intern(term{op: op, a: a, b: b}) }

func (g *graph) call(name string, a id) id {
	return g.intern(term{opCall, a, a, uint64(functionIndex(name))})
}

// power drops the abs from |a|², whose curvature at 0 the chain rule would lose.
func (g *graph) power(a, b id) id {
	base, exponent := g.nodes[a], g.nodes[b]
	if base.op == opCall && functions[base.which].name == "abs" && exponent.constant && exponent.value == 2 {
		a = base.a
	}
	return g.binary(opPower, a, b)
}

// apply does one operation.
func apply(op op, which uint64, a, b float64) float64 {
	switch op {
	case opAdd:
		return a + b
	case opSubtract:
		return a - b
	case opMultiply:
		return a * b
	case opDivide:
		return a / b
	case opPower:
		return power(a, b)
	case opMin:
		return math.Min(a, b)
	case opMax:
		return math.Max(a, b)
	case opChain:
		if a == 0 || b == 0 {
			return 0
		}
		return a * b
	case opNegate:
		return -a
	default:
		return functions[which].value(a)
	}
}

func power(a, b float64) float64 {
	switch {
	case b == 2:
		return a * a
	case b == 3:
		return a * a * a
	case b == 4:
		return (a * a) * (a * a)
	case math.IsNaN(a) || math.IsNaN(b): // math.Pow makes 1 of NaN⁰
		return math.NaN()
	}
	return math.Pow(a, b)
}

// live lists the nodes that the roots need and that depend on a variable,
// operands first.
func (g *graph) live(roots []id) []id {
	seen := map[id]bool{}
	var found []id
	stack := slices.Clone(roots)
	for len(stack) > 0 {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if n := g.nodes[top]; !n.constant && !seen[top] {
			seen[top] = true
			found = append(found, top)
			if n.op != opVariable {
				stack = append(stack, n.a, n.b)
			}
		}
	}
	slices.Sort(found)
	return found
}
