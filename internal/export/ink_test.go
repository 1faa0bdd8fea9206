package export

import (
	"bytes"
	"compress/zlib"
	"context"
	"encoding/base64"
	"encoding/binary"
	"encoding/xml"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/gif"
	"image/png"
	"io"
	"math"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/zigzag/internal/figure"
	"example.com/zigzag/internal/scene"
	"example.com/zigzag/internal/specimen"
	"example.com/zigzag/scenes"
	"example.com/zigzag/theme"
)

// These tests read each format back, and find where on the page each colour is.

// showing is a scene whose only picture is one plot.
type showing struct {
	scene.Model
	plot func() *figure.Plot
}

func (s *showing) Compute(ctx context.Context) (*scene.Result, error) {
	r, err := s.Model.Compute(ctx)
	r.Views = []scene.Panel{{Name: "specimen", Draw: func(scene.Cursor) figure.Figure { return s.plot() }}}
	r.Charts = nil
	return r, err
}

var printLook = theme.Look{Light: true}

func exported(t *testing.T, plot func() *figure.Plot, file string) []byte {
	t.Helper()
	s := &scene.Scene{New: func() scene.Model { return &showing{scenes.Catalogue()[0].New(), plot} }}
	state, err := s.Open("")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), file)
	return written(t, &Request{State: state, Outlook: scene.Outlook{Paused: true}, Look: printLook, Path: path})
}

// An inkRecord has the bounds of each colour on a page, with y growing downwards.
type inkRecord map[color.RGBA]*figure.Bounds

func (r inkRecord) add(c color.RGBA, at figure.Point) {
	if r[c] == nil {
		r[c] = new(figure.Bounds)
	}
	r[c].Add(at)
}

// addImage records an image whose square, with its top left at (0, 0), a transform puts on the page.
func (r inkRecord) addImage(picture image.Image, onPage transform) {
	size := picture.Bounds().Size()
	for y := range size.Y {
		for x := range size.X {
			c, _ := color.RGBAModel.Convert(picture.At(x, y)).(color.RGBA)
			r.add(c, onPage.apply(float64(x)/float64(size.X), float64(y)/float64(size.Y)))
		}
	}
}

func (r inkRecord) inked(ink theme.Role) figure.Rect {
	if bounds := r[theme.New(printLook).RGB(ink)]; bounds != nil {
		return bounds.Rect()
	}
	return figure.Rect{}
}

// A transform is a b c d e f, as SVG and PDF write it.
type transform [6]float64

var identity = transform{1, 0, 0, 1, 0, 0}

func (m transform) apply(x, y float64) figure.Point {
	return figure.Point{X: m[0]*x + m[2]*y + m[4], Y: m[1]*x + m[3]*y + m[5]}
}

// after is the transform that does inner first.
func (m transform) after(inner transform) transform {
	origin := m.apply(inner[4], inner[5])
	m[4], m[5] = 0, 0
	across, down := m.apply(inner[0], inner[1]), m.apply(inner[2], inner[3])
	return transform{across.X, across.Y, down.X, down.Y, origin.X, origin.Y}
}

var numberPattern = regexp.MustCompile(`-?[\d.]+(e[-+]?\d+)?`)

func numbers(text string) (list []float64) {
	for _, match := range numberPattern.FindAllString(text, -1) {
		v, _ := strconv.ParseFloat(match, 64)
		list = append(list, v)
	}
	return list
}

func readImage(decode func(io.Reader) (image.Image, error)) func(*testing.T, []byte) inkRecord {
	return func(t *testing.T, data []byte) inkRecord {
		picture, err := decode(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		record := inkRecord{}
		record.addImage(picture, identity)
		return record
	}
}

type svgElement struct {
	Transform string       `xml:"transform,attr"`
	Path      string       `xml:"d,attr"`
	Style     string       `xml:"style,attr"`
	Image     string       `xml:"href,attr"`
	X         float64      `xml:"x,attr"`
	Y         float64      `xml:"y,attr"`
	Width     string       `xml:"width,attr"`
	Height    string       `xml:"height,attr"`
	Children  []svgElement `xml:",any"`
}

var svgTransform = regexp.MustCompile(`(scale|translate)\([^)]*\)`)

func (e svgElement) record(t *testing.T, r inkRecord, onPage transform) {
	for _, step := range svgTransform.FindAllString(e.Transform, -1) {
		if v := numbers(step[strings.Index(step, "("):]); strings.HasPrefix(step, "scale") {
			onPage = onPage.after(transform{v[0], 0, 0, v[1], 0, 0})
		} else {
			onPage = onPage.after(transform{1, 0, 0, 1, v[0], v[1]})
		}
	}
	if _, hex, found := strings.Cut(e.Style, "#"); found {
		c := color.RGBA{A: 0xff}
		_, _ = fmt.Sscanf(hex, "%02x%02x%02x", &c.R, &c.G, &c.B)
		for v := numbers(e.Path); len(v) > 1; v = v[2:] {
			r.add(c, onPage.apply(v[0], v[1]))
		}
	}
	if encoded, found := strings.CutPrefix(e.Image, "data:image/png;base64,"); found {
		picture, err := png.Decode(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded)))
		if err != nil {
			t.Fatal(err)
		}
		r.addImage(picture, onPage.after(transform{numbers(e.Width)[0], 0, 0, numbers(e.Height)[0], e.X, e.Y}))
	}
	for _, child := range e.Children {
		child.record(t, r, onPage)
	}
}

