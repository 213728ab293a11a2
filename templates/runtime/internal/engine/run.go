package engine

import (
	"context"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

// maxPooled keeps a run that has met a huge message from being reused.
const maxPooled = 1 << 20

// A Visitor sees the parts of a file once they are checked. A false result ends the run.
type Visitor interface {
	// Interchange passes UNB.
	Interchange(header *Item) bool
	// Instance passes an instance of the streamed group, and the message as far as it has come.
	Instance(schema *Schema, message, instance *Item) bool
	// Message passes a message that has ended. Of its streamed group only the last instance is left.
	// Schema and message are nil if there is no spec for it.
	Message(schema *Schema, message *Item, verdict edifact.Verdict) bool
}

// A run checks one file. Its buffers are reused by the next.
type run struct {
	Scope
	ctx     context.Context
	config  edifact.Config
	schemas []*Schema
	visitor Visitor
	err     error
	stopped bool

	scanner scan.Scanner
	onFault func(scan.Fault) // the method value, made once
	syntax  scan.Syntax
	faults  []scan.Fault // of the segment being scanned
	report  *edifact.Report
	kept    severityCounts

	file
	message
	stores []*store
	shelf
	cursor  cursor
	waiting waitingSegment
	// unsaved holds the open nodes whose latest repeat is not on the shelf yet, the innermost last.
	unsaved     []*node
	visits      []visit
	unescaped   []byte
	splitValues []scan.Span
	codeCounts  codeCounts

	tallies  []tally
	reported []reportedDoubt
	outside
}

var runs = sync.Pool{New: func() any { return newRun() }}

func newRun() *run {
	r := &run{}
	r.run, r.onFault = r, r.noteFault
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
	r.scanner.Reset(input, r.onFault)
	for !r.stopped && r.scanner.Scan() {
		r.syntax = r.scanner.Syntax
		r.consume(&r.scanner.Segment)
		if r.state == inMessage && !r.waiting.held && r.ghost == nil && !r.stopped && r.config.OnSegment == nil {
			r.readDirectly() // takes no more than one buffer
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
	r.ctx, r.schemas, r.visitor = ctx, schemas, visitor
	for _, option := range options {
		option(&r.config)
	}
	r.bindDecoder()
	r.report = &edifact.Report{}
	r.fail(ctx.Err())
	r.fail(verifyNames(schemas, &r.config))
	return r
}

// verifyNames refuses a version or edition that no schema has, which would else pass unnoticed.
func verifyNames(schemas []*Schema, config *edifact.Config) error {
	if config.Version != "" && !slices.ContainsFunc(schemas, func(s *Schema) bool { return s.Version == config.Version }) {
		return fmt.Errorf("there is no version %q to check against", config.Version)
	}
	hasEdition := func(s *Schema) bool {
		return slices.ContainsFunc(s.Editions, func(e Edition) bool { return e.Name == config.Edition })
	}
	if config.Edition != "" && !slices.ContainsFunc(schemas, hasEdition) {
		return fmt.Errorf("there is no edition %q to check against", config.Edition)
	}
	return nil
}

// finish returns the result and gives the run back.
func (r *run) finish() (*edifact.Report, error) {
	report, err := r.report, r.err
	sortFindings(report.Findings)
	report.Unfinished = r.stopped && (err != nil || report.Errors == 0)

	r.ctx, r.config, r.schemas, r.visitor, r.report, r.err = nil, edifact.Config{}, nil, nil, nil, nil
	r.stopped, r.kept, r.faults = false, severityCounts{}, r.faults[:0]
	r.file, r.message, r.waiting.held = r.file.reset(), message{}, false
	r.outside.reset()
	if r.capacity() < maxPooled {
		runs.Put(r)
	}
	return report, err
}

// fail ends the run with an error, unless that is nil.
func (r *run) fail(err error) {
	if err != nil && r.err == nil {
		r.err, r.stopped = err, true
	}
}

// consume takes the next segment of the file.
func (r *run) consume(segment *scan.Segment) {
	if len(r.faults) > 0 {
		r.reportFaults(segment)
	}
	if r.state != inMessage || isService(segment.Tag) {
		r.consumeEnvelope(segment)
		return
	}
	r.segmentNumber++
	r.match(segment)
}

// storeOf returns this run's items for a plan.
func (r *run) storeOf(p *plan) *store {
	for _, s := range r.stores {
		if s.plan == p {
			return s
		}
	}
	r.stores = append(r.stores, newStore(r, p))
	return r.stores[len(r.stores)-1]
}
