package migtext

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

var (
	codeShape = regexp.MustCompile(`^(?:[A-Z\d][A-Z\d_]*|[A-Z]?\d+\.\d+[a-z]?)$`)
	italics   = regexp.MustCompile(italicOn + `[^` + italicOff + `]*` + italicOff + `?`)
	norm      = regexp.MustCompile(`\b(ISO|DIN|EN) (\d{3,})`)
	codedName = regexp.MustCompile(`(?i)code|qualifier|codiert`)
	// After one of these words, a name goes on.
	joining = strings.Fields("- / & Nr. als am an auf aus bei bis bzw. das dem den der des die durch für im in mit nach oder und vom von zu zum zur")
)

// longestCoded is the longest format at which an element is taken to have codes without its name or an example saying so.
const longestCoded = 6

// enoughQualifiers is how many it takes to tell how a text prints its codes.
const enoughQualifiers = 20

// printsCodesBold reports whether the text has kept the bold type of nearly all its qualifiers.
func printsCodesBold(pages []*page) bool {
	all, bold := 0, 0
	for _, p := range pages {
		for _, row := range p.rows {
			if strings.HasSuffix(row.Name, "Qualifier") && row.Status != "N" {
				all++
				if strings.Contains(row.remark, boldOn) {
					bold++
				}
			}
		}
	}
	return all >= enoughQualifiers && bold*20 >= all*19
}

// readCodes fills in the codes of a page's elements. The page's example is the witness for what has lost its type or place.
func (r *reader) readCodes(p *page, elements []slot) {
	example := exampleValues(p.example.text)
	for _, s := range elements {
		row := p.rows[slices.IndexFunc(p.rows, func(row *tableRow) bool { return row.Element == s.Element })]
		if s.Status != "N" {
			r.cellCodes(row, example[s.position])
		}
	}
	r.looseCodes(p, elements, example)
	for _, s := range elements {
		value := example[s.position]
		switch {
		case len(s.Codes) > 0 && value != "" && !lists(s.Codes, value):
			s.Open = true
			r.note(s.Line, draft.Warning, "the example in line %d has %q in %s, which its codes lack, so the list is marked as incomplete",
				p.example.number, value, s.ID)
		case len(s.Codes) > 0 || s.Status == "N" || !strings.HasSuffix(s.Name, "Qualifier"):
		case codeShape.MatchString(value) && parseFormat(s.Format).holds(value):
			s.Codes = []draft.Code{{Line: p.example.number, Value: value}}
			r.note(s.Line, draft.Warning, "the codes of %s %s are lost: %s was taken from the example in line %d, and there may be others",
				p.tag, s.ID, value, p.example.number)
		default:
			r.note(s.Line, draft.Error, "the codes of %s %s are lost", p.tag, s.ID)
		}
	}
}

// cellCodes reads the codes in a row's last cell.
func (r *reader) cellCodes(row *tableRow, example string) {
	cell := even(italics.ReplaceAllString(row.remark, " "))
	if strings.Contains(cell, boldOn) {
		row.Codes = r.boldCodes(row, cell)
		return
	}
	f := parseFormat(row.Format)
	codes, leading := plainCodes(cell, f, row.Line)
	coded := codedName.MatchString(row.Name)
	if !lists(codes, example) && !(coded && (leading || len(codes) > 1)) && !(leading && f.length <= longestCoded) {
		if len(codes) > 0 && (coded || leading) {
			r.note(row.Line, draft.Warning, "%q may be a code of %s, but was taken as part of a remark", codes[0].Value, row.ID)
		}
		return
	}
	row.Codes = codes
	if r.boldCodesOnly && (len(codes) > 1 || codes[0].Value != example) {
		row.Open = true
		r.note(row.Line, draft.Warning, "the codes of %s are not bold like the others, so the list is marked as incomplete: check that they are codes", row.ID)
		return
	}
	hasDigit := func(code draft.Code) bool { return strings.ContainsAny(code.Value, "0123456789") }
	if slices.ContainsFunc(codes, func(code draft.Code) bool { return hasDigit(code) != hasDigit(codes[0]) }) {
		r.note(row.Line, draft.Warning, "the text does not mark the codes of %s, and they differ in kind: check that none is part of a name", row.ID)
	}
}

