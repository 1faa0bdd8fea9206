package textfile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"example.com/zigzag/internal/words"
)

// ErrExists is why a file is not written without leave to replace it.
var ErrExists = errors.New("it already exists")

// Check says why a file could not be written, before the work of making it begins.
func Check(path string, replace bool) error {
	temporary, _, err := createTemporary(path, replace)
	if err == nil {
		err = errors.Join(temporary.Close(), os.Remove(temporary.Name()))
	}
	return explain(path, err)
}

// Write writes a file whole or not at all. A file that is replaced keeps its
// permissions, and a link to it stays a link.
func Write(path string, data []byte, replace bool) error {
	temporary, target, err := createTemporary(path, replace)
	if err != nil {
		return explain(path, err)
	}
	defer func() { _ = os.Remove(temporary.Name()) }() // after a rename there is nothing to remove
	_, err = temporary.Write(data)
	if err == nil {
		err = temporary.Sync()
	}
	if err := cmp.Or(err, temporary.Close()); err != nil {
		return explain(path, err)
	}
	if !replace { // a link, unlike a rename, fails if the file has appeared meanwhile
		if err := os.Link(temporary.Name(), target); err == nil || errors.Is(err, fs.ErrExist) {
			return explain(path, err)
		}
	}
	return explain(path, os.Rename(temporary.Name(), target))
}

// ownerMayWrite is the permission that a read-only file lacks.
const ownerMayWrite = 0o200

// createTemporary makes an empty file beside the one that path leads to.
func createTemporary(path string, replace bool) (temporary *os.File, target string, err error) {
	target, err = filepath.EvalSymlinks(path)
	if err != nil {
		target = path
	}
	old, err := os.Lstat(target)
	switch exists := err == nil; {
	case exists && !old.Mode().IsRegular():
		return nil, "", errors.New("it is not a regular file")
	case exists && !replace:
		return nil, "", ErrExists
	case exists && old.Mode().Perm()&ownerMayWrite == 0:
		return nil, "", errors.New("it is read-only")
	case !exists && !errors.Is(err, fs.ErrNotExist):
		return nil, "", err
	}
	name := filepath.Join(filepath.Dir(target), fmt.Sprintf(".zigzag-%016x", rand.Uint64()))
	temporary, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil && old != nil {
		_ = temporary.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	}
	return temporary, target, err
}

// explain names the file, and not the temporary one.
func explain(path string, err error) error {
	switch cause, ok := errors.AsType[*fs.PathError](err); {
	case err == nil:
		return nil
	case errors.Is(err, fs.ErrExist):
		err = ErrExists
	case errors.Is(err, fs.ErrNotExist):
		err = errors.New("its folder does not exist")
	case ok:
		err = cause.Err
	}
	return fmt.Errorf("cannot write \"%s\": %w", words.Clean(path), err)
}
