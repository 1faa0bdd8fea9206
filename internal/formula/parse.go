package formula

import (
	"fmt"

	"example.com/zigzag/internal/words"
)

// A parser reads this grammar, by recursive descent:
//
//	formula = sum ["=" sum]
//	sum     = product {("+" | "-") product}
//	product = signed {("*" | "/") signed | power}
//	signed  = {"+" | "-"} power
//	power   = atom ["^" signed]
//	atom    = number | name | call | "(" sum ")" | "[" sum "]" | "|" sum "|"
//
// After its first error it sees only the end of the text, and so unwinds.
type parser struct {
	graph  *graph
	names  *vocabulary
	tokens []token
	depth  int
	inBars bool // a bar would close an absolute value, not open one
	err    *Error
}

func read(g *graph, text []rune, names *vocabulary) (id, error) {
	tokens, err := scan(text, names)
	if err != nil {
		return 0, err
	}
	p := parser{graph: g, names: names, tokens: tokens}
	root := p.sum()
	if p.accept('=') {
		if right := p.sum(); !g.isConstant(right, 0) {
			root = g.binary(opSubtract, root, right)
		}
	}
	switch t := p.peek(); t.kind {
	case kindEnd:
	case ')', ']':
		p.fail(t, "this bracket was never opened; remove it")
	case ',':
		p.fail(t, "a comma belongs only in min and max; write decimals with a point")
	default:
		p.fail(t, words.Quote(t.text)+" is out of place; remove it")
	}
	if p.err != nil {
		return 0, p.err
	}
	return root, nil
}

func (p *parser) peek() token { return p.tokens[0] }

func (p *parser) next() token {
	t := p.tokens[0]
	if t.kind != kindEnd {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (p *parser) accept(k kind) bool {
	found := p.peek().kind == k
	if found {
		p.next()
	}
	return found
}

func (p *parser) fail(at token, message string) id {
	if p.err == nil {
		p.err = &Error{Column: at.column, Message: message}
	}
	p.tokens = p.tokens[len(p.tokens)-1:]
	return p.graph.zero
}

// nested reads a part that lies one level deeper.
func (p *parser) nested(part func() id) id {
	if p.depth == MaxDepth {
		return p.fail(p.peek(), "the formula is nested more than 200 levels deep; flatten it")
	}
	p.depth++
	defer func() { p.depth-- }()
	return part()
}

func (p *parser) sum() id {
	left := p.product()
	for {
		switch {
		case p.accept('+'):
			left = p.graph.binary(opAdd, left, p.product())
		case p.accept('-'):
			left = p.graph.binary(opSubtract, left, p.product())
		default:
			return left
		}
	}
}

func (p *parser) product() id {
	left := p.signed()
	for {
		switch t := p.peek(); {
		case p.accept('*'):
			left = p.graph.binary(opMultiply, left, p.signed())
		case p.accept('/'):
			left = p.graph.binary(opDivide, left, p.signed())
		case p.beginsFactor(t):
			left = p.graph.binary(opMultiply, left, p.power())
		case t.kind == kindNumber:
			return p.fail(t, "an operator is missing before "+words.Quote(t.text)+"; put one in, such as * or ^")
		default:
			return left
		}
	}
}

// beginsFactor reports whether a token begins a factor that needs no * before it.
func (p *parser) beginsFactor(t token) bool {
	switch t.kind {
	case kindName, kindFunction, '(', '[':
		return true
	default:
		return t.kind == '|' && !p.inBars
	}
}

func (p *parser) signed() id {
	switch {
	case p.accept('-'):
		return p.graph.negate(p.nested(p.signed))
	case p.accept('+'):
		return p.nested(p.signed)
	}
	return p.power()
}

func (p *parser) power() id {
	base := p.atom()
	if p.accept('^') {
		return p.graph.power(base, p.nested(p.signed))
	}
	return base
}

func (p *parser) atom() id {
	switch t := p.next(); t.kind {
	case kindNumber:
		return p.graph.number(t.value)
	case kindName:
		return p.name(t)
	case kindFunction:
		return p.call(t)
	case '(', '[':
		return p.single(t, p.enclosed(t))
	case '|':
		return p.graph.call("abs", p.single(t, p.enclosed(t)))
	case kindEnd:
		return p.fail(t, "the formula ends too soon; add a number or a variable")
	default:
		return p.fail(t, "a number or a variable is missing before "+words.Quote(t.text)+"; put one in")
	}
}

func (p *parser) name(t token) id {
	place := p.names.place(t.text)
	switch {
	case place < 0:
		value, _ := constant(t.text)
		return p.graph.number(value)
	case p.names.bound != nil:
		return *p.names.bound
	}
	if fault := p.names.use(t.text); fault != "" {
		return p.fail(t, fault)
	}
	return p.graph.variable(place)
}

var closingOf = map[kind]kind{'(': ')', '[': ']', '|': '|'}

// enclosed reads the list between an opening bracket and its partner.
func (p *parser) enclosed(open token) []id {
	closing := closingOf[open.kind]
	outer := p.inBars
	p.inBars = open.kind == '|'
	list := []id{p.nested(p.sum)}
	for p.accept(',') {
		list = append(list, p.nested(p.sum))
	}
	p.inBars = outer
	if !p.accept(closing) {
		p.fail(open, fmt.Sprintf("this %c is never closed; add %c", open.kind, closing))
	}
	return list
}

func (p *parser) single(at token, list []id) id {
	if len(list) > 1 {
		return p.fail(at, "only min and max take several values; write decimals with a point")
	}
	return list[0]
}

func (p *parser) call(function token) id {
	if p.accept('^') { // sin²x
		if t := p.peek(); t.kind != kindNumber {
			return p.fail(t, "this power of a function could mean its inverse; write asin(x) or sin(x)^-1")
		}
		exponent := p.atom()
		return p.graph.power(p.nested(func() id { return p.call(function) }), exponent)
	}
	var list []id
	if k := p.peek().kind; k == '(' || k == '[' {
		list = p.enclosed(p.next())
	} else {
		list = []id{p.nested(p.bareArgument)}
	}
	if function.text != "min" && function.text != "max" {
		return p.graph.call(function.text, p.single(function, list))
	}
	if len(list) < 2 {
		return p.fail(function, function.text+" needs two values or more; write "+function.text+"(x, 0)")
	}
	extreme := opMin
	if function.text == "max" {
		extreme = opMax
	}
	for _, next := range list[1:] {
		list[0] = p.graph.binary(extreme, list[0], next)
	}
	return list[0]
}

// bareArgument reads the 2x of "sin 2x".
func (p *parser) bareArgument() id {
	argument := p.power()
	for p.peek().kind == kindName {
		argument = p.graph.binary(opMultiply, argument, p.power())
	}
	return argument
}
