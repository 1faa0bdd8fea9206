package sim

import "slices"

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
