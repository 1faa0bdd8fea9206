package scenes_test

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/sim"
)

var subjectClaims = []claim{
	{"ordering", "{} beats {} by {3} passes, after {}", func(s *sentence) {
		s.names(s.run.Name)
		s.quotes(s.namesRival())
		s.counts(s.run.Iters)
	}},
	{"ordering", "{} trails {} by {3} passes, after {}", func(s *sentence) {
		s.names(s.run.Name)
		s.quotes(-s.namesRival())
		s.counts(s.run.Iters)
	}},
	{"ordering", "{} ties with {}, after {}", func(s *sentence) {
		s.names(s.run.Name)
		s.holds("they tie, to a hundredth of a pass", math.Abs(s.namesRival()) < 0.005)
		s.counts(s.run.Iters)
	}},

	{"race", "f = (u² + κv²)/2, on tilted axes u, v", func(s *sentence) {
		s.holds("the function is the quadratic", s.setting("function") == "quadratic")
	}},
	{"race simplex gain", "{f|L} = {}", func(s *sentence) {
		s.holds("the loss is called L", (s.take() == "L") == (s.state.Scene.Name == "gain"))
		f := s.takeFormula()
		s.everyStep(func(run scene.Run, i int) { s.holds("the runs saw that function", agree(f(run.X(i)), run.F(i))) })
	}},
	{"roots", "m = f′, where f = {}", func(s *sentence) {
		f := s.takeFormula()
		s.everyStep(func(run scene.Run, i int) {
			slope := slopeOf(func(x float64) float64 { return f([]float64{x}) }, run.X(i)[0])
			s.holds("the runs saw that function's slope", agree(slope, run.Gauge(i)))
		})
	}},
	{"roots", "m = {}", func(s *sentence) {
		m := s.takeFormula()
		s.everyStep(func(run scene.Run, i int) { s.holds("the runs saw that function", agree(m(run.X(i)), run.Gauge(i))) })
	}},

	{"statespace", "{} of {}", func(s *sentence) {
		s.names(s.setting("runs") + " runs")
		s.names(s.setting("length") + " observations")
	}},
	{"fit", "{};  y on {x|dose}; {}", func(s *sentence) {
		model, estimate := s.take(), s.run.Readouts()[0]
		for j := range s.run.Dim() {
			s.holds("the model has the parameters that were fitted", strings.Contains(model, estimate.Entries(j)))
		}
		s.holds("the model has that column", strings.Contains(model, s.take()))
		s.countsRows()
	}},
	{"lasso", "y on {}; {}", func(s *sentence) {
		s.namesColumns(s.run.Dim())
		s.countsRows()
	}},
	{"glasso", "{}; {}", func(s *sentence) {
		s.namesColumns(s.nodes())
		s.countsRows()
	}},
	{"convex", "{y on x|y on dose}; {}", func(s *sentence) {
		s.namesOwnColumn("columns")
		s.holds("each row is a variable", s.countsRows() == s.run.Dim())
	}},
	{"mle", "{}; {}", func(s *sentence) {
		s.namesOwnColumn("y")
		s.countsRows()
	}},
}

var headlineClaims = []claim{
	{"ordering", "{} beats {} of the {}", func(s *sentence) {
		beaten, all := s.fixedOrdersBeaten()
		s.names(s.run.Name)
		s.counts(beaten)
		s.counts(all)
	}},
	{"ordering", "ranking…", func(s *sentence) {
		pending := func(task *scene.Task) bool { return !task.Done() }
		s.holds("work is pending", slices.ContainsFunc(s.result.Tasks, pending))
	}},
	{"ordering", "Orders are ranked for up to six blocks.", func(s *sentence) {
		s.holds("there are more than six blocks", s.valley().Blocks() > 6)
	}},
	{"gain", "No minimum was found from this start.", func(s *sentence) {
		s.holds("the run found no minimum", s.run.EndsAt != sim.Minimum)
	}},
}

