package spec

// A Rule is a demand that BDEW states in prose, bound to one place. A rule with several places appears once for each.
type Rule struct {
	Position Position
	Name     string
	Node     *Node
	Element  *Element // nil if the rule is about the node
	PIDs     []string // empty for all

	When, Check, Doubt             Expr // When and Doubt may be nil
	WhenText, CheckText, DoubtText string

	Severity string // error, warning or undecided
	Code     string
	Keys     []string
	APERAK   string
	Says     Words
}

// A Fact is a question that a message may leave open, such as the sector behind an ID.
type Fact struct {
	Name  string
	Words Words
	// Asks is the question, to follow "depends on" and "hängt davon ab,". It may be empty.
	Asks    Words
	Answers []string
	// ShownBy is the number of an element, in the subject's segment, whose code may give the answer.
	ShownBy string
	Shown   []Shown
}

// Shown is a code that answers a fact.
type Shown struct{ Code, Answer string }

// Known is an answer that a fact is taken to have where the caller gives none: for some values, or for a party in some PIDs.
type Known struct {
	Fact   string // with its parameters, as in configuration/2.1
	Answer string
	Values []string
	Party  *Element // the sender or the receiver; nil beside Values
	PIDs   []string
}

// A Term is a named piece of predicate.
type Term struct{ Name, Text string }

// A Lookup says how to find another message.
type Lookup struct {
	Name    string
	Words   Words
	Message string
	Key     []string // predicates, resolved where the lookup is used

	position Position
	key      []syntax
}

// A Record is what other messages may read of this one.
type Record struct {
	Key    []Ref // single values, from the root
	Fields []RecordField
}

// A RecordField is a named value of a record. Its path starts at the root and may repeat.
type RecordField struct {
	Name string
	Ref  Ref
}

// A List holds the answer codes of one decision tree or code list.
type List struct {
	Name     string
	Coverage string // closed, probable, partial, proxy or none
	Codes    []Answer
	// Meanings holds, by code, those that stand with the list itself. [Spec.AnswerMeaning] knows the levels' too.
	Meanings map[string]Words
}

// An Answer is a code of a List.
type Answer struct {
	Code    string
	Cluster string // empty if it has none
}
