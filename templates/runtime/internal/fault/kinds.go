package fault

import "github.com/ahbgen/ahbgen/templates/runtime/edifact"

// The faults of the envelope, and of a message as a whole.
var (
	OutsideMessage = Kind{Code: edifact.CodeUnexpected, Reply: "15", Rule: ruleOrder, Words: words(
		"{0} stands outside a message, which must start with UNH and end with UNT.",
		"{0} steht außerhalb einer Nachricht, die mit UNH beginnen und mit UNT enden muss.")}
	SecondInterchange = Kind{Code: edifact.CodeEnvelope, Severity: edifact.Warning, Rule: ruleInterchanges, Words: words(
		"A second interchange starts here, but a file should hold only one.",
		"Hier beginnt eine zweite Übertragung, eine Datei sollte aber nur eine enthalten.")}
	NoMessage = Kind{Code: edifact.CodeSyntax, Reply: ReplyClearing, Rule: ruleSyntax, Words: words(
		"The file holds no message, but must hold at least one.",
		"Die Datei enthält keine Nachricht, muss aber mindestens eine enthalten.")}
	EmptyInterchange = Kind{Code: edifact.CodeEnvelope, Reply: "32", Rule: ruleEnvelope, Words: words(
		"The interchange holds no message, but must hold at least one.",
		"Die Übertragung enthält keine Nachricht, muss aber mindestens eine enthalten.")}
	NoEnvelope = Kind{Code: edifact.CodeEnvelope, Severity: edifact.Warning, Rule: ruleEnvelope, Words: words(
		"The message has no envelope, but needs UNB and UNZ around it to be sent.",
		"Die Nachricht hat keinen Umschlag, braucht zum Versand aber UNB und UNZ.")}
	NoUNB = Kind{Code: edifact.CodeEnvelope, Reply: ReplyClearing, Rule: "UNB", Words: words(
		"UNB is missing: UNZ ends an interchange that never began.",
		"UNB fehlt: UNZ beendet eine Übertragung, die nie begonnen hat.")}
	NoUNZ = Kind{Code: edifact.CodeEnvelope, Reply: "13", Rule: "UNZ", Words: words(
		"UNZ is missing at the end of the interchange, so the file may be cut off.",
		"UNZ fehlt am Ende der Übertragung, die Datei ist vielleicht abgeschnitten.")}
	NoUNT = Kind{Code: edifact.CodeEnvelope, Reply: "13", Rule: "UNT", Words: words(
		"UNT is missing at the end of the message.",
		"UNT fehlt am Ende der Nachricht.")}
	CutOffMessage = Kind{Code: edifact.CodeSyntax, Reply: "13", Fatal: true, Rule: ruleSyntax, Words: words(
		"The file is cut off: it ends inside a message, before UNT.",
		"Die Datei ist abgeschnitten: Sie endet mitten in einer Nachricht, vor UNT.")}
	MessageCount = Kind{Code: edifact.CodeEnvelope, Reply: "29", Words: words(
		"UNZ gives the number of messages as {0}, but the interchange has {1}.",
		"UNZ gibt die Zahl der Nachrichten mit {0} an, die Übertragung hat aber {1}.")}
	SegmentCount = Kind{Code: edifact.CodeEnvelope, Reply: "29", Words: words(
		"UNT counts {0} segments, but the message has {1}, with UNH and UNT.",
		"UNT zählt {0} Segmente, die Nachricht hat mit UNH und UNT aber {1}.")}
	References = Kind{Code: edifact.CodeEnvelope, Reply: "28", Words: words(
		"{0} has the reference {1}, but must repeat that of {2}: {3}.",
		"{0} nennt die Referenz {1}, muss aber die aus {2} wiederholen: {3}.")}
	RepeatedReference = Kind{Code: edifact.CodeEnvelope, Reply: "26", Words: words(
		"The message has the reference {0}, as an earlier one has, but each in an interchange needs its own.",
		"Die Nachricht hat wie eine frühere die Referenz {0}, in einer Übertragung braucht aber jede ihre eigene.")}
	RepeatedNumber = Kind{Code: edifact.CodeValue, Reply: ReplyClearing, Rule: ruleNumbers, Words: words(
		"The transaction has the number {0}, as an earlier one has, but each needs its own.",
		"Der Vorgang hat wie ein früherer die Nummer {0}, jeder braucht aber seine eigene.")}
	MixedTypes = Kind{Code: edifact.CodeEnvelope, Severity: edifact.Warning, Rule: ruleTypes, Words: words(
		"This message is of type {0} and the first of type {1}, but an interchange should hold only one type.",
		"Diese Nachricht hat den Typ {0} und die erste den Typ {1}, eine Übertragung sollte aber nur einen Typ enthalten.")}
	UnnamedFormat = Kind{Code: edifact.CodeMissing, Reply: "13", Fatal: true, Rule: ruleSyntax, Words: words(
		"UNH does not name both the type and the version of the message, so the message was not checked.",
		"UNH nennt nicht sowohl den Typ als auch die Version der Nachricht, daher wurde sie nicht geprüft.")}
	UnknownType = Kind{Code: edifact.CodeUnsupported, Reply: replyUnchecked, Fatal: true, Rule: ruleUnsupported, Words: words(
		"This check has no spec for the message type {0}, only for {1}.",
		"Diese Prüfung kennt den Nachrichtentyp {0} nicht, sondern nur {1}.")}
	UnknownVersion = Kind{Code: edifact.CodeUnsupported, Reply: replyUnchecked, Fatal: true, Rule: ruleUnsupported, Words: words(
		"This check has no spec for version {1} of {0}, only for {2}.",
		"Diese Prüfung kennt die Version {1} von {0} nicht, sondern nur {2}.")}
	TooManyMessages = Kind{Code: edifact.CodeLimit, Reply: replyUnchecked, Fatal: true, Rule: ruleLimit, Words: words(
		"The file passes the limit of 999,999 messages, so the rest was not checked.",
		"Die Datei überschreitet die Grenze von 999.999 Nachrichten, daher wurde der Rest nicht geprüft.")}
	TooMuchHeld = Kind{Code: edifact.CodeLimit, Reply: replyUnchecked, Fatal: true, Rule: ruleLimit, Words: words(
		"This part of the message passes the limit of 512 MiB in memory, so the rest of the message was not checked.",
		"Dieser Teil der Nachricht überschreitet die Grenze von 512 MiB im Speicher, daher wurde der Rest der Nachricht nicht geprüft.")}
	NoUseCase = Kind{Code: edifact.CodeCode, Reply: ReplyClearing, Rule: ruleUseCase, Words: words(
		"The message fits none of the use cases of its handbook, which are {0}.",
		"Die Nachricht passt zu keinem Anwendungsfall ihres Handbuchs; es gibt {0}.")}
	NotInForce = Kind{Code: edifact.CodeValue, Severity: edifact.Warning, Rule: ruleInForce, Words: words(
		"The message is dated {0}, but {1} {2}.",
		"Die Nachricht trägt das Datum {0}, aber {1} {2}.")}
)

