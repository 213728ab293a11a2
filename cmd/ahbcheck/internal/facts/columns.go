package facts

import (
	"slices"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// The columns that hold no fact.
const (
	columnID   = "id"
	columnPID  = "pid"
	columnNote = "note"
)

var (
	sayUnknownColumn = say.Phrase{EN: "the column {0} is unknown; known are {1}", DE: "die Spalte {0} ist unbekannt; bekannt sind {1}"}
	sayColumnTwice   = say.Phrase{EN: "the column {0} is there twice", DE: "die Spalte {0} kommt zweimal vor"}
	sayUnknownAnswer = say.Phrase{EN: "{0} is no answer for {1}; possible are {2}", DE: "{0} ist keine Antwort für „{1}“; möglich sind {2}"}
)

// otherTitles lists, folded, what else a column may be called.
var otherTitles = map[string][]string{
	columnID:  {"mpid", "gln", "marktpartnerid", "kennung"},
	columnPID: {"prüfidentifikator", "pruefidentifikator", "prüfi"},
	columnNote: {
		"notes", "name", "company", "comment", "comments", "remark", "remarks",
		"notiz", "notizen", "firma", "kommentar", "kommentare", "bemerkung", "bemerkungen",
	},
	"sector":  {"sparte"},
	"role":    {"rolle", "marktrolle"},
	"article": {"artikel", "artikelart"},
}

// synonyms lists, folded, the answers that mean the same.
var synonyms = [][]string{
	{"strom", "electricity"},
	{"uenb", "ünb"},
	{"number", "nummer", "artikelnummer"},
	{"id", "artikelid"},
	{"special", "sonderrechnung"},
	{"none", "keine"},
	{"yes", "ja", "x"},
	{"no", "nein"},
}

// A column without answers takes any text.
type column struct {
	name    string
	answers []string
}

type columns []column

// Known lists each fact that some format asks for, with all of its answers.
func Known(formats []edifact.Format) []edifact.Fact {
	var known []edifact.Fact
	for _, format := range formats {
		for _, fact := range format.Facts {
			i := slices.IndexFunc(known, func(other edifact.Fact) bool { return other.Name == fact.Name })
			if i < 0 {
				i, known = len(known), append(known, edifact.Fact{Name: fact.Name})
			}
			for _, answer := range fact.Answers {
				if !slices.Contains(known[i].Answers, answer) {
					known[i].Answers = append(known[i].Answers, answer)
				}
			}
		}
	}
	return known
}

func columnsOf(formats []edifact.Format) columns {
	all := columns{{name: columnID}}
	for _, fact := range Known(formats) {
		all = append(all, column{fact.Name, fact.Answers})
	}
	return append(all, column{name: columnPID}, column{name: columnNote})
}

func (cs columns) names() string {
	var names []string
	for _, c := range cs {
		names = append(names, c.name)
	}
	return strings.Join(names, ", ")
}

// find returns the column of that title, which must not be among those taken. Notes may have any number of columns.
func (cs columns) find(title string, taken []*column) (*column, error) {
	for i := range cs {
		switch c := &cs[i]; {
		case !isTitle(title, c.name):
		case c.name != columnNote && slices.Contains(taken, c):
			return nil, sayColumnTwice.Problem(quote(title))
		default:
			return c, nil
		}
	}
	return nil, sayUnknownColumn.Problem(quote(title), cs.names())
}

func isTitle(title, name string) bool {
	title = fold(title)
	return title == fold(name) || slices.Contains(otherTitles[name], title)
}

// answer returns the spec's spelling of an answer.
func (c *column) answer(text string) (string, error) {
	if len(c.answers) == 0 {
		return text, nil
	}
	for _, answer := range c.answers {
		if meansTheSame(fold(text), fold(answer)) {
			return answer, nil
		}
	}
	return "", sayUnknownAnswer.Problem(quote(text), c.name, strings.Join(c.answers, ", "))
}

func meansTheSame(a, b string) bool {
	return a == b || slices.ContainsFunc(synonyms, func(words []string) bool {
		return slices.Contains(words, a) && slices.Contains(words, b)
	})
}

// isBlank reports whether a cell says that its answer is not known.
func isBlank(text string) bool {
	return slices.Contains([]string{"", "na", "ka", "null", "unknown", "unbekannt"}, fold(text))
}

// fold keeps the letters and digits of a text, in lower case.
func fold(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return unicode.ToLower(c)
		}
		return -1
	}, text)
}
