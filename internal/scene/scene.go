// Package scene is what every scene has in common: how it is declared, how its
// parameters change, and what it computes.
package scene

import (
	"context"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// A Scene is one entry of the catalogue.
type Scene struct {
	Name, Title string
	// Topic is its heading in the menu.
	Topic string
	// Idea is a few paragraphs for the help, and Formulas a line for each formula.
	Idea     []string
	Formulas []string
	// Presets each make a point. A picture with no flags opens on the first.
	Presets []Preset
	// New returns a pointer to the scene's settings, at their defaults.
	New func() Model
}

// A Preset is a named example.
type Preset struct {
	Name string
	// Point is the one thing that it shows. It is the headline, so it fits 78 columns.
	Point string
	// Flags are its parameters, as on the command line but without quotes.
	Flags string
	// View is the main picture that it opens on, if not the first.
	View string
	// Beside names a panel to share that picture's room, or is Alone.
	Beside string
	// Control and Readout name those that make the point. The control opens
	// picked, and the readout is the last to give way.
	Control, Readout string
}

// Alone is the Beside of a preset whose picture has no partner.
const Alone = "-"

// A Model is a struct of settings. It is copied by assignment, so it replaces
// its slices and never writes into them.
type Model interface {
	// Params declares the parameters, in the order of their controls.
	Params() []param.Param
	// Settle makes the settings agree after a change. Those not given make way
	// for those that were; a clash among the given is a *param.Error.
	Settle(given param.Given) error
	// Compute carries out the runs.
	Compute(ctx context.Context) (*Result, error)
}

// PresetNames lists the presets.
func (s *Scene) PresetNames() []string {
	names := make([]string, len(s.Presets))
	for i, preset := range s.Presets {
		names[i] = preset.Name
	}
	return names
}

// Open is the scene at a preset, or at its defaults if the name is empty, with
// settings on top.
func (s *Scene) Open(preset string, settings ...param.Setting) (State, error) {
	state := State{Scene: s, model: s.New()}
	if err := state.model.Settle(nil); err != nil {
		return state, err
	}
	if preset != "" {
		i := slices.Index(s.PresetNames(), preset)
		if i < 0 {
			return state, param.Refuse("preset", s.Name+" has no "+words.Quote(preset)+"; "+words.Suggest(preset, s.PresetNames()))
		}
		state.Preset = s.Presets[i]
		var err error
		if state, err = state.With(param.Settings(state.Preset.Flags)...); err != nil {
			return state, err
		}
	}
	return state.With(settings...)
}

// A Catalogue is a list of scenes.
type Catalogue []*Scene

// Names lists the scenes.
func (c Catalogue) Names() []string {
	names := make([]string, len(c))
	for i, s := range c {
		names[i] = s.Name
	}
	return names
}

// Find returns a scene by name.
func (c Catalogue) Find(name string) (*Scene, error) {
	if i := slices.Index(c.Names(), name); i >= 0 {
		return c[i], nil
	}
	return nil, param.Refuse("", "there is no scene "+words.Quote(name)+"; "+words.Suggest(name, c.Names()))
}
