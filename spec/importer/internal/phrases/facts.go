package phrases

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Facts are the outside questions that translations may ask.
var Facts = []*spec.Fact{
	{
		Name: "sector", Words: says("sector", "Sparte"), Asks: says("the sector of {value}", "zu welcher Sparte {value} gehört"),
		Answers: []string{"Strom", "Gas"},
		ShownBy: "3055", Shown: []spec.Shown{{Code: "293", Answer: "Strom"}, {Code: "332", Answer: "Gas"}},
	},
	{
		Name: "role", Words: says("market role", "Marktrolle"), Asks: says("the market role of {value}", "welche Marktrolle {value} hat"),
		Answers: []string{"LF", "NB", "MSB", "MGV", "KN", "UENB", "BIKO", "BKV", "ESA", "EIV", "BTR", "DP", "RB"},
	},
	{
		Name: "article", Words: says("listing", "Artikelart"), Answers: []string{"number", "id", "special", "none"},
		Asks: says("how the lists of articles list {value}", "wie {value} in den Artikellisten geführt wird"),
	},
	listFact("article-id", "article IDs", "Artikel-IDs"),
	listFact("configuration", "configurations", "Konfigurationen"),
	listFact("purpose", "purposes", "Verwendungszwecke"),
	{Name: "postcodes", Words: says("use of postcodes", "Verwendung von Postleitzahlen"), Answers: []string{"yes", "no"}},
}

func listFact(name, english, german string) *spec.Fact {
	return &spec.Fact{Name: name, Words: says("entry in the list of "+english, "Eintrag in der Liste der "+german), Answers: []string{"yes", "no"}}
}

// partyID is the element of NAD that holds an MP-ID, in all message types.
const partyID = "3039"

var sectors = map[string]string{"Strom": "electricity", "Gas": "gas"}

// onlySector returns the sector whose IDs the guide allows for the sender, if it allows those of just one.
func (t *translator) onlySector() string {
	sector, found := Facts[0], ""
	if t.spec.Sender == nil {
		return ""
	}
	for _, e := range t.spec.Sender.Segment.Values() {
		for _, shown := range sector.Shown {
			if e.ID == sector.ShownBy && lists(e, shown.Code) {
				found += shown.Answer
			}
		}
	}
	return found
}

// partyPremise words a clause about the sector or role behind an MP-ID.
func (t *translator) partyPremise(p *grammar.Phrase, negated bool) Result {
	at := t.locate(p.Mentions)
	if t.failed || !t.need(len(at.nodes) == 1 && (at.element == "" || at.element == partyID)) {
		return Result{}
	}
	at.element = partyID
	who := says("the party in "+at.nodes[0].Label, "der Beteiligte in "+at.nodes[0].Label)
	if e := t.spec.Receiver; e != nil && e.Segment == at.nodes[0] {
		who = says("the receiver", "der Empfänger")
	} else if e := t.spec.Sender; e != nil && e.Segment == at.nodes[0] {
		who = says("the sender", "der Absender")
	}
	result := Result{When: t.ask(p, t.onePath(at), negated)}
	not := spec.Words{}
	if negated {
		not = says("not ", "nicht ")
	}
	if p.Kind == grammar.PhraseSector {
		result.Says = says(who.English+" is "+not.English+"in the "+sectors[p.Text]+" sector",
			who.German+" "+not.German+"zur Sparte "+p.Text+" gehört")
	} else {
		result.Says = says(who.English+" is "+not.English+"in the role "+strings.Join(p.Words, " or "),
			who.German+" "+not.German+"die Rolle "+strings.Join(p.Words, " oder ")+" hat")
	}
	return result
}

// partyDemand words a demand on the sector or role behind the MP-ID at hand.
func (t *translator) partyDemand(p *grammar.Phrase) Result {
	t.need(p.Mentions == nil && !p.Not && len(t.place.Element.Codes) == 0)
	result := Result{Check: t.ask(p, "value", false)}
	if p.Kind == grammar.PhraseSector {
		result.Says = says("belong to the "+sectors[p.Text]+" sector", "zur Sparte "+p.Text+" gehören")
	} else {
		result.Says = says("belong to the role "+strings.Join(p.Words, " or "), "zur Rolle "+strings.Join(p.Words, " oder ")+" gehören")
	}
	return result
}

func (t *translator) ask(p *grammar.Phrase, subject string, negated bool) string {
	fact, answers := "sector", []string{p.Text}
	if p.Kind == grammar.PhraseRole {
		fact, answers = "role", nil
		for _, role := range p.Words {
			answers = append(answers, strings.ReplaceAll(role, "Ü", "UE"))
		}
	}
	declared := slices.IndexFunc(t.spec.Facts, func(f *spec.Fact) bool { return f.Name == fact })
	for _, answer := range answers {
		t.need(declared >= 0 && slices.Contains(t.spec.Facts[declared].Answers, answer))
	}
	return oneOf("ask "+fact+"("+subject+")", answers, negated)
}

// articleKinds words the answers of the fact "article".
var articleKinds = map[string]spec.Words{
	"number":            says("be an article number of this PID", "eine Artikelnummer dieses Prüfidentifikators sein"),
	"id":                says("be an article ID that this message type allows", "eine Artikel-ID sein, die dieser Nachrichtentyp erlaubt"),
	"special":           says("be an article ID for special invoices", "eine Artikel-ID für Sonderrechnungen sein"),
	"number id special": says("be an article number of this PID or an article ID", "eine Artikelnummer dieses Prüfidentifikators oder eine Artikel-ID sein"),
}

// articles words "Es sind nur die Artikelnummern erlaubt, die …".
func (t *translator) articles(allowed []*grammar.Phrase) Result {
	var answers []string
	for _, a := range allowed {
		limits := map[grammar.PhraseKind]string{}
		for _, part := range a.Parts {
			limits[part.Kind] = part.Text
		}
		_, forPID := limits[grammar.PhraseForPID]
		mark, column, isNumber := unquote(limits[grammar.PhraseMark]), limits[grammar.PhraseColumn], strings.EqualFold(a.Text, "Artikelnummern")
		inOwnColumn := !isNumber && draft.Fold(column) == draft.Fold(t.spec.Message+" Codeverwendung")
		switch {
		case isNumber && forPID && (mark == "" || mark == "X"):
			answers = append(answers, "number")
		case !isNumber && !forPID && column == "" && mark == "" && limits[grammar.PhraseChapter] == "":
			answers = append(answers, "id", "special")
		case inOwnColumn && mark == "X":
			answers = append(answers, "id")
		case inOwnColumn && mark == "SOR":
			answers = append(answers, "special")
		default:
			t.need(false)
		}
	}
	return Result{Check: oneOf("ask article(value)", answers, false), Says: articleKinds[strings.Join(answers, " ")]}
}
