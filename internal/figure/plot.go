package figure

import (
	"context"
	"math"
	"slices"
)

// A Plot is marks on a pair of axes, over an optional field.
type Plot struct {
	X, Y Axis
	// Frame is the region to show. On a log axis it is in powers of ten.
	Frame Rect
	// Shot numbers the frames of a plot that follows the playhead. The app
	// moves its view when the shot changes, and not when a parameter does.
	Shot int
	// Whole, if not empty, is the region that holds the whole run.
	Whole Rect
	// Chart says that the frame should follow the data when a parameter changes.
	Chart bool
	// Equal makes a unit as long on one axis as on the other.
	Equal bool
	// Even draws all its lines alike, where in cells those along the axes would seem to be of another kind.
	Even bool
	// Turnable says that the plot follows the cursor's Turn.
	Turnable bool
	Field    *Field
	// Surface, if set, shows the field as a solid, turned so far, with the marks lying on it.
	Surface *Turn
	// Marks are drawn in order, so the last is in front.
	Marks []Mark
	// Live, if set, gives marks that the sampling of the field discovers.
	Live func() []Mark
	// Facets, if any, repeat the plot side by side, each with more marks of its own.
	Facets []Facet
	// Stacked keeps the facets one above another, to be compared along x.
	Stacked bool
	// Abreast keeps them in one row, to be compared along y.
	Abreast bool
	// Legend names the marks that cannot be named where they stand.
	Legend Text
}

// A Turn is how far a solid figure has been turned from its first position, in degrees.
type Turn struct{ Yaw, Pitch float64 }

// A Facet is one of several copies of a plot.
type Facet struct {
	Title Span
	Marks []Mark
	// Frame, if not empty, replaces the plot's: for a close-up, or a scale of its own.
	Frame Rect
	// Field, if set, replaces the plot's.
	Field *Field
}

// An Axis is one direction of a plot.
type Axis struct {
	Label string
	Log   bool
	// Whole keeps ticks on whole numbers.
	Whole bool
	// Bare leaves the ticks out.
	Bare bool
	// Ticks, if any, replace the round numbers: for lanes, classes, or the values that matter.
	Ticks []Tick
}

// A Tick is a named value on an axis.
type Tick struct {
	Value float64
	Span
}

// Place is where a value lies along the axis. On a log axis 0 lies below
// everything, and a negative value nowhere.
func (a Axis) Place(v float64) float64 {
	if a.Log {
		return math.Max(math.Log10(v), -400)
	}
	return v
}

// Value undoes Place.
func (a Axis) Value(place float64) float64 {
	if a.Log {
		return math.Pow(10, place)
	}
	return place
}

// A Field is a function shown as bands of colour. It is sampled again only
// when the view or the pointer changes, so a scene makes each field once.
type Field struct {
	Label string
	// Sampler returns the function, for use on one goroutine. It is NaN where
	// undefined. A slow one should give up when ctx ends.
	Sampler func(ctx context.Context) func(x, y float64) float64
	// Classes, if not 0, says that values are the indices of so many tints.
	Classes int
	// Slow says that a value is too costly for a fine grid.
	Slow bool
	// Unhatched leaves blank what is undefined.
	Unhatched bool
	// Peaks puts the fine bands at the high values, for a function to maximize.
	Peaks bool
}

// Add puts marks in front of those already there.
func (p *Plot) Add(marks ...Mark) { p.Marks = append(p.Marks, marks...) }

// Behind puts marks just behind the plot's first trail.
func (p *Plot) Behind(marks []Mark) { p.Marks = behind(p.Marks, marks) }

func behind(marks, added []Mark) []Mark {
	first := slices.IndexFunc(marks, func(mark Mark) bool {
		path, ok := mark.(Path)
		return ok && path.Trail
	})
	if first < 0 {
		first = len(marks)
	}
	return slices.Concat(marks[:first], added, marks[first:])
}
