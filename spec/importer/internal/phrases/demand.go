package phrases

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// demand words a rule for the value at hand.
func (t *translator) demand(d *grammar.Phrase) Result {
	if !t.need(t.place.Element != nil) {
		return Result{}
	}
	switch d.Kind {
	case grammar.PhraseSector, grammar.PhraseRole:
		return t.partyDemand(d)
	case grammar.PhraseCluster:
		return t.cluster(d.Words)
	case grammar.PhraseExcept:
		return t.clusterExcept(d)
	case grammar.PhraseCopy:
		return t.copied(d)
	case grammar.PhraseWorkdays:
		return t.workdays(d)
	case grammar.PhraseBound:
		return t.bound(d)
	case grammar.PhraseArticles:
		return t.articles(d.Parts)
	case grammar.PhraseListed:
		return t.listDemand(d)
	case grammar.PhraseAmong:
		return t.among(d.Mentions)
	case grammar.PhraseUnique:
		return t.unique(d.Mentions)
	case grammar.PhraseCodes:
		return Result{Check: oneOf("value", t.codes(d.Words), false)}
	case grammar.PhraseCreated:
		return Result{SenderOnly: true, Says: says("the document was made no earlier", "das Dokument nicht früher erstellt wurde")}
	}
	return t.unknown()
}

var (
	listName = regexp.MustCompile(`^[A-Z]+_\d+$`)
	levels   = map[string]string{"Kopfebene": "the header", "Positionsebene": "a position", "Summenebene": "the totals"}
)

// consequence words "Wenn …, dann …". A demand drops out where its premise fails, while a count is then false.
func (t *translator) consequence(premise, then *grammar.Phrase) Result {
	given := t.premise(premise.Parts, premise.Words)
	t.need(given.Doubt == "")
	if then.Kind == grammar.PhraseRepeat {
		return Result{When: given.When, Times: t.times(then.Parts[0])}
	}
	result := t.demand(then)
	result.If = given.When
	return result
}

// clusterOf returns the name of a cluster, and its literal.
func clusterOf(words []string) (name, literal string) {
	name = draft.Cluster(strings.Trim(strings.Join(words, " "), `"„“”`))
	if strings.Contains(name, " ") {
		return name, `"` + name + `"`
	}
	return name, name
}

// listOf returns the end of the path of the element that names an answer code's list.
func (t *translator) listOf(code *spec.Element) string {
	namers := slices.DeleteFunc(code.Segment.Values(), func(e *spec.Element) bool {
		return !slices.ContainsFunc(e.Codes, func(c spec.Code) bool { return listName.MatchString(c.Value) })
	})
	if !t.need(len(namers) == 1 && namers[0] != code) {
		return ""
	}
	return suffix(namers[0])
}

// cluster words "Code aus Cluster …".
func (t *translator) cluster(words []string) Result {
	name, literal := clusterOf(words)
	english, isLevel := levels[name]
	result := Result{
		Check: "cluster(" + t.place.Node.Tag + t.listOf(t.place.Element) + ", value) = " + literal,
		Says:  says("be a code of its list's cluster "+literal, "ein Code seiner Liste aus dem Cluster "+literal+" sein"),
	}
	if isLevel {
		result.Says = says("be a code for "+english, "ein Code für die "+name+" sein")
	}
	return result
}

// clusterExcept words "Bis auf den Code … sind alle Codes aus EBD … im Cluster … erlaubt". Which list the segment names is up to its own cell.
func (t *translator) clusterExcept(e *grammar.Phrase) Result {
	result, codes := t.cluster(e.Parts[0].Words), t.codes(e.Words)
	t.need(slices.ContainsFunc(t.place.Node.Values(), func(namer *spec.Element) bool { return lists(namer, e.Text) }))
	result.Check += " and " + oneOf("value", codes, true)
	result.Says.English += ", other than " + strings.Join(codes, " or ")
	result.Says.German += ", aber nicht " + strings.Join(codes, " oder ")
	return result
}

// copied words "Bei … ist der Wert aus … anzugeben".
func (t *translator) copied(c *grammar.Phrase) Result {
	premise, source := t.locate(c.Parts[0].Mentions), t.locate(c.Mentions)
	if t.failed || !t.need(t.place.Element.Type == spec.Number && premise.element == "") {
		return Result{}
	}
	sign := ""
	if c.Not {
		sign = "-"
	}
	return Result{When: t.presence(premise, false), Check: "value = " + sign + t.onePath(source)}
}

