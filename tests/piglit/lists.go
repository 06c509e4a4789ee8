package main

import (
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
	args       []string // the program, then its arguments
	excuse     string   // why it is known to fail, or ""
}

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

// splitCommand splits at spaces. Two single quotes are an empty argument.
func splitCommand(command string) []string {
	args := strings.Fields(command)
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
		for _, row := range rows {
			tests = append(tests, test{list: strings.TrimSuffix(filepath.Base(path), ".txt"), name: row[0], args: splitCommand(row[1])})
		}
	}
	failures, err := readRows(record)
	for _, row := range failures {
		i := slices.IndexFunc(tests, func(t test) bool { return t.name == row[0] })
		if i < 0 {
			return nil, fmt.Errorf("%s: no list has %q", record, row[0])
		}
		tests[i].excuse = row[1]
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
		return len(lists) > 0 && !slices.Contains(lists, t.list) || !wanted.MatchString(t.name)
	})
	if len(tests) == 0 {
		return nil, errors.New("no test matches")
	}
	return tests, nil
}
