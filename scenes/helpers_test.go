package scenes

import (
	"testing"

	"example.com/zigzag/internal/scene"
	"example.com/zigzag/scenes/internal/scenetest"
)

func find(t testing.TB, name string) *scene.Scene {
	t.Helper()
	s, err := Catalogue().Find(name)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// compute computes a scene from flags written without quotes.
func compute(t testing.TB, name, flags string) *scene.Result {
	t.Helper()
	return scenetest.Compute(t, find(t, name), flags)
}
