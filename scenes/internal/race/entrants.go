package race

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/sim"
	"example.com/zigzag/theme"
)

// entrants are the runs of a race, with their methods.
type entrants struct {
	*scene.Result
	specs []methods.RunSpec[method]
}

// What a method goes by.
const (
	byCurvature = "uses curvature"
	byGradient  = "gradient only"
	byValues    = "values only"
	byAxes      = "axis by axis"
)

func (e entrants) family(run int) string {
	switch e.specs[run].Method.optimizer {
	case sim.Newton, sim.ModifiedNewton, sim.DiscreteNewton, sim.FixedHessian, sim.SR1, sim.BFGS:
		return byCurvature
	case sim.Simplex:
		return byValues
	case sim.Coordinate, sim.Extrapolation:
		return byAxes
	default:
		return byGradient
	}
}

// plainName is a run's name, or plain words for one that only initials name.
func (e entrants) plainName(run int) string {
	if e.specs[run].Method.optimizer == sim.LineSearch {
		return "steepest descent"
	}
	return e.Runs[run].Name
}

// title heads a run's own map. Beside a single rival, it says what sets the method apart.
func (e entrants) title(run int) string {
	if len(e.Runs) > 2 || e.Runs[run].Name != e.specs[run].Method.Name {
		return e.plainName(run)
	}
	switch e.specs[run].Method.optimizer {
	case sim.Newton:
		return "newton: always the whole step"
	case sim.ModifiedNewton:
		return "modified-newton: only downhill"
	case sim.Coordinate:
		return "plain coordinate descent"
	case sim.Extrapolation:
		return "coordinate descent with leaps"
	default:
		return e.plainName(run)
	}
}

func (e entrants) familiesDiffer() bool {
	for run := range e.Runs {
		if e.family(run) != e.family(0) {
			return true
		}
	}
	return false
}

// soughtLess reports whether some run found a minimum, which was what it sought.
func (e entrants) soughtLess() bool {
	return slices.ContainsFunc(e.Runs, func(run scene.Run) bool { return arrived(run) && run.EndsAt == sim.Minimum })
}

// unit is what an iteration of a run is called: a pass, if it takes several steps.
func unit(run scene.Run) string {
	if run.Len()-1 > run.Iters {
		return "pass"
	}
	return "step"
}

func arrived(run scene.Run) bool { return run.Status == sim.Converged && !run.Amiss }

// outcome says in a few words how a run ended.
func outcome(run scene.Run) string {
	switch {
	case arrived(run):
		return "done in " + words.Plural(run.Iters, unit(run))
	case run.Amiss:
		return "at a " + string(run.EndsAt)
	case run.Status == sim.Budget:
		return "not done in " + words.Count(run.Iters)
	}
	return string(run.Status)
}

const (
	// finishRows is how many runs fit one above another on a small screen.
	finishRows = 10
	// longestBar is the letters in the bar of the longest run.
	longestBar = 18
)

// quickestFirst orders the runs by their iterations, with those that did not arrive last.
func (e entrants) quickestFirst() []int {
	order := make([]int, len(e.Runs))
	for run := range order {
		order[run] = run
	}
	cost := func(run int) int {
		if !arrived(e.Runs[run]) {
			return math.MaxInt
		}
		return e.Runs[run].Iters
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(cost(a), cost(b)) })
	return order
}

// finish has a bar of iterations for every run, in two columns if they are many.
func (e entrants) finish() scene.Panel {
	order := e.quickestFirst()
	rows := len(order)
	if rows > finishRows {
		rows = (rows + 1) / 2
	}
	draw := func(c scene.Cursor) figure.Figure {
		table := &figure.Table{Rows: make([]figure.Row, rows)}
		for place, run := range order {
			if place%rows == 0 {
				table.Columns = append(table.Columns,
					figure.Column{Title: "method", Elastic: true}, figure.Column{Title: "iterations"})
			}
			row := &table.Rows[place%rows]
			row.Cells = append(row.Cells, e.bar(run, c)...)
		}
		return table
	}
	return scene.Panel{
		Name: "finish", Title: "iterations to finish, on a log scale; green methods model the curvature",
		Wide: true, Costly: true, Draw: draw,
	}
}

// bar is a run's name, and its iterations up to the playhead.
func (e entrants) bar(run int, c scene.Cursor) []figure.Text {
	t := e.Runs[run]
	ink := theme.Muted
	if e.family(run) == byCurvature {
		ink = theme.Good
	}
	reached, most := t.Iter(e.Index(run, c.Step)), max(1, e.Steps()/e.PerIteration())
	length := math.Round(longestBar * math.Log1p(float64(reached)) / math.Log1p(float64(most)))
	count := figure.Span{Text: " " + strconv.Itoa(reached)}
	if e.Ended(run, c.Step) && !arrived(t) {
		count = figure.Span{Text: " " + outcome(t), Ink: theme.Bad}
		if t.Status == sim.Budget {
			count.Text = " >" + strconv.Itoa(reached)
		}
	}
	return []figure.Text{
		{{Text: e.plainName(run), Ink: ink, Bold: run == c.Front}},
		{{Text: strings.Repeat("▆", int(length)), Ink: ink}, count},
	}
}
