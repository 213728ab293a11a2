package reply

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

// A follower goes along with the check of one file, and drafts the replies. Which of them count shows only at the end of
// each interchange, since a late fault of syntax undoes all before it.
type follower struct {
	bystander
	Responder
	ctx   context.Context
	now   time.Time
	today string // the German day of sending, as YYYY-MM-DD
	// versions has those of the two replies that are in force.
	versions map[string]*engine.Schema
	resolver edifact.Resolver
	speaker  lang.Speaker

	answer *Answer
	// err ends the work. The first of this package's own errors is kept as unbuilt, and does not.
	err, unbuilt error

	interchange interchange
	message     message
	messages    int
	// headerFault lies in a UNB that has been checked, but not yet passed.
	headerFault *syntaxFault

	contrl contrlDraft
	aperak aperakDraft
}

func newFollower(ctx context.Context, r Responder) *follower {
	f := &follower{Responder: r, ctx: ctx, answer: &Answer{Report: &edifact.Report{Unfinished: true}}}
	if f.now = time.Now(); r.Now != nil {
		f.now = r.Now()
	}
	if f.Arrived.IsZero() {
		f.Arrived = f.now
	}
	f.today, f.interchange.firstMessage = inGermany(f.now).Format(time.DateOnly), 1
	f.versions = map[string]*engine.Schema{fault.CONTRL: f.inForce(fault.CONTRL), fault.APERAK: f.inForce(fault.APERAK)}
	return f
}

func (f *follower) follow(file io.Reader, opts []edifact.Option) (*Answer, error) {
	defer f.contrl.close()
	defer f.aperak.close()
	if err := f.verify(); err != nil {
		return f.answer, err
	}
	var start prefix
	report, err := engine.Visit(f.ctx, io.TeeReader(file, &start), schemas, append(slices.Clip(opts), f.configure), f)
	if f.answer.Report = report; f.fail(err) {
		f.interchange.salvageHeader(start)
		f.answerInterchange()
	}
	if !f.fail(cmp.Or(f.answer.text.Err(), f.answer.refusals.Err())) {
		_ = f.answer.Close() // the first error is the one to tell
		return &Answer{Report: report}, f.err
	}
	return f.answer, f.unbuilt
}

func (f *follower) verify() error {
	if err := wire.VerifyTime("reply: the time of sending", f.now); err != nil {
		return err
	}
	if f.Sector != "" && f.Sector != Electricity && f.Sector != Gas {
		return fmt.Errorf("reply: the sector is %q, but must be %q or %q", f.Sector, Electricity, Gas)
	}
	return nil
}

// configure is the last option. The caller's own functions are still called.
func (f *follower) configure(c *edifact.Config) {
	c.Role, c.Strict = edifact.Receiver, false
	f.resolver, f.speaker = c.Resolver, lang.Speaker(c.Language)
	if c.OnMessage == nil {
		c.OnMessage = func(edifact.Verdict) {}
	}
	callers := c.OnTransaction
	c.OnTransaction = func(t edifact.Transaction) {
		if callers != nil {
			callers(t)
		}
		f.endTransaction(t)
	}
}

// fail notes an error that ends the work, and reports whether there has been none.
func (f *follower) fail(err error) (goOn bool) {
	f.err = cmp.Or(f.err, err)
	return f.err == nil
}

// Start implements [engine.Visitor].
func (f *follower) Start(s *store.Store, findings *fault.List) {
	f.bystander.Start(s, findings)
	findings.Witness = f
}

// Interchange implements [engine.Visitor].
func (f *follower) Interchange(header *store.Item) bool {
	if x := &f.interchange; x.hasHeader || x.messages > 0 {
		f.answerInterchange()
	}
	x := &f.interchange
	x.readHeader(header.Segment(), f.store.Syntax)
	x.fault, f.headerFault = cmp.Or(x.fault, f.headerFault), nil
	if f.CheckEnvelope != nil && x.fault == nil && f.err == nil {
		f.askAboutEnvelope()
	}
	return f.err == nil
}

// Header implements [engine.HeaderVisitor].
func (f *follower) Header(schema *engine.Schema, header *scan.Segment) {
	if f.interchange.hasTrailer {
		f.answerInterchange()
	}
	f.messages++
	f.message = readMessage(schema, header, f.store.Syntax)
	f.interchange.count(&f.message)
}

// Instance implements [engine.Visitor].
func (f *follower) Instance(*engine.Schema, *store.Item) bool { return f.err == nil }

// Message implements [engine.Visitor].
func (f *follower) Message(schema *engine.Schema, verdict edifact.Verdict) bool {
	x, m := &f.interchange, &f.message
	if schema == nil && f.contrl.frame == nil && m.messageType != fault.CONTRL {
		x.unchecked = true // past a thousand of these, the engine words no finding
	}
	x.unnamed = cmp.Or(x.unnamed, f.contrl.endMessage(m, f.versions[fault.CONTRL]))
	if f.isSound() && schema != nil {
		x.readParties(schema, f.store)
	}
	accepted := verdict.Valid
	if f.draftsAPERAK() {
		accepted = f.answerMessage()
	}
	f.aperak.clearMessage()
	if accepted {
		f.answer.accepted.add(f.messages)
	}
	f.message = message{}
	return f.err == nil
}

// EndInterchange implements [engine.Visitor]. The interchange is answered only later, since stray text may follow.
func (f *follower) EndInterchange() { f.interchange.hasTrailer = true }

// isSound reports whether the interchange has been checked in full so far, and has had no fault of syntax.
func (f *follower) isSound() bool {
	x := &f.interchange
	return !x.unchecked && x.fault == nil && x.unnamed == nil && f.contrl.isEmpty()
}

// draftsAPERAK reports whether the message at hand may still get an APERAK.
func (f *follower) draftsAPERAK() bool {
	return f.message.schema != nil && !isReply(f.message.messageType) && f.isSound() && f.err == nil
}

// Wants implements [fault.Witness].
func (f *follower) Wants(severity edifact.Severity, rule string) bool {
	return severity == edifact.Error || f.lackOfLedger(severity, rule) != ""
}

// See implements [fault.Witness].
func (f *follower) See(finding *edifact.Finding, at *fault.Spot) {
	switch x := &f.interchange; {
	case finding.Code == edifact.CodeUnsupported || finding.Code == edifact.CodeLimit:
		if f.message.messageType != fault.CONTRL || len(x.types) > 1 {
			x.unchecked, x.whyUnchecked = true, cmp.Or(x.whyUnchecked, finding.Text)
		}
	case finding.Reply.Message == fault.CONTRL:
		f.seeSyntax(finding, at)
	case f.draftsAPERAK():
		if code := cmp.Or(finding.Reply.Code, f.lackOfLedger(finding.Severity, finding.Rule)); code != "" {
			f.seeContent(FaultCode(code), finding, at)
		}
	}
}

// lackOfLedger returns the code for a rule that is undecided only because the ledger may be incomplete, if it is not.
func (f *follower) lackOfLedger(severity edifact.Severity, name string) string {
	if !f.CompleteLedger || severity != edifact.Undecided {
		return ""
	}
	if rule := f.message.rule(name); rule != nil && rule.NeedsLedger && rule.Severity == edifact.Undecided {
		return rule.APERAK
	}
	return ""
}

func isReply(messageType string) bool {
	return messageType == fault.CONTRL || messageType == fault.APERAK
}
