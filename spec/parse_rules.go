package spec

import (
	"maps"
	"regexp"
	"slices"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// findingCodes are those of docs/findings.md, the default first.
var findingCodes = []string{
	"value", "syntax", "encoding", "layout", "envelope", "unsupported", "limit", "unexpected",
	"missing", "too-many", "not-allowed", "code", "format", "total", "reference", "fact",
}

var aperakCode = regexp.MustCompile(`^[A-Z0-9]{1,8}$`)

func (l *loader) readRules(rules yamlfile.Value) {
	for _, entry := range rules.Entries() {
		fields := entry.Value.Fields("at", "check", "when", "doubt", "pids", "severity", "code", "keys", "aperak", "says")
		rule := l.readRule(entry, fields)
		texts := l.predicatesOf(fields.Get("when"), fields.Require("check"), fields.Get("doubt"))
		rule.WhenText, rule.CheckText, rule.DoubtText = texts.when.oneLine(), texts.check.oneLine(), texts.doubt.oneLine()
		for _, at := range l.placesOf(fields.Require("at")) {
			if l.exhausted() {
				return
			}
			bound := rule
			bound.Node, bound.Element = at.node, at.element
			// A rule runs only where its item is present, so all three look at that very repeat.
			r := l.resolverAt(at, l.faults)
			bound.When, bound.Check, bound.Doubt = r.resolve(texts.when, false), r.resolve(texts.check, false), r.resolve(texts.doubt, false)
			l.charge(rule.Position, r.work)
			l.spec.fieldUses = append(l.spec.fieldUses, r.fields...)
			l.spec.Rules = append(l.spec.Rules, &bound)
		}
	}
}

// readRule reads what is the same at all places.
func (l *loader) readRule(entry yamlfile.Entry, fields yamlfile.Fields) Rule {
	rule := Rule{
		Position: positionOf(entry.Key),
		Name:     matching(entry.Key, plainName, plainNameDue),
		Severity: choice(fields.Get("severity"), "severity", "error", "warning", "undecided"),
		Code:     choice(fields.Get("code"), "finding code", findingCodes...),
		APERAK:   matching(fields.Get("aperak"), aperakCode, "an APERAK error code, such as Z29,"),
		Says:     wordsOf(fields.Get("says").Fields("en", "de")),
	}
	for _, pid := range wordList(fields.Get("pids")) {
		if l.pids != nil && !l.pids[pid.text] {
			l.faults.add(pid.position, "no edition declares the PID %s; they have %s", pid.text, listedOrNone(slices.Sorted(maps.Keys(l.pids))))
		}
		rule.PIDs = append(rule.PIDs, pid.text)
	}
	for _, key := range wordList(fields.Get("keys")) {
		if _, ok := grammar.KindOf(key.text); !ok {
			l.faults.add(key.position, "%s", badKey(key.text))
		}
		rule.Keys = append(rule.Keys, key.text)
	}
	return rule
}

func (l *loader) placesOf(paths yamlfile.Value) []place {
	var places []place
	if paths.Given() && len(paths.List()) == 0 {
		paths.Errorf("the rule has no place")
	}
	for _, path := range paths.List() {
		in := sourceOf(path)
		if !path.IsText() {
			continue
		}
		switch at := l.locateItem(in); {
		case at.node == nil:
		case slices.Contains(places, at):
			path.Errorf("%s is already listed", at)
		default:
			places = append(places, at)
		}
	}
	return places
}

// predicates are the three that a condition or rule may have.
type predicates struct{ when, check, doubt syntax }

func (l *loader) predicatesOf(when, check, doubt yamlfile.Value) predicates {
	return predicates{l.predicate(when), l.predicate(check), l.predicate(doubt)}
}
