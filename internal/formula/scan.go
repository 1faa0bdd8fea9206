package formula

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/zigzag/internal/words"
)

// A kind is a sort of token. An operator's kind is its own plain character.
type kind rune

const (
	kindEnd kind = -iota
	kindNumber
	kindName // of a variable or a constant
	kindFunction
)

type token struct {
	kind   kind
	text   string
	value  float64
	column int
}

// The raised characters, and what each stands for.
const (
	superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
	unraised     = "0123456789-"
)

type scanner struct {
	text   []rune
	at     int
	names  *vocabulary
	tokens []token
}

func scan(text []rune, names *vocabulary) ([]token, *Error) {
	s := scanner{text: text, names: names}
	for s.at < len(text) {
		var err *Error
		switch r := text[s.at]; {
		case unicode.IsSpace(r):
			s.at++
		case isDigit(r) || r == '.':
			err = s.number()
		case unicode.IsLetter(r):
			err = s.word()
		case isSuperscript(r):
			err = s.superscript()
		default:
			err = s.operator()
		}
		if err != nil {
			return nil, err
		}
	}
	return append(s.tokens, token{kind: kindEnd, column: len(text) + 1}), nil
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isSubscript(r rune) bool { return r >= '₀' && r <= '₉' }

func isSuperscript(r rune) bool { return strings.ContainsRune(superscripts, r) }

func unraise(r rune) rune { return rune(unraised[slices.Index([]rune(superscripts), r)]) }

func (s *scanner) peek(ahead int) rune {
	if s.at+ahead < len(s.text) {
		return s.text[s.at+ahead]
	}
	return 0
}

func (s *scanner) take(wanted func(rune) bool) string {
	from := s.at
	for s.at < len(s.text) && wanted(s.text[s.at]) {
		s.at++
	}
	return string(s.text[from:s.at])
}

func (s *scanner) number() *Error {
	column := s.at + 1
	text := s.take(func(r rune) bool { return isDigit(r) || r == '.' })
	if unicode.ToLower(s.peek(0)) == 'e' { // an exponent only if digits follow: 2e is twice e
		if isDigit(s.peek(1)) {
			s.at++
			text += "e" + s.take(isDigit)
		} else if sign := plainOperator(s.peek(1)); (sign == '-' || sign == '+') && isDigit(s.peek(2)) {
			s.at += 2
			text += "e" + string(sign) + s.take(isDigit)
		}
	}
	return s.addNumber(text, column)
}

func (s *scanner) addNumber(text string, column int) *Error {
	value, err := strconv.ParseFloat(text, 64)
	switch {
	case math.IsInf(value, 0):
		return &Error{Column: column, Message: words.Quote(text) + " is too large; stay below 1e308"}
	case err != nil:
		return &Error{Column: column, Message: words.Quote(text) + " is no number; write one like 1.5 or 2e-3"}
	}
	s.tokens = append(s.tokens, token{kindNumber, text, value, column})
	return nil
}

func (s *scanner) superscript() *Error {
	column := s.at + 1
	text := strings.Map(unraise, s.take(isSuperscript))
	s.tokens = append(s.tokens, token{kind: '^', text: "^", column: column})
	if digits, negative := strings.CutPrefix(text, "-"); negative {
		s.tokens = append(s.tokens, token{kind: '-', text: "-", column: column})
		text = digits
	}
	return s.addNumber(text, column)
}

func (s *scanner) word() *Error {
	column := s.at + 1
	word := plainDigits(s.take(func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsMark(r) || isDigit(r) || r == '_' || isSubscript(r)
	}))
	parts := s.names.split(word)
	if parts == nil {
		const shortestFunction = 3 // a shorter name before a bracket is a factor, as in b(x - 1)
		beforeBracket := s.peek(0) == '(' || s.peek(0) == '['
		looksLikeCall := beforeBracket && len(word) >= shortestFunction && !strings.ContainsFunc(word, isDigit)
		if !s.names.open || looksLikeCall {
			return &Error{Column: column, Message: s.names.unknown(word), UnknownName: true}
		}
		parts = []string{word}
		s.names.names = append(s.names.names, word)
		s.names.admitted++
	}
	for _, part := range parts {
		t := token{kind: kindName, text: part, column: column}
		if name := functionName(part, s.names.bound != nil); name != "" && s.names.place(part) < 0 {
			t.kind, t.text = kindFunction, name
		}
		s.tokens = append(s.tokens, t)
		column += len([]rune(part))
	}
	return nil
}

func plainOperator(r rune) rune {
	switch r {
	case '−', '–':
		return '-'
	case '×', '·', '⋅', '∗':
		return '*'
	case '÷':
		return '/'
	}
	return r
}

func (s *scanner) operator() *Error {
	r := plainOperator(s.peek(0))
	t := token{kind: kind(r), text: string(r), column: s.at + 1}
	switch {
	case r == '*' && s.peek(1) == '*':
		t.kind = '^'
		s.at++
	case r == '√':
		t.kind, t.text = kindFunction, "sqrt"
	case !strings.ContainsRune("+-*/^()[],|=", r):
		message := words.Quote(t.text) + " means nothing in a formula; the operators are + - * / ^"
		return &Error{Column: t.column, Message: message}
	}
	s.at++
	s.tokens = append(s.tokens, t)
	return nil
}
