package report

import (
	"math"
	"os"
	"syscall"
)

// openUnpolled avoids os.OpenFile, which makes the runtime open descriptors that it cannot bear to lose.
func openUnpolled(path string, flags int, mode uint32) (*os.File, error) {
	descriptor, err := syscall.Open(path, flags|syscall.O_CLOEXEC, mode)
	if err != nil {
		return nil, &os.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(descriptor), path), nil
}

func isSameFile(a, b os.FileInfo) bool { return os.SameFile(a, b) }

func maxFileSize() uint64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit) != nil {
		return math.MaxUint64
	}
	return limit.Cur
}
