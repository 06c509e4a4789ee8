package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"
)

// A runner starts piglit's programs.
type runner struct {
	library, piglit string
	jobs            int
	timeout         time.Duration
}

// A verdict is how a test ended: one of these, or another of piglit's words, such as "skip".
type verdict string

const (
	pass     verdict = "pass"
	fail     verdict = "fail"
	crash    verdict = "crash"
	timedOut verdict = "timeout"
)

type outcome struct {
	*test
	verdict verdict
	output  []byte
}

// runAll runs the tests, and calls done for each, one call at a time. Each job has an X server of its
// own, because a window that another covers loses its front buffer.
func (r *runner) runAll(tests []test, done func(outcome)) error {
	library, err := filepath.Abs(r.library)
	if err != nil {
		return err
	}
	// With Mesa's drivers out of reach, a test can pass only on the library.
	env := append(os.Environ(), "LD_LIBRARY_PATH="+library, "LIBGL_DRIVERS_PATH=/nonexistent", "PIGLIT_PLATFORM=glx", "PIGLIT_SOURCE_DIR="+r.piglit)
	var displays []string
	for range max(1, min(r.jobs, len(tests))) {
		display, stop, err := startServer()
		if err != nil {
			return err
		}
		defer stop()
		displays = append(displays, display)
	}
	queue := make(chan *test)
	var jobs sync.WaitGroup
	var reporting sync.Mutex
	for _, display := range displays {
		jobs.Go(func() {
			env := slices.Concat(env, []string{"DISPLAY=" + display})
			for t := range queue {
				o := r.run(t, env)
				reporting.Lock()
				done(o)
				reporting.Unlock()
			}
		})
	}
	for i := range tests {
		queue <- &tests[i]
	}
	close(queue)
	jobs.Wait()
	return nil
}

// startServer returns once a new X server accepts clients.
func startServer() (display string, stop func(), err error) {
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset")
	out, err := server.StdoutPipe()
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return "", nil, err
	}
	stop = func() {
		server.Process.Signal(os.Interrupt)
		server.Wait()
	}
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		stop()
		return "", nil, fmt.Errorf("the X server did not start: %w", err)
	}
	return ":" + strings.TrimSpace(number), stop, nil
}

func (r *runner) run(t *test, env []string) outcome {
	ctx, cancel := context.WithTimeout(context.Background(), r.timeout)
	defer cancel()
	program := exec.CommandContext(ctx, filepath.Join(r.piglit, "bin", t.args[0]), t.args[1:]...)
	program.Dir, program.Env, program.WaitDelay = r.piglit, slices.Concat(env, []string{"GLINT_GL_VERSION=" + t.version}), time.Second
	output, err := program.CombinedOutput()
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return outcome{t, timedOut, output}
	}
	if err != nil {
		output = fmt.Appendln(output, err)
	}
	return outcome{t, judge(output, program.ProcessState.ExitCode()), output}
}

var (
	resultLine    = regexp.MustCompile(`PIGLIT: \{"result": "(\w+)"`)
	failedSubtest = regexp.MustCompile(`PIGLIT: \{"subtest": .*"(fail|crash)" *\}\}`)
)

// judge reads a program's output. Piglit exits with 1 after a failure, and otherwise with 0.
func judge(output []byte, status int) verdict {
	last := resultLine.FindSubmatch(output[max(0, bytes.LastIndex(output, []byte(`PIGLIT: {"result"`))):])
	switch {
	case last == nil || status != 0 && status != 1:
		return crash
	case status == 1 || failedSubtest.Match(output):
		return fail
	}
	return verdict(last[1])
}
