package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
)

// A Rule is one of the three forms of the stopping rule.
type Rule string

// The rules compare one iteration's step with the tolerance.
const (
	Absolute Rule = "absolute" // |Δx| < tol
	Relative Rule = "relative" // |Δx| < tol |x|
	Mixed    Rule = "mixed"    // |Δx| < tol (|x| + tol)
)

// Limits say when a run stops.
type Limits struct {
	Iters int
	// Tol is the tolerance of the rule. At 0 a run never stops as converged.
	Tol float64
	// Rule is Absolute if it is empty. Under an unknown one, the run fails at its start.
	Rule Rule
	// Progress, if set, is told now and then what share of Iters is spent.
	Progress func(share float64)
}

func (l Limits) validate() error {
	rules := []Rule{Absolute, Relative, Mixed}
	if l.Rule == "" || slices.Contains(rules, l.Rule) {
		return nil
	}
	return unknownName("stopping rule", l.Rule, rules)
}

// threshold is the step length below which the rule fires at x.
func (l Limits) threshold(x []float64) float64 {
	switch l.Rule {
	case Relative:
		return l.Tol * norm(x)
	case Mixed:
		return l.Tol * (norm(x) + l.Tol)
	default:
		return l.Tol
	}
}

// ErrTraceTooLarge is returned when a trace outgrows MaxTraceBytes.
var ErrTraceTooLarge = errors.New("the trace would pass 1 GiB")

// Run drives a method to its verdict, and keeps every step. It returns an
// error only when ctx ends or the trace grows too large.
func Run(ctx context.Context, m Method, judge Judge, limits Limits) (*Trace, error) {
	trace := new(Trace)
	outcome, err := (&driver{method: m, judge: judge, limits: limits, trace: trace}).run(ctx)
	if err != nil {
		return nil, err
	}
	trace.Outcome = outcome
	return trace, nil
}

// Finish is Run without the trace, for searches and maps.
func Finish(ctx context.Context, m Method, judge Judge, limits Limits) (Outcome, error) {
	return (&driver{method: m, judge: judge, limits: limits}).run(ctx)
}

type driver struct {
	method  Method
	judge   Judge
	limits  Limits
	trace   *Trace // nil when steps are not kept
	negated bool   // the method minimizes −f, and f is recorded

	iter      int
	last      Step      // the last finite step, with its own copy of X
	before    []float64 // x when this iteration began
	startSize float64
	length    float64 // of the last iteration's step
	doubted   bool    // the rule fired last time, at a point that did not check out
	escape    escape
	orbit     orbit
}

// longRun is the iteration from which a run is expected to use its whole budget.
const longRun = 256

func (d *driver) run(ctx context.Context) (Outcome, error) {
	if n, ok := d.judge.(interface{ isNegated() bool }); ok {
		d.negated = n.isNegated()
	}
	verdict := d.start()
	for verdict == nil && d.iter < d.limits.Iters {
		if err := d.mayGoOn(ctx); err != nil {
			return Outcome{}, err
		}
		verdict = d.iterate()
	}
	if verdict == nil {
		verdict = d.outOfBudget()
	}
	outcome := Outcome{Verdict: *verdict, Iters: d.iter, Last: d.last}
	if c, ok := d.method.(counter); ok {
		outcome.Evaluations = c.evaluations()
	}
	return outcome, ctx.Err()
}

func (d *driver) mayGoOn(ctx context.Context) error {
	if d.iter > longRun && d.iter%16 != 0 {
		return nil
	}
	if d.limits.Progress != nil {
		d.limits.Progress(float64(d.iter) / float64(d.limits.Iters))
	}
	if d.trace != nil {
		if d.trace.bytes() > MaxTraceBytes {
			return ErrTraceTooLarge
		}
		if d.iter == longRun || d.iter == 1 && d.trace.Len() > longRun {
			perIter := d.trace.End(d.iter) - d.trace.End(d.iter-1)
			d.trace.reserve(d.trace.Len() + perIter*(d.limits.Iters-d.iter))
		}
	}
	return ctx.Err()
}

func (d *driver) keep(iter int, s *Step) {
	d.iter = iter
	if d.negated {
		s.F = -s.F
	}
	d.last.Move, d.last.Block, d.last.F, d.last.Gauge = s.Move, s.Block, s.F, s.Gauge
	d.last.X = append(d.last.X[:0], s.X...)
	if d.trace != nil {
		d.trace.append(iter, s)
	}
}

func (d *driver) start() *Verdict {
	for _, s := range d.method.Start() {
		d.keep(0, &s)
	}
	if err := d.validate(); err != nil {
		return ended(Failed, "It cannot start: "+err.Error()+".")
	}
	if !finite(d.last.F) {
		return ended(Failed, "The function has no finite value at the start; choose another.")
	}
	d.before = slices.Clone(d.last.X)
	d.startSize = norm(d.last.X)
	d.escape.bound = escapeFactor * (1 + d.startSize)
	d.orbit.from = d.limits.Iters - orbitLength
	return nil
}

// validate finds a name that means nothing in what the run was given.
func (d *driver) validate() error {
	if method, ok := d.method.(validator); ok {
		if err := method.validate(); err != nil {
			return err
		}
	}
	if judge, ok := d.judge.(validator); ok {
		if err := judge.validate(); err != nil {
			return err
		}
	}
	return d.limits.validate()
}

