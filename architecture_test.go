package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// drawing is what a painter needs.
const drawing = "theme internal/words internal/figure internal/contour internal/relief internal/layout internal/raster "

// mayImport lists, for each part, the other parts of ours that it may import.
// Data flows from the top of this list to the bottom.
var mayImport = map[string]string{
	"sim":               "",
	"theme":             "",
	"internal/quiet":    "",
	"internal/words":    "",
	"internal/textfile": "internal/words",
	"internal/formula":  "internal/words",
	"internal/param":    "internal/words",
	"internal/table":    "internal/words internal/textfile",
	"internal/figure":   "internal/words theme",
	"internal/contour":  "internal/figure theme",
	"internal/relief":   "internal/figure internal/contour theme",
	"internal/layout":   "internal/words internal/figure internal/contour internal/relief theme",
	"internal/raster":   drawing,
	"internal/specimen": "internal/figure theme",
	"internal/scene":    "internal/words internal/param internal/figure sim theme",
	"scenes":            "internal/scene",
	"internal/report":   "internal/words internal/param internal/scene sim",
	"internal/lesson":   "internal/words internal/param internal/scene internal/textfile",
	"internal/export":   drawing + "internal/param internal/scene internal/textfile",
	"tui":               drawing + "internal/param internal/scene internal/formula internal/textfile internal/lesson internal/export",
	"internal/cli":      "internal/words internal/param internal/scene internal/report internal/lesson internal/export scenes theme tui",
	"tools/gallery":     "internal/export scenes theme",
	"tools/bench":       "scenes",
	".":                 "internal/cli internal/quiet",
}

// scenesShare lists the packages that scenes share, and which of the others each
// may import. Every other folder of scenes/internal is a scene.
var scenesShare = map[string]string{
	"memo":        "",
	"numeric":     "",
	"functions":   "",
	"methods":     "",
	"readouts":    "",
	"scenetest":   "",
	"captions":    "numeric",
	"rootfinding": "methods",
	"settings":    "numeric functions methods",
	"dataset":     "memo settings",
	"pictures":    "numeric functions captions settings",
}

// scenesMayImport is what anything in scenes/internal may import from outside it.
const scenesMayImport = "internal/words internal/param internal/figure internal/scene internal/formula internal/table sim theme"

// allowed reports whether one folder of ours may import another.
func allowed(folder, imported string) bool {
	listed := func(list, name string) bool { return slices.Contains(strings.Fields(list), name) }
	from, inScenes := strings.CutPrefix(folder, "scenes/internal/")
	to, toScenes := strings.CutPrefix(imported, "scenes/internal/")
	_, toShared := scenesShare[to]
	others, fromShared := scenesShare[from]
	switch {
	case !inScenes && toScenes:
		return folder == "scenes" && !toShared // the catalogue takes the scenes
	case !inScenes:
		return partOf(imported) == partOf(folder) || listed(mayImport[partOf(folder)], imported)
	case !toScenes:
		return listed(scenesMayImport, imported)
	case fromShared:
		return listed(others, to)
	}
	return toShared && to != "scenetest"
}

func partOf(folder string) string {
	if strings.HasPrefix(folder, "tui/") {
		return "tui"
	}
	return folder
}

var terminalLibraries = regexp.MustCompile(`/(bubble|lipgloss|ntcharts)`)

func TestImportsFlowOneWay(t *testing.T) {
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		folder := filepath.ToSlash(filepath.Dir(path))
		part := partOf(folder)
		for _, spec := range file.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			ours, isOurs := strings.CutPrefix(imported, "example.com/zigzag/")
			terminalLibrary := terminalLibraries.MatchString(imported)
			switch {
			case isOurs && !allowed(folder, ours),
				terminalLibrary && part != "tui",
				strings.Contains(imported, "/ntcharts") && filepath.Base(path) != "ntcharts.go",
				part == "sim" && slices.Contains([]string{"os", "time", "io", "math/rand"}, imported),
				part == "internal/quiet" && imported != "os":
				t.Errorf("%s may not import %s", path, imported)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}
