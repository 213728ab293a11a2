package generator_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func releasedSpecs(t *testing.T) []*spec.Spec {
	t.Helper()
	specs, err := spec.LoadAll(cases.Path("released", "specs"))
	if err != nil {
		t.Fatal(err)
	}
	return specs
}

func releasedLines(t *testing.T, file string) []string {
	t.Helper()
	content, err := os.ReadFile(cases.Path("released", file))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(content), "\n"), "\n")
}

// inventory counts the parts of a spec, and lists the Go declarations that its users' programs rely on.
func inventory(t *testing.T, s *spec.Spec) []string {
	var lines []string
	add := func(format string, args ...any) { lines = append(lines, s.Message+" "+fmt.Sprintf(format, args...)) }
	values, codes := 0, 0
	for _, node := range s.Nodes {
		for _, element := range node.Values() {
			values++
			codes += len(element.Codes)
		}
	}
	add("MIG: %d nodes, %d values, %d codes", len(s.Nodes), values, codes)
	add("rules: %d rules, %d facts, %d terms, %d lookups", len(s.Rules), len(s.Facts), len(s.Terms), len(s.Lookups))
	for _, list := range s.Lists {
		add("list %s: %s, %d codes", list.Name, list.Coverage, len(list.Codes))
	}
	for _, edition := range s.Editions {
		cells := 0
		for _, row := range edition.Rows {
			cells += len(row.Cells)
		}
		add("edition %s: %d PIDs, %d cells, %d conditions", edition.Name, len(edition.PIDs), cells, len(edition.Conditions))
	}
	declarations, err := goapi.Declarations(s)
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range declarations {
		add("%s %s %s", d.Kind, d.Name, d.Type)
	}
	return lines
}

func TestReleasedSpecsLoadWhole(t *testing.T) {
	var now []string
	for _, s := range releasedSpecs(t) {
		now = append(now, inventory(t, s)...)
	}
	for _, line := range releasedLines(t, "inventory.txt") {
		if !slices.Contains(now, line) {
			t.Errorf("no longer true: %s", line)
		}
	}
}

func TestReleasedSpecsGiveTheSameVerdicts(t *testing.T) {
	t.Parallel()
	var want, messages []string
	for _, line := range releasedLines(t, "verdicts.tsv") {
		verdict, message, _ := strings.Cut(line, "\t")
		want, messages = append(want, verdict), append(messages, message)
	}
	output := runInModule(t, "verdicts.go.txt", cases.Latin1(strings.Join(messages, "\n")), releasedSpecs(t)...)
	got := strings.Split(output, "\n")
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("verdicts.tsv:%d: got %q, was %q", i+1, got[i], want[i])
		}
	}
}
