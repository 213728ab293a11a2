package migtext

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A page holds what the text says about one segment.
type page struct {
	line    int
	tag     string
	head    *draft.Node // nil if it is lost
	rows    []*tableRow
	loose   []line // lines of the table that are no rows
	damaged []line // rows that cannot be read
	example line
	headed  bool // the heading of the examples has come
	closed  bool // the table has ended, and remarks follow
}

// A tableRow is an element with the cell that holds its remark and codes.
type tableRow struct {
	*draft.Element
	remark string // with marks
}

const formatCell = `(?: ((?:an|a|n) ?(?:[.…,] ?){0,3}\d{1,4}))?`

var (
	elementRow     = regexp.MustCompile(`^(\d{4}|[CS]\d{3}) (?:(.*?) )??([MC])` + formatCell + ` ([MCRDON0])` + formatCell + `(?: (.*))?$`)
	damagedElement = regexp.MustCompile(`^(?:[\dOIl]{4}|[CS][\dOIl]{3})(?: |$)|\b[MC] an?\.*\d+ [MRDON]\b`)
	tagLine        = regexp.MustCompile(`^[A-Z]{3}$`)
	tableEnd       = regexp.MustCompile(`^(?:Bemerkung|Hinweise?|Beispiele?)\b`)
	exampleHead    = regexp.MustCompile(`^Beispiele?:$`)
	exampleLine    = regexp.MustCompile(`^(?:Beispiele?:? )?([A-Z]{3}\+.*')`)
	boldCode       = regexp.MustCompile(boldOn + `[A-Z]+_?\d`)
	// furniture matches the heads of columns, legends and footers, which may interrupt a table.
	furniture = regexp.MustCompile(`^(?:$|[^\pL\d]+$|\d\d\.\d\d\.\d{4}|(?:Standard|BDEW|Bez|St|Sta|Nr|MaxWdh|Zähler|EDIFACT|` +
		`Anwendung|Dependent|Segmentlayout|Stand|Seite|Version|EDI@Energy)\b|[A-Z]{6}\S* MIG\b)`)
)

// pages cuts the layouts apart. One starts at its head or, where that is lost, at the tag above its table.
func (r *reader) pages(lines []line) []*page {
	var pages []*page
	current := &page{closed: true}
	for i, l := range lines {
		head := r.row(l, headRow)
		switch {
		case head != nil && isGroup(head):
		case head != nil && current.head != nil && head.Number == current.head.Number && head.Counter == current.head.Counter && head.Name == current.head.Name:
			// A layout that goes on over a page break repeats its head.
		case head != nil:
			current = &page{line: l.number, tag: head.Tag, head: head}
			pages = append(pages, current)
		case opensTable(lines[i:]):
			if current.closed || current.tag != l.text {
				current = &page{line: l.number, tag: l.text}
				pages = append(pages, current)
			}
		default:
			r.addLine(current, l)
		}
	}
	return slices.DeleteFunc(pages, func(p *page) bool { return slices.Contains(envelope, p.tag) })
}

// opensTable reports whether the lines start with a segment's tag and a row of its elements.
func opensTable(lines []line) bool {
	if !tagLine.MatchString(lines[0].text) {
		return false
	}
	rest := lines[1:]
	next := slices.IndexFunc(rest, func(l line) bool { return l.text != "" })
	return next >= 0 && elementRow.MatchString(rest[next].text)
}

func (r *reader) addLine(p *page, l line) {
	if exampleHead.MatchString(l.text) && !p.headed {
		p.example, p.headed = line{}, true // one among the remarks may be about another variant
	}
	if m := exampleLine.FindStringSubmatch(l.text); m != nil && p.example.text == "" && strings.HasPrefix(m[1], p.tag) {
		p.example = line{number: l.number, text: m[1]}
		p.closed = true
	}
	p.closed = p.closed || tableEnd.MatchString(l.text)
	// A cell that goes on after a page break may start with any word.
	goesOn := l.indented && len(p.rows) > 0
	if p.closed || furniture.MatchString(l.text) && !(goesOn && boldCode.MatchString(l.marked)) {
		return
	}
	switch m := elementRow.FindStringSubmatch(l.text); {
	case m != nil:
		element := &draft.Element{
			Line: l.number, ID: m[1], Name: name(m[2]),
			StandardStatus: m[3], StandardFormat: m[4], Status: r.status(l, m[5]), Format: m[6],
		}
		p.rows = append(p.rows, &tableRow{element, markedEnd(l, m[7])})
	case damagedElement.MatchString(l.text):
		p.damaged = append(p.damaged, l)
	case goesOn:
		p.rows[len(p.rows)-1].extend(l)
	default:
		p.loose = append(p.loose, l)
	}
}

// extend adds a line to the row's last cell. A code that starts it may have lost the bold type of the others.
func (row *tableRow) extend(l line) {
	first, rest, _ := strings.Cut(l.marked, " ")
	if strings.Contains(row.remark, boldOn) && codeShape.MatchString(first) && strings.ContainsAny(first, "0123456789") &&
		parseFormat(row.Format).holds(first) {
		first = boldOn + first + boldOff
	}
	row.remark += " " + first + " " + rest
}

// markedEnd returns the last words of a line with their marks.
func markedEnd(l line, end string) string {
	words := strings.Fields(l.marked)
	start := len(words)
	for missing := len(strings.Fields(end)); missing > 0 && start > 0; {
		start--
		if marks.Replace(words[start]) != "" {
			missing--
		}
	}
	return strings.Join(words[start:], " ")
}

// attach gives each segment of the structure the layout of its page.
func (r *reader) attach(pages []*page, rows []*draft.Node) {
	segments := slices.DeleteFunc(slices.Clone(rows), isGroup)
	next := 0
	for _, p := range pages {
		at := next + slices.IndexFunc(segments[next:], p.belongsTo)
		if at < next || p.head == nil && at != next {
			r.note(p.line, draft.Error, "this layout of %s fits no row of the structure", p.tag)
			continue
		}
		segment := segments[at]
		if p.head == nil {
			r.note(p.line, draft.Info, "this layout has lost its head, and was given to the %s in line %d by its order", p.tag, segment.Line)
		} else if !sameFacts(p.head, segment) {
			r.note(p.line, draft.Warning, "status, repeats or level of %s differ from the structure in line %d, which was taken", p.tag, segment.Line)
		}
		segment.Layout = r.layout(p)
		next = at + 1
	}
}

func (p *page) belongsTo(segment *draft.Node) bool {
	return p.tag == segment.Tag && (p.head == nil || p.head.Counter == segment.Counter && p.head.Number == segment.Number)
}

// layout returns a page's elements with their codes. A lost row would shift all later ones, so it loses the layout.
func (r *reader) layout(p *page) []*draft.Element {
	for _, l := range p.damaged {
		r.note(l.number, draft.Error, "this row of %s cannot be read", p.tag)
	}
	if len(p.rows) == 0 {
		r.note(p.line, draft.Error, "the table of %s's elements is lost", p.tag)
	}
	if len(p.rows) == 0 || len(p.damaged) > 0 {
		return nil
	}
	layout := r.nest(p)
	if layout != nil {
		r.readCodes(p, slots(layout))
	}
	return layout
}