// The faults against the MIG's structure.
var (
	NoPlace = Kind{Code: edifact.CodeUnexpected, Reply: "15", Rule: ruleOrder, Words: words(
		"The segment {0} has no place at this point of the message ({1}).",
		"Das Segment {0} hat an dieser Stelle der Nachricht ({1}) keinen Platz.")}
	NoVariant = Kind{Code: edifact.CodeUnexpected, Reply: "15", Rule: ruleOrder, Words: words(
		"This {0} is of no kind that fits here, where it must be {1}.",
		"Ein Segment {0} dieser Art passt hier nicht; möglich ist {1}.")}
	OutOfOrder = Kind{Code: edifact.CodeUnexpected, Reply: "15", Rule: ruleOrder, Words: words(
		"The {0} is out of order, and must stand where the MIG puts it.",
		"Die Angabe {0} steht an der falschen Stelle und muss der Reihenfolge des MIG folgen.")}
	OnlyOnce = Kind{Code: edifact.CodeTooMany, Reply: "35", GroupReply: "36", Words: words(
		"The {0} is repeated, but may occur only once here.",
		"Die Angabe {0} wiederholt sich, darf hier aber nur einmal vorkommen.")}
	TooOften = Kind{Code: edifact.CodeTooMany, Reply: "35", GroupReply: "36", Words: words(
		"The {0} occurs too often: the most allowed here is {1}.",
		"Die Angabe {0} kommt zu oft vor: Erlaubt sind hier höchstens {1}.")}
	TooManyInAll = Kind{Code: edifact.CodeTooMany, Reply: "35", GroupReply: "36", Words: words(
		"The {0} is one too many: with the other kinds of {2}, the most allowed here is {1}.",
		"Die Angabe {0} ist eine zu viel: Zusammen mit den anderen Arten von {2} sind hier höchstens {1} erlaubt.")}
	MissingByGuide = Kind{Code: edifact.CodeMissing, Reply: "13", Words: words(
		"The {0} is missing, but required{1}.",
		"Die Angabe {0} fehlt, ist aber erforderlich{1}.")}
	UnusedPlace = Kind{Code: edifact.CodeNotAllowed, Reply: replyIgnored, Words: words(
		"The {0} has the value {1} in position {2}, which is not used and must be empty.",
		"Die Angabe {0} hat den Wert {1} an Position {2}, die nicht genutzt wird und leer sein muss.")}
	Unreleased = Kind{Code: UnusedPlace.Code, Reply: UnusedPlace.Reply, Words: words(
		"The {0} seems to be {1}, but a {2} in text must be written {3}{2}, or it ends the value.",
		"Die Angabe {0} soll wohl {1} lauten, ein {2} im Text muss aber als {3}{2} geschrieben werden, sonst beendet es den Wert.")}
)

