package main

import (
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

func TestJudge(t *testing.T) {
	const passed = `PIGLIT: {"result": "pass" }` + "\n"
	for _, c := range []struct {
		output string
		status int
		want   verdict
	}{
		{passed, 0, pass},
		{`PIGLIT: {"subtest": {"fail" : "pass"}}` + "\n" + passed, 0, pass},
		{`PIGLIT: {"subtest": {"GL_R8" : "fail"}}` + "\n" + passed, 0, fail},
		{`PIGLIT: {"result": "fail" }`, 1, fail},
		{passed + `PIGLIT: {"result": "skip" }`, 0, "skip"},
		{passed, -1, crash},
		{"", 0, crash},
	} {
		if got := judge([]byte(c.output), c.status); got != c.want {
			t.Errorf("judge(%q, %d) = %s, want %s", c.output, c.status, got, c.want)
		}
	}
}

func TestOnlyARecordedFailureIsForeseen(t *testing.T) {
	foreseen := map[string][]verdict{"": {pass}, "a reason": {fail, "skip"}}
	for excuse, verdicts := range foreseen {
		for _, v := range []verdict{pass, fail, "skip", crash, timedOut} {
			if got := (outcome{test: &test{excuse: excuse}, verdict: v}).surprise(); (got == "") != slices.Contains(verdicts, v) {
				t.Errorf("%s with excuse %q gives the surprise %q", v, excuse, got)
			}
		}
	}
}

func TestTheListsAndTheRecordLoad(t *testing.T) {
	tests, err := loadTests("lists", "known-failures.txt")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := choose(tests, []string{"absent"}, regexp.MustCompile("")); err == nil {
		t.Error("a list that does not exist was accepted")
	}
	tests, err = choose(tests, []string{"framebuffers"}, regexp.MustCompile(`default_fb-clear$`))
	if want := []string{"fbo-depthstencil", "clear", "default_fb", "", "-auto"}; err != nil || !slices.Equal(tests[0].args, want) {
		t.Errorf("got %v and %v, want the arguments %q", tests, err, want)
	}
}

func TestAFailureCanBeKnownInOneVersion(t *testing.T) {
	folder := t.TempDir()
	record := filepath.Join(folder, "record")
	err := errors.Join(
		os.WriteFile(filepath.Join(folder, "glx.txt"), []byte("a\trun\nb\trun\n"), 0o666),
		os.WriteFile(record, []byte("a [2.1]\told\nb\tboth\n"), 0o666))
	tests, loadErr := loadTests(folder, record)
	var got []string
	for _, test := range tests {
		got = append(got, test.inVersion(test.name)+test.excuse)
	}
	if want := []string{"a [default]", "b [default]both", "a [2.1]old", "b [2.1]both"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q: %v", got, want, errors.Join(err, loadErr))
	}
}
