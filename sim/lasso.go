package sim

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// A Design is the data of a lasso, |y − b − Xw|²/2n + λ|w|₁, with every column
// centred so that the intercept drops out. Goroutines may share it.
type Design struct {
	columns   [][]float64
	response  []float64
	means     []float64
	mean      float64
	variances []float64
	// penalties multiply λ for each coefficient.
	penalties []float64
}

// NewDesign centres the data. If scaled, each coefficient is penalised in units
// of its column's standard deviation, though it is still reported in its own.
func NewDesign(columns [][]float64, response []float64, scaled bool) *Design {
	d := new(Design)
	d.response, d.mean = centred(response)
	for _, column := range columns {
		column, mean := centred(column)
		variance := floats.Dot(column, column) / float64(len(column))
		penalty := 1.0
		if scaled && variance > 0 {
			penalty = math.Sqrt(variance)
		}
		d.columns = append(d.columns, column)
		d.means = append(d.means, mean)
		d.variances = append(d.variances, variance)
		d.penalties = append(d.penalties, penalty)
	}
	return d
}

// centred is a column less its mean. A constant one becomes exactly 0.
func centred(column []float64) ([]float64, float64) {
	mean := stat.Mean(column, nil)
	if slices.Min(column) == slices.Max(column) {
		mean = column[0]
	}
	column = slices.Clone(column)
	floats.AddConst(-mean, column)
	return column, mean
}

func (d *Design) rows() float64 { return float64(len(d.response)) }

// Intercept is the best b for some coefficients.
func (d *Design) Intercept(w []float64) float64 { return d.mean - dot(d.means, w) }

// LargestLambda is the λ from which every coefficient is 0.
func (d *Design) LargestLambda() (lambda float64) {
	for j, column := range d.columns {
		lambda = max(lambda, math.Abs(floats.Dot(column, d.response))/d.rows()/d.penalties[j])
	}
	return lambda
}

// Rate is that of coordinate descent once the zeros of w have settled.
func (d *Design) Rate(w []float64, order Order) float64 {
	var active [][]float64
	for j, v := range w {
		if v != 0 {
			active = append(active, d.columns[j])
		}
	}
	return sweepRate(len(active), order, func(i, j int) float64 { return floats.Dot(active[i], active[j]) })
}

// MoveThreshold is one soft threshold. At the end of a pass its gauge is the duality gap.
const MoveThreshold Move = "threshold"

// A Lasso is a design at one λ, being solved. It keeps the residual of the
// present point, so that a pass costs O(nd), and answers only for that point.
type Lasso struct {
	*Design
	lambda   float64
	residual []float64
	updates  int
}

// Lasso begins at some coefficients.
func (d *Design) Lasso(lambda float64, start []float64) *Lasso {
	l := &Lasso{Design: d, lambda: lambda, residual: slices.Clone(d.response)}
	l.shift(start, make([]float64, len(start)))
	return l
}

func (l *Lasso) shift(next, w []float64) {
	for j, column := range l.columns {
		if next[j] != w[j] {
			floats.AddScaled(l.residual, w[j]-next[j], column)
		}
	}
}

func (*Lasso) move() Move { return MoveThreshold }

// Blocks is the number of coefficients.
func (l *Lasso) Blocks() int { return len(l.columns) }

// Value is the objective.
func (l *Lasso) Value(w []float64) float64 {
	f := floats.Dot(l.residual, l.residual) / (2 * l.rows())
	for j, v := range w {
		f += l.lambda * l.penalties[j] * math.Abs(v)
	}
	return f
}

// best is a coefficient's minimizer, and the pull of the residual on it.
func (l *Lasso) best(w []float64, j int) (best, pull float64) {
	if l.variances[j] == 0 {
		return 0, 0
	}
	pull = floats.Dot(l.columns[j], l.residual) / l.rows()
	shrunk := softThreshold(pull+l.variances[j]*w[j], l.lambda*l.penalties[j])
	return plainZero(shrunk / l.variances[j]), pull
}

// Update is a soft threshold.
func (l *Lasso) Update(next, w []float64, j int) *Halt {
	next[j], _ = l.best(w, j)
	return nil
}

// Slopes are the proximal gradients, which vanish at the minimum.
func (l *Lasso) Slopes(dst, w []float64) {
	for j := range dst {
		best, _ := l.best(w, j)
		dst[j] = math.Abs(best-w[j]) * l.variances[j]
	}
}

// Drops are what each update would take off the objective.
func (l *Lasso) Drops(dst, w []float64) {
	for j := range dst {
		best, pull := l.best(w, j)
		step := best - w[j]
		penalty := l.lambda * l.penalties[j]
		dst[j] = l.variances[j] * step * step / 2
		if best*w[j] <= 0 { // else the rest cancels, but for rounding
			dst[j] = step*pull - dst[j] + penalty*(math.Abs(w[j])-math.Abs(best))
		}
	}
}

func (l *Lasso) commit(next, w []float64, block int) float64 {
	l.shift(next, w)
	l.updates++
	if block != allBlocks && l.updates%len(w) != 0 {
		return math.NaN()
	}
	return l.Gap(next)
}

// Gap bounds how far the objective is above its minimum. At λ = 0 the dual has
// no interior, and the gap is not known.
func (l *Lasso) Gap(w []float64) float64 {
	if l.lambda == 0 {
		return math.NaN()
	}
	scale := 1.0 // which makes the residual feasible for the dual
	for j, column := range l.columns {
		scale = min(scale, l.lambda*l.penalties[j]*l.rows()/math.Abs(floats.Dot(column, l.residual)))
	}
	dual := scale * (floats.Dot(l.residual, l.response) - scale*floats.Dot(l.residual, l.residual)/2) / l.rows()
	return math.Max(l.Value(w)-dual, 0)
}

// slopeStrictness is how many times smaller than a gap a slope must be, since it proves no bound.
const slopeStrictness = 100

// Judge goes by the duality gap or, without one, by the slopes.
func (l *Lasso) Judge(w []float64, radius float64) Verdict {
	total := floats.Dot(l.response, l.response) / l.rows()
	slopes := make([]float64, len(w))
	l.Slopes(slopes, w)
	worst := 0.0
	for j, slope := range slopes {
		if slope > 0 {
			worst = max(worst, slope/math.Sqrt(l.variances[j]*total))
		}
	}
	finding := byGap(Minimum, l.Gap(w), gapTolerance(radius)*total/2)
	switch {
	case finding.Status == Converged:
		return finding
	case worst <= gapTolerance(radius)/slopeStrictness:
		return solved(Minimum, "no coefficient has any slope left")
	case l.lambda > 0:
		return finding
	}
	return unsolved("some coefficient still has a slope")
}
