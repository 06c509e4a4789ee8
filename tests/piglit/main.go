// Command piglit runs lists of tests from Debian's piglit package on Glint, and compares the outcome with
// the record of known failures. Run it from the project's root: docs/conformance.md has the details.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"time"
)

const (
	listFolder = "tests/piglit/lists"
	recordPath = "tests/piglit/known-failures.txt"
)

func main() {
	var r runner
	flag.StringVar(&r.library, "lib", "build/lib", "the `folder` that holds libGL.so.1")
	flag.StringVar(&r.piglit, "piglit", "/usr/lib/x86_64-linux-gnu/piglit", "the `folder` that holds piglit's bin and tests")
	flag.IntVar(&r.jobs, "j", runtime.NumCPU(), "how many tests run at once")
	flag.DurationVar(&r.timeout, "timeout", time.Minute, "the time that one test may take")
	pattern := flag.String("k", "", "run only the tests whose names match this `regexp`")
	flag.Usage = func() {
		fmt.Fprintf(os.Stderr, "usage: piglit [flags] [list ...]\nA list is the name of a file in %s, without .txt. The default is all.\n", listFolder)
		flag.PrintDefaults()
	}
	flag.Parse()
	if err := check(&r, flag.Args(), *pattern); err != nil {
		fmt.Fprintln(os.Stderr, "piglit:", err)
		os.Exit(1)
	}
}

func check(r *runner, lists []string, pattern string) error {
	wanted, err := regexp.Compile(pattern)
	if err != nil {
		return err
	}
	if _, err := os.Stat(filepath.Join(r.library, "libGL.so.1")); err != nil {
		return err
	}
	tests, err := loadTests(listFolder, recordPath)
	if err != nil {
		return err
	}
	if tests, err = choose(tests, lists, wanted); err != nil {
		return err
	}
	start, report := time.Now(), newReport(os.Stdout)
	if err := r.runAll(tests, report.add); err != nil {
		return err
	}
	report.summarize(time.Since(start))
	if report.surprises > 0 {
		return errors.New("the outcome differs from " + recordPath)
	}
	return nil
}
