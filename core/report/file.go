package report

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
)

// A File is one that Glint writes in the host's process. The host may close its descriptor, and open a file
// of its own that takes the number. So each write checks the descriptor, and opens the file again if need be.
type File struct {
	mutex    sync.Mutex
	path     string
	identity os.FileInfo
	file     *os.File
}

// disowned keeps the collector from closing descriptors that are now the host's.
var disowned sync.Map

// Create opens a file, and empties it.
func Create(path string) (*File, error) { return openFile(path, os.O_TRUNC, 0o666) }

// Append opens a file to add to it. A new one is private to the user.
func Append(path string) (*File, error) { return openFile(path, os.O_APPEND, 0o600) }

func openFile(path string, flags int, mode uint32) (*File, error) {
	f := &File{path: path}
	if err := f.open(flags|os.O_CREATE, mode); err != nil {
		return nil, err
	}
	if absolute, err := filepath.Abs(path); err == nil {
		f.path = absolute
	}
	return f, nil
}

func (f *File) open(flags int, mode uint32) error {
	file, err := openUnpolled(f.path, flags|os.O_WRONLY, mode)
	if err != nil {
		return err
	}
	identity, err := file.Stat()
	if err != nil {
		return errors.Join(err, file.Close())
	}
	f.file, f.identity = file, identity
	return nil
}

// check returns the state of the file, or nil if it is not open.
func (f *File) check() os.FileInfo {
	if f.file == nil {
		return nil
	}
	if now, err := f.file.Stat(); err == nil && isSameFile(now, f.identity) {
		return now
	}
	disowned.Store(f.file, nil)
	f.file = nil
	return nil
}

// Write adds to the file. It fails rather than pass a limit on file sizes, which would end the process.
func (f *File) Write(text []byte) (int, error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	state := f.check()
	if state == nil {
		if err := f.open(os.O_APPEND, 0); err != nil {
			return 0, err
		}
		state = f.identity
	}
	if state.Mode().IsRegular() && uint64(state.Size())+uint64(len(text)) > maxFileSize() {
		return 0, errors.New(f.path + " would pass the limit on file sizes, RLIMIT_FSIZE")
	}
	return f.file.Write(text)
}

// Close closes the file, unless the host has.
func (f *File) Close() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if f.check() == nil {
		return nil
	}
	file := f.file
	f.file = nil
	return file.Close()
}
