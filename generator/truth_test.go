package generator_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/ahbgen/ahbgen/spec"
)

// A formula is a cell's expression over the keys 1 to 4, with a hint and a key that is always unknown.
type formula struct {
	key      int
	operator string
	operands []formula
}

const decidedKeys, unknownKey, hintKey = 4, 5, 501

func formulas(depth int) *rapid.Generator[formula] {
	return rapid.Custom(func(t *rapid.T) formula {
		if depth == 0 || rapid.IntRange(0, 4).Draw(t, "leaf") == 4 {
			return formula{key: rapid.SampledFrom([]int{1, 2, 3, 4, unknownKey, hintKey}).Draw(t, "key")}
		}
		return formula{
			operator: rapid.SampledFrom([]string{" ∧ ", " ∨ ", " ⊻ ", " "}).Draw(t, "operator"),
			operands: rapid.SliceOfN(formulas(depth-1), 2, 4).Draw(t, "operands"),
		}
	})
}

func (f formula) String() string {
	if f.operands == nil {
		return fmt.Sprintf("[%d]", f.key)
	}
	var parts []string
	for _, operand := range f.operands {
		parts = append(parts, operand.String())
	}
	return "(" + strings.Join(parts, f.operator) + ")"
}

// value is the plain truth table: "T", "F", "?", or "" for what drops out.
func (f formula) value(given int) string {
	switch {
	case f.key == hintKey:
		return ""
	case f.key == unknownKey:
		return "?"
	case f.operands == nil:
		return []string{"F", "T"}[given>>(f.key-1)&1]
	}
	var values string
	for _, operand := range f.operands {
		values += operand.value(given)
	}
	trues, unknowns := strings.Count(values, "T"), strings.Count(values, "?")
	// Try every count of true operands that the unknown ones allow.
	var outcomes []bool
	for count := trues; count <= trues+unknowns; count++ {
		outcomes = append(outcomes, map[string]bool{" ∧ ": count == len(values), " ": count == len(values), " ∨ ": count > 0, " ⊻ ": count == 1}[f.operator])
	}
	switch {
	case values == "":
		return ""
	case !slices.Contains(outcomes, false):
		return "T"
	case !slices.Contains(outcomes, true):
		return "F"
	}
	return "?"
}

// truthSpec has a flag for each decided key, and a segment that each formula governs.
func truthSpec(t *testing.T, all []formula) *spec.Spec {
	structure := "  0010 UNH M M 1 1 0 Kopf\n  0020 RFF M M 1 1 0 Fall\n  0030 STS M M 1 1 0 Schalter\n"
	segments := "  UNH: {layout: \"0062 M an..14 M an..14\\nS009 M M\\n  0065 M an..6 M an..6\\n  0052 M an..3 M an..3\\n  0054 M an..3 M an..3\\n  0051 M an..2 M an..2\\n  0057 M an..6 M an..6\"}\n" +
		"  RFF: {layout: 1154 M an..5 M an..5}\n" +
		"  STS: {layout: \"9001 M an1 M an1\\n9002 M an1 M an1\\n9003 M an1 M an1\\n9004 M an1 M an1\"}\n" +
		"  UNT: {layout: \"0074 M n..6 M n..6\\n0062 M an..14 M an..14\"}\n"
	rows := "  UNH: Muss\n  RFF: Muss\n  STS: Muss\n  UNT: Muss\n"
	for _, path := range strings.Fields("UNH.0062 UNH.0065 UNH.0052 UNH.0054 UNH.0051 UNH.0057 RFF.1154 STS.9001 STS.9002 STS.9003 STS.9004 UNT.0074 UNT.0062") {
		rows += "  " + path + ": X\n"
	}
	for i, f := range all {
		structure += fmt.Sprintf("  0040 FTX+%d C D 999 1 1 Text\n", i)
		segments += fmt.Sprintf("  FTX+%[1]d: {layout: 4451 M an..3 M an..3 %[1]d}\n", i)
		rows += fmt.Sprintf("  FTX+%[1]d: Muss %[2]s\n  FTX+%[1]d.4451=%[1]d: X\n", i, f)
	}
	conditions := fmt.Sprintf("  %d: {open: unknown}\n  %d: {}\n", unknownKey, hintKey)
	for key := 1; key <= decidedKeys; key++ {
		conditions += fmt.Sprintf("  %[1]d: {when: /STS.900%[1]d = T}\n", key)
	}
	s, err := spec.Parse("truths", map[string][]byte{
		"mig.yaml":   []byte("format: 1\nmessage: TRUTHS\nversion: 1\npid: RFF.1154\nstructure: |\n" + structure + "  0050 UNT M M 1 1 0 Ende\nsegments:\n" + segments),
		"ahb-1.yaml": []byte("format: 1\nedition: 1\npids: {1: Fall}\nrows:\n" + rows + "conditions:\n" + conditions),
	})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// TestCompiledExpressionsFollowTheTruthTable compiles random cells, and tries each with its segment absent and present under every assignment.
func TestCompiledExpressionsFollowTheTruthTable(t *testing.T) {
	t.Parallel()
	all := make([]formula, 150)
	var texts strings.Builder
	for i := range all {
		all[i] = formulas(3).Example(i)
		fmt.Fprintf(&texts, "FTX+%d'", i)
	}
	var input strings.Builder
	for given := range 1 << decidedKeys {
		flags := ""
		for key := 1; key <= decidedKeys; key++ {
			flags += "+" + formula{key: key}.value(given)
		}
		for _, body := range []string{"", texts.String()} {
			fmt.Fprintf(&input, "UNH+1+TRUTHS:D:1:UN:1'RFF+1'STS%s'%sUNT+%d+1'\n", flags, body, 4+strings.Count(body, "'"))
		}
	}

	reports := strings.Split(runInModule(t, "verdicts.go.txt", []byte(input.String()), truthSpec(t, all)), "\n")
	for given := range 1 << decidedKeys {
		var absent, present []string
		for i, f := range all {
			switch rule := fmt.Sprint("FTX+", i); f.value(given) {
			case "T", "":
				absent = append(absent, "error:"+rule)
			case "F":
				present = append(present, "error:"+rule)
			default:
				absent, present = append(absent, "undecided:"+rule), append(present, "undecided:"+rule)
			}
		}
		for i, want := range [][]string{absent, present} {
			if got := strings.Fields(reports[2*given+i]); !slices.Equal(got, want) {
				t.Errorf("given %04b\n got %v\nwant %v", given, got, want)
			}
		}
	}
}
