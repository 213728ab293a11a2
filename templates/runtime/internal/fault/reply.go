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
	replyWrongTime = "Z41"
)

// replies says what each code of CONTRL (digits) or APERAK (Z and digits) stands for.
var replies = map[string]lang.Words{
	"2":   words("syntax version or character set not supported", "Syntaxversion oder Zeichensatz nicht unterstützt"),
	"7":   words("addressed to someone else", "an jemand anderen adressiert"),
	"12":  words("invalid value", "ungültiger Wert"),
	"13":  words("missing", "fehlt"),
	"15":  words("not allowed in this position", "an dieser Position nicht erlaubt"),
	"16":  words("too many parts", "zu viele Bestandteile"),
	"19":  words("invalid decimal notation", "ungültige Dezimalschreibweise"),
	"20":  words("unusable service character", "unbrauchbares Trennzeichen"),
	"21":  words("invalid character", "ungültiges Zeichen"),
	"22":  words("invalid service character", "ungültiges Trennzeichen"),
	"23":  words("unknown sender", "unbekannter Absender"),
	"25":  words("test files are not taken", "Testdateien werden nicht angenommen"),
	"26":  words("duplicate", "Duplikat"),
	"28":  words("references differ", "Referenzen weichen ab"),
	"29":  words("wrong count", "falsche Anzahl"),
	"32":  words("no content", "kein Inhalt"),
	"35":  words("too many repeats of a segment", "zu viele Wiederholungen eines Segments"),
	"36":  words("too many repeats of a group", "zu viele Wiederholungen einer Gruppe"),
	"37":  words("wrong type of character", "falsche Zeichenart"),
	"38":  words("no digit before the decimal mark", "keine Ziffer vor dem Dezimalzeichen"),
	"39":  words("too long", "zu lang"),
	"40":  words("too short", "zu kurz"),
	"Z10": words("unknown ID", "unbekannte ID"),
	"Z14": words("the object was not found", "das Objekt wurde nicht gefunden"),
	"Z15": words("several objects fit", "mehrere Objekte passen"),
	"Z16": words("the object has left the grid area", "das Objekt hat das Netzgebiet verlassen"),
	"Z17": words("the sender is not assigned to the object at that time", "der Absender ist dem Objekt zu dieser Zeit nicht zugeordnet"),
	"Z18": words("the receiver is not assigned to the object at that time", "der Empfänger ist dem Objekt zu dieser Zeit nicht zugeordnet"),
	"Z19": words("unknown device number", "unbekannte Gerätenummer"),
	"Z20": words("unknown OBIS code", "unbekannte OBIS-Kennzahl"),
	"Z21": words("wrong reference within the transaction", "falscher Verweis innerhalb des Vorgangs"),
	"Z24": words("the identifying values fit no object", "die identifizierenden Werte passen zu keinem Objekt"),
	"Z25": words("the sender is not assigned to the identified object", "der Absender ist dem identifizierten Objekt nicht zugeordnet"),
	"Z26": words("the receiver is not assigned to the identified object", "der Empfänger ist dem identifizierten Objekt nicht zugeordnet"),
	"Z27": words("the reading has more digits than the meter", "der Zählerstand hat mehr Stellen als der Zähler"),
	"Z29": words("required data missing", "erforderliche Angabe fehlt"),
	"Z30": words("the time series has gaps", "die Zeitreihe hat Lücken"),
	"Z31": words("the receiver does not take this PID", "der Empfänger nimmt diesen Prüfidentifikator nicht an"),
	"Z33": words("the transaction that it refers to is unknown", "der Vorgang, auf den verwiesen wird, ist unbekannt"),
	"Z34": words("interval negative or zero", "Zeitraum negativ oder leer"),
	"Z35": words("format not kept", "Format nicht eingehalten"),
	"Z37": words("the sender may not send this PID", "der Absender darf diesen Prüfidentifikator nicht senden"),
	"Z38": words("more codes than the package allows", "mehr Codes, als das Paket erlaubt"),
	"Z39": words("outside the allowed values", "außerhalb der erlaubten Werte"),
	"Z40": words("too many repeats", "zu viele Wiederholungen"),
	"Z41": words("implausible time", "Zeitangabe unplausibel"),
	"Z42": words("unknown configuration ID", "unbekannte Konfigurations-ID"),
	"Z43": words("not allowed for an object of this kind", "für ein Objekt dieser Art nicht erlaubt"),
	"Z44": words("the object has another property than stated", "das Objekt hat eine andere Eigenschaft als angegeben"),

	ReplyClearing:  words("the partners clear this between them", "die Partner klären das untereinander"),
	replyIgnored:   words("the partner must ignore surplus data", "der Partner muss überzählige Angaben ignorieren"),
	replyUnchecked: words("none, since this was not checked", "keine, da dies nicht geprüft wurde"),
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
	reply := edifact.Reply{Text: speaker.Word(replies[code])}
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
		return replyWrongTime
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
