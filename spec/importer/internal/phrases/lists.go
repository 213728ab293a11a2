package phrases

import (
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
)

// listFacts holds the fact that stands for each of BDEW's code lists, by the first noun of the list's title.
var listFacts = map[string]string{
	"Konfigurationen":   "configuration",
	"Verwendungszwecke": "purpose",
	"Artikelnummern":    "article-id",
	"Gruppenartikel":    "article-id",
	"Ländercodes":       "postcodes",
}

// postcodeColumn is the one column of the list of countries that a fact stands for.
const postcodeColumn = `"PLZ vorhanden"`

func (t *translator) listDemand(l *grammar.Phrase) Result {
	t.need(len(t.place.Element.Codes) == 0 || t.place.Element.Open)
	return Result{Check: t.listed("value", l)}
}

// listed words the questions whether a list has a code: one for each column that the phrase names, within its chapter.
func (t *translator) listed(subject string, l *grammar.Phrase) string {
	fact, known := listFacts[l.Text]
	t.need(known && len(l.Parts) > 0)
	arguments := subject
	var columns []string
	for _, part := range l.Parts {
		if part.Kind == grammar.PhraseChapter {
			t.need(arguments == subject)
			arguments += ", " + quote(part.Text)
			continue
		}
		// A column that holds values goes by the value, and one that holds marks by its title.
		name := part.Text
		if mark := unquote(part.Parts[0].Text); mark != "X" && mark != "" {
			name = mark
		}
		columns = append(columns, quote(name))
	}
	if fact == "postcodes" {
		t.need(arguments == subject && len(columns) == 1 && columns[0] == postcodeColumn)
		columns = nil
	}
	if columns == nil {
		return "ask " + fact + "(" + arguments + ") = yes"
	}
	for i, column := range columns {
		columns[i] = "ask " + fact + "(" + arguments + ", " + column + ") = yes"
	}
	return strings.Join(columns, " and ")
}

func quote(text string) string { return `"` + strings.Join(strings.Fields(unquote(text)), " ") + `"` }
