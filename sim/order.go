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
	if o.isNamed() {
		return nil
	}
	return o.checkPermutation(o.Sequence(blocks), blocks)
}

func (o Order) isNamed() bool { return slices.Contains(Orders(), o) }

// isNumbered reports whether the order is written as a permutation is.
func (o Order) isNumbered() bool { return o != "" && strings.Trim(string(o), "+-0123456789") == "" }

// checkPermutation is Check for an order that is not named, given its Sequence.
func (o Order) checkPermutation(sequence []int, blocks int) error {
	if sequence == nil {
		return fmt.Errorf("%w, nor a permutation such as 2-3-1", unknownName("order", o, Orders()))
	}
	if len(sequence) != blocks {
		return fmt.Errorf("%s names %d blocks, but there are %d", o, len(sequence), blocks)
	}
	seen := make([]bool, blocks)
	for _, block := range sequence {
		if block < 0 || block >= blocks || seen[block] {
			return errors.New(string(o) + " does not name each block once")
		}
		seen[block] = true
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
		if !o.isNumbered() {
			return nil
		}
		for name := range strings.SplitSeq(string(o), "-") {
			block, _ := strconv.Atoi(name) // what is no number becomes block -1, which Check refuses
			sequence = append(sequence, block-1)
		}
	}
	return sequence
}

// IsRandom reports whether the order depends on the seed.
func (o Order) IsRandom() bool { return o == Random || o == Shuffle }
