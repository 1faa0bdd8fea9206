package lesson

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes"
)

func TestTheFormatIsRaisedOnlyForAStopThatNeedsIt(t *testing.T) {
	const text = "# café 1\nformat = 1 # week 1\n[[stop]]\nscene = \"cycle\"\n"
	encodings := func(text string) []string {
		little, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
		big, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
		return []string{text, "\ufeff" + text, little, big, strings.Replace(text, "é", "\xe9", 1)}
	}
	state, _ := scenes.Catalogue()[0].Open("")
	ghost := []param.Setting{{Name: "sigma", Text: "4"}, {Name: "order", Text: "reverse"}}
	for i, old := range encodings(text) {
		path := write(t, old)
		if l, raised, err := Append(path, Stop{State: state}, scenes.Catalogue()); err != nil || raised || l.Format != 1 {
			t.Fatalf("encoding %d: a plain stop raised the format: %v", i, err)
		}
		l, raised, err := Append(path, Stop{State: state, Outlook: scene.Outlook{Ghost: ghost}}, scenes.Catalogue())
		if err != nil || !raised || !slices.Equal(l.Stops[2].Outlook.Ghost, ghost) {
			t.Fatalf("encoding %d: got %+v: %v", i, l, err)
		}
		if now, _ := os.ReadFile(path); !strings.HasPrefix(string(now), encodings(strings.Replace(text, "= 1", "= 2", 1))[i]) {
			t.Errorf("encoding %d: the file is now %q", i, now)
		}
	}
}

func TestTheKeysOfFormat2AreChecked(t *testing.T) {
	const stop = "\n[[stop]]\nscene = \"valley\"\n"
	for text, want := range map[string]string{
		"format = 1" + stop + "ghost = { sigma = 4 }":  `line 4: "ghost" came with format 2`,
		"format = 1" + stop + "control = 'sigma'":      `line 4: "control" came with format 2`,
		"format = 2" + stop + "ghost = { sigma = 0 }":  "line 4: ghost: sigma: 0 is not allowed",
		"format = 2" + stop + "ghost = { data = '-' }": "line 4: data: ",
		"format = 2" + stop + "control = 'sigm'":       "line 4: control: there is no \"sigm\" here; did you mean sigma?",
		"format = 2" + stop + "beside = 'nothing'":     "line 4: beside: ",
		"format = 2" + stop + "readout = 'nothing'":    "line 4: readout: ",
	} {
		_, err := Open(t.Context(), write(t, text), scenes.Catalogue())
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v; want %s", text, err, want)
		}
	}
}

// TestFormat2KeepsOpening reads a file that uses every key that came with the
// format. The file must never change.
func TestFormat2KeepsOpening(t *testing.T) {
	l, err := Open(t.Context(), filepath.Join("testdata", "format-2.toml"), scenes.Catalogue())
	if err != nil {
		t.Fatal(err)
	}
	if l.Format != 2 || l.Title != "Every new key" || len(l.Stops) != 2 {
		t.Fatalf("got %+v", l)
	}
	first, second := l.Stops[0], l.Stops[1]
	for _, key := range newKeys {
		if !slices.ContainsFunc(first.lines, func(k keyLine) bool { return k.key == key }) {
			t.Errorf("the first stop has no %s", key)
		}
	}
	if p := first.State.Preset; p.Control != "sigma" || p.Readout != "floor-distance" || p.Beside != "position" {
		t.Errorf("the first stop picks %+v", p)
	}
	if ghost := first.Outlook.Ghost; !slices.Equal(ghost, param.Settings("--sigma 1 --order cyclic,reverse")) {
		t.Errorf("the first stop's ghost is %v", ghost)
	}
	if second.State.Preset.Beside != scene.Alone || !slices.Equal(second.Outlook.Ghost, param.Settings("--eps 0.5")) {
		t.Errorf("the second stop is %+v", second)
	}
}
