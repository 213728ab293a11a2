// Package engine checks a file against the schemas of generated packages. It follows the file through its
// interchanges, messages and transactions, picks the tables for each, and sets the other packages to work on it.
package engine

import (
	"context"
	"io"
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/eval"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxPooled keeps a run that has met a huge message from being reused.
const maxPooled = 1 << 20

// A Visitor sees the parts of a file once they are checked. A false result ends the run.
type Visitor interface {
	// Start passes the store that holds the parts, and the list for the visitor's own findings.
	Start(*store.Store, *fault.List)
	// Interchange passes UNB.
	Interchange(header *store.Item) bool
	// EndInterchange says that UNZ has come.
	EndInterchange()
	// Head says that all before the first streamed group of a message has come.
	Head(schema *Schema)
	// Instance passes an instance of a streamed group, before it is dropped.
	Instance(schema *Schema, instance *store.Item) bool
	// Message passes a message that has ended. The schema is nil if there is no spec for it.
	Message(schema *Schema, verdict edifact.Verdict) bool
	// LeftOut passes text of the file that is in no item.
	LeftOut(kind *fault.Kind, at fault.Spot)
}

// A FieldVisitor fills structs, and gives findings the names of their fields.
type FieldVisitor interface {
	Visitor
	// Field returns what a finding about a place has as its Field.
	Field(Place) string
}

// A HeaderVisitor also learns where a message begins.
type HeaderVisitor interface {
	Visitor
	// Header passes UNH before it is checked. The schema is nil if there is no spec for the message.
	Header(schema *Schema, header *scan.Segment)
}

// A run checks one file. Its memory serves the next.
type run struct {
	config  edifact.Config
	schemas []*Schema
	visitor Visitor
	result  *result
	err     error
	stopped bool
	// versions and editions are those that the options name.
	versions, editions []string

	scanner   scan.Scanner
	onScanned func(scan.Fault) // the method value, made once
	// scanned holds the faults of the segment being scanned.
	scanned []scan.Fault

	store     store.Store
	world     eval.World
	findings  fault.List
	matcher   *match.Matcher
	scope     *eval.Scope
	checker   *check.Checker
	explainer *explain.Explainer

	file        file
	interchange interchange
	message     message
	transaction transaction
	earlier     earlier
}

// A result is a report with room for its first entries, which saves a small file two allocations.
type result struct {
	edifact.Report
	firstMessage     [1]edifact.Verdict
	firstTransaction [1]edifact.Transaction
}

var runs = sync.Pool{New: func() any { return newRun() }}

func newRun() *run {
	r := &run{}
	r.onScanned, r.world.Fail, r.findings.Attribute = r.noteScanned, r.fail, r.attribute
	r.store.Interrupted = r.isInterrupted
	r.matcher, r.scope = match.New(&r.store, r), eval.New(&r.store, &r.world)
	r.checker, r.explainer = check.New(&r.store, r.scope, r), explain.New(&r.store, r.scope, &r.world, &r.findings)
	return r
}

// Validate checks a file against the schemas. Bad data gives findings; the error is that of the
// reader, the context, the resolver or the ledger, and comes with the report so far.
func Validate(ctx context.Context, input io.Reader, schemas []*Schema, options []edifact.Option) (*edifact.Report, error) {
	return Visit(ctx, input, schemas, options, nil)
}

// Visit is Validate with a visitor, which may be nil.
func Visit(ctx context.Context, input io.Reader, schemas []*Schema, options []edifact.Option, visitor Visitor) (*edifact.Report, error) {
	r := startRun(ctx, schemas, options, visitor)
	r.scanner.Reset(input, r.onScanned)
	for !r.stopped && r.scanner.Scan() {
		r.store.Syntax = r.scanner.Syntax
		r.consume(&r.scanner.Segment)
		if r.file.state == inMessage && !r.stopped {
			r.message.segments = r.matcher.MatchDirectly(&r.scanner, r.message.segments) // takes no more than one buffer
		}
		r.fail(ctx.Err())
	}
	r.fail(r.scanner.Err())
	if !r.stopped {
		r.endFile(r.scanner.End())
	}
	r.scanner.Reset(nil, nil)
	return r.finish()
}

func startRun(ctx context.Context, schemas []*Schema, options []edifact.Option, visitor Visitor) *run {
	r := runs.Get().(*run)
	r.visitor, r.result = visitor, &result{}
	config := &r.config
	for _, option := range options {
		option(config)
	}
	r.schemas = widened(schemas, config)
	r.findings.Reset(config, &r.result.Report)
	r.world.Context, r.world.Resolver, r.world.Ledger = ctx, config.Resolver, config.Ledger
	r.checker.Ignored, r.explainer.Trace, r.explainer.Role = config.Ignored, config.Trace, config.Role
	if r.matcher.Observe = nil; config.OnSegment != nil {
		r.matcher.Observe = r.observe
	}
	if _, labels := visitor.(FieldVisitor); labels {
		r.findings.Label = r.fieldRead
	}
	if visitor != nil {
		visitor.Start(&r.store, &r.findings)
	}
	r.fail(ctx.Err())
	r.fail(r.takeNames())
	return r
}

// finish returns the result, and gives the run back without anything of the caller's.
func (r *run) finish() (*edifact.Report, error) {
	r.findings.Finish()
	report, err := &r.result.Report, r.err
	report.Unfinished = r.stopped && (err != nil || report.Errors == 0)

	r.config, r.schemas, r.visitor, r.result, r.err, r.stopped = edifact.Config{}, nil, nil, nil, nil, false
	r.world.Context, r.world.Resolver, r.world.Ledger = nil, nil, nil
	r.scanned, r.file, r.message, r.transaction = r.scanned[:0], file{}, message{}, transaction{}
	r.forgetInterchange()
	r.scope.Forget()
	if r.store.Capacity() < maxPooled {
		runs.Put(r)
	}
	return report, err
}

// fail ends the run with an error, unless that is nil.
func (r *run) fail(err error) {
	if err != nil && r.err == nil {
		r.err, r.stopped = err, true
		r.findings.Close()
	}
}

func (r *run) isInterrupted() bool {
	r.fail(r.world.Context.Err())
	return r.err != nil
}

// use empties the store for a message, or for a segment of the envelope.
func (r *run) use(schema *Schema) {
	schema.prepare()
	r.store.Begin(&schema.Guide)
	r.scope.Begin(schema.Tallies)
	r.checker.Begin()
	r.explainer.Begin(schema.Traced)
}
