package formula

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func parsed(t testing.TB, text string) *Formula {
	t.Helper()
	f, err := Parse(text)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return f
}

func TestReadsAsPeopleType(t *testing.T) {
	const x, y = 2.0, 3.0
	for text, want := range map[string]float64{
		"2^3^2": 512, "2**3**2": 512, "-x^2": -4, "2x": 4, "3(x+1)": 9, "x(1+x)": 6, "xy": 6, "xln(x)": x * math.Ln2, "1e-3x": 0.002,
		"x² + y³": 31, "x⁻¹": 0.5, "2x − 1": 3, "x × y ÷ 4": 1.5, "π": math.Pi, "2pi": 2 * math.Pi, "pix": 2 * math.Pi, "2e": 2 * math.E,
		"e^-x": math.Exp(-2), "2exp(x)": 2 * math.Exp(2), "[x+1][y-1]": 6, "SIN(X)": math.Sin(x), "f(x,y) = x - y": -1, "y = 2x": 4,
		"g(b, a) = b - a": -1, "x^2 = y": 1, "x = cos(x)": x - math.Cos(x),
		"log(e)": 1, "log10(100)": 2, "max(x, y, 1)": 3, "|x - y| + 2|x|": 5,
		"sin 2x": math.Sin(4), "sin²x + cos^2(x)": 1, "√x": math.Sqrt2,
		"x1 + 2x2": 8, "x₁x₂": 6, "1/2x": 1, "(-x)^3": -8, "arctan(1)": math.Pi / 4,
		"arsinh(x)": math.Asinh(x), "lgamma(5)": math.Log(24), "x--y": 5, "2^-x^2": 1.0 / 16, ".5x": 1,
	} {
		if got := parsed(t, text).Evaluator().Value([]float64{x, y}); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%q = %v, want %v", text, got, want)
		}
	}
}

func TestShowsHowItWasRead(t *testing.T) {
	readings := map[string]string{
		"-x^2": "-(x^2)", "1/2x": "(1/2)·x", "2^3^2": "2^(3^2)", "xlog x": "x·ln(x)", "x-(y-1)": "x - (y - 1)",
	}
	for text, want := range readings {
		if got := parsed(t, text).String(); got != want {
			t.Errorf("%q reads as %q, want %q", text, got, want)
		}
	}
}

func TestErrorsPointAtTheirColumn(t *testing.T) {
	for text, want := range map[string]string{
		"sinn(x)": "column 1: unknown name \"sinn\"; did you mean sin",
		"x + * y": "column 5: ", "(x + 1": "column 1: this ( is never closed",
		"x + 1)": "column 6: ", "": "column 1: ", "x² + $": "column 6: ", "2 3": "column 3: ",
		"1.2.3": "column 1: ", "x + x2": "column 5: ",
		"max(x)": "column 1: ", "1,5x": "column 2: ", "f(x) = x + q": "column 12: ",
		"1e999": "column 1: ", "x1001": "column 1: ", "x\x1b[2J": "column 2: \"?\"",
		strings.Repeat("(", 201) + "x" + strings.Repeat(")", 201): "column 202: the formula is nested",
		strings.Repeat("-", 5000) + "x":                           "column 202: ",
		strings.Repeat("x+", 5000) + "x":                          "column 10001: the formula is longer",
	} {
		if _, err := Parse(text); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.30q: %v, want %s", text, err, want)
		}
	}
	parsed(t, strings.Repeat("(", 200)+"x"+strings.Repeat(")", 200))
	parsed(t, strings.Repeat("x+", 4999)+"xx")
}

func TestDerivativesAtAwkwardPoints(t *testing.T) {
	for _, c := range []struct {
		text             string
		x, first, second float64
	}{
		{"x^2", 0, 0, 2}, {"x^1", 0, 1, 0}, {"x^0", 0, 0, 0}, {"x^3", -2, 12, -12}, {"x^-1", -2, -0.25, -0.25}, {"x^2.5", 0, 0, 0},
		{"abs(x)^2", 0, 0, 2}, {"abs(x)^3", 0, 0, 0}, {"abs(x)", 0, 0, 0}, {"x^(1+1)", -3, -6, 2}, {"0^x", 2, 0, 0}, {"tanh(x)", 800, 0, 0},
		{"x^x", 1, 1, 2}, {"lgamma(x)", -0.5, 0.03648997397857652, 8.934802200544679},
	} {
		e := parsed(t, c.text).Evaluator()
		first, second := e.Derivative(1, c.x), e.Derivative(2, c.x)
		if !(math.Abs(first-c.first) < 1e-9 && math.Abs(second-c.second) < 1e-9) {
			t.Errorf("%s at %v has derivatives %v and %v, want %v and %v", c.text, c.x, first, second, c.first, c.second)
		}
	}
	if got := parsed(t, "x sqrt(x)").Evaluator().Derivative(1, 0); got != 0 {
		t.Errorf("x sqrt(x) has slope %v at 0", got)
	}
}

