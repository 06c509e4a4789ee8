package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// A test is one run of a piglit program.
type test struct {
	list, name string
	version    string   // for GLINT_GL_VERSION, or "" for the default
	args       []string // the program, then its arguments
	excuse     string   // why it is known to fail, or ""
}

// listsOf21 need no more than OpenGL 2.1. They run in that version, and in the default one too.
var listsOf21 = []string{"arb-programs", "fixed-function", "framebuffers", "glsl", "glx", "textures"}

// inVersion adds the test's version to its name or its list's, as the record and the report write that.
func (t *test) inVersion(name string) string { return name + " [" + cmp.Or(t.version, "default") + "]" }

// readRows returns the lines of a file as a name and the text after a tab, without comments.
func readRows(path string) (rows [][2]string, err error) {
	text, err := os.ReadFile(path)
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimRight(line, "\r\n"); line == "" || line[0] == '#' {
			continue
		}
		name, rest, _ := strings.Cut(line, "\t")
		if strings.TrimSpace(rest) == "" {
			return nil, fmt.Errorf("%s: %q needs a tab, and text after it", path, line)
		}
		rows = append(rows, [2]string{name, rest})
	}
	return rows, err
}

var argument = regexp.MustCompile(`'[^']*'|\S+`)

// splitCommand splits at spaces, but for those between single quotes.
func splitCommand(command string) []string {
	args := argument.FindAllString(command, -1)
	for i := range args {
		args[i] = strings.Trim(args[i], "'")
	}
	return args
}

// loadTests returns the tests of all lists in a folder, with the reasons from a record of failures.
func loadTests(folder, record string) (tests []test, err error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.txt"))
	if err != nil {
		return nil, err
	}
	for _, path := range paths {
		rows, err := readRows(path)
		if err != nil {
			return nil, err
		}
		list, versions := strings.TrimSuffix(filepath.Base(path), ".txt"), []string{""}
		if slices.Contains(listsOf21, list) {
			versions = append(versions, "2.1")
		}
		for _, version := range versions {
			for _, row := range rows {
				tests = append(tests, test{list: list, name: row[0], version: version, args: splitCommand(row[1])})
			}
		}
	}
	failures, err := readRows(record)
	for _, row := range failures {
		found := false
		for i := range tests {
			if t := &tests[i]; strings.HasPrefix(row[0], t.name) && (row[0] == t.name || row[0] == t.inVersion(t.name)) {
				t.excuse, found = row[1], true
			}
		}
		if !found {
			return nil, fmt.Errorf("%s: no list has %q", record, row[0])
		}
	}
	return tests, err
}

// choose returns the tests that are in one of the lists, if any are named, and whose names match.
func choose(tests []test, lists []string, wanted *regexp.Regexp) ([]test, error) {
	for _, list := range lists {
		if !slices.ContainsFunc(tests, func(t test) bool { return t.list == list }) {
			return nil, fmt.Errorf("there is no list %q", list)
		}
	}
	tests = slices.DeleteFunc(tests, func(t test) bool {
		return len(lists) > 0 && !slices.Contains(lists, t.list) || !wanted.MatchString(t.inVersion(t.name)) && !wanted.MatchString(t.name)
	})
	if len(tests) == 0 {
		return nil, errors.New("no test matches")
	}
	return tests, nil
}
