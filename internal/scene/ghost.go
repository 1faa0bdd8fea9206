package scene

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// A Ghost is the result of other settings, shown for comparison.
type Ghost struct {
	State  State
	Result *Result
	// Differences give its state from the one that it is beside, and Label says them briefly.
	Differences []param.Setting
	Label       string
}

// ghostFlag is the value of --ghost, which gains a setting each time that it is given.
func ghostFlag(differences *[]param.Setting) param.Value {
	return param.Custom{Of: param.KindText, Read: func(text string) error {
		name, value, found := strings.Cut(text, "=")
		if !found {
			return param.Refuse("", words.Quote(text)+" is no setting; write NAME=VALUE, as in sigma=1")
		}
		setting := param.Setting{Name: strings.Trim(name, "- "), Text: strings.TrimSpace(value)}
		*differences = append(slices.Clip(*differences), setting)
		return nil
	}}
}

// ComputeGhost is the outlook's ghost beside a state, or nil if it has none.
func (o Outlook) ComputeGhost(ctx context.Context, s State) (*Ghost, error) {
	if len(o.Ghost) == 0 {
		return nil, nil
	}
	state, err := s.Differing(o.Ghost)
	if err != nil {
		return nil, ghostFault(err)
	}
	result, err := state.Compute(ctx)
	if err != nil {
		return nil, ghostFault(err)
	}
	return NewGhost(state, result, s), nil
}

func ghostFault(err error) error { return param.Refuse("ghost", strings.TrimPrefix(err.Error(), "--")) }

// NewGhost is a state and its result, as the ghost beside another state of the scene.
func NewGhost(state State, result *Result, beside State) *Ghost {
	g := &Ghost{State: state, Result: result, Differences: beside.differences(state)}
	g.Label = g.label(beside)
	return g
}

// Differing is the state with some settings. An empty one takes its flag away.
func (s State) Differing(settings []param.Setting) (State, error) {
	empty := func(setting param.Setting) bool { return setting.Text == "" }
	if !slices.ContainsFunc(settings, empty) {
		return s.With(settings...)
	}
	for _, setting := range settings {
		if _, err := s.Param(setting.Name); err != nil {
			return s, err
		}
	}
	return s.Scene.Open("", slices.DeleteFunc(slices.Concat(without(s.Complete(), settings), settings), empty)...)
}

// without are the settings of the flags that some others do not name.
func without(settings, others []param.Setting) []param.Setting {
	return slices.DeleteFunc(settings, func(setting param.Setting) bool {
		return slices.ContainsFunc(others, func(other param.Setting) bool { return other.Name == setting.Name })
	})
}

// differences are few settings from which Differing gives another state.
func (s State) differences(other State) []param.Setting {
	settings := other.Complete()
	for _, extra := range without(s.Complete(), settings) {
		settings = append(settings, param.Setting{Name: extra.Name})
	}
	for i := len(settings) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(settings), i, i+1)
		if state, err := s.Differing(fewer); err == nil && state.Same(other) {
			settings = fewer
		}
	}
	return settings
}

// label is what differs, such as "σ = 1", as far as that fits beside a path.
func (g *Ghost) label(beside State) string {
	const longest = 26
	differing := g.State.differingFrom(beside)
	var items []string
	for _, setting := range g.Differences {
		if p, err := g.State.Param(setting.Name); err == nil && differing.Has(p.Name) {
			items = append(items, brief(p))
		}
	}
	label := words.Clean(strings.Join(items, ", "))
	switch {
	case label == "":
		return "ghost"
	case words.Width(label) > longest:
		return words.Fit(label, longest-1) + "…"
	}
	return label
}

// brief is a parameter and its value, by its symbol if its label begins with one.
func brief(p param.Param) string {
	name, value := p.Name, param.Short(p.Value)
	if symbol, _, _ := strings.Cut(p.Label, " "); utf8.RuneCountInString(symbol) == 1 {
		name = symbol
	}
	if value == "" {
		return "usual " + name
	}
	return name + " = " + value
}

// addTo puts the ghost's whole paths into a panel's plot.
func (g *Ghost) addTo(plot *figure.Plot, panel string, c Cursor) {
	panels := g.Result.Panels()
	i, found := Place(panels, panel)
	if !found {
		return
	}
	end := Cursor{Step: g.Result.Steps(), Front: min(c.Front, len(g.Result.Runs)-1), Turn: c.Turn}
	if old, ok := panels[i].Draw(end).(*figure.Plot); ok {
		plot.AddGhost(old, g.Label)
	}
}

// Line is the ghost's counterpart to a line of a run's readout, under the ghost's
// label. It is from the run of the same name, or else from the one in the same place.
func (g *Ghost) Line(r *Result, run int, readout string, line Line, most int) (Line, bool) {
	if g == nil || len(g.Differences) == 0 {
		return Line{}, false
	}
	if named := slices.Index(g.Result.names(), r.Runs[run].Name); named >= 0 {
		run = named
	}
	if run >= len(g.Result.Runs) {
		return Line{}, false
	}
	for _, own := range g.Result.Runs[run].Readouts() {
		if own.Name != readout || own.Pending {
			continue
		}
		for _, counterpart := range own.Shown(most) {
			if counterpart.Label == line.Label && counterpart.Label != optimumLabel {
				counterpart.Label = " " + g.Label
				return counterpart, true
			}
		}
	}
	return Line{}, false
}
