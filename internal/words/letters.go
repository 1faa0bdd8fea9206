package words

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"
)

// longestLetter, in bytes, is well past any real one. A taller pile of marks counts as several letters.
const longestLetter = 64

// Letters are what a reader takes for the characters of a text, each with its
// width in a terminal's cells: a letter with its marks, or a whole emoji.
func Letters(text string) iter.Seq2[string, int] {
	return func(yield func(string, int) bool) {
		for text != "" {
			size, width := 1, 1
			if text[0] >= utf8.RuneSelf || len(text) > 1 && text[1] >= utf8.RuneSelf {
				size, width = firstLetter(text)
			}
			if !yield(text[:size], width) {
				return
			}
			text = text[size:]
		}
	}
}

// Width is how many cells a text takes in a terminal.
func Width(text string) (width int) {
	for _, cells := range Letters(text) {
		width += cells
	}
	return width
}

// Fit is as many whole letters from the start of a text as fit a width.
func Fit(text string, width int) string {
	end := 0
	for letter, cells := range Letters(text) {
		width -= cells
		if width < 0 {
			break
		}
		end += len(letter)
	}
	return text[:end]
}

func firstLetter(text string) (size, width int) {
	first, size := utf8.DecodeRuneInString(text)
	next, _ := utf8.DecodeRuneInString(text[size:])
	if isSimple(first) && (size == len(text) || isSimple(next)) || !Visible(first) {
		return size, 1
	}
	letter := graphemes.FromString(text[:min(len(text), longestLetter)]).First()
	for i, r := range letter {
		if !Visible(r) && !isJoiner(r) {
			letter = letter[:i]
			break
		}
	}
	return len(letter), letterWidth(letter)
}

// isSimple holds for narrow characters that join nothing. Our own glyphs are such, and skip the tables.
func isSimple(r rune) bool {
	return r < 0x300 || // Latin
		r >= 0x391 && r <= 0x3c9 || // Greek
		r >= 0x2070 && r <= 0x209c || // raised and lowered digits
		r >= 0x2190 && r < 0x2300 || // arrows and operators
		r >= 0x2500 && r < 0x25fd || // borders, blocks and shapes
		r >= 0x2800 && r <= 0x28ff // braille
}

// letterWidth follows the C library, as most terminals do, in giving a cell to
// each consonant and spacing vowel of a syllable. An emoji takes two, however it is made.
func letterWidth(letter string) (width int) {
	isWide := func(r rune) bool { return displaywidth.Rune(r) == 2 }
	if displaywidth.String(letter) == 2 || strings.ContainsFunc(letter, isWide) {
		return 2
	}
	for i, r := range letter {
		if i == 0 || Spacing(r) { // a mark with nothing before it is given a cell to stand in
			width++
		}
	}
	return width
}

// Spacing reports whether a character takes room of its own, as an accent does not.
func Spacing(r rune) bool { return r < 0x300 || !unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf) }

// Visible reports whether a terminal shows a character, rather than act on it or hide it.
func Visible(r rune) bool {
	return r >= ' ' && r <= '~' || unicode.IsGraphic(r) && r != unicode.ReplacementChar
}

// isJoiner holds for the unseen characters that are part of a spelling: the
// joiners of Persian, Indic scripts and emoji, and the tags of a region's flag.
func isJoiner(r rune) bool { return r == 0x200c || r == 0x200d || r >= 0xe0020 && r <= 0xe007f }
