package scenes_test

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/sim"
)

// blockCaptions are those of the block methods outside the valley.
var blockCaptions = []claim{
	{"cycle", "Minimized over {x|y|z|x, y and z at once}, to {}, where f = {4}.", func(s *sentence) {
		s.minimizedPowell()
		s.quotesPoint(s.to())
		s.quotes(s.f())
	}},
	{"cycle", "Minimized over {}: now {} from a corner, yet the gradient is still {3} long.", func(s *sentence) {
		s.minimizedPowell()
		s.quotesOffset()
		s.quotes(length(powellGradient(s.to())))
	}},
	{"cycle sinks stuck", "Starts at {}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesPoint(s.to())
	}},

	{"directions", "Each direction is drawn at random, and the descent is run in its valley.", func(s *sentence) {
		s.made(sim.MoveStart)
	}},
	{"directions", "Of {} directions, {6}% are within 2× the slowest and {6}% within 10×.", func(s *sentence) {
		s.counts(int(s.f()))
		s.quotesWithin(100*s.to()[0], 0.05)
		s.quotesWithin(100*s.to()[1], 0.05)
	}},

	{"sinks", "Went downhill in {}, by {3}: now {3} from the {minimum|saddle}.", func(s *sentence) {
		if s.block() == 0 {
			s.names("every block")
		} else {
			s.names(subscripted(s.block()))
			s.holds("it went downhill", s.f() <= s.run.F(s.i-1))
		}
		s.moved(1)
		s.quotes(length(minus(s.to(), s.from())))
		s.quotes(length(s.to()))
		s.holds("the origin is that kind of point", (s.take() == "minimum") == (s.numbers("eps")[0] >= 0))
	}},

	{"stuck", "Tried {} alone: it is already at its best, so nothing moves.", func(s *sentence) {
		s.namesBlock("w and z", "w", "z")
		s.stayed()
	}},
	{"stuck", "Updated {w and z|w|z}, to {}, where f = {4}.", func(s *sentence) {
		s.namesBlock("w and z", "w", "z")
		s.moved(1)
		s.holds("something moved", !slices.Equal(s.to(), s.from()))
		s.quotesPoint(s.to())
		s.quotes(s.f())
	}},

	{"gain", "Starts at {}, where the loss is {4}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesPoint(s.to())
		s.quotes(s.f())
	}},
	{"gain", "Moved everything at once: the loss {fell to|rose to|stayed at} {4}.", func(s *sentence) {
		s.holds("every block moved", s.block() == 0)
		s.quotesChange()
	}},
	{"gain", "Moved block {1|2} down its fresh gradient: the loss {fell to|rose to|stayed at} {4}.", func(s *sentence) {
		s.counts(s.block())
		s.moved(s.run.Dim() / 2)
		s.holds("the block has no closed form", !s.hasClosedForm())
		s.wentDownhill()
		s.quotesChange()
	}},
	{"gain", "Set block 2 by its closed form: the loss {fell to|stayed at} {4}.", func(s *sentence) {
		s.holds("the block has a closed form", s.hasClosedForm())
		s.moved(s.run.Dim() / 2)
		s.quotesChange()
	}},

	{"swamp", "Starts from six factors, with a squared error of {4}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotes(s.f())
	}},
	{"swamp", "Solved least squares for {every mode|mode 1|mode 2|mode 3}: the error {} {4}.", func(s *sentence) {
		s.namesBlock("every mode", "mode 1", "mode 2", "mode 3")
		s.moved(s.run.Dim() / 3)
		s.quotesChange()
	}},

	{"statespace", "Maximized over {μ and Σ, with q|q, with μ and Σ} held: ℓ {rose to|stayed at} {4}.", func(s *sentence) {
		if s.take() == "μ and Σ, with q" {
			s.holds("q was held", s.block() == 1 && s.to()[2] == s.from()[2])
		} else {
			s.holds("μ and Σ were held", s.block() == 2 && slices.Equal(s.to()[:2], s.from()[:2]))
		}
		s.quotesChange()
	}},

	{"lasso", "Starts with {} of the {} coefficients at zero.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.counts(s.run.Dim() - nonzero(s.to()))
		s.counts(s.run.Dim())
	}},
	{"lasso", "Thresholded every coefficient at once: f {} {4}.", func(s *sentence) {
		s.holds("every block moved", s.block() == 0)
		s.quotesChange()
	}},
	{"lasso", "{} pulls harder than λ, so its coefficient becomes {4}.", func(s *sentence) {
		_, after := s.namesCoefficient()
		s.holds("the coefficient is not zero", after != 0)
		s.quotes(after)
	}},
	{"lasso", "{} now pulls less than λ, so its coefficient snaps to zero.", func(s *sentence) {
		before, after := s.namesCoefficient()
		s.holds("the coefficient snapped to zero", before != 0 && after == 0)
	}},
	{"lasso", "{} pulls less than λ, so its coefficient stays at zero.", func(s *sentence) {
		before, after := s.namesCoefficient()
		s.holds("the coefficient stayed at zero", before == 0 && after == 0)
	}},

	{"glasso", "Starts from the best diagonal matrix: a graph with no edges.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.holds("the matrix is diagonal", nonzero(s.to()) == s.nodes())
	}},
	{"glasso", "Solved the lasso for {}, which now has {}.", func(s *sentence) {
		node := s.block() - 1
		s.names(s.columns()[node])
		row := s.to()[node*s.nodes():][:s.nodes()]
		s.counts(nonzero(row) - 1)
	}},

	{"convex", "Starts at the data themselves, bulges and all.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.holds("it is no distance from the data", s.f() == 0)
	}},
	{"convex", "At {4} the curve already bends upwards, so nothing moves.", func(s *sentence) {
		s.quotes(s.abscissas()[s.block()])
		s.holds("there was no bulge", s.bulge(s.from()) <= s.rounding())
		s.stayed()
	}},
	{"convex", "At {4} the curve bulged by {3}, so the three points are put in line.", func(s *sentence) {
		s.quotes(s.abscissas()[s.block()])
		s.quotesWithin(s.bulge(s.from()), s.rounding())
		s.holds("there was a bulge", s.bulge(s.from()) >= -s.rounding())
		s.holds("the points are in line", math.Abs(s.bulge(s.to())) <= s.rounding())
	}},
	{"convex", "At {4} an earlier push is no longer all needed, and is taken back.", func(s *sentence) {
		s.quotes(s.abscissas()[s.block()])
		s.holds("the middle point went back up", s.to()[s.block()] >= s.from()[s.block()]-s.rounding())
		s.holds("something moved", !slices.Equal(s.to(), s.from()))
	}},
}

