// Package lesson reads lessons, and adds stops to them.
//
// A lesson is data. It names scenes and their settings, and can run or write nothing.
package lesson

import (
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/words"
)

// maxBytes is far more than anyone types, and keeps a wrong file from being read whole.
const maxBytes = 1 << 20

// A Lesson is a sequence of stops.
type Lesson struct {
	// Name is a built-in lesson's, and Path is the file of any other.
	Name, Path string
	Title      string
	Stops      []Stop
	// Format is the one that its file gives.
	Format int
}

// End is the step of a stop that opens at the end of its run.
const End = math.MaxInt32

// A Stop is one thing to show, and what to say about it. The control, the readout
// and the partner that it names stand in its state's preset.
type Stop struct {
	Title, Text string
	// Ask, if any, is put to the class before the stop plays and its text is shown.
	Ask     string
	State   scene.State
	Outlook scene.Outlook
	lines   []keyLine
}

//go:embed builtin/*.toml
var builtIn embed.FS

// Names are the built-in lessons, in the order of a course.
func Names() []string { return []string{"zigzag", "greedy", "failures", "newton"} }

// BuiltIn reads the built-in lessons.
func BuiltIn(catalogue scene.Catalogue) ([]*Lesson, error) {
	var lessons []*Lesson
	for _, name := range Names() {
		l, err := readBuiltIn(name, catalogue)
		if err != nil {
			return nil, err
		}
		lessons = append(lessons, l)
	}
	return lessons, nil
}

func readBuiltIn(name string, catalogue scene.Catalogue) (*Lesson, error) {
	data, err := builtIn.ReadFile("builtin/" + name + ".toml")
	if err != nil {
		return nil, err
	}
	l, err := parse(data, "", catalogue)
	if err != nil {
		return nil, inFile(name, err)
	}
	l.Name = name
	return l, nil
}

// Open reads a built-in lesson or a file. A file is checked whole: every stop is
// computed once, so that none can fail in front of a class.
func Open(ctx context.Context, name string, catalogue scene.Catalogue) (*Lesson, error) {
	if slices.Contains(Names(), name) {
		return readBuiltIn(name, catalogue)
	}
	data, err := readFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		mend := words.Suggest(name, Names())
		return nil, param.Refuse("", "there is no lesson or file \""+words.Clean(name)+"\"; "+mend)
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	l, err := parse(data, filepath.Dir(name), catalogue)
	if err == nil && len(l.Stops) == 0 {
		err = fault(1, "the lesson has no stops; add one under [[stop]]")
	}
	for i := 0; err == nil && i < len(l.Stops); i++ {
		err = l.Stops[i].rehearse(ctx)
	}
	if err != nil {
		return nil, inFile(name, err)
	}
	l.Path = name
	l.Title = cmp.Or(l.Title, stem(name))
	return l, nil
}

// stem is a file's name without its folder and its ending.
func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func readFile(path string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("this is not a regular file; name a lesson's file")
	case info.Size() > maxBytes:
		return nil, errors.New("the file is larger than 1 MiB; split the lesson")
	}
	return os.ReadFile(path)
}

func (s *Stop) rehearse(ctx context.Context) error {
	result, err := s.State.Compute(ctx)
	if err == nil {
		err = cmp.Or(s.Outlook.Check(result), s.checkEmphasis(result))
	}
	if err == nil {
		_, err = s.Outlook.ComputeGhost(ctx, s.State)
	}
	return s.onLine(err)
}

// checkEmphasis says which of the control, the readout and the partner that the stop names is not there.
func (s *Stop) checkEmphasis(r *scene.Result) error {
	panels := []string{scene.Alone}
	for _, panel := range r.Panels() {
		panels = append(panels, panel.Name)
	}
	check := func(key, name string, names []string) error {
		written := slices.ContainsFunc(s.lines, func(k keyLine) bool { return k.key == key })
		if !written || name == "" || slices.Contains(names, name) {
			return nil
		}
		return param.Refuse(key, "there is no "+words.Quote(name)+" here; "+words.Suggest(name, names))
	}
	preset := s.State.Preset
	return cmp.Or(
		check("control", preset.Control, keyNames(s.State.Controls())),
		check("readout", preset.Readout, r.ReadoutNames()),
		check("beside", preset.Beside, panels),
	)
}

// A lineFault is a fault on one line of a lesson.
type lineFault struct {
	line    int
	message string
}

func (f *lineFault) Error() string { return fmt.Sprintf("line %d: %s", f.line, f.message) }

func fault(line int, causeAndMend string) error { return &lineFault{line, causeAndMend} }

func inFile(name string, err error) error {
	return &param.Error{Err: fmt.Errorf("%s: %w", words.Clean(name), err)}
}

// A keyLine is where a key stands. The first of a stop's is its heading.
type keyLine struct {
	key  string
	line int
}

// onLine puts a fault on the line of the key that it names, or else on the stop's heading.
func (s *Stop) onLine(err error) error {
	bad, ok := errors.AsType[*param.Error](err)
	if !ok {
		return err
	}
	i := slices.IndexFunc(s.lines, func(k keyLine) bool { return k.key == bad.Flag })
	return fault(s.lines[max(i, 0)].line, strings.TrimPrefix(bad.Error(), "--"))
}
