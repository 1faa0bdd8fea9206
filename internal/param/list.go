package param

import (
	"fmt"
	"slices"
	"strings"

	"example.com/zigzag/internal/words"
)

// MaxVariables is the most variables that a problem may have.
const MaxVariables = 1_000

// Numbers is a parameter that holds a list of numbers, each passing the check,
// which may be nil.
func Numbers(field *[]float64, allow Check) Value { return numbers{field, Range{Allow: allow}} }

type numbers struct {
	field *[]float64
	Range
}

func (numbers) Kind() Kind       { return KindNumbers }
func (n numbers) String() string { return FormatNumbers(*n.field) }

func (n numbers) Set(text string) error {
	list, err := ParseNumbers(text)
	if err != nil {
		return err
	}
	if len(list) > MaxVariables {
		return fmt.Errorf("%s values are too many; give at most 1,000", words.Count(len(list)))
	}
	for _, v := range list {
		if err := n.check(v); err != nil {
			return err
		}
	}
	*n.field = list
	return nil
}

// Sliding is a list of numbers with a slider, which is the given number.
func Sliding(field *[]float64, allow Check, handle Value) Value {
	slider, _ := handle.(Slider)
	return sliding{Numbers(field, allow), slider}
}

type sliding struct {
	Value
	Slider
}

// scaledDigits keeps the ratios in a list, and drops what rounding adds to them.
const scaledDigits = 6

// Scaled is a list of numbers whose slider moves the last and keeps their ratios.
func Scaled(field *[]float64, r Range) Value {
	last := func() float64 { return (*field)[len(*field)-1] }
	return Sliding(field, r.Allow, Computed(last, func(v float64) {
		scaled := slices.Clone(*field)
		for i := range scaled {
			scaled[i] = words.Round(scaled[i]/last()*v, scaledDigits)
		}
		*field = scaled
	}, r))
}

// Choice is a parameter that holds one of some names.
func Choice[T ~string](field *T, names ...T) Value {
	return Switch(func() T { return *field }, func(name T) { *field = name }, names...)
}

// Switch is a choice that is kept in some other form.
func Switch[T ~string](get func() T, set func(T), names ...T) Value {
	return choice[T]{get, set, names}
}

type choice[T ~string] struct {
	get   func() T
	set   func(T)
	names []T
}

func (choice[T]) Kind() Kind          { return KindName }
func (c choice[T]) String() string    { return string(c.get()) }
func (c choice[T]) Choices() []string { return texts(c.names) }

func (c choice[T]) Step(direction int, _ bool) {
	c.set(neighbour(c.names, c.get(), direction))
}

func (c choice[T]) Set(text string) error {
	name, err := parseName(text, c.names)
	if err == nil {
		c.set(name)
	}
	return err
}

// neighbour is the next name round a ring. From a name outside the ring it is the first, or going back the last.
func neighbour[T ~string](ring []T, name T, direction int) T {
	place := slices.Index(ring, name)
	if place < 0 && direction < 0 {
		place = 0
	}
	return ring[(place+direction+len(ring))%len(ring)]
}

func texts[T ~string](names []T) []string {
	list := make([]string, len(names))
	for i, name := range names {
		list[i] = string(name)
	}
	return list
}

func parseName[T ~string](text string, names []T) (T, error) {
	name := T(strings.ToLower(strings.TrimSpace(text)))
	if !slices.Contains(names, name) {
		return "", fmt.Errorf("there is no %s; %s", words.Quote(text), words.Suggest(text, texts(names)))
	}
	return name, nil
}

// maxEntries bounds a race.
const maxEntries = 32

// Entries is a parameter that holds a list of names, to be raced.
type Entries[T ~string] struct {
	Field *[]T
	Names []T
	// Races are lists, written with commas, that the arrow keys offer after
	// the single names.
	Races []string
	// Skipped are names that the arrow keys pass over.
	Skipped []T
	// Other, if set, admits more entries than the names.
	Other func(entry string) bool
}

// Kind is KindNames.
func (Entries[T]) Kind() Kind { return KindNames }

func (e Entries[T]) String() string { return strings.Join(texts(*e.Field), ",") }

// Choices are the names.
func (e Entries[T]) Choices() []string { return texts(e.Names) }

// Step goes round the names and then the races.
func (e Entries[T]) Step(direction int, _ bool) {
	skipped := func(name T) bool { return slices.Contains(e.Skipped, name) }
	offered := slices.DeleteFunc(slices.Clone(e.Names), skipped)
	ring := append(texts(offered), e.Races...)
	_ = e.Set(neighbour(ring, e.String(), direction)) // our own entries always read
}

// Set reads a list with commas. "all" stands for every name.
func (e Entries[T]) Set(text string) error {
	if strings.EqualFold(strings.TrimSpace(text), "all") {
		*e.Field = e.Names
		return nil
	}
	var list []T
	for entry := range strings.SplitSeq(text, ",") {
		name, err := parseName(entry, e.Names)
		entry = strings.TrimSpace(entry)
		if e.Other != nil && e.Other(entry) {
			name = T(entry)
		} else if err != nil {
			return err
		}
		list = append(list, name)
	}
	if len(list) > maxEntries {
		return fmt.Errorf("%d entries are too many; race at most %d", len(list), maxEntries)
	}
	*e.Field = list
	return nil
}

// Custom is a parameter with its own way of reading.
type Custom struct {
	Of   Kind
	Text string
	Read func(text string) error
}

// Kind is Of.
func (c Custom) Kind() Kind { return c.Of }

// String is Text: the value when the parameter was declared.
func (c Custom) String() string { return c.Text }

// Set calls Read.
func (c Custom) Set(text string) error { return c.Read(text) }

// Short prints numbers to the digits that a control has room for.
func Short(v Value) string {
	text := v.String()
	if v.Kind() != KindNumber && v.Kind() != KindNumbers || text == "" {
		return text
	}
	const most = 12 // more numbers than the widest control can show
	items := strings.SplitN(text, ",", most+1)
	digits := 4
	if len(items) > 1 {
		digits = 3
	}
	return words.Join(items[:min(len(items), most)], ", ", func(item string) string {
		number, _ := ParseNumber(item) // a value's own text always reads
		return words.Digits(number, digits)
	})
}
