package terminal

import (
	"bytes"
	"time"
	"unicode/utf8"
)

const (
	escape = 0x1b
	// longestText is well within Bubble Tea's buffer. A read that fills that waits for more.
	longestText = 128
	// longestSequence is far more than any key or reply. What runs on past it is noise.
	longestSequence = 250
)

// A splitter takes a terminal's input apart, into keys and replies.
//
// Bubble Tea v1 parses each read by itself and knows no replies, so a sequence
// that is cut in two becomes keys, and a long drag can type a q. It is given one whole key at a time.
type splitter struct {
	keys    [][]byte
	replies []string
	// held is the start of something whose rest has not come.
	held []byte
	// escaped says that the last thing was an escape, which was taken for the Esc
	// key. If the rest of a reply follows after all, that is still not typed.
	escaped bool
}

// A kind is what some input begins with.
type kind uint8

const (
	unfinished kind = iota
	key
	reply
	noise
)

// otherSpellings are keys that Bubble Tea knows only in another form.
var otherSpellings = map[string]string{"\x1bOH": "\x1b[H", "\x1bOF": "\x1b[F", "\x1bOM": "\r"}

// feed takes the next input.
func (s *splitter) feed(input []byte) {
	if s.escaped && len(s.held) == 0 {
		s.held = []byte{escape}
	}
	// An escape that came by itself was the Esc key, unless a sequence follows.
	alone := len(s.held) == 1 && s.held[0] == escape
	s.held = append(s.held, input...)
	for len(s.held) > 0 {
		kind, length := scan(s.held)
		switch {
		case kind == unfinished:
			return
		case kind == key && s.escaped:
			kind, length = noise, 1
		case kind == key && alone && length > 1 && (length == 2 || s.held[1] >= utf8.RuneSelf):
			length = 1
		}
		s.take(kind, length)
		alone = false
	}
}

func (s *splitter) take(kind kind, length int) {
	text := s.held[:length:length]
	s.held, s.escaped = s.held[length:], false
	if usual, ok := otherSpellings[string(text)]; ok {
		text = []byte(usual)
	}
	switch kind {
	case key:
		s.keys = append(s.keys, text)
	case reply:
		s.replies = append(s.replies, string(text))
	}
}

// How long to wait for the rest of what is held.
const (
	// escapeWait is short, since an escape alone is most likely the Esc key.
	escapeWait = 25 * time.Millisecond
	// doubtWait is for what may be a key or may be the start of a reply.
	doubtWait = 300 * time.Millisecond
	// sequenceWait is for what can only be a sequence, on a slow line.
	sequenceWait = 2 * time.Second
)

// patience is how long to wait for the rest of what is held, given whether a reply is due.
func (s *splitter) patience(due bool) time.Duration {
	switch {
	case len(s.held) == 1 && s.held[0] == escape && !due:
		return escapeWait
	case len(s.held) == 1, len(s.held) == 2 && (s.escaped || !due):
		return doubtWait
	}
	return sequenceWait
}

// giveUp settles what is held, since no more has come. owed says whether a reply yet may.
func (s *splitter) giveUp(owed bool) {
	switch {
	case len(s.held) > 2 || s.held[0] != escape:
		s.take(noise, len(s.held))
	case s.escaped:
		s.take(noise, 1)
		s.feed(nil)
	default:
		alone := len(s.held) == 1
		s.take(key, len(s.held))
		s.escaped = alone && owed
	}
}

// scan is the kind and the length of the first thing in some input.
func scan(input []byte) (kind, int) {
	if input[0] != escape {
		return scanText(input)
	}
	if len(input) == 1 {
		return unfinished, 0
	}
	opensWith := func(firsts string) bool { return len(input) == 2 || bytes.ContainsAny(input[2:3], firsts) }
	switch second := input[1]; {
	case second == escape:
		return key, 1
	case second == '[':
		return scanControl(input)
	case second == 'O' && len(input) == 2, !utf8.FullRune(input[1:]):
		return unfinished, 0
	case second == 'O' && isFinal(input[2]):
		return key, 3
	case second == ']' && opensWith("0123456789"), second == 'P' && opensWith(">!01"), second == '_' && opensWith("G"):
		return scanString(input)
	}
	_, size := utf8.DecodeRune(input[1:])
	return key, 1 + size // with Alt
}

func scanText(input []byte) (kind, int) {
	length := 0
	for length < min(len(input), longestText) && input[length] != escape && utf8.FullRune(input[length:]) {
		_, size := utf8.DecodeRune(input[length:])
		length += size
	}
	if length == 0 {
		return unfinished, 0
	}
	return key, length
}

func isFinal(b byte) bool { return b >= '@' && b <= '~' }

// scanControl scans a sequence that begins ESC [.
func scanControl(input []byte) (kind, int) {
	// The old form of a mouse report, and the Linux console's function keys, go on past their final byte.
	if len(input) > 2 && (input[2] == 'M' || input[2] == '[') {
		length := 4
		if input[2] == 'M' {
			length = 6
		}
		if len(input) < length {
			return unfinished, 0
		}
		return key, length
	}
	for i := 2; i < len(input); i++ {
		switch b := input[i]; {
		case i > 2 && (b == 'c' || b == 'n' || b == 't' || b == 'S' && input[2] == '?'):
			return reply, i + 1
		case isFinal(b), b == '$' && input[2] != '?': // rxvt ends some keys with a dollar
			return key, i + 1
		case i == 2 && (b < '0' || b > '~'):
			return key, i // [ with Alt
		case b < ' ' || b > '~' || i == longestSequence:
			return noise, i
		}
	}
	return unfinished, 0
}

// scanString scans a reply that ends with a bell or with ESC \.
func scanString(input []byte) (kind, int) {
	for i := 2; i < len(input); i++ {
		switch b := input[i]; {
		case b == '\a':
			return reply, i + 1
		case b == escape && i+1 == len(input):
			return unfinished, 0
		case b == escape && input[i+1] == '\\':
			return reply, i + 2
		case b < ' ' || i == longestSequence:
			return noise, i
		}
	}
	return unfinished, 0
}