// formulas are what the subjects print, written out again in Go.
var formulas = map[string]func(x []float64) float64{
	"100(y − x²)² + (1 − x)²":            ofXY(func(x, y float64) float64 { return 100*square(y-x*x) + square(1-x) }),
	"x⁴ + x² + xy + y²":                  ofXY(func(x, y float64) float64 { return square(x*x) + x*x + x*y + y*y }),
	"(x² + y − 11)² + (x + y² − 7)²":     ofXY(func(x, y float64) float64 { return square(x*x+y-11) + square(x+y*y-7) }),
	"(x + 2y − 7)² + (2x + y − 5)²":      ofXY(func(x, y float64) float64 { return square(x+2*y-7) + square(2*x+y-5) }),
	"x² − y² + y⁴/4":                     ofXY(func(x, y float64) float64 { return x*x - y*y + square(y*y)/4 }),
	"abs(x - 1) + 2·abs(y + x/2)":        ofXY(func(x, y float64) float64 { return math.Abs(x-1) + 2*math.Abs(y+x/2) }),
	"x + y":                              ofXY(func(x, y float64) float64 { return x + y }),
	"Σ (bᵢ² + 0.1bᵢ³ + 0.01bᵢ⁴), b = Bθ": sim.SkewedQuartic(10).Value,
	"360min(x, 0)² + 6max(x, 0)² + y + y²": ofXY(func(x, y float64) float64 {
		return 360*square(min(x, 0)) + 6*square(max(x, 0)) + y + y*y
	}),

	"ln(x)/(1 + x)":   ofX(func(x float64) float64 { return math.Log(x) / (1 + x) }),
	"cos(x) − x":      ofX(func(x float64) float64 { return math.Cos(x) - x }),
	"x³ − 2x + 2":     ofX(func(x float64) float64 { return x*x*x - 2*x + 2 }),
	"atan(x)":         ofX(math.Atan),
	"(x − 1)²(x + 2)": ofX(func(x float64) float64 { return square(x-1) * (x + 2) }),
	"x³ − x":          ofX(func(x float64) float64 { return x*x*x - x }),
	"x - 1":           ofX(func(x float64) float64 { return x - 1 }),
}

func square(x float64) float64 { return x * x }

func ofX(f func(x float64) float64) func([]float64) float64 {
	return func(x []float64) float64 { return f(x[0]) }
}

func ofXY(f func(x, y float64) float64) func([]float64) float64 {
	return func(x []float64) float64 { return f(x[0], x[1]) }
}

func agree(a, b float64) bool { return math.Abs(a-b) <= slopeError*(1+math.Abs(b)) }

// takeFormula is the function in the next blank.
func (s *sentence) takeFormula() func([]float64) float64 {
	f, known := formulas[s.take()]
	if !known {
		s.holds("the formula is written out in formulas", false)
		return func([]float64) float64 { return math.NaN() }
	}
	return f
}

func (s *sentence) everyStep(visit func(run scene.Run, i int)) {
	for _, run := range s.result.Runs {
		for _, i := range sampledSteps(run.Trace) {
			visit(run, i)
		}
	}
}

// namesColumns checks that the next blank lists the table's first columns.
func (s *sentence) namesColumns(count int) {
	names := s.columns()[:count]
	if count <= 5 {
		s.names(strings.Join(names, ", "))
	} else {
		s.names(names[0] + ", " + names[1] + " … " + names[count-1] + " (" + strconv.Itoa(count) + ")")
	}
}

// namesOwnColumn checks that the next blank ends in the column that a flag asked for, if any.
func (s *sentence) namesOwnColumn(flag string) {
	s.holds("it names the column that was asked for", strings.HasSuffix(s.take(), s.setting(flag)))
}

// countsRows checks the next blank, and returns the rows that it says were used.
// Only of ownTable is that number known from outside.
func (s *sentence) countsRows() int {
	rows, _, _ := strings.Cut(s.take(), "; not used: ")
	count, rest, _ := strings.Cut(rows, " ")
	if s.setting("data") != "" {
		s.holds("it counts the table's rows", rows == "7 rows used, 1 dropped")
	} else {
		s.holds("built-in data have no gaps", rest == "rows used, 0 dropped")
	}
	used, _ := strconv.Atoi(count)
	return used
}
