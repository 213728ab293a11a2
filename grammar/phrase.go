package grammar

// A Phrase is the German text of a condition, as far as BDEW builds it from stock phrases. One of its fields is set.
//
// The tree records what the words say. Whether they fit a MIG, and whether a remark in brackets is harmless,
// is for the caller to judge.
type Phrase struct {
	// Formats are alternatives: "Format: Marktlokations-ID oder Zählpunktbezeichnung".
	Formats []*PhraseFormat `parser:"  ('Format' ':')+ @@ ('oder' @@)* '.'? EOF"`
	// If holds the clauses after "Wenn".
	If []*PhraseClause `parser:"| ('wenn' | 'sofern' | 'falls') @@+ '.'? EOF"`
	// Demand is a rule for the value at hand.
	Demand *PhraseDemand `parser:"| @@ '.'? EOF"`
	// Repeat says how often the item at hand occurs.
	Repeat *PhraseRepeat `parser:"| @@ '.'? EOF"`
	// Prose holds the words of a premise that points at nothing in the message: "Wenn ein Zuschlag anfällt".
	Prose []string `parser:"| (@('wenn' | 'sofern' | 'falls' | 'bei') @(Word | Upper | Remark | ',' | '/')+) '.'? EOF"`
}

// A PhraseClause is one part of a premise. Beside Joint, one of its fields is set.
type PhraseClause struct {
	// Joint is the "und" or "oder" before the clause.
	Joint string       `parser:"(','? @('und' | 'oder') 'wenn'?)?"`
	Party *PhraseParty `parser:"( @@"`
	// Season holds the titles of the table of clock changes in which the value at hand lies.
	Season    []string         `parser:"| 'der'? 'Wert' 'in' 'diesem' 'DE' ','? 'an' 'der' 'Stelle' ('CCYYMMDDHHMM' | 'CCYYMMDD') 'ein' ('Zeitpunkt' | 'Datum') 'aus' 'dem' ('angegeben' | 'angegebenen') 'Zeitraum' 'der' 'Tabelle' 'Kapitel' Number @Quoted ('der' 'Spalten' (@Quoted 'Darstellung' 'in' 'UTC' 'und'?)+)? ('ist' | 'liegt')"`
	Statement *PhraseStatement `parser:"| @@ )"`
}

// A PhraseParty asks for the sector or the roles behind an MP-ID: the one that Where names, or else the one at hand.
type PhraseParty struct {
	Where  []*PhraseMention `parser:"'die'? 'MP-ID' 'nur'? @@*"`
	Not    bool             `parser:"@'nicht'?"`
	Roles  []string         `parser:"('in' | 'mit' | 'aus') 'der'? ( 'Rolle' @Upper (('oder' | '/' | ',') @Upper)*"`
	Sector string           `parser:"| 'Sparte' @Word )"`
	Absent bool             `parser:"(@'nicht'? 'vorhanden')? 'ist'?"`
}

// A PhraseStatement says that something is there or has a value. German leaves the order of its parts free.
type PhraseStatement struct {
	Not      bool             `parser:"(@'nicht' (?= Group | Segment))?"`
	Mentions []*PhraseMention `parser:"( @@"`
	Tests    []*PhraseTest    `parser:"| @@"`
	Counts   []*PhraseCount   `parser:"| @@ )+"`
	Absent   bool             `parser:"( @'nicht'?"`
	// Verb is empty where the statement has none, or shares that of the next.
	Verb string `parser:"@('vorhanden' | 'angegeben' | 'gefüllt' | 'befüllt') )? 'ist'?"`
}

