package spec

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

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
	premise syntax
	times   *writtenTimes
	counted []writtenCount
}

func badKey(key string) string {
	return fmt.Sprintf("%q is no key of a condition, such as 3, 930, 2000, 1P, UB1 or a name in lower case", key)
}

func (l *loader) readDefinition(entry yamlfile.Entry) *definition {
	before := len(l.faults.list)
	fields := entry.Value.Fields(slices.Concat(meaningKeys, []string{"says", "because", "text"})...)
	d := &definition{predicates: l.predicatesOf(fields.Get("when"), fields.Get("check"), fields.Get("doubt"))}
	kind, known := grammar.KindOf(entry.Name)
	d.meansIn = sourceOf(fields.Get("means"))
	d.condition = Condition{
		Position: positionOf(entry.Key), Key: entry.Name, Kind: kind,
		When: d.when.oneLine(), Check: d.check.oneLine(), Doubt: d.doubt.oneLine(), Means: evened(d.meansIn.text),
		SenderOnly: fields.Get("sender").Bool(),
		Open:       fields.Get("open").Given(), OpenText: evened(fields.Get("open").Text()),
		Hint: wordsOf(fields.Get("hint").Fields("en", "de")), Says: wordsOf(fields.Get("says").Fields("en", "de")),
		Because:     wordsOf(fields.Get("because").Fields("en", "de")),
		Fingerprint: matching(fields.Get("text"), fingerprintPattern, "a fingerprint of 12 hex digits"),
	}
	d.condition.mayBeZero = d.condition.Open && kind == grammar.Repetition && l.format > 1
	d.premise = l.predicate(fields.Get("if"))
	d.condition.If = d.premise.oneLine()
	d.condition.IsHint = fields.Get("hint").Given() || kind == grammar.Hint && !slices.ContainsFunc(meaningKeys, func(key string) bool { return fields.Get(key).Given() })
	l.readTimes(d, fields)
	d.counted = each(fields.Get("counted").List(), l.readCount)
	if len(d.counted) > 0 {
		d.condition.Counted = "[" + strings.Join(each(d.counted, func(w writtenCount) string { return w.text }), ", ") + "]"
	}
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

// meaningKeys say what a condition means.
var (
	predicateKeys = []string{"when", "if", "check", "doubt", "times", "each", "match", "per"}
	meaningKeys   = slices.Concat(predicateKeys, []string{"means", "sender", "open", "hint", "counted"})
)

// checkMeaning makes sure that a condition says one thing, in a way that suits its kind.
func checkMeaning(entry yamlfile.Entry, fields yamlfile.Fields, c Condition) {
	kind, ways := "a condition", slices.Concat(predicateKeys, []string{"sender", "open", "hint"})
	switch c.Kind {
	case grammar.Hint:
		kind, ways = "a hint", append(slices.Clone(predicateKeys), "hint")
	case grammar.Package:
		kind, ways = "a package", []string{"means", "open", "counted"}
	case grammar.Shared:
		ways = append(ways, "means")
	}
	var given []string
	for _, key := range meaningKeys {
		clash := slices.IndexFunc(given, func(other string) bool { return excludes(other, key) })
		switch {
		case !fields.Get(key).Given() || key == "sender" && !c.SenderOnly || key == "means" && c.Means == "":
		case !slices.Contains(ways, key):
			fields.Get(key).Errorf("[%s] is %s, and cannot have %q", c.Key, kind, key)
			return
		case clash >= 0:
			fields.Get(key).Errorf("[%s] cannot have both %q and %q", c.Key, given[clash], key)
			return
		default:
			given = append(given, key)
		}
	}
	for _, key := range given {
		switch {
		case c.Times != "":
		case key == "each" || key == "match" || key == "per":
			fields.Get(key).Errorf(`%q goes only with "times"`, key)
		case key == "if" && c.Check == "":
			fields.Get(key).Errorf(`"if" goes only with "check" or "times"`)
		}
	}
	if c.Because != (Words{}) && (c.When+c.If+c.Each == "" || c.Check+c.Times == "") {
		fields.Get("because").Errorf(`"because" words a "when", "if" or "each" beside "check" or "times"; elsewhere use "says"`)
	}
	if len(given) == 0 && c.Kind != grammar.Hint && c.Kind != grammar.Package {
		entry.Key.Errorf("[%s] says nothing; it needs one of when, check, doubt, times, sender, open, hint", c.Key)
	}
}

// excludes reports whether a condition cannot have a key beside one that comes earlier in meaningKeys.
func excludes(earlier, later string) bool {
	return earlier == "when" && later == "if" || earlier == "check" && later == "times" || !slices.Contains(predicateKeys, later) && later != "counted"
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