// The faults of a value against the MIG. {0} is the element's name, and in most {1} is the value.
var (
	WrongCode = Kind{Code: edifact.CodeCode, Reply: "12", Words: words("The {0} is {1}, but must be {2}.", "Die Angabe {0} ist {1}, muss aber {2} sein.")}
	Unlisted  = Kind{Code: edifact.CodeCode, Severity: edifact.Warning, Words: words(
		"The {0} is {1}, which is not among the known codes.",
		"Die Angabe {0} ist {1}; dieser Code ist nicht bekannt.")}
	WrongMark = Kind{Code: edifact.CodeFormat, Reply: "19", Words: words(
		"The {0} is {1}, but this file's decimal mark is {2}.",
		"Die Angabe {0} ist {1}, das Dezimalzeichen dieser Datei ist aber {2}.")}
	NoNumber = Kind{Code: edifact.CodeFormat, Reply: "37", Words: words(
		"The {0} is {1}, but must be a number such as -1234{2}56, without a plus sign, blanks or thousands separators.",
		"Die Angabe {0} ist {1}, muss aber eine Zahl wie -1234{2}56 sein, ohne Pluszeichen, Leerzeichen und Tausendertrennung.")}
	MisplacedMark = Kind{Code: edifact.CodeFormat, Reply: "19", Words: NoNumber.Words}
	LeadingMark   = Kind{Code: edifact.CodeFormat, Reply: "38", Words: NoNumber.Words}
	NoDigits      = Kind{Code: edifact.CodeFormat, Reply: "37", Words: words(
		"The {0} is {1}, but must not contain digits.",
		"Die Angabe {0} ist {1}, darf aber keine Ziffern enthalten.")}
	TooLong = Kind{Code: edifact.CodeFormat, Reply: "39", Words: words(
		"The {0} has {1} {2}, but may have at most {3}.",
		"Die Angabe {0} hat {1} {2}, darf aber höchstens {3} haben.")}
	AboveLength = Kind{Code: edifact.CodeFormat, Reply: "39", Words: words(
		"The {0} has {1} {2}, but must have exactly {3}.",
		"Die Angabe {0} hat {1} {2}, muss aber genau {3} haben.")}
	BelowLength = Kind{Code: edifact.CodeFormat, Reply: "40", Words: AboveLength.Words}
	NoDate      = Kind{Code: edifact.CodeFormat, Reply: "Z35", Words: words(
		"The {0} is {1}, but must be a real date or time of the form {2}.",
		"Die Angabe {0} ist {1}, muss aber ein gültiger Zeitpunkt der Form {2} sein.")}
	NoEnvelopeDate = Kind{Code: edifact.CodeFormat, Reply: "12", Words: NoDate.Words}
	UnknownFormat  = Kind{Code: edifact.CodeFormat, Severity: edifact.Undecided, Words: words(
		"The {0} is {1}, which was not checked, because the date format {2} is unknown.",
		"Die Angabe {0} ist {1} und wurde nicht geprüft, weil das Datumsformat {2} unbekannt ist.")}
)

