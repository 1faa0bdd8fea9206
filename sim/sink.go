package sim

import (
	"math"
	"slices"
)

// A SinkKind is one of the ends of a valley in §3 of the valley paper. With
// s = vᵀx and q = |x|² − s², each is given below.
type SinkKind string

// The kinds.
const (
	Hyperbolic    SinkKind = "hyperbolic"    // εs²/2 + σq/2
	Quartic       SinkKind = "quartic"       // εs⁴/4 + σq/2
	Discontinuous SinkKind = "discontinuous" // εs²/2 + σq/(2|x|²)
)

// A Sink is a valley that ends at the origin or, with a negative ε, begins
// there at a saddle. Goroutines may share it.
type Sink struct {
	// Kind is Hyperbolic if it is empty. A sink of an unknown kind is NaN
	// everywhere, and a run that it judges fails at its start.
	Kind       SinkKind
	Eps, Sigma float64
	// Floor is the unit vector v.
	Floor []float64
}

func (p Sink) validate() error {
	kinds := []SinkKind{Hyperbolic, Quartic, Discontinuous}
	if p.Kind == "" || slices.Contains(kinds, p.Kind) {
		return nil
	}
	return unknownName("kind of sink", p.Kind, kinds)
}

// Along is s.
func (p Sink) Along(x []float64) float64 { return dot(p.Floor, x) }

// Power is k in "progress ∝ sᵏ".
func (p Sink) Power() float64 {
	switch p.Kind {
	case Hyperbolic, "":
		return 1
	case Quartic, Discontinuous:
		return 3
	}
	return math.NaN()
}

// Progress is the advance of a pass at s, for small ε/σ.
func (p Sink) Progress(s float64) float64 {
	pairs := 0.5
	for _, v := range p.Floor {
		pairs -= v * v * v * v / 2
	}
	return p.Eps / p.Sigma * math.Pow(s, p.Power()) / pairs
}

// parts are s, q, and what q is divided by.
func (p Sink) parts(x []float64) (s, q, divisor float64) {
	s = p.Along(x)
	divisor = 1
	for i, v := range p.Floor {
		q += (x[i] - s*v) * (x[i] - s*v)
	}
	if p.Kind == Discontinuous && q+s*s > 0 {
		divisor = q + s*s
	}
	return s, q, divisor
}

// Objective is the sink as a function.
func (p Sink) Objective() Objective {
	if p.validate() != nil {
		p.Eps = math.NaN() // which reaches the value and every derivative
	}
	return differenced(Objective{
		Value: func(x []float64) float64 {
			s, q, divisor := p.parts(x)
			floor := s * s / 2
			if p.Kind == Quartic {
				floor *= floor
			}
			return p.Eps*floor + p.Sigma*q/(2*divisor)
		},
		Gradient: func(g, x []float64) {
			s, q, divisor := p.parts(x)
			slope := s
			if p.Kind == Quartic {
				slope = s * s * s
			}
			for i, v := range p.Floor {
				g[i] = p.Eps*slope*v + p.Sigma*(x[i]-s*v)/divisor
				if p.Kind == Discontinuous {
					g[i] -= p.Sigma * q * x[i] / divisor / divisor
				}
			}
		},
	})
}

// Judge knows that the origin is the one stationary point, unless the floor is level.
func (p Sink) Judge(x []float64, radius float64) Verdict {
	if err := p.validate(); err != nil {
		return breakdown(err.Error())
	}
	_, q, _ := p.parts(x)
	if p.Power() > 1 { // steps shrink as s³, so a run stops much further out
		radius = flatMinimumRadius(radius, 1)
	}
	switch {
	case p.Eps == 0 && math.Sqrt(q) <= radius:
		return solved(Minimum, "it is on the level floor, where every point is a minimum")
	case norm(x) > radius || p.Eps < 0 && norm(x) > 0:
		return unsolved("the floor still slopes there, " + formatNumber(norm(x)) + " from the origin")
	case p.Eps < 0:
		return amiss(Saddle, "it sits on the saddle")
	}
	return solved(Minimum, "it is within "+formatNumber(norm(x))+" of the sink")
}
