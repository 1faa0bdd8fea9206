package sim

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The functions here read a trace and nothing else. Each gives NaN when the
// run is too short to tell.

// Drift is the mean fall of position in one iteration, over an even number of
// iterations in the run's second half: a path that bounces counts both ways alike.
func (t *Trace) Drift(position func(x []float64) float64) float64 {
	count := max(2, t.Iters/4*2)
	if count >= t.Iters { // the first iteration only finds the floor
		return math.NaN()
	}
	return (position(t.X(t.End(t.Iters-count))) - position(t.X(t.End(t.Iters)))) / float64(count)
}

// Contraction is the factor by which one iteration shrinks what is left of a
// linear method's transient. Second differences of the path cancel its steady
// drift, and a short recurrence fitted to the last of them that stand clear of
// rounding has the factor as its largest root, be that real or a complex pair.
func (t *Trace) Contraction() float64 {
	const longestFit = 8
	var bends [][]float64
	usable, faded := 0, false
	for k := 0; k+2 <= t.Iters && !faded; k++ {
		a, b, c := t.X(t.End(k)), t.X(t.End(k+1)), t.X(t.End(k+2))
		var bend []float64
		if len(bends) > 2*longestFit {
			bend, bends = bends[0], bends[1:]
		} else {
			bend = make([]float64, t.dim)
		}
		for i := range bend {
			bend[i] = a[i] - 2*b[i] + c[i]
		}
		// The third bend is the first that can be compared with one after the
		// opening pass, so the first three are worth having even when faint.
		noise := epsilon * math.Max(norm(a), norm(c))
		if faded = !(norm(bend) > 1e6*noise || k < 3 && norm(bend) > 1e3*noise); !faded {
			bends, usable = append(bends, bend), usable+1
		}
	}
	switch {
	case usable == 1 && faded:
		return 0
	case usable < 2:
		return math.NaN()
	}
	rate, best := math.NaN(), math.Inf(1)
	for order := 1; order <= min(longestFit, len(bends)-1, t.dim) && best > 1e-5; order++ {
		if root, misfit := fitRecurrence(bends, order); misfit < best/2 {
			rate, best = root, misfit
		}
	}
	return rate
}

// fitRecurrence writes each of the last vectors as one combination of the
// order vectors before it. It returns the recurrence's largest root, and the
// relative misfit.
func fitRecurrence(vectors [][]float64, order int) (root, misfit float64) {
	dim, targets := len(vectors[0]), min(order, len(vectors)-order)
	a, b := mat.NewDense(dim*targets, order, nil), mat.NewVecDense(dim*targets, nil)
	for target := range targets {
		k := len(vectors) - 1 - target
		weight := 1 / norm(vectors[k])
		for i := range dim {
			b.SetVec(target*dim+i, weight*vectors[k][i])
			for lag := range order {
				a.Set(target*dim+i, lag, weight*vectors[k-1-lag][i])
			}
		}
	}
	var weights, fitted mat.VecDense
	if weights.SolveVec(a, b) != nil {
		return math.NaN(), math.Inf(1)
	}
	fitted.MulVec(a, &weights)
	companion := mat.NewDense(order, order, nil)
	companion.SetRow(0, weights.RawVector().Data)
	for i := 1; i < order; i++ {
		companion.Set(i, i-1, 1)
	}
	roots := spectrum(companion)
	if roots == nil {
		return math.NaN(), math.Inf(1)
	}
	return cmplx.Abs(roots[0]), floats.Distance(fitted.RawVector().Data, b.RawVector().Data, 2)
}

// Convergence is the order p and constant C in |eₖ₊₁| ≈ C |eₖ|ᵖ, from the last
// three steps longer than 1,000 ulps. An error in p would swamp C, so C is
// taken at the nearest of the orders 1, 1.618, 2 and 3 when p is close to one.
func (t *Trace) Convergence() (order, constant float64) {
	var steps []float64 // the newest first
	for i := t.Len() - 1; i > 0 && len(steps) < 4; i-- {
		size := norm(t.X(i))
		if length := distance(t.X(i), t.X(i-1)); length > 1000*(math.Nextafter(size, math.Inf(1))-size) {
			steps = append(steps, length)
		}
	}
	if len(steps) < 3 || !(steps[0] < steps[1] && steps[1] < steps[2]) {
		return math.NaN(), math.NaN()
	}
	order = math.Log(steps[0]/steps[1]) / math.Log(steps[1]/steps[2])
	if t.dim > 1 && len(steps) == 4 && steps[2] < steps[3] { // the error also turns, which two steps at a time even out
		order = math.Log(steps[0]/steps[2]) / math.Log(steps[1]/steps[3])
	}
	power := order
	for _, round := range []float64{1, math.Phi, 2, 3} {
		if math.Abs(order-round) < 0.17*round && (power == order || math.Abs(order-round) < math.Abs(order-power)) {
			power = round
		}
	}
	return order, steps[0] / math.Pow(steps[1], power)
}

// Ratio is the factor by which an iteration shortens the step. It compares the
// path's length over the last two stretches that stand clear of rounding, so
// that a path that swings is measured by its envelope.
func (t *Trace) Ratio() float64 {
	length := func(iter int) float64 { return distance(t.X(t.End(iter)), t.X(t.End(iter-1))) }
	last := t.Iters
	for last > 0 && !(length(last) > 1e4*epsilon*norm(t.X(t.End(last)))+1e-150) {
		last--
	}
	if last < 3 || t.Status == Diverged {
		return math.NaN()
	}
	count := max(1, last/10*2)
	ratio := func(back int) float64 { return length(last-back) / length(last-back-1) }
	steady := last > 4 && math.Abs(ratio(0)-ratio(1))+math.Abs(ratio(1)-ratio(2)) < 0.01*(1-ratio(0))
	if steady || ratio(0) < 0.1 && last < 20 { // the last step alone is then the best witness
		count = 1
	}
	var late, early float64
	for k := range count {
		late, early = late+length(last-k), early+length(last-count-k)
	}
	if early == 0 {
		return math.NaN()
	}
	return math.Pow(late/early, 1/float64(count))
}

// Power is k in "progress ∝ positionᵏ", from two iterations: one a quarter of
// the way through the run, and the last.
func (t *Trace) Power(position func(x []float64) float64) float64 {
	if t.Iters < 4 {
		return math.NaN()
	}
	logs := func(iter int) (progress, place float64) {
		from, to := position(t.X(t.End(iter-1))), position(t.X(t.End(iter)))
		return math.Log(math.Abs(from - to)), math.Log(math.Abs(from+to) / 2)
	}
	earlyProgress, earlyPlace := logs(max(3, t.Iters/4))
	lateProgress, latePlace := logs(t.Iters)
	return (earlyProgress - lateProgress) / (earlyPlace - latePlace)
}