// A PhraseMention points at one step of a place in the message: "in dieser SG7", "AJT+A01", "im DE4465".
type PhraseMention struct {
	// Inside is set after a word such as "in" or "aus".
	Inside bool `parser:"(('der' | 'dem')? ('Wert' | 'Code' | 'Zeitpunkt') (?= 'in' | 'im' | 'aus' | 'von' | 'des'))? @('in' | 'im' | 'aus' | 'von' | 'innerhalb')?"`
	// Same is set by a word such as "dieser" or "derselben", and Some by one such as "einem".
	Same bool `parser:"( @('diese' | 'dieser' | 'diesem' | 'dieses' | 'derselben' | 'demselben' | 'desselben' | ('der' | 'dem' | 'des')? ('selben' | 'gleichen'))"`
	Some bool `parser:"| @('einem' | 'einer' | 'eines') | 'der' | 'die' | 'das' | 'dem' | 'des' | 'ein' | 'eine' )?"`

	Group   string         `parser:"( @Group"`
	Segment *PhraseSegment `parser:"| @(Segment | Tag) ('Segment' | 'Segments')?"`
	Element string         `parser:"| @Element"`
	// Whole is a word for the segment, group, transaction or message at hand.
	Whole string `parser:"| @('Segment' | 'Segments' | 'Segmentgruppe' | 'SG' | 'Vorgang' | 'Vorgangs' | 'Nachricht') (?! '⟨')"`
	// Name holds the words before Named, a place in brackets: "fälliger Betrag (SG50 MOA+9)".
	Name  []string         `parser:"| @Word+ '⟨'"`
	Named []*PhraseMention `parser:"@@+ '⟩' )"`

	Remarks []string `parser:"@Remark*"`
}

// A PhraseSegment is a tag with its qualifiers, such as AJT+A01/A02+E_0505. The tag may be a group's.
type PhraseSegment struct {
	Tag        string
	Qualifiers []PhraseQualifier
}

// A PhraseQualifier holds the alternatives at one place in a segment. Both numbers count from 0, without the tag.
type PhraseQualifier struct {
	Index, Component int
	Codes            []string
}

// A PhraseTest says what an element holds. Beside Relation and Remarks, one of its fields is set.
type PhraseTest struct {
	// Length is the number of characters.
	Length string `parser:"( 'genau' @Number 'Stellen'"`
	// Mask is a pattern of digits, such as n1-n2.
	Mask string `parser:"| 'im' 'Format' @Mask"`
	// ID is the kind of location whose ID the element holds.
	ID string `parser:"| 'die' 'ID' ('der' | 'einer') @Word"`
	// Relation is empty for "mit" and the like, which mean "=".
	Relation PhraseRelation `parser:"| ( @(Relation | 'nicht'? ('größer' | 'kleiner') 'gleich'?) 'als'? | 'mit' ('dem'? ('Wert' | 'Code'))? | 'der' ('Code' | 'Wert') )?"`
	Time     *PhraseTime    `parser:"( @@"`
	Values   []string       `parser:"| @(Number | Upper | Quoted) (('/' | ',' | 'oder') @(Number | Upper | Quoted))* ) )"`
	Remarks  []string       `parser:"@Remark*"`
}

// A PhraseRelation is one of = != < <= > >=.
type PhraseRelation string

// A PhraseTime is a day, a day and time, or a stamp as a message writes it.
type PhraseTime struct {
	Stamp string `parser:"  @Stamp"`
	Day   string `parser:"| @Day"`
	Clock string `parser:"(','? @Clock 'Uhr'?)?"`
	Legal bool   `parser:"@('gesetzlicher' 'deutscher' 'Zeit' | 'deutscher' 'gesetzlicher' 'Zeit')?"`
}

// A PhraseCount is a number of times: "genau zweimal", "bis zu 8 mal".
type PhraseCount struct {
	Relation PhraseRelation `parser:"@('genau' | 'nur' | 'mindestens' | 'maximal' | 'max' '.'? | 'höchstens' | 'bis' 'zu' | 'mehr' 'als')?"`
	Times    string         `parser:"@Times"`
}

