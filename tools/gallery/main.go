// Gallery draws the pictures of docs/gallery.md again. Run it from the project's root.
package main

import (
	"context"
	"log"
	"os"
	"path/filepath"

	"example.com/zigzag/internal/export"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
)

func main() {
	if err := draw(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func draw(ctx context.Context) error {
	const folder = "docs/gallery"
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	page := "# Gallery\n\nEach scene's first preset, as `zigzag export SCENE -o SCENE.png` draws it.\n" +
		"`go run ./tools/gallery` makes this page and its pictures again.\n"
	for _, s := range scenes.Catalogue() {
		state, err := s.Open(s.Presets[0].Name)
		if err != nil {
			return err
		}
		picture := export.Request{
			State: state, Look: theme.Look{Light: true},
			Path: filepath.Join(folder, s.Name+".png"), Replace: true,
			Width: 1000, Height: 563,
		}
		if err := picture.Write(ctx); err != nil {
			return err
		}
		page += "\n## " + s.Name + "\n\n" + s.Presets[0].Point + "\n\n![" + s.Title + "](gallery/" + s.Name + ".png)\n"
	}
	return os.WriteFile(folder+".md", []byte(page), 0o644)
}
