package page

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

// The data elements of UN/EDIFACT that hold the numbers which people look for.
const (
	elementDocument  = "1004"
	elementObject    = "7402"
	elementLocation  = "3225"
	elementReference = "1154"
)

const (
	// mostRows is how many parts of a file without findings get a row each. The rest share a row by verdict.
	mostRows = 1000
	fewParts = 12
	// shortestReference leaves out the counters by which the groups of a message refer to each other.
	shortestReference = 4
	// mostRemembered bounds the memory for listing a number only once in a row.
	mostRemembered = 10_000
	mostTypes      = 20
)

var (
	sayTransaction = say.Phrase{EN: "transaction {0}", DE: "Vorgang {0}"}
	sayFurther     = say.Phrase{EN: "{0} more", DE: "{0} weitere"}
	sayNumbers     = say.Phrase{EN: "numbers", DE: "Nummern"}
)

// parts lists the messages and transactions of a file, each with its verdict and with the numbers that stand in it.
type parts struct {
	fragment
	report *Report
	// withFindings has the parts that must keep a row of their own.
	withFindings map[partKey]bool

	pull func() (check.Part, error, bool)
	stop func()
	// next is the part that has not begun yet, if more is true.
	next check.Part
	more bool

	// open is the row that takes numbers. It is nil before the first message.
	open   *partRow
	shared [check.Invalid + 1]*partRow
	rows   int

	types       []string
	someNumbers bool
}

type partKey struct {
	message int
	number  string
}

type partRow struct {
	Badge         badge
	Title, Detail string
	// Message and Number tie findings to the row. IsInner marks a transaction.
	Message int
	Number  string
	IsInner bool
	Numbers []*numberList

	// count is that of the parts which share the row, and 0 for a row of one part.
	count int
	pid   string
	seen  map[string]bool
}

// A numberList holds the numbers that go by one name.
type numberList struct {
	Name string
	Text strings.Builder
}

func (p *Report) newParts(r *check.Result, notes []check.Note) *parts {
	list := &parts{fragment: fragment{templates: p.templates, used: &p.used.parts}, report: p, withFindings: map[partKey]bool{}}
	for i := range notes {
		list.withFindings[partKey{notes[i].Message, notes[i].Transaction}] = true
		list.withFindings[partKey{message: notes[i].Message}] = true
	}
	list.pull, list.stop = iter.Pull2(r.Parts())
	list.advance()
	return list
}

func (l *parts) advance() {
	var err error
	l.next, err, l.more = l.pull()
	l.err = cmp.Or(l.err, err)
}

func (l *parts) take(e *check.Entry) {
	for l.more && cmp.Or(cmp.Compare(l.next.Message.Ordinal, e.Message), cmp.Compare(l.next.Transaction.Segment, e.Number)) <= 0 {
		l.begin()
	}
	if l.open == nil || e.Message == 0 {
		return
	}
	for _, value := range e.Values {
		switch value.Element {
		case elementDocument, elementObject:
			l.addNumber(value.Name, value.Text)
		case elementLocation:
			l.addNumber(e.Name, value.Text)
		case elementReference:
			if len(value.Text) >= shortestReference && value.Text != l.open.pid {
				l.addNumber(e.Name, value.Text)
			}
		}
	}
}

// begin opens the row of the next part.
func (l *parts) begin() {
	l.closeRow()
	m, t, status := l.next.Message, l.next.Transaction, l.next.Status
	l.advance()
	if m.Type != "" && len(l.types) < mostTypes && !slices.Contains(l.types, m.Type) {
		l.types = append(l.types, m.Type)
	}
	p, number, pid := l.report, m.Number, m.PID
	if t.Segment > 0 {
		number, pid = t.Number, t.PID
	}
	if l.rows > 0 && !l.withFindings[partKey{m.Ordinal, t.Number}] && (l.rows >= mostRows || *l.used >= roomForParts) {
		if l.shared[status] == nil {
			l.shared[status] = &partRow{Badge: p.badge(status)}
		}
		l.open = l.shared[status]
		l.open.count, l.open.pid = l.open.count+1, pid
		l.addNumber(p.Say(sayNumbers), number)
		return
	}
	l.rows++
	l.open = &partRow{Badge: p.badge(status), Message: m.Ordinal, Number: number, IsInner: t.Segment > 0, pid: pid}
	switch {
	case l.open.IsInner:
		l.open.Title, l.open.Detail = p.Say(sayTransaction, number), p.useCase(m.Verdict, pid)
	case l.more && l.next.Message.Ordinal == m.Ordinal: // its transactions name their use cases
		l.open.Title, l.open.Detail = p.Message(m), p.Format(m.Verdict)
	default:
		l.open.Title, l.open.Detail = p.Message(m), describe.Join(" · ", p.useCase(m.Verdict, pid), p.Format(m.Verdict))
	}
}

func (l *parts) addNumber(name, number string) {
	row, used := l.open, &l.report.used.numbers
	switch number = describe.Clip(number, longestName); {
	case number == "" || number == row.Number || row.seen[number]:
		return
	case *used >= roomForNumbers:
		l.someNumbers = true
		return
	case row.seen == nil || len(row.seen) == mostRemembered:
		row.seen = map[string]bool{}
	}
	row.seen[number], *used = true, *used+len(number)+len(", ")
	i := slices.IndexFunc(row.Numbers, func(list *numberList) bool { return list.Name == name })
	if i < 0 {
		i, row.Numbers = len(row.Numbers), append(row.Numbers, &numberList{Name: name})
	} else {
		row.Numbers[i].Text.WriteString(", ")
	}
	row.Numbers[i].Text.WriteString(number)
}

func (l *parts) closeRow() {
	if l.open != nil && l.open.count == 0 {
		l.renderRow(l.open)
	}
	l.open = nil
}

// renderRow leaves a row's numbers out of the room for parts, since they have their own.
func (l *parts) renderRow(row *partRow) {
	render(&l.fragment, "part", row)
	for _, list := range row.Numbers {
		*l.used -= list.Text.Len()
	}
}

// finish lists the parts that no segment has led to, and the shared rows.
func (l *parts) finish() {
	for l.more && l.err == nil {
		l.begin()
	}
	l.closeRow()
	for _, row := range slices.Backward(l.shared[:]) {
		if row != nil {
			row.Title = l.report.Say(sayFurther, l.report.Number(row.count))
			l.renderRow(row)
		}
	}
}
