package sim

import "math"

// The problems here are from lecture 14 of Yu's "Optimization for Data Science".
// Each has two variables, w and z. Goroutines may share them.

// A Puzzle is a convex problem whose one minimum is known.
type Puzzle interface {
	BlockProblem
	Judge
	Optimum() []float64
}

// twoBlocks is what the puzzles share.
type twoBlocks struct{}

func (twoBlocks) Blocks() int { return 2 }

func judgePuzzle(p Puzzle, x []float64, radius float64, broken string) Verdict {
	if distance(x, p.Optimum()) <= radius {
		return solved(Minimum, "it is at the minimum")
	}
	return unsolved(broken)
}

// Kink is max(w, z) + ε((w − 2)² + (z − 2)²).
type Kink struct {
	twoBlocks
	Eps float64
}

// Value is f(x).
func (k Kink) Value(x []float64) float64 {
	return math.Max(x[0], x[1]) + k.Eps*((x[0]-2)*(x[0]-2)+(x[1]-2)*(x[1]-2))
}

// Update is the exact minimizer, which is on the kink unless the other
// variable is far from it.
func (k Kink) Update(next, x []float64, block int) *Halt {
	next[block] = min(2, max(x[1-block], 2-1/(2*k.Eps)))
	return nil
}

// Slopes are the lengths of the updates.
func (k Kink) Slopes(dst, x []float64) { updateLengths(k, dst, x) }

// Optimum is w = z = 2 − 1/(4ε).
func (k Kink) Optimum() []float64 { return []float64{2 - 1/(4*k.Eps), 2 - 1/(4*k.Eps)} }

// Judge names what is broken.
func (k Kink) Judge(x []float64, _ float64) Verdict {
	const broken = "this is only a Nash equilibrium: the part that is not smooth, max(w, z), is not separable"
	radius := pointRounding * norm(x) // its updates are exact, so only rounding is allowed for
	return judgePuzzle(k, x, radius, broken)
}

// Coupled is w² + z² on the line w + z = 0.
type Coupled struct{ twoBlocks }

// Value is w² + z², on the line or off it.
func (Coupled) Value(x []float64) float64 { return x[0]*x[0] + x[1]*x[1] }

// Update takes the one value that the constraint leaves.
func (Coupled) Update(next, x []float64, block int) *Halt {
	next[block] = -x[1-block]
	return nil
}

// Slopes are the lengths of the updates.
func (c Coupled) Slopes(dst, x []float64) { updateLengths(c, dst, x) }

// Optimum is the origin.
func (Coupled) Optimum() []float64 { return []float64{0, 0} }

// Judge names what is broken.
func (c Coupled) Judge(x []float64, radius float64) Verdict {
	return judgePuzzle(c, x, radius, "this is only a Nash equilibrium: the constraint w + z = 0 is not separable")
}

// A Prox is a way to update one variable of a Separable.
type Prox string

// The updates.
const (
	Exact    Prox = "exact"
	Proximal Prox = "proximal" // a gradient step on the smooth part, then the proximal map
	Damped   Prox = "damped"   // the exact minimizer with (w − w₀)²/2η added
)

// Separable is ½(a² + 1.6ab + b²) + λ(|w| + |z|), with a = w − 2 and b = z − ½,
// in the box |w|, |z| ≤ Box.
type Separable struct {
	twoBlocks
	Lambda, Box float64
	Prox        Prox
	// Gain is the η of an update that is not exact.
	Gain float64
}

// coupling is the mixed derivative of the smooth part, whose centre is separableCentre.
const coupling = 0.8

var separableCentre = [2]float64{2, 0.5}

// Value is f(x), and NaN outside the box.
func (p Separable) Value(x []float64) float64 {
	if math.Abs(x[0]) > p.Box || math.Abs(x[1]) > p.Box {
		return math.NaN()
	}
	a, b := x[0]-separableCentre[0], x[1]-separableCentre[1]
	return (a*a+b*b)/2 + coupling*a*b + p.Lambda*(math.Abs(x[0])+math.Abs(x[1]))
}

// Update is a soft threshold, clipped to the box. The three kinds differ only
// in the step, since the smooth part's curvature is 1.
func (p Separable) Update(next, x []float64, block int) *Halt {
	var step float64
	switch p.Prox {
	case Exact:
		step = 1
	case Proximal:
		step = p.Gain
	case Damped:
		step = p.Gain / (1 + p.Gain)
	default:
		return fail(unknownName("update", p.Prox, []Prox{Exact, Proximal, Damped}).Error())
	}
	slope := x[block] - separableCentre[block] + coupling*(x[1-block]-separableCentre[1-block])
	shrunk := softThreshold(x[block]-step*slope, step*p.Lambda)
	next[block] = min(max(shrunk, -p.Box), p.Box)
	return nil
}

func (p Separable) move() Move {
	if p.Prox == Exact {
		return MoveMinimize
	}
	return Move(p.Prox)
}

// Slopes are the lengths of the updates.
func (p Separable) Slopes(dst, x []float64) { updateLengths(p, dst, x) }

// Optimum tries every way that the minimum can lie, with no iteration: inside
// one of the four quadrants, or with a variable at 0 or on the box.
func (p Separable) Optimum() []float64 {
	p.Prox = Exact
	best := []float64{0, 0}
	consider := func(x []float64) {
		if p.Value(x) < p.Value(best) {
			best = x
		}
	}
	for _, signs := range [][2]float64{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
		pull := p.Lambda / (1 - coupling*coupling)
		w := separableCentre[0] - pull*(signs[0]-coupling*signs[1])
		z := separableCentre[1] - pull*(signs[1]-coupling*signs[0])
		consider([]float64{w, z})
	}
	for _, held := range []float64{-p.Box, 0, p.Box} {
		for free := range 2 {
			x := []float64{held, held}
			p.Update(x, x, free)
			consider(x)
		}
	}
	return best
}

// Judge compares with the optimum.
func (p Separable) Judge(x []float64, radius float64) Verdict {
	return judgePuzzle(p, x, radius, "the minimum is still "+formatNumber(distance(x, p.Optimum()))+" away")
}
