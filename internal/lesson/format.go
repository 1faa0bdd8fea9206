package lesson

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"

	"github.com/pelletier/go-toml/v2/unstable"

	"example.com/zigzag/internal/textfile"
	"example.com/zigzag/internal/words"
)

// Format is the newest version of the files. We write the oldest that will do,
// so that a lesson opens in as many releases as it can.
const Format = 2

// newKeys are the keys of a stop that came with format 2.
var newKeys = []string{"ghost", "control", "readout", "beside"}

func readFormat(e entry) (int, error) {
	n, err := strconv.Atoi(e.text)
	switch {
	case err != nil || e.kind != unstable.Integer || n < 1:
		return 0, fault(e.line, "the format is not a whole number from 1; write format = 1")
	case n > Format:
		return 0, fault(e.line, "the lesson is in format "+e.text+", and this zigzag reads only formats 1 and 2; upgrade zigzag")
	}
	return n, nil
}

// checkKeys refuses a key that is newer than the file says that it is. An older
// zigzag would call that key a mistake, where it should ask to be upgraded.
func checkKeys(list []entry, format int) error {
	for _, e := range list {
		if format < Format && len(e.path) > 1 && e.path[0] == "stop" && slices.Contains(newKeys, e.path[1]) {
			return fault(e.line, words.Quote(e.path[1])+" came with format 2; begin the lesson with format = 2")
		}
	}
	return nil
}

var beforeFormat = regexp.MustCompile(`(?m)^[\x{feff} \t]*["']?format["']?[ \t]*=[ \t]*\+?`)

// raiseFormat is a file of format 1 with that one digit changed, in whatever encoding it has.
func raiseFormat(file []byte) []byte {
	encoding := textfile.Encoding(file)
	decoded, _ := encoding.NewDecoder().Bytes(file) // it has been parsed
	found := beforeFormat.FindIndex(decoded)
	if found == nil {
		return file
	}
	head, _ := encoding.NewEncoder().Bytes(decoded[:found[1]]) // it came from this encoding
	at := min(len(head), len(file))
	return slices.Concat(file[:at], bytes.Replace(file[at:], []byte("1"), []byte("2"), 1))
}
