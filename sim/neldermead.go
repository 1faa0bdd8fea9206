package sim

import (
	"math"
	"slices"
)

// The moves of Nelder–Mead.
const (
	MoveReflect         Move = "reflect"
	MoveExpand          Move = "expand"
	MoveContractOutside Move = "contract-outside"
	MoveContractInside  Move = "contract-inside"
	MoveShrink          Move = "shrink"
)

// Coefficients size the moves of Nelder–Mead.
type Coefficients struct{ Reflect, Expand, Contract, Shrink float64 }

// UsualCoefficients are 1, 2, ½ and ½.
func UsualCoefficients() Coefficients { return Coefficients{1, 2, 0.5, 0.5} }

// leastEdgeParts keeps an edge at no less than one part in so many of its coordinate.
const leastEdgeParts = 20

// SimplexAround is start and, for each variable, start moved by size along it.
// A coordinate too large to notice that moves by a twentieth of itself.
func SimplexAround(start []float64, size float64) [][]float64 {
	simplex := [][]float64{start}
	for i := range start {
		vertex := slices.Clone(start)
		vertex[i] += math.Max(size, math.Abs(start[i])/leastEdgeParts)
		simplex = append(simplex, vertex)
	}
	return simplex
}

// NelderMead is the simplex method, with the acceptance rules of Lagarias,
// Reeds, Wright and Wright. A step's point is the best vertex, and its gauge is
// the distance from there to the furthest one. Its probes are the ranked
// vertices before the move, their centroid, and the trial points.
func NelderMead(f func(x []float64) float64, simplex [][]float64, c Coefficients) Method {
	n := len(simplex[0])
	m := &nelderMead{f: f, Coefficients: c, centroid: make([]float64, n)}
	for _, x := range simplex {
		m.vertices = append(m.vertices, Probe{Vertex, slices.Clone(x), m.value(x)})
		m.retired = append(m.retired, make([]float64, n))
	}
	m.trials = [2][]float64{make([]float64, n), make([]float64, n)}
	m.rank()
	return m
}

// usualSimplexSize suits variables of about unit size.
const usualSimplexSize = 0.25

func newUsualNelderMead(o Objective, start []float64) Method {
	return NelderMead(o.Value, SimplexAround(start, usualSimplexSize), UsualCoefficients())
}

type nelderMead struct {
	Coefficients
	evaluationCount
	f        func(x []float64) float64
	vertices []Probe     // the best first
	retired  [][]float64 // each holds a vertex as it was before the move, for the probes
	centroid []float64
	trials   [2][]float64
	probes   []Probe
}

// value ranks a point outside the domain last.
func (m *nelderMead) value(x []float64) float64 {
	m.count++
	if f := m.f(x); !math.IsNaN(f) {
		return f
	}
	return math.Inf(1)
}

// rank is an insertion sort, so that a newcomer goes behind its equals.
func (m *nelderMead) rank() {
	v := m.vertices
	for i := 1; i < len(v); i++ {
		for j := i; j > 0 && v[j].F < v[j-1].F; j-- {
			v[j], v[j-1] = v[j-1], v[j]
		}
	}
}

func (m *nelderMead) step(move Move, probes []Probe) Step {
	best := m.vertices[0]
	size := 0.0
	for _, v := range m.vertices[1:] {
		size = max(size, distance(v.X, best.X))
	}
	return Step{Move: move, X: best.X, F: best.F, Gauge: size, Probes: probes}
}

func (m *nelderMead) Start() []Step { return []Step{m.step(MoveStart, m.vertices)} }

func (m *nelderMead) Step() (Step, *Halt) {
	n := len(m.centroid)
	clear(m.centroid)
	for _, v := range m.vertices[:n] {
		for i, x := range v.X {
			m.centroid[i] += x
		}
	}
	for i := range m.centroid {
		m.centroid[i] /= float64(n)
	}
	m.probes = append(m.probes[:0], m.vertices...)
	m.probes = append(m.probes, Probe{Role: Centroid, X: m.centroid})
	move := m.move()
	m.rank()
	return m.step(move, m.probes), nil
}

func (m *nelderMead) move() Move {
	n := len(m.centroid)
	best, second, worst := m.vertices[0].F, m.vertices[n-1].F, m.vertices[n].F
	reflected := m.try(0, m.Reflect)
	f := m.probes[reflected].F
	switch {
	case f < best:
		expanded := m.try(1, m.Reflect*m.Expand)
		if m.probes[expanded].F < f {
			return m.accept(expanded, MoveExpand)
		}
		return m.accept(reflected, MoveReflect)
	case f < second:
		return m.accept(reflected, MoveReflect)
	case f < worst:
		outside := m.try(1, m.Reflect*m.Contract)
		if m.probes[outside].F <= f {
			return m.accept(outside, MoveContractOutside)
		}
	default:
		inside := m.try(1, -m.Contract)
		if m.probes[inside].F < worst {
			return m.accept(inside, MoveContractInside)
		}
	}
	return m.shrink()
}

// try evaluates the point so far beyond the centroid, in units of the worst
// vertex's distance, and returns its place among the probes.
func (m *nelderMead) try(slot int, beyond float64) int {
	x := m.trials[slot]
	worst := m.vertices[len(m.centroid)].X
	for i, c := range m.centroid {
		x[i] = (1+beyond)*c - beyond*worst[i]
	}
	m.probes = append(m.probes, Probe{Refused, x, m.value(x)})
	return len(m.probes) - 1
}

// vacate gives a vertex fresh storage, leaving its old point to the probes.
func (m *nelderMead) vacate(i int) (fresh, old []float64) {
	m.vertices[i].X, m.retired[i] = m.retired[i], m.vertices[i].X
	return m.vertices[i].X, m.retired[i]
}

func (m *nelderMead) accept(probe int, move Move) Move {
	worst := len(m.centroid)
	m.probes[probe].Role = Accepted
	fresh, _ := m.vacate(worst)
	copy(fresh, m.probes[probe].X)
	m.vertices[worst].F = m.probes[probe].F
	return move
}

func (m *nelderMead) shrink() Move {
	best := m.vertices[0].X
	for v := 1; v < len(m.vertices); v++ {
		fresh, old := m.vacate(v)
		for i := range fresh {
			fresh[i] = best[i] + m.Shrink*(old[i]-best[i])
		}
		m.vertices[v].F = m.value(fresh)
		m.probes = append(m.probes, Probe{Accepted, fresh, m.vertices[v].F})
	}
	return MoveShrink
}

// longestMove is the simplex's diameter, or 0 once rounding cannot shrink it.
func (m *nelderMead) longestMove() float64 {
	diameter := 0.0
	for i, a := range m.vertices {
		for _, b := range m.vertices[:i] {
			diameter = max(diameter, distance(a.X, b.X))
		}
	}
	if diameter <= pointRounding*norm(m.vertices[0].X) {
		return 0
	}
	return diameter
}
