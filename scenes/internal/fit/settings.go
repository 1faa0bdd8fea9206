package fit

import (
	"errors"
	"slices"
	"strings"

	"example.com/zigzag/internal/formula"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/scenes/internal/dataset"
	"example.com/zigzag/scenes/internal/methods"
	"example.com/zigzag/scenes/internal/settings"
)

// A setup is the scene's settings: its scene.Model.
type setup struct {
	dataset.Source
	settings.Limits
	settings.Methods[method]
	typed   string
	named   []string // the parameters that the start names
	start   []float64
	scatter float64
}

func (s *setup) Params() []param.Param {
	races := []string{"gauss-newton,levenberg-marquardt"}
	own := []param.Param{
		methods.Choice[method]{Field: &s.Chosen, Offered: offered, Races: races}.Param(),
		{
			Name: "formula", Label: "formula", Help: "the model, in columns and parameters, such as 'b1*(1-exp(-b2*x))'",
			Value: param.Custom{Of: param.KindText, Text: s.typed, Read: s.readFormula},
		},
		{
			Name: "start", Label: "start", Help: "the parameters and their starting values, as b1=500,b2=1e-4",
			Value: param.Custom{Of: param.KindText, Text: s.startText(), Read: s.readStart},
		},
		s.ScatterParam(&s.scatter, param.AtLeast(0)),
	}
	source := s.Source.Params("the response's column; by default the one named y, or else the last", "")
	return s.Limits.Params("iterations", s.IsRandom() || s.Path == "", slices.Concat(own, s.TuningParams(), source)...)
}

func (s *setup) readFormula(text string) error {
	s.typed = text
	_, err := formula.ParseModel(text, []string{"x"})
	if fault, ok := errors.AsType[*formula.Error](err); ok && fault.UnknownName {
		return nil // it may be a column, which only the table can tell
	}
	return err
}

func (s *setup) startText() string {
	items := make([]string, len(s.start))
	for i, v := range s.start {
		items[i] = words.Exact(v)
		if s.named != nil {
			items[i] = s.named[i] + "=" + items[i]
		}
	}
	return strings.Join(items, ",")
}

// readStart takes names with values, or values alone for the parameters as they stand.
func (s *setup) readStart(text string) error {
	var named []string
	var values []string
	for item := range strings.SplitSeq(text, ",") {
		if name, value, found := strings.Cut(item, "="); found {
			name = identifier(name)
			item = value
			if slices.Contains(named, name) {
				return param.Refuse("", words.Quote(name)+" is given twice; give each parameter once")
			}
			named = append(named, name)
		}
		values = append(values, item)
	}
	if named != nil && len(named) != len(values) {
		return param.Refuse("", "only some values have a name; write each as in b1=500,b2=1e-4")
	}
	if named != nil || len(values) != len(s.named) {
		s.named = named
	}
	return param.Numbers(&s.start, nil).Set(strings.Join(values, ","))
}

// safeGain is one at which gradient descent is stable on the built-in data.
const safeGain = 0.02

func (s *setup) Settle(given param.Given) error {
	s.Source.Settle(false, given)
	if given.Has("formula", "data") && !given.Has("start") {
		s.named = nil
		s.start = nil
	}
	s.SafeGain = safeGain
	return s.SettleGains(given == nil, given)
}
