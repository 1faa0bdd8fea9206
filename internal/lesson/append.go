package lesson

import (
	"bytes"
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
// the new lines take the file's own encoding and line ends.
func Append(path string, stop Stop, catalogue scene.Catalogue) (*Lesson, error) {
	text, err := stop.toml(filepath.Dir(path))
	if err != nil {
		return nil, err
	}
	old, err := readFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, inFile(path, err)
	}
	exists := err == nil
	encoding := textfile.Encoding(old)
	decoded, _ := encoding.NewDecoder().Bytes(old) // if it does not decode, it will not parse
	if len(bytes.Trim(decoded, "\ufeff \t\r\n")) == 0 {
		text = fmt.Sprintf("format = %d\ntitle = %s\n", Format, quoted(stem(path))) + text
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
	l, err := parse(whole, filepath.Dir(path), catalogue)
	if err == nil && len(whole) > maxBytes {
		err = errors.New("the file would be larger than 1 MiB; begin another lesson")
	}
	if err != nil {
		return nil, inFile(path, err)
	}
	l.Path = path
	return l, textfile.Write(path, whole, exists)
}

// toml writes a stop. It gives every parameter and no preset, so that the stop
// will show the same thing even if a default or a preset changes.
func (s Stop) toml(folder string) (string, error) {
	text := fmt.Sprintf("\n[[stop]]\ntitle = %s\ntext = %s\nscene = %s\n",
		quoted(s.Title), quoted(s.Text), quoted(s.State.Scene.Name))
	for _, p := range s.Outlook.Params() {
		text += tomlLine(p, p.Value.String())
	}
	text += "\n[stop.params]\n"
	for _, setting := range s.State.Complete() {
		p, err := s.State.Param(setting.Name)
		if err == nil && p.Value.Kind() == param.KindFile {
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
		return ""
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
