package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
)

const module = "github.com/ahbgen/ahbgen"

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path string, content []byte) {
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, content, 0o666))
}

// buildWith builds the example, as it stands, against a library of those specs.
func buildWith(t *testing.T, refs ...string) string {
	specs, err := spec.LoadAll(refs...)
	must(t, err)
	library, err := generator.Generate(specs, module+"/generated")
	must(t, err)
	source, err := os.ReadFile("main.go")
	must(t, err)
	folder := t.TempDir()
	write(t, filepath.Join(folder, "go.mod"), []byte("module "+module+"\n\ngo 1.24\n"))
	write(t, filepath.Join(folder, "main.go"), source)
	for path, content := range library {
		write(t, filepath.Join(folder, "generated", path), content)
	}
	build := exec.CommandContext(t.Context(), "go", "build", "-trimpath", "-o", "payables.exe")
	build.Dir, build.Env = folder, append(os.Environ(), "GOWORK=off", "GOFLAGS=", "GOPROXY=off")
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return filepath.Join(folder, "payables.exe")
}

// settle runs the example, and returns what it prints and a line for each advice, followed by the count of each kind of file.
func settle(t *testing.T, program, now, inbox string) string {
	outbox := t.TempDir()
	output, err := exec.CommandContext(t.Context(), program, "-now", now, inbox, outbox).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	files, err := os.ReadDir(outbox)
	must(t, err)
	counts := map[string]int{}
	for _, file := range files {
		kind, _, _ := strings.Cut(file.Name(), "_")
		if counts[kind]++; kind != "REMADV" {
			continue
		}
		content, err := os.ReadFile(filepath.Join(outbox, file.Name()))
		must(t, err)
		segments := strings.Split(string(content), "'")
		total := segments[len(segments)-len([]string{"MOA", "UNT", "UNZ", ""})]
		segments = slices.DeleteFunc(segments, func(segment string) bool {
			return !slices.ContainsFunc([]string{"UNH", "RFF", "NAD+MR", "CUX", "DOC", "DLI", "AJT"}, func(start string) bool { return strings.HasPrefix(segment, start) })
		})
		output = fmt.Appendln(output, strings.Join(segments, " "), total)
	}
	return string(output) + fmt.Sprint(counts)
}

func TestTheExampleOutlivesARelease(t *testing.T) {
	// In both types, an element that had no Go field gets one.
	invoic := importNext(t, "invoic/2.8e", []string{"31002"}, `EUR "Euro"`, `EUR "Euro" CHF "Franken"`)
	remadv := importNext(t, "remadv/2.9e", []string{"33001", "33004"}, `EUR "Euro"`, `EUR "Euro" CHF "Franken"`)
	program := buildWith(t, "contrl", "aperak", "invoic/2.8d", "invoic/2.8e", "remadv/2.9e", invoic, remadv)

	const want = `INVOIC 2.8d N-1: paid
INVOIC 2.8d N-2: refused
INVOIC 2.8e N-3: paid
INVOIC 2.8e N-4: not booked: it was refused by CONTRL or APERAK, or could not be answered
INVOIC 2.8e S-1: refused
INVOIC 2.8e S-2: paid
UNH+1+REMADV:D:05A:UN:2.9e RFF+Z13:33001 NAD+MR+9904712000004::293 CUX+2:EUR:11 DOC+380+N-1 DOC+380+N-3 MOA+12:2879.80
UNH+1+REMADV:D:05A:UN:2.9e RFF+Z13:33004 NAD+MR+9904712000004::293 CUX+2:EUR:11 DOC+380+N-2 DLI+1+2 AJT+A23+E_0406 MOA+12:0
UNH+1+REMADV:D:05A:UN:2.9e RFF+Z13:33004 NAD+MR+9987799558361::293 CUX+2:EUR:11 DOC+380+S-1 DLI+1+1 AJT+A23+E_0406 MOA+12:0
UNH+1+REMADV:D:05A:UN:2.9e RFF+Z13:33001 NAD+MR+9987799558361::293 CUX+2:EUR:11 DOC+380+S-2 MOA+12:1190.00
map[APERAK:3 REMADV:4]`
	if got := settle(t, program, "2026-11-20T09:00:00+01:00", "testdata/inbox"); got != want {
		t.Errorf("before the release:\n%s", got)
	}

	inbox := t.TempDir()
	must(t, os.CopyFS(inbox, os.DirFS("testdata/inbox")))
	south, err := os.ReadFile(filepath.Join(inbox, "south-2026.edi"))
	must(t, err)
	write(t, filepath.Join(inbox, "south-2026.edi"), bytes.ReplaceAll(south, []byte(":1190.00"), []byte(":9190.00")))
	if got := settle(t, program, "2026-11-20T09:00:00+01:00", inbox); !strings.Contains(got, "S-2: held") || strings.Contains(got, "DOC+380+S-2") {
		t.Errorf("with a wrong total:\n%s", got)
	}

	south = bytes.ReplaceAll(bytes.ReplaceAll(south, []byte(":2.8e"), []byte(":"+nextVersion)), []byte("20260915"), []byte("20300402"))
	write(t, filepath.Join(inbox, "south-2026.edi"), south)
	next := strings.NewReplacer("2.8e S-", nextVersion+" S-", ":2.9e", ":"+nextVersion).Replace(want)
	if got := settle(t, program, "2030-04-03T09:00:00+02:00", inbox); got != next {
		t.Errorf("after the release:\n%s", got)
	}
}

func TestTheOutboxGetsOnlyWholeNewFiles(t *testing.T) {
	r := run{outbox: t.TempDir()}
	must(t, r.send("whole", strings.NewReader("first")))
	if r.send("whole", strings.NewReader("second")) == nil || r.send("half", iotest.TimeoutReader(strings.NewReader("start"))) == nil {
		t.Error("a failure is not told")
	}
	files, err := os.ReadDir(r.outbox)
	must(t, err)
	if content, _ := os.ReadFile(filepath.Join(r.outbox, "whole")); len(files) != 1 || string(content) != "first" {
		t.Errorf("the outbox has %v, with %q", files, content)
	}
}
