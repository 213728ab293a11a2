package phrases

import (
	"maps"
	"regexp"
	"slices"
	"strings"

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
	own, foreign := at.names(codes)
	for _, remark := range remarks {
		parts := strings.FieldsFunc(remark, func(c rune) bool { return strings.ContainsRune("():/,", c) })
		harmful := func(part string) bool {
			return !isShortFor(part, own) && (slices.Contains(foreign, draft.Fold(part)) || !isNounPhrase(part))
		}
		if !slices.Contains(own, draft.Fold(remark)) && slices.ContainsFunc(parts, harmful) {
			return false
		}
	}
	return true
}

// names returns the folded names of the site, its groups and the codes that the phrase has, and those of the other codes.
func (at site) names(codes []string) (own, foreign []string) {
	qualifiers := slices.Concat(slices.Concat(slices.Collect(maps.Values(at.groups))...), at.qualifiers)
	for _, q := range qualifiers {
		codes = slices.Concat(codes, q.codes)
	}
	for _, node := range at.nodes {
		for ; node.Parent != nil; node = node.Parent {
			own = append(own, draft.Fold(node.Name), draft.Fold(node.Opener().Name))
			for _, element := range node.Opener().Values() {
				own = append(own, draft.Fold(element.Name))
				for _, code := range element.Codes {
					if len(element.Codes) == 1 || slices.Contains(codes, code.Value) {
						own = append(own, draft.Fold(code.Name))
					} else {
						foreign = append(foreign, draft.Fold(code.Name))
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
		`anfallen|handelt|erfolgt|stattfindet|reklamiert|angefordert|erforderlich|wurde|wurden|werden kann|verwendet wird|benötigt wird)(?: ist| war)?$` +
		`|^bei \S+e[mnr] \S+$`)
	// internal matches words for things that the message, or a question to the caller, might decide.
	internal = regexp.MustCompile(`\b(?:segment\S*|sg|de|datenelement\S*|nachricht|vorgang|vorgangs|\S*code\S*|qualifier|position\S*|\S*id|` +
		`sparte|rolle|empfänger|nachrichtenempfänger|prüfidentifikator|format|spalte|dies\S*|\S*selbe\S*|gleiche\S*|weitere\S*|` +
		`hier|oben|aufteilung)\b`)
)

// prose words a premise about the sender's own business, such as "wenn vorhanden".
func (t *translator) prose(words []string) Result {
	text := strings.ToLower(strings.Join(words, " "))
	form := circumstance.FindStringSubmatch(text)
	if !t.need(form != nil && !internal.MatchString(text) && !strings.ContainsAny(text, "+0123456789")) {
		return Result{}
	}
	if text == "wenn vorhanden" {
		return Result{SenderOnly: true, Says: says("there is one", "es die Angabe gibt")}
	}
	// "Wenn Gemeinderabatt vorhanden" may point at another part of the message by its name.
	if verb := form[2]; verb == "vorhanden" || verb == "gefüllt" || verb == "befüllt" {
		subject := strings.Fields(form[1])
		subject = slices.DeleteFunc(subject, func(word string) bool { return linking.MatchString(word) || restricting.MatchString(word) })
		others := slices.DeleteFunc(slices.Clone(t.spec.Nodes), func(n *spec.Node) bool { return n.Within(t.place.Node) })
		t.need(len(subject) == 0 || !slices.ContainsFunc(namesOf(others), func(name string) bool {
			return strings.Contains(draft.Fold(name), draft.Fold(strings.Join(subject, "")))
		}))
	}
	return Result{SenderOnly: true}
}
