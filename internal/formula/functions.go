package formula

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/mathext"
)

// A function of one argument, with its derivative as a formula in x.
type function struct {
	name  string
	value func(float64) float64
	slope string
}

var functions = []function{
	{"exp", math.Exp, "exp(x)"},
	{"ln", math.Log, "1/x"},
	{"log10", math.Log10, "1/(x ln(10))"},
	{"log2", math.Log2, "1/(x ln(2))"},
	{"sqrt", math.Sqrt, "0.5/sqrt(x)"},
	{"cbrt", math.Cbrt, "1/(3cbrt(x)^2)"},
	{"abs", math.Abs, "sign(x)"},
	{"sign", sign, "0"},

	{"sin", math.Sin, "cos(x)"},
	{"cos", math.Cos, "-sin(x)"},
	{"tan", math.Tan, "sec(x)^2"},
	{"cot", reciprocalOf(math.Tan), "-csc(x)^2"},
	{"sec", reciprocalOf(math.Cos), "sec(x) tan(x)"},
	{"csc", reciprocalOf(math.Sin), "-csc(x) cot(x)"},
	{"asin", math.Asin, "1/sqrt(1 - x^2)"},
	{"acos", math.Acos, "-1/sqrt(1 - x^2)"},
	{"atan", math.Atan, "1/(1 + x^2)"},
	{"acot", ofReciprocal(math.Atan), "-1/(1 + x^2)"},
	{"asec", ofReciprocal(math.Acos), "1/(abs(x) sqrt(x^2 - 1))"},
	{"acsc", ofReciprocal(math.Asin), "-1/(abs(x) sqrt(x^2 - 1))"},

	{"sinh", math.Sinh, "cosh(x)"},
	{"cosh", math.Cosh, "sinh(x)"},
	{"tanh", math.Tanh, "sech(x)^2"},
	{"coth", reciprocalOf(math.Tanh), "-csch(x)^2"},
	{"sech", reciprocalOf(math.Cosh), "-sech(x) tanh(x)"},
	{"csch", reciprocalOf(math.Sinh), "-csch(x) coth(x)"},
	{"asinh", math.Asinh, "1/sqrt(x^2 + 1)"},
	{"acosh", math.Acosh, "1/sqrt(x^2 - 1)"},
	{"atanh", math.Atanh, "1/(1 - x^2)"},
	{"acoth", ofReciprocal(math.Atanh), "1/(1 - x^2)"},
	{"asech", ofReciprocal(math.Acosh), "-1/(x sqrt(1 - x^2))"},
	{"acsch", ofReciprocal(math.Asinh), "-1/(abs(x) sqrt(1 + x^2))"},

	{"lgamma", logGamma, "digamma(x)"},
	// The rest serve lgamma's three derivatives, and are not offered to users.
	{"digamma", polygamma(0), "trigamma(x)"},
	{"trigamma", polygamma(1), "tetragamma(x)"},
	{"tetragamma", polygamma(2), ""},
}

const hiddenFunctions = 3

// Functions lists the names that a formula may call.
func Functions() []string {
	names := []string{"log", "min", "max"}
	for _, f := range functions[:len(functions)-hiddenFunctions] {
		names = append(names, f.name)
	}
	return names
}

func functionIndex(name string) int {
	return slices.IndexFunc(functions, func(f function) bool { return f.name == name })
}

// functionName is our name for a function that a user has typed, or "".
func functionName(typed string, hidden bool) string {
	name := strings.ToLower(typed)
	switch {
	case name == "min" || name == "max":
		return name
	case name == "log":
		return "ln"
	case name == "sgn":
		return "sign"
	case isAreaFunction(name):
		name = "a" + name[2:]
	case strings.HasPrefix(name, "arc"):
		name = "a" + name[3:]
	}
	if i := functionIndex(name); i < 0 || !hidden && i >= len(functions)-hiddenFunctions {
		return ""
	}
	return name
}

// isAreaFunction reports whether a name is that of an inverse hyperbolic function, such as arsinh.
func isAreaFunction(name string) bool {
	hyperbolic, found := strings.CutPrefix(name, "ar")
	return found && strings.HasSuffix(hyperbolic, "h") && functionIndex(hyperbolic) >= 0
}

func reciprocalOf(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 { return 1 / f(x) }
}

func ofReciprocal(f func(float64) float64) func(float64) float64 {
	return func(x float64) float64 { return f(1 / x) }
}

func sign(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return x
	}
	return math.Copysign(1, x)
}

func logGamma(x float64) float64 {
	value, _ := math.Lgamma(x)
	return value
}

// polygamma is the derivative of ln Γ of order k + 1, for k up to 2. gonum's
// functions need x > 0, so the rest of the line goes by reflection.
func polygamma(k int) func(float64) float64 {
	positive := func(x float64) float64 {
		switch k {
		case 0:
			return mathext.Digamma(x)
		case 1:
			return mathext.Zeta(2, x)
		}
		return -2 * mathext.Zeta(3, x)
	}
	return func(x float64) float64 {
		switch {
		case math.IsNaN(x) || math.IsInf(x, 0) || x <= 0 && x == math.Floor(x):
			return math.NaN()
		case x > 0:
			return positive(x)
		}
		sin, cos := math.Sincos(math.Pi * x)
		r := math.Pi / sin
		switch k {
		case 0:
			return positive(1-x) - r*cos
		case 1:
			return r*r - positive(1-x)
		}
		return positive(1-x) - 2*r*r*r*cos
	}
}
