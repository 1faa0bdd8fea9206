package scene

import (
	"context"
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/sim"
)

// With is the state after some settings, taken as one command line: whatever it
// does not give may make way for what it does.
func (s State) With(settings ...param.Setting) (State, error) {
	if len(settings) == 0 {
		return s, nil
	}
	draft, given, err := s.draft(settings)
	if err != nil {
		return s, err
	}
	next, err := draft.settled(given)
	if err != nil {
		return s, err
	}
	return next, nil
}

// Changed is the state after some settings are changed in the app. There a value
// that the user or the preset gave stays, for as long as it can hold.
func (s State) Changed(settings ...param.Setting) (State, error) {
	draft, given, err := s.draft(settings)
	if err != nil || len(settings) == 0 {
		return s, err
	}
	return s.keepingChosen(draft, given)
}

// Adjusted is Changed, for a control that has been moved.
func (s State) Adjusted(name string, adjust func(param.Value)) (State, error) {
	draft := s.clone()
	p, err := draft.Param(name)
	if err != nil {
		return s, err
	}
	adjust(p.Value)
	return s.keepingChosen(draft, param.Given{name})
}

// draft is a copy with some settings, which have yet to be made to agree.
func (s State) draft(settings []param.Setting) (State, param.Given, error) {
	draft := s.clone()
	var given param.Given
	for _, setting := range settings {
		p, err := draft.Param(setting.Name)
		if err != nil {
			return s, nil, err
		}
		if err := p.Value.Set(setting.Text); err != nil {
			return s, nil, &param.Error{Flag: p.Name, Err: err}
		}
		given = append(given, p.Name)
	}
	return draft, given, nil
}

// settled makes a draft agree. A chosen value that had to make way is chosen no more.
func (s State) settled(given param.Given) (State, error) {
	next := s.clone()
	if err := next.model.Settle(given); err != nil {
		return s, err
	}
	moved := s.differingFrom(next)
	stayed := slices.DeleteFunc(slices.Clone(s.chosen), func(name string) bool { return moved.Has(name) || given.Has(name) })
	next.chosen = append(stayed, given...)
	return next, nil
}

// differingFrom names the flags that have another value in another state.
func (s State) differingFrom(other State) (names param.Given) {
	others := other.Declared()
	for i, p := range s.Declared() {
		if p.Value.String() != others[i].Value.String() {
			names = append(names, p.Name)
		}
	}
	return names
}

// keepingChosen settles a draft as if each chosen value that would make way had
// been given again, unless the scene refuses that.
func (s State) keepingChosen(draft State, given param.Given) (State, error) {
	draft.chosen = slices.Concat(s.chosen, s.differingFrom(draft)) // a derived control gives the flags that it edits
	plain, err := draft.settled(given)
	if err != nil {
		return s, err
	}
	var replaced param.Given
	for _, p := range draft.Params() {
		if given.Has(p.Name) {
			replaced = append(replaced, p.Replaces)
		}
	}
	next, kept := plain, param.Given(nil)
	for _, p := range draft.Flags() {
		wanted := draft.chosen.Has(p.Name) && !replaced.Has(p.Name) && p.Value.String() != ""
		if !wanted || !draft.differingFrom(next).Has(p.Name) {
			continue
		}
		if holding, err := draft.settled(slices.Concat(given, kept, []string{p.Name})); err == nil {
			next = holding
			kept = append(kept, p.Name)
		}
	}
	for i, name := range kept {
		if other, err := draft.settled(slices.Concat(given, kept[:i], kept[i+1:])); err == nil {
			next.fallbacks = append(next.fallbacks, fallback{other, "The " + name + " could not be kept."})
		}
	}
	if len(kept) > 1 {
		next.fallbacks = append(next.fallbacks, fallback{plain, "The " + strings.Join(kept, " and ") + " could not be kept."})
	}
	return next, nil
}

// A fallback is a state to try in place of another, and what to say if it is taken.
type fallback struct {
	state State
	news  string
}

// An Attempt is a state and its result. News, if any, says what had to give way.
type Attempt struct {
	State  State
	Result *Result
	News   string
}

// Attempt is Compute, for a state that may have kept a value which only computing can
// show not to hold: a column of another table, or a start outside the domain.
func (s State) Attempt(ctx context.Context) (Attempt, error) {
	result, err := s.Compute(ctx)
	if err == nil && result.began() {
		return Attempt{State: s, Result: result}, nil
	}
	for _, f := range s.fallbacks {
		if other, failure := f.state.Compute(ctx); failure == nil && other.began() {
			return Attempt{f.state, other, f.news}, nil
		}
	}
	return Attempt{State: s, Result: result}, err
}

// began reports whether some run got past its start, or had no need to.
func (r *Result) began() bool {
	return slices.ContainsFunc(r.Runs, func(run Run) bool {
		return run.Iters > 0 || run.Status == sim.Converged || run.Status == sim.Budget
	})
}

// ownProblem is the flag that holds the user's own function or table, and those that go with it.
// A scene without --function has a formula of another kind: a model of its table.
func (s State) ownProblem() param.Given {
	if s.Has("function") {
		return param.Given{"formula", "start", "goal"}
	}
	return param.Given{"data", "decimal"}
}

// Own is the user's own formula or table, if there is one that another scene could take.
func (s State) Own() (param.Setting, bool) {
	p, err := s.Param(s.ownProblem()[0])
	if err != nil {
		return param.Setting{}, false
	}
	own := param.Setting{Name: p.Name, Text: p.Value.String()}
	const piped = "-" // it can be read only once
	return own, own.Text != "" && own.Text != piped && !slices.Contains(param.Settings(s.Preset.Flags), own)
}

// CarriedTo is another scene on the user's own formula or table, if it can take that.
func (s State) CarriedTo(other *Scene) (State, bool) {
	own, found := s.Own()
	if !found || other == s.Scene {
		return s, found
	}
	state, err := other.Open("", own)
	if err != nil || state.ownProblem()[0] != own.Name {
		return s, false
	}
	for _, setting := range s.Complete() {
		if setting != own && s.ownProblem().Has(setting.Name) && s.chosen.Has(setting.Name) {
			state, _ = state.With(setting) // one that it cannot take leaves it as it was
		}
	}
	if first, err := other.Open(other.Presets[0].Name); err == nil && own.Name == "data" {
		// Only reading the table tells whether it suits.
		state.fallbacks = []fallback{{first, "Your data does not suit " + other.Name + ". Press u to go back to it."}}
	}
	return state, true
}
