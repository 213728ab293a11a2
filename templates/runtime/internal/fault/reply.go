package fault

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

// The faults that a partner answers with no error code.
const (
	replyIgnored  = "ignored"
	replyClearing = "clearing"
)

// replies says what each code of CONTRL (digits) or APERAK (Z and digits) stands for.
var replies = map[string]lang.Words{
	"12":          words("invalid value", "ungültiger Wert"),
	"13":          words("missing", "fehlt"),
	"15":          words("not allowed in this position", "an dieser Position nicht erlaubt"),
	"16":          words("too many parts", "zu viele Bestandteile"),
	"19":          words("invalid decimal notation", "ungültige Dezimalschreibweise"),
	"20":          words("unusable service character", "unbrauchbares Trennzeichen"),
	"21":          words("invalid character", "ungültiges Zeichen"),
	"22":          words("invalid service character", "ungültiges Trennzeichen"),
	"28":          words("references differ", "Referenzen weichen ab"),
	"29":          words("wrong count", "falsche Anzahl"),
	"32":          words("no content", "kein Inhalt"),
	"35":          words("too many repeats of a segment", "zu viele Wiederholungen eines Segments"),
	"36":          words("too many repeats of a group", "zu viele Wiederholungen einer Gruppe"),
	"37":          words("wrong type of character", "falsche Zeichenart"),
	"38":          words("no digit before the decimal mark", "keine Ziffer vor dem Dezimalzeichen"),
	"39":          words("too long", "zu lang"),
	"40":          words("too short", "zu kurz"),
	"Z29":         words("required data missing", "erforderliche Angabe fehlt"),
	"Z34":         words("interval negative or zero", "Zeitraum negativ oder leer"),
	"Z35":         words("format not kept", "Format nicht eingehalten"),
	"Z38":         words("more codes than the package allows", "mehr Codes, als das Paket erlaubt"),
	"Z39":         words("outside the allowed values", "außerhalb der erlaubten Werte"),
	"Z40":         words("too many repeats", "zu viele Wiederholungen"),
	"Z41":         words("implausible time", "Zeitangabe unplausibel"),
	replyIgnored:  words("the partner must ignore surplus data", "der Partner muss überzählige Angaben ignorieren"),
	replyClearing: words("the partners clear this between them", "die Partner klären das untereinander"),
}

// Reply describes the answer with that code.
func (l *List) Reply(code string) edifact.Reply {
	reply := edifact.Reply{Text: l.Word(replies[code])}
	switch {
	case code == "" || code == replyIgnored || code == replyClearing:
	case strings.HasPrefix(code, "Z"):
		reply.Message, reply.Code = "APERAK", code
	default:
		reply.Message, reply.Code = "CONTRL", code
	}
	return reply
}

// UsualReply returns the code with which a partner answers a rule in prose that names none.
func UsualReply(code edifact.Code) string {
	switch code {
	case edifact.CodeEnvelope:
		return "12"
	case edifact.CodeReference:
		return replyClearing
	case edifact.CodeMissing:
		return "Z29"
	case edifact.CodeTooMany:
		return "Z40"
	case edifact.CodeCode:
		return "Z39"
	}
	return "Z35"
}