// A PhraseRepeat says how often the item at hand occurs in what Per names, or else where it stands.
type PhraseRepeat struct {
	Per []*PhraseMention `parser:"(('pro' | 'je') @@+)?"`
	// Item names the item at hand, where the phrase does not just call it a segment or group.
	Item  []*PhraseMention `parser:"'ist'? (('das' | 'die' | 'dieses' | 'diese')? ('Segment' | 'Segmentgruppe') (('bzw' '.' | '/') 'Segmentgruppe')? | @@+)? ('ist' | 'kann' | 'darf' | 'muss')?"`
	Count *PhraseCount     `parser:"@@"`
	// PerInvoice is set by "je Rechnung", which in some message types is the message.
	PerInvoice bool             `parser:"(('pro' | 'je') (@'Rechnung'"`
	PerAfter   []*PhraseMention `parser:"| @@+))? ('anzugeben' | ('angegeben' | 'wiederholt') 'werden')"`
}

// A PhraseDemand is a rule for the value at hand. One of its fields is set.
type PhraseDemand struct {
	Party *PhraseParty `parser:"  'nur'? @@"`
	// Cluster holds the words that name the cluster of an answer code.
	Cluster  []string         `parser:"| ('A-Code' | 'Es' 'sind' 'nur' ('Codes' | 'Antwortcodes') | 'Der' 'hier' 'angegebene' 'Code' 'des' ('Prüfschritt' | 'Prüfschritts' | 'Prüfschrittes') 'muss' 'im' 'EBD') 'aus'? 'dem'? ('Cluster' | 'EBD-Cluster') @Word (@'auf' @Word)? ('möglich' | 'erlaubt' | 'zugeordnet' 'sein')?"`
	Copy     *PhraseCopy      `parser:"| @@"`
	Workdays *PhraseWorkdays  `parser:"| @@"`
	Bound    *PhraseBound     `parser:"| @@"`
	Articles []*PhraseArticle `parser:"| 'Es' 'sind' 'nur' 'die' @@ ('oder' @@)*"`
	// Codes are the only values allowed.
	Codes []string `parser:"| ('Möglicher' 'Wert' | 'Mögliche' 'Werte') ':' @Upper (('oder' | '/' | ',') @Upper)* | 'Es' 'ist' 'der' 'Code' @(Upper | Quoted) ('einzutragen' | 'anzugeben')"`
	// Among is where the value must occur: "Kennung aus einem SG8 SEQ DE1050 desselben SG5".
	Among []*PhraseMention `parser:"| Word (?= 'aus' ('einem' | 'einer')) @@+"`
	// UniqueIn is where the value must not occur twice.
	UniqueIn []*PhraseMention `parser:"| 'Der' ('hier' | 'in' 'diesem' ('DE' | 'Datenelement')) 'angegebene' ('Code' | 'Wert') (('der' | 'des') Word)? 'muss' (?= 'innerhalb') @@+ 'eindeutig' 'sein'"`
	// Created says that the date is not later than the making of the document.
	Created bool `parser:"| @('Das' 'hier' 'genannte' 'Datum' 'muss' 'der' 'Zeitpunkt' 'sein' ',' 'zu' 'dem' 'das' 'Dokument' 'erstellt' 'wurde' ',' 'oder' 'ein' 'Zeitpunkt' ',' 'der' 'davor' 'liegt')"`
}

// A PhraseCopy demands the value of another element, where a segment has certain codes.
type PhraseCopy struct {
	If      []*PhraseMention `parser:"'Bei' @@+ 'ist'"`
	From    []*PhraseMention `parser:"@@+"`
	Negated bool             `parser:"('unverändert' | @('mit' '-1' 'multipliziert')) ('anzugeben' | 'zu' 'übernehmen')"`
}

// A PhraseWorkdays bounds the working days from another date to the one at hand.
type PhraseWorkdays struct {
	Relation PhraseRelation   `parser:"'Der'? 'Wert' ('muss' | 'darf') @('mindestens' | 'maximal' | 'max' '.'? | 'höchstens')"`
	Days     string           `parser:"@Number ('WT' | 'Werktage') 'nach'"`
	After    []*PhraseMention `parser:"@@+ 'liegen'"`
}

