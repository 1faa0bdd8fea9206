package sim

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// An Order is a rule for choosing the next block: one of the constants, or a
// permutation of the blocks such as "2-3-1".
type Order string

// The named orders.
const (
	Cyclic   Order = "cyclic"
	Reverse  Order = "reverse"
	Greedy   Order = "greedy"   // the largest drop in f; ties go to the lowest block
	Steepest Order = "gradient" // the largest partial gradient
	Random   Order = "random"   // independent draws
	Shuffle  Order = "shuffle"  // a new permutation for each pass
	Jacobi   Order = "jacobi"   // all blocks at once
)

// Orders lists the named orders.
func Orders() []Order { return []Order{Cyclic, Reverse, Greedy, Steepest, Random, Shuffle, Jacobi} }

// Permutation is the order that visits these blocks, counted from 0.
func Permutation(blocks []int) Order {
	names := make([]string, len(blocks))
	for i, block := range blocks {
		names[i] = strconv.Itoa(block + 1)
	}
	return Order(strings.Join(names, "-"))
}

// Check says why the order cannot visit so many blocks, if it cannot.
func (o Order) Check(blocks int) error {
	if slices.Contains(Orders(), o) {
		return nil
	}
	sequence := o.Sequence(blocks)
	if len(sequence) != blocks {
		return fmt.Errorf("%s names %d blocks, but there are %d", o, len(sequence), blocks)
	}
	if !slices.Equal(slices.Sorted(slices.Values(sequence)), Cyclic.Sequence(blocks)) {
		return errors.New(string(o) + " does not name each block once")
	}
	return nil
}

// Sequence lists the blocks of one pass, counted from 0. It is nil unless the
// order visits one block at a time, in the same way on every pass.
func (o Order) Sequence(blocks int) []int {
	var sequence []int
	switch o {
	case Greedy, Steepest, Random, Shuffle, Jacobi:
	case Cyclic, Reverse:
		for block := range blocks {
			sequence = append(sequence, block)
		}
		if o == Reverse {
			slices.Reverse(sequence)
		}
	default:
		for name := range strings.SplitSeq(string(o), "-") {
			block, _ := strconv.Atoi(name) // what is no number becomes block -1, which Check refuses
			sequence = append(sequence, block-1)
		}
	}
	return sequence
}

// IsRandom reports whether the order depends on the seed.
func (o Order) IsRandom() bool { return o == Random || o == Shuffle }
