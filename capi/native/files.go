package native

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// A FileID tells open files apart. It is zero for a descriptor that is closed.
type FileID struct{ device, inode uint64 }

// FileOf returns the file that a descriptor stands for.
func FileOf(fd int) FileID {
	var status unix.Stat_t
	if unix.Fstat(fd, &status) != nil {
		return FileID{}
	}
	return FileID{status.Dev, status.Ino}
}

// MapShared maps new memory that a server can map as well. The caller closes the descriptor, and in the end calls
// mem.UnmapPages.
func MapShared(size int) (addr uintptr, fd int, err error) {
	if !fitsFileLimit(size) {
		return 0, -1, unix.EFBIG
	}
	if fd, err = unix.MemfdCreate("glint", unix.MFD_CLOEXEC); err != nil {
		return 0, -1, err
	}
	var memory unsafe.Pointer
	if err = unix.Ftruncate(fd, int64(size)); err == nil {
		memory, err = unix.MmapPtr(fd, 0, nil, uintptr(size), unix.PROT_READ|unix.PROT_WRITE, unix.MAP_SHARED)
	}
	if err != nil {
		unix.Close(fd)
		return 0, -1, err
	}
	return uintptr(memory), fd, nil
}

// fitsFileLimit reports whether a file may have a size. Shared memory is a file too, and passing the limit raises
// SIGXFSZ, which ends the process.
func fitsFileLimit(size int) bool {
	var limit unix.Rlimit
	return unix.Getrlimit(unix.RLIMIT_FSIZE, &limit) == nil && uint64(size) <= limit.Cur
}
