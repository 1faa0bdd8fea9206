package param

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/internal/words"
)

// A Range says which numbers are allowed, and where a slider runs.
type Range struct {
	// From and To are the slider's ends. Typed values may lie beyond them.
	From, To float64
	// Log spaces the slider by ratios. Notch is the step of one that is not.
	Log   bool
	Notch float64
	// Zero lets a Log slider's low end stand for 0.
	Zero bool
	// Allow, if set, says what is wrong with a value.
	Allow Check
}

// A Check returns what a value must be, such as "above 0", if it is not.
type Check func(v float64) (need string)

// Above allows what is greater than low.
func Above(low float64) Check {
	return need("above "+words.Exact(low), func(v float64) bool { return v > low })
}

// AtLeast allows low and what is greater.
func AtLeast(low float64) Check {
	return need("at least "+words.Exact(low), func(v float64) bool { return v >= low })
}

// Between allows what lies strictly between low and high.
func Between(low, high float64) Check {
	what := "above " + words.Exact(low) + " and below " + words.Exact(high)
	return need(what, func(v float64) bool { return v > low && v < high })
}

// Within allows low, high and what lies between.
func Within(low, high float64) Check {
	what := "from " + words.Exact(low) + " to " + words.Exact(high)
	return need(what, func(v float64) bool { return v >= low && v <= high })
}

func need(what string, ok func(float64) bool) Check {
	return func(v float64) string {
		if ok(v) {
			return ""
		}
		return what
	}
}

// ParseNumber reads a finite number.
func ParseNumber(text string) (float64, error) {
	text = strings.TrimSpace(strings.ReplaceAll(text, "−", "-"))
	v, err := strconv.ParseFloat(text, 64)
	switch {
	case math.IsNaN(v) || math.IsInf(v, 0):
		return 0, fmt.Errorf("%s is not finite; give a number such as 0.5", words.Quote(text))
	case err != nil:
		return 0, fmt.Errorf("%s is no number; give one such as 0.5 or 1e-3", words.Quote(text))
	}
	return v + 0, nil // adding 0 turns -0 into 0
}

// ParseNumbers reads a list such as "1,-2" or "(1, -2)".
func ParseNumbers(text string) ([]float64, error) {
	var list []float64
	for item := range strings.SplitSeq(strings.Trim(text, " ()[]"), ",") {
		v, err := ParseNumber(item)
		if err != nil {
			return nil, err
		}
		list = append(list, v)
	}
	return list, nil
}

// FormatNumbers prints a list so that it reads back exactly.
func FormatNumbers(list []float64) string { return words.Join(list, ",", words.Exact) }

func (r Range) check(v float64) error {
	if r.Allow != nil {
		if need := r.Allow(v); need != "" {
			return fmt.Errorf("%s is not allowed; give a value %s", words.Exact(v), need)
		}
	}
	return nil
}

func (r Range) share(v float64) float64 {
	share := (v - r.From) / (r.To - r.From)
	if r.Log {
		share = math.Log(math.Max(math.Abs(v), r.From)/r.From) / math.Log(r.To/r.From)
	}
	return min(max(share, 0), 1)
}

const (
	// A drag stops more often than the arrow keys do, and a fine step more often still.
	dragsPerNotch     = 5
	fineStepsPerNotch = 10
	// A Log slider stops at numbers of so many digits, or with fine steps of one more.
	logDigits     = 2
	fineLogDigits = 3
	// fineRatio is the share by which a fine step changes a Log slider: enough to show in its last digit.
	fineRatio = 0.012
	// pastHalf is the share of a notch from which rounding goes on to the next one.
	pastHalf = 0.501
	// nudge takes a value that rounding has left beside a stop clear of it.
	nudge = 1e-6
	// cleanDigits drops the error from a multiple of a notch, so that 3 × 0.1 is 0.3.
	cleanDigits = 12
)

// valueAt is the round value at a place on the track. A Log slider keeps v's sign.
func (r Range) valueAt(v, share float64) float64 {
	switch {
	case !r.Log:
		return r.clamp(snap(r.From+share*(r.To-r.From), r.Notch/dragsPerNotch))
	case r.Zero && share <= 0:
		return 0
	}
	size := words.Round(r.From*math.Pow(r.To/r.From, share), logDigits)
	return math.Copysign(r.clamp(size), v)
}

