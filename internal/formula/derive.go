package formula

import "slices"

// gradient adds the nodes for root's derivative by each of n variables.
func (g *graph) gradient(root id, n int) []id {
	partials := slices.Repeat([]id{g.zero}, n)
	adjoint := map[id]id{root: g.one} // a node that is missing has g.zero, which is id 0
	for _, at := range slices.Backward(g.live([]id{root})) {
		node, weight := g.nodes[at], adjoint[at]
		if node.op == opVariable {
			partials[node.which] = weight
			continue
		}
		if !g.nodes[node.a].constant {
			adjoint[node.a] = g.plus(adjoint[node.a], g.chain(weight, g.partialByFirst(at)))
		}
		if !g.nodes[node.b].constant && node.op != opNegate && node.op != opCall {
			adjoint[node.b] = g.plus(adjoint[node.b], g.chain(weight, g.partialBySecond(at)))
		}
	}
	return partials
}

// partialByFirst is a node's derivative by its first operand.
func (g *graph) partialByFirst(at id) id {
	switch n := g.nodes[at]; n.op {
	case opAdd, opSubtract:
		return g.one
	case opMultiply, opChain:
		return n.b
	case opDivide:
		return g.binary(opDivide, g.one, n.b)
	case opPower:
		lower := g.binary(opSubtract, n.b, g.one)
		if g.isConstant(lower, 1) {
			return g.chain(n.b, n.a)
		}
		return g.chain(n.b, g.binary(opPower, n.a, lower))
	case opMin:
		return g.exceeds(n.b, n.a)
	case opMax:
		return g.exceeds(n.a, n.b)
	case opNegate:
		return g.number(-1)
	default:
		return g.substitute(functions[n.which].slope, n.a)
	}
}

// partialBySecond is a node's derivative by its second operand.
func (g *graph) partialBySecond(at id) id {
	switch n := g.nodes[at]; n.op {
	case opAdd:
		return g.one
	case opSubtract:
		return g.number(-1)
	case opDivide:
		return g.negate(g.binary(opDivide, at, n.b))
	case opPower:
		return g.chain(at, g.call("ln", n.a))
	case opMin:
		return g.exceeds(n.a, n.b)
	case opMax:
		return g.exceeds(n.b, n.a)
	default:
		return n.a
	}
}

// exceeds is 1 where a > b, 0 where a < b, and ½ at a tie.
func (g *graph) exceeds(a, b id) id {
	return g.substitute("(1 + sign(x))/2", g.binary(opSubtract, a, b))
}

// substitute reads one of our own rules, with x standing for a node.
func (g *graph) substitute(rule string, x id) id {
	root, err := read(g, []rune(rule), &vocabulary{names: []string{"x"}, named: true, bound: &x})
	if err != nil {
		panic("formula: the rule " + rule + " does not read: " + err.Error())
	}
	return root
}

func (g *graph) isConstant(a id, v float64) bool { return g.nodes[a].constant && g.nodes[a].value == v }

func (g *graph) plus(a, b id) id {
	switch {
	case g.isConstant(a, 0):
		return b
	case g.isConstant(b, 0):
		return a
	}
	return g.binary(opAdd, a, b)
}

func (g *graph) chain(a, b id) id {
	switch {
	case g.isConstant(a, 0) || g.isConstant(b, 0):
		return g.zero
	case g.isConstant(a, 1):
		return b
	case g.isConstant(b, 1):
		return a
	}
	return g.binary(opChain, a, b)
}
