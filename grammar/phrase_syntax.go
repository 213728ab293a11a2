package grammar

// A phraseText is a whole condition. One of its fields is set.
type phraseText struct {
	// Formats are alternatives, joined by "oder".
	Formats []*phraseFormat `parser:"  ('Format' ':')+ @@ ('oder' @@)* '.'? EOF"`
	// If holds the clauses after "Wenn", and Then what follows from them.
	If   []*phraseClause `parser:"| ('wenn' | 'sofern' | 'falls') @@+"`
	Then *phraseThen     `parser:"(',' 'dann'? @@)? '.'? EOF"`
	// NotLast says that another repeat has a greater value.
	NotLast *phraseNotLast `parser:"| 'wenn' @@ '.'? EOF"`
	Sibling *phraseSibling `parser:"| 'wenn' @@ '.'? EOF"`
	// Fallback says that no other package offers a code.
	Fallback bool `parser:"| @('wenn' 'in' 'diesem' 'Datenelement' 'kein' 'anderes' 'Paket' ('in' ('dieser' | 'derselben') Group Tag?)* 'zur' 'Möglichkeit' 'der' 'Angabe' 'von' 'mindestens' 'einem' 'anderen' 'Code' 'führt') '.'? EOF"`
	// Earlier says that something was so in an order or request.
	Earlier bool `parser:"| @(('nur' ',')? 'wenn' (Segment | 'die' Word)? ('bei' | 'in') 'der'? ('Bestellung' | 'Anfrage' | 'ursprünglicher' | 'ursprünglichen') (~('wurde' | 'war' | 'dieser' | 'diesem' | 'oder' | EOF))* ('wurde' | 'war')) (',' 'das' (?= 'in' 'der' 'Codeliste') (~('ist' | EOF))+ 'ist')? '.'? EOF"`
	// Demand is a rule for the value at hand.
	Demand *phraseDemand `parser:"| @@ '.'? EOF"`
	// Repeat says how often the item at hand occurs.
	Repeat *phraseRepeat `parser:"| @@ '.'? EOF"`
	// Bare is a premise without its "Wenn".
	Bare *phraseStatement `parser:"| (?= Segment 'vorhanden') @@ '.'? EOF"`
	// Each says the same for each value of a key.
	Each *phraseEach `parser:"| @@ '.'? EOF"`
	// Prose holds the words of a premise that points at nothing in the message: "Sofern eine Kaution anfällt".
	Prose []string `parser:"| (@('wenn' | 'sofern' | 'falls' | 'bei') @(Word | Upper | Tag | Remark | Quoted | ',' | '/')+) '.'? EOF"`
}

// A phraseClause is one part of a premise. Beside Joint, one of its fields is set.
type phraseClause struct {
	// Joint is the "und" or "oder" before the clause.
	Joint string       `parser:"(','? @('und' | 'oder') 'wenn'?)?"`
	Party *phraseParty `parser:"( @@"`
	// Season holds the titles of the table of clock changes in which the value at hand lies.
	Season    []string         `parser:"| 'der'? 'Wert' 'in' 'diesem' 'DE' ','? 'an' 'der' 'Stelle' ('CCYYMMDDHHMM' | 'CCYYMMDD') 'ein' ('Zeitpunkt' | 'Datum') 'aus' 'dem' ('angegeben' | 'angegebenen') 'Zeitraum' 'der' 'Tabelle' 'Kapitel' Number @Quoted ('der' 'Spalten' (@Quoted 'Darstellung' 'in' 'UTC' 'und'?)+)? ('ist' | 'liegt')"`
	Statement *phraseStatement `parser:"| @@ )"`
}

// A phraseParty asks for the sector or the roles behind an MP-ID: the one that Where names, or else the one at hand.
type phraseParty struct {
	Where  []*phraseMention `parser:"'die'? 'MP-ID' 'nur'? @@*"`
	Not    bool             `parser:"@'nicht'?"`
	Roles  []string         `parser:"('in' | 'mit' | 'aus') 'der'? ( 'Rolle' @Upper (('oder' | '/' | ',') @Upper)*"`
	Sector string           `parser:"| 'Sparte' @Word )"`
	Absent bool             `parser:"(@'nicht'? 'vorhanden')? 'ist'?"`
}

