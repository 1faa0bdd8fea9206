package lesson

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/textfile"
	"example.com/zigzag/internal/words"
)

// parse reads a lesson whose data lie in a folder.
func parse(data []byte, folder string, catalogue scene.Catalogue) (*Lesson, error) {
	data, err := textfile.Decode(data)
	if err != nil {
		return nil, fault(1, err.Error()+"; save the lesson as plain text")
	}
	list, err := entries(data)
	l := new(Lesson)
	// The format is checked first, since a newer one may have anything else in it.
	if i := slices.IndexFunc(list, func(e entry) bool { return e.name() == "format" }); i >= 0 {
		var refused error
		l.Format, refused = readFormat(list[i])
		err = cmp.Or(refused, err, checkKeys(list, l.Format))
	} else if err == nil {
		err = fault(1, "the lesson does not give its format; begin it with format = 1")
	}
	if err != nil {
		return nil, err
	}
	groups := [][]entry{nil}
	for _, e := range list {
		if e.kind == unstable.ArrayTable && e.name() == "stop" {
			groups = append(groups, nil)
		}
		last := &groups[len(groups)-1]
		if slices.ContainsFunc(*last, func(other entry) bool { return other.name() == e.name() }) {
			return nil, fault(e.line, words.Quote(e.name())+" is given twice; remove one, or begin a new stop with [[stop]]")
		}
		*last = append(*last, e)
	}
	for _, e := range groups[0] {
		if e.name() == "title" {
			l.Title = prose(e.text)
		} else if e.name() != "format" {
			return nil, fault(e.line, words.Quote(e.name())+" is not known here; "+
				"a lesson has a format and a title, and each stop begins with [[stop]]")
		}
	}
	for _, group := range groups[1:] {
		stop, err := readStop(group, folder, catalogue)
		if err != nil {
			return nil, err
		}
		l.Stops = append(l.Stops, stop)
	}
	return l, nil
}

// prose joins the lines of a text, which is wrapped afresh for each screen.
func prose(text string) string { return words.Clean(strings.Join(strings.Fields(text), " ")) }

// A draft is a stop being read.
type draft struct {
	Stop
	scene, preset            string
	settings                 []param.Setting
	control, readout, beside string
}

// keys declares a stop's own keys.
func (d *draft) keys() []param.Param {
	text := func(name string, field *string) param.Param {
		read := func(text string) error {
			*field = prose(text)
			return nil
		}
		return param.Param{Name: name, Value: param.Custom{Read: read}}
	}
	return append([]param.Param{
		text("title", &d.Title),
		text("text", &d.Text),
		text("ask", &d.Ask),
		text("scene", &d.scene),
		text("preset", &d.preset),
		text("control", &d.control),
		text("readout", &d.readout),
		text("beside", &d.beside),
	}, d.Outlook.Params()...)
}

func readStop(group []entry, folder string, catalogue scene.Catalogue) (Stop, error) {
	d := draft{Stop: Stop{lines: []keyLine{{"[[stop]]", group[0].line}}}}
	for _, e := range group[1:] {
		if err := d.take(e, folder); err != nil {
			return Stop{}, err
		}
	}
	if d.scene == "" {
		return Stop{}, fault(group[0].line, `this stop names no scene; add one, as in scene = "valley"`)
	}
	s, err := catalogue.Find(d.scene)
	if err != nil {
		return Stop{}, d.onLine(&param.Error{Flag: "scene", Err: err})
	}
	if d.preset == "" && d.settings == nil {
		d.preset = s.Presets[0].Name
	}
	base, err := s.Open(d.preset)
	if err != nil {
		return Stop{}, d.onLine(err)
	}
	for _, setting := range d.settings {
		if _, err := base.Param(setting.Name); err != nil {
			return Stop{}, d.onLine(&param.Error{Flag: setting.Name, Err: err})
		}
	}
	d.Title = cmp.Or(d.Title, s.Title)
	base.Preset = d.emphasized(base.Preset)
	d.State, err = base.With(d.settings...)
	return d.Stop, d.onLine(err)
}

// emphasized is a preset with the stop's own control, readout and partner.
func (d *draft) emphasized(preset scene.Preset) scene.Preset {
	preset.Control = cmp.Or(d.control, preset.Control)
	preset.Readout = cmp.Or(d.readout, preset.Readout)
	if d.beside != "" {
		preset.View = cmp.Or(d.Outlook.View, preset.View)
		preset.Beside = d.beside
	}
	return preset
}

func (d *draft) take(e entry, folder string) error {
	key := e.path[len(e.path)-1]
	inGhost := len(e.path) == 3 && e.path[1] == "ghost"
	if inGhost {
		key = "ghost"
	}
	d.lines = append(d.lines, keyLine{key, e.line})
	switch {
	case e.kind == unstable.Table && (e.name() == "stop.params" || e.name() == "stop.ghost"):
		return nil
	case e.kind == unstable.Table || e.kind == unstable.ArrayTable:
		return fault(e.line, "the heading "+words.Quote(e.name())+" is not known; "+
			"use [[stop]] for a stop, and [stop.params] for its parameters")
	case len(e.path) == 3 && e.path[1] == "params":
		return takeParam(&d.settings, e, folder)
	case inGhost:
		return takeParam(&d.Outlook.Ghost, e, folder)
	case e.name() == "stop.ghost":
		return fault(e.line, "ghost: it is a table of the settings that differ; write it as ghost = { sigma = 1 }")
	case e.name() == "stop.at" && e.text == "end":
		d.Outlook.At, d.Outlook.Paused = End, true
		return nil
	}
	return d.takeKey(key, e)
}

// takeKey sets one of the stop's own keys.
func (d *draft) takeKey(key string, e entry) error {
	keys := d.keys()
	i := slices.IndexFunc(keys, func(p param.Param) bool { return "stop."+p.Name == e.name() })
	if i < 0 {
		mend := "a scene's parameters go under [stop.params]"
		if nearest := words.Nearest(key, keyNames(keys)); nearest != "" {
			mend = "did you mean " + nearest + "?"
		}
		return fault(e.line, "a stop has no key "+words.Quote(key)+"; "+mend)
	}
	if err := keys[i].Value.Set(e.text); err != nil {
		return fault(e.line, key+": "+err.Error())
	}
	return nil
}

func keyNames(keys []param.Param) []string {
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = key.Name
	}
	return names
}

// takeParam notes a parameter. A data file is found from the lesson's folder, and
// must be an ordinary file: a lesson may not read the keyboard or a device.
func takeParam(settings *[]param.Setting, e entry, folder string) error {
	setting := param.Setting{Name: e.path[2], Text: e.text}
	if setting.Name == "data" && e.text != "" {
		setting.Text = filepath.FromSlash(e.text)
		if !filepath.IsAbs(setting.Text) {
			setting.Text = filepath.Join(folder, setting.Text)
		}
		if info, err := os.Stat(setting.Text); err != nil || !info.Mode().IsRegular() || e.text == "-" {
			return fault(e.line, "data: \""+words.Clean(setting.Text)+"\" is no file that can be read; "+
				"give its path from the lesson's folder")
		}
	}
	*settings = append(*settings, setting)
	return nil
}