func (r Range) clamp(v float64) float64 { return min(max(v, r.From), r.To) }

// clampStep keeps a step from passing an end of the slider. From a typed value beyond an end it may only come back.
func (r Range) clampStep(from, to float64) float64 {
	low, high := min(r.From, from), max(r.To, from)
	return min(max(to, low), high)
}

// snap is the multiple of a notch that is nearest to v.
func snap(v, notch float64) float64 {
	return words.Round(math.Round(v/notch)*notch, cleanDigits) + 0 // adding 0 turns -0 into 0
}

// notches are the stops of a Log slider within a decade.
var notches = []float64{1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10}

// nextLogStop is the stop of a Log slider next above a size, or next below it.
func nextLogStop(size float64, direction int) float64 {
	past := nudge * float64(direction)
	decade := math.Pow10(int(math.Floor(math.Log10(size) + past)))
	place, _ := slices.BinarySearch(notches, size/decade*(1+past))
	if direction < 0 {
		place--
	}
	place = min(max(place, 0), len(notches)-1)
	return words.Round(decade*notches[place], logDigits)
}

// stepped is v moved by one notch.
func (r Range) stepped(v float64, direction int, fine bool) float64 {
	d := float64(direction)
	if !r.Log {
		notch := r.Notch
		if fine {
			notch /= fineStepsPerNotch
		}
		return r.clampStep(v, snap(v+d*pastHalf*notch, notch))
	}
	size := math.Abs(v)
	switch {
	case r.Zero && direction < 0 && size <= r.From:
		return 0
	case size == 0 && direction > 0:
		return r.From
	case size == 0:
		return 0
	}
	next := words.Round(size*(1+fineRatio*d), fineLogDigits)
	if !fine {
		next = nextLogStop(size, direction)
	}
	return math.Copysign(r.clampStep(size, next), v)
}

// Number is a parameter that holds one number.
func Number(field *float64, r Range) Value {
	return Computed(func() float64 { return *field }, func(v float64) { *field = v }, r)
}

// Computed is a number that is kept in some other form.
func Computed(get func() float64, set func(float64), r Range) Value { return number{get, set, r} }

type number struct {
	get func() float64
	set func(float64)
	Range
}

func (number) Kind() Kind       { return KindNumber }
func (n number) String() string { return words.Exact(n.get()) }
func (n number) Share() float64 { return n.share(n.get()) }

func (n number) Slide(share float64)           { n.offer(n.valueAt(n.get(), share)) }
func (n number) Step(direction int, fine bool) { n.offer(n.stepped(n.get(), direction, fine)) }

func (n number) offer(v float64) {
	if n.check(v) == nil {
		n.set(v)
	}
}

func (n number) Set(text string) error {
	v, err := ParseNumber(text)
	if err == nil {
		err = n.check(v)
	}
	if err == nil {
		n.set(v)
	}
	return err
}

// Integer is a parameter that holds a whole number from least to most. Its
// slider runs over r.
func Integer(field *int, least, most int, r Range) Value { return integer{field, least, most, r} }

type integer struct {
	field       *int
	least, most int
	Range
}

func (integer) Kind() Kind       { return KindInteger }
func (n integer) String() string { return strconv.Itoa(*n.field) }
func (n integer) Share() float64 { return n.share(float64(*n.field)) }

func (n integer) Slide(share float64) {
	n.Notch = 1
	*n.field = int(math.Round(n.valueAt(1, share)))
}

func (n integer) Step(direction int, fine bool) {
	v := float64(*n.field)
	next := v + float64(direction)
	const wholeStopsFrom = 10 // below it, a Log slider's stops are not all whole numbers
	if n.Log && !fine && v >= wholeStopsFrom {
		next = math.Round(n.stepped(v, direction, false))
	}
	*n.field = int(n.clampStep(v, next))
}

func (n integer) Set(text string) error {
	v, err := ParseNumber(text)
	if err != nil || v != math.Trunc(v) || v < float64(n.least) || v > float64(n.most) {
		return fmt.Errorf("%s is not allowed; give a whole number from %s to %s",
			words.Quote(text), words.Count(n.least), words.Count(n.most))
	}
	*n.field = int(v)
	return nil
}
