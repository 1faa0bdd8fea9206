package tui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/zigzag/internal/lesson"
)

func presenting(t *testing.T, stop string) *rig {
	t.Helper()
	r, path := newRig(t, "valley", "", "", 80, 24), filepath.Join(t.TempDir(), "l.toml")
	text := "format = 2\n[[stop]]\ntitle = 'Guess'\nask = 'Which way?'\ntext = 'That way.'\n" + stop
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	l, err := lesson.Open(t.Context(), path, r.Catalogue)
	if err != nil {
		t.Fatal(err)
	}
	r.visit(l, 0, true)
	return r.hit("esc")
}

func (r *rig) hides(unwanted ...string) *rig {
	r.t.Helper()
	for _, text := range unwanted {
		if strings.Contains(r.screen(), text) {
			r.t.Fatalf("the screen has %q:\n%s", text, r.screen())
		}
	}
	return r
}

func TestAQuestionKeepsTheFunctionAndHoldsBackTheAnswer(t *testing.T) {
	r := presenting(t, "scene = 'race'\nat = 'end'\ncontrol = 'start'\nparams = { method = 'bfgs' }")
	r.shows("Which way?", r.result.Subject).hides("That way.", "converged", "step ")
	r.hit("pgdown").shows("Which way?", "That way.", r.result.Subject, "converged", "▸start")

	r = presenting(t, "scene = 'ordering'\nparams = { order = 'greedy,cyclic' }")
	r.hides(r.result.Subject).hit("pgdown").shows(r.result.Subject)
}
