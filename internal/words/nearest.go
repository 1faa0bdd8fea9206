package words

import (
	"math"
	"strings"
)

const (
	// longestTyped bounds the work. No name is near a text so long.
	longestTyped = 64
	// A slip may have one edit, and one more for every few letters, up to a limit.
	lettersPerEdit = 3
	mostEdits      = 3
	// One name that begins another counts as only a few edits away, unless it is too short to tell.
	shortestPrefix = 3
	prefixEdits    = 2
)

// Nearest is the name that a mistyped one most likely meant, or "".
func Nearest(typed string, names []string) string {
	letters := []rune(strings.ToLower(typed))
	if len(letters) > longestTyped {
		return ""
	}
	allowed := min(1+len(letters)/lettersPerEdit, mostEdits, len(letters)-1)
	best, least := "", math.MaxInt
	for _, name := range names {
		lower := strings.ToLower(name)
		edits := editDistance(letters, []rune(lower))
		tieBreak := 1 // at equal edits, a prefix wins
		if min(len(letters), len(name)) >= shortestPrefix && eitherBegins(string(letters), lower) {
			edits = min(edits, prefixEdits)
			tieBreak = 0
		}
		if cost := 2*edits + tieBreak; cost < least && edits <= allowed {
			best, least = name, cost
		}
	}
	return best
}

func eitherBegins(a, b string) bool { return strings.HasPrefix(a, b) || strings.HasPrefix(b, a) }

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
