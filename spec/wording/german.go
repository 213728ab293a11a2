package wording

import "strings"

// The cases that prepositions take, as changes to the start of a noun phrase. The first that fits counts.
var (
	dative = [][2]string{
		{"der kleinste ", "dem kleinsten "}, {"der größte ", "dem größten "}, {"der ", "dem "}, {"das ", "dem "},
		{"die laufende ", "der laufenden "}, {"die deutsche ", "der deutschen "}, {"die ", "der "},
	}
	accusative = [][2]string{{"der kleinste ", "den kleinsten "}, {"der größte ", "den größten "}, {"der ", "den "}}
)

var prepositions = []struct {
	word    string
	changes [][2]string
}{
	{"von", dative}, {"zu", dative}, {"nach", dative}, {"mit", dative}, {"aus", dative}, {"zwischen", dative}, {"gleich", dative},
	{"für", accusative}, {"über", accusative}, {"auf", accusative},
}

// declined returns pairs for a replacer that put a phrase into the right case where a preposition stands before its mark.
func declined(mark, phrase string) []string {
	var pairs []string
	for _, preposition := range prepositions {
		for _, change := range preposition.changes {
			if rest, fits := strings.CutPrefix(phrase, change[0]); fits {
				pairs = append(pairs, preposition.word+" "+mark, preposition.word+" "+change[1]+rest)
				break
			}
		}
	}
	return pairs
}

// withSubject puts a noun before a quoted name at the start of a clause, so that the verb agrees even if the name is a plural.
func withSubject(clause words) words {
	if strings.HasPrefix(clause.German, "„") {
		clause.German = "die Angabe " + clause.German
	}
	return clause
}