// doubtfulDays is how far a count of working days may be off: BDEW states neither the calendar nor whether the last day counts.
const doubtfulDays = 2

func (t *translator) workdays(w *grammar.Phrase) Result {
	at := t.locate(w.Mentions)
	start := t.onePath(at)
	days, err := strconv.Atoi(w.Text)
	if t.failed || !t.need(err == nil && days > 0) {
		return Result{}
	}
	since := says("the date in "+at.segment.Label, "dem Datum in "+at.segment.Label)
	if t.spec.Date != nil && t.spec.Date.Segment == at.segment {
		since = says("the message date", "dem Nachrichtendatum")
	}
	count := "workdays(" + start + ", value)"
	result := Result{
		Check: fmt.Sprintf("%s %s %d", count, w.Relation, days),
		Doubt: fmt.Sprintf("%[1]s >= %[2]d and %[1]s <= %[3]d", count, days-doubtfulDays, days+doubtfulDays),
		Says: says(fmt.Sprintf("be at least %d working days after %s", days, since.English),
			fmt.Sprintf("mindestens %d Werktage nach %s liegen", days, since.German)),
	}
	if w.Relation == "<=" {
		result.Check += " and day(value) >= day(" + start + ")"
		result.Doubt = "day(value) < day(" + start + ") or " + result.Doubt
		result.Says = says(fmt.Sprintf("be within %d working days from %s", days, since.English),
			fmt.Sprintf("innerhalb von %d Werktagen ab %s liegen", days, since.German))
	}
	return result
}

// bound words "Der Wert muss ≥ … sein".
func (t *translator) bound(b *grammar.Phrase) Result {
	relation, own := b.Relation, t.place.Element
	switch {
	case b.Parts != nil:
		t.need(own.Type == spec.Date)
		check, doubt := t.compareTime("value", relation, b.Parts[0])
		return Result{Check: check, Doubt: doubt}
	case b.Text != "":
		return Result{Check: t.ownNumber() + " " + relation + " " + t.number(b.Text)}
	}
	at := t.locate(b.Mentions)
	path, other := t.onePath(at), t.element(at)
	if t.failed || !t.need(other != own && (other.Type == spec.Date) == (own.Type == spec.Date)) {
		return Result{}
	}
	if other.Type == spec.Number {
		return Result{Check: t.ownNumber() + " " + relation + " " + path}
	}
	return Result{Check: "value " + relation + " " + path}
}

// among words "Kennung aus einem SG8 SEQ DE1050 desselben SG5".
func (t *translator) among(mentions []*grammar.PhraseMention) Result {
	at := t.locate(mentions)
	other := t.element(at)
	if !t.failed && !at.explicit {
		return t.reference(at, mentions)
	}
	if t.failed || !t.need(at.element != "" && len(at.nodes) == 1 && other.Type != spec.Date) {
		return Result{}
	}
	group, label := at.segment.Parent, labels(at.segment.Parent.Tag, at.qualifiers)
	if !t.need(opens(at.segment) && group.Parent == at.anchor && len(label) == 1) {
		return Result{}
	}
	source := at.segment.Label + " " + other.ID
	return Result{
		Check: "some " + startAt(at.anchor) + label[0] + " where " + at.segment.Tag + suffix(other) + " = value",
		Says:  says("be one of the values of "+source, "einer der Werte von "+source+" sein"),
	}
}

// unique words "muss innerhalb eines Vorgangs eindeutig sein": no other repeat of the element at hand has its value.
func (t *translator) unique(mentions []*grammar.PhraseMention) Result {
	scope := *mentions[0]
	scope.Inside, scope.Some = false, false
	var steps []string
	for node := t.place.Node; node.Parent != nil && len(mentions) == 1; node = node.Parent {
		if t.namesAll([]*grammar.PhraseMention{&scope}, node.Parent) {
			t.need(node.Max > 1)
			others := label(node.Tag, t.ownQualifiers(node))
			return Result{
				Check: "not some other d in " + others + " where " + strings.Join(append([]string{"d"}, steps...), "/") + suffix(t.place.Element) + " = value",
				Says:  says("differ from the others of its kind", "sich von den anderen seiner Art unterscheiden"),
			}
		}
		step := t.ownLabels(node)
		t.need(len(step) == 1 && node.Max == 1)
		steps = append(step, steps...)
	}
	return t.unknown()
}