// A phraseStatement says that something is there or has a value. German leaves the order of its parts free.
type phraseStatement struct {
	Not bool `parser:"(@'nicht' (?= Group | Segment))?"`
	// Several is set by a "mehr als ein" in front.
	Several  bool             `parser:"@('mehr' 'als' ('ein' | 'eine') (?= Group | Segment))?"`
	Mentions []*phraseMention `parser:"( @@"`
	Tests    []*phraseTest    `parser:"| @@"`
	// Noun names the value that a test is about: "eine Artikel-ID".
	Noun   []string       `parser:"| ('ein' | 'eine' | 'mit' 'einer' | 'die') @('Artikel-ID' | 'Produkt-Code' | 'Produkt' | 'Code')"`
	Counts []*phraseCount `parser:"| @@ )+"`
	Absent bool           `parser:"( @'nicht'?"`
	// Verb is empty where the statement has none, or shares that of the next.
	Verb string `parser:"@('vorhanden' | 'angegeben' | 'gefüllt' | 'befüllt' | 'enthalten' | 'genannt') )? 'ist'?"`
	// Listed is a relative clause about the value.
	Listed *phraseListed `parser:"(','? ('der' | 'das') @@)?"`
}

// A phraseMention has the fields of a [PhraseMention], with its segment still in one piece.
type phraseMention struct {
	Comma  bool `parser:"@','?"`
	Inside bool `parser:"(('der' | 'dem')? ('Wert' | 'Code' | 'Zeitpunkt' | 'Meldepunkt') (?= 'in' | 'im' | 'aus' | 'von' | 'des'))? @('in' | 'im' | 'aus' | 'von' | 'vom' | 'innerhalb')?"`
	Same   bool `parser:"( @('diese' | 'dieser' | 'diesem' | 'dieses' | 'derselben' | 'demselben' | 'desselben' | ('der' | 'dem' | 'des')? ('selben' | 'gleichen'))"`
	Some   bool `parser:"| @('einem' | 'einer' | 'eines') 'passenden'? | 'der' | 'die' 'Angabe'? | 'das' | 'dem' | 'des' | 'ein' | 'eine' )?"`

	Group   string           `parser:"( @Group"`
	Segment string           `parser:"| @(Segment | Tag) ('Segment' | 'Segments')?"`
	Element string           `parser:"| @Element"`
	Whole   string           `parser:"| @('Segment' | 'Segments' | 'Segmentgruppe' | 'SG' | 'Vorgang' | 'Vorgangs' | 'Nachricht') (?! '⟨')"`
	Name    []string         `parser:"| @Word+ '⟨'"`
	Named   []*phraseMention `parser:"@@+ '⟩' )"`

	Remarks []string `parser:"@Remark*"`
}

// A phraseTest says what an element holds. Beside Relation and Remarks, one of its fields is set.
type phraseTest struct {
	// Length is the number of characters.
	Length string `parser:"( 'genau' @Number 'Stellen'"`
	// Mask is a pattern of digits, such as n1-n2.
	Mask string `parser:"| ('der' 'Code')? 'im' 'Format' @Mask"`
	// ID is the kind of location whose ID the element holds.
	ID string `parser:"| 'die' 'ID' ('der' | 'einer') @('Steuerbaren'? Word) | 'das' 'Format' 'der' @Word 'hat'"`
	// OBIS holds patterns, and Class the words for what a code measures.
	OBIS  []string `parser:"| @OBIS ('/' @OBIS)*"`
	Class []string `parser:"| ('eine' | 'einer') 'OBIS-Kennzahl' ('für' @Word ('und' @('höchste'? Number '/' Number 'Stunde' ('im' 'Monat')? | Word))? | 'der' 'Werteart' @Quoted)"`
	// Items are articles, of which the element holds one or, with None, none.
	None   bool   `parser:"| (','? 'die' ('Artikelnummer' | 'Artikel-ID') | ('einer' | @'keiner') 'der' 'Codes')"`
	Items  string `parser:"@(Items | Number) | @Items"`
	Starts string `parser:"| (',' 'welche')? 'mit' @Items Remark? 'beginnt' (',' (?= 'vorhanden'))?"`
	Ends   string `parser:"| 'bei' 'der' 'die' 'letzten' 'beiden' 'Stellen' 'mit' 'dem' 'Wert' @Quoted"`
	// Position says which character is one of Characters.
	Position   string        `parser:"| 'an' @Word 'Stelle' 'ein'?"`
	Characters []string      `parser:"@Upper ((',' | 'oder') @Upper)* Remark? 'enthält'"`
	Cluster    string        `parser:"| 'ein' 'Antwortcode' 'aus' 'dem' 'Cluster' @(Word | Quoted)"`
	Listed     *phraseListed `parser:"| ('mit' 'einem' Word (?= 'aus'))? @@"`
	// Relation is empty for "mit" and the like, which mean "=".
	Relation phraseRelation `parser:"| ( @(Relation | 'nicht'? ('größer' | 'kleiner') 'gleich'?) 'als'? | 'mit' ('dem'? ('Wert' | 'Code'))? | 'der' ('Code' | 'Wert') )?"`
	Time     *phraseTime    `parser:"( @@"`
	Values   []string       `parser:"| @(Number | Upper | Quoted) (('/' | ',' | 'oder') @(Number | Upper | Quoted))* ) )"`
	Remarks  []string       `parser:"@Remark*"`
}

