package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// A Tensor is the fit of a 3×3×3 tensor of rank 2 by alternating least squares.
// Its point is six factors of three entries: two for each mode, mode by mode.
// A block is a mode, and the value is the squared error. Goroutines may share it.
type Tensor struct {
	// Truth is the point that made the target.
	Truth  []float64
	target [27]float64
}

// Factor is one term's factor in one mode of a point.
func Factor(x []float64, mode, term int) []float64 { return x[6*mode+3*term:][:3] }

// NewTensor makes a target whose two unit factors have the given cosine in each
// mode. They lie either side of the first axis, in the plane of the first two.
func NewTensor(collinearity float64) *Tensor {
	along, apart := math.Sqrt((1+collinearity)/2), math.Sqrt((1-collinearity)/2)
	t := &Tensor{Truth: slices.Repeat([]float64{along, apart, 0, along, -apart, 0}, 3)}
	t.target = compose(t.Truth)
	return t
}

// RandomFactors are six factors of unit length, in uniformly random directions.
func RandomFactors(seed int) []float64 {
	random := Seeded(seed)
	x := make([]float64, 18)
	for factor := range slices.Chunk(x, 3) {
		for i := range factor {
			factor[i] = random.NormFloat64()
		}
		floats.Scale(1/norm(factor), factor)
	}
	return x
}

func compose(x []float64) (tensor [27]float64) {
	for i := range 3 {
		for j := range 3 {
			first, second := x[i]*x[6+j], x[3+i]*x[9+j]
			for k := range 3 {
				tensor[9*i+3*j+k] = first*x[12+k] + second*x[15+k]
			}
		}
	}
	return tensor
}

// Blocks is the number of modes.
func (*Tensor) Blocks() int { return 3 }

// Value is the squared error.
func (t *Tensor) Value(x []float64) (sum float64) {
	for e, v := range compose(x) {
		sum += (v - t.target[e]) * (v - t.target[e])
	}
	return sum
}

// normal is a mode's normal equations: the Gram matrix of the other modes, and
// the target contracted with them.
func (t *Tensor) normal(x []float64, mode int) (gram [2][2]float64, right [2][3]float64) {
	a, b := (mode+1)%3, (mode+2)%3
	strides := [3]int{9, 3, 1}
	for r := range 2 {
		first, second := Factor(x, a, r), Factor(x, b, r)
		for s := range 2 {
			gram[r][s] = dot(first, Factor(x, a, s)) * dot(second, Factor(x, b, s))
		}
		for j, u := range first {
			for k, v := range second {
				entry := j*strides[a] + k*strides[b]
				for i := range 3 {
					right[r][i] += t.target[entry] * u * v
					entry += strides[mode]
				}
			}
		}
	}
	return gram, right
}

// Update is the least-squares solution for one mode.
func (t *Tensor) Update(next, x []float64, mode int) *Halt { return t.solve(next, x, mode, 0) }

// singularGram is the share of its terms below which a determinant is only their rounding.
const singularGram = 1e-15

func (t *Tensor) solve(next, x []float64, mode int, ridge float64) *Halt {
	g, right := t.normal(x, mode)
	a, b, c := g[0][0]+ridge, g[0][1], g[1][1]+ridge
	det := a*c - b*b
	if !(det > singularGram*a*c) {
		return fail("the two terms have become parallel or zero, so the least-squares problem is singular")
	}
	for i := range 3 {
		right[0][i] += ridge * Factor(x, mode, 0)[i]
		right[1][i] += ridge * Factor(x, mode, 1)[i]
		Factor(next, mode, 0)[i] = (c*right[0][i] - b*right[1][i]) / det
		Factor(next, mode, 1)[i] = (a*right[1][i] - b*right[0][i]) / det
	}
	return nil
}

