package scenes_test

import (
	"math"
	"slices"
	"strings"

	"example.com/zigzag/sim"
)

// racing are the scenes that race methods for a smooth function.
const racing = "race mle fit statespace"

var raceCaptions = []claim{
	{racing, "Starts at {}, where {f|ℓ} = {4}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesPoint(s.to())
		s.namesObjective()
		s.quotes(s.f())
	}},
	raceClaim("Went to {}", func(s *sentence) {
		s.holds("it took the whole step", s.gauge() == 1)
		s.namesTarget()
	}),
	raceClaim("Went {2} of the way to {its model's level point|"+
		"the linearised problem's solution|its learnt model's best point}", func(s *sentence) {
		s.quotes(s.gauge())
		s.namesTarget()
	}),
	raceClaim("Solved the linearised problem, damped by {2}", func(s *sentence) {
		s.made(sim.MoveMarquardt)
		s.quotes(s.gauge())
	}),
	raceClaim("Made its model a bowl, and went towards the bottom", func(s *sentence) { s.made(sim.MoveShifted) }),
	raceClaim("With no model yet, searched along the gradient", func(s *sentence) { s.made(sim.MoveReset) }),
	raceClaim("Searched along {the gradient|a conjugate direction}", (*sentence).namesSearch),
	raceClaim("Found the best {x|y} with the rest held", func(s *sentence) {
		s.made(sim.MoveMinimize)
		s.namesBlock("every variable", "x", "y")
		s.moved(1)
	}),
	raceClaim("Stayed, with nothing left to gain", func(s *sentence) {
		s.made(sim.MoveStay)
		s.stayed()
	}),
	raceClaim("Stepped by the gradient, at gain {3}", func(s *sentence) {
		s.made(sim.MoveDescend)
		s.holds("it has no momentum", len(s.run.Probes(s.i, sim.Velocity)) == 0)
		s.holds("every block moved", s.block() == 0)
		s.wentDownhill()
		s.quotes(s.gauge())
	}),
	raceClaim("Stepped {x|y} by the gradient, at gain {3}", func(s *sentence) {
		s.made(sim.MoveDescend)
		s.namesBlock("every variable", "x", "y")
		s.moved(1)
		s.wentDownhill()
		s.quotes(s.gauge())
	}),
	raceClaim("Added the gradient's push to its momentum", func(s *sentence) {
		s.made(sim.MoveDescend)
		s.holds("it has momentum", len(s.run.Probes(s.i, sim.Velocity)) > 0)
	}),
}

// raceClaim is an action, followed by what it did to the objective.
func raceClaim(action string, check func(s *sentence)) claim {
	return claim{racing, action + ": {} {} {4}.", func(s *sentence) {
		check(s)
		s.namesObjective()
		s.quotesChange()
	}}
}

func (s *sentence) namesObjective() {
	if name := s.state.Scene.Name; name == "mle" || name == "statespace" {
		s.names("ℓ")
	} else {
		s.names("f")
	}
}

func (s *sentence) namesTarget() {
	targets := map[sim.Move]string{
		sim.MoveNewton:      "its model's level point",
		sim.MoveGaussNewton: "the linearised problem's solution",
		sim.MoveQuasiNewton: "its learnt model's best point",
	}
	s.names(targets[s.run.Move(s.i)])
}

func (s *sentence) namesSearch() {
	directions := map[sim.Move]string{sim.MoveSearch: "the gradient", sim.MoveConjugate: "a conjugate direction"}
	s.names(directions[s.run.Move(s.i)])
}

// wentDownhill checks that f falls at first along the step, if the subject's
// formula is known and the gradient has no noise.
func (s *sentence) wentDownhill() {
	_, text, _ := strings.Cut(s.result.Subject, " = ")
	f, known := formulas[text]
	if !known || slices.ContainsFunc(s.numbers("noise"), func(noise float64) bool { return noise > 0 }) {
		return
	}
	step := minus(s.to(), s.from())
	if length(step) <= s.rounding() {
		return
	}
	along := func(t float64) float64 {
		x := slices.Clone(s.from())
		for j := range x {
			x[j] += t * step[j] / length(step)
		}
		return f(x)
	}
	s.holds("it set off downhill", slopeOf(along, 0) <= slopeError)
}

// slopeError bounds the error of slopeOf, on functions of ordinary size.
const slopeError = 1e-7

func slopeOf(f func(float64) float64, x float64) float64 {
	h := 1e-6 * (1 + math.Abs(x))
	return (f(x+h) - f(x-h)) / (2 * h)
}

const simplexScenes = "simplex " + racing

