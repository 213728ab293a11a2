package migtext

import (
	"html"
	"regexp"
	"strings"
	"unicode"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A line is one line of the text, with its white space evened out.
type line struct {
	number int
	text   string // without markup
	marked string // with bold and italic type between the marks below
	// indented says that the line is a row of a Markdown table whose first two cells are empty.
	indented bool
}

// BDEW prints codes in bold type and remarks in italics. These private characters keep that apart from the text.
const (
	boldOn    = "\uE000"
	boldOff   = "\uE001"
	italicOn  = "\uE002"
	italicOff = "\uE003"
)

var (
	typeTags = strings.NewReplacer("<b>", boldOn, "</b>", boldOff, "<strong>", boldOn, "</strong>", boldOff,
		"<i>", italicOn, "</i>", italicOff, "<em>", italicOn, "</em>", italicOff)
	marks      = strings.NewReplacer(boldOn, "", boldOff, "", italicOn, "", italicOff, "")
	starred    = regexp.MustCompile(`\*\*([^*]+)\*\*`)
	slanted    = regexp.MustCompile(`\*([^*\s|][^*|]*)\*`)
	markup     = regexp.MustCompile(`</?[a-z]+[^<>]*>|!\[[^\]]*\]\([^)]*\)|\*\*|^#+ |[|\x60]`)
	emptyCells = regexp.MustCompile(`^(?:\|\s*(?:<br ?/?>)?\s*){2}\|`)
	escaped    = regexp.MustCompile(`\\([_*#+.()\[\]-])`)
	lookLike   = strings.NewReplacer(
		"А", "A", "В", "B", "С", "C", "Е", "E", "Н", "H", "І", "I", "Ј", "J", "К", "K", "М", "M", "О", "O", "Р", "P", "Ѕ", "S",
		"Т", "T", "Х", "X", "У", "Y", "а", "a", "с", "c", "е", "e", "о", "o", "р", "p", "х", "x", "у", "y",
		"Α", "A", "Β", "B", "Ε", "E", "Ζ", "Z", "Η", "H", "Ι", "I", "Κ", "K", "Μ", "M", "Ν", "N", "Ο", "O", "Ρ", "P", "Τ", "T",
		"Υ", "Y", "Χ", "X")
	history = regexp.MustCompile(`^Änderungshistorie$`)
)

// clean splits the text into lines and ends at the change history, which quotes tables of other versions.
func (r *reader) clean(text string) []line {
	var lines []line
	tables := false
	for i, raw := range strings.Split(strings.ToValidUTF8(text, "\uFFFD"), "\n") {
		latin := lookLike.Replace(raw)
		// Converters escape the stars of the type inside a table.
		marked := strings.ReplaceAll(typeTags.Replace(marks.Replace(latin)), `\*`, "*")
		marked = slanted.ReplaceAllString(starred.ReplaceAllString(marked, boldOn+"$1"+boldOff), italicOn+"$1"+italicOff)
		marked = html.UnescapeString(escaped.ReplaceAllString(markup.ReplaceAllString(marked, " "), "$1"))
		l := line{number: i + 1, text: even(marks.Replace(marked)), marked: even(marked), indented: emptyCells.MatchString(raw)}
		if tables && history.MatchString(l.text) {
			break
		}
		tables = tables || structureRow.MatchString(l.text)
		if latin != raw {
			r.repaired(l.number, "Cyrillic or Greek letters were read as the Latin ones that they look like")
		}
		lines = append(lines, l)
	}
	return lines
}

func even(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(c rune) bool {
		return unicode.IsSpace(c) || unicode.IsControl(c) || c == '\uFEFF'
	}), " ")
}

// wrapped matches the blank that a line break left after a hyphen or slash inside a name.
var wrapped = regexp.MustCompile(`(\pL-/?) (\p{Lu})`)

func name(text string) string {
	return wrapped.ReplaceAllString(even(marks.Replace(text)), "$1$2")
}

// mendNames restores letters that a name has lost, where the same element or code has its whole name elsewhere.
func (r *reader) mendNames(rows []*draft.Node) {
	type use struct {
		name *string
		line int
	}
	uses := map[string][]use{}
	add := func(element *draft.Element) {
		uses[element.ID] = append(uses[element.ID], use{&element.Name, element.Line})
		for i, code := range element.Codes {
			key := element.ID + "=" + code.Value
			uses[key] = append(uses[key], use{&element.Codes[i].Name, code.Line})
		}
	}
	for _, row := range rows {
		for _, element := range row.Layout {
			add(element)
			for _, component := range element.Components {
				add(component)
			}
		}
	}
	for _, same := range uses {
		for _, damaged := range same {
			for _, whole := range same {
				if lostLetters(*damaged.name, *whole.name) {
					r.note(damaged.line, draft.Info, "%q was read as %q, as in line %d", *damaged.name, *whole.name, whole.line)
					*damaged.name = *whole.name
				}
			}
		}
	}
}

// lostLetters reports whether damaged is whole without one or two letters from its middle.
func lostLetters(damaged, whole string) bool {
	lost := len(whole) - len(damaged)
	if lost < 1 || lost > 2 {
		return false
	}
	for i := 1; i < len(damaged); i++ {
		gap := whole[i : i+lost]
		if damaged[:i] == whole[:i] && damaged[i:] == whole[i+lost:] && strings.TrimFunc(gap, unicode.IsLetter) == "" {
			return true
		}
	}
	return false
}
