package table

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/zigzag/internal/words"
)

// A Mark is a decimal mark.
type Mark string

// The marks. Auto takes it from the table's own numbers.
const (
	Auto  Mark = "auto"
	Point Mark = "point"
	Comma Mark = "comma"
)

// A cell is what one field holds.
type cell struct {
	kind  kind
	value float64
	// mark is the decimal mark that it shows, if any. If unsure, as in 1,234,
	// the mark may set apart thousands instead, and value takes it as decimal.
	mark   Mark
	unsure bool
	// grouped says that it surely sets apart thousands with the other mark.
	grouped bool
}

type kind uint8

const (
	missing kind = iota
	number
	text
)

// The longest fields worth a closer look. They keep slow checks off ordinary text.
const (
	longestMissing   = len("null")
	longestQualified = 29
	longestGrouped   = 400 // the largest float64 has about as many characters, with its marks
)

var missingWords = []string{"", "na", "n/a", "#n/a", "nan", "null"}

var (
	// qualified is a number with a sign of inequality, currency or percentage.
	qualified = regexp.MustCompile(`^([<>≤≥~$€£]\s*[+−-]?[\d.,]+|[+−-]?[\d.,]+\s*[%€])$`)
	// Each form of grouping, with the decimal mark that it implies.
	groupedByComma = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$`)
	groupedByPoint = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$`)
	groupedBySpace = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}([ '’\x{a0}\x{202f}\x{2009}]\d{3})+([.,]\d+)?$`)
)

func trim(field string) string {
	return strings.TrimFunc(field, func(r rune) bool {
		return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff'
	})
}

// readCell reads a field that has been trimmed.
func readCell(field string) cell {
	if len(field) <= longestMissing && slices.Contains(missingWords, strings.ToLower(field)) {
		return cell{value: math.NaN()}
	}
	field = strings.Replace(field, "−", "-", 2) // the number's sign, and its exponent's
	if c, ok := quickNumber(field); ok {
		return c
	}
	var mark Mark
	switch {
	case len(field) > longestGrouped || !strings.ContainsAny(field[len(field)-1:], "0123456789"):
	case groupedByComma.MatchString(field):
		field, mark = strings.ReplaceAll(field, ",", ""), Point
	case groupedByPoint.MatchString(field):
		field, mark = strings.ReplaceAll(field, ".", ""), Comma
	case groupedBySpace.MatchString(field):
		field = strings.Map(func(r rune) rune {
			if r > '9' || r == ' ' || r == '\'' {
				return -1
			}
			return r
		}, field)
	}
	c, ok := quickNumber(field)
	if !ok {
		return cell{kind: text, value: math.NaN()}
	}
	c.mark = cmp.Or(mark, c.mark)
	c.grouped = mark != ""
	return c
}

// quickNumber reads digits with at most one mark, and perhaps an exponent.
func quickNumber(field string) (cell, bool) {
	c := cell{kind: number}
	digits := strings.TrimLeft(field, "+-")
	at := -1 // the mark's place among the digits
	for i := range len(digits) {
		switch b := digits[i]; {
		case b >= '0' && b <= '9' || b == 'e' || b == 'E' || b == '+' || b == '-':
		case b == '.' && at < 0:
			c.mark, at = Point, i
		case b == ',' && at < 0 && i < len(digits)-1:
			c.mark, at = Comma, i
			field = strings.Replace(field, ",", ".", 1)
		default:
			return c, false
		}
	}
	var err error
	c.value, err = strconv.ParseFloat(field, 64)
	const group = 3 // the digits between two thousands marks
	oneGroupFollows := at >= 1 && at <= group && len(digits) == at+1+group
	c.unsure = oneGroupFollows && digits[0] != '0' && !strings.ContainsAny(digits, "eE")
	return c, err == nil
}

// marks is what a column's cells have shown of the decimal mark.
type marks struct {
	point, comma evidence
}

// evidence is what speaks for one decimal mark.
type evidence struct {
	// sure and unsure are the first cell of each kind with this mark.
	sure, unsure cellText
	// doubtful are the rows of all the unsure ones.
	doubtful []int32
	grouped  bool
}

// A cellText is a cell as it stands in the file. Its line is 0 if there is no such cell.
type cellText struct {
	line int
	text string
}

func (m *marks) of(mark Mark) *evidence {
	if mark == Comma {
		return &m.comma
	}
	return &m.point
}

func (c *column) add(field string, line int) {
	read := readCell(field)
	switch read.kind {
	case number:
		c.numbers++
	case text:
		c.texts++
		if len(field) <= longestQualified && qualified.MatchString(field) {
			c.qualified++
		}
		if c.fault == nil {
			c.fault = cellFault(line, c.name,
				words.Quote(field)+" is no number; correct it, or leave it empty to drop the row")
		}
	case missing:
	}
	if read.mark != "" {
		e := c.of(read.mark)
		first := &e.sure
		e.grouped = e.grouped || read.grouped
		if read.unsure {
			first = &e.unsure
			e.doubtful = append(e.doubtful, int32(len(c.values)))
		}
		if first.line == 0 {
			*first = cellText{line, strings.Clone(field)}
		}
	}
	c.values = append(c.values, read.value)
}

// resolved is the column's values with its unsure cells settled.
func (t *Table) resolved(c *column, inUse []int) ([]float64, error) {
	mark, err := t.decimalMark(c, inUse)
	if err != nil {
		return nil, err
	}
	stray := c.of(other(mark))
	if stray.sure.line > 0 {
		return nil, c.refuse(stray.sure,
			fmt.Sprintf("has a decimal %s, where the rest have a %s; use one mark throughout", other(mark), mark))
	}
	if len(stray.doubtful) == 0 {
		return c.values, nil
	}
	values := slices.Clone(c.values)
	for _, row := range stray.doubtful { // their mark sets apart thousands
		values[row] = math.Round(1000 * values[row])
	}
	return values, nil
}

func (c *column) refuse(at cellText, causeAndMend string) error {
	return cellFault(at.line, c.name, words.Quote(at.text)+" "+causeAndMend)
}

const ambiguous = "could have a decimal mark or a thousands mark; give --decimal point or --decimal comma"

// decimalMark is the one asked for, or else the column's own, or else the table's.
func (t *Table) decimalMark(c *column, inUse []int) (Mark, error) {
	if t.asked != Auto {
		return t.asked, nil
	}
	point, comma := c.point.sure.line, c.comma.sure.line
	if point == 0 && comma == 0 {
		return t.impliedMark(c, inUse)
	}
	mark := Point
	if point == 0 || comma > 0 && comma < point {
		mark = Comma
	}
	// Among decimal commas, a lone 1.234 is likelier a slip than a thousand.
	if unsure := c.of(other(mark)).unsure; unsure.line > 0 && !c.of(mark).grouped {
		return "", c.refuse(unsure, ambiguous)
	}
	return mark, nil
}

// impliedMark is for a column that shows no mark for sure. The separator implies
// one, and other columns may confirm another; but only those in use may speak
// against a mark, since the rest may hold anything.
func (t *Table) impliedMark(c *column, inUse []int) (Mark, error) {
	usual, unusual := t.usual, other(t.usual)
	unsureUsual, unsureUnusual := c.of(usual).unsure, c.of(unusual).unsure
	switch {
	case unsureUsual.line > 0 && t.shows(unusual, inUse):
		return "", c.refuse(unsureUsual, ambiguous)
	case unsureUnusual.line == 0:
		return usual, nil
	case t.shows(usual, inUse) && t.shows(unusual, inUse):
		return "", c.refuse(unsureUnusual, ambiguous)
	case t.shows(usual, inUse):
		return usual, nil
	case unsureUsual.line == 0 && t.shows(unusual, t.Numeric()):
		return unusual, nil
	}
	return "", c.refuse(unsureUnusual, ambiguous)
}

// shows reports whether any of some columns surely has a decimal mark.
func (t *Table) shows(mark Mark, columns []int) bool {
	return slices.ContainsFunc(columns, func(i int) bool { return t.columns[i].of(mark).sure.line > 0 })
}

func other(mark Mark) Mark {
	if mark == Comma {
		return Point
	}
	return Comma
}