// A phraseRelation is one of = != < <= > >=.
type phraseRelation string

// A phraseTime is a day, a day and time, or a stamp as a message writes it.
type phraseTime struct {
	Stamp string `parser:"  @Stamp"`
	Day   string `parser:"| @Day"`
	Clock string `parser:"(','? @Clock 'Uhr'?)?"`
	Legal bool   `parser:"@('gesetzlicher' 'deutscher' 'Zeit' | 'deutscher' 'gesetzlicher' 'Zeit')?"`
}

// A phraseCount is a number of times: "genau zweimal", "bis zu 8 mal".
type phraseCount struct {
	Relation phraseRelation `parser:"@('genau' | 'nur' | 'mindestens' | 'maximal' | 'max' '.'? | 'höchstens' | 'bis' 'zu' | 'mehr' 'als')?"`
	Times    string         `parser:"@Times"`
}

// A phraseRepeat says how often the item at hand occurs in what Per names, or else where it stands.
type phraseRepeat struct {
	Per []*phraseMention `parser:"(('pro' | 'je') @@+)?"`
	// Item names the item at hand, where the phrase does not just call it a segment or group.
	Item  []*phraseMention `parser:"'ist'? (('das' | 'die' | 'dieses' | 'diese')? ('Segment' | 'Segmentgruppe') (('bzw' '.' | '/') 'Segmentgruppe')? | @@+)? ('ist' | 'kann' | 'darf' | 'muss')?"`
	Count *phraseCount     `parser:"@@"`
	// PerInvoice is set by "je Rechnung", which in some message types is the message.
	PerInvoice bool             `parser:"(('pro' | 'je') (@'Rechnung'"`
	PerAfter   []*phraseMention `parser:"| @@+))? ('anzugeben' | ('angegeben' | 'wiederholt') 'werden')"`
}

// A phraseDemand is a rule for the value at hand. One of its fields is set.
type phraseDemand struct {
	Party *phraseParty `parser:"  'nur'? @@"`
	// Cluster holds the words that name the cluster of an answer code.
	Cluster  []string          `parser:"| ('A-Code' | 'Es' 'sind' 'nur' ('Codes' | 'Antwortcodes') | 'Der' 'hier' 'angegebene' 'Code' 'des' ('Prüfschritt' | 'Prüfschritts' | 'Prüfschrittes') 'muss' 'im' 'EBD') 'aus'? 'dem'? ('Cluster' | 'EBD-Cluster') (@Quoted | @Word (@'auf' @Word)?) ('möglich' | 'erlaubt' | 'zugeordnet' 'sein')?"`
	Except   *phraseExcept     `parser:"| @@"`
	Copy     *phraseCopy       `parser:"| @@"`
	Workdays *phraseWorkdays   `parser:"| @@"`
	Bound    *phraseBound      `parser:"| @@"`
	Articles []*phraseArticle  `parser:"| 'Es' 'sind' 'nur' 'die' @@ ('oder' @@)*"`
	Listed   *phraseListDemand `parser:"| @@"`
	// SameAs is where the value at hand is copied from.
	SameAs []*phraseMention `parser:"| 'Es' 'ist' 'derselbe' 'Wert' 'wie' @@+ ('einzutragen' | 'anzugeben')"`
	// AllEqual names values that must not differ, from their group on.
	AllEqual []*phraseMention `parser:"| (?= 'innerhalb') @@+ 'müssen' 'alle' @@+ 'den' ('identischen' | 'gleichen' | 'selben') 'Wert' 'enthalten'"`
	// Codes are the only values allowed.
	Codes []string `parser:"| ('Möglicher' 'Wert' | 'Mögliche' 'Werte') ':' @Upper (('oder' | '/' | ',') @Upper)* | 'Es' 'ist' 'der' 'Code' @(Upper | Quoted) ('einzutragen' | 'anzugeben')"`
	// Among is where the value must occur: "Kennung aus einem SG8 SEQ DE1050 desselben SG5".
	Among []*phraseMention `parser:"| Word (?= 'aus' ('einem' | 'einer')) @@+ | 'Es' 'ist' ('die' | 'eine') Word @@+ ('einzutragen' | 'zu' 'nennen')"`
	// UniqueIn is where the value must not occur twice.
	UniqueIn []*phraseMention `parser:"| 'Der' ('hier' | 'in' 'diesem' ('DE' | 'Datenelement')) 'angegebene' ('Code' | 'Wert') (('der' | 'des') Word)? 'muss' (?= 'innerhalb') @@+ 'eindeutig' 'sein'"`
	// Created says that the date is not later than the making of the document.
	Created bool `parser:"| @('Das' 'hier' 'genannte' 'Datum' 'muss' 'der' 'Zeitpunkt' 'sein' ',' 'zu' 'dem' 'das' 'Dokument' 'erstellt' 'wurde' ',' 'oder' 'ein' 'Zeitpunkt' ',' 'der' 'davor' 'liegt')"`
}

