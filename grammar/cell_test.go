package grammar_test

import (
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/ahbgen/ahbgen/grammar"
)

func TestParseCellCanonicalForm(t *testing.T) {
	for text, want := range map[string]string{
		"x":                                  "X",
		"O":                                  "X",
		"U [1] U [2] O [3]":                  "X ([1] ∧ [2]) ∨ [3]",
		"M [2] K":                            "Muss [2] Kann",
		"S[22]M[23]":                         "Soll [22] Muss [23]",
		"Muss [1] Soll [2] Kann":             "Muss [1] Soll [2] Kann",
		"X [950] [509]  X [951] [510]":       "X ([950] [509]) ⊻ ([951] [510])",
		"X [1] V [2] ⊻ [3] ∧ [4] [901]":      "X [1] ∨ ([2] ⊻ ([3] ∧ [4] [901]))",
		"X (([1] ⊻ [2])) ⊻ ([3])":            "X ([1] ⊻ [2]) ⊻ [3]",
		"X [930] ([3] ⊻ [4])":                "X [930] ([3] ⊻ [4])",
		"\u00a0Muss\r\n[2360 ]\u202f∧ [UB1]": "Muss [2360] ∧ [UB1]",
		"X [1P] ∨ [7P 1..n] ∨ [2P0..9]":      "X [1P0..n] ∨ [7P1..n] ∨ [2P0..9]",
	} {
		cell, err := grammar.ParseCell(text)
		if err != nil || cell.String() != want {
			t.Errorf("ParseCell(%q) = %v, %v; want %s", text, cell, err, want)
		}
	}
}

func TestParseCellFaults(t *testing.T) {
	for text, want := range map[string]string{
		" ":                     "1:1: the cell is empty",
		"[1]":                   `1:1: a cell starts with Muss, Soll, Kann or X, not with "[1]"`,
		"XX":                    `1:1: a cell starts with Muss, Soll, Kann or X, not with "XX"`,
		"X ([2] ∨ )":            `1:10: a condition is missing after "∨"`,
		"X [2] ∧ \n":            `1:8: a condition is missing after "∧"`,
		"X [2]X":                `1:7: a condition is missing after "X"`,
		"M [1] K)":              `1:8: this ")" has no "("`,
		"X ()":                  `1:4: a condition is missing after "("`,
		"Muss ∧ [2]":            `1:6: a condition is missing before "∧"`,
		"Muss Soll [4]":         `1:6: "Soll" cannot follow "Muss", which has no condition`,
		"M [1] S K":             `1:9: "K" cannot follow "S", which has no condition`,
		"X ([1] ∧ ([2])":        `1:3: this "(" is never closed`,
		"X [1]\n∧ [2])":         `2:6: this ")" has no "("`,
		"X [35| ∧ [1]":          `1:3: this "[" is never closed`,
		"X 1P[0..1]":            `1:3: "1P" is no status, operator or key`,
		"X [1] \x1b":            `1:7: "\x1b" is no status, operator or key`,
		"X [1000]":              `1:3: "[1000]" is not a key`,
		"X [1 2]":               `1:3: "[1 2]" is not a key`,
		"X [recheck]":           `1:3: "[recheck]" is not a key`,
		"X [1P2..1]":            "1:3: the package's range 2..1 ends below its start",
		"X " + nestedKey(65):    "1:67: brackets nest deeper than the limit of 64",
		"X " + nestedKey(40000): "1:1: the expression is longer than the limit of 64 KiB",
	} {
		_, err := grammar.ParseCell(text)
		if fault, ok := errors.AsType[*grammar.Error](err); !ok || !strings.HasPrefix(fault.Error(), want) {
			t.Errorf("ParseCell(%.40q): got %v, want %s", text, err, want)
		}
	}
}

func nestedKey(depth int) string {
	return strings.Repeat("(", depth) + "[1]" + strings.Repeat(")", depth)
}

func TestDeepestCellSurvivesPrinting(t *testing.T) {
	checkCellRoundTrip(t, "X "+strings.Repeat("([1] ∨ [2] ∧ ", depthLimit)+"[3]"+strings.Repeat(")", depthLimit))
}

