package lesson

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"
	"unicode"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/textfile"
)

// Append adds a stop to the end of a lesson's file, which it makes if there is
// none, and returns the lesson. Every byte that was there stays as it was, and
// the new lines take the file's own encoding and line ends. Only the format's
// number changes, if the stop needs a newer one; raised says so.
func Append(path string, stop Stop, catalogue scene.Catalogue) (l *Lesson, raised bool, err error) {
	old, err := readFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, false, inFile(path, err)
	}
	exists := err == nil
	format := stop.format()
	if before, err := parse(old, filepath.Dir(path), catalogue); err == nil {
		raised = before.Format < format
		format = max(format, before.Format)
	}
	if raised {
		old = raiseFormat(old)
	}
	text, err := stop.toml(filepath.Dir(path), format)
	if err != nil {
		return nil, false, err
	}
	encoding := textfile.Encoding(old)
	decoded, _ := encoding.NewDecoder().Bytes(old) // if it does not decode, it will not parse
	if len(bytes.Trim(decoded, "\ufeff \t\r\n")) == 0 {
		text = fmt.Sprintf("format = %d\ntitle = %s\n", format, quoted(stem(path))) + text
	} else if !bytes.HasSuffix(decoded, []byte("\n")) {
		text = "\n" + text
	}
	if bytes.Contains(decoded, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	added, err := encoding.NewEncoder().String(text)
	if err != nil { // a code page lacks Greek, but TOML can spell it out
		added = escaped(text)
	}
	whole := append(old, added...)
	l, err = parse(whole, filepath.Dir(path), catalogue)
	if err == nil && len(whole) > maxBytes {
		err = errors.New("the file would be larger than 1 MiB; begin another lesson")
	}
	if err != nil {
		return nil, false, inFile(path, err)
	}
	l.Path = path
	return l, raised, textfile.Write(path, whole, exists)
}

// format is the oldest in which the stop shows the same picture.
func (s Stop) format() int {
	if len(s.Outlook.Ghost) > 0 || s.State.Preset.Beside != "" {
		return Format
	}
	return 1
}

// toml writes a stop. It gives every parameter and no preset, so that the stop
// will show the same thing even if a default or a preset changes.
func (s Stop) toml(folder string, format int) (string, error) {
	text := fmt.Sprintf("\n[[stop]]\ntitle = %s\ntext = %s\nscene = %s\n",
		quoted(s.Title), quoted(s.Text), quoted(s.State.Scene.Name))
	keys := s.Outlook.Params()
	if preset := s.State.Preset; format > 1 {
		key := func(name, text string) param.Param { return param.Param{Name: name, Value: param.Custom{Text: text}} }
		keys = append(keys, key("beside", preset.Beside), key("control", preset.Control), key("readout", preset.Readout))
	}
	for _, p := range keys {
		if value := p.Value.String(); value != "" {
			text += tomlLine(p, value)
		}
	}
	params, errParams := s.table("params", s.State.Complete(), folder)
	ghost, errGhost := s.table("ghost", s.Outlook.Ghost, folder)
	return text + params + ghost, cmp.Or(errParams, errGhost)
}

// table writes some settings under a heading, if there are any.
func (s Stop) table(name string, settings []param.Setting, folder string) (string, error) {
	if len(settings) == 0 {
		return "", nil
	}
	text := "\n[stop." + name + "]\n"
	for _, setting := range settings {
		p, err := s.State.Param(setting.Name)
		if err == nil && p.Value.Kind() == param.KindFile && setting.Text != "" {
			setting.Text, err = relative(folder, setting.Text)
		}
		if err != nil {
			return "", err
		}
		text += tomlLine(p, setting.Text)
	}
	return text, nil
}

func relative(folder, path string) (string, error) {
	if path == "-" {
		return "", errors.New("a lesson cannot hold piped data; save the table in a file, and give that to --data")
	}
	from, errFrom := filepath.Abs(folder)
	to, errTo := filepath.Abs(path)
	if within, err := filepath.Rel(from, to); err == nil {
		to = within
	}
	return filepath.ToSlash(to), errors.Join(errFrom, errTo)
}

func tomlLine(p param.Param, text string) string {
	switch kind := p.Value.Kind(); {
	case text == "":
		text = quoted(text)
	case kind == param.KindNumbers && strings.Contains(text, ","):
		text = "[" + strings.ReplaceAll(text, ",", ", ") + "]"
	case kind != param.KindNumber && kind != param.KindInteger && kind != param.KindNumbers:
		text = quoted(text)
	}
	return p.Name + " = " + text + "\n"
}

func quoted(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			out.WriteString(`\` + string(r))
		case r < ' ' || r == unicode.MaxASCII: // the control characters
			fmt.Fprintf(&out, `\u%04X`, r)
		default:
			out.WriteRune(r)
		}
	}
	return `"` + out.String() + `"`
}

// escaped spells what is not ASCII as escapes. Ours stands only inside strings.
func escaped(text string) string {
	var out strings.Builder
	for _, r := range text {
		if r <= unicode.MaxASCII {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\U%08X`, r)
		}
	}
	return out.String()
}
