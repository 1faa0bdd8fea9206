// Package textfile decodes text as people's programs save it, and writes files
// whole or not at all.
package textfile

import (
	"bytes"
	"errors"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Encoding is the one that data is in: by its byte-order mark, by where its zero
// bytes lie, or else UTF-8 if it is valid as that and Windows-1252 if not. The
// mark itself decodes as U+FEFF.
func Encoding(data []byte) encoding.Encoding {
	has := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch wide := len(data) >= 2; {
	case has("\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case has("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case has("\xff\xfe") || wide && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case has("\xfe\xff") || wide && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		return encoding.Nop
	}
	return charmap.Windows1252
}

const (
	byteOrderMark = "\ufeff"
	// padding is what old programs leave at the end of a file: Ctrl+Z, and zeros.
	padding = "\x1a\x00"
	// zipSignature begins a workbook, which is a zip archive.
	zipSignature = "PK\x03\x04"
)

// Decode turns a file's bytes into UTF-8, with no byte-order mark, and with
// every line ending in a line feed alone.
func Decode(data []byte) ([]byte, error) {
	if e := Encoding(data); e != encoding.Nop {
		var err error
		data, err = e.NewDecoder().Bytes(data)
		if err != nil {
			return nil, err
		}
	}
	data = bytes.TrimRight(bytes.TrimLeft(data, byteOrderMark), padding)
	if bytes.IndexByte(data, 0) >= 0 || bytes.HasPrefix(data, []byte(zipSignature)) {
		return nil, errors.New("the file is not text, but a workbook or some other binary form")
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
		data = bytes.ReplaceAll(data, []byte("\r"), []byte("\n"))
	}
	return data, nil
}
