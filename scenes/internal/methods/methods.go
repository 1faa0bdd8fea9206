// Package methods is what scenes' tables of methods have in common: traits, the --method
// parameter, and the crossing of methods with orders.
//
// A scene declares a struct that embeds Traits and says how to start the method, and lists its
// entries once. Its settings hold entries, never names. This package knows no scene's methods.
package methods

import (
	"slices"

	"example.com/zigzag/sim"
)

// Traits are a method's name, and which of the shared settings it reads.
type Traits struct {
	Name string
	// UsesOrder says that it moves one block at a time.
	UsesOrder bool
	// UsesGain says that the gain sizes its steps, and IsAdaptive that the gain is then a length.
	UsesGain, IsAdaptive bool
	UsesMomentum         bool
}

// About is the traits themselves. It makes a Method of any struct that embeds them.
func (t Traits) About() Traits { return t }

// A Method is an entry of a scene's table.
type Method interface{ About() Traits }

// TraitsOf are the traits of one of sim's optimizers.
func TraitsOf(m sim.Optimizer) Traits {
	return Traits{
		Name:         string(m),
		UsesOrder:    m.UsesOrder(),
		UsesGain:     m.UsesGain(),
		IsAdaptive:   m.IsAdaptive(),
		UsesMomentum: m.UsesMomentum(),
	}
}

// Table makes an entry of each of a list, such as sim.Optimizers().
func Table[From any, M Method](list []From, entry func(From) M) []M {
	table := make([]M, len(list))
	for i, from := range list {
		table[i] = entry(from)
	}
	return table
}

// Names lists the names of some methods.
func Names[M Method](list []M) []string {
	names := make([]string, len(list))
	for i, m := range list {
		names[i] = m.About().Name
	}
	return names
}

// Includes reports whether a method is in a list.
func Includes[M Method](list []M, m M) bool {
	name := m.About().Name
	return slices.ContainsFunc(list, func(other M) bool { return other.About().Name == name })
}
