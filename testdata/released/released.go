// Package released holds the commands to what the release answered. The README beside it explains the files.
package released

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/testdata/cases"
)

// A Command carries out a command line and returns the exit code.
type Command func(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int

// A recording is a command line with what the release made of it.
type recording struct {
	Args  string // $TMP stands for a folder that all lines of a file share
	Exit  int
	Bytes string // the file that holds the very output
	JSON  any    // the output, to which later releases may add fields
	Grows bool   // they may add to its arrays too
}

// Replay runs the command lines of a file in this folder, in their order, and compares the answers.
func Replay(t *testing.T, file string, run Command) {
	t.Chdir(cases.Path("released"))
	t.Setenv("LC_ALL", "C")
	scratch := t.TempDir()
	for line := range bytes.Lines(read(t, file)) {
		var want recording
		if err := json.Unmarshal(line, &want); err != nil {
			t.Fatal(err)
		}
		t.Run(want.Args, func(t *testing.T) {
			args := strings.Fields(want.Args)
			for i := range args {
				args[i] = strings.Replace(args[i], "$TMP", scratch, 1)
			}
			var stdout, stderr bytes.Buffer
			if exit := run(t.Context(), args, strings.NewReader(""), &stdout, &stderr); exit != want.Exit {
				t.Fatalf("exit code %d, was %d\n%s%s", exit, want.Exit, &stdout, &stderr)
			}
			want.compare(t, stdout.Bytes())
		})
	}
}

func read(t *testing.T, file string) []byte {
	t.Helper()
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

func (r recording) compare(t *testing.T, output []byte) {
	if r.Bytes != "" && !bytes.Equal(output, read(t, r.Bytes)) {
		t.Errorf("the output differs from %s:\n%s", r.Bytes, output)
	}
	if r.JSON == nil {
		return
	}
	var now any
	if err := json.Unmarshal(output, &now); err != nil {
		t.Fatal(err)
	}
	for _, loss := range r.losses("", r.JSON, now) {
		t.Error(loss)
	}
}

// losses lists what a JSON value had in the release and has no longer.
func (r recording) losses(path string, was, now any) []string {
	switch was := was.(type) {
	case map[string]any:
		if now, ok := now.(map[string]any); ok {
			return r.lostFields(path, was, now)
		}
	case []any:
		if now, ok := now.([]any); ok && (r.Grows || len(now) == len(was)) {
			return r.lostItems(path, was, now)
		}
	default:
		if sentence, _ := now.(string); was == now || sentence != "" && isSentence(path) {
			return nil
		}
	}
	return []string{fmt.Sprintf("%s is %v, was %v", path, now, was)}
}

func (r recording) lostFields(path string, was, now map[string]any) []string {
	var lost []string
	for _, key := range slices.Sorted(maps.Keys(was)) {
		lost = append(lost, r.losses(path+"."+key, was[key], now[key])...)
	}
	return lost
}

func (r recording) lostItems(path string, was, now []any) []string {
	var lost []string
	for i, item := range was {
		path := fmt.Sprintf("%s[%d]", path, i)
		if !r.Grows {
			lost = append(lost, r.losses(path, item, now[i])...)
		} else if !slices.ContainsFunc(now, func(other any) bool { return r.losses(path, item, other) == nil }) {
			lost = append(lost, fmt.Sprintf("%s is gone or changed, was %v", path, item))
		}
	}
	return lost
}

// isSentence tells the fields that may be reworded.
func isSentence(path string) bool {
	field := path[strings.LastIndexByte(path, '.')+1:]
	return slices.Contains([]string{"text", "hint", "error", "example"}, field)
}
