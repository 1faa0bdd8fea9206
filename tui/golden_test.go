package tui

import (
	"flag"
	"os"
	"path/filepath"
	"testing"

	"example.com/zigzag/theme"
)

var update = flag.Bool("update", false, "write the golden frames afresh")

// TestGoldenFrames holds a few whole screens to files that can be read by eye.
func TestGoldenFrames(t *testing.T) {
	for _, c := range []struct {
		scene, preset string
		width, height int
		tier          theme.Tier
	}{
		{"valley", "two-blocks", 120, 36, theme.Braille},
		{"roots", "cobweb", 80, 24, theme.Braille},
		{"ordering", "trap", 120, 36, theme.Blocks},
		{"glasso", "ring", 80, 24, theme.ASCII},
	} {
		r := newRig(t, c.scene, c.preset, "", c.width, c.height)
		r.Look = theme.Look{Depth: theme.NoColour, Tier: c.tier}
		r.restyle()
		got, path := r.hit("end").screen()+"\n", filepath.Join("testdata", c.scene+"-"+c.preset+".txt")
		if *update {
			if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if want, err := os.ReadFile(path); err != nil || got != string(want) {
			t.Errorf("%s differs (%v). If this is better, run go test ./tui -run Golden -update:\n%s", path, err, got)
		}
	}
}
