package generator_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func generate(t *testing.T, importPath string, specs ...*spec.Spec) map[string][]byte {
	t.Helper()
	files, err := generator.Generate(specs, importPath)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// edited loads a shipped spec with texts replaced throughout its files and its type's.
func edited(t *testing.T, folder string, pairs ...string) *spec.Spec {
	t.Helper()
	message, version, _ := strings.Cut(folder, "/")
	root := t.TempDir()
	if err := os.CopyFS(root, os.DirFS(filepath.Join("..", "spec", message))); err != nil {
		t.Fatal(err)
	}
	paths, _ := filepath.Glob(filepath.Join(root, "*", "*.yaml"))
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err == nil {
			err = os.WriteFile(path, []byte(strings.NewReplacer(pairs...).Replace(string(content))), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	s, _, err := spec.Load(filepath.Join(root, version))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestOneChangedCellChangesFewLines(t *testing.T) {
	before := generate(t, "example.org/lib", edited(t, "remadv/2.9e"))
	after := generate(t, "example.org/lib", edited(t, "remadv/2.9e", "Muss [18] ∧ [529]", "Muss [56] ∧ [529]"))
	lines := map[string]int{}
	for sign, files := range map[int]map[string][]byte{-1: before, 1: after} {
		for path, content := range files {
			for line := range strings.Lines(string(content)) {
				// [18] loses its only use, and goes with its codes.
				if name := filepath.Base(path); name != "conditions.go" && name != "slots.go" {
					lines[line] += sign
				}
			}
		}
	}
	maps.DeleteFunc(lines, func(_ string, count int) bool { return count == 0 })
	if len(lines) == 0 || len(lines) > 16 {
		t.Errorf("%d lines differ: %v", len(lines), lines)
	}
}

// runInModule builds a program against a library in a module of its own, which has Go 1.24 and no requirements.
func runInModule(t *testing.T, program string, input []byte, specs ...*spec.Spec) string {
	t.Helper()
	source, err := os.ReadFile(filepath.Join("testdata", program))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string][]byte{"go.mod": []byte("module example.org/user\n\ngo 1.24\n"), "main.go": source}
	for path, content := range generate(t, "example.org/user/lib", specs...) {
		files["lib/"+path] = content
	}
	folder := t.TempDir()
	for path, content := range files {
		path = filepath.Join(folder, path)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var output []byte
	// Only vet notices a call that Go 1.24 lacks.
	for _, args := range [][]string{{"vet", "-trimpath", "./..."}, {"run", "-trimpath", "."}} {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir, command.Env = folder, append(os.Environ(), "GOWORK=off", "GOFLAGS=", "GOPROXY=off")
		command.Stdin = bytes.NewReader(input)
		if output, err = command.CombinedOutput(); err != nil {
			t.Fatalf("go %s: %v\n%s", args[0], err, output)
		}
	}
	return string(output)
}

func TestVerdictsFollowTheSpecAlone(t *testing.T) {
	t.Parallel()
	// The name tries to end its comment and its string.
	renamed := edited(t, "remadv/2.9e", "Z25", "Z77", "Rückmeldung\n", "Rück */ \"` \\ {0} $1 \u2028 //go:embed x\n")
	advice := cases.Advice(20)
	input := bytes.Join([][]byte{advice, bytes.ReplaceAll(advice, []byte("DOC+Z25"), []byte("DOC+Z77"))}, []byte("\n"))
	verdicts := strings.Split(runInModule(t, "verdicts.go.txt", input, renamed), "\n")
	if !strings.HasPrefix(verdicts[0], "error:SG5/DOC.1001") || verdicts[1] != "" {
		t.Errorf("with Z25 renamed, the old code gives %q and the new one %q", verdicts[0], verdicts[1])
	}
}

func TestWhatTheShippedSpecsDoNotUse(t *testing.T) {
	t.Parallel()
	const header = "UNH+1+PROBE:D:05A:UN:1'BGM+N+PURCHASER'"
	// The cases run in order, and the last ones look up the tariffs.
	tests := []struct{ name, message, want string }{
		{"valid", header + "LIN+A'RFF+90001'", ""},
		{"a long code shows a fact", "UNH+1+PROBE:D:05A:UN:1'BGM+N+VENDOR'LIN+A'RFF+90001'", "error:buyer"},
		{"only the first warning", header + "LIN+A'RFF+90001'CNT+60'", "warning:small"},
		{"a warning hides no error", header + "LIN+A'RFF+90001'CNT+100'", "warning:small error:bounded"},
		{"a later PID needs more of the header", header + "LIN+A'RFF+90001'LIN+A'RFF+90002'LIN+C'RFF+90002'", "error:FTX"},
		{"a fault under both PIDs", header + "FTX+x'LIN+A'RFF+90001'LIN+A'RFF+90002'CNT+x'", "error:CNT.6066"},
		{"packages met", header + "LIN+A'RFF+90003'LIN+B'RFF+90003'LIN+B'RFF+90003'", ""},
		{"a streamed code too often", header + "LIN+A'RFF+90003'LIN+B'RFF+90003'LIN+A'RFF+90003'", "error:SG5/LIN.1229"},
		{"a streamed code too seldom", header + "LIN+A'RFF+90003'LIN+C'RFF+90003'", "error:SG5/LIN.1229"},
		{"one tariff", "UNH+1+TARIFF:D:05A:UN:1.0'NAD+N'MOA+9:5'LIN+7'", ""},
		{"another tariff", "UNH+1+TARIFF:D:05A:UN:1.0'NAD+M'MOA+9:8'LIN+5'", ""},
		{"two lookups agree", header + "FTX+M'LIN+A'RFF+90001'", ""},
		{"two lookups differ", header + "FTX+N'LIN+A'RFF+90001'", "error:offered"},
	}
	specs, err := spec.LoadAll("testdata/probe/1", "../testdata/specs/tariff/1.0")
	if err != nil {
		t.Fatal(err)
	}
	var input []byte
	for _, test := range tests {
		input = fmt.Appendf(input, "%sUNT+%d+1'\n", test.message, strings.Count(test.message, "'")+1)
	}
	verdicts := strings.Split(runInModule(t, "verdicts.go.txt", input, specs...), "\n")
	for i, test := range tests {
		if verdicts[i] != test.want {
			t.Errorf("%s: got %q, want %q", test.name, verdicts[i], test.want)
		}
	}
}
