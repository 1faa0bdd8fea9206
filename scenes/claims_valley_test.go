package scenes_test

import (
	"math"
	"slices"
	"strings"

	"example.com/zigzag/sim"
)

var valleyCaptions = []claim{
	{"valley ordering", "Starts at {}, {3} from the floor.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesPoint(s.to())
		s.quotes(s.valley().Across(s.to()))
	}},
	{"valley ordering", "Minimized over every block at once: {}, and {3} further {down|up} the valley.", func(s *sentence) {
		s.made(sim.MoveMinimize)
		s.holds("every block moved", s.block() == 0)
		s.quotesSide()
		s.quotesAdvance()
	}},
	{"valley", "Minimized over {}: crossed the floor, and {3} further {} the valley.", func(s *sentence) {
		s.minimizedBlock()
		s.holds("it crossed the floor", s.crossedFloor())
		s.quotesAdvance()
	}},
	{"valley", "Minimized over {}: {}, and {3} further {down|up} the valley.", func(s *sentence) {
		s.minimizedBlock()
		s.quotesSide()
		s.quotesAdvance()
	}},
	{"valley", "{Overshot|Stopped short} in {}: {}, and {3} further {} the valley.", func(s *sentence) {
		s.made(sim.MoveMinimize)
		gradient := make([]float64, len(s.to()))
		s.valley().Gradient(gradient, s.to())
		rising := inner(gradient, minus(s.to(), s.from())) > 0
		s.holds("it ended on that side of the minimum", rising == (s.take() == "Overshot"))
		s.tookBlock()
		s.quotesSide()
		s.quotesAdvance()
	}},
	{"valley", "Searched along {the gradient|a conjugate direction}: {}, and {3} further {} the valley.", func(s *sentence) {
		s.namesSearch()
		s.quotesSide()
		s.quotesAdvance()
	}},
	{"ordering", "Took {} and went {3} {} the valley, as far as any block could.", func(s *sentence) {
		s.tookBlock()
		s.quotesAdvance()
		s.holds("no block could go further", s.advance() >= slices.Max(s.offers())-s.rounding())
	}},
	{"ordering", "Took {} and went {3} {down|up} the valley; {} would have gone {3} down.", func(s *sentence) {
		s.tookBlock()
		s.quotesAdvance()
		s.quotesBestOffer()
	}},
	{"ordering", "Took {} and went nowhere; {} would have gone {3} down.", func(s *sentence) {
		s.tookBlock()
		s.holds("it went nowhere", math.Abs(s.advance()) <= s.rounding())
		s.quotesBestOffer()
	}},

	{"valley race swamp", "Leapt {} ahead along the trend, to f = {4}. The decision waits.", func(s *sentence) {
		s.made(sim.MoveLeap)
		s.counts(int(s.gauge()))
		s.quotes(s.f())
	}},
	{"valley race swamp", "Relaxed back towards the floor after the leap, to f = {4}.", func(s *sentence) {
		s.made(sim.MoveRelax)
		s.quotes(s.f())
	}},
	{"valley race swamp", "Accepted the leap: after relaxing, f = {4} beats where it left from.", func(s *sentence) {
		s.made(sim.MoveAccept)
		s.quotes(s.f())
		s.holds("the leap did better", s.better(s.f(), s.run.F(s.beforeLeap())))
	}},
	{"valley race swamp", "Refused the leap, which was no better even after relaxing, and went back.", func(s *sentence) {
		s.made(sim.MoveRefuse)
		s.holds("the leap did no better", !s.better(s.run.F(s.i-1), s.run.F(s.beforeLeap())))
		s.holds("it went back", slices.Equal(s.to(), s.run.X(s.beforeLeap())))
	}},
}

// valley is built again from the settings.
func (tr *trial) valley() *sim.Valley {
	direction := tr.numbers("p")
	for j, weight := range direction {
		direction[j] = math.Sqrt(weight)
	}
	if direction == nil {
		sin, cos := math.Sincos(tr.numbers("angle")[0] * math.Pi / 180)
		direction = []float64{cos, sin}
	}
	valley, _ := sim.NewValley(sim.ValleyShape{ // the scene has built the same one
		Eps: tr.numbers("eps")[0], Sigma: tr.numbers("sigma"), Direction: direction,
		BlockSize: tr.blockSize(), Relax: tr.numbers("relax")[0],
	})
	return valley
}

func (tr *trial) blockSize() int { return int(tr.numbers("block-size")[0]) }

// descent is how far b lies down the valley from a. Down is the way that f falls along the floor.
func descent(valley *sim.Valley, a, b []float64) float64 {
	floor := valley.Floor()
	return inner(floor, minus(a, b)) * math.Copysign(1, valley.Value(floor))
}

func (s *sentence) advance() float64 { return descent(s.valley(), s.from(), s.to()) }

