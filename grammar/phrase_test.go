package grammar_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/grammar"
)

type mentions = []*grammar.PhraseMention

func segmentMention(tag string, qualifiers ...grammar.PhraseQualifier) *grammar.PhraseMention {
	return &grammar.PhraseMention{Segment: &grammar.PhraseSegment{Tag: tag, Qualifiers: qualifiers}}
}

func qualifierAt(index, component int, codes ...string) grammar.PhraseQualifier {
	return grammar.PhraseQualifier{Index: index, Component: component, Codes: codes}
}

type parts = []*grammar.Phrase

func premiseOf(statement grammar.Phrase) *grammar.Phrase {
	statement.Kind = grammar.PhraseStatement
	return &grammar.Phrase{Kind: grammar.PhraseIf, Words: []string{""}, Parts: parts{&statement}}
}

var parsedPhrases = map[string]*grammar.Phrase{
	"Wenn in der selben SG 3 das ALC+K/ L+:Q01 nicht vorhanden ist.": premiseOf(grammar.Phrase{
		Mentions: mentions{{Inside: true, Same: true, Group: "SG3"}, segmentMention("ALC", qualifierAt(0, 0, "K", "L"), qualifierAt(1, 1, "Q01"))},
		Not:      true, Text: "vorhanden",
	}),
	// Three capitals are a tag, unless a value is due.
	"falls QTY DE 6411 ABC /\nDEF (Maß) vorhanden": premiseOf(grammar.Phrase{
		Mentions: mentions{segmentMention("QTY"), {Element: "6411"}},
		Parts:    parts{{Kind: grammar.PhraseValues, Words: []string{"ABC", "DEF"}, Remarks: []string{"(Maß)"}}},
		Text:     "vorhanden",
	}),
	"Wenn offene Miete (MOA+801) nicht kleiner 2,5": premiseOf(grammar.Phrase{
		Mentions: mentions{{Name: []string{"offene", "Miete"}, Named: mentions{segmentMention("MOA", qualifierAt(0, 0, "801"))}}},
		Parts:    parts{{Kind: grammar.PhraseValues, Relation: ">=", Words: []string{"2,5"}}},
	}),
	"Wenn DE2380 (Beginn < = 1. 4.2031 6: 00 Uhr gesetzlicher deutscher Zeit": premiseOf(grammar.Phrase{
		Mentions: mentions{{Element: "2380", Remarks: []string{"(Beginn)"}}},
		Parts:    parts{{Kind: grammar.PhraseLegalTime, Relation: "<=", Text: "1.4.2031 6:00"}},
	}),
	"Wenn QTY vorhanden oder MP-ID nicht aus Sparte Wasser": {Kind: grammar.PhraseIf, Words: []string{"", "oder"}, Parts: parts{
		{Kind: grammar.PhraseStatement, Mentions: mentions{segmentMention("QTY")}, Text: "vorhanden"},
		{Kind: grammar.PhraseNot, Parts: parts{{Kind: grammar.PhraseSector, Text: "Wasser"}}},
	}},
	"Nur MP- ID mit Rolle ÜNB oder BKV": {Kind: grammar.PhraseRole, Words: []string{"ÜNB", "BKV"}},
	"Segment ist bis zu sieben Mal je SG3 anzugeben": {Kind: grammar.PhraseRepeat, Parts: parts{
		{Kind: grammar.PhraseCount, Relation: "<=", Text: "7"}, {Kind: grammar.PhrasePer, Mentions: mentions{{Group: "SG3"}}},
	}},
	"Format: höchstens 7 Nachkomma stellen": {Kind: grammar.PhraseFormats, Parts: parts{
		{Kind: grammar.PhraseDigits, Relation: "<=", Text: "7", Words: []string{"Nachkommastellen"}},
	}},
	"Format: ≥ 203012312300?+00": {Kind: grammar.PhraseFormats, Parts: parts{
		{Kind: grammar.PhraseChoice, Parts: parts{{Kind: grammar.PhraseStamp, Relation: ">=", Text: "203012312300?+00"}}},
	}},
	"Sofern eine Kaution anfällt": {Kind: grammar.PhraseProse, Words: []string{"Sofern", "eine", "Kaution", "anfällt"}},
}

func TestParsePhrase(t *testing.T) {
	for text, want := range parsedPhrases {
		got, err := grammar.ParsePhrase(text)
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%q: %v (-want +got):\n%s", text, err, diff)
		}
	}
}

func TestParsePhraseTakesAllOrNothing(t *testing.T) {
	for _, text := range []string{
		"",
		"Hinweis: Wenn AJT+K01 vorhanden",
		"Wenn AJT+K01 vorhanden, außer im Winter",
		"Wenn AJT+K01 gestern vorhanden",
		"Wenn AJT+K01 (Grund vorhanden) )",
		"Format: max. 2 Nachkommastellen bei Gas",
		"Wenn " + strings.Repeat("AJT+K01 ", 300) + "vorhanden",
	} {
		phrase, err := grammar.ParsePhrase(text)
		if _, ok := errors.AsType[*grammar.Error](err); !ok {
			t.Errorf("%.50q gives %+v, %v", text, phrase, err)
		}
	}
}

func FuzzParsePhrase(f *testing.F) {
	for text := range parsedPhrases {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		phrase, err := grammar.ParsePhrase(text)
		if _, isFault := errors.AsType[*grammar.Error](err); isFault == (phrase != nil) {
			t.Errorf("got %+v, %v", phrase, err)
		}
	})
}
