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
	r.shows("f = ε·along").hides(r.result.Subject).hit("pgdown").shows("f = ε·along")
}

func TestAQuestionsPictureDoesNotForetellTheRun(t *testing.T) {
	presenting(t, "scene = 'valley'\nat = 1").hides("best x₁").hit("pgdown end").shows("best x₁")
	presenting(t, "scene = 'cycle'").hides("◇", "round").hit("pgdown").shows("◇ the six corners")
}

func TestOnlyALessonShowsTheFunctionAndItFollowsTheControls(t *testing.T) {
	presenting(t, "scene = 'valley'\ncontrol = 'eps'").shows("ε = 0.08, σ = 1").hit("right").shows("ε = 0.1, σ = 1")
	presenting(t, "scene = 'sinks'\npreset = 'quartic'").shows("f = ¼ε·along⁴ + ½σ·across²")
	presenting(t, "scene = 'stuck'\nparams = { eps = 0.5 }").shows("f = max(w, z) + 0.5(")
	newRig(t, "valley", "", "", 80, 24).hides("f = ε·along")
}
