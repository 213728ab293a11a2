package grammar_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/grammar"
)

// depthLimit is how deeply brackets may nest, as the manual says.
const depthLimit = 64

// printPredicate prints a tree in prefix form, with paths in angle brackets.
func printPredicate(p *grammar.Predicate) string {
	switch p.Kind {
	case grammar.PredicateWord:
		return p.Text
	case grammar.PredicateQuoted:
		return `"` + p.Text + `"`
	case grammar.PredicatePath:
		if p.Path.This {
			return "<this " + p.Text + ">"
		}
		return "<" + p.Text + ">"
	}
	parts := []string{map[grammar.PredicateKind]string{
		grammar.PredicateOr: "or", grammar.PredicateAnd: "and", grammar.PredicateNot: "not", grammar.PredicateSome: "some",
		grammar.PredicateExists: "exists", grammar.PredicateIn: "in", grammar.PredicateInField: "in-field",
		grammar.PredicateNegate: "negate", grammar.PredicateWhere: "where", grammar.PredicateAsk: "ask-",
	}[p.Kind] + p.Text}
	for _, operand := range p.Operands {
		parts = append(parts, printPredicate(operand))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

var predicateTrees = map[string]string{
	"a or b and not c or d":                       "(or a (and b (not c)) d)",
	"not a = b":                                   "(not (= a b))",
	"a and some SG7 where b or c":                 "(and a (some <SG7> (or b c)))",
	"not exists this SG26/DTM+203":                "(not (exists <this SG26/DTM+203>))",
	"exists ALC+A+:Z04 and exists re-check":       "(and (exists <ALC+A+:Z04>) (exists re-check))",
	"a - b - c * -d + 1 >= 0":                     "(>= (+ (- (- a b) (* c (negate d))) 1) 0)",
	"value != -this SG5/MOA+9.5004 within 0.01":   "(not (= value (negate <this SG5/MOA+9.5004>) 0.01))",
	"round(/SG5/MOA+9.5004 / .5004, 2)=1":         "(= (round (/ </SG5/MOA+9.5004> <.5004>) 2) 1)",
	".1131#2 not in (28, 05A, DE, E_0406, 2.9e)":  "(not (in <.1131#2> 28 05A DE E_0406 2.9e))",
	"day(DTM+155.2380)\n\t<= 2023-01-01T06:00":    "(<= (day <DTM+155.2380>) 2023-01-01T06:00)",
	"value in invoice.positions":                  "(in-field value invoice.positions)",
	"count(SG7 where ANN = x) = ordinal()":        "(= (count (where <SG7> (= ANN x))) (ordinal))",
	"ask sector(value) = Strom":                   "(= (ask-sector value) Strom)",
	`contains(value, "(") or value = "and" or ok`: `(or (contains value "(") (= value "and") ok)`,
}

func TestParsePredicate(t *testing.T) {
	for text, want := range predicateTrees {
		tree, err := grammar.ParsePredicate(text)
		if err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := printPredicate(tree); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

var predicateFaults = map[string]string{
	" ":                 "1:2: the predicate is empty",
	"= 1":               `1:1: a predicate cannot start with "="`,
	"a and":             `1:6: a test must follow "and"`,
	"a or\n  or b":      `2:3: a test must follow "or", not "or"`,
	"a == b":            `1:4: a value must follow "=", not "="`,
	"(a + ) = 1":        `1:6: a value must follow "+", not ")"`,
	"a b":               `1:3: an operator is missing before "b"`,
	"1 < a < 3":         `1:7: "<" cannot stand here; join two tests with "and"`,
	"a not (b)":         `1:7: "in" must follow "not" here, not "("`,
	"a in ()":           `1:7: a value must follow "(", not ")"`,
	"some SG7 a = 1":    `1:10: "where" must follow the path of "some", not "a"`,
	"ask sector = Gas":  "1:12: a question has the form ask FACT(PATH)",
	"f(a, (b)":          "1:2: this bracket is never closed",
	"a)":                "1:2: this bracket was never opened",
	`ä = "b`:            "1:5: the text lacks its closing quote",
	"a ∧ b":             `1:3: "∧" has no meaning in a predicate`,
	"this f(a)":         `1:1: "this" can only stand before a path`,
	"this /SG5":         `1:6: a path after "this" cannot start with a slash`,
	"exists SG5//MOA":   "1:12: a tag, such as DTM or SG5, is missing in the path",
	"exists SG5/moa":    `1:12: "moa" is no tag of a segment or group, such as DTM or SG5`,
	"exists MOA+":       `1:12: a qualifier is missing at the end of "MOA+"`,
	"MOA+9.5004-1 = 0":  `1:7: an element's number, such as 5004, must follow the point, not "5004-1"; an operator needs a blank on both sides`,
	"MOA+9.5004+ 1 = 0": `1:13: "1" cannot follow "MOA+9.5004+"; an operator needs a blank on both sides`,
	"a within 1":        `1:3: "within" cannot stand here`,
	"exists A01 exists": `1:12: "exists" cannot stand here`,
}

func TestParsePredicateFaults(t *testing.T) {
	for text, want := range predicateFaults {
		if _, err := grammar.ParsePredicate(text); err == nil || err.Error() != want {
			t.Errorf("%s\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestPredicateDepth(t *testing.T) {
	for open, closing := range map[string]string{"(": ")", "f(": ")", "not ": "", "-": "", "a + ": "", "some SG1 where a and ": ""} {
		nested := func(depth int) string { return strings.Repeat(open, depth) + "a" + strings.Repeat(closing, depth) }
		if _, err := grammar.ParsePredicate(nested(depthLimit)); err != nil {
			t.Errorf("%q at the limit: %v", open, err)
		}
		if _, err := grammar.ParsePredicate(nested(depthLimit + 1)); err == nil || !strings.Contains(err.Error(), "nested more than") {
			t.Errorf("%q past the limit: got %v", open, err)
		}
	}
	if _, err := grammar.ParsePredicate(strings.Repeat("not a and ", 1000) + "a"); err != nil {
		t.Errorf("a long, flat predicate: %v", err)
	}
}

func TestParsePath(t *testing.T) {
	for text, want := range map[string]string{
		"SG5":               "{{1 1} false false [{{1 1} SG5 SG5 []}]  {0 0} 1}",
		".1131#2":           "{{1 1} false false [] 1131 {1 2} 2}",
		"/SG9/CCI+++Z86":    "{{1 1} false true [{{1 2} SG9 SG9 []} {{1 6} CCI+++Z86 CCI [{{1 12} 2 0 Z86}]}]  {0 0} 1}",
		"ALC+A+:Z04.5189":   "{{1 1} false false [{{1 1} ALC+A+:Z04 ALC [{{1 5} 0 0 A} {{1 8} 1 1 Z04}]}] 5189 {1 12} 1}",
		"UNH++::::2.9.0062": "{{1 1} false false [{{1 1} UNH++::::2.9 UNH [{{1 10} 1 4 2.9}]}] 0062 {1 14} 1}",
	} {
		if path, err := grammar.ParsePath(text); err != nil || fmt.Sprint(*path) != want {
			t.Errorf("%s\n got %v, %v\nwant %s", text, path, err, want)
		}
	}
}

func FuzzParsePredicate(f *testing.F) {
	for _, seeds := range []map[string]string{predicateTrees, predicateFaults} {
		for text := range seeds {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		tree, treeErr := grammar.ParsePredicate(text)
		path, pathErr := grammar.ParsePath(text)
		if (tree == nil) == (treeErr == nil) || (path == nil) == (pathErr == nil) || tree != nil && printPredicate(tree) == "" {
			t.Fatalf("got %v, %v and %v, %v", tree, treeErr, path, pathErr)
		}
		for _, err := range []error{treeErr, pathErr} {
			fault, ok := errors.AsType[*grammar.Error](err)
			if err != nil && (!ok || fault.Position.Column < 1 || fault.Position.Line > 1+strings.Count(text, "\n")) {
				t.Errorf("the error %v has no place in the text", err)
			}
		}
	})
}