// A phraseExcept allows the answer codes of a cluster in one list, but for some.
type phraseExcept struct {
	Codes   []string `parser:"'Bis' 'auf' ('den' 'Code' | 'die' 'Codes') @Upper (('und' | '/' | ',') @Upper)*"`
	List    string   `parser:"'sind' 'alle' 'Codes' 'aus' 'dem'? 'EBD' @Upper"`
	Cluster string   `parser:"'im' 'Cluster' @(Word | Quoted) ('möglich' | 'erlaubt')"`
}

// A phraseCopy demands the value of another element, where a segment has certain codes.
type phraseCopy struct {
	If      []*phraseMention `parser:"'Bei' @@+ 'ist'"`
	From    []*phraseMention `parser:"@@+"`
	Negated bool             `parser:"('unverändert' | @('mit' '-1' 'multipliziert')) ('anzugeben' | 'zu' 'übernehmen')"`
}

// A phraseWorkdays bounds the working days from another date to the one at hand.
type phraseWorkdays struct {
	Relation phraseRelation   `parser:"'Der'? 'Wert' ('muss' | 'darf') @('mindestens' | 'maximal' | 'max' '.'? | 'höchstens')"`
	Days     string           `parser:"@Number ('WT' | 'Werktage') 'nach'"`
	After    []*phraseMention `parser:"@@+ 'liegen'"`
}

// A phraseBound compares the value at hand with a constant or with another element.
type phraseBound struct {
	Relation phraseRelation   `parser:"('Der' | 'Die' | 'Das')? ('hier' ('angegebene' | 'genannte') Word | 'Wert' | 'Zeitpunkt') ('in' 'diesem' ('DE' | 'Datenelement'))? (?= 'muss' | 'darf' 'nicht') ('muss' | 'darf') @(Relation | 'nicht'? 'identisch') ('mit' (('dem' | 'der') Word)?)?"`
	Time     *phraseTime      `parser:"( @@"`
	Number   string           `parser:"| @Number"`
	Other    []*phraseMention `parser:"| @@+ ) 'sein'"`
}

// A phraseArticle allows the articles that BDEW's code list has, or marks in some way.
type phraseArticle struct {
	Kind    string `parser:"@('Artikelnummern' | 'Artikel-ID' | 'Artikel-IDs') ('erlaubt' ',' 'die'"`
	Chapter string `parser:"('im' 'Kapitel' @Number Quoted)? 'in' | 'aus') 'der' 'Codeliste' 'der' 'Artikelnummern' ('und' 'Artikel-ID' | 'des' 'BDEW')"`
	// Mark is the entry that the article has for the use case at hand, or in Column.
	Mark   string `parser:"('ein' @Quoted)?"`
	ForPID bool   `parser:"( @(('mit' 'dem' | 'für' 'den') 'entsprechenden' 'Prüfidentifikator')"`
	Column string `parser:"| 'in' 'der' 'Spalte' @Quoted )? ('haben' | 'versehen' 'sind')?"`
}