// iterate makes one iteration, and returns the verdict if it is the last.
func (d *driver) iterate() *Verdict {
	iter := d.iter + 1
	copy(d.before, d.last.X)
	for partial := true; partial; {
		s, halt := d.method.Step()
		if halt != nil {
			return d.halted(iter, halt)
		}
		if !finite(s.F) || !allFinite(s.X) {
			return d.leftTheNumbers(iter, &s)
		}
		d.keep(iter, &s)
		partial = s.Partial
	}
	previous := d.length
	d.length = distance(d.last.X, d.before)
	d.orbit.visit(iter, d.last.X)
	if d.escape.follow(iter, norm(d.last.X), d.length) {
		return d.escape.verdict()
	}
	return d.applyRule(previous)
}

// applyRule ends the run if the step was short. A short step at a point that
// does not check out is forgiven once, and for as long as steps then grow:
// that is how a method leaves a pole or a hilltop.
func (d *driver) applyRule(previous float64) *Verdict {
	threshold := d.limits.threshold(d.before)
	rounding := 4 * epsilon * norm(d.before)
	short := func(length float64) bool { return length < threshold || length <= rounding }
	if d.limits.Tol == 0 || !short(d.length) {
		d.doubted = false
		return nil
	}
	if r, ok := d.method.(reacher); ok {
		if d.length = math.Max(d.length, r.reach()); !short(d.length) {
			return nil
		}
	}
	if d.doubted && d.length > 1.01*previous {
		return nil
	}
	finding := d.examine(d.length)
	if finding.Status == Stalled && !d.doubted && d.length > 0 && d.iter < d.limits.Iters {
		d.doubted = true
		return nil
	}
	return told(fmt.Sprintf("The step fell below the tolerance at iteration %d", d.iter), finding)
}

// examine has the last point judged, after a step of some length. The radius
// allows for linear convergence, whose error is many times its step, and for a
// function that is flat to rounding around its solution.
func (d *driver) examine(step float64) Verdict {
	size := norm(d.last.X)
	unit := math.Min(1, math.Max(d.startSize, size))
	if d.startSize == 0 {
		unit = 1
	}
	scale := size + unit
	radius := max(2*step, min(10*step, 0.1*scale), min(1e4*step, 1e-3*scale), 1e-6*scale)
	return d.judge.Judge(d.last.X, radius)
}

func (d *driver) halted(iter int, halt *Halt) *Verdict {
	if d.escape.underWay() {
		return d.escape.verdict()
	}
	if excused := halt.excusable && d.examine(d.limits.threshold(d.last.X)).Status == Converged; halt.status != "" && !excused {
		return ended(halt.status, fmt.Sprintf("At iteration %d %s.", iter, halt.reason))
	}
	finding := d.examine(d.limits.threshold(d.last.X))
	if d.limits.Tol > 0 || finding.Status != Converged {
		return told(fmt.Sprintf("After iteration %d %s", d.iter, halt.reason), finding)
	}
	stay := Step{Move: MoveStay, X: slices.Clone(d.last.X), F: d.last.F}
	d.negated = false // F is already as it is recorded
	for ; iter <= d.limits.Iters; iter++ {
		d.keep(iter, &stay)
	}
	return ended(Budget, "A tolerance of 0 never stops a run, though "+finding.Reason+".")
}

// leftTheNumbers tells an overflow from a step out of the function's domain.
func (d *driver) leftTheNumbers(iter int, s *Step) *Verdict {
	size := norm(s.X)
	grew := math.IsInf(s.F, 0) && size > 10*(1+d.startSize)
	if d.escape.underWay() || grew || !(size < d.escape.bound) {
		return ended(Diverged, fmt.Sprintf("It overflowed at iteration %d; the last finite point is kept.", iter))
	}
	where := ""
	if len(s.X) == 1 {
		where = " at " + brief(s.X[0]) + ","
	}
	return ended(Failed, fmt.Sprintf("Iteration %d lands%s where the function has no finite value.", iter, where))
}

func (d *driver) outOfBudget() *Verdict {
	if d.escape.underWay() {
		return d.escape.verdict()
	}
	if period := d.orbit.period(); period > 0 {
		return ended(Cycling, fmt.Sprintf("It returns to the same points every %d iterations, and never settles.", period))
	}
	spent := fmt.Sprintf("The budget ran out at iteration %d", d.iter)
	if r, ok := d.method.(reacher); ok {
		d.length = math.Max(d.length, r.reach())
	}
	switch {
	case d.iter == 0:
		return ended(Budget, "No iterations were allowed.")
	case d.length > 0:
		return ended(Budget, fmt.Sprintf("%s, with x still moving by %s.", spent, brief(d.length)))
	}
	finding := d.examine(d.limits.threshold(d.last.X))
	if finding.Status != Converged {
		return told("It stopped moving", finding)
	}
	return ended(Budget, spent+", though "+finding.Reason+".")
}

func ended(status Status, reason string) *Verdict { return &Verdict{status, Unknown, reason, false} }

// told joins what happened and what the judge found into one sentence.
func told(event string, finding Verdict) *Verdict {
	link := ", but "
	if finding.Status == Converged {
		link = ", and "
	}
	finding.Reason = event + link + finding.Reason + "."
	return &finding
}