// The faults against the handbook and the rules in prose. A condition or rule may bring its own reply.
var (
	Missing  = Kind{Code: edifact.CodeMissing, Reply: "Z29", Words: MissingByGuide.Words}
	NotInPID = Kind{Code: edifact.CodeNotAllowed, Reply: replyIgnored, Words: words(
		"The {0} is not part of PID {1} and must be left out.",
		"Die Angabe {0} gehört nicht zum Prüfidentifikator {1} und muss entfallen.")}
	OnlyIf = Kind{Code: edifact.CodeNotAllowed, Reply: replyIgnored, Words: words(
		"The {0} must be left out here: it is allowed only if {1}.",
		"Die Angabe {0} muss hier entfallen: Sie ist nur erlaubt, wenn {1}.")}
	LeaveOut = Kind{Code: edifact.CodeNotAllowed, Reply: replyIgnored, Words: words(
		"The {0} must be left out here, since its conditions do not hold.",
		"Die Angabe {0} muss hier entfallen, da die Bedingungen dafür nicht erfüllt sind.")}
	NodeMust      = Kind{Code: edifact.CodeTooMany, Reply: "Z40", Words: words("The {0} must {1}.", "Die Angabe {0} muss {1}.")}
	NodeShould    = Kind{Code: edifact.CodeTooMany, Reply: "Z40", Words: words("The {0} should {1}.", "Die Angabe {0} sollte {1}.")}
	NodeTime      = Kind{Code: edifact.CodeValue, Reply: "Z41", Words: NodeMust.Words}
	NodeTooSeldom = Kind{Code: edifact.CodeMissing, Reply: "Z29", Words: words(
		"The {0} occurs too seldom: it must {1}.",
		"Die Angabe {0} kommt zu selten vor: Sie muss {1}.")}
	NodeTooOften = Kind{Code: edifact.CodeTooMany, Reply: "Z40", Words: words(
		"The {0} occurs too often: it must {1}.",
		"Die Angabe {0} kommt zu oft vor: Sie muss {1}.")}
	MustBe   = Kind{Code: edifact.CodeValue, Reply: ReplyClearing, Words: words("The {0} is {1}, but must {2}.", "Die Angabe {0} ist {1}, muss aber {2}.")}
	ShouldBe = Kind{Code: edifact.CodeValue, Reply: ReplyClearing, Words: words("The {0} is {1}, but should {2}.", "Die Angabe {0} ist {1}, sollte aber {2}.")}
	ValueIf  = Kind{Code: edifact.CodeValue, Reply: ReplyClearing, Words: words(
		"The {0} is {1}, which is allowed only if {2}.",
		"Die Angabe {0} ist {1}; das ist nur erlaubt, wenn {2}.")}
	UnknownPID = Kind{Code: edifact.CodeCode, Reply: "12", Words: WrongCode.Words}
	CodeInPID  = Kind{Code: edifact.CodeCode, Reply: "Z39", Words: words(
		"The {0} is {1}, but in PID {2} it must be {3}.",
		"Die Angabe {0} ist {1}, muss im Prüfidentifikator {2} aber {3} sein.")}
	NotInList = Kind{Code: edifact.CodeValue, Reply: "Z39", Words: words(
		"The {0} is {1}, but the list {2} has no such code.",
		"Die Angabe {0} ist {1}, diesen Code gibt es in der Liste {2} aber nicht.")}
	CodeOnce = Kind{Code: edifact.CodeTooMany, Reply: "Z38", Words: words(
		"The {0} is {1} again, but that code may occur only once here.",
		"Die Angabe {0} ist erneut {1}, dieser Code darf hier aber nur einmal vorkommen.")}
	CodeAtMost = Kind{Code: edifact.CodeTooMany, Reply: "Z38", Words: words(
		"The {0} is {1} too often: the most allowed here is {2}.",
		"Die Angabe {0} ist zu oft {1}: Erlaubt sind hier höchstens {2}.")}
	CodeDue = Kind{Code: edifact.CodeMissing, Reply: "Z29", Words: words(
		"The {0} must be {1} at least {2} times here.",
		"Die Angabe {0} muss hier mindestens {2}-mal {1} sein.")}
	CodeNever = Kind{Code: CodeDue.Code, Reply: CodeDue.Reply, Words: words(
		"The {0} must be {1} at least once here, but never is.",
		"Die Angabe {0} muss hier mindestens einmal {1} sein, dieser Code fehlt aber.")}
)

