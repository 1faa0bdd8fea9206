package rootfinding

import (
	"math"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A Search is the starting values of the methods for one equation.
type Search struct {
	Start, Bracket []float64
	Gain           float64
}

// firstChord is the width of the secant's first chord, relative to the start: near enough to pass for a tangent.
const firstChord = 0.05

// second is the secant's second point: the one given, or else one near the first.
func (s Search) second() float64 {
	if len(s.Start) > 1 {
		return s.Start[1]
	}
	return s.Start[0] + firstChord*math.Max(math.Abs(s.Start[0]), 1)
}

// Check refuses starting values that some root finders could not use.
func (s Search) Check(needs Needs) error {
	switch {
	case len(s.Start) > 2:
		return param.Refuse("start", "an equation has one variable; give one value, or two for the secant")
	case needs.SecondPoint && s.Start[0] == s.second():
		return param.Refuse("start", "the secant needs two different points; give them as a,b")
	case len(s.Bracket) != 2 || s.Bracket[0] == s.Bracket[1]:
		return param.Refuse("bracket", "a bracket has two different ends; give them as a,b")
	}
	return nil
}

// StartAt moves the start, and the secant's second point with it.
func (s Search) StartAt(x float64) []float64 {
	start := []float64{x}
	if len(s.Start) > 1 {
		start = append(start, words.Round(x+s.Start[1]-s.Start[0], 10))
	}
	return start
}

const (
	// narrowestBracket is the first width tried. A power of two keeps the ends short to print.
	narrowestBracket = 0.125
	// widestBracket is where the search for a change of sign gives up.
	widestBracket = 1e6
)

// GuessBracket widens an interval from a point until the sign changes.
func GuessBracket(e sim.Equation, x float64) []float64 {
	for width := narrowestBracket; width < widestBracket; width *= 2 {
		for _, end := range []float64{words.Round(x+width, 10), words.Round(x-width, 10)} {
			if e.M(x)*e.M(end) < 0 {
				return []float64{min(x, end), max(x, end)}
			}
		}
	}
	return []float64{x - max(1, math.Abs(x)), x + max(1, math.Abs(x))}
}
