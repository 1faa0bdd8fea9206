package sim

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// MoveDraw is one batch of random directions.
const MoveDraw Move = "draw"

const (
	// drawsPerIteration is the size of a batch, and keptDraws how many of it a picture can show.
	drawsPerIteration = 300
	keptDraws         = 4
	// The two shares are of directions within these factors of the slowest progress.
	nearFactor = 2
	wideFactor = 10
)

// SlowestProgress is that of equal weights, in units of ε/σ.
func SlowestProgress(blocks int) float64 { return 2 * float64(blocks) / float64(blocks-1) }

// MeasureProgress runs cyclic descent in a symmetric valley with these weights,
// which sum to 1, and returns the advance of a settled pass in units of ε/σ. It
// works on the coefficients c in xᵢ = cᵢvᵢ (§2.3.1), so a pass costs only d
// steps. c is scratch space as long as the weights.
func MeasureProgress(weights, c []float64) float64 {
	const passes = 5 // each leaves at most about 1/8 of the transient
	clear(c)
	along, before := 0.0, 0.0
	for range passes {
		before = along
		for i, p := range weights {
			stretch := 1 / (1 - p) // off the chain of updates, which sets the speed
			change := (along - (c[i] + 1)) * stretch
			along += p * change
			c[i] += change
		}
	}
	return before - along
}

// DrawDirections is a sample of uniformly random directions in so many
// dimensions. Its point is the two shares, so far, of those whose progress is
// within 2 and 10 times the slowest, and its value is the number drawn.
//
// A few of each batch are kept as probes, whose value is the progress over the
// slowest: as a Vertex the first two weights, and as Accepted the largest.
func DrawDirections(blocks, seed int) Method {
	return &directionSampler{
		random:  Seeded(seed),
		weights: make([]float64, blocks),
		scratch: make([]float64, blocks),
	}
}

type directionSampler struct {
	random            *rand.Rand
	weights, scratch  []float64
	drawn, near, wide float64
}

func (s *directionSampler) Start() []Step { return []Step{{Move: MoveStart, X: []float64{0, 0}}} }

func (s *directionSampler) Step() (Step, *Halt) {
	var probes []Probe
	for k := range drawsPerIteration {
		for i := range s.weights {
			v := s.random.NormFloat64()
			s.weights[i] = v * v
		}
		floats.Scale(1/floats.Sum(s.weights), s.weights)
		factor := MeasureProgress(s.weights, s.scratch) / SlowestProgress(len(s.weights))
		s.drawn++
		if factor <= nearFactor {
			s.near++
		}
		if factor <= wideFactor {
			s.wide++
		}
		if k < keptDraws {
			firstTwo := Probe{Vertex, slices.Clone(s.weights[:2]), factor}
			largest := Probe{Accepted, []float64{slices.Max(s.weights), 0}, factor}
			probes = append(probes, firstTwo, largest)
		}
	}
	return Step{Move: MoveDraw, X: []float64{s.near / s.drawn, s.wide / s.drawn}, F: s.drawn, Probes: probes}, nil
}

// SlowShares returns, for each number of blocks from 2 to most, the share of
// directions whose progress is within each factor of the slowest.
//
// Progress is 2/(1 − S) with S = Σpᵢ², so a share is a value of S's distribution
// function. With p₁ = sin²φ, φ has density cos^(n−2)φ, and S = p₁² + (1 − p₁)²S′
// where S′ belongs to the other n − 1 weights: one integral gives each
// distribution from the last.
func SlowShares(most int, factors ...float64) [][]float64 {
	const (
		grid  = 400 // the intervals of a tabulated distribution
		nodes = 400 // of the midpoint rule for each integral
	)
	previous := twoWeights
	var shares [][]float64
	for n := 2; n <= most; n++ {
		present := previous
		if n > 2 {
			present = oneMoreWeight(previous, n, nodes)
		}
		row := make([]float64, len(factors))
		for i, factor := range factors {
			row[i] = present(1 - 2/(factor*SlowestProgress(n)))
		}
		shares = append(shares, row)
		if n > 2 && n < most {
			previous = tabulated(present, grid)
		}
	}
	return shares
}

// twoWeights is the distribution function of S for two weights: the arcsine law on [½, 1].
func twoWeights(s float64) float64 {
	place := min(max(2*s-1, 0), 1)
	return 2 / math.Pi * math.Asin(math.Sqrt(place))
}

// oneMoreWeight is the distribution function of S for n weights, from that for n − 1.
func oneMoreWeight(previous func(float64) float64, n, nodes int) func(float64) float64 {
	weights, densities := make([]float64, nodes), make([]float64, nodes)
	for k := range nodes {
		sin, cos := math.Sincos((float64(k) + 0.5) / float64(nodes) * math.Pi / 2)
		weights[k] = sin * sin
		densities[k] = math.Pow(cos, float64(n-2))
	}
	floats.Scale(1/floats.Sum(densities), densities)
	return func(s float64) (share float64) {
		for k, p := range weights {
			share += densities[k] * previous((s-p*p)/((1-p)*(1-p)))
		}
		return share
	}
}

// tabulated interpolates a distribution function on [0, 1].
func tabulated(f func(float64) float64, intervals int) func(float64) float64 {
	table := make([]float64, intervals+2)
	for i := range table {
		table[i] = f(float64(min(i, intervals)) / float64(intervals))
	}
	return func(s float64) float64 {
		place := min(max(s, 0), 1) * float64(intervals)
		i := int(place)
		return table[i] + (place-float64(i))*(table[i+1]-table[i])
	}
}
