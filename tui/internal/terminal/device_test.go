//go:build unix

package terminal

import (
	"encoding/binary"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/zigzag/theme"
)

// variables is an environment, written as for env.
func variables(list string) func(string) string {
	return func(name string) string {
		for variable := range strings.FieldsSeq(list) {
			if value, ok := strings.CutPrefix(variable, name+"="); ok {
				return value
			}
		}
		return ""
	}
}

func TestDepth(t *testing.T) {
	for list, want := range map[string]theme.Depth{
		"TERM=wezterm":                             theme.TrueColour,
		"TERM=xterm-kitty":                         theme.TrueColour,
		"TERM=xterm-256color WT_SESSION=1":         theme.TrueColour,
		"TERM=screen TMUX=1 COLORTERM=truecolor":   theme.TrueColour,
		"TERM=screen COLORTERM=truecolor":          theme.Colours256,
		"TERM=xterm-256color STY=1 WT_SESSION=1":   theme.Colours256,
		"TERM=screen STY=1 TMUX=1 COLORTERM=24bit": theme.Colours256,
		"TERM=putty":                               theme.Colours256,
		"TERM=linux TERM_PROGRAM=vscode":           theme.Colours16,
		"TERM=wezterm NO_COLOR=1":                  theme.NoColour,
	} {
		if got := depth(variables(list)); got != want {
			t.Errorf("%s gives %s, want %s", list, got, want)
		}
	}
}

// compiled is a terminfo entry with only a count of colours, in numbers of either size.
func compiled[Number int16 | int32](magic uint16, colours Number, extensions string) []byte {
	entry, _ := binary.Append(nil, binary.LittleEndian, []uint16{magic, 3, 0, coloursPlace + 1, 0, 0})
	entry, _ = binary.Append(append(entry, "zz\x00\x00"...), binary.LittleEndian, []Number{coloursPlace: colours})
	return append(entry, extensions...)
}

func TestTerminfoGivesTheDepthOfAnUnknownTerminal(t *testing.T) {
	folder := t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "z"), 0o700); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		entry []byte
		want  theme.Depth
	}{
		{compiled[int16](shortNumbersMagic, 256, ""), theme.Colours256},
		{compiled[int16](shortNumbersMagic, -1, ""), theme.Colours16},
		{compiled[int16](shortNumbersMagic, 256, "\x00AX\x00Tc\x00"), theme.TrueColour},
		{compiled[int32](longNumbersMagic, 1<<24, ""), theme.TrueColour},
		{compiled[int32](longNumbersMagic, 1<<24, "")[:70], theme.Colours16},
		{nil, theme.Colours16},
	} {
		if err := os.WriteFile(filepath.Join(folder, "z", "zz"), c.entry, 0o600); err != nil {
			t.Fatal(err)
		}
		if got := depth(variables("TERM=zz TERMINFO=" + folder)); got != c.want {
			t.Errorf("%q gives %s, want %s", c.entry, got, c.want)
		}
	}
}

func TestALocaleNeedNotNameItsEncoding(t *testing.T) {
	// This system has built two locales in an unusual way, and has no others.
	folder := t.TempDir()
	const script = "#!/bin/sh\ncase $LC_CTYPE in en_US) echo UTF-8;; en_NG) echo ISO-8859-1;; *) echo ANSI_X3.4-1968;; esac\n"
	if err := os.WriteFile(filepath.Join(folder, "locale"), []byte(script), 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", folder)
	for list, want := range map[string]bool{
		"": true, "LANG=en_US": true, "LANG=en_IN": true, "LANG=sr_RS@latin": true, "LANG=de_DE.utf8": true, "LC_CTYPE=UTF-8": true,
		"LANG=en_NG": false, "LANG=de_DE@euro": false, "LANG=hy_AM.ARMSCII-8": false, "LC_ALL=C LANG=en_IN": false,
	} {
		if got := speaksUTF8(variables(list + " LOCPATH=" + folder)); got != want {
			t.Errorf("%s: UTF-8 is %v", list, got)
		}
	}
}