var simplexCaptions = []claim{
	{simplexScenes, "Starts with the vertices ranked: the best, 1, is {}, where f = {4}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesPoint(s.run.Probes(s.i, sim.Vertex)[0].X)
		s.quotes(s.f())
		s.holds("the vertices are ranked", slices.IsSorted(s.probed(sim.Vertex)))
	}},
	{simplexScenes, "Reflect: the best point yet, and going further out did no better.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveReflect, 1); ok {
			s.holds("the reflection was best", m.taken < m.best && m.refused[0] >= m.taken)
		}
	}},
	{simplexScenes, "Reflect: the worst vertex flips through the centroid, to a middling value.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveReflect, 0); ok {
			s.holds("the reflection was middling", m.best <= m.taken && m.taken < m.nextWorst)
		}
	}},
	{simplexScenes, "Expand: the reflection was the best yet, and further out was better still.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveExpand, 1); ok {
			s.holds("further out was better still", m.taken < m.refused[0] && m.refused[0] < m.best)
		}
	}},
	{simplexScenes, "Contract outside: the reflection beat only the worst, so it stops short.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveContractOutside, 1); ok {
			s.holds("the reflection beat only the worst", m.nextWorst <= m.refused[0] && m.refused[0] < m.worst)
		}
	}},
	{simplexScenes, "Contract inside: the reflection was worst of all, so it draws back.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveContractInside, 1); ok {
			s.holds("the reflection was worst", m.refused[0] >= m.worst)
		}
	}},
	{simplexScenes, "Shrink: nothing on the line helped, so every vertex moves towards the best.", func(s *sentence) {
		if m, ok := s.simplexMove(sim.MoveShrink, 2); ok {
			s.holds("nothing on the line helped", m.refused[0] >= m.nextWorst && m.refused[1] >= min(m.refused[0], m.worst))
		}
	}},
}

// simplexValues are those of the vertices before a move, and of the points that it tried.
type simplexValues struct {
	best, nextWorst, worst, taken float64
	refused                       []float64
}

func (s *sentence) probed(role sim.Role) (values []float64) {
	for _, probe := range s.run.Probes(s.i, role) {
		values = append(values, probe.F)
	}
	return values
}

// simplexMove checks that the step was a move that turned down so many points.
func (s *sentence) simplexMove(move sim.Move, refusals int) (simplexValues, bool) {
	vertices, refused := s.probed(sim.Vertex), s.probed(sim.Refused)
	if s.run.Move(s.i) != move || len(refused) != refusals {
		s.holds(moveWasMade, false)
		return simplexValues{}, false
	}
	last := len(vertices) - 1
	return simplexValues{vertices[0], vertices[last-1], vertices[last], s.probed(sim.Accepted)[0], refused}, true
}

var rootCaptions = []claim{
	{"roots mle", "Starts at {6}, where m = {3}.", func(s *sentence) {
		s.made(sim.MoveStart)
		s.quotesIterate()
	}},
	{"roots", "The tangent at {6} meets the axis at {6}, where m = {3}.", func(s *sentence) {
		s.made(sim.MoveTangent)
		s.quotes(s.from()[0])
		s.quotesIterate()
	}},
	{"roots mle", "The chord through the last two points meets the axis at {6}, where m = {3}.", func(s *sentence) {
		s.made(sim.MoveChord)
		if s.i >= 2 {
			slope := (s.run.Gauge(s.i-1) - s.run.Gauge(s.i-2)) / (s.from()[0] - s.run.X(s.i - 2)[0])
			crossing := s.from()[0] - s.run.Gauge(s.i-1)/slope
			s.holds("the chord meets the axis there", math.Abs(crossing-s.to()[0]) <= s.rounding())
		}
		s.quotesIterate()
	}},
	{"roots mle", "The sign changes between {6} and {6}; midway, m = {3}.", func(s *sentence) {
		s.made(sim.MoveBisect)
		ends := s.run.Probes(s.i, sim.Vertex)
		s.quotes(ends[0].X[0])
		s.quotes(ends[1].X[0])
		s.holds("the sign changes", ends[0].F*ends[1].F < 0)
		s.holds("it is midway", math.Abs((ends[0].X[0]+ends[1].X[0])/2-s.to()[0]) <= s.rounding())
		s.quotes(s.gauge())
	}},
	{"roots mle", "Added the gain times m to x, which gives {6}, where m = {3}.", func(s *sentence) {
		s.made(sim.MoveIterate)
		s.quotesIterate()
	}},
	{"roots", "Stays at {6}: there is nothing left to correct.", func(s *sentence) {
		s.made(sim.MoveStay)
		s.stayed()
		s.quotes(s.to()[0])
	}},
}

// quotesIterate checks the next two blanks: x, and m there.
func (s *sentence) quotesIterate() {
	s.quotes(s.to()[0])
	s.quotes(s.gauge())
}
