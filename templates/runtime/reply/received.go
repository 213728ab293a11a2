package reply

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// mostRemarks bounds the faults that are kept of one received file, whichever files it answers.
const mostRemarks = 100_000

// Why a received file says nothing about another.
var (
	ErrNoReply   = errors.New("reply: the file is no complete CONTRL or APERAK")
	ErrUnrelated = errors.New("reply: the reply answers another file")
)

// Received is a file of CONTRL or APERAK messages that a partner has sent. It is safe for concurrent use.
type Received struct {
	answers map[sentFile]*verdicts
}

// A sentFile names an interchange. The sender is empty if the reply has no UNB to show it.
type sentFile struct{ sender, reference string }

// verdicts holds what a reply says about one interchange.
type verdicts struct {
	accepted, refused, omitted int
	remarks                    []remark
}

// A remark is one fault that a partner reports.
type remark struct {
	syntaxFault
	// message is the reference in UNH, and part the number of a Vorgang. Each is empty if the fault lies outside.
	message, part string
	// segment is that of CONTRL. APERAK has name and copied instead, and may quote a value and add a text.
	segment                   int
	name, copied, value, text string
}

// Read reads a received CONTRL or APERAK of any version. It takes what it can from one that breaks its own rules.
func Read(ctx context.Context, r io.Reader) (*Received, error) {
	p := parser{Received: &Received{answers: map[sentFile]*verdicts{}}, scanner: new(scan.Scanner), verdicts: new(verdicts)}
	damaged := false
	p.scanner.Reset(r, func(f scan.Fault) { damaged = damaged || f.Kind.Fatal() })
	for ctx.Err() == nil && p.scanner.Scan() {
		if !p.take(p.scanner.Segment.Tag.String()) {
			return nil, ErrNoReply
		}
	}
	if err := cmp.Or(ctx.Err(), p.scanner.Err()); err != nil {
		return nil, err
	}
	if damaged || p.inMessage || len(p.answers) == 0 {
		return nil, ErrNoReply
	}
	return p.Received, nil
}

// References returns those of the interchanges that the reply answers, sorted. They lead to the files for [Received.Locate].
// One that was too long for a CONTRL is cut.
func (r *Received) References() []string {
	var references []string
	for file := range r.answers {
		references = append(references, file.reference)
	}
	slices.Sort(references)
	return slices.Compact(references)
}

// A parser goes by tags and qualifiers alone, which all versions of the two types share.
type parser struct {
	*Received
	scanner   *scan.Scanner
	sender    string
	inMessage bool
	kept      int

	verdicts *verdicts
	// refuses is about the APERAK message at hand, and part is a Vorgang that its head names.
	refuses bool
	part    string
	// open is the remark that further segments may add to or replace. It counts if pending is set.
	open    remark
	pending bool
}

func (p *parser) value(position, component int) string {
	return valueOf(&p.scanner.Segment, p.scanner.Syntax, position, component)
}

func (p *parser) number(position, component int) int {
	n, _ := strconv.Atoi(p.value(position, component)) // one that is wrong is as good as none
	return max(n, 0)
}

// take reports whether the segment may be part of a reply.
func (p *parser) take(tag string) bool {
	switch tag {
	case "UNB":
		p.sender = p.value(3, 1)
	case "UNH":
		p.keep()
		p.inMessage, p.verdicts, p.part = true, new(verdicts), ""
		return isReply(p.value(2, 1))
	case "UNT":
		p.keep()
		p.inMessage = false
	case "UCI", "UCM", "UCS", "UCD":
		p.takeOfCONTRL(tag)
	default:
		p.takeOfAPERAK(tag + "+" + p.value(1, 1))
	}
	return true
}

// takeOfCONTRL lets a segment without a code count only if no deeper one follows.
func (p *parser) takeOfCONTRL(tag string) {
	deepens := p.open.code == "" && (tag == "UCD" || tag == "UCS" && p.open.segment == 0 || tag == "UCM" && p.open.message == "")
	if !deepens {
		p.keep()
	}
	faultAt := func(position int) syntaxFault {
		return syntaxFault{p.value(position, 1), p.value(position+1, 1), p.number(position+2, 1), p.number(position+2, 2)}
	}
	switch p.pending = true; tag {
	case "UCI":
		p.answer(p.value(1, 1), p.value(4, 1) == actionRefused)
		p.open, p.pending = remark{syntaxFault: faultAt(5)}, p.value(4, 1) == actionRefused
	case "UCM":
		p.open = remark{syntaxFault: faultAt(4), message: p.value(1, 1)}
	case "UCS":
		p.open = remark{syntaxFault: syntaxFault{code: p.value(2, 1)}, message: p.open.message, segment: p.number(1, 1)}
	case "UCD":
		p.open.syntaxFault = syntaxFault{code: p.value(1, 1), position: p.number(2, 1), component: p.number(2, 2)}
	}
}

func (p *parser) takeOfAPERAK(label string) {
	switch label {
	case "BGM+" + kindAccepted, "BGM+" + kindRefused:
		p.refuses = p.value(1, 1) == kindRefused
	case "RFF+ACE":
		p.answer(p.value(1, 2), p.refuses)
	case "ERC+" + p.value(1, 1):
		p.keep()
		p.open, p.pending = remark{syntaxFault: syntaxFault{code: p.value(1, 1)}, part: p.part}, true
	case "RFF+ACW":
		p.open.message = p.value(1, 2)
	case "RFF+TN":
		if p.open.part = p.value(1, 2); !p.pending {
			p.part = p.open.part
		}
	case "FTX+ABO":
		if p.open.value = p.value(4, 1); fault.ReplyCodeOf(p.open.code).Quotes == fault.QuotesInterval {
			p.open.value, p.open.copied = "", cmp.Or(p.value(4, 2), p.value(4, 1))
		}
	case "FTX+AAO":
		p.open.text = p.value(4, 1) + p.value(4, 2)
	case "FTX+Z02":
		p.open.name, p.open.copied = p.value(4, 1), cmp.Or(p.value(4, 2), p.open.copied)
	}
}

// answer counts a verdict on the interchange with that reference, which the following remarks are about.
func (p *parser) answer(reference string, refuses bool) {
	file := sentFile{p.sender, reference}
	if p.verdicts = p.answers[file]; p.verdicts == nil {
		p.verdicts = new(verdicts)
		p.answers[file] = p.verdicts
	}
	if refuses {
		p.verdicts.refused++
	} else {
		p.verdicts.accepted++
	}
}

func (p *parser) keep() {
	switch v := p.verdicts; {
	case !p.pending:
	case len(v.remarks) < edifact.MaxFindings && p.kept < mostRemarks:
		v.remarks, p.kept = append(v.remarks, p.open), p.kept+1
	default:
		v.omitted++
	}
	p.pending = false
}

// isSyntax reports whether the remark comes from a CONTRL.
func (r *remark) isSyntax() bool { return fault.Reply(0, r.code).Message != fault.APERAK }
