package wording

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// partyTag opens the group of a party, whose members are alike for all parties.
const partyTag = "NAD"

// chainOfTags is how the standard calls a group that BDEW has not named.
var chainOfTags = regexp.MustCompile(`^[A-Z]{3}(-([A-Z]{3}|SG\d+))+$`)

// Name returns the spec's words for a thing, or else BDEW's name.
func Name(names spec.Names, bdew string) spec.Words {
	return both(cmp.Or(names.English, names.German, bdew), cmp.Or(names.German, bdew))
}

// NodeName returns what sentences call a segment or group. Where several parties have it, it says whose it is.
func NodeName(n *spec.Node) spec.Words {
	name := Name(n.Names, n.Name)
	if n.Parent == nil {
		return name
	}
	if chainOfTags.MatchString(name.German) {
		name.German = Name(n.Opener().Names, n.Opener().Name).German
	}
	if group := n.Parent; n.Names.German == "" && n == group.Opener() && chainOfTags.MatchString(group.Name) {
		name.German = cmp.Or(group.Names.German, name.German)
	}
	for _, e := range n.Opener().Values() {
		if n.Names.German == "" && e.Names.German != "" && e.Names.English == n.Names.English {
			name.German = e.Names.German
		}
	}
	party := partyOf(n)
	if party == nil {
		return name
	}
	owner := NodeName(party)
	if strings.Contains(name.English, owner.English) {
		return name
	}
	return both(name.English+" of the "+owner.English, within(owner.German, name.German))
}

// within names a part of a whole in German, which would need the whole's gender for a genitive.
func within(whole, part string) string {
	if strings.HasPrefix(whole, part+" ") || whole == part {
		return whole
	}
	return whole + ": " + part
}

// partyOf returns the group of the party that a node belongs to, if another party has a node of the same name.
func partyOf(n *spec.Node) *spec.Node {
	for group := n.Parent; group.Parent != nil; group = group.Parent {
		isTwin := func(other *spec.Node) bool {
			return other != group && other.Tag == group.Tag && holdsNamesake(other, n)
		}
		if opener := group.Opener(); opener.Tag == partyTag && opener != n && slices.ContainsFunc(group.Parent.Children, isTwin) {
			return group
		}
	}
	return nil
}

func holdsNamesake(group, n *spec.Node) bool {
	return slices.ContainsFunc(group.Children, func(member *spec.Node) bool { return member.Name == n.Name || holdsNamesake(member, n) })
}

// ElementName returns what sentences call an element. One that BDEW names only in general is called after its segment.
func ElementName(e *spec.Element) spec.Words {
	names, segment := e.First.Names, e.Segment
	name := Name(names, e.Name)
	switch {
	case names.German != "" || !names.Gloss.General:
	case names.English == segment.Names.English && names.English != "":
		name.German = NodeName(segment).German
	case segment.Names.Gloss.Minor || segment == segment.Parent.Opener() && segment.Parent.Parent == nil:
		name.German = names.Gloss.German
	default:
		name.German = within(NodeName(cmp.Or(partyOf(segment), segment)).German, names.Gloss.German)
	}
	return name
}

// elementName quotes an element's name for a clause. Unless the name was written for it alone, its place follows.
func elementName(e *spec.Element) words {
	place := e.Segment.Label + " " + e.ID
	if slices.Contains(e.Segment.Qualifiers, e) { // the label's own code would contradict the one that is tested
		place = e.Segment.Tag + " " + e.ID
	}
	name := quoted(ElementName(e))
	if e.Names.English == "" || e.Names.Gloss.Words != "" {
		name.English += " (" + place + ")"
	}
	if e.Names.German == "" {
		name.German += " (" + place + ")"
	}
	return name
}

func quoted(name words) words { return fill(both("$1", "„$1“"), name) }

func elementNoun(e *spec.Element) words { return fill(both("the $1", "$1"), elementName(e)) }

// nodeName names a node with its first segment, which is what a reader finds in the message.
func nodeName(n *spec.Node) words {
	return fill(same("$1 ($2)"), quoted(NodeName(n)), same(n.Opener().Label))
}

func nodeNoun(n *spec.Node) words { return fill(both("the $1", "$1"), nodeName(n)) }

// rangeName names what a range goes through, in German after "einer" or "keiner".
func rangeName(over spec.Ref, among spec.Among) words {
	pattern := both("$1", "Angabe $1")
	switch {
	case among.Earlier:
		pattern = both("earlier $1", "früheren Angabe $1")
	case among.Self != nil:
		pattern = both("other $1", "anderen Angabe $1")
	}
	return fill(pattern, nodeName(over.Target()))
}

func lookupName(lookup *spec.Lookup) words {
	return quoted(Name(spec.Names{Words: lookup.Words}, lookup.Name))
}

func factName(fact *spec.Fact) words { return quoted(Name(spec.Names{Words: fact.Words}, fact.Name)) }

// Question returns a fact's own question, with the placeholders that the engine fills in.
func Question(fact *spec.Fact) spec.Words {
	marks := strings.NewReplacer("{value}", "{0}", "{before}", "{1}", "{after}", "{2}")
	return both(marks.Replace(fact.Asks.English), marks.Replace(fact.Asks.German))
}
