package export

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"image/gif"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/zigzag/internal/param"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
)

func request(t testing.TB, name, file string, settings ...param.Setting) *Request {
	t.Helper()
	s, _ := scenes.Catalogue().Find(name)
	state, err := s.Open(s.Presets[0].Name, settings...)
	if err != nil {
		t.Fatal(err)
	}
	return &Request{State: state, Look: theme.Look{Light: true}, Path: filepath.Join(t.TempDir(), file), Width: 500, Height: 300}
}

func written(t testing.TB, r *Request) []byte {
	t.Helper()
	if err := r.Write(t.Context()); err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(r.Path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// svgText is all the text of a well-formed SVG.
func svgText(t *testing.T, data []byte) string {
	t.Helper()
	var text strings.Builder
	for decoder := xml.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String()
		} else if err != nil {
			t.Fatal(err)
		}
		if chars, ok := token.(xml.CharData); ok {
			text.Write(chars)
		}
	}
}

func TestEveryPanelOfEverySceneExports(t *testing.T) {
	for _, s := range scenes.Catalogue() {
		t.Run(s.Name, func(t *testing.T) {
			t.Parallel()
			r := request(t, s.Name, "a.png")
			picture, err := png.Decode(bytes.NewReader(written(t, r)))
			if err != nil || picture.Bounds().Dx() != 500 || picture.Bounds().Dy() != 300 {
				t.Fatalf("%v, %v", picture.Bounds(), err)
			}
			result, _ := r.State.Compute(t.Context())
			for _, panel := range result.Panels() {
				r := request(t, s.Name, "a.svg")
				r.Outlook.Panel = panel.Name
				data := written(t, r)
				text := svgText(t, data)
				if !strings.Contains(text, panel.Title) || !strings.Contains(text, "measured") || bytes.Contains(data, []byte("NaN,")) {
					t.Errorf("%s has the text %q", panel.Name, text)
				}
			}
		})
	}
}

func TestUsersTextStaysText(t *testing.T) {
	table := filepath.Join(t.TempDir(), "t.csv")
	if err := os.WriteFile(table, []byte("<script>&\x1b,y\n1,4\n2,1\n3,2\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	data := written(t, request(t, "convex", "a.svg", param.Setting{Name: "data", Text: table}))
	if bytes.Contains(data, []byte("<script")) || !strings.Contains(svgText(t, data), "<script>&?") {
		t.Error("a column's name became markup, or was lost")
	}
}

func TestPDFAndGIF(t *testing.T) {
	if data := written(t, request(t, "valley", "a.PDF")); !bytes.HasPrefix(data, []byte("%PDF")) || !bytes.Contains(data, []byte("%%EOF")) {
		t.Error("the PDF is not whole")
	}
	r := request(t, "valley", "a.gif")
	r.Speed, r.Outlook.At, r.Outlook.Paused = 2, 5, true
	animation, err := gif.DecodeAll(bytes.NewReader(written(t, r)))
	if err != nil || len(animation.Image) != 6 || animation.Delay[0] != 50 || animation.Delay[5] != lastPause {
		t.Fatalf("%v, %v", animation.Delay, err)
	}
	if moved := animation.Image[3].Bounds(); moved.Min.X == 0 || moved.Min.Y == 0 {
		t.Errorf("a later frame repaints %v, so the axes did not hold still", moved)
	}
}

func TestAFileIsWrittenWholeOrNotAtAll(t *testing.T) {
	r := request(t, "valley", "a.png")
	if err := os.WriteFile(r.Path, []byte("mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	untouched := func(err error, want string) {
		t.Helper()
		data, _ := os.ReadFile(r.Path)
		files, _ := os.ReadDir(filepath.Dir(r.Path))
		if err == nil || !strings.Contains(err.Error(), want) || string(data) != "mine" || len(files) != 1 {
			t.Errorf("%v, want %s; the folder has %v", err, want, files)
		}
	}
	untouched(r.Write(t.Context()), "--force")
	r.Replace = true
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	untouched(r.Write(cancelled), "canceled")
	if data := written(t, r); !bytes.HasPrefix(data, []byte("\x89PNG")) {
		t.Error("it was not replaced")
	}
}

// BenchmarkGIF makes each scene's default animation, and reports its size.
func BenchmarkGIF(b *testing.B) {
	for _, s := range scenes.Catalogue() {
		b.Run(s.Name, func(b *testing.B) {
			r := request(b, s.Name, "a.gif")
			r.Width, r.Height, r.Replace = 0, 0, true
			for b.Loop() {
				b.ReportMetric(float64(len(written(b, r)))/1e6, "MB")
			}
		})
	}
}
