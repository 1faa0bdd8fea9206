package sim

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
)

// ErrTraceTooLarge is returned when a trace outgrows MaxTraceBytes.
var ErrTraceTooLarge = errors.New("the trace would pass 1 GiB")

// Run drives a method to its verdict, and keeps every step. It returns an
// error only when ctx ends or the trace grows too large.
func Run(ctx context.Context, m Method, judge Judge, limits Limits) (*Trace, error) {
	trace := new(Trace)
	d := driver{method: m, judge: judge, limits: limits, trace: trace}
	outcome, err := d.run(ctx)
	if err != nil {
		return nil, err
	}
	trace.Outcome = outcome
	return trace, nil
}

// Finish is Run without the trace, for searches and maps.
func Finish(ctx context.Context, m Method, judge Judge, limits Limits) (Outcome, error) {
	d := driver{method: m, judge: judge, limits: limits}
	return d.run(ctx)
}

type driver struct {
	method  Method
	judge   Judge
	limits  Limits
	trace   *Trace // nil when steps are not kept
	negated bool   // the method minimizes −f, and f is recorded

	iter       int
	last       Step      // the last finite step, with its own copy of X
	before     []float64 // x when this iteration began
	startSize  float64
	length     float64 // of the last iteration's step
	forgiven   bool    // the rule fired last time, at a point that did not check out
	divergence divergenceDetector
	cycle      cycleDetector
}

const (
	// longRun is the iteration from which a run is expected to use its whole budget.
	longRun = 256
	// pollInterval is how many of a long run's iterations pass between looks at
	// the context, since a look can cost more than a step.
	pollInterval = 16
)

