package guide

import (
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A name is taken for a sentence if it has more than mostWords, or a clause and more than mostInClause.
const mostWords, mostInClause = 12, 4

var (
	clause = regexp.MustCompile(`\s(ist|sind|wird|werden|wurden?|muss|müssen|soll|sollen|kann|können|darf|dürfen|hat|haben|liegt|liegen|` +
		`weicht|entspricht|stimmen|erfolgt|findet|wenn|dass|da|sofern|falls|zu dem)(\s|$)`)
	// aside matches where a long name goes on to explain itself.
	aside = regexp.MustCompile(`[,:;]\s|\s\(|\s[-–]\s`)
)

// DropSentences takes out of a spec the names that are really sentences. A code then goes without a name, and
// everything else keeps the words before the first clause.
func DropSentences(s *spec.Spec) {
	for _, node := range s.Nodes {
		node.Name = brief(node.Name)
		for _, element := range draft.Layout(node) {
			element.Name = brief(element.Name)
			for i, code := range element.Codes {
				if isSentence(code.Name) {
					element.Codes[i].Name = ""
				}
			}
		}
	}
	for _, edition := range s.Editions {
		for i, pid := range edition.PIDs {
			edition.PIDs[i].Name = brief(pid.Name)
		}
	}
}

func isSentence(name string) bool {
	words := len(strings.Fields(strings.ReplaceAll(name, " / ", "/")))
	return words > mostWords || words > mostInClause && clause.MatchString(name)
}

func brief(name string) string {
	for _, end := range []*regexp.Regexp{clause, aside} {
		if at := end.FindStringIndex(name); at != nil && isSentence(name) {
			name = strings.TrimRight(name[:at[0]], " ,")
		}
	}
	if isSentence(name) {
		return strings.Join(strings.Fields(name)[:mostWords], " ")
	}
	return name
}