// The faults that hang on an open question. {0} is the name of the item, {1} what is open, and {2} the value.
var (
	MayBeRequired = Kind{Code: edifact.CodeFact, Severity: edifact.Undecided, Words: words(
		"Whether the {0} is required depends on {1}.",
		"Ob die Angabe {0} erforderlich ist, hängt davon ab, {1}.")}
	MayBeAllowed = Kind{Code: edifact.CodeFact, Severity: edifact.Undecided, Words: words(
		"Whether the {0} is allowed depends on {1}.",
		"Ob die Angabe {0} erlaubt ist, hängt davon ab, {1}.")}
	MayBeRight = Kind{Code: edifact.CodeFact, Severity: edifact.Undecided, Words: words(
		"Whether the {0} may be {2} depends on {1}.",
		"Ob die Angabe {0} den Wert {2} haben darf, hängt davon ab, {1}.")}
)

// What only reading and writing structs meets.
var (
	DroppedValue = Kind{Code: edifact.CodeUnexpected, Severity: edifact.Warning, Rule: edifact.RuleDropped, Words: words(
		"The value {0} has no place in the typed message and was left out.",
		"Der Wert {0} hat in den eingelesenen Daten keinen Platz und wurde ausgelassen.")}
	DroppedSegment = Kind{Code: edifact.CodeUnexpected, Severity: edifact.Warning, Rule: edifact.RuleDropped, Words: words(
		"This {0} has no place in the typed message and was left out, with all that belongs to it.",
		"Dieses {0} hat in den eingelesenen Daten keinen Platz und wurde mit allem Zugehörigen ausgelassen.")}
	DroppedText = Kind{Code: edifact.CodeUnexpected, Severity: edifact.Warning, Rule: edifact.RuleDropped, Words: words(
		"The typed message does not hold the text here as the file has it.",
		"Die eingelesenen Daten enthalten den Text an dieser Stelle nicht so wie die Datei.")}
	NotInVersion = Kind{Code: edifact.CodeUnexpected, Severity: edifact.Warning, Rule: edifact.RuleDropped, Words: words(
		"{1} has no place for this {0}, so it was left out.",
		"Die Angabe {0} hat in {1} keinen Platz und wurde ausgelassen.")}
	CoarserInVersion = Kind{Code: edifact.CodeUnexpected, Severity: edifact.Warning, Rule: edifact.RuleDropped, Words: words(
		"{1} holds the {0} less exactly, so its finer part was left out.",
		"Die Angabe {0} ist in {1} weniger genau, daher wurde der feinere Teil ausgelassen.")}
	UnwritableCharacter = Kind{Code: edifact.CodeEncoding, Fatal: true, Rule: edifact.RuleUnwritable, Words: words(
		"The character {0} cannot be written: ISO 8859-1 has no such printable character.",
		"Das Zeichen {0} lässt sich nicht schreiben: ISO 8859-1 hat kein solches druckbares Zeichen.")}
	Unreleasable = Kind{Code: edifact.CodeSyntax, Fatal: true, Rule: edifact.RuleUnwritable, Words: words(
		"The separator {0} cannot be written in a text, because the envelope names no release character.",
		"Das Trennzeichen {0} lässt sich in einem Text nicht schreiben, weil der Umschlag kein Freigabezeichen nennt.")}
	TooManyValues = Kind{Code: edifact.CodeTooMany, Fatal: true, Rule: edifact.RuleUnwritable, Words: words(
		"There are {0} values, but the segment has room for {1}.",
		"Es gibt {0} Werte, das Segment hat aber nur Platz für {1}.")}
	UnwritableSegment = Kind{Code: edifact.CodeLimit, Fatal: true, Rule: edifact.RuleUnwritable, Words: words(
		"The segment would be longer than the limit of 64 KiB.",
		"Das Segment wäre länger als die Grenze von 64 KiB.")}
)
