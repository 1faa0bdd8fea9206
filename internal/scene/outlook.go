package scene

import (
	"cmp"
	"runtime"
	"slices"
	"strconv"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/words"
)

// An Outlook is how a state is being looked at. The zero Outlook leaves every
// choice to the scene.
type Outlook struct {
	// At is the playhead, if Paused.
	At     int
	Paused bool
	// View names the main picture, and Panel one that fills the screen.
	View, Panel string
	// Front names the run in front.
	Front string
	// Window, if not empty, is the region of the main picture.
	Window figure.Rect
	Turn   Turn
	// Ghost, if any, are the settings in which a run to compare with differs.
	Ghost []param.Setting
}

// The panels that every scene has, beside its own.
const (
	ControlsPanel = "controls"
	ReadoutsPanel = "readouts"
)

// Params declares an outlook's flags. One that is left to the scene prints as "".
func (o *Outlook) Params() []param.Param {
	name := func(field *string) param.Value {
		return param.Custom{Of: param.KindName, Text: *field, Read: func(text string) error { *field = text; return nil }}
	}
	at := param.Custom{Of: param.KindInteger, Read: func(text string) error {
		o.Paused = true
		return param.Integer(&o.At, 0, 1<<31-1, param.Range{}).Set(text)
	}}
	if o.Paused {
		at.Text = strconv.Itoa(o.At)
	}
	w := &o.Window
	return []param.Param{
		{Name: "at", Help: "the step to show; the app opens paused there", Value: at},
		{Name: "view", Help: "the main picture", Value: name(&o.View)},
		{Name: "panel", Help: "the one panel to fill the picture with", Value: name(&o.Panel)},
		{Name: "front", Help: "the run to bring to the front", Value: name(&o.Front)},
		{Name: "window", Help: "the region to show, as x0,x1,y0,y1", Value: fields("x0,x1,y0,y1", &w.Min.X, &w.Max.X, &w.Min.Y, &w.Max.Y)},
		{
			Name: "turn", Help: "how far to turn a solid figure, as yaw,pitch in degrees",
			Value: fields("yaw,pitch", &o.Turn.Yaw, &o.Turn.Pitch),
		},
		{
			Name: "ghost", Help: "a run to compare with, as NAME=VALUE; give it once for each setting that differs",
			Value: ghostFlag(&o.Ghost),
		},
	}
}

// fields is a list of numbers that is kept in separate fields.
func fields(form string, places ...*float64) param.Value {
	value := param.Custom{Of: param.KindNumbers, Read: func(text string) error {
		list, err := param.ParseNumbers(text)
		if err != nil || len(list) != len(places) {
			return param.Refuse("", words.Quote(text)+" is not "+words.Plural(len(places), "number")+"; write "+form)
		}
		for i, place := range places {
			*place = list[i]
		}
		return nil
	}}
	if slices.ContainsFunc(places, func(place *float64) bool { return *place != 0 }) {
		value.Text = words.Join(places, ",", func(place *float64) string { return words.Exact(*place) })
	}
	return value
}

// Settings are the flags that are not left to the scene.
func (o Outlook) Settings() []param.Setting {
	var settings []param.Setting
	for _, p := range o.Params() {
		if text := p.Value.String(); text != "" {
			settings = append(settings, param.Setting{Name: p.Name, Text: text})
		}
	}
	for _, setting := range o.Ghost {
		settings = append(settings, param.Setting{Name: "ghost", Text: setting.Name + "=" + setting.Text})
	}
	return settings
}

// Check says what the outlook names that the result does not have.
func (o Outlook) Check(r *Result) error {
	if o.View != "" {
		if _, err := Find(r.Views, "view", o.View); err != nil {
			return err
		}
	}
	if o.Panel != "" {
		if _, err := Find(append(r.Panels(), Panel{Name: ControlsPanel}, Panel{Name: ReadoutsPanel}), "panel", o.Panel); err != nil {
			return err
		}
	}
	if o.Front != "" && !slices.Contains(r.names(), o.Front) {
		return param.Refuse("front", "there is no run "+words.Quote(o.Front)+"; "+words.Suggest(o.Front, r.names()))
	}
	if o.Window != (figure.Rect{}) && !(o.Window.Width() > 0 && o.Window.Height() > 0) {
		return param.Refuse("window", "the region is empty; write x0,x1,y0,y1 with x0 < x1 and y0 < y1")
	}
	return nil
}

func (r *Result) names() []string {
	names := make([]string, len(r.Runs))
	for i, run := range r.Runs {
		names[i] = run.Name
	}
	return names
}

// Cursor is the outlook's cursor in a result: at the last step unless it is paused before.
func (o Outlook) Cursor(r *Result) Cursor {
	c := Cursor{Step: r.Steps(), Front: max(slices.Index(r.names(), o.Front), 0), Turn: o.Turn}
	if o.Paused {
		c.Step = min(o.At, c.Step)
	}
	return c
}

// MainView is the place of the view that the outlook names, or else the preset
// does, or else the first.
func (o Outlook) MainView(s State, r *Result) int {
	i, _ := Place(r.Views, cmp.Or(o.View, s.Preset.View))
	return i
}

// Command is the command line that opens a state under an outlook.
func Command(s State, o Outlook) string {
	if base, _ := s.Scene.Open(s.Preset.Name); !s.follows(base, s.Complete()) { // no flag can empty what the preset sets
		s.Preset = Preset{}
	}
	settings := s.Overrides()
	if s.Preset.Name != "" {
		settings = slices.Insert(settings, 0, param.Setting{Name: "preset", Text: s.Preset.Name})
	} else if len(settings) == 0 { // with no flag at all, the first preset would open
		settings = s.Complete()[:1]
	}
	line := "zigzag " + s.Scene.Name
	for _, setting := range append(settings, o.Settings()...) {
		line += " --" + setting.Name + " " + shellWord(setting.Text, runtime.GOOS)
	}
	return line
}

// The sizes of screen that the app is drawn for.
const (
	MinColumns = 60
	MinRows    = 16
	MaxColumns = 1000
	MaxRows    = 500
)