// A phraseFormat is a demand on the form of the value at hand.
type phraseFormat struct {
	// Unit is "Nachkommastellen", "Vorkommastellen" or "Stellen", of which there are Digits, or none if Digits is empty.
	Relation phraseRelation `parser:"  ('Wert' 'kann' 'mit')? ('keine' | @('genau' | 'mindestens' | 'maximal' | 'max' '.'? | 'höchstens' | 'bis' 'zu')"`
	Digits   string         `parser:"@Number)"`
	Unit     string         `parser:"@('Nachkommastellen' | 'Vorkommastellen' | 'Stellen' | 'Nachkommastelle' | 'Vorkommastelle' | 'Stelle') ('angegeben' 'werden')?"`

	// From and To are a range of whole numbers. To may be "n". Running says that they count the repeats.
	From    string `parser:"| ('Mögliche' | 'Möglicher') ('Werte' | 'Wert') ':'? @Number 'bis'"`
	To      string `parser:"@(Number | 'n')"`
	Running bool   `parser:"@(',' 'je' ('Nachricht' ('oder' 'Segmentgruppe')? | 'Segmentgruppe') 'bei' '1' 'beginnend' 'und' 'fortlaufend' 'aufsteigend')?"`
	// Values are alternatives.
	Values      []*phraseTest `parser:"| ('Mögliche' | 'Möglicher') ('Werte' | 'Wert' | 'Wer') ':'? @@ ('oder' @@)* | (?= Relation) @@"`
	NotNegative bool          `parser:"| @('Wert' 'darf' 'nur' 'positiv' 'oder' '0' 'sein')"`

	// Part names a part of a date, such as HHMM, which Is tests.
	Part string      `parser:"| @('ZZZ' | 'HHMM' | 'MMDDHHMM')"`
	Is   *phraseTest `parser:"@@"`

	// Contains lists characters that must occur, and Prefix is one that only digits follow.
	Contains []string `parser:"| 'Die' 'Zeichenkette' 'muss' ( ('die' | 'das') 'Zeichen' @(Sign | Quoted) ('und' @(Sign | Quoted))* 'enthalten'"`
	Prefix   string   `parser:"| 'mit' 'dem' 'Zeichen' @(Sign | Quoted) 'beginnen' 'und' 'danach' 'dürfen' 'nur' 'noch'? 'Ziffern' 'folgen' )"`
	Mask     string   `parser:"| @Mask"`
	Capitals bool     `parser:"| @('Zeichen' 'aus' 'dem' 'über' Upper 'definierten' 'Zeichensatz' ',' 'wobei' 'von' 'den' 'Buchstaben' 'nur' 'Großbuchstaben' 'erlaubt' 'sind')"`
	// ID is the name of a kind of identifier, with the standard that it follows.
	ID string `parser:"| @(Word ('nach' Tag Number Number)?)"`
}

// A phraseThen is the second half of "Wenn …, dann …". One of its forms is set.
type phraseThen struct {
	Cluster string       `parser:"  'sind' 'nur' 'Codes' 'aus' 'dem' ('Cluster' | 'EBD-Cluster') @(Quoted | Word) ('möglich' | 'erlaubt')"`
	Code    string       `parser:"| 'ist' 'nur' 'der' 'Code' @(Upper | Number) ('möglich' | 'erlaubt')"`
	Count   *phraseCount `parser:"| 'ist' ('das' 'Segment' | 'die' 'Segmentgruppe') @@ 'anzugeben'"`

	Relation phraseRelation `parser:"| 'muss' 'der' 'hier' ('genannte' | 'angegebene') 'Zeitpunkt' @Relation"`
	Time     *phraseTime    `parser:"@@ 'sein'"`
}

// A phraseEach says how often the item at hand occurs for each value of Key in From. The count stands before or after that.
type phraseEach struct {
	Before *phraseCount     `parser:"(('Segment' | 'Segmentgruppe') 'ist' @@)?"`
	Key    string           `parser:"'für' 'jede' @Word"`
	From   []*phraseMention `parser:"@@+"`
	After  *phraseCount     `parser:"(','? @@)? 'anzugeben'"`
}

// A phraseNotLast says that a value is less than in another repeat.
type phraseNotLast struct {
	Own   []*phraseMention `parser:"@@+ 'eine' Word 'ID'? 'genannt' 'ist' ',' 'die' 'kleiner' 'ist' 'als' 'in' 'einem' 'anderen'"`
	Other []*phraseMention `parser:"@@+"`
}

// A phraseSibling says that a repeat of a group holds something, and perhaps refers to the same thing as the one at hand.
type phraseSibling struct {
	None  bool             `parser:"('eine' | @'keine')"`
	Other string           `parser:"@('andere' | 'weitere')?"`
	Group []*phraseMention `parser:"@@+"`
	// Reference is where that repeat has the ID, and Own where the one at hand has it.
	Reference []*phraseMention `parser:"(',' 'mit' @@+ 'auf' 'die' 'gleiche' 'ID' ('einer' | 'eines') Word 'referenziert'"`
	Own       []*phraseMention `parser:"('wie' @@+)? ',')?"`
	Holds     *phraseStatement `parser:"'mit' @@"`
}
