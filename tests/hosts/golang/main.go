//go:build linux

// Golang is a Go program that draws with the library that its argument names, so that two runtimes share a
// process. It fails unless its own still preempts goroutines, catches faults and gets its signals.
package main

import (
	"log"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"github.com/ebitengine/purego"

	"glint/core/enum"
)

func main() {
	library, err := purego.Dlopen(os.Args[1], purego.RTLD_NOW)
	if err != nil {
		log.Fatal(err)
	}
	call := func(name string, args ...uintptr) uintptr {
		function, err := purego.Dlsym(library, name)
		if err != nil {
			log.Fatal(err)
		}
		result, _, _ := purego.SyscallN(function, args...)
		return result
	}
	var makeCurrent func(context uintptr, pixels []byte, typ, width, height int32) bool
	purego.RegisterLibFunc(&makeCurrent, library, "OSMesaMakeCurrent")

	const size = 512
	pixels := make([]byte, 4*size*size)
	runtime.LockOSThread()
	if !makeCurrent(call("OSMesaCreateContext", enum.RGBA, 0), pixels, enum.UNSIGNED_BYTE, size, size) {
		log.Fatal("no context")
	}
	go spin()
	for red := range uintptr(20) {
		call("glColor3ub", red, 0, 0)
		call("glRecti", 0, 0, 1, 1)
		call("glFinish")
		runtime.GC()
		if got := pixels[len(pixels)-4]; uintptr(got) != red {
			log.Fatalf("red is %d, not %d", got, red)
		}
	}
	if !faults(nil) {
		log.Fatal("no panic")
	}
	awaitSignals(syscall.SIGCHLD, syscall.SIGPIPE, syscall.SIGUSR1)
}

// spin makes no call, so only SIGURG can stop it for a collection.
func spin() {
	for n := 0; n >= 0; n++ {
	}
}

func faults(p *int) (panicked bool) {
	defer func() { panicked = recover() != nil }()
	*p++
	return false
}

func awaitSignals(signals ...syscall.Signal) {
	for _, s := range signals {
		got := make(chan os.Signal, 1)
		signal.Notify(got, s)
		if err := syscall.Kill(os.Getpid(), s); err != nil {
			log.Fatal(err)
		}
		<-got
	}
}
