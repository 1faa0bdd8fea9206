// Package param declares a scene's parameters. One declaration gives the
// control, the flag, the validation and the help.
package param

import (
	"slices"
	"strings"
)

// A Param is one parameter, bound to the field that holds it.
type Param struct {
	// Name is the flag, without its dashes.
	Name string
	// Label is what the control is called. A parameter without one has no control.
	Label string
	Help  string
	Value Value
	// Idle says that the parameter has no effect as the others now stand.
	Idle bool
	// Implied says that another flag sets it to what it now is, and that it could not be set so by itself.
	Implied bool
	// Minor folds its control away until it is picked.
	Minor bool
	// Derived marks a control that only edits other parameters, and has no flag.
	Derived bool
	// Replaces names a parameter that gives the same thing in another way, and so always makes way for this one.
	Replaces string
}

// A Value reads and prints a parameter. String reads back as the same value.
// Set must not write into a slice that the value holds, since copies share it.
type Value interface {
	Set(text string) error
	String() string
	// Kind is the placeholder in the help, such as "number".
	Kind() Kind
}

// A Kind is the type of a value.
type Kind string

// The kinds. In JSON the first two are numbers, Numbers and Names are lists,
// and the rest are strings.
const (
	KindNumber  Kind = "number"
	KindInteger Kind = "integer"
	KindNumbers Kind = "numbers"
	KindName    Kind = "name"
	KindNames   Kind = "names"
	KindText    Kind = "text"
	KindFile    Kind = "file"
)

// A Stepper is a value that arrow keys adjust.
type Stepper interface {
	// Step moves by one notch, up for 1 and down for -1.
	Step(direction int, fine bool)
}

// A Slider is a value with a place along a track.
type Slider interface {
	Stepper
	// Share is the place, from 0 to 1.
	Share() float64
	Slide(share float64)
}

// A Chooser is a value with a list of names, for help and completion.
type Chooser interface{ Choices() []string }

// A Setting gives a parameter a value, as text.
type Setting struct{ Name, Text string }

// Settings reads flags written as "--eps 0.1 --order cyclic". A value runs to
// the next flag, so it may hold spaces.
func Settings(flags string) []Setting {
	var settings []Setting
	for _, flag := range strings.Split(" "+flags, " --")[1:] {
		name, text, _ := strings.Cut(flag, " ")
		settings = append(settings, Setting{name, text})
	}
	return settings
}

// Given is the parameters that one change has set. The others may give way to them.
type Given []string

// Has reports whether any of the names was set.
func (g Given) Has(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(g, name) })
}

// An Error is bad input. Its message names the cause and the mend.
type Error struct {
	// Flag is the parameter at fault, if there is one.
	Flag string
	Err  error
}

func (e *Error) Error() string {
	if e.Flag == "" {
		return e.Err.Error()
	}
	return "--" + e.Flag + ": " + e.Err.Error()
}

func (e *Error) Unwrap() error { return e.Err }

type message string

func (m message) Error() string { return string(m) }

// Refuse is the error for a bad value of a flag, or with no flag for other bad input.
func Refuse(flag, causeAndMend string) error { return &Error{flag, message(causeAndMend)} }