func TestParseExpr(t *testing.T) {
	got, err := grammar.ParseExpr("[2P1..n] ∧\n [recheck-list]")
	want := &grammar.Expr{Op: grammar.And, Position: grammar.Position{Line: 1, Column: 1}, Operands: []*grammar.Expr{
		{Key: grammar.Key{Name: "2P", Kind: grammar.Package, Min: 1, Max: grammar.Unbounded}, Position: grammar.Position{Line: 1, Column: 1}},
		{Key: grammar.Key{Name: "recheck-list", Kind: grammar.Named}, Position: grammar.Position{Line: 2, Column: 2}},
	}}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Errorf("error %v, diff:\n%s", err, diff)
	}
	for text, want := range map[string]string{
		"":         "1:1: the condition is empty",
		"Muss [1]": `1:1: the status "Muss" has no place in a bare condition`,
		"X [1]":    `1:1: a condition is missing before "X"`,
	} {
		if _, err := grammar.ParseExpr(text); err == nil || err.Error() != want {
			t.Errorf("ParseExpr(%q): got %v, want %s", text, err, want)
		}
	}
}

func TestCellKeys(t *testing.T) {
	cell, err := grammar.ParseSpecCell("Muss [3] ∧ ([own] ∨ [3]) Soll [1P0..1] [own] Kann")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(cell.Keys()), "[[3] [own] [1P0..1]]"; got != want {
		t.Errorf("Keys() = %s, want %s", got, want)
	}
}

func TestKindOf(t *testing.T) {
	for want, names := range map[grammar.KeyKind]string{
		grammar.Requirement: "1 499", grammar.Hint: "500 900", grammar.Format: "901 999", grammar.Repetition: "2000 2499",
		grammar.Package: "1P 47P", grammar.Shared: "UB1", grammar.Named: "recheck recheck-list",
	} {
		for name := range strings.FieldsSeq(names) {
			if got, ok := grammar.KindOf(name); !ok || got != want {
				t.Errorf("KindOf(%q) = %v, %t; want %v", name, got, ok, want)
			}
		}
	}
	for _, name := range []string{"", "0", "01", "+1", "-1", "1000", "1999", "2500", "0P", "1P0..1", "UB", "Recheck", "a-"} {
		if _, ok := grammar.KindOf(name); ok {
			t.Errorf("KindOf(%q) accepts it", name)
		}
	}
}

func TestPrintedCellParsesToTheSameTree(t *testing.T) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		want := new(grammar.Cell)
		last := rapid.IntRange(0, 2).Draw(t, "last")
		for i := range last + 1 {
			statuses := []grammar.Status{grammar.Muss, grammar.Soll, grammar.Kann, grammar.X}
			if i > 0 {
				statuses = statuses[:3] // a later X is an operator
			}
			clause := grammar.Clause{Status: rapid.SampledFrom(statuses).Draw(t, "status")}
			if i < last || rapid.Bool().Draw(t, "conditional") {
				clause.Expr = drawCellExpr(t, 4)
			}
			want.Clauses = append(want.Clauses, clause)
		}
		got, err := grammar.ParseSpecCell(want.String())
		if err != nil || !sameCell(want, got) {
			t.Fatalf("%s parses to %v, %v", want, got, err)
		}
	})
}

func drawCellExpr(t *rapid.T, depth int) *grammar.Expr {
	expr := &grammar.Expr{Op: grammar.Op(rapid.IntRange(0, int(grammar.Or)).Draw(t, "op"))}
	if depth > 0 && expr.Op != grammar.Leaf {
		for range rapid.IntRange(2, 3).Draw(t, "operands") {
			expr.Operands = append(expr.Operands, drawCellExpr(t, depth-1))
		}
		return expr
	}
	return &grammar.Expr{Key: rapid.SampledFrom([]grammar.Key{
		{Name: "12"}, {Name: "500", Kind: grammar.Hint}, {Name: "950", Kind: grammar.Format},
		{Name: "2000", Kind: grammar.Repetition}, {Name: "UB1", Kind: grammar.Shared}, {Name: "x", Kind: grammar.Named},
		{Name: "1P", Kind: grammar.Package, Max: 1}, {Name: "7P", Kind: grammar.Package, Min: 1, Max: grammar.Unbounded},
	}).Draw(t, "key")}
}