// A PhraseBound compares the value at hand with a constant or with another element.
type PhraseBound struct {
	Relation PhraseRelation   `parser:"('Der' | 'Die' | 'Das')? ('hier' ('angegebene' | 'genannte') Word | 'Wert' | 'Zeitpunkt') ('in' 'diesem' ('DE' | 'Datenelement'))? (?= 'muss' | 'darf' 'nicht') ('muss' | 'darf') @(Relation | 'nicht'? 'identisch') ('mit' ('dem' | 'der') Word)?"`
	Time     *PhraseTime      `parser:"( @@"`
	Number   string           `parser:"| @Number"`
	Other    []*PhraseMention `parser:"| @@+ ) 'sein'"`
}

// A PhraseArticle allows the articles that BDEW's code list has, or marks in some way.
type PhraseArticle struct {
	Kind    string `parser:"@('Artikelnummern' | 'Artikel-ID' | 'Artikel-IDs') ('erlaubt' ',' 'die'"`
	Chapter string `parser:"('im' 'Kapitel' @Number Quoted)? 'in' | 'aus') 'der' 'Codeliste' 'der' 'Artikelnummern' ('und' 'Artikel-ID' | 'des' 'BDEW')"`
	// Mark is the entry that the article has for the use case at hand, or in Column.
	Mark   string `parser:"('ein' @Quoted)?"`
	ForPID bool   `parser:"( @(('mit' 'dem' | 'für' 'den') 'entsprechenden' 'Prüfidentifikator')"`
	Column string `parser:"| 'in' 'der' 'Spalte' @Quoted )? ('haben' | 'versehen' 'sind')?"`
}

// A PhraseFormat is a demand on the form of the value at hand.
type PhraseFormat struct {
	// Unit is "Nachkommastellen", "Vorkommastellen" or "Stellen", of which there are Digits, or none if Digits is empty.
	Relation PhraseRelation `parser:"  ('Wert' 'kann' 'mit')? ('keine' | @('genau' | 'mindestens' | 'maximal' | 'max' '.'? | 'höchstens' | 'bis' 'zu')"`
	Digits   string         `parser:"@Number)"`
	Unit     string         `parser:"@('Nachkommastellen' | 'Vorkommastellen' | 'Stellen' | 'Nachkommastelle' | 'Vorkommastelle' | 'Stelle') ('angegeben' 'werden')?"`

	// From and To are a range of whole numbers. To may be "n". Running says that they count the repeats.
	From    string `parser:"| ('Mögliche' | 'Möglicher') ('Werte' | 'Wert') ':'? @Number 'bis'"`
	To      string `parser:"@(Number | 'n')"`
	Running bool   `parser:"@(',' 'je' ('Nachricht' ('oder' 'Segmentgruppe')? | 'Segmentgruppe') 'bei' '1' 'beginnend' 'und' 'fortlaufend' 'aufsteigend')?"`
	// Values are alternatives.
	Values      []*PhraseTest `parser:"| ('Mögliche' | 'Möglicher') ('Werte' | 'Wert' | 'Wer') ':'? @@ ('oder' @@)* | (?= Relation) @@"`
	NotNegative bool          `parser:"| @('Wert' 'darf' 'nur' 'positiv' 'oder' '0' 'sein')"`

	// Part names a part of a date, such as HHMM, which Is tests.
	Part string      `parser:"| @('ZZZ' | 'HHMM' | 'MMDDHHMM')"`
	Is   *PhraseTest `parser:"@@"`

	// Contains lists characters that must occur, and Prefix is one that only digits follow.
	Contains []string `parser:"| 'Die' 'Zeichenkette' 'muss' ( ('die' | 'das') 'Zeichen' @(Sign | Quoted) ('und' @(Sign | Quoted))* 'enthalten'"`
	Prefix   string   `parser:"| 'mit' 'dem' 'Zeichen' @(Sign | Quoted) 'beginnen' 'und' 'danach' 'dürfen' 'nur' 'noch'? 'Ziffern' 'folgen' )"`
	Mask     string   `parser:"| @Mask"`
	// ID is the name of a kind of identifier.
	ID string `parser:"| @Word"`
}
