package jit

import (
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"
)

// Linux lets a process have 65,530 mappings by default, and the host program needs its share.
func TestManyKernelsTakeFewMappingsAndNoneIsWritable(t *testing.T) {
	mappings := func() string {
		text, err := os.ReadFile("/proc/self/maps")
		if err != nil {
			t.Skip(err)
		}
		return string(text)
	}
	kernels := make([]*Kernel, 50000)
	if testing.Short() {
		kernels = kernels[:5000]
	}
	before, p := mappings(), emptyProgram()
	for i := range kernels {
		kernels[i] = Compile(p)
	}
	after := mappings()
	if added := strings.Count(after, "\n") - strings.Count(before, "\n"); added > len(kernels)/10 {
		t.Errorf("%d kernels take %d mappings", len(kernels), added)
	} else {
		t.Logf("%d kernels take %d mappings", len(kernels), added)
	}
	if found := regexp.MustCompile(`.* rwx. .*`).FindString(after); found != "" {
		t.Errorf("this mapping is writable and executable: %s", found)
	}
	runtime.KeepAlive(kernels)
}