// boldCodes reads a cell in which each code starts a run of bold type.
func (r *reader) boldCodes(row *tableRow, cell string) []draft.Code {
	var codes []draft.Code
	for _, run := range strings.Split(cell, boldOn)[1:] {
		// Where the name is bold too, plain type explains the code.
		if bold, _, _ := strings.Cut(run, boldOff); !codeShape.MatchString(strings.TrimSpace(bold)) {
			run = bold
		}
		value, rest, _ := strings.Cut(even(marks.Replace(run)), " ")
		switch last := len(codes) - 1; {
		case codeShape.MatchString(value) && parseFormat(row.Format).holds(value) && !lists(codes, value):
			codes = append(codes, draft.Code{Line: row.Line, Value: value, Name: name(rest)})
		case last >= 0 && (value == codes[last].Value || !codeShape.MatchString(value)):
			codes[last].Name = name(codes[last].Name + " " + run)
		case last < 0 && strings.ContainsFunc(value, unicode.IsLower) && !codeShape.MatchString(value):
			// A heading above the codes.
		case value != "":
			row.Open = true
			r.note(row.Line, draft.Error, "%q is printed as a code of %s, which cannot hold it or has it already", value, row.ID)
		}
	}
	row.Open = row.Open && len(codes) > 0
	return codes
}

// plainCodes reads a list without marks: a code is a word of the right shape, outside brackets, that a name follows.
// It also reports whether the text starts with a code.
func plainCodes(text string, f format, line int) (codes []draft.Code, leading bool) {
	words := strings.Fields(norm.ReplaceAllString(marks.Replace(text), "$1\u2011$2"))
	depth := 0
	for i, word := range words {
		last := len(codes) - 1
		inName := last >= 0 && codes[last].Name == "" || i > 0 && slices.Contains(joining, words[i-1])
		if depth <= 0 && !inName && i < len(words)-1 && codeShape.MatchString(word) && f.holds(word) && !lists(codes, word) {
			codes = append(codes, draft.Code{Line: line, Value: word})
			leading = leading || i == 0
		} else if last >= 0 {
			codes[last].Name = name(codes[last].Name + " " + strings.ReplaceAll(word, "\u2011", " "))
		}
		depth += strings.Count(word, "(") - strings.Count(word, ")")
	}
	return codes, leading
}

// looseCodes finds the elements of codes that stand on lines of their own, among or below the rows.
func (r *reader) looseCodes(p *page, elements []slot, example map[position]string) {
	var owner *draft.Element
	for _, l := range p.loose {
		text := strings.TrimLeft(l.text, "-•* ")
		value, _, named := strings.Cut(text, " ")
		if !named || !codeShape.MatchString(value) {
			continue
		}
		owner = looseOwner(l, value, owner, elements, example)
		if owner == nil {
			r.note(l.number, draft.Error, "%q looks like a code of %s, but its element cannot be told", value, p.tag)
			continue
		}
		codes, _ := plainCodes(text, parseFormat(owner.Format), l.number)
		owner.Codes = append(owner.Codes, slices.DeleteFunc(codes, func(code draft.Code) bool { return lists(owner.Codes, code.Value) })...)
		r.repaired(l.number, "codes outside their row were given to the element that their format and the example point to")
	}
}

// looseOwner prefers the element that holds the code in the example, then the owner of the line before,
// then the row right above, and last the only row above that can hold the code.
func looseOwner(l line, value string, before *draft.Element, elements []slot, example map[position]string) *draft.Element {
	fits := slices.DeleteFunc(slices.Clone(elements), func(s slot) bool {
		return s.Status == "N" || s.Line > l.number || !parseFormat(s.Format).holds(value)
	})
	if at := slices.IndexFunc(fits, func(s slot) bool { return example[s.position] == value }); at >= 0 {
		return fits[at].Element
	}
	if len(fits) == 0 {
		return nil
	}
	above := fits[len(fits)-1].Element
	if before != nil && len(before.Codes) > 0 && parseFormat(before.Format).holds(value) && before.Codes[len(before.Codes)-1].Line >= above.Line {
		return before
	}
	if len(above.Codes) > 0 && above.Line == l.number-1 || len(fits) == 1 && parseFormat(above.Format).length <= longestCoded {
		return above
	}
	return nil
}

func lists(codes []draft.Code, value string) bool {
	return slices.ContainsFunc(codes, func(code draft.Code) bool { return code.Value == value })
}

// exampleValues splits an example segment.
func exampleValues(segment string) map[position]string {
	values := map[position]string{}
	released := strings.NewReplacer("??", "_", "?+", "_", "?:", "_", "?'", "_").Replace(segment)
	released, _, _ = strings.Cut(released, "'")
	for i, element := range strings.Split(released, "+")[1:] {
		for j, value := range strings.Split(element, ":") {
			values[position{i, j}] = strings.TrimSpace(value)
		}
	}
	return values
}
