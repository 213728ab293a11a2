package edifact

// A Checked is one message of a file, with all that its check has found.
type Checked[M Message] struct {
	// Message is nil if there is no spec for it. Its verdict is then not valid.
	Message M
	// Ordinal counts the file's messages from 1, as [Finding.Message] does.
	Ordinal int
	Verdict Verdict
	// Findings are the message's own, in the order of the file, however many the rest of the file has.
	// Beyond [MaxFindings], errors displace the other severities.
	Findings []Finding
	// Omitted counts the findings that were not kept.
	Omitted int
	// Dropped counts the warnings, kept or not, about data that Message does not hold. See [RuleDropped].
	Dropped int
	// Transactions has the final verdict on each of its transactions.
	Transactions []Transaction
	// Envelope is that of the interchange in which it stands.
	Envelope Envelope
}
