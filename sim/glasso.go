package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// MoveColumn is one lasso, for one row and column of the matrix.
const MoveColumn Move = "column"

// A Glasso is the graphical lasso: maximize log det X − tr SX − λ|X|₁, with the
// diagonal penalised too. Its point is X by rows, and a block is a row with its
// column, so blocks overlap and cannot move at once.
//
// It works on X itself and not on the dual, so that every step is positive
// definite, has exact zeros, and raises the objective.
type Glasso struct {
	// Covariance is S. Its diagonal plus Lambda must be positive.
	Covariance *mat.SymDense
	Lambda     float64
}

// Covariance is that of some columns, with divisor n.
func Covariance(columns [][]float64) *mat.SymDense {
	d := NewDesign(columns, columns[0], false)
	s := mat.NewSymDense(len(columns), nil)
	for i, column := range d.columns {
		for j := i; j < len(columns); j++ {
			s.SetSym(i, j, floats.Dot(column, d.columns[j])/d.rows())
		}
	}
	return s
}

func (Glasso) move() Move      { return MoveColumn }
func (Glasso) isNegated() bool { return true }

// Blocks is the number of variables.
func (g Glasso) Blocks() int { return g.Covariance.SymmetricDim() }

// Start is the best diagonal matrix: a graph with no edges.
func (g Glasso) Start() []float64 {
	p := g.Blocks()
	x := make([]float64, p*p)
	for j := range p {
		x[j*p+j] = 1 / (g.Covariance.At(j, j) + g.Lambda)
	}
	return x
}

func logDet(a mat.Symmetric) float64 {
	var factor mat.Cholesky
	if !factor.Factorize(a) {
		return math.NaN()
	}
	return factor.LogDet()
}

// Value is the objective, negated.
func (g Glasso) Value(x []float64) float64 {
	p := g.Blocks()
	f := -logDet(mat.NewSymDense(p, x))
	for k, v := range x {
		f += g.Covariance.At(k/p, k%p)*v + g.Lambda*math.Abs(v)
	}
	return f
}

// Slopes are the lengths of the updates.
func (g Glasso) Slopes(dst, x []float64) { updateLengths(g, dst, x) }

// Update solves a lasso for the column: with Q the inverse of the rest of X and
// w = Sⱼⱼ + λ, it minimizes ½ w aᵀQa + sᵀa + λ|a|₁. The diagonal is then 1/w + aᵀQa.
func (g Glasso) Update(next, x []float64, j int) *Halt {
	p := g.Blocks()
	rest := mat.NewSymDense(p, slices.Clone(x))
	for i := range p {
		rest.SetSym(i, j, 0)
	}
	rest.SetSym(j, j, 1)
	inverse := invert(rest)
	if inverse == nil {
		return fail("the matrix has become singular, since λ is too small for these data")
	}
	q := mat.DenseCopyOf(inverse)
	w := g.Covariance.At(j, j) + g.Lambda
	a := slices.Clone(x[j*p:][:p])
	a[j] = 0
	g.solveColumn(a, q, w, j)
	for i, v := range a {
		next[i*p+j], next[j*p+i] = v, v
	}
	column := mat.NewVecDense(p, a)
	next[j*p+j] = 1/w + mat.Inner(column, q, column)
	return nil
}

const (
	// mostColumnSweeps bounds the cost of one column. The next pass takes up what is left.
	mostColumnSweeps = 200
	// settledColumn is a share of the column's length, at which a sweep changes only the last digit.
	settledColumn = 1e-15
)

// solveColumn minimizes Update's lasso over a, by coordinate descent.
func (g Glasso) solveColumn(a []float64, q *mat.Dense, w float64, j int) {
	change := math.Inf(1)
	for sweep := 0; sweep < mostColumnSweeps && change > settledColumn*norm(a); sweep++ {
		change = 0
		for i, old := range a {
			if i == j {
				continue
			}
			curvature := w * q.At(i, i)
			pull := curvature*old - w*dot(q.RawRowView(i), a) - g.Covariance.At(i, j)
			a[i] = plainZero(softThreshold(pull, g.Lambda) / curvature)
			change = max(change, math.Abs(a[i]-old))
		}
	}
}

// Gap bounds how far the objective is below its maximum. Early on, the nearest
// feasible point of the dual may not be definite, and the gap is then NaN.
func (g Glasso) Gap(x []float64) float64 {
	p := g.Blocks()
	w := invert(mat.NewSymDense(p, x))
	if w == nil {
		return math.NaN()
	}
	for i := range p {
		for j := i; j < p; j++ {
			s := g.Covariance.At(i, j)
			w.SetSym(i, j, min(max(w.At(i, j), s-g.Lambda), s+g.Lambda))
		}
	}
	return math.Max(g.Value(x)-logDet(w)-float64(p), 0)
}

// Judge goes by the duality gap, which has no units.
func (g Glasso) Judge(x []float64, radius float64) Verdict {
	return byGap(Maximum, g.Gap(x), gapTolerance(radius)*float64(g.Blocks()))
}

// Reach is the λ from which a variable is cut off from all others: its largest
// covariance with them, in size.
func (g Glasso) Reach(j int) (lambda float64) {
	for i := range g.Blocks() {
		if i != j {
			lambda = max(lambda, math.Abs(g.Covariance.At(i, j)))
		}
	}
	return lambda
}
