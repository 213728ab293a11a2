package migtext

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

var formatParts = regexp.MustCompile(`^(an|a|n)(\D*)(\d+)$`)

// A format is a kind of characters and a length, such as an..35.
type format struct {
	kind   string
	upTo   bool
	length int
}

func parseFormat(text string) format {
	m := formatParts.FindStringSubmatch(text)
	if m == nil {
		return format{}
	}
	length, _ := strconv.Atoi(m[3]) // at most four digits
	return format{kind: m[1], upTo: strings.TrimSpace(m[2]) != "", length: length}
}

func (f format) String() string {
	switch {
	case f.length == 0:
		return ""
	case f.upTo:
		return f.kind + ".." + strconv.Itoa(f.length)
	}
	return f.kind + strconv.Itoa(f.length)
}

// holds reports whether an element of this format can hold the code.
func (f format) holds(code string) bool {
	if f.kind == "n" && strings.Trim(code, "0123456789") != "" {
		return false
	}
	return len(code) == f.length || f.upTo && len(code) < f.length
}

// mendFormats restores the points of formats such as an..35.
func (r *reader) mendFormats(pages []*page) {
	var rows []*tableRow
	for _, p := range pages {
		rows = append(rows, p.rows...)
	}
	pointsKept := slices.ContainsFunc(rows, func(row *tableRow) bool { return parseFormat(row.StandardFormat).upTo })
	for _, row := range rows {
		if !isComposite(row.Element) {
			r.mendFormat(row.Element, pointsKept)
		}
	}
}

func (r *reader) mendFormat(element *draft.Element, pointsKept bool) {
	standard, own := parseFormat(element.StandardFormat), parseFormat(element.Format)
	// Within a message, the standard fixes no length but 1.
	lost := !standard.upTo && standard.length > 1
	switch {
	case lost && own == standard:
		own.upTo = true
	case (lost || !pointsKept) && !own.upTo && own.length > 1:
		printed := own
		own.upTo = true
		r.note(element.Line, draft.Warning, "the text has lost the points of its formats, so %s of %s may be %s, which was taken as the wider one",
			printed, element.ID, own)
	}
	if lost {
		standard.upTo = true
		r.repaired(element.Line, "formats such as an3 were read as an..3")
	}
	if own.length == 0 && standard.length > 0 && element.Status != "N" {
		own = standard
		r.note(element.Line, draft.Warning, "BDEW's format of %s is lost, and the standard's was taken", element.ID)
	}
	if standard.length == 0 && own.length > 0 {
		standard = own
		r.note(element.Line, draft.Warning, "the standard's format of %s is lost, and BDEW's was taken", element.ID)
	}
	element.StandardFormat, element.Format = standard.String(), own.String()
}
