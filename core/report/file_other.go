//go:build !linux

package report

import (
	"math"
	"os"
)

func openUnpolled(path string, flags int, mode uint32) (*os.File, error) {
	return os.OpenFile(path, flags, os.FileMode(mode))
}

// A Windows program does not close handles that it did not open.
func isSameFile(_, _ os.FileInfo) bool { return true }

func maxFileSize() uint64 { return math.MaxUint64 }