// namesBlock checks the next blank against the names of all the blocks at once, and then of each.
func (s *sentence) namesBlock(names ...string) { s.names(names[s.block()]) }

func powellGradient(x []float64) []float64 {
	gradient := make([]float64, len(x))
	new(sim.Powell).Gradient(gradient, x)
	return gradient
}

func (s *sentence) minimizedPowell() {
	s.namesBlock("x, y and z at once", "x", "y", "z")
	s.moved(1)
	if s.block() > 0 {
		s.holds(blockIsMinimized, math.Abs(powellGradient(s.to())[s.block()-1]) <= s.rounding())
	}
}

// quotesOffset checks the distance to the cube's corner. It may be too small for
// a float64, so it is compared by its logarithm, which the gauge keeps.
func (s *sentence) quotesOffset() {
	offset := 0.0
	for _, v := range s.to() {
		offset = max(offset, math.Abs(math.Abs(v)-1))
	}
	logarithm := s.gauge()
	if offset > s.rounding() {
		logarithm = math.Log10(offset)
	}
	mantissa, exponent, _ := strings.Cut(s.take(), "e")
	power, _ := strconv.Atoi(exponent)
	s.compare(mantissa, math.Pow(10, logarithm-float64(power)), 2, 0)
}

func (s *sentence) hasClosedForm() bool {
	return strings.HasSuffix(s.run.Name, "-cf") && s.block() == 2
}

func nonzero(x []float64) (count int) {
	for _, v := range x {
		if v != 0 {
			count++
		}
	}
	return count
}

// columns are the names of the table's columns, in order.
func (tr *trial) columns() []string {
	if tr.setting("data") != "" {
		return []string{"dose", "age", "y"}
	}
	return strings.Split("abcdefgh", "")
}

// nodes is the size of the graphical lasso's matrix, which is its point.
func (s *sentence) nodes() int { return int(math.Sqrt(float64(s.run.Dim()))) }

func (s *sentence) namesCoefficient() (before, after float64) {
	j := s.block() - 1
	s.names(s.columns()[j])
	s.moved(1)
	return s.from()[j], s.to()[j]
}

// abscissas are those of the convex scene's points.
func (tr *trial) abscissas() []float64 {
	if tr.setting("data") != "" {
		return []float64{1, 2, 4, 5, 8, 9, 12}
	}
	return []float64{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}
}

// bulge is how far the block's middle point stands above the chord of its neighbours.
func (s *sentence) bulge(y []float64) float64 {
	x, j := s.abscissas(), s.block()
	slope := (y[j+1] - y[j-1]) / (x[j+1] - x[j-1])
	return y[j] - y[j-1] - slope*(x[j]-x[j-1])
}
