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

// readRules reads each rule from its entries in all levels, of which a lower one overrides a higher one key by key.
func (l *loader) readRules(rules [][]yamlfile.Entry) {
	for _, entries := range rules {
		fields := overlaid(each(entries, func(entry yamlfile.Entry) yamlfile.Fields {
			return entry.Value.Fields("at", "check", "when", "doubt", "pids", "severity", "code", "keys", "aperak", "says")
		}))
		rule := l.readRule(last(entries), fields)
		texts := l.predicatesOf(fields.Get("when"), fields.Require("check"), fields.Get("doubt"))
		rule.WhenText, rule.CheckText, rule.DoubtText = texts.when.oneLine(), texts.check.oneLine(), texts.doubt.oneLine()
		places := l.placesOf(fields.Require("at"))
		if rule.PIDs == nil && len(wordList(fields.Get("pids"))) > 0 {
			continue // it is inherited, and for none of this version's PIDs
		}
		for _, at := range places {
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
		if l.levels.Holds(pid.position) {
			if l.offer(pid.position, "the PID "+pid.text, l.pids[pid.text]); !l.pids[pid.text] {
				continue
			}
		}
		if l.pids != nil && !l.pids[pid.text] {
			l.faults.add(pid.position, "no edition declares the PID %s; they have %s", pid.text, listedOrNone(slices.Sorted(maps.Keys(l.pids))))
		}
		rule.PIDs = append(rule.PIDs, pid.text)
	}
	rule.Keys = l.readKeys(fields.Get("keys"))
	return rule
}

// readKeys reads the keys that a rule stems from. A fingerprint stands for those that have its text in this version.
func (l *loader) readKeys(v yamlfile.Value) []string {
	var keys []string
	for _, key := range wordList(v) {
		if !l.inherits || !fingerprintPattern.MatchString(key.text) {
			if _, ok := grammar.KindOf(key.text); !ok {
				l.faults.add(key.position, "%s", badKey(key.text))
			}
			keys = append(keys, key.text)
			continue
		}
		numbers := l.spec.keysWithText(key.text)
		l.offer(key.position, "the fingerprint "+key.text, numbers != nil)
		for _, number := range numbers {
			if !slices.Contains(keys, number) {
				keys = append(keys, number)
			}
		}
	}
	return keys
}

func (l *loader) placesOf(paths yamlfile.Value) []place {
	var places []place
	if paths.Given() && len(paths.List()) == 0 {
		paths.Errorf("the rule has no place")
	}
	for _, path := range paths.List() {
		switch at := l.placeOf(path); {
		case at.node == nil:
		case slices.Contains(places, at):
			path.Errorf("%s is already listed", at)
		default:
			places = append(places, at)
		}
	}
	return places
}

// placeOf returns the place that a path or a landmark names. Its node is nil if there is none.
func (l *loader) placeOf(path yamlfile.Value) place {
	in := sourceOf(path)
	if !l.inherits || !slices.Contains(landmarkNames, in.text) {
		if !path.IsText() || l.passesOver(path) {
			return place{}
		}
		return l.locateItem(in)
	}
	mark := l.landmarks[in.text]
	if mark.element != nil {
		return place{mark.element.Segment, mark.element}
	}
	if l.hasTree && !mark.path.Given() && !l.isShared(path) {
		path.Errorf("this needs the key %q in %s", in.text, migFile)
	}
	return place{}
}

// predicates are the three that a condition or rule may have.
type predicates struct{ when, check, doubt syntax }

func (l *loader) predicatesOf(when, check, doubt yamlfile.Value) predicates {
	return predicates{l.predicate(when), l.predicate(check), l.predicate(doubt)}
}
