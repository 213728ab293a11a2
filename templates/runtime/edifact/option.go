package edifact

import "github.com/ahbgen/ahbgen/templates/runtime/internal/choice"

// An Option changes how messages are checked, read or written.
type Option func(*Config)

// Config is what the options add up to. Each field is described at the function that sets it.
type Config struct {
	Role      Role
	Strict    bool
	Trace     bool
	Language  Language
	Edition   string
	Version   string
	Ignored   []string
	Resolver  Resolver
	Ledger    Ledger
	OnFinding func(Finding)
	OnMessage func(Verdict)
	OnSegment func(Segment)
	OnRecord  func(Record)

	Envelope     Envelope
	WriteInvalid bool

	OnTransaction func(Transaction)

	//lint:ignore U1000 choice.Of reaches it through a promoted method.
	choices
}

// choices gives the embedded field a name that is not exported.
type choices = choice.Holder

// Role is the side of the exchange that the caller is on.
type Role uint8

// The roles. Data that the AHB forbids is an error for the sender, and a warning for the receiver, who must ignore it.
const (
	Sender Role = iota
	Receiver
)

// Language is the language of findings.
type Language uint8

// The languages.
const (
	English Language = iota
	German
)

// WithRole checks for that side of the exchange. The default is [Sender].
func WithRole(role Role) Option { return func(c *Config) { c.Role = role } }

// WithLanguage words findings in that language. The default is [English].
func WithLanguage(language Language) Option { return func(c *Config) { c.Language = language } }

// Strict turns warnings into errors.
func Strict() Option { return func(c *Config) { c.Strict = true } }

// WithTrace fills in [Finding.Trace], which makes a finding several times as costly.
func WithTrace() Option { return func(c *Config) { c.Trace = true } }

// WithEdition applies that edition of the AHB to the versions that have it. By default the message's date picks the edition.
//
// The name may start with a type, as in "remadv/1.0a". One that no version has is an error.
// Given several times, the last that fits a message counts, and "" takes back all before it.
func WithEdition(name string) Option {
	return func(c *Config) { addName(&choice.Of(c).EarlierEditions, &c.Edition, name) }
}

// As checks messages against that version of their type, whichever they name themselves.
// Types without such a version are checked as usual, and so is UTILMD's other sector.
//
// The version may start with a type, as in "partin/1.1". One that no type has is an error.
// Given several times, the last that fits a message counts, and "" takes back all before it.
func As(version string) Option {
	return func(c *Config) { addName(&choice.Of(c).Earlier, &c.Version, version) }
}

func addName(earlier *[]string, last *string, name string) {
	switch {
	case name == "":
		*earlier = nil
	case *last != "":
		*earlier = append(*earlier, *last)
	}
	*last = name
}

// Ignore drops the findings whose [Finding.Rule] is one of these.
// A finding that ends the check, such as a limit, cannot be ignored.
func Ignore(rules ...string) Option {
	return func(c *Config) { c.Ignored = append(c.Ignored, rules...) }
}

// WithResolver supplies the facts that a message does not show.
func WithResolver(resolver Resolver) Option { return func(c *Config) { c.Resolver = resolver } }

// Against checks messages against those that they refer to, such as an advice against its invoices.
func Against(ledger Ledger) Option { return func(c *Config) { c.Ledger = ledger } }

// OnFinding passes each finding to f as soon as it is certain, also those beyond [MaxFindings].
// That is not always the order of the file.
func OnFinding(f func(Finding)) Option { return func(c *Config) { c.OnFinding = f } }

// OnMessage passes each message's verdict to f instead of keeping it in the report,
// so that memory does not grow with the number of messages. The report then keeps no transactions either.
func OnMessage(f func(Verdict)) Option { return func(c *Config) { c.OnMessage = f } }

// OnTransaction passes each transaction's verdict to f as soon as it has ended, instead of keeping it in the report.
// An error in the rest of its message may still follow, and then shows in [Verdict.SharedErrors].
func OnTransaction(f func(Transaction)) Option { return func(c *Config) { c.OnTransaction = f } }

// OnSegment passes each segment to f, with the names that the MIG gives it.
func OnSegment(f func(Segment)) Option { return func(c *Config) { c.OnSegment = f } }

// OnRecord passes to f the record of each message that others may refer to. [Archive.Add] is such a function.
func OnRecord(f func(Record)) Option { return func(c *Config) { c.OnRecord = f } }

// WithEnvelope gives the envelope to write. Its empty fields get their defaults.
func WithEnvelope(envelope Envelope) Option { return func(c *Config) { c.Envelope = envelope } }

// WriteInvalid writes messages in spite of their errors, which are then only in the report.
// A value that no file can hold is still refused: see [RuleUnwritable].
func WriteInvalid() Option { return func(c *Config) { c.WriteInvalid = true } }
