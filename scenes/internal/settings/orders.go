package settings

import (
	"fmt"
	"regexp"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// Orders is the --order of a block method.
type Orders []sim.Order

var permutation = regexp.MustCompile(`^\d+(-\d+)*$`)

// Param declares --order. races are lists that the arrow keys offer after the single orders.
func (o *Orders) Param(races ...string) param.Param { return o.declare(races, nil) }

// OverlappingParam declares the --order of blocks that overlap.
func (o *Orders) OverlappingParam() param.Param {
	return o.declare([]string{"cyclic,greedy,random"}, []sim.Order{sim.Jacobi})
}

func (o *Orders) declare(races []string, skipped []sim.Order) param.Param {
	return param.Param{
		Name: "order", Label: "order", Help: "the order of the blocks, by name or as in 2-3-1; a list races them",
		Value: param.Entries[sim.Order]{
			Field: (*[]sim.Order)(o), Names: sim.Orders(), Races: races, Skipped: skipped, Other: permutation.MatchString,
		},
	}
}

// Settle holds the orders to the number of blocks. A permutation left over from
// another number gives way to the cyclic order.
func (o *Orders) Settle(blocks int, given param.Given) error {
	var kept Orders
	for _, order := range *o {
		err := order.Check(blocks)
		switch {
		case err == nil:
			kept = append(kept, order)
		case given.Has("order"):
			return param.Refuse("order", fmt.Sprintf("%v; name each block from 1 to %d once, as in %s",
				err, blocks, words.Quote(string(sim.Permutation(sim.Reverse.Sequence(blocks))))))
		case !kept.has(sim.Cyclic) && !o.has(sim.Cyclic):
			kept = append(kept, sim.Cyclic)
		}
	}
	*o = kept
	return nil
}

func (o *Orders) has(wanted ...sim.Order) bool {
	return slices.ContainsFunc(*o, func(order sim.Order) bool { return slices.Contains(wanted, order) })
}

// IsRandom reports whether the seed matters.
func (o *Orders) IsRandom() bool { return o.has(sim.Random, sim.Shuffle) }

// RefuseJacobi refuses the order that overlapping blocks cannot follow.
func (o *Orders) RefuseJacobi() error {
	if o.has(sim.Jacobi) {
		return param.Refuse("order", "these blocks overlap, so they cannot move at once; use another order than jacobi")
	}
	return nil
}

// Check holds the orders to a number of blocks that only the data could tell.
func (o Orders) Check(blocks int) error { return o.Settle(blocks, param.Given{"order"}) }
