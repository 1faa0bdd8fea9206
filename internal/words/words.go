// Package words prints numbers, lists and users' text the same way everywhere.
package words

import (
	"math"
	"strconv"
	"strings"
	"unicode"
)

// Unknown stands for a number that is not known.
const Unknown = "–"

// Number prints v to four significant digits.
func Number(v float64) string { return Digits(v, 4) }

// Brief prints v to three significant digits, for a sentence.
func Brief(v float64) string { return Digits(v, 3) }

// Between these sizes a number is shorter, and easier to read, without an exponent.
const (
	smallestPlain = 1e-3
	largestPlain  = 99999.5
)

// Digits prints v to at most so many significant digits.
func Digits(v float64, digits int) string {
	switch size := math.Abs(v); {
	case math.IsNaN(v):
		return Unknown
	case math.IsInf(v, 1):
		return "∞"
	case math.IsInf(v, -1):
		return "-∞"
	case v == 0:
		return "0"
	case size >= math.Pow10(digits)-0.5 && size < largestPlain:
		return strconv.FormatFloat(v, 'f', 0, 64)
	case size < smallestPlain:
		return shortExponent(strconv.FormatFloat(Round(v, digits), 'e', -1, 64))
	}
	return shortExponent(strconv.FormatFloat(v, 'g', digits, 64))
}

// Exact prints the shortest text that reads back as v.
func Exact(v float64) string { return shortExponent(strconv.FormatFloat(v, 'g', -1, 64)) }

// Round keeps so many significant digits of v.
func Round(v float64, digits int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	return rounded
}

// shortExponent turns 1e-08 into 1e-8, and 1e+06 into 1e6.
func shortExponent(s string) string {
	mantissa, exponent, found := strings.Cut(s, "e")
	if !found {
		return s
	}
	power, _ := strconv.Atoi(exponent)
	return mantissa + "e" + strconv.Itoa(power)
}

// Count prints n with its thousands set apart.
func Count(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Plural is a count with its noun, such as "1 pass" or "2 passes".
func Plural(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "s") || strings.HasSuffix(noun, "ch"):
		noun += "es"
	default:
		noun += "s"
	}
	return Count(n) + " " + noun
}

// Point prints the first few coordinates of x, in brackets if there are several.
func Point(x []float64) string {
	const shown = 4
	if len(x) == 1 {
		return Number(x[0])
	}
	text := Join(x[:min(len(x), shown)], ", ", Brief)
	if len(x) > shown {
		text += ", …"
	}
	return "(" + text + ")"
}

// Join prints each item, with a separator between them.
func Join[T comparable](items []T, separator string, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

// Or lists alternatives: "a, b or c".
func Or(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " or " + items[len(items)-1]
}

// Subscript prints n in lowered digits.
func Subscript(n int) string {
	return strings.Map(func(r rune) rune { return '₀' + r - '0' }, strconv.Itoa(n))
}

// Clean makes a user's text safe to print: what a terminal would act on, or
// would not show, becomes a question mark.
func Clean(s string) string {
	var last rune
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			r = ' '
		case isJoiner(r) && last > unicode.MaxASCII:
		case !Visible(r):
			r = '?'
		}
		last = r
		return r
	}, s)
}

// Quote shows a user's text inside a message, cleaned and cut short.
func Quote(s string) string {
	const longest = 40
	if start := Fit(s, longest); start != s {
		s = start + "…"
	}
	return `"` + Clean(s) + `"`
}
