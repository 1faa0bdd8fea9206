package captions

import "example.com/zigzag/internal/words"

// Variable names coordinate i, counted from 0.
func Variable(letter string, i int) string { return letter + words.Subscript(i+1) }

// Variables names the first n coordinates.
func Variables(letter string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = Variable(letter, i)
	}
	return names
}

// BlockName names the block of a step, counted from 1, or all of them.
func BlockName(letter string, block int) string {
	if block == 0 {
		return "every block"
	}
	return Variable(letter, block-1)
}

// Initials is the first few characters of a name.
func Initials(name string, most int) string {
	return words.Fit(name, most)
}
