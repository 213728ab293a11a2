package tables

import (
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// definitionStart matches a key that starts a line, or one before a sentence where a line break was lost.
var definitionStart = regexp.MustCompile(`(?m)^[ \t]*\[ *([0-9]+P?|UB[0-9]+) *\]|\[([0-9]+)\] +([A-ZÄÖÜ]\S|wenn|sofern)`)

// maxText is about ten times BDEW's longest text.
const maxText = 8 << 10

// define adds the texts in one field of the conditions column. What stands before the first key
// continues the last text, which a page break has cut.
func define(definitions []draft.Definition, source Source, line int, field string) []draft.Definition {
	field = strings.ReplaceAll(field, "_x000D_", "")
	from := 0
	extend := func(to int) {
		if last := len(definitions) - 1; last >= 0 && len(definitions[last].Text) < maxText {
			definitions[last].Text = draft.Tidy(definitions[last].Text + " " + field[from:to])
		}
	}
	for _, found := range definitionStart.FindAllStringSubmatchIndex(field, -1) {
		if found[0] > 0 {
			extend(found[0])
		}
		var key string
		if found[2] >= 0 {
			key, from = field[found[2]:found[3]], found[1]
		} else {
			key, from = field[found[4]:found[5]], found[6]
		}
		definitions = append(definitions, draft.Definition{File: source.File, Line: line, Key: key, Lossy: source.Lossy})
	}
	if from < len(field) {
		extend(len(field))
	}
	return definitions
}
