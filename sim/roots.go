package sim

// The methods here are those of chapter 3 of Zeng's "Computational Statistics"
// (2026), for one equation m(x) = 0.

// An Equation is m(x) = 0.
type Equation struct {
	// M is the residual, Slope its derivative and Bend its second derivative.
	// Each is NaN outside the domain.
	M, Slope, Bend func(x float64) float64
	// Objective, if set, is the function whose derivative M is. Steps then
	// record its value in place of the residual.
	Objective func(x float64) float64
}

// The moves of the methods for one equation. Each step's gauge is m(x).
const (
	MoveTangent Move = "tangent"
	MoveChord   Move = "chord"
	MoveBisect  Move = "bisect"
	MoveIterate Move = "iterate"
)

// rootFinder is what the methods for one equation share: the present point and its
// residual.
type rootFinder struct {
	evaluationCount
	equation Equation
	x, m     float64
}

func (s *rootFinder) residual(x float64) float64 {
	s.count++
	return s.equation.M(x)
}

func (s *rootFinder) moveTo(x float64, move Move, probes ...Probe) Step {
	s.x = x
	s.m = s.residual(x)
	return s.step(move, probes...)
}

func (s *rootFinder) step(move Move, probes ...Probe) Step {
	f := s.m
	if s.equation.Objective != nil && finite(s.m) {
		f = s.equation.Objective(s.x)
	}
	return Step{Move: move, X: []float64{s.x}, F: f, Gauge: s.m, Probes: probes}
}

func (s *rootFinder) Start() []Step { return []Step{s.moveTo(s.x, MoveStart)} }

func (s *rootFinder) vertex() Probe { return Probe{Vertex, []float64{s.x}, s.m} }

func zeroResidual() *Halt { return atRest("the residual is exactly 0") }

// Newton follows the tangent to the axis.
func (e Equation) Newton(start float64) Method { return &newtonRoot{rootFinder{equation: e, x: start}} }

type newtonRoot struct{ rootFinder }

func (n *newtonRoot) Step() (Step, *Halt) {
	if n.m == 0 {
		return Step{}, zeroResidual()
	}
	n.count++
	slope := n.equation.Slope(n.x)
	switch {
	case slope == 0:
		return Step{}, fail("the tangent at " + formatNumber(n.x) + " is level, and never meets the axis")
	case !finite(slope):
		return Step{}, fail("there is no finite slope at " + formatNumber(n.x))
	}
	return n.moveTo(n.x-n.m/slope, MoveTangent), nil
}

// Secant follows the chord through the last two points to the axis.
func (e Equation) Secant(first, second float64) Method {
	return &secant{rootFinder: rootFinder{equation: e, x: first}, second: second}
}

type secant struct {
	rootFinder
	second float64
	far    Probe
}

func (s *secant) Start() []Step {
	steps := s.rootFinder.Start()
	if s.m == 0 || !finite(s.m) {
		return steps
	}
	s.far = s.vertex()
	return append(steps, s.moveTo(s.second, MoveStart))
}

func (s *secant) Step() (Step, *Halt) {
	if s.m == 0 {
		return Step{}, zeroResidual()
	}
	far := s.far
	run := s.x - far.X[0]
	if s.m == far.F {
		return Step{}, &Halt{status: Failed, reason: "the chord is level", excusable: true}
	}
	s.far = s.vertex()
	return s.moveTo(s.x-run/(1-far.F/s.m), MoveChord, far), nil
}

// Bisection halves a bracket. Its first midpoint is iteration 0, and each
// step's probes are the ends of the bracket that it is the middle of.
func (e Equation) Bisection(a, b float64) Method {
	return &bisection{rootFinder: rootFinder{equation: e}, a: a, b: b}
}

type bisection struct {
	rootFinder
	a, b      float64
	low, high Probe
}

func (b *bisection) Start() []Step {
	b.low = Probe{Vertex, []float64{b.a}, b.residual(b.a)}
	b.high = Probe{Vertex, []float64{b.b}, b.residual(b.b)}
	for _, end := range []Probe{b.low, b.high} {
		if end.F == 0 {
			b.x = end.X[0]
			b.m = 0
			return []Step{b.step(MoveStart, b.low, b.high)}
		}
	}
	return []Step{b.middle(MoveStart)}
}

func (b *bisection) middle(move Move) Step {
	return b.moveTo(b.low.X[0]/2+b.high.X[0]/2, move, b.low, b.high)
}

func (b *bisection) Step() (Step, *Halt) {
	switch {
	case b.m == 0:
		return Step{}, zeroResidual()
	case sign(b.low.F) == 0 || sign(b.high.F) == 0:
		return Step{}, fail("an end of the bracket lies outside the function's domain")
	case sign(b.low.F) == sign(b.high.F):
		return Step{}, fail("the function has the same sign at both ends of the bracket")
	case sign(b.m) == sign(b.low.F):
		b.low = b.vertex()
	default:
		b.high = b.vertex()
	}
	return b.middle(MoveBisect), nil
}

// FixedPoint iterates x ← x + gain × m(x).
func (e Equation) FixedPoint(start, gain float64) Method {
	return &fixedPoint{rootFinder{equation: e, x: start}, gain}
}

type fixedPoint struct {
	rootFinder
	gain float64
}

func (f *fixedPoint) Step() (Step, *Halt) {
	if f.m == 0 {
		return Step{}, zeroResidual()
	}
	return f.moveTo(f.x+f.gain*f.m, MoveIterate), nil
}
