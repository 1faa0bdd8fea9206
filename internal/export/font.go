package export

import (
	"sync"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// typeface has the Greek letters, subscripts and markers that gonum's own lacks.
var typeface = sync.OnceValue(func() *opentype.Font {
	parsed, err := opentype.Parse(dejavusans.TTF)
	if err != nil {
		panic("export: the embedded font does not parse: " + err.Error())
	}
	return parsed
})

func faceOf(size vg.Length) font.Face {
	return font.Face{Font: font.Font{Typeface: "DejaVu", Size: size}, Face: typeface()}
}
