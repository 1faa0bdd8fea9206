package sim

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The functions here read a trace and nothing else. Each gives NaN when the
// run is too short to tell.

// after is the point at which an iteration ended.
func (t *Trace) after(iter int) []float64 { return t.X(t.End(iter)) }

// evenPart is one of so many equal parts of n, rounded down to an even number.
func evenPart(n, parts int) int { return n / (2 * parts) * 2 }

// Drift is the mean fall of position in one iteration, over an even number of
// iterations in the run's second half: a path that bounces counts both ways alike.
func (t *Trace) Drift(position func(x []float64) float64) float64 {
	count := max(2, evenPart(t.Iters, 2))
	if count >= t.Iters { // the first iteration only finds the floor
		return math.NaN()
	}
	fall := position(t.after(t.Iters-count)) - position(t.after(t.Iters))
	return fall / float64(count)
}

const (
	// longestRecurrence bounds the cost of the fit. It can tell four complex pairs apart.
	longestRecurrence = 8
	// clearDifference times the rounding of x is a second difference with six sound digits.
	clearDifference = 1e6
	// The third difference is the first that can be compared with one after the
	// opening pass, so the first three are worth having with only three sound digits.
	openingDifferences = 3
	faintDifference    = 1e3
	// closeFit is a misfit near the differences' own error, which no longer recurrence can better.
	closeFit = 1e-5
	// A longer recurrence always fits a little better, so it must divide the misfit by fitGain.
	fitGain = 2
)

// Contraction is the factor by which one iteration shrinks what is left of a
// linear method's transient. Second differences of the path cancel its steady
// drift, and a short recurrence fitted to the last of them that stand clear of
// rounding has the factor as its largest root, be that real or a complex pair.
func (t *Trace) Contraction() float64 {
	differences, faded := t.secondDifferences()
	switch {
	case len(differences) == 1 && faded:
		return 0
	case len(differences) < 2:
		return math.NaN()
	}
	rate := math.NaN()
	leastMisfit := math.Inf(1)
	longest := min(longestRecurrence, len(differences)-1, t.dim)
	for order := 1; order <= longest && leastMisfit > closeFit; order++ {
		root, misfit := fitRecurrence(differences, order)
		if misfit < leastMisfit/fitGain {
			rate = root
			leastMisfit = misfit
		}
	}
	return rate
}

// secondDifferences are the path's last that stand clear of rounding, as many
// as a fit can use. faded says that they sank into rounding before the run ended.
func (t *Trace) secondDifferences() (differences [][]float64, faded bool) {
	for k := 0; k+2 <= t.Iters; k++ {
		a, b, c := t.after(k), t.after(k+1), t.after(k+2)
		var difference []float64
		if len(differences) > 2*longestRecurrence { // the oldest gives up its storage
			difference = differences[0]
			differences = differences[1:]
		} else {
			difference = make([]float64, t.dim)
		}
		for i := range difference {
			difference[i] = a[i] - 2*b[i] + c[i]
		}
		least := clearDifference
		if k < openingDifferences {
			least = faintDifference
		}
		noise := epsilon * math.Max(norm(a), norm(c))
		if !(norm(difference) > least*noise) {
			return differences, true
		}
		differences = append(differences, difference)
	}
	return differences, false
}

