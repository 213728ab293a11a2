package spec

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

var fingerprintPattern = regexp.MustCompile(`^[0-9a-f]{12}$`)

// A definition is a condition with its texts parsed. Editions that inherit it share it.
type definition struct {
	condition Condition
	predicates
	means   *grammar.Expr
	meansIn source
}

func badKey(key string) string {
	return fmt.Sprintf("%q is no key of a condition, such as 3, 930, 2000, 1P, UB1 or a name in lower case", key)
}

func (l *loader) readDefinition(entry yamlfile.Entry) *definition {
	before := len(l.faults.list)
	fields := entry.Value.Fields("when", "check", "doubt", "means", "sender", "open", "hint", "says", "text")
	d := &definition{predicates: l.predicatesOf(fields.Get("when"), fields.Get("check"), fields.Get("doubt"))}
	kind, known := grammar.KindOf(entry.Name)
	d.meansIn = sourceOf(fields.Get("means"))
	d.condition = Condition{
		Position: positionOf(entry.Key), Key: entry.Name, Kind: kind,
		When: d.when.oneLine(), Check: d.check.oneLine(), Doubt: d.doubt.oneLine(), Means: evened(d.meansIn.text),
		SenderOnly: fields.Get("sender").Bool(),
		Open:       fields.Get("open").Given(), OpenText: evened(fields.Get("open").Text()),
		Hint: wordsOf(fields.Get("hint").Fields("en", "de")), Says: wordsOf(fields.Get("says").Fields("en", "de")),
		Fingerprint: matching(fields.Get("text"), fingerprintPattern, "a fingerprint of 12 hex digits"),
	}
	d.condition.mayBeZero = d.condition.Open && kind == grammar.Repetition && l.format > 1
	if d.condition.OpenText == "true" { // the fingerprint alone stands for the text
		d.condition.OpenText = ""
	}
	if d.condition.Means != "" {
		var err error
		if d.means, err = grammar.ParseExpr(d.meansIn.text); err != nil {
			l.faults.addSyntax(d.meansIn, err)
		}
	}
	if !known {
		entry.Key.Errorf("%s", badKey(entry.Name))
	} else if len(l.faults.list) == before {
		checkMeaning(entry, fields, d.condition)
	}
	return d
}

// checkMeaning makes sure that a condition says one thing, in a way that suits its kind.
func checkMeaning(entry yamlfile.Entry, fields yamlfile.Fields, c Condition) {
	kind, ways := "a condition", []string{"when", "check", "doubt", "sender", "open"}
	switch c.Kind {
	case grammar.Hint:
		kind, ways = "a hint", []string{"hint"}
	case grammar.Package:
		kind, ways = "a package", []string{"means", "open"}
	case grammar.Shared:
		ways = append(ways, "means")
	}
	var given []string
	for _, key := range []string{"when", "check", "doubt", "means", "sender", "open", "hint"} {
		switch {
		case !fields.Get(key).Given() || key == "sender" && !c.SenderOnly || key == "means" && c.Means == "":
		case !slices.Contains(ways, key):
			fields.Get(key).Errorf("[%s] is %s, and cannot have %q", c.Key, kind, key)
			return
		case len(given) > 0 && key != "check" && key != "doubt":
			fields.Get(key).Errorf("[%s] cannot have both %q and %q", c.Key, given[0], key)
			return
		default:
			given = append(given, key)
		}
	}
	if len(given) == 0 && c.Kind != grammar.Hint && c.Kind != grammar.Package {
		entry.Key.Errorf("[%s] says nothing; it needs one of %s", c.Key, listed(ways))
	}
}

// leaves returns the keys of an expression in order.
func leaves(e *grammar.Expr) []*grammar.Expr {
	switch {
	case e == nil:
		return nil
	case e.Op == grammar.Leaf:
		return []*grammar.Expr{e}
	}
	return slices.Concat(each(e.Operands, leaves)...)
}