func readSVG(t *testing.T, data []byte) inkRecord {
	var root svgElement
	if err := xml.Unmarshal(data, &root); err != nil {
		t.Fatal(err)
	}
	record := inkRecord{}
	root.record(t, record, identity)
	return record
}

var pdfStream = regexp.MustCompile(`(?s)<<([^<>]*(?:<<[^<>]*>>[^<>]*)?)>>\s*stream\n(.*?)\nendstream`)

// pdfParts are the page's instructions, and its one image if it has one.
func pdfParts(t *testing.T, data []byte) (content string, picture image.Image) {
	for _, match := range pdfStream.FindAllSubmatch(data, -1) {
		header := string(match[1])
		if strings.Contains(header, "/DeviceRGB") {
			picture = pdfImage(t, header, match[2])
		} else if inflater, err := zlib.NewReader(bytes.NewReader(match[2])); err == nil && content == "" {
			text, _ := io.ReadAll(inflater)
			content = string(text)
		}
	}
	return content, picture
}

func readPDF(t *testing.T, data []byte) inkRecord {
	content, picture := pdfParts(t, data)
	record := inkRecord{}
	stack := []transform{{1, 0, 0, -1, 0, 1000}} // a PDF's y grows upwards
	var operands []float64
	var path []figure.Point
	var stroke, fill color.RGBA
	colour := func() color.RGBA {
		level := func(i int) uint8 { return uint8(math.Round(255 * operands[i%len(operands)])) }
		return color.RGBA{level(0), level(1), level(2), 0xff}
	}
	paint := func(c color.RGBA) {
		for _, p := range path {
			record.add(c, p)
		}
		path = nil
	}
	for word := range strings.FieldsSeq(content) {
		if v, err := strconv.ParseFloat(word, 64); err == nil {
			operands = append(operands, v)
			continue
		}
		switch top := &stack[len(stack)-1]; word {
		case "q":
			stack = append(stack, *top)
		case "Q":
			stack = stack[:len(stack)-1]
		case "cm":
			*top = top.after(transform(operands))
		case "RG", "G":
			stroke = colour()
		case "rg", "g":
			fill = colour()
		case "m", "l":
			path = append(path, top.apply(operands[0], operands[1]))
		case "S":
			paint(stroke)
		case "f":
			paint(fill)
		case "Do":
			record.addImage(picture, top.after(transform{1, 0, 0, -1, 0, 1}))
		}
		operands = nil
	}
	return record
}

// pdfImage decodes an image's stream, which is that of a PNG, by wrapping it as one again.
func pdfImage(t *testing.T, header string, stream []byte) image.Image {
	_, sides, _ := strings.Cut(header, "/Width")
	size := numbers(sides)
	file := []byte("\x89PNG\r\n\x1a\n")
	chunk := func(kind string, body []byte) {
		tagged := append([]byte(kind), body...)
		file = append(binary.BigEndian.AppendUint32(file, uint32(len(body))), tagged...)
		file = binary.BigEndian.AppendUint32(file, crc32.ChecksumIEEE(tagged))
	}
	dimensions := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(size[0])), uint32(size[1]))
	chunk("IHDR", append(dimensions, 8, 2, 0, 0, 0)) // eight bits each of red, green and blue
	chunk("IDAT", stream)
	chunk("IEND", nil)
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func TestEveryMarkLeavesInkInItsPlaceInEveryFormat(t *testing.T) {
	for file, read := range map[string]func(*testing.T, []byte) inkRecord{
		"a.png": readImage(png.Decode), "a.gif": readImage(gif.Decode), "a.svg": readSVG, "a.pdf": readPDF,
	} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			specimen.Check(t, read(t, exported(t, specimen.Plot, file)).inked, 0.015)
			specimen.CheckMap(t, read(t, exported(t, specimen.Map, file)).inked, 0.015)
		})
	}
}