func (d *driver) run(ctx context.Context) (Outcome, error) {
	if n, ok := d.judge.(maximizer); ok {
		d.negated = n.isNegated()
	}
	verdict := d.start()
	for verdict == nil && d.iter < d.limits.Iters {
		if err := d.poll(ctx); err != nil {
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

func (d *driver) poll(ctx context.Context) error {
	if d.iter > longRun && d.iter%pollInterval != 0 {
		return nil
	}
	if d.limits.Progress != nil {
		d.limits.Progress(float64(d.iter) / float64(d.limits.Iters))
	}
	if d.trace != nil {
		if d.trace.bytes() > MaxTraceBytes {
			return ErrTraceTooLarge
		}
		hasLongPasses := d.iter == 1 && d.trace.Len() > longRun
		if d.iter == longRun || hasLongPasses {
			perIter := d.trace.End(d.iter) - d.trace.End(d.iter-1)
			d.trace.reserve(d.trace.Len() + perIter*(d.limits.Iters-d.iter))
		}
	}
	return ctx.Err()
}

func (d *driver) record(iter int, s *Step) {
	d.iter = iter
	if d.negated {
		s.F = -s.F
	}
	d.last.Move = s.Move
	d.last.Block = s.Block
	d.last.F = s.F
	d.last.Gauge = s.Gauge
	d.last.X = append(d.last.X[:0], s.X...)
	if d.trace != nil {
		d.trace.append(iter, s)
	}
}

func (d *driver) start() *Verdict {
	for _, s := range d.method.Start() {
		d.record(0, &s)
	}
	if err := d.validate(); err != nil {
		return ended(Failed, "It cannot start: "+err.Error()+".")
	}
	if !finite(d.last.F) {
		return ended(Failed, "The function has no finite value at the start; choose another.")
	}
	d.before = slices.Clone(d.last.X)
	d.startSize = norm(d.last.X)
	d.divergence.bound = divergenceFactor * (1 + d.startSize)
	d.cycle.from = d.limits.Iters - cycleWindow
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
			return d.notFinite(iter, &s)
		}
		d.record(iter, &s)
		partial = s.Partial
	}
	previous := d.length
	d.length = distance(d.last.X, d.before)
	d.cycle.observe(iter, d.last.X)
	if d.divergence.observe(iter, norm(d.last.X), d.length) {
		return d.divergence.verdict()
	}
	return d.applyRule(previous)
}

// stepGrowth is the ratio of steps above which they grow by more than rounding or jitter.
const stepGrowth = 1.01

// applyRule ends the run if the step was short. A short step at a point that
// does not check out is forgiven once, and for as long as steps then grow:
// that is how a method leaves a pole or a hilltop.
func (d *driver) applyRule(previous float64) *Verdict {
	threshold := d.limits.threshold(d.before)
	rounding := pointRounding * norm(d.before)
	short := func(length float64) bool { return length < threshold || length <= rounding }
	if d.limits.Tol == 0 || !short(d.length) {
		d.forgiven = false
		return nil
	}
	if r, ok := d.method.(moveBounder); ok {
		d.length = math.Max(d.length, r.longestMove())
		if !short(d.length) {
			return nil
		}
	}
	if d.forgiven && d.length > stepGrowth*previous {
		return nil
	}
	finding := d.examine(d.length)
	canGoOn := d.length > 0 && d.iter < d.limits.Iters
	if finding.Status == Stalled && !d.forgiven && canGoOn {
		d.forgiven = true
		return nil
	}
	return explain(fmt.Sprintf("The step fell below the tolerance at iteration %d", d.iter), finding)
}

// A point is judged within a radius. A linear method at rate r stops about
// 1/(1 − r) steps from its solution, so the radius is many steps long, but the
// more steps it allows, the smaller the share of the point's scale it may take.
const (
	// Any method may be off by its last step and as much again.
	leastRadiusSteps = 2
	// A rate of 0.9 needs ten steps.
	briskRadiusSteps = 10
	briskRadiusShare = 0.1
	// A rate of 0.9999 needs ten thousand.
	slowRadiusSteps = 1e4
	slowRadiusShare = 1e-3
	// A function is flat to rounding for √ε around its minimum. This leaves room to spare.
	leastRadiusShare = 1e-6
)

// examine has the last point judged, after a step of some length.
func (d *driver) examine(step float64) Verdict {
	size := norm(d.last.X)
	unit := math.Min(1, math.Max(d.startSize, size))
	if d.startSize == 0 {
		unit = 1
	}
	scale := size + unit
	radius := max(
		leastRadiusSteps*step,
		min(briskRadiusSteps*step, briskRadiusShare*scale),
		min(slowRadiusSteps*step, slowRadiusShare*scale),
		leastRadiusShare*scale,
	)
	return d.judge.Judge(d.last.X, radius)
}

// examineAtRest is examine where there is no last step to go by, but only the tolerance.
func (d *driver) examineAtRest() Verdict { return d.examine(d.limits.threshold(d.last.X)) }

func (d *driver) halted(iter int, halt *Halt) *Verdict {
	if d.divergence.underWay() {
		return d.divergence.verdict()
	}
	excused := halt.excusable && d.examineAtRest().Status == Converged
	if halt.status != "" && !excused {
		return ended(halt.status, fmt.Sprintf("At iteration %d %s.", iter, halt.reason))
	}
	finding := d.examineAtRest()
	if d.limits.Tol > 0 || finding.Status != Converged {
		return explain(fmt.Sprintf("After iteration %d %s", d.iter, halt.reason), finding)
	}
	stay := Step{Move: MoveStay, X: slices.Clone(d.last.X), F: d.last.F}
	d.negated = false // F is already as it is recorded
	for ; iter <= d.limits.Iters; iter++ {
		d.record(iter, &stay)
	}
	return ended(Budget, "A tolerance of 0 never stops a run, though "+finding.Reason+".")
}

// overflowGrowth times 1 + |x₀| is the size past which an infinite value is
// put down to the run's growth. Nearer the start it is more likely a pole.
const overflowGrowth = 10

// notFinite tells an overflow from a step out of the function's domain.
func (d *driver) notFinite(iter int, s *Step) *Verdict {
	size := norm(s.X)
	grew := math.IsInf(s.F, 0) && size > overflowGrowth*(1+d.startSize)
	if d.divergence.underWay() || grew || !(size < d.divergence.bound) {
		return ended(Diverged, fmt.Sprintf("It overflowed at iteration %d; the last finite point is kept.", iter))
	}
	where := ""
	if len(s.X) == 1 {
		where = " at " + formatNumber(s.X[0]) + ","
	}
	return ended(Failed, fmt.Sprintf("Iteration %d lands%s where the function has no finite value.", iter, where))
}

func (d *driver) outOfBudget() *Verdict {
	if d.divergence.underWay() {
		return d.divergence.verdict()
	}
	if period := d.cycle.period(); period > 0 {
		reason := fmt.Sprintf("It returns to the same points every %d iterations, and never settles.", period)
		return ended(Cycling, reason)
	}
	spent := fmt.Sprintf("The budget ran out at iteration %d", d.iter)
	if r, ok := d.method.(moveBounder); ok {
		d.length = math.Max(d.length, r.longestMove())
	}
	switch {
	case d.iter == 0:
		return ended(Budget, "No iterations were allowed.")
	case d.length > 0:
		return ended(Budget, fmt.Sprintf("%s, with x still moving by %s.", spent, formatNumber(d.length)))
	}
	finding := d.examineAtRest()
	if finding.Status != Converged {
		return explain("It stopped moving", finding)
	}
	return ended(Budget, spent+", though "+finding.Reason+".")
}

func ended(status Status, reason string) *Verdict {
	return &Verdict{Status: status, EndsAt: Unknown, Reason: reason}
}

// explain joins what happened and what the judge found into one sentence.
func explain(event string, finding Verdict) *Verdict {
	link := ", but "
	if finding.Status == Converged {
		link = ", and "
	}
	finding.Reason = event + link + finding.Reason + "."
	return &finding
}
