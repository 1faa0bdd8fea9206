package scene

import (
	"context"
	"errors"
	"reflect"
	"slices"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
	"example.com/zigzag/sim"
)

// A State is a scene with valid settings. It never changes: a change makes a
// new one, so undoing is keeping the old, and goroutines may share it.
type State struct {
	Scene *Scene
	// Preset is the one that the settings began from, if any.
	Preset Preset
	model  Model
	// chosen are the parameters whose values the user or the preset gave.
	chosen param.Given
	// fallbacks are for Attempt to try, in order.
	fallbacks []fallback
}

// Params are the declarations. The caller must not set them.
func (s State) Params() []param.Param { return s.model.Params() }

// Declared are the parameters that have a flag.
func (s State) Declared() []param.Param {
	return slices.DeleteFunc(s.Params(), func(p param.Param) bool { return p.Derived })
}

// Flags are the parameters that are in effect and have a flag.
func (s State) Flags() []param.Param {
	return slices.DeleteFunc(s.Params(), func(p param.Param) bool { return p.Idle || p.Derived })
}

// Controls are the parameters that are in effect and have a control.
func (s State) Controls() []param.Param {
	return slices.DeleteFunc(s.Params(), func(p param.Param) bool { return p.Idle || p.Label == "" })
}

// Has reports whether the scene has a parameter.
func (s State) Has(name string) bool {
	return slices.ContainsFunc(s.Params(), func(p param.Param) bool { return p.Name == name })
}

// Param finds a declaration.
func (s State) Param(name string) (param.Param, error) {
	var names []string
	for _, p := range s.Params() {
		if p.Name == name {
			return p, nil
		}
		if !p.Derived {
			names = append(names, p.Name)
		}
	}
	return param.Param{}, param.Refuse("", s.Scene.Name+" has no parameter "+words.Quote(name)+"; "+words.Suggest(name, names))
}

// Compute carries out the runs.
func (s State) Compute(ctx context.Context) (*Result, error) {
	result, err := s.model.Compute(ctx)
	if errors.Is(err, sim.ErrTraceTooLarge) {
		return nil, param.Refuse("iters", err.Error()+"; ask for fewer iterations")
	}
	if err == nil {
		result.addSurface()
	}
	return result, err
}

func (s State) clone() State {
	settings := reflect.ValueOf(s.model).Elem()
	twin := reflect.New(settings.Type())
	twin.Elem().Set(settings)
	s.model, _ = reflect.TypeAssert[Model](twin)
	s.fallbacks = nil
	return s
}

// Settings are the values of the flags in effect.
func (s State) Settings() []param.Setting {
	var settings []param.Setting
	for _, p := range s.Flags() {
		settings = append(settings, param.Setting{Name: p.Name, Text: p.Value.String()})
	}
	return settings
}

// Same reports whether two states would compute the same result.
func (s State) Same(other State) bool {
	return s.Scene == other.Scene && slices.Equal(s.Settings(), other.Settings())
}

// Point is what the preset shows, or "" once the settings differ from it.
func (s State) Point() string {
	if base, err := s.Scene.Open(s.Preset.Name); err != nil || !base.Same(s) {
		return ""
	}
	return s.Preset.Point
}

// Overrides are few settings that, on top of the preset, give this state.
func (s State) Overrides() []param.Setting {
	base, _ := s.Scene.Open(s.Preset.Name) // it opened before
	settings := s.Complete()
	for i := len(settings) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(settings), i, i+1); s.follows(base, fewer) {
			settings = fewer
		}
	}
	return settings
}

// Complete are the settings that give this state from the scene's defaults.
func (s State) Complete() []param.Setting {
	var settings []param.Setting
	for _, p := range s.Flags() {
		if text := p.Value.String(); text != "" && !p.Implied {
			settings = append(settings, param.Setting{Name: p.Name, Text: text})
		}
	}
	return settings
}

// follows reports whether this state is base with some settings.
func (s State) follows(base State, settings []param.Setting) bool {
	state, err := base.With(settings...)
	return err == nil && state.Same(s)
}
