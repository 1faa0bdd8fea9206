package sim

import (
	"fmt"
	"slices"
	"strings"
)

// A validator is a method or judge that may have been built from a name that
// means nothing. The driver asks before the first step, and fails the run.
type validator interface{ validate() error }

// unknownName is the error for a name that is not among those known.
func unknownName[Name ~string](kind string, name Name, known []Name) error {
	names := make([]string, len(known))
	for i, k := range known {
		names[i] = string(k)
	}
	return fmt.Errorf("the %s %q is not one of %s", kind, name, strings.Join(names, ", "))
}

// An invalidMethod stands in for a method that could not be built. It has a
// start, so that its trace can be read like any other, and takes no step.
type invalidMethod struct {
	start Step
	err   error
}

func newInvalidMethod(start []float64, f float64, err error) Method {
	return &invalidMethod{start: Step{Move: MoveStart, X: slices.Clone(start), F: f}, err: err}
}

func (m *invalidMethod) Start() []Step       { return []Step{m.start} }
func (m *invalidMethod) Step() (Step, *Halt) { return Step{}, fail(m.err.Error()) }
func (m *invalidMethod) validate() error     { return m.err }
