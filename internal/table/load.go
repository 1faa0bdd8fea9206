package table

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"sync"

	"example.com/zigzag/internal/words"
)

// MaxBytes is the largest table that is read.
const MaxBytes = 100_000_000

// Stdin is the path that stands for standard input.
const Stdin = "-"

var errTooLarge = errors.New("the table is larger than 100 MB; keep only the rows and columns that you need")

// pipe is standard input as the program began. On Windows, the app later puts the console in its place.
var pipe = os.Stdin

// stdin can be read only once, so it is kept.
var stdin = sync.OnceValues(func() ([]byte, error) {
	if info, err := pipe.Stat(); err == nil && info.Mode()&fs.ModeCharDevice != 0 {
		return nil, errors.New("nothing is piped in; pipe a table, or give its file's name")
	}
	return readBounded(pipe)
})

// Load reads a file, or standard input.
func Load(ctx context.Context, path string, o Options) (*Table, error) {
	read := stdin
	if path != Stdin {
		read = func() ([]byte, error) { return readFile(path) }
	}
	data, err := read()
	if err != nil {
		return nil, err
	}
	return Read(ctx, data, o)
}

func readFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = f.Close() }() // it was only read
	data, err := readBounded(f)
	return data, unreadable(path, err)
}

// unreadable gives a fault of the file system a mend, and lets any other pass.
func unreadable(path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read \"%s\": %w; check the path", words.Clean(path), cause.Err)
	}
	return err
}

// readBounded reads a whole file, unless it is larger than MaxBytes.
func readBounded(f *os.File) ([]byte, error) {
	size := int64(0)
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		size = info.Size()
	}
	if size > MaxBytes {
		return nil, errTooLarge
	}
	buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := buffer.ReadFrom(io.LimitReader(f, MaxBytes+1)); err != nil {
		return nil, err
	}
	if buffer.Len() > MaxBytes {
		return nil, errTooLarge
	}
	return buffer.Bytes(), nil
}
