package main

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

const samples = "../../testdata/messages"

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"ahbcheck": main}) }

// TestScripts runs each script in a folder that holds a copy of the samples.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "../../testdata/scripts/ahbcheck",
		Setup: func(env *testscript.Env) error { return os.CopyFS(env.WorkDir, os.DirFS(samples)) },
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "edit": edit},
	})
}

// exits CODE PROGRAM ARG... runs a program and demands that exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// edit FROM TO OLD NEW... copies a file and replaces the first of each OLD. Go's escapes work in NEW.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	for pairs := args[2:]; len(pairs) > 0; pairs = pairs[2:] {
		replacement, err := strconv.Unquote(`"` + pairs[1] + `"`)
		ts.Check(err)
		if !strings.Contains(text, pairs[0]) {
			ts.Fatalf("%s lacks %q", args[0], pairs[0])
		}
		text = strings.Replace(text, pairs[0], replacement, 1)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(text), 0o666))
}
