package grammar

// A PhraseKind says what a node of a phrase's syntax tree is. A new wording may add a kind, so a caller must take
// one that it does not know for a phrase that it does not understand.
type PhraseKind uint8

// The kinds of node. Each comment gives the form and the fields that hold its parts.
const (
	// Premises, and their clauses.
	PhraseIf        PhraseKind = iota // the clauses Parts; Words has the "und" or "oder" before each, or an empty text
	PhraseProse                       // Words, which point at nothing in the message
	PhraseNot                         // Parts[0], with a "nicht" at its start or in its middle
	PhraseSector                      // the MP-ID in Mentions, or the one at hand, is of the sector Text; also a demand
	PhraseRole                        // that MP-ID has one of the roles Words; also a demand
	PhraseSeason                      // the value lies in the table of clock changes that has the titles Words
	PhraseStatement                   // Mentions are there, or pass the tests and counts Parts; Text is the verb, and Words a noun for the value

	// Tests of a value, and counts.
	PhraseValues    // Relation to one of Words
	PhraseLength    // Text characters
	PhraseMask      // the pattern of digits Text, such as n1-n2; also a format
	PhraseID        // an identifier of the kind Text; also a format
	PhraseStamp     // Relation to Text, a time as a message writes it
	PhraseDay       // Relation to the day Text
	PhraseTime      // Relation to Text, a day and a time in no stated zone
	PhraseLegalTime // Relation to Text, a day and a time of the German clock
	PhraseCount     // Relation to Text times

	// Repeats.
	PhraseRepeat // the item at hand, which Mentions may name, occurs as often as Parts[0] says, in each of Parts[1:]
	PhrasePer    // in each of Mentions or, without any, in each invoice

	// Demands on the value at hand.
	PhraseCodes    // it is one of Words
	PhraseCluster  // it is an answer code of the cluster that Words name
	PhraseCopy     // it is that of Mentions, or with Not its negative, where the Mentions of Parts[0] are there
	PhraseWorkdays // Relation to Text working days after Mentions
	PhraseBound    // Relation to the number Text, to the time Parts[0], or to Mentions
	PhraseAmong    // it occurs in Mentions
	PhraseUnique   // it does not occur twice in Mentions
	PhraseCreated  // it is not later than the making of the document
	PhraseArticles // it is one of the articles Parts
	PhraseArticle  // what BDEW's code list calls Text, as far as the next four kinds in Parts narrow that down
	PhraseChapter  // in the chapter Text
	PhraseMark     // with the entry Text
	PhraseColumn   // in the column Text
	PhraseForPID   // for the use case at hand

	// Formats.
	PhraseFormats     // one of Parts
	PhraseDigits      // Relation to Text, or without it no, digits of the unit Words[0], such as "Nachkommastellen"
	PhraseRange       // a whole number from Words[0] to Words[1], which may be "n"
	PhraseRunning     // such a range, which counts the repeats
	PhraseChoice      // a value that passes one of the tests Parts
	PhraseNotNegative // 0 or more
	PhraseDatePart    // the part Text of a date, such as HHMM, passes the test Parts[0]
	PhraseContains    // all of the characters Words occur
	PhrasePrefix      // the character Text, and then only digits
	PhraseCapitals    // no small letters

	// Sentences of two halves, and premises about another message.
	PhraseThen    // where the premise Parts[0] holds, the demand or repeat Parts[1]
	PhraseEarlier // something was so in a message that went before

	// More tests of a value.
	PhraseOBIS      // an OBIS code that fits one of the patterns Words
	PhraseOBISClass // an OBIS code for what Words measure
	PhraseItems     // one of the articles Words or, with Not, none of them
	PhraseStarts    // it starts with one of Words
	PhraseEnds      // it ends with one of Words
	PhrasePosition  // its character at the position Text, such as "vierter", is one of Words

	// BDEW's code lists.
	PhraseListed // the code is in the list Text, as far as chapters, columns and marks in Parts narrow that down; also a test
	PhraseExcept // the code is in the cluster Parts[0] of the list Text, and none of Words

	// Other repeats and packages.
	PhraseEach     // the item at hand occurs as often as Parts[0] says, for each key called Text in Mentions
	PhraseAllEqual // all values of Mentions are the same
	PhraseNotLast  // the value of Mentions is less than in another repeat, which the Mentions of Parts[0] name
	PhraseSibling  // a repeat of Mentions, or with Not none, fits Parts[0] and shares the references Parts[1:]; Text may be "andere"
	PhraseFallback // no other package offers a code
)

// A Phrase is a node of the syntax tree of a condition's German text, as far as BDEW builds that from stock phrases.
//
// The tree records what the words say. Whether they fit a MIG, and whether a remark in brackets is harmless,
// is for the caller to judge.
type Phrase struct {
	Kind  PhraseKind
	Text  string
	Words []string
	// Relation is one of = != < <= > >=. It is empty where the phrase has none, or only a word such as "mit".
	Relation string
	// Not is set in a clause that ends in "nicht vorhanden" or the like.
	Not      bool
	Mentions []*PhraseMention
	Remarks  []string // behind a test
	Parts    []*Phrase
}

// A PhraseMention points at one step of a place in the message: "in dieser SG7", "AJT+A01", "im DE4465".
// One of Group, Segment, Element, Whole and Name is set.
type PhraseMention struct {
	// Inside is set by a word such as "in", Same by one such as "dieser", and Some by one such as "einem".
	Inside, Same, Some bool
	// AfterComma is set if a comma stands before it, which may also part the members of a list.
	AfterComma bool

	Group   string
	Segment *PhraseSegment
	Element string
	// Whole is a word for the segment, group, transaction or message at hand.
	Whole string
	// Name holds the words before Named, a place in brackets: "offene Miete (SG4 MOA+801)".
	Name  []string
	Named []*PhraseMention

	Remarks []string
}

// A PhraseSegment is a tag with its qualifiers, such as AJT+K01/K02+E_1. The tag may be a group's.
type PhraseSegment struct {
	Tag        string
	Qualifiers []PhraseQualifier
}

// A PhraseQualifier holds the alternatives at one place in a segment. Both numbers count from 0, without the tag.
type PhraseQualifier struct {
	Index, Component int
	Codes            []string
}
