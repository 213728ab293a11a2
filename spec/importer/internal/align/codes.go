package align

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// maxMerged bounds the search for the codes in a damaged field.
const maxMerged = 1000

var (
	codeShape = regexp.MustCompile(`^([A-Z0-9][A-Z0-9_.-]{0,34}|[A-Z]?[0-9]+\.[0-9]+[a-z])$`)
	// numeric matches a code after a spreadsheet took it for a number.
	numeric = regexp.MustCompile(`^0*([0-9]+?)(?:[.,]0+)?$`)
)

// A codeSet recognises an element's codes in the forms that damage gives them.
type codeSet struct {
	element *spec.Element
	values  map[string]bool
	longest int
	// aliases holds each code under its folded name and its value as a number; an ambiguous alias is empty.
	aliases map[string]string
}

func (g *Guide) codesOf(element *spec.Element) *codeSet {
	set := g.codes[element]
	if set == nil {
		set = &codeSet{element: element, values: map[string]bool{}, aliases: map[string]string{}}
		for _, code := range element.Codes {
			set.learn(code)
		}
		g.codes[element] = set
	}
	return set
}

// add gives the element a further code.
func (s *codeSet) add(code spec.Code) {
	s.element.Codes = append(s.element.Codes, code)
	s.learn(code)
}

func (s *codeSet) learn(code spec.Code) {
	s.values[code.Value], s.longest = true, max(s.longest, len(code.Value))
	for _, alias := range []string{draft.Fold(code.Name), asNumber(code.Value)} {
		if other, taken := s.aliases[alias]; alias == "" || taken && other != code.Value {
			s.aliases[alias] = ""
		} else {
			s.aliases[alias] = code.Value
		}
	}
}

func asNumber(code string) string {
	if found := numeric.FindStringSubmatch(code); found != nil {
		return "=" + found[1]
	}
	return ""
}

func (s *codeSet) has(code string) bool { return s.values[code] }

// couldBe reports whether a text has the shape and format of a code that the element might gain.
func (s *codeSet) couldBe(text string) bool {
	return codeShape.MatchString(text) && (draft.Fits(text, s.element.Format) || draft.Fits(text, s.element.StandardFormat))
}

// read returns one row for each code that a row gives, and says how it was repaired, if it was.
// It returns none if the row has no code, or none that can be told for sure.
func (s *codeSet) read(row draft.Row) (rows []draft.Row, repair string) {
	with := func(code, name string) []draft.Row {
		row.Code, row.Name = code, name
		return []draft.Row{row}
	}
	joined, joinedName := strings.ReplaceAll(row.Code, " ", ""), strings.ReplaceAll(row.Name, " ", "")
	switch number, name := s.aliases[asNumber(joined)], s.aliases[draft.Fold(row.Code)]; {
	case s.has(joined):
		return with(joined, row.Name), ""
	case number != "":
		return with(number, row.Name), ""
	case s.has(joinedName) && !s.couldBe(row.Code):
		return with(joinedName, row.Code), "the code stands in the column of its name"
	case s.couldBe(row.Code) && (row.Name != "" || len(s.split(row.Code)) < 2):
		return with(row.Code, row.Name), ""
	case name != "" && s.split(row.Cell) == nil:
		return with(name, row.Code), "the code is replaced by its name"
	}
	if rows = s.unmerge(row); rows != nil {
		return rows, "several codes are merged into one row"
	}
	for _, code := range s.split(row.Cell) {
		rows = append(rows, draft.Row{Line: row.Line, Element: row.Element, Code: code, Cell: "X"})
	}
	if rows != nil {
		return rows, "the cell's column holds codes instead of a cell"
	}
	return nil, ""
}

// unmerge splits a row that holds several codes, with one cell for all or one for each.
func (s *codeSet) unmerge(row draft.Row) []draft.Row {
	codes, cells := s.split(row.Code), splitCells(row.Cell)
	if words := strings.Fields(row.Code); codes == nil && len(words) == len(cells) && slices.ContainsFunc(words, s.has) &&
		!slices.ContainsFunc(words, func(word string) bool { return !s.couldBe(word) }) {
		codes = words // some are new, but the count of cells confirms them
	}
	if len(codes) < 2 || len(cells) != 1 && len(cells) != len(codes) {
		return nil
	}
	names := splitNames(row.Name, codes)
	rows := make([]draft.Row, len(codes))
	for i, code := range codes {
		rows[i] = draft.Row{Line: row.Line, Element: row.Element, Code: code, Name: names[i], Cell: cells[i%len(cells)]}
	}
	return rows
}

// split returns the codes that a text is made of, if there is exactly one way to cut it.
func (s *codeSet) split(text string) []string {
	words := strings.Fields(text)
	if len(words) == 0 || len(text) > maxMerged {
		return nil
	}
	if !slices.ContainsFunc(words, func(word string) bool { return !s.has(word) }) {
		return words
	}
	text = strings.Join(words, "")
	ways, next := make([]int, len(text)+1), make([]int, len(text))
	ways[len(text)] = 1
	for from := len(text) - 1; from >= 0; from-- {
		for to := from + 1; to <= min(len(text), from+s.longest); to++ {
			if ways[to] > 0 && s.has(text[from:to]) {
				ways[from], next[from] = min(2, ways[from]+ways[to]), to
			}
		}
	}
	if ways[0] != 1 {
		return nil
	}
	var codes []string
	for from := 0; from < len(text); from = next[from] {
		if slices.Contains(codes, text[from:next[from]]) {
			return nil
		}
		codes = append(codes, text[from:next[from]])
	}
	return codes
}

// splitCells cuts merged cells, such as "X [1]XX", before each X.
func splitCells(text string) []string {
	if !strings.HasPrefix(text, "X") {
		return []string{text}
	}
	var cells []string
	for rest := range strings.SplitSeq(text[1:], "X") {
		cells = append(cells, strings.TrimSpace("X"+rest))
	}
	return cells
}

// splitNames cuts merged names where each ends with its code. Otherwise the codes go without.
func splitNames(text string, codes []string) []string {
	names := make([]string, len(codes))
	for i, code := range codes {
		before, after, found := strings.Cut(text, code)
		if !found {
			return make([]string, len(codes))
		}
		names[i], text = strings.TrimSpace(before+code), after
	}
	return names
}
