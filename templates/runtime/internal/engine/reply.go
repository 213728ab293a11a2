package engine

import (
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// The faults that a partner answers with no error code.
const (
	replyIgnored  = "ignored"
	replyClearing = "clearing"
)

// replyText says what a code of CONTRL (digits) or APERAK (Z and digits) stands for.
func replyText(code string) Words {
	switch code {
	case "12":
		return Words{"invalid value", "ungültiger Wert"}
	case "13":
		return Words{"missing", "fehlt"}
	case "15":
		return Words{"not allowed in this position", "an dieser Position nicht erlaubt"}
	case "16":
		return Words{"too many parts", "zu viele Bestandteile"}
	case "19":
		return Words{"invalid decimal notation", "ungültige Dezimalschreibweise"}
	case "20":
		return Words{"unusable service character", "unbrauchbares Trennzeichen"}
	case "21":
		return Words{"invalid character", "ungültiges Zeichen"}
	case "22":
		return Words{"invalid service character", "ungültiges Trennzeichen"}
	case "28":
		return Words{"references differ", "Referenzen weichen ab"}
	case "29":
		return Words{"wrong count", "falsche Anzahl"}
	case "32":
		return Words{"no content", "kein Inhalt"}
	case "35":
		return Words{"too many repeats of a segment", "zu viele Wiederholungen eines Segments"}
	case "36":
		return Words{"too many repeats of a group", "zu viele Wiederholungen einer Gruppe"}
	case "37":
		return Words{"wrong type of character", "falsche Zeichenart"}
	case "38":
		return Words{"no digit before the decimal mark", "keine Ziffer vor dem Dezimalzeichen"}
	case "39":
		return Words{"too long", "zu lang"}
	case "40":
		return Words{"too short", "zu kurz"}
	case "Z29":
		return Words{"required data missing", "erforderliche Angabe fehlt"}
	case "Z34":
		return Words{"interval negative or zero", "Zeitraum negativ oder leer"}
	case "Z35":
		return Words{"format not kept", "Format nicht eingehalten"}
	case "Z38":
		return Words{"more codes than the package allows", "mehr Codes, als das Paket erlaubt"}
	case "Z39":
		return Words{"outside the allowed values", "außerhalb der erlaubten Werte"}
	case "Z40":
		return Words{"too many repeats", "zu viele Wiederholungen"}
	case "Z41":
		return Words{"implausible time", "Zeitangabe unplausibel"}
	case replyIgnored:
		return Words{"the partner must ignore surplus data", "der Partner muss überzählige Angaben ignorieren"}
	case replyClearing:
		return Words{"the partners clear this between them", "die Partner klären das untereinander"}
	}
	return Words{}
}

func (r *run) reply(code string) edifact.Reply {
	reply := edifact.Reply{Text: r.word(replyText(code))}
	switch {
	case code == "" || code == replyIgnored || code == replyClearing:
	case strings.HasPrefix(code, "Z"):
		reply.Message, reply.Code = "APERAK", code
	default:
		reply.Message, reply.Code = "CONTRL", code
	}
	return reply
}

// replyCode returns the code that a rule names, or else the one that is usual for its kind of finding.
func (rule *Rule) replyCode() string {
	if rule.APERAK != "" {
		return rule.APERAK
	}
	switch rule.Code {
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
