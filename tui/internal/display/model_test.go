package display

import (
	"bytes"
	"encoding/base64"
	"image"
	"image/color"
	"image/png"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/zigzag/internal/words"
)

// A modelTerminal decodes what it is sent, and fails the test on anything that a real one might mistake.
// As in xterm, text wipes the sixels under it. As in kitty, it leaves other images alone.
type modelTerminal struct {
	t *testing.T
	Graphics
	columns, rows int
	cursor        image.Point
	pen           modelPen
	cells         []modelCell
	sixels        *image.RGBA // transparent where there are none
	placements    map[int]placement
	// A kitty command that comes in chunks has its keys in the first.
	keys    map[string]string
	payload string
}

type modelPen struct {
	ink, paper string
	bold       bool
}

type modelCell struct {
	text string
	modelPen
}

type placement struct {
	bounds  image.Rectangle
	picture image.Image
}

func newModelTerminal(t *testing.T, g Graphics, columns, rows int) *modelTerminal {
	return &modelTerminal{
		t: t, Graphics: g, columns: columns, rows: rows, cells: make([]modelCell, columns*rows),
		sixels: image.NewRGBA(image.Rect(0, 0, columns*g.Cell.X, rows*g.Cell.Y)), placements: map[int]placement{},
	}
}

// nowhere is the cursor's place after a sixel, since terminals differ.
var nowhere = image.Pt(-1000, -1000)

func (m *modelTerminal) receive(sent []byte) {
	for rest := string(sent); rest != ""; {
		var body string
		switch {
		case strings.HasPrefix(rest, "\x1b["):
			end := 2 + strings.IndexFunc(rest[2:], func(r rune) bool { return r >= '@' })
			m.control(rest[2:end], rest[end])
			rest = rest[end+1:]
		case strings.HasPrefix(rest, "\x1bP0;1q"):
			body, rest, _ = strings.Cut(rest[6:], "\x1b\\")
			m.sixel(body)
		case strings.HasPrefix(rest, "\x1b_G"):
			body, rest, _ = strings.Cut(rest[3:], "\x1b\\")
			m.kitty(body)
		default:
			r, size := utf8.DecodeRuneInString(rest)
			m.print(r)
			rest = rest[size:]
		}
	}
}

// numbers reads those at the start of some text, which have semicolons between them.
func numbers(text string) (list []int, rest string) {
	rest = strings.TrimLeft(text, "0123456789;")
	for field := range strings.SplitSeq(text[:len(text)-len(rest)], ";") {
		n, _ := strconv.Atoi(field)
		list = append(list, n)
	}
	return list, rest
}

func (m *modelTerminal) control(parameters string, final byte) {
	list, _ := numbers(parameters)
	switch {
	case final == 'H':
		m.cursor = image.Pt(list[1]-1, list[0]-1)
	case final == 'J':
		clear(m.cells)
		clear(m.sixels.Pix)
	case final == 'm':
		m.style(strings.Split(parameters, ";"))
	case parameters != "?2026" && parameters != "?1004":
		m.t.Fatalf("unknown control %s%c", parameters, final)
	}
}

func (m *modelTerminal) style(codes []string) {
	for ; len(codes) > 0; codes = codes[1:] {
		switch codes[0] {
		case "":
			m.pen = modelPen{}
		case "1", "22":
			m.pen.bold = codes[0] == "1"
		case "38":
			m.pen.ink, codes = strings.Join(codes[1:5], ";"), codes[4:]
		case "48":
			m.pen.paper, codes = strings.Join(codes[1:5], ";"), codes[4:]
		default:
			m.t.Fatalf("unknown style %v", codes)
		}
	}
}

func (m *modelTerminal) print(r rune) {
	at := m.cursor.Y*m.columns + m.cursor.X
	if !words.Spacing(r) {
		m.cells[at-1].text += string(r)
		return
	}
	width := words.Width(string(r))
	if r < ' ' || m.cursor.X < 0 || m.cursor.X+width > m.columns {
		m.t.Fatalf("%q is printed at %v", r, m.cursor)
	}
	// Half of a wide character does not survive the other.
	if m.cursor.X > 0 && words.Width(m.cells[at-1].text) == 2 {
		m.cells[at-1].text = "lost"
	}
	if last := at + width - 1; words.Width(m.cells[last].text) == 2 {
		m.cells[last+1].text = "lost"
	}
	clear(m.cells[at : at+width])
	m.cells[at] = modelCell{string(r), m.pen}
	wiped := m.atCursor(width, 1)
	for y := wiped.Min.Y; y < wiped.Max.Y; y++ {
		clear(m.sixels.Pix[m.sixels.PixOffset(wiped.Min.X, y):m.sixels.PixOffset(wiped.Max.X, y)])
	}
	m.cursor.X += width
}

