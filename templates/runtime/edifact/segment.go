package edifact

// A Segment is a segment of the file with the names that the MIG gives it. See [OnSegment].
type Segment struct {
	// Message and Number are as in a [Finding]. Both are 0 outside a message.
	Message, Number int
	Line, Column    int
	Offset          int64

	Tag  string
	Text string // as written, without the terminator
	// Path and Name are empty if the segment has no place.
	Path, Name string

	// Groups are those that enclose the segment, the outermost first.
	Groups []Group
	Values []Value
}

// A Group is an instance of a segment group.
type Group struct {
	Tag, Name string
	// Opens says that the segment is the instance's first.
	Opens bool
}

// A Value is the content of a data element that is not empty.
type Value struct {
	// Position and Component give its place, from 1. The tag does not count.
	Position, Component int
	// Element and Name are empty if the MIG does not use the place.
	Element, Name string
	Text          string
	// Meaning is the name of a code, a date in German legal time, or what an answer code means in the caller's language.
	Meaning string
}
