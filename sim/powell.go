package sim

import "math"

// Powell is his example of alternating minimization that cycles for ever:
// f = −xy − yz − zx + Σ (|t| − 1)₊² over t = x, y, z, as in lecture 14 of Yu's
// "Optimization for Data Science" (2022).
//
// The cycle lives on an offset from the corners of a cube that halves with each
// update. A float64 beside ±1 loses it after some fifty, so each coordinate is
// carried as corner + offset × 2^exponent. A step's gauge is log₁₀ of the
// largest offset.
type Powell struct {
	corner, offset [3]float64
	exponent       int
}

// NewPowell starts at (−1 − ε, 1 + ε/2, −1 − ε/4), exactly.
func NewPowell(eps float64) *Powell {
	fraction, exponent := math.Frexp(eps)
	return &Powell{
		corner:   [3]float64{-1, 1, -1},
		offset:   [3]float64{-fraction, fraction / 2, -fraction / 4},
		exponent: exponent,
	}
}

// NewPowellAt starts at any point.
func NewPowellAt(x []float64) *Powell {
	p := new(Powell)
	for i := range p.corner {
		p.corner[i] = sign(x[i])
		p.offset[i] = x[i] - p.corner[i]
	}
	return p
}

// Point is the present point, rounded.
func (p *Powell) Point() []float64 {
	x := make([]float64, 3)
	for i := range x {
		x[i] = p.corner[i] + math.Ldexp(p.offset[i], p.exponent)
	}
	return x
}

// Blocks is 3.
func (*Powell) Blocks() int { return 3 }

// overhang is (|t| − 1)₊.
func overhang(t float64) float64 { return math.Max(math.Abs(t)-1, 0) }

// Value is f(x).
func (*Powell) Value(x []float64) float64 {
	f := -x[0]*x[1] - x[1]*x[2] - x[2]*x[0]
	for _, t := range x {
		f += overhang(t) * overhang(t)
	}
	return f
}

// Gradient fills g with ∇f(x).
func (*Powell) Gradient(g, x []float64) {
	for i, t := range x {
		g[i] = 2*sign(t)*overhang(t) - x[(i+1)%3] - x[(i+2)%3]
	}
}

// Slopes fills dst with the size of each partial derivative.
func (p *Powell) Slopes(dst, x []float64) {
	p.Gradient(dst, x)
	for i, g := range dst {
		dst[i] = math.Abs(g)
	}
}

// minimizer is t = sign(s) + s/2, where s is the sum of the other two.
func (p *Powell) minimizer(block int) (corner, offset float64) {
	j, k := (block+1)%3, (block+2)%3
	corners, offsets := p.corner[j]+p.corner[k], p.offset[j]+p.offset[k]
	side := sign(offsets)
	if corners != 0 {
		side = sign(corners + math.Ldexp(offsets, p.exponent))
	}
	return side + corners/2, offsets / 2
}

// Update minimizes over one coordinate, from the exact point that x rounds.
func (p *Powell) Update(next, _ []float64, block int) *Halt {
	corner, offset := p.minimizer(block)
	next[block] = corner + math.Ldexp(offset, p.exponent)
	return nil
}

func (p *Powell) commit(_, _ []float64, block int) float64 {
	before := *p
	largest := 0.0
	for i := range p.corner {
		if block == i || block == allBlocks {
			p.corner[i], p.offset[i] = before.minimizer(i)
		}
		largest = math.Max(largest, math.Abs(p.offset[i]))
	}
	fraction, shift := math.Frexp(largest)
	p.exponent += shift
	for i := range p.offset {
		p.offset[i] = math.Ldexp(p.offset[i], -shift)
	}
	return math.Log10(fraction) + float64(p.exponent)*math.Log10(2)
}

// Judge knows one stationary point, the origin.
func (p *Powell) Judge(x []float64, radius float64) Verdict {
	g := make([]float64, 3)
	p.Gradient(g, x)
	if norm(g) > radius {
		return unsolved("the gradient there has length " + formatNumber(norm(g)))
	}
	return amiss(Saddle, "the gradient vanishes at this saddle")
}
