// Package terminal deals with the device: what it can show, and its input.
package terminal

import (
	"bytes"
	"regexp"
	"strconv"
	"unicode/utf8"
)

const escape = 0x1b

// cut reports whether input ends inside an escape sequence or a rune.
func cut(input []byte) bool {
	if last := bytes.LastIndexByte(input, escape); last >= 0 {
		switch tail := input[last+1:]; {
		case len(tail) == 0 || len(tail) == 1 && tail[0] == 'O':
			return true
		case tail[0] == ']': // it ends with a bell, or with another escape
			return !bytes.ContainsRune(tail, '\a')
		case bytes.HasPrefix(tail, []byte("[M")): // a mouse report in the old form has three more bytes
			return len(tail) < 5
		case tail[0] == '[' && !bytes.ContainsFunc(tail[1:], func(r rune) bool { return r >= 0x40 }):
			return true
		}
	}
	for start := len(input) - 1; start >= 0 && start >= len(input)-utf8.UTFMax; start-- {
		if utf8.RuneStart(input[start]) {
			return !utf8.FullRune(input[start:])
		}
	}
	return false
}

// backgroundQuery asks a terminal for the colour of its background.
const backgroundQuery = "\x1b]11;?\x1b\\"

var backgroundReply = regexp.MustCompile(
	`\x1b\]11;rgba?:([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})/([[:xdigit:]]{1,4})[/[:xdigit:]]*(?:\a|\x1b\\)`,
)

// takeBackground removes the terminal's reply from input, where it would be
// read as keys, and reports what it said.
func takeBackground(input []byte, report func(light bool)) []byte {
	match := backgroundReply.FindSubmatch(input)
	if match == nil {
		return input
	}
	luma := 0.0
	for i, weight := range []float64{0.299, 0.587, 0.114} {
		level, _ := strconv.ParseUint(string(match[i+1]), 16, 16) // the pattern admits nothing else
		luma += weight * float64(level) / float64(int(1)<<(4*len(match[i+1]))-1)
	}
	report(luma > 0.5)
	return backgroundReply.ReplaceAll(input, nil)
}