func (t *Tensor) gradient(g, x []float64) {
	for mode := range 3 {
		gram, right := t.normal(x, mode)
		for r := range 2 {
			for i := range 3 {
				fitted := gram[r][0]*Factor(x, mode, 0)[i] + gram[r][1]*Factor(x, mode, 1)[i]
				Factor(g, mode, r)[i] = 2 * (fitted - right[r][i])
			}
		}
	}
}

// Slopes are the lengths of the partial gradients.
func (t *Tensor) Slopes(dst, x []float64) {
	g := make([]float64, len(x))
	t.gradient(g, x)
	for mode := range dst {
		dst[mode] = norm(g[6*mode:][:6])
	}
}

// A fit is exact if its error, as a share of the target, is under one part in
// radiusPerError of the radius. That counts as no more than widestFitRadius, so
// that a loose tolerance does not pass a swamp.
const (
	radiusPerError  = 10
	widestFitRadius = 1e-2
)

// Judge knows that the least error is 0.
func (t *Tensor) Judge(x []float64, radius float64) Verdict {
	f := t.Value(x)
	if math.Sqrt(f) <= math.Min(radius, widestFitRadius)/radiusPerError*norm(t.target[:]) {
		return solved(Minimum, "the fit is exact but for a squared error of "+formatNumber(f))
	}
	return unsolved("the squared error is still " + formatNumber(f) + ": it is in a swamp")
}

// scalings is how many directions only trade length between the factors of a term.
const scalings = 4

// Rate is that of alternating least squares near the true factors.
func (t *Tensor) Rate(order Order) float64 {
	if order == Jacobi { // every mode corrects the same scale at once, which is unstable
		return math.NaN()
	}
	return PassRate(t, t.Truth, order, scalings)
}

// Narrowness is the ratio of the Hessian's largest curvature to its smallest, in
// size. The factors of each term are first made equally long, and the
// directions that only trade length between them are left out.
func (t *Tensor) Narrowness(x []float64) float64 {
	x = slices.Clone(x)
	var basis [][]float64
	for term := range 2 {
		length := math.Cbrt(norm(Factor(x, 0, term)) * norm(Factor(x, 1, term)) * norm(Factor(x, 2, term)))
		for mode := range 3 {
			floats.Scale(length/norm(Factor(x, mode, term)), Factor(x, mode, term))
		}
		for mode := 1; mode < 3; mode++ {
			trade := make([]float64, len(x))
			copy(Factor(trade, 0, term), Factor(x, 0, term))
			floats.ScaleTo(Factor(trade, mode, term), -1, Factor(x, mode, term))
			orthogonalize(trade, basis, nil)
			basis = append(basis, trade)
		}
	}
	rest := mat.NewDense(len(x)-scalings, len(x), nil)
	random := Seeded(1)
	for row := range len(x) - scalings {
		u := rest.RawRowView(row)
		for i := range u {
			u[i] = random.NormFloat64()
		}
		orthogonalize(u, basis, nil)
		basis = append(basis, u)
	}
	h := mat.NewSymDense(len(x), nil)
	differenced(Objective{Gradient: t.gradient}).Hessian(h, x)
	var reduced mat.Dense
	reduced.Product(rest, h, rest.T())
	if values := spectrum(&reduced); values != nil {
		return math.Abs(real(values[0]) / real(values[len(values)-1]))
	}
	return math.NaN()
}

// Regularized adds ridge × |x − x₀|² to each update, where x₀ is the point before
// it, and multiplies the ridge by fade after each pass. That calms the early
// passes, and leaves the answer alone. A step's gauge is the ridge.
func (t *Tensor) Regularized(ridge, fade float64) BlockProblem {
	return &regularizedTensor{Tensor: t, ridge: ridge, fade: math.Cbrt(fade)}
}

type regularizedTensor struct {
	*Tensor
	ridge, fade float64
}

func (r *regularizedTensor) Update(next, x []float64, mode int) *Halt {
	return r.solve(next, x, mode, r.ridge)
}

func (r *regularizedTensor) commit(_, _ []float64, _ int) float64 {
	r.ridge *= r.fade
	return r.ridge
}
