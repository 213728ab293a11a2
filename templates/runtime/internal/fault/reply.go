package fault

import (
	"cmp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// The two message types that answer others.
const (
	CONTRL = "CONTRL"
	APERAK = "APERAK"
)

// The faults that a partner answers with no error code.
const (
	ReplyClearing  = "clearing"
	replyIgnored   = "ignored"
	replyUnchecked = "unchecked"
)

// The codes of APERAK that depend on the kind of value.
const (
	replyWrongCode = "Z39"
	ReplyWrongTime = "Z41"
)

// A ReplyCode is a row of the table of codes. Its exported fields are for APERAK.
type ReplyCode struct {
	text    lang.Words
	Stage   Stage
	Segment Naming
	Quotes  Quoting
	// NeedsOperator says that the fault must name the next grid operator.
	NeedsOperator bool
}

// A Stage is a step of the receiver's check. The first that fails ends the check of a transaction.
type Stage int8

// The stages, in their order. Most codes are about assigning the transaction, so that is the zero value.
const (
	StageReceiver Stage = iota - 3
	StageSender
	StageHandbook
	StageAssignment
	StageProperties
)

// A Naming says whether a fault must name its segment.
type Naming uint8

// The namings.
const (
	Unnamed Naming = iota
	Named
	NamedInPart  // outside a Vorgang, the handbook has no place for the name
	NamedMissing // the message lacks what is named
)

// A Quoting says what a fault repeats of the message.
type Quoting uint8

// The quotings.
const (
	QuotesValue Quoting = iota
	QuotesNothing
	QuotesInterval // the segments with its start and its end
)

// ReplyCodeOf returns the row of a code, or the zero value.
func ReplyCodeOf(code string) ReplyCode { return replies[code] }

// replies says what each code of CONTRL (digits) or APERAK (Z and digits) stands for.
var replies = map[string]ReplyCode{
	"2":   {text: words("syntax version or character set not supported", "Syntaxversion oder Zeichensatz nicht unterstützt")},
	"7":   {text: words("addressed to someone else", "an jemand anderen adressiert")},
	"12":  {text: words("invalid value", "ungültiger Wert")},
	"13":  {text: words("missing", "fehlt")},
	"15":  {text: words("not allowed in this position", "an dieser Position nicht erlaubt")},
	"16":  {text: words("too many parts", "zu viele Bestandteile")},
	"19":  {text: words("invalid decimal notation", "ungültige Dezimalschreibweise")},
	"20":  {text: words("unusable service character", "unbrauchbares Trennzeichen")},
	"21":  {text: words("invalid character", "ungültiges Zeichen")},
	"22":  {text: words("invalid service character", "ungültiges Trennzeichen")},
	"23":  {text: words("unknown sender", "unbekannter Absender")},
	"25":  {text: words("test files are not taken", "Testdateien werden nicht angenommen")},
	"26":  {text: words("duplicate", "Duplikat")},
	"28":  {text: words("references differ", "Referenzen weichen ab")},
	"29":  {text: words("wrong count", "falsche Anzahl")},
	"32":  {text: words("no content", "kein Inhalt")},
	"35":  {text: words("too many repeats of a segment", "zu viele Wiederholungen eines Segments")},
	"36":  {text: words("too many repeats of a group", "zu viele Wiederholungen einer Gruppe")},
	"37":  {text: words("wrong type of character", "falsche Zeichenart")},
	"38":  {text: words("no digit before the decimal mark", "keine Ziffer vor dem Dezimalzeichen")},
	"39":  {text: words("too long", "zu lang")},
	"40":  {text: words("too short", "zu kurz")},
	"Z10": {text: words("unknown ID", "unbekannte ID")},
	"Z14": {text: words("the object was not found", "das Objekt wurde nicht gefunden")},
	"Z15": {text: words("several objects fit", "mehrere Objekte passen")},
	"Z16": {text: words("the object has left the grid area", "das Objekt hat das Netzgebiet verlassen"), NeedsOperator: true},
	"Z17": {text: words("the sender is not assigned to the object at that time", "der Absender ist dem Objekt zu dieser Zeit nicht zugeordnet")},
	"Z18": {text: words("the receiver is not assigned to the object at that time", "der Empfänger ist dem Objekt zu dieser Zeit nicht zugeordnet")},
	"Z19": {text: words("unknown device number", "unbekannte Gerätenummer")},
	"Z20": {text: words("unknown OBIS code", "unbekannte OBIS-Kennzahl")},
	"Z21": {text: words("wrong reference within the transaction", "falscher Verweis innerhalb des Vorgangs"), Stage: StageHandbook, Segment: NamedInPart},
	"Z24": {text: words("the identifying values fit no object", "die identifizierenden Werte passen zu keinem Objekt")},
	"Z25": {text: words("the sender is not assigned to the identified object", "der Absender ist dem identifizierten Objekt nicht zugeordnet")},
	"Z26": {text: words("the receiver is not assigned to the identified object", "der Empfänger ist dem identifizierten Objekt nicht zugeordnet")},
	"Z27": {text: words("the reading has more digits than the meter", "der Zählerstand hat mehr Stellen als der Zähler")},
	"Z29": {text: words("required data missing", "erforderliche Angabe fehlt"), Stage: StageHandbook, Segment: NamedMissing, Quotes: QuotesNothing},
	"Z30": {text: words("the time series has gaps", "die Zeitreihe hat Lücken"), Stage: StageHandbook},
	"Z31": {text: words("the receiver does not take this PID", "der Empfänger nimmt diesen Prüfidentifikator nicht an"), Stage: StageReceiver},
	"Z33": {text: words("the transaction that it refers to is unknown", "der Vorgang, auf den verwiesen wird, ist unbekannt")},
	"Z34": {text: words("interval negative or zero", "Zeitraum negativ oder leer"), Stage: StageHandbook, Quotes: QuotesInterval},
	"Z35": {text: words("format not kept", "Format nicht eingehalten"), Stage: StageHandbook, Segment: Named},
	"Z37": {text: words("the sender may not send this PID", "der Absender darf diesen Prüfidentifikator nicht senden"), Stage: StageSender},
	"Z38": {text: words("more codes than the package allows", "mehr Codes, als das Paket erlaubt"), Stage: StageHandbook, Segment: Named},
	"Z39": {text: words("outside the allowed values", "außerhalb der erlaubten Werte"), Stage: StageHandbook, Segment: Named},
	"Z40": {text: words("too many repeats", "zu viele Wiederholungen"), Stage: StageHandbook, Segment: Named, Quotes: QuotesNothing},
	"Z41": {text: words("implausible time", "Zeitangabe unplausibel"), Stage: StageHandbook, Segment: Named},
	"Z42": {text: words("unknown configuration ID", "unbekannte Konfigurations-ID")},
	"Z43": {text: words("not allowed for an object of this kind", "für ein Objekt dieser Art nicht erlaubt"), Stage: StageProperties},
	"Z44": {text: words("the object has another property than stated", "das Objekt hat eine andere Eigenschaft als angegeben"), Stage: StageProperties},

	ReplyClearing:  {text: words("the partners clear this between them", "die Partner klären das untereinander")},
	replyIgnored:   {text: words("the partner must ignore surplus data", "der Partner muss überzählige Angaben ignorieren")},
	replyUnchecked: {text: words("none, since this was not checked", "keine, da dies nicht geprüft wurde")},
}

// A Level is the part of a CONTRL that reports a fault.
type Level uint8

// The levels, from the top.
const (
	InEnvelope Level = iota // UCI
	InFrame                 // UCM, for UNH and UNT
	InBody                  // UCS and UCD
)

// LevelOf returns the deepest level that can name the place of a finding.
func LevelOf(f *edifact.Finding) Level {
	switch {
	case f.Tag == "UNH", f.Tag == "UNT" && f.Message > 0:
		return InFrame
	case f.Tag == "UNB", f.Tag == "UNZ", f.Message == 0:
		return InEnvelope
	}
	return InBody
}

// codesAbove lists the codes that the two upper levels have.
var codesAbove = [InBody][]string{
	InEnvelope: {"2", "7", "12", "13", "16", "20", "21", "23", "25", "26", "28", "29", "32"},
	InFrame:    {"12", "13", "16", "21", "22", "26", "28", "29", "39"},
}

// Nearest returns a code of CONTRL if the level has it, and else the one that stands in for it.
func (level Level) Nearest(code string) string {
	switch {
	case level == InBody || slices.Contains(codesAbove[level], code):
		return code
	case code == "15" || code == "35" || code == "36":
		return "16"
	case code == "22":
		return "21"
	}
	return "12"
}

// replyTo describes the answer to a finding whose kind has that code.
func (l *List) replyTo(f *edifact.Finding, code string) edifact.Reply {
	const syntaxIdentifier = 2 // its position in UNB
	switch isSyntax := code != "" && code[0] <= '9'; {
	case isSyntax && l.Received == CONTRL, strings.HasPrefix(code, "Z") && (l.Received == CONTRL || l.Received == APERAK):
		code = ReplyClearing
	case isSyntax && f.Tag == "UNB" && f.Position == syntaxIdentifier && f.Value != "":
		code = "2"
	case isSyntax:
		code = LevelOf(f).Nearest(code)
	}
	return Reply(l.Speaker, code)
}

// Reply describes the answer with that code.
func Reply(speaker lang.Speaker, code string) edifact.Reply {
	reply := edifact.Reply{Text: speaker.Word(replies[code].text)}
	switch {
	case code == "" || code == replyIgnored || code == ReplyClearing || code == replyUnchecked:
	case strings.HasPrefix(code, "Z"):
		reply.Message, reply.Code = APERAK, code
	default:
		reply.Message, reply.Code = CONTRL, code
	}
	return reply
}

// ValueReply returns the code for a value that fails its cell, given that of the check to blame, which may be empty.
func ValueReply(ofCheck, element string, isCode, isTime bool) string {
	const partnerID = "3039" // is looked up in lists, but is no code
	switch {
	case ofCheck == replyWrongCode && element == partnerID:
		return ReplyClearing
	case ofCheck != "" && ofCheck != ReplyClearing:
		return ofCheck
	case isCode:
		return replyWrongCode
	case isTime:
		return ReplyWrongTime
	}
	return ReplyClearing
}

// RuleReply returns the code with which a partner answers a rule in prose: the one that it names, or else the usual one for its kind.
func RuleReply(named string, code edifact.Code) string {
	usual := ReplyClearing
	switch code {
	case edifact.CodeMissing:
		usual = Missing.Reply
	case edifact.CodeTooMany:
		usual = NodeTooOften.Reply
	case edifact.CodeCode:
		usual = CodeInPID.Reply
	case edifact.CodeFormat:
		usual = NoDate.Reply
	case edifact.CodeNotAllowed:
		usual = NotInPID.Reply
	}
	return cmp.Or(named, usual)
}