// fitRecurrence writes each of the last vectors as one combination of the
// order vectors before it. It returns the recurrence's largest root, and the
// relative misfit.
func fitRecurrence(vectors [][]float64, order int) (root, misfit float64) {
	dim := len(vectors[0])
	targets := min(order, len(vectors)-order)
	a := mat.NewDense(dim*targets, order, nil)
	b := mat.NewVecDense(dim*targets, nil)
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

const (
	// clearStepUlps is the shortest step whose length has three sound digits.
	clearStepUlps = 1000
	// orderTolerance is how near a usual order, as a share of it, a measured one is
	// taken for it. The bands then meet from 1.618 to 2, and all but meet from 2 to 3.
	orderTolerance = 0.17
)

// Convergence is the order p and constant C in |eₖ₊₁| ≈ C |eₖ|ᵖ, from the last
// three steps longer than 1,000 ulps. An error in p would swamp C, so C is
// taken at the nearest of the orders 1, 1.618, 2 and 3 when p is close to one.
func (t *Trace) Convergence() (order, constant float64) {
	var steps []float64 // the newest first
	for i := t.Len() - 1; i > 0 && len(steps) < 4; i-- {
		size := norm(t.X(i))
		ulp := math.Nextafter(size, math.Inf(1)) - size
		length := distance(t.X(i), t.X(i-1))
		if length > clearStepUlps*ulp {
			steps = append(steps, length)
		}
	}
	if len(steps) < 3 || !(steps[0] < steps[1] && steps[1] < steps[2]) {
		return math.NaN(), math.NaN()
	}
	order = math.Log(steps[0]/steps[1]) / math.Log(steps[1]/steps[2])
	// In several variables the error also turns, which two steps at a time even out.
	if t.dim > 1 && len(steps) == 4 && steps[2] < steps[3] {
		order = math.Log(steps[0]/steps[2]) / math.Log(steps[1]/steps[3])
	}
	return order, steps[0] / math.Pow(steps[1], usualOrderNear(order))
}

// usualOrderNear is the nearest order that theory knows, or the order itself if none is close.
func usualOrderNear(order float64) float64 {
	nearest := order
	for _, usual := range []float64{1, math.Phi, 2, 3} {
		miss := math.Abs(order - usual)
		isNearest := nearest == order || miss < math.Abs(order-nearest)
		if miss < orderTolerance*usual && isNearest {
			nearest = usual
		}
	}
	return nearest
}

const (
	// A step has four sound digits above clearStepShare of |x|. Towards the origin
	// that is no limit, so it must also pass leastClearStep, whose square does not underflow.
	clearStepShare = 1e4 * epsilon
	leastClearStep = 1e-150
	// Each of the two stretches is one of stretchParts of the run: long enough to
	// span a swing, and late enough to miss the transient.
	stretchParts = 5
	// Ratios are steady when the last three differ by under steadyRatio of 1 − ratio,
	// which is what sets the number of iterations.
	steadyRatio = 0.01
	// A run of under shortRun iterations that ends at a ratio under fastRatio was
	// still speeding up, and a stretch would reach back into its opening.
	shortRun  = 20
	fastRatio = 0.1
)

// Ratio is the factor by which an iteration shortens the step. It compares the
// path's length over the last two stretches that stand clear of rounding, so
// that a path that swings is measured by its envelope.
func (t *Trace) Ratio() float64 {
	length := func(iter int) float64 { return distance(t.after(iter), t.after(iter-1)) }
	isClear := func(iter int) bool { return length(iter) > clearStepShare*norm(t.after(iter))+leastClearStep }
	last := t.Iters
	for last > 0 && !isClear(last) {
		last--
	}
	if last < 3 || t.Status == Diverged {
		return math.NaN()
	}
	count := max(1, evenPart(last, stretchParts))
	ratio := func(back int) float64 { return length(last-back) / length(last-back-1) }
	steady := last > 4 && math.Abs(ratio(0)-ratio(1))+math.Abs(ratio(1)-ratio(2)) < steadyRatio*(1-ratio(0))
	fast := ratio(0) < fastRatio && last < shortRun
	if steady || fast { // the last step alone is then the best witness
		count = 1
	}
	var late, early float64
	for k := range count {
		late += length(last - k)
		early += length(last - count - k)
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
		from, to := position(t.after(iter-1)), position(t.after(iter))
		return math.Log(math.Abs(from - to)), math.Log(math.Abs(from+to) / 2)
	}
	earlyProgress, earlyPlace := logs(max(3, t.Iters/4))
	lateProgress, latePlace := logs(t.Iters)
	return (earlyProgress - lateProgress) / (earlyPlace - latePlace)
}
