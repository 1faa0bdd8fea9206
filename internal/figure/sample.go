package figure

import "iter"

// Sampled yields at most about budget of the indices below n, in order: the
// first and the last few, where a run begins and where it is, and an even
// spread between. The stride is odd and no multiple of 3 or 5, so that a
// zig-zag still shows all its sides.
func Sampled(n, budget int) iter.Seq[int] {
	return func(yield func(int) bool) {
		ends, stride := budget/4, 1
		for size := 6; n > budget && n/stride > budget/2; size *= 2 {
			for stride = size + 1; stride%3 == 0 || stride%5 == 0; {
				stride += 2
			}
		}
		for i := 0; i < n && yield(i); {
			if i < ends || i >= n-ends {
				i++
			} else {
				i = min(i+stride, n-ends)
			}
		}
	}
}