func randomFormula(random *rand.Rand, depth int) string {
	next := func() string { return randomFormula(random, depth-1) }
	switch kind := random.IntN(8); {
	case depth == 0:
		return []string{"x", "y", "x", "y", "2", "0.3", "pi"}[random.IntN(7)]
	case kind < 4:
		a, b := next(), next()
		if a == b { // x/x is a constant in disguise, which may sit on a function's singular point
			b = "1.7"
		}
		return "(" + a + []string{" + ", " - ", "*", "/"}[kind] + b + ")"
	case kind == 4:
		return "(" + next() + ")^" + []string{"2", "3", "-1", "0.5", "y"}[random.IntN(5)]
	case kind == 5:
		return "-" + next()
	}
	name := Functions()[random.IntN(len(Functions()))]
	if name == "min" || name == "max" {
		return name + "(" + next() + ", " + next() + ")"
	}
	return name + "(" + next() + ")"
}

func TestRandomFormulasPrintBackAndAgreeWithDifferences(t *testing.T) {
	checked := 0
	for seed := range 3000 {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		f := parsed(t, "f(x, y) = "+randomFormula(random, 1+seed%4))
		e, at := f.Evaluator(), []float64{4*random.Float64() - 2, 4*random.Float64() - 2}
		value := e.Value(at)
		if again := parsed(t, f.String()).Evaluator().Value(at); again != value && !math.IsNaN(value) {
			t.Fatalf("seed %d: %s is %v, but reads back as %v", seed, f, value, again)
		}
		// outputs are f and its gradient; exact are their derivatives by x.
		outputs := func(shift float64) [3]float64 {
			moved, g := []float64{at[0] + shift, at[1]}, make([]float64, 2)
			e.Gradient(g, moved)
			return [3]float64{e.Value(moved), g[0], g[1]}
		}
		h := mat.NewSymDense(2, nil)
		e.Hessian(h, at)
		for i, exact := range []float64{outputs(0)[1], h.At(0, 0), h.At(0, 1)} {
			slope := func(step float64) float64 { return (outputs(step)[i] - outputs(-step)[i]) / (2 * step) }
			// Differences are trusted only where two step sizes agree.
			if size := 1 + math.Abs(slope(1e-5)); math.Abs(value) < 1e4 && math.Abs(slope(1e-4)-slope(1e-5)) < 1e-6*size {
				checked++
				if !(math.Abs(exact-slope(1e-5)) < 1e-4*size) {
					t.Errorf("seed %d: %s at %v: derivative %d is %v, but differences give %v", seed, f, at, i, exact, slope(1e-5))
				}
			}
		}
	}
	if checked < 4000 {
		t.Errorf("only %d derivatives could be checked", checked)
	}
}

func TestModelsFindTheirParameters(t *testing.T) {
	f, err := ParseModel("rate = b1*(1-exp[-b2*Dose]) + a/A", []string{"dose", "age"})
	if err != nil || !slices.Equal(f.Variables, []string{"dose", "age", "b1", "b2", "a", "A"}) ||
		f.Subject != "rate" || !f.Uses(0) || f.Uses(1) {
		t.Errorf("got %+v, %v", f, err)
	}
}

func TestEvaluationAllocatesNothing(t *testing.T) {
	e, x, g, h := parsed(t, "100(y - x²)² + sin(1 - x)²").Evaluator(), []float64{1, 2}, make([]float64, 2), mat.NewSymDense(2, nil)
	if n := testing.AllocsPerRun(10, func() { e.Value(x); e.Gradient(g, x); e.Hessian(h, x) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzParse(f *testing.F) {
	seeds := []string{
		"f(x,y) = 100(y - x²)² + |1 - x|", "sin 2x cos²y", "max(x1, -2e-3, lgamma[x2])**π", "x = √x", "g(a)=a^a",
	}
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		read, err := Parse(text)
		if err != nil {
			fault, ok := errors.AsType[*Error](err)
			if !ok || fault.Column < 1 || fault.Column > len([]rune(text))+1 || strings.ContainsRune(err.Error(), 0x1b) {
				t.Fatalf("%q: %v", text, err)
			}
			return
		}
		n := len(read.Variables)
		at := slices.Repeat([]float64{0.7}, n)
		value := read.Evaluator().Value(at)
		if n > 0 && n < 20 {
			read.Evaluator().Hessian(mat.NewSymDense(n, nil), at)
		}
		printed := read.String()
		if n > 0 {
			printed = fmt.Sprintf("f(%s) = %s", strings.Join(read.Variables, ","), printed)
		}
		again, err := Parse(printed)
		if err != nil && (strings.Contains(err.Error(), "longer than") || strings.Contains(err.Error(), "nested")) {
			return // writing everything out may pass a limit
		}
		if err != nil {
			t.Fatalf("%q prints as %q: %v", text, printed, err)
		}
		if got := again.Evaluator().Value(at); got != value && !math.IsNaN(value) {
			t.Fatalf("%q is %v, but prints as %q, which is %v", text, value, printed, got)
		}
	})
}
