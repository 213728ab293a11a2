package phrases

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// namesOf returns what the MIG calls the nodes, their elements and their codes.
func namesOf(nodes []*spec.Node) []string {
	var names []string
	for _, node := range nodes {
		names = append(names, node.Name)
		for _, element := range node.Values() {
			names = append(names, element.Name)
			for _, code := range element.Codes {
				names = append(names, code.Name)
			}
		}
	}
	return names
}

// isCalled reports whether words, such as "fälliger Betrag", are part of a name of the site.
// Any other words might ask for more than the place in brackets does.
func (at site) isCalled(words []string) bool {
	folded := draft.Fold(strings.Join(words, ""))
	return len(words) == 0 || slices.ContainsFunc(namesOf(at.nodes), func(name string) bool { return strings.HasPrefix(draft.Fold(name), folded) })
}

// explains reports whether all remarks only name the things that they follow: the site, or one of these codes.
func (at site) explains(remarks []string, codes ...string) bool {
	names, others := at.names(codes)
	own, foreign, known := folded(names), folded(others), wordsOf(strings.Join(names, " "))
	hasCode := len(codes) > 0 || slices.ContainsFunc(at.qualifiers, func(q qualifier) bool { return !q.implied() })
	hasItem := at.element == itemID && len(codes) > 0 || slices.ContainsFunc(at.qualifiers, func(q qualifier) bool { return q.element.ID == itemID })
	for _, remark := range remarks {
		// The MIG has no names for articles and products, so any name may follow one.
		// In "Status: Zustimmung mit Änderung", what follows the MIG's name is that of the code, which the MIG may lack.
		head, _, hasGloss := strings.Cut(remark, ":")
		glossed := hasItem || hasCode && hasGloss && isReworded(head, known)
		harmful := func(part string) bool {
			plain := isNounPhrase(part) || isReworded(part, known) || glossed && !slices.ContainsFunc(wordsOf(part), excepting.MatchString)
			return !isShortFor(part, own) && (slices.Contains(foreign, draft.Fold(part)) || !plain)
		}
		parts := strings.FieldsFunc(remark, func(c rune) bool { return strings.ContainsRune("():/,", c) })
		if !slices.Contains(own, draft.Fold(remark)) && slices.ContainsFunc(parts, harmful) {
			return false
		}
	}
	return true
}

func folded(names []string) []string {
	all := make([]string, len(names))
	for i, name := range names {
		all[i] = draft.Fold(name)
	}
	return all
}

var wordOrNumber = regexp.MustCompile(`\pL+|\d+`)

func wordsOf(text string) []string {
	return wordOrNumber.FindAllString(strings.ToLower(text), -1)
}

// isReworded reports whether text has mostly the known words, and adds none that could restrict it.
func isReworded(text string, known []string) bool {
	words := wordsOf(text)
	added := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(known, word) })
	return 2*len(added) < len(words) && !slices.ContainsFunc(added, func(word string) bool {
		return restricting.MatchString(word) || strings.ContainsAny(word, "0123456789")
	})
}

var legend = regexp.MustCompile(`^\(b ?= ?Kanal\b`)

// isLegend reports whether a test's remark only explains the letters in its OBIS patterns.
func isLegend(test *grammar.Phrase) bool {
	return test.Kind == grammar.PhraseOBIS && len(test.Remarks) == 1 && legend.MatchString(test.Remarks[0])
}

// names returns the names of the site, its groups and the codes that the phrase has, and those of the other codes.
func (at site) names(codes []string) (own, foreign []string) {
	qualifiers := slices.Concat(slices.Concat(slices.Collect(maps.Values(at.groups))...), at.qualifiers)
	for _, q := range qualifiers {
		codes = slices.Concat(codes, q.codes)
	}
	for _, node := range at.nodes {
		for ; node.Parent != nil; node = node.Parent {
			own = append(own, node.Name, node.Opener().Name)
			for _, element := range node.Opener().Values() {
				own = append(own, element.Name)
				for _, code := range element.Codes {
					if len(element.Codes) == 1 || slices.Contains(codes, code.Value) {
						own = append(own, code.Name)
					} else {
						foreign = append(foreign, code.Name)
					}
				}
			}
		}
	}
	return own, foreign
}

// isShortFor reports whether text is one of the folded names, or its end from a noun on: "Formel angefügt".
func isShortFor(text string, names []string) bool {
	first, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
	mayBeEnd := rest != "" && isNounPhrase(first)
	return slices.ContainsFunc(names, func(name string) bool {
		return name == draft.Fold(text) || mayBeEnd && strings.HasSuffix(name, draft.Fold(text))
	})
}

