package draft

// Where every BDEW message names its type, its version and its PID.
const (
	HeaderTag      = "UNH"
	TrailerTag     = "UNT"
	TypeElement    = "0065"
	VersionElement = "0057"
	PIDTag         = "RFF"
	PIDQualifier   = "Z13"
	PIDElement     = "1154"
)

// An AHB is a handbook as its source gives it: one table for each use case, and the texts of the keys.
type AHB struct {
	Edition          string // empty if the source does not say
	Message, Version string // as most tables give them; may be empty
	Tables           []*Table
	Definitions      []Definition
}

// A Table holds the rows of one use case.
type Table struct {
	File string
	Line int
	PID  string // as the source states it outside the rows; may be empty
	Name string
	// Title is what the source calls a use case that it gives no PID; may be empty.
	Title   string
	Message string // likewise
	Version string // from the row of UNH 0057
	// Scraped says that rows may be lost, which they cannot be in BDEW's own XML.
	Scraped bool
	Rows    []Row
}

// A Row is one line of a table. Without Segment it is about the group, without Element about the segment.
type Row struct {
	Line    int
	Section string // the name of the group or segment
	Group   string // the innermost group; empty at the top level and where the source cannot be trusted
	Segment string
	Element string
	Code    string
	Name    string // of the code or element
	Cell    string
	// Damaged says that the cell is lost, and that this was reported.
	Damaged bool
}

// A Definition is the text of a key. A source may give it several times, whole or in part.
type Definition struct {
	File      string
	Line      int
	Key, Text string
	// Lossy says that the file's encoding cannot hold all the signs that BDEW uses.
	Lossy bool
}
