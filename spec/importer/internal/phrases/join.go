package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// counted returns the node whose repeats are those of a segment or group: the group, for the segment that opens it.
func counted(node *spec.Node) *spec.Node {
	if opens(node) {
		return node.Parent
	}
	return node
}

func lastStep(node *spec.Node) string { return node.Path[strings.LastIndex(node.Path, "/")+1:] }

// rangeOver returns the range of the site's repeats, which must stand directly in a group around the place.
func (t *translator) rangeOver(at site) string {
	if t.failed {
		return ""
	}
	node := counted(at.segment)
	t.need(at.element != "" && t.place.Node.Within(node.Parent))
	return label(node.Tag, at.qualifiers)
}

// reference words "die Kennung aus dem DE1050 von einem SG8 SEQ+Q1": one of those has the value at hand.
func (t *translator) reference(at site, mentions []*grammar.PhraseMention) Result {
	over, key := t.rangeOver(at), t.element(at)
	if t.failed || !t.need(key.Type != spec.Date && slices.ContainsFunc(mentions, func(m *grammar.PhraseMention) bool { return m.Some })) {
		return Result{}
	}
	source := at.segment.Tag + " " + key.ID + " in " + over
	return Result{
		Check: "some p in " + over + " where p" + suffix(key) + " = value",
		Says:  says("be one of the values of "+source, "einer der Werte von "+source+" sein"),
	}
}

// each words "genau einmal für jede Zeitraum-ID aus …". The item is counted by its own element of that name.
func (t *translator) each(e *grammar.Phrase) Result {
	at := t.locate(e.Mentions)
	over, key := t.rangeOver(at), t.element(at)
	if t.failed || !t.need(len(e.Parts) == 1 && counted(at.segment).Parent == counted(t.place.Node).Parent) {
		return Result{}
	}
	own := t.keyOf(t.place.Node, e.Text)
	if t.near {
		var keys []string
		for _, place := range t.places {
			keys = append(keys, t.keyOf(place.Node, e.Text))
		}
		own = "either(" + strings.Join(slices.Compact(slices.Sorted(slices.Values(keys))), ", ") + ")"
	}
	return Result{Each: "p in " + over, Match: own + " = p" + suffix(key), Times: t.times(e.Parts[0])}
}

// keyOf returns the path of the only element with such a name in a segment, or in a group's own segments.
func (t *translator) keyOf(node *spec.Node, name string) string {
	item := counted(node)
	var paths []string
	for _, segment := range t.spec.Nodes {
		if segment.IsGroup() || segment != item && segment.Parent != item {
			continue
		}
		start := "this " + segment.Tag
		if segment != item.Opener() {
			start = startAt(item) + lastStep(segment)
		}
		for _, e := range segment.Values() {
			if len(e.Codes) == 0 && strings.Contains(draft.Fold(e.Name), draft.Fold(name)) {
				paths = append(paths, start+suffix(e))
			}
		}
	}
	if !t.need(len(paths) == 1 && strings.HasSuffix(name, "-ID")) {
		return ""
	}
	return paths[0]
}

// times words a count of the item at hand.
func (t *translator) times(count *grammar.Phrase) string {
	t.need(t.place.Element == nil && strings.Trim(count.Text, "0") != "" && (count.Relation == "=" || count.Relation == ">="))
	if count.Relation == ">=" {
		return count.Text + "..n"
	}
	return count.Text
}

// allEqual words "Innerhalb eines … müssen alle DE1131 der … den identischen Wert enthalten", said at one of them.
func (t *translator) allEqual(mentions []*grammar.PhraseMention) Result {
	first := slices.IndexFunc(mentions, func(m *grammar.PhraseMention) bool { return m.Element != "" })
	if !t.need(first > 0) {
		return Result{}
	}
	at := t.locate(mentions[first:])
	over, element := t.rangeOver(at), t.element(at)
	scope := *mentions[0]
	scope.Inside, scope.Some = false, false
	if t.failed || !t.need(at.segment == t.place.Node && t.namesAll(append([]*grammar.PhraseMention{&scope}, mentions[1:first]...), counted(at.segment).Parent)) {
		return Result{}
	}
	return Result{
		Check: "not some s in " + over + " where s" + suffix(element) + " != " + suffix(element),
		Says:  says("have the same "+element.ID+" as the others of its kind", "dasselbe "+element.ID+" wie die anderen seiner Art haben"),
	}
}

// notLast words "im selben SG6 RFF+Q1 im DE1156 eine ID genannt ist, die kleiner ist als in einem anderen …".
func (t *translator) notLast(p *grammar.Phrase) Result {
	own, other := t.locate(p.Mentions), t.locate(p.Parts[0].Mentions)
	over, key := t.rangeOver(own), t.element(own)
	if t.failed || !t.need(own.explicit && opens(own.segment) && t.rangeOver(other) == over && t.element(other) == key) {
		return Result{}
	}
	start := startAt(own.segment.Parent) + own.segment.Tag
	var tests []string
	for _, q := range own.qualifiers {
		if len(q.codes) < len(q.element.Codes) {
			tests = append(tests, oneOf(start+suffix(q.element), q.codes, false))
		}
	}
	return Result{When: strings.Join(append(tests, start+suffix(key)+" < greatest(p"+suffix(key)+" for p in "+over+")"), " and ")}
}

// referenceID is the element of RFF that holds the reference, in all message types.
const referenceID = "1154"

// sibling words "Wenn eine andere SG8 SEQ+Q1, mit dem RFF+Q2 auf die gleiche ID … referenziert, mit … vorhanden ist".
func (t *translator) sibling(p *grammar.Phrase) Result {
	at := t.locate(p.Mentions)
	if t.failed || !t.need(len(at.nodes) == 1 && opens(at.segment) && at.element == "" && t.place.Node.Within(at.segment.Parent.Parent)) {
		return Result{}
	}
	// What the repeat holds is worded as if from inside it.
	group := at.segment.Parent
	inner := &translator{spec: t.spec, place: Place{at.segment, at.segment.Values()[0]}, style: style{plain: t.plain}}
	inGroup := func(mentions []*grammar.PhraseMention) []*grammar.PhraseMention {
		return append([]*grammar.PhraseMention{{Same: true, Group: group.Tag}}, mentions...)
	}
	ofRepeat := strings.NewReplacer(startAt(group), "g/").Replace
	holds := *p.Parts[0]
	// "Eine SG8 mit A nicht vorhanden" may deny the group or what it holds.
	t.need(!holds.Not)
	holds.Mentions = inGroup(holds.Mentions)
	result, _ := inner.clause(&holds)
	where := ofRepeat(result.When)
	if strings.Contains(where, " or ") {
		where = "(" + where + ")"
	}
	if references := p.Parts[1:]; len(references) > 0 {
		theirs, own := inner.locate(inGroup(references[0].Mentions)), t.locate(inGroup(references[len(references)-1].Mentions))
		t.need(theirs.element+own.element == "")
		theirs.element, own.element = referenceID, referenceID
		where = ofRepeat(inner.onePath(theirs)) + " = " + t.onePath(own) + " and " + where
	}
	t.need(!inner.failed && result.Doubt == "" && holds.Kind == grammar.PhraseStatement)
	search := "some "
	if p.Text != "" {
		search += "other "
	}
	return Result{When: anyOf([]string{search + "g in " + label(group.Tag, at.qualifiers) + " where " + where}, p.Not)}
}