func (m *modelTerminal) atCursor(columns, rows int) image.Rectangle {
	return image.Rect(0, 0, columns*m.Cell.X, rows*m.Cell.Y).Add(image.Pt(m.cursor.X*m.Cell.X, m.cursor.Y*m.Cell.Y))
}

func (m *modelTerminal) sixel(body string) {
	size, body := numbers(strings.TrimPrefix(body, `"1;1;`))
	bounds := image.Rect(0, 0, size[0], size[1]).Add(m.atCursor(0, 0).Min)
	if size[0] > m.Largest.X || size[1] > m.Largest.Y || !bounds.In(m.sixels.Rect) {
		m.t.Fatalf("a sixel image has the bounds %v", bounds)
	}
	registers, used := map[int]color.RGBA{}, map[int]bool{}
	register, at, count := 0, bounds.Min, 1
	for body != "" {
		command := body[0]
		body = body[1:]
		var list []int
		switch command {
		case '#':
			list, body = numbers(body)
			register = list[0]
			if len(list) == 5 {
				level := func(i int) uint8 { return uint8((list[i]*255 + 50) / 100) }
				registers[register] = color.RGBA{level(2), level(3), level(4), 0xff}
			}
		case '!':
			list, body = numbers(body)
			count = list[0]
		case '$':
			at.X = bounds.Min.X
		case '-':
			at = image.Pt(bounds.Min.X, at.Y+6)
		default:
			for i := range 6 * count {
				if pixel := at.Add(image.Pt(i/6, i%6)); (command-'?')>>(i%6)&1 == 1 {
					if !pixel.In(bounds) {
						m.t.Fatalf("a sixel at %v is outside %v", pixel, bounds)
					}
					m.sixels.SetRGBA(pixel.X, pixel.Y, registers[register])
				}
			}
			at.X += count
			count, used[register] = 1, true
		}
	}
	if len(used) != len(registers) {
		m.t.Fatalf("%d colours are defined, and %d used", len(registers), len(used))
	}
	m.cursor = nowhere
}

func (m *modelTerminal) kitty(body string) {
	control, chunk, _ := strings.Cut(body, ";")
	if m.keys == nil {
		m.keys = map[string]string{}
	}
	for pair := range strings.SplitSeq(control, ",") {
		key, value, _ := strings.Cut(pair, "=")
		m.keys[key] = value
	}
	if len(chunk) > 4096 || len(chunk)%4 != 0 || m.keys["q"] != "2" {
		m.t.Fatalf("a command with the keys %s has %d bytes", control, len(chunk))
	}
	m.payload += chunk
	if m.keys["m"] == "1" {
		return
	}
	number := func(key string) int {
		n, _ := strconv.Atoi(m.keys[key])
		return n
	}
	if m.keys["a"] == "d" {
		delete(m.placements, number("i"))
	} else {
		file, _ := base64.StdEncoding.DecodeString(m.payload)
		picture, err := png.Decode(bytes.NewReader(file))
		if err != nil {
			m.t.Fatal(err)
		}
		m.placements[number("i")] = placement{m.atCursor(number("c"), number("r")), picture}
	}
	m.keys, m.payload = nil, ""
}

// images is all the pixels that lie over the text.
func (m *modelTerminal) images() *image.RGBA {
	all := image.NewRGBA(m.sixels.Rect)
	copy(all.Pix, m.sixels.Pix)
	for _, p := range m.placements {
		if all.RGBAAt(p.bounds.Min.X, p.bounds.Min.Y).A != 0 {
			m.t.Fatalf("two images overlap at %v", p.bounds.Min)
		}
		stretchOnto(all, p.bounds, p.picture)
	}
	return all
}

func stretchOnto(screen *image.RGBA, bounds image.Rectangle, picture image.Image) {
	from := picture.Bounds()
	for y := range bounds.Dy() {
		for x := range bounds.Dx() {
			screen.Set(bounds.Min.X+x, bounds.Min.Y+y, picture.At(from.Min.X+x*from.Dx()/bounds.Dx(), from.Min.Y+y*from.Dy()/bounds.Dy()))
		}
	}
}
