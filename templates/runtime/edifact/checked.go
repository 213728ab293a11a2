package edifact

// A Checked is one message of a file, with all that its check has found.
type Checked[M Message] struct {
	// Content is the message's struct. It is nil if there is no spec for it, and the verdict is then not valid.
	Content M
	// Message counts the file's messages from 1, as [Finding.Message] does.
	Message int
	Verdict Verdict
	// Findings are the message's own, in the order of the file, however many the rest of the file has.
	// Beyond [MaxFindings], errors displace the other severities.
	Findings []Finding
	// Omitted counts the findings that were not kept.
	Omitted int
	// Dropped counts the warnings, kept or not, about data that Content does not hold. See [RuleDropped].
	Dropped int
	// WrongSums counts the findings, kept or not, about amounts that do not add up. As warnings, they leave the verdict valid. See [CodeTotal].
	WrongSums int
	// Transactions has the final verdict on each of its transactions.
	Transactions []Transaction
	// Envelope is that of the interchange in which it stands.
	Envelope Envelope
}

// Sound reports whether a program can act on the message: it is valid, its sums add up, and Content holds all of it.
func (c Checked[M]) Sound() bool { return c.Verdict.Valid && c.WrongSums == 0 && c.Dropped == 0 }
