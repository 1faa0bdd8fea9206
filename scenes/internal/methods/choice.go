package methods

import (
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
)

// A Choice is the value of --method: a list of entries of a table. Names are
// looked up here and nowhere else, so what a scene runs is always an entry.
type Choice[M Method] struct {
	Field   *[]M
	Offered []M
	// Races are lists, written with commas, that the arrow keys offer after the single methods.
	Races []string
	// Skip, if set, tells which methods the arrow keys pass over.
	Skip func(M) bool
}

// Param declares --method.
func (c Choice[M]) Param() param.Param {
	return param.Param{Name: "method", Label: "method", Help: "the method; a list races them", Value: c}
}

// Kind is param.KindNames.
func (Choice[M]) Kind() param.Kind { return param.KindNames }

func (c Choice[M]) String() string { return strings.Join(Names(*c.Field), ",") }

// Choices are the names in the table.
func (c Choice[M]) Choices() []string { return Names(c.Offered) }

// Set reads a list with commas. "all" stands for the whole table.
func (c Choice[M]) Set(text string) error {
	names := c.byName()
	if err := names.Set(text); err != nil {
		return err
	}
	c.choose(names)
	return nil
}

// Step goes round the methods and then the races.
func (c Choice[M]) Step(direction int, fine bool) {
	names := c.byName()
	names.Step(direction, fine)
	c.choose(names)
}

// byName is a copy of the choice that holds only names.
func (c Choice[M]) byName() param.Entries[string] {
	chosen := Names(*c.Field)
	names := param.Entries[string]{Field: &chosen, Names: c.Choices(), Races: c.Races}
	for _, m := range c.Offered {
		if c.Skip != nil && c.Skip(m) {
			names.Skipped = append(names.Skipped, m.About().Name)
		}
	}
	return names
}

func (c Choice[M]) choose(names param.Entries[string]) {
	*c.Field = Table(*names.Field, func(name string) M { return c.Offered[slices.Index(names.Names, name)] })
}