// TestPublishedCells holds every cell of six BDEW releases against the tree that Hochfrequenz/ahbicht reads.
func TestPublishedCells(t *testing.T) {
	table, err := os.ReadFile("../../shared/public/expressions.tsv")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the published cells are absent")
	} else if err != nil {
		t.Fatal(err)
	}
	unescape := strings.NewReplacer(`\n`, "\n", `\r`, "\r", `\t`, "\t", `\\`, `\`)
	compared := 0
	for line := range strings.Lines(string(table)) {
		columns := strings.Split(line, "\t")
		if len(columns) < 5 || columns[3] == "verdict" {
			continue
		}
		text, tree := unescape.Replace(columns[0]), columns[4]
		cell, err := grammar.ParseCell(text)
		switch {
		case tree == "" || tree[0] == '(' || tree[0] == '[':
			if err == nil || strings.Contains(err.Error(), "not an AHB expression") {
				t.Errorf("%q: got %v, %v; want an explained fault", text, cell, err)
			}
		case err != nil:
			t.Errorf("%q: %v", text, err)
		default:
			compared++
			if got, want := flatCell(cell), flatPeerTree(tree); got != want {
				t.Errorf("%q: got %s, want %s", text, got, want)
			}
		}
	}
	if compared < 2000 {
		t.Errorf("compared only %d cells", compared)
	}
}

// flatNode is a tree in which nested chains of one operator are merged, since the peer nests them at random.
type flatNode struct{ op, text string }

func joinFlat(op string, operands ...flatNode) flatNode {
	texts := make([]string, len(operands))
	for i, operand := range operands {
		if texts[i] = operand.text; operand.op != "" && operand.op != op {
			texts[i] = "(" + operand.text + ")"
		}
	}
	return flatNode{op, strings.Join(texts, " "+op+" ")}
}

func flatCell(cell *grammar.Cell) string {
	var flatten func(*grammar.Expr) flatNode
	flatten = func(e *grammar.Expr) flatNode {
		if e.Op == grammar.Leaf {
			return flatNode{text: e.Key.String()}
		}
		var operands []flatNode
		for _, operand := range e.Operands {
			operands = append(operands, flatten(operand))
		}
		return joinFlat([]string{"", "then", "and", "xor", "or"}[e.Op], operands...)
	}
	var words []string
	for _, clause := range cell.Clauses {
		if words = append(words, clause.Status.String()); clause.Expr != nil {
			words = append(words, flatten(clause.Expr).text)
		}
	}
	return strings.Join(words, " ")
}

func flatPeerTree(tree string) string {
	var stack []flatNode
	for word := range strings.FieldsSeq(strings.NewReplacer("(", "", ")", " )", ";", "").Replace(tree)) {
		if top := len(stack) - 3; word == ")" {
			stack = append(stack[:top], joinFlat(stack[top+1].text, stack[top], stack[top+2]))
		} else {
			stack = append(stack, flatNode{text: word})
		}
	}
	return joinWords(stack)
}

func joinWords(nodes []flatNode) string {
	words := make([]string, len(nodes))
	for i, node := range nodes {
		words[i] = node.text
	}
	return strings.Join(words, " ")
}

func checkCellRoundTrip(t *testing.T, text string) {
	t.Helper()
	cell, err := grammar.ParseSpecCell(text)
	if err != nil {
		t.Fatal(err)
	}
	again, err := grammar.ParseSpecCell(cell.String())
	if err != nil || !sameCell(cell, again) {
		t.Errorf("%q printed as %q, which parses to %v, %v", text, cell, again, err)
	}
}

// sameCell compares trees without their positions. The cmp package takes exponential time on deep ones.
func sameCell(a, b *grammar.Cell) bool {
	return slices.EqualFunc(a.Clauses, b.Clauses, func(a, b grammar.Clause) bool {
		return a.Status == b.Status && sameCellExpr(a.Expr, b.Expr)
	})
}

func sameCellExpr(a, b *grammar.Expr) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Op == b.Op && a.Key == b.Key && slices.EqualFunc(a.Operands, b.Operands, sameCellExpr)
}

func FuzzParseCell(f *testing.F) {
	for _, seed := range []string{"Muss [2] Kann", "X [950] [509] X ([1P0..n] V [UB1])", "S ([a-b] ∧ )", "[1] U [2]"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		_, cellErr := grammar.ParseSpecCell(text)
		if cellErr == nil {
			checkCellRoundTrip(t, text)
		}
		_, exprErr := grammar.ParseExpr(text)
		for _, err := range []error{cellErr, exprErr} {
			fault, ok := errors.AsType[*grammar.Error](err)
			if err != nil && (!ok || fault.Position.Column < 1 || strings.HasSuffix(fault.Message, "not an AHB expression")) {
				t.Errorf("%q: unexplained fault %v", text, err)
			}
		}
	})
}