// rounding is the distance below which two positions count as one.
func (s *sentence) rounding() float64 { return 1e-9 * (1 + length(s.to())) }

// quotesAdvance checks the next two blanks: how far the step went along the floor, and which way.
func (s *sentence) quotesAdvance() {
	advance := s.advance()
	s.quotesWithin(math.Abs(advance), s.rounding())
	way := s.take()
	s.holds("it went that way", way == "down" && advance >= -s.rounding() || way == "up" && advance <= s.rounding())
}

// crossedFloor is false above two variables, where the floor has no sides.
func (s *sentence) crossedFloor() bool {
	floor := s.valley().Floor()
	if len(floor) > 2 {
		return false
	}
	normal := []float64{-floor[1], floor[0]}
	return inner(normal, s.from())*inner(normal, s.to()) < 0
}

// quotesSide checks the next blank: that the step crossed the floor, or how far off it ended.
func (s *sentence) quotesSide() {
	side := s.take()
	s.holds("it says whether it crossed the floor", s.crossedFloor() == (side == "crossed the floor"))
	if !s.crossedFloor() {
		s.compare(strings.TrimSuffix(side, " off the floor"), s.valley().Across(s.to()), 3, s.rounding())
	}
}

func (s *sentence) minimizedBlock() {
	s.made(sim.MoveMinimize)
	s.tookBlock()
	gradient, size := make([]float64, len(s.to())), s.blockSize()
	s.valley().Gradient(gradient, s.to())
	s.holds(blockIsMinimized, length(gradient[max(s.block()-1, 0)*size:][:size]) <= s.rounding())
}

func (s *sentence) tookBlock() {
	s.names(subscripted(s.block()))
	s.moved(s.blockSize())
}

// offers are how far down the valley each block's update would have gone.
func (s *sentence) offers() []float64 {
	valley := s.valley()
	offers := make([]float64, valley.Blocks())
	for block := range offers {
		next := slices.Clone(s.from())
		valley.Update(next, s.from(), block)
		offers[block] = descent(valley, s.from(), next)
	}
	return offers
}

// quotesBestOffer checks the next two blanks: the block that would have gone furthest, and how far.
func (s *sentence) quotesBestOffer() {
	offers, named := s.offers(), s.take()
	best := slices.Max(offers)
	isBest := false
	for block, offer := range offers {
		isBest = isBest || named == subscripted(block+1) && offer >= best-s.rounding()
	}
	s.holds("that block would have gone furthest", isBest)
	s.holds("it would have gone further, and down", best > max(s.advance(), 0))
	s.quotes(best)
}

// beforeLeap is the step that the latest leap left from.
func (s *sentence) beforeLeap() int {
	i := s.i
	for i > 1 && s.run.Move(i) != sim.MoveLeap {
		i--
	}
	return i - 1
}

// better reports whether a is the better of two values, for the scene's goal.
func (s *sentence) better(a, b float64) bool {
	if s.setting("goal") == "max" {
		return a > b
	}
	return a < b
}

// passesAhead is how far b is ahead of a, in the passes of a fixed order.
func (tr *trial) passesAhead(a, b []float64) float64 {
	valley := tr.valley()
	return descent(valley, a, b) / math.Abs(valley.Progress(sim.Cyclic))
}

// namesRival checks that the next blank names the best run after the first, and
// returns the first run's lead over it.
func (s *sentence) namesRival() (lead float64) {
	first, named := s.result.Runs[0], s.take()
	lead = math.Inf(1)
	overNamed := math.NaN()
	for _, other := range s.result.Runs[1:] {
		over := s.passesAhead(other.Last.X, first.Last.X)
		lead = min(lead, over)
		if other.Name == named {
			overNamed = over
		}
	}
	s.holds("it names the best of the others", overNamed <= lead+tiedPasses)
	return lead
}

// tiedPasses is the lead that rounding alone could give.
const tiedPasses = 1e-6

// fixedOrdersBeaten runs every fixed order again, and counts those that end behind the run.
func (s *sentence) fixedOrdersBeaten() (beaten, all int) {
	valley := s.valley()
	for _, sequence := range permutations(valley.Blocks()) {
		x := s.numbers("start")
		for range s.run.Iters {
			for _, block := range sequence {
				valley.Update(x, slices.Clone(x), block)
			}
		}
		all++
		if s.passesAhead(x, s.run.Last.X) > tiedPasses {
			beaten++
		}
	}
	return beaten, all
}

func permutations(n int) [][]int {
	if n == 0 {
		return [][]int{nil}
	}
	var all [][]int
	for _, shorter := range permutations(n - 1) {
		for place := range n {
			all = append(all, slices.Insert(slices.Clone(shorter), place, n-1))
		}
	}
	return all
}
