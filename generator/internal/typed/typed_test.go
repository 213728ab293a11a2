package typed_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// withoutNames loads a spec as an import would leave it.
func withoutNames(t *testing.T, ref string) *spec.Spec {
	s, _, err := spec.Load(ref)
	if err != nil {
		t.Fatal(err)
	}
	for _, n := range s.Nodes {
		n.Names.Go, n.Names.Type, n.Names.Gloss = "", "", spec.Gloss{}
		for _, e := range n.Values() {
			e.Names.Go, e.Names.Type, e.Names.Gloss = "", "", spec.Gloss{}
			for i := range e.Codes {
				e.Codes[i].Go = ""
			}
		}
	}
	return s
}

// shapes returns a message of the spec in testdata.
func shapes(body string) []byte {
	return fmt.Appendf(nil, "UNH+1+READER:D:05A:UN:1.0'NAD+MS+1'NAD+MR+2'%sUNT+%d+1'", body, 4+strings.Count(body, "'"))
}

func TestSpecsWithoutNamesCompileAndKeepAllData(t *testing.T) {
	var specs []*spec.Spec
	for _, ref := range []string{"remadv/2.9e", "invoic/2.8e", "testdata/shapes/1.0", cases.Path("specs", "parcel", "1.0"), cases.Path("specs", "tariff", "1.0")} {
		specs = append(specs, withoutNames(t, ref))
	}
	invented, err := spec.LoadAll(cases.Path("shapes"))
	if err != nil {
		t.Fatal(err)
	}
	specs = append(specs, invented...)
	library, err := generator.Generate(specs, "example.org/user/lib")
	if err != nil {
		t.Fatal(err)
	}
	program, err := os.ReadFile("testdata/main.go.txt")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	write := func(path string, content []byte) {
		path = filepath.Join(folder, path)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	write("go.mod", []byte("module example.org/user\n\ngo 1.24\n"))
	write("main.go", program)
	for path, content := range library {
		write("lib/"+path, content)
	}

	messages := [][]byte{
		shapes(""),
		shapes("DTM+Z01:3:802'DTM+Z02:0630:401'"),
		shapes("DTM+Z02:202607:610'"),
		shapes("DTM+Z02:20260701120059?+00:304'"),
		shapes("SEQ+Z01'STS+Z01'"),
		shapes("CCI+Z01'"),
		shapes("CCI+Z01'CAV'"),
		shapes("CCI+Z01'CAV+Z99:x'"),
		shapes("CCI+Z01'CAV++Z98'"),
		shapes("PYT+1'RFF+Z01:00123'IMD+A'IMD+A'"),
		shapes("LIN+A+1'LIN+B'LIN+A+2'LIN+B+a_b'"),
	}
	for name, body := range map[string]string{
		"SERIES": "RFF+Z13:1'LOC+A'LIN+1'QTY+220:1'STS+A'QTY+220:2'MOA+1:3'LIN+2'QTY+220:4'LOC+B'LIN+1'QTY+220:5'CNT+1:4'",
		"LISTS":  "BGM+A+N'IDE+Z01+L'RFF+Z13:3'IDE+24+V1'IDE+24+V2'",
		"CASES":  "BGM+A+N'EQD+E1'RFF+Z13:1'EQD+E2'RFF+Z13:1'CNI+1'STS+B'RFF+Z13:3'CNI+2'STS+A'RFF+Z13:2'",
		"FORMS":  "RFF+Z13:1'DTM+0101:106'STS+Z66'CAV+H0'CAV+ZD3:Z2:why'LIN+1'LIN+2+Z42'QTY+1:5'",
		"ANSWER": "BGM+B+N'ERC+Z1'ERC+Z2'",
	} {
		message := fmt.Sprintf("UNH+1+%s::::1'%sUNT+%d+1'", name, body, 2+strings.Count(body, "'"))
		messages = append(messages, []byte(message+message)) // twice, since what one has collected must not show in the next
	}
	for _, c := range cases.Load(t, "remadv", "invoic") {
		if c.Expect.Valid && (bytes.Contains(c.EDI, []byte(":2.9e'")) || bytes.Contains(c.EDI, []byte(":2.8e'"))) {
			messages = append(messages, c.EDI)
		}
	}
	run := []string{"run", "-trimpath", "."}
	for i, message := range messages {
		run = append(run, fmt.Sprint(i, ".edi"))
		write(run[len(run)-1], message)
	}
	for want, args := range map[string][]string{"": {"vet", "-trimpath", "./..."}, fmt.Sprintln(len(messages), "files"): run} {
		command := exec.CommandContext(t.Context(), "go", args...)
		command.Dir, command.Env = folder, append(os.Environ(), "GOWORK=off", "GOFLAGS=")
		if output, err := command.CombinedOutput(); err != nil || string(output) != want {
			t.Errorf("go %s: %v\n%s", args[0], err, output)
		}
	}
}
