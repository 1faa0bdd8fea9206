package formula

import (
	"math"
	"strings"

	"example.com/zigzag/internal/words"
)

// How tightly each kind of node binds.
const (
	bindsSum = iota
	bindsProduct
	bindsSign
	bindsPower
	bindsAtom
)

type printer struct {
	strings.Builder
	graph *graph
	names []string
}

// print writes a node as text that reads back as the same node.
func (g *graph) print(root id, names []string) string {
	p := printer{graph: g, names: names}
	p.node(root, bindsSum)
	return p.String()
}

func binding(op op) int {
	switch op {
	case opAdd, opSubtract:
		return bindsSum
	case opMultiply, opDivide:
		return bindsProduct
	case opNegate:
		return bindsSign
	case opPower:
		return bindsPower
	default:
		return bindsAtom
	}
}

// node writes a node, in brackets if it binds less tightly than its place needs.
func (p *printer) node(at id, needs int) {
	n := p.graph.nodes[at]
	if binding(n.op) < needs {
		p.WriteByte('(')
		defer p.WriteByte(')')
	}
	switch n.op {
	case opNumber:
		p.number(n.value)
	case opVariable:
		p.WriteString(p.names[n.which])
	case opAdd:
		p.infix(n, bindsSum, " + ", bindsProduct)
	case opSubtract:
		p.infix(n, bindsSum, " - ", bindsProduct)
	case opMultiply:
		if p.graph.nodes[n.a].op == opDivide { // so that 1/2x is seen to be (1/2)·x
			p.infix(n, bindsSign, "·", bindsPower)
		} else {
			p.infix(n, bindsProduct, "·", bindsPower)
		}
	case opDivide:
		p.infix(n, bindsProduct, "/", bindsPower)
	case opPower:
		p.infix(n, bindsAtom, "^", bindsAtom)
	case opNegate:
		p.WriteByte('-')
		p.node(n.a, bindsAtom)
	case opMin:
		p.pair("min", n)
	case opMax:
		p.pair("max", n)
	default:
		p.WriteString(functions[n.which].name + "(")
		p.node(n.a, bindsSum)
		p.WriteByte(')')
	}
}

func (p *printer) infix(n node, left int, symbol string, right int) {
	p.node(n.a, left)
	p.WriteString(symbol)
	p.node(n.b, right)
}

func (p *printer) pair(function string, n node) {
	p.WriteString(function + "(")
	p.infix(n, bindsSum, ", ", bindsSum)
	p.WriteByte(')')
}

func (p *printer) number(v float64) {
	switch v {
	case math.Pi:
		p.WriteString("π")
	case math.E:
		p.WriteString("e")
	default:
		p.WriteString(words.Exact(v))
	}
}
