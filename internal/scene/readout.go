package scene

import (
	"math"

	"example.com/zigzag/theme"
)

// A Readout is a measurement beside its prediction.
type Readout struct {
	// Name is its key in JSON, and Label its name on screen.
	Name, Label string
	// Entries label the entries of a readout whose sides are lists. It is nil
	// when they are single numbers.
	Entries func(i int) string
	// A side that is not known is nil or NaN.
	Measured, Theory []float64
	// Kind says how the sides are compared.
	Kind Comparison
	// Negligible is the size up to which a measurement is 0, where theory says 0.
	Negligible float64
	// Caveat, if the trace or the problem gives one, is why the sides need not
	// agree: the run has not settled, or theory does not apply. It is shown if they differ.
	Caveat string
	// Pending says that a task is still working on it.
	Pending bool
	// Minor keeps it off the screen until the readouts are enlarged.
	Minor bool
}

// A Comparison is what a readout's theory is to its measurement.
type Comparison uint8

// The comparisons.
const (
	// Prediction is the value that should be measured.
	Prediction Comparison = iota
	// Rate is a prediction of a factor, which matters by its distance from 1 as well as from 0.
	Rate
	// Bound is the most that should be measured.
	Bound
	// Optimum is the true answer, which a run may well miss. It gets no mark.
	Optimum
)

// Compare is a readout of one number.
func Compare(name, label string, measured, theory float64) Readout {
	return Readout{Name: name, Label: label, Measured: []float64{measured}, Theory: []float64{theory}}
}

// Estimate is a readout of one number of which theory says nothing.
func Estimate(name, label string, measured float64) Readout {
	return Compare(name, label, measured, math.NaN())
}

// As is the readout, compared in another way.
func (r Readout) As(kind Comparison) Readout {
	r.Kind = kind
	return r
}

// ZeroUpTo is the readout with its Negligible.
func (r Readout) ZeroUpTo(negligible float64) Readout {
	r.Negligible = negligible
	return r
}

// A Mark says how the sides of a readout compare.
type Mark string

// The marks. There is none where a side is unknown.
const (
	Agrees      Mark = "✓"
	WithinBound Mark = "≤"
	Excused     Mark = "≈"
	Disagrees   Mark = "≠"
)

// Ink is the colour of the mark.
func (m Mark) Ink() theme.Role {
	switch m {
	case Disagrees:
		return theme.Bad
	case Excused:
		return theme.Muted
	default:
		return theme.Good
	}
}

const (
	// agreement is the one rule for every scene: the sides agree if they are within
	// this share of theory's distance from 0 and, for a rate, from 1 too.
	agreement = 0.05
	// rounding leaves a rate of exactly 1 some room.
	rounding = 1e-6
)

func (r Readout) mark(measured, theory float64) Mark {
	allowed := agreement * math.Abs(theory)
	if r.Kind == Rate {
		allowed = min(allowed, agreement*math.Abs(1-theory)+rounding)
	}
	if theory == 0 {
		allowed = r.Negligible
	}
	switch gap := math.Abs(measured - theory); {
	case gap-gap != 0 || r.Kind == Optimum:
		return ""
	case r.Kind == Bound && measured <= theory+rounding*math.Abs(theory):
		return WithinBound
	case r.Kind != Bound && gap <= allowed:
		return Agrees
	case r.Caveat != "":
		return Excused
	}
	return Disagrees
}

// A Line is one row of a readout.
type Line struct {
	Label            string
	Measured, Theory float64
	Mark             Mark
}

// Lines are the first rows of a readout, at most so many.
func (r Readout) Lines(most int) []Line {
	at := func(side []float64, i int) float64 {
		if i < len(side) {
			return side[i]
		}
		return math.NaN()
	}
	lines := make([]Line, min(max(len(r.Measured), len(r.Theory)), most))
	for i := range lines {
		line := Line{Label: r.Label, Measured: at(r.Measured, i), Theory: at(r.Theory, i)}
		if r.Entries != nil {
			line.Label = r.Entries(i)
		}
		line.Mark = r.mark(line.Measured, line.Theory)
		lines[i] = line
	}
	return lines
}

const optimumLabel = " at the optimum"

// Shown are the lines for a person to read. A true optimum is no theory of where a
// run ends, so there it has a line of its own.
func (r Readout) Shown(most int) (lines []Line) {
	for _, line := range r.Lines(most) {
		if r.Kind != Optimum || math.IsNaN(line.Theory) {
			lines = append(lines, line)
			continue
		}
		lines = append(lines,
			Line{Label: line.Label, Measured: line.Measured, Theory: math.NaN()},
			Line{Label: optimumLabel, Measured: math.NaN(), Theory: line.Theory})
	}
	return lines
}

// excuse is the caveat of the first readout that needs one, or "".
func excuse(readouts []Readout) string {
	const looked = 4 // about as many entries as are shown
	for _, r := range readouts {
		for _, line := range r.Lines(looked) {
			if line.Mark == Excused && !r.Minor {
				return string(Excused) + " " + r.Caveat
			}
		}
	}
	return ""
}
