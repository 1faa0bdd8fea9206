package words

import (
	"math"
	"strings"
)

// Nearest is the name that a mistyped one most likely meant, or "".
func Nearest(typed string, names []string) string {
	a := []rune(strings.ToLower(typed))
	if len(a) > 64 {
		return ""
	}
	best, least := "", math.MaxInt
	for _, name := range names {
		lower := strings.ToLower(name)
		edits, unrelated := editDistance(a, []rune(lower)), 1
		if len(a) > 2 && len(name) > 2 && (strings.HasPrefix(lower, string(a)) || strings.HasPrefix(string(a), lower)) {
			edits, unrelated = min(edits, 2), 0
		}
		if cost := 2*edits + unrelated; cost < least && edits <= min(len(a)/3+1, 3) && edits < len(a) {
			best, least = name, cost
		}
	}
	return best
}

// Suggest is the mend for a mistyped name: the nearest one, or else the list.
func Suggest(typed string, names []string) string {
	const listed = 24
	if nearest := Nearest(typed, names); nearest != "" {
		return "did you mean " + Clean(nearest) + "?"
	}
	if len(names) > listed {
		return "use one of " + Clean(strings.Join(names[:listed], ", ")) + ", …"
	}
	return "use " + Clean(Or(names))
}

// editDistance counts insertions, deletions, substitutions and swaps of neighbours.
func editDistance(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			d[i][j] = min(d[i-1][j], d[i][j-1], d[i-1][j-1]) + 1
			if a[i-1] == b[j-1] {
				d[i][j] = d[i-1][j-1]
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
