package formula

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"example.com/zigzag/internal/words"
)

// A vocabulary knows which names are variables.
type vocabulary struct {
	names []string
	// named is set when the variables are those in names. Otherwise they are
	// x, y and z or x1 … xn, and names grows to the last one used.
	named bool
	// open admits any other name as one more variable.
	open bool
	// admitted counts the names that came in so. Their case matters: a and A may be two.
	admitted int
	// bound, in a rule of differentiation, is the node that x stands for.
	bound *id
}

// headingPattern is slow to compile, and most formulas have no heading.
var headingPattern = sync.OnceValue(func() *regexp.Regexp {
	const (
		name      = `\pL[\pL\pN_]*`
		arguments = `[(\[]\s*(` + name + `(?:\s*,\s*` + name + `)*)\s*[)\]]`
	)
	return regexp.MustCompile(`^\s*(` + name + `)\s*(?:` + arguments + `)?\s*:?=`)
})

var numberedPattern = regexp.MustCompile(`^x_?([1-9]\d{0,8})$`)

// heading blanks out a leading "f(x, y) =" or "y =", so that columns still
// count from the start of the text. "x = cos(x)" is an equation, and is kept.
func (v *vocabulary) heading(text []rune) (subject string, rest []rune) {
	if !slices.Contains(text, '=') {
		return "", text
	}
	match := headingPattern().FindStringSubmatch(string(text))
	if match == nil {
		return "", text
	}
	subject = plainDigits(match[1])
	isHeading := v.open || slices.Contains([]string{"y", "z"}, strings.ToLower(subject)) || v.split(subject) == nil
	if !isHeading {
		return "", text
	}
	if match[2] != "" && !v.named {
		v.names = strings.Fields(strings.ReplaceAll(plainDigits(match[2]), ",", " "))
		v.named = true
	}
	for i := range len([]rune(match[0])) {
		text[i] = ' '
	}
	return subject, text
}

// plainDigits turns lowered digits into ordinary ones.
func plainDigits(word string) string {
	return strings.Map(func(r rune) rune {
		if isSubscript(r) {
			return '0' + r - '₀'
		}
		return r
	}, word)
}

// place is the variable's position, or -1 if the word is none.
func (v *vocabulary) place(word string) int {
	if v.named {
		if i := slices.Index(v.names, word); i >= 0 {
			return i
		}
		given := v.names[:len(v.names)-v.admitted]
		return slices.IndexFunc(given, func(name string) bool { return strings.EqualFold(name, word) })
	}
	word = strings.ToLower(word)
	if match := numberedPattern.FindStringSubmatch(word); match != nil {
		n, _ := strconv.Atoi(match[1])
		return n - 1
	}
	return slices.Index([]string{"x", "y", "z"}, word)
}

// use notes that a variable appears, and says what is wrong with that, if anything.
func (v *vocabulary) use(word string) (fault string) {
	if v.named {
		return ""
	}
	place := v.place(word)
	numbered := len(word) > 1
	switch {
	case place >= MaxVariables:
		return "there can be at most 1,000 variables; stop at x1000"
	case len(v.names) > 0 && numbered != (len(v.names[0]) > 1):
		return words.Quote(word) + " mixes two ways to name variables; use x, y, z or x1, x2, …, and ^ for a power"
	}
	for i := len(v.names); i <= place; i++ {
		if numbered {
			v.names = append(v.names, "x"+strconv.Itoa(i+1))
		} else {
			v.names = append(v.names, "xyz"[i:i+1])
		}
	}
	return ""
}

func constant(word string) (float64, bool) {
	switch strings.ToLower(word) {
	case "pi", "π":
		return math.Pi, true
	case "e":
		return math.E, true
	}
	return 0, false
}

func (v *vocabulary) knows(word string) bool {
	_, isConstant := constant(word)
	return isConstant || v.place(word) >= 0 || functionName(word, v.bound != nil) != ""
}

// split cuts a word such as "xln" into known names, the longest first, or
// returns nil.
func (v *vocabulary) split(word string) []string {
	if v.knows(word) {
		return []string{word}
	}
	const (
		longestPart   = 16 // bounds the search, which would grow with the square of a long word
		longestSymbol = 2  // a model's longer names are words, which nobody runs together
	)
	runes := []rune(word)
	next := make([]int, len(runes)+1) // where the part that begins here ends, if the rest splits too
	next[len(runes)] = len(runes)
	for from := len(runes) - 1; from >= 0; from-- {
		for to := min(len(runes), from+longestPart); to > from && next[from] == 0; to-- {
			if next[to] > 0 && v.knows(string(runes[from:to])) {
				next[from] = to
			}
		}
	}
	var parts []string
	for from := 0; next[from] > from; from = next[from] {
		part := string(runes[from:next[from]])
		if v.open && next[from]-from > longestSymbol && v.place(part) >= 0 { // "dosee" is a slip, not dose × e
			return nil
		}
		parts = append(parts, part)
	}
	return parts
}

// unknown is the message for a word that is no name.
func (v *vocabulary) unknown(word string) string {
	mend := "the variables are x, y, z or x1, x2, …"
	if v.named {
		mend = "the variables are " + words.Clean(strings.Join(v.names, ", "))
	}
	if nearest := words.Nearest(word, append(Functions(), v.names...)); nearest != "" {
		mend = "did you mean " + words.Clean(nearest) + "?"
	}
	return "unknown name " + words.Quote(word) + "; " + mend
}