var (
	// restricting matches the words by which a remark could narrow or widen what it follows.
	restricting = regexp.MustCompile(`(?i)^(?:nur|auch|außer.*|ausgen.*|ausnahme.*|ausschl.*|exkl.*|inkl.*|einschl.*|nicht|kein.*|ohne|` +
		`wenn|falls|sofern|soweit|bei|beim|ab|bis|seit|nach|vor|für|mit|mind.*|max.*|höchst.*|genau|mehr.*fach|.*mal|optional|pflicht|` +
		`(?:erst|zweit|dritt|letzt|all|jed|weiter|ander|gleich|selb|dies|beliebig|positiv|negativ|früh|spät|größ|klein|einzig|vorherig)(?:e?st|er)?e?[mnrs]?|` +
		`strom|gas|sparte|wert|code|qualifier|segment|segmentgruppe|sg|de|rolle)$`)
	// excepting matches those of them that no code's name has.
	excepting = regexp.MustCompile(`^(?:nur|auch|außer|ausgen.*|ausschl.*|exkl.*|wenn|falls|sofern|soweit|.*mal)$`)
	linking   = regexp.MustCompile(`^(?:der|des|die|das|den|dem|eine[mnrs]?|ein|auf|von|vom|zum|zur|an|am|und)$`)
	adjective = regexp.MustCompile(`^\p{Ll}{4,}e[mnrs]?$`)
	noun      = regexp.MustCompile(`^\p{Ll}?\p{Lu}[\pL.-]*$`)
)

// isNounPhrase reports whether text is a plain name: nouns, with nothing but articles and adjectives among them.
func isNounPhrase(text string) bool {
	words := strings.Fields(text)
	for i, word := range words {
		beforeNoun := i+1 < len(words) && noun.MatchString(words[i+1])
		fits := noun.MatchString(word) || i > 0 && linking.MatchString(word) || beforeNoun && adjective.MatchString(word)
		if !fits || restricting.MatchString(strings.TrimSuffix(word, ".")) {
			return false
		}
	}
	return true
}

var (
	// circumstance matches the ways in which BDEW speaks of the world outside the message.
	circumstance = regexp.MustCompile(`^(?:wenn|sofern|falls) (?:(.*) )?(vorhanden|gefüllt|befüllt|bekannt|vorliegt|vorliegen|anfällt|` +
		`anfallen|handelte?|erfolgt|stattfindet|reklamiert|angefordert|erforderlich|wurde|wurden|kann|konnte|werden soll|\S+t wird|` +
		`benötigt|nötig|möglich|gewünscht|zugeordnet|eingeht|anzugeben)(?: ist| war)?$` +
		`|^(?:wenn|sofern|falls) (?:es sich .* handelt ,|\S+ beabsichtigt) ` +
		`|^bei \S+e[mnr] \S+$`)
	// onSite matches the place at which a thing may be, such as a device.
	onSite = regexp.MustCompile(`^a[mn] (?:der )?\S+$`)
	// forExample matches a remark that only gives one.
	forExample = regexp.MustCompile(` \(z\. ?b\.[^()]*\)`)
	// internal matches words for things that the message, or a question to the caller, might decide.
	internal = regexp.MustCompile(`\b(?:segment\S*|sg|de|datenelement\S*|nachricht|vorgang|vorgangs|\S*code\S*|qualifier|position\S*|\S*id|` +
		`sparte|rolle|empfänger|nachrichtenempfänger|prüfidentifikator|format|spalte|dies\S*|\S*selbe\S*|gleiche\S*|weitere\S*|` +
		`hier|oben|antwort auf|aufteilung|nachrichtendatum|rückwirkend\S*)\b`)
)

// prose words a premise about the sender's own business, such as "wenn vorhanden".
func (t *translator) prose(words []string) Result {
	text := forExample.ReplaceAllString(strings.ToLower(strings.Join(words, " ")), "")
	if strings.Contains(text, "aufteilung") && t.place.Node.Tag == draft.HeaderTag {
		return Result{SenderOnly: true} // a message cannot tell that it is one of several
	}
	t.need(!slices.ContainsFunc(t.spec.Nodes, func(n *spec.Node) bool { return slices.Contains(words, n.Tag) }))
	form := circumstance.FindStringSubmatch(text)
	if !t.need(form != nil && !internal.MatchString(text) && !strings.ContainsAny(text, "+0123456789")) {
		return Result{}
	}
	if text == "wenn vorhanden" {
		return Result{SenderOnly: true, Says: says("there is one", "es die Angabe gibt")}
	}
	// "Wenn Gemeinderabatt vorhanden" may point at another part of the message by its name.
	if verb := form[2]; (verb == "vorhanden" || verb == "gefüllt" || verb == "befüllt") && !onSite.MatchString(form[1]) {
		subject := strings.Fields(form[1])
		subject = slices.DeleteFunc(subject, func(word string) bool { return linking.MatchString(word) || restricting.MatchString(word) })
		others := slices.DeleteFunc(slices.Clone(t.spec.Nodes), func(n *spec.Node) bool { return n.Within(t.place.Node) })
		t.need(len(subject) == 0 || !slices.ContainsFunc(namesOf(others), func(name string) bool {
			return strings.Contains(draft.Fold(name), draft.Fold(strings.Join(subject, "")))
		}))
	}
	return Result{SenderOnly: true}
}
