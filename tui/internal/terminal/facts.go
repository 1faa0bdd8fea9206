package terminal

import (
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Facts are what a terminal has said of itself. What it has not said is zero.
type Facts struct {
	Background Background
	// Name is the terminal's, with its version.
	Name string
	// Answered says that it has dealt with the questions about images.
	Answered     bool
	Sixel, Kitty bool
	// Colours and Largest are its limits on a sixel image.
	Colours int
	Largest image.Point
	// Cell is a cell's size in pixels.
	Cell image.Point
}

// A Background is the shade of a terminal's own paper.
type Background uint8

// The backgrounds, after the unknown one.
const (
	Dark Background = iota + 1
	Light
)

// A Question is something to ask a terminal.
type Question string

// The questions. A terminal ignores those that it does not know.
const (
	AskBackground Question = "\x1b]11;?\x1b\\"
	AskCell       Question = "\x1b[16t"
	// AskImages asks for its name, the size of a cell, and its limits on sixel.
	AskImages = "\x1b[>0q" + AskCell + "\x1b[?1;1;0S\x1b[?2;1;0S"

	// askKitty is printed by some terminals, and tmux takes it for a title.
	askKitty Question = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\"
	// askStatus is answered once all that came before it has been dealt with.
	askStatus Question = "\x1b[5n"
	// askAttributes is answered by every terminal, so it closes each round of questions.
	askAttributes Question = "\x1b[c"
)

const statusReply = "\x1b[0n"

func isAttributes(reply string) bool {
	return strings.HasPrefix(reply, "\x1b[?") && strings.HasSuffix(reply, "c")
}

var backgroundReply = regexp.MustCompile(`^\x1b\]11;rgba?:([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})`)

// learn takes in a reply.
func (f *Facts) learn(reply string) {
	const sixelAttribute = 4
	numbers := numbersIn(reply)
	begins := func(prefix string, count int) bool { return strings.HasPrefix(reply, prefix) && len(numbers) >= count }
	switch levels := backgroundReply.FindStringSubmatch(reply); {
	case levels != nil:
		f.Background = shade(levels[1:])
	case begins("\x1bP>|", 0):
		f.Name = strings.TrimRight(reply[len("\x1bP>|"):], "\x1b\\\a")
	case begins("\x1b_Gi=31;OK", 0):
		f.Kitty = true
	case isAttributes(reply): // the first number is the terminal's class
		f.Sixel = len(numbers) > 0 && slices.Contains(numbers[1:], sixelAttribute)
	case begins("\x1b[?1;0;", 3):
		f.Colours = numbers[2]
	case begins("\x1b[?2;0;", 4):
		f.Largest = image.Pt(numbers[2], numbers[3])
	case begins("\x1b[6;", 3):
		f.Cell = plausibleCell(numbers[2], numbers[1])
	}
}

func numbersIn(reply string) (numbers []int) {
	for digits := range strings.FieldsFuncSeq(reply, func(r rune) bool { return r < '0' || r > '9' }) {
		n, _ := strconv.ParseInt(digits, 10, 32) // one that is too large gives the largest
		numbers = append(numbers, int(n))
	}
	return numbers
}

// shade judges a colour from its red, green and blue, in hexadecimal.
func shade(levels []string) Background {
	luma := 0.0
	for i, weight := range []float64{0.299, 0.587, 0.114} {
		level, _ := strconv.ParseUint(levels[i], 16, 16) // the pattern admits nothing else
		luma += weight * float64(level) / float64(int(1)<<(4*len(levels[i]))-1)
	}
	if luma > 0.5 {
		return Light
	}
	return Dark
}

// plausibleCell is a size that some font could have, or else zero.
func plausibleCell(width, height int) image.Point {
	const narrowest, tallest = 3, 200
	if width < narrowest || height < width || height > tallest {
		return image.Point{}
	}
	return image.Pt(width, height)
}

// Is reports whether the terminal has given one of some names, in lower case.
func (f Facts) Is(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(strings.ToLower(f.Name), name) })
}

// kittyNames are the terminals that may have kitty's protocol.
var kittyNames = []string{"kitty", "ghostty", "wezterm", "konsole", "iterm2", "rio", "warp"}

// Multiplexer is the name of the program that stands between the app and the terminal, if any does.
func Multiplexer(f Facts, getenv func(string) string) string {
	switch {
	case inScreen(getenv):
		return "screen"
	case f.Is("tmux"), getenv("TMUX") != "", strings.HasPrefix(getenv("TERM"), "tmux"):
		return "tmux"
	case f.Is("zellij"), getenv("ZELLIJ") != "":
		return "Zellij"
	}
	return ""
}
