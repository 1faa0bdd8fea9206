package terminal

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// directColours is the count of a terminal that takes red, green and blue.
const directColours = 1 << 24

// terminfoColours is how many colours the terminal's entry gives it, or 0 if there is none.
func terminfoColours(getenv func(string) string) int {
	name := getenv("TERM")
	if name == "" || strings.ContainsAny(name, `/\`) {
		return 0
	}
	for _, folder := range terminfoFolders(getenv) {
		for _, initial := range []string{name[:1], fmt.Sprintf("%02x", name[0])} { // macOS files them in hexadecimal
			if entry, err := os.ReadFile(filepath.Join(folder, initial, name)); err == nil {
				return entryColours(entry)
			}
		}
	}
	return 0
}

// terminfoFolders are in the order that ncurses searches them.
func terminfoFolders(getenv func(string) string) (folders []string) {
	if own := getenv("TERMINFO"); own != "" {
		folders = append(folders, own)
	}
	if home := getenv("HOME"); home != "" {
		folders = append(folders, filepath.Join(home, ".terminfo"))
	}
	folders = append(folders, strings.FieldsFunc(getenv("TERMINFO_DIRS"), func(r rune) bool { return r == ':' })...)
	return append(folders, "/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/local/share/terminfo")
}

// The layout of a compiled entry, from term(5).
const (
	shortNumbersMagic = 0o432
	longNumbersMagic  = 0o1036
	coloursPlace      = 13 // among the numbers
)

// entryColours reads the count from a compiled entry. A damaged one gives 0.
func entryColours(entry []byte) int {
	var header struct{ Magic, NameBytes, Flags, Numbers, Strings, StringBytes uint16 }
	start, err := binary.Decode(entry, binary.LittleEndian, &header)
	if err != nil || header.Magic != shortNumbersMagic && header.Magic != longNumbersMagic {
		return 0
	}
	size := 2
	if header.Magic == longNumbersMagic {
		size = 4
	}
	start += int(header.NameBytes) + int(header.Flags)
	start += start % 2
	end := start + size*int(header.Numbers) + 2*int(header.Strings) + int(header.StringBytes)
	if header.Numbers <= coloursPlace || end > len(entry) {
		return 0
	}
	// Extensions follow, with their names. Either of these means true colour.
	if bytes.Contains(entry[end:], []byte("\x00Tc\x00")) || bytes.Contains(entry[end:], []byte("\x00RGB\x00")) {
		return directColours
	}
	count := entry[start+size*coloursPlace:]
	if size == 2 {
		return max(int(int16(binary.LittleEndian.Uint16(count))), 0)
	}
	return max(int(int32(binary.LittleEndian.Uint32(count))), 0)
}
