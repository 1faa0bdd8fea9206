package formula

import "slices"

// A program computes some nodes of a graph in a file of registers, of which
// the first hold the variables.
type program struct {
	variables int
	code      []instruction
	registers []float64 // with the constants in place
	outputs   []int32
}

type instruction struct {
	op       op
	function uint8
	to, a, b int32
}

func (g *graph) compile(variables int, outputs []id) *program {
	p := &program{variables: variables, registers: make([]float64, variables)}
	places := map[id]int32{}
	place := func(at id) int32 {
		n := g.nodes[at]
		if n.op == opVariable {
			return int32(n.which)
		}
		if _, ok := places[at]; !ok {
			places[at] = int32(len(p.registers))
			p.registers = append(p.registers, n.value)
		}
		return places[at]
	}
	for _, at := range g.live(outputs) {
		n := g.nodes[at]
		if n.op == opPower && g.isConstant(n.b, 2) {
			n.op = opSquare
		}
		if n.op != opVariable {
			p.code = append(p.code, instruction{n.op, uint8(n.which), place(at), place(n.a), place(n.b)})
		}
	}
	for _, at := range outputs {
		p.outputs = append(p.outputs, place(at))
	}
	return p
}

// A machine is a program with registers of its own.
type machine struct{ program }

// load fetches the program, the first time that it is called.
func (m *machine) load(compiled func() *program) *machine {
	if m.registers == nil {
		m.program = *compiled()
		m.registers = slices.Clone(m.registers)
	}
	return m
}

func (m *machine) run(x []float64) {
	r := m.registers
	copy(r, x[:m.variables])
	for _, in := range m.code {
		switch a, b := r[in.a], r[in.b]; in.op { // the commonest operations skip the call
		case opAdd:
			r[in.to] = a + b
		case opSubtract:
			r[in.to] = a - b
		case opMultiply:
			r[in.to] = a * b
		case opSquare:
			r[in.to] = a * a
		default:
			r[in.to] = apply(in.op, uint64(in.function), a, b)
		}
	}
}

func (m *machine) output(i int) float64 { return m.registers[m.outputs[i]] }
