package describe

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayNoPlace  = say.Phrase{EN: "unknown here", DE: "hier unbekannt"}
	sayPosition = say.Phrase{EN: "position {0}.{1}", DE: "Position {0}.{1}"}
)

// generalNames are UN/EDIFACT's for the elements that hold a segment's content. They do not say what that content is.
var generalNames = []string{
	"Datum oder Uhrzeit oder Zeitspanne, Wert", "Referenz, Identifikation", "Identifikator", "Ortsangabe, Nummer", "Geldbetrag",
	"Merkmal, Code", "Merkmalswert", "Merkmalswert, Code",
}

// SegmentName is empty for the segments of a message without a spec, of which none has a name.
func (w Words) SegmentName(e *check.Entry) string {
	if e.Path == "" && len(e.Notes) > 0 && e.Notes[0].Code == edifact.CodeUnexpected {
		return w.Say(sayNoPlace)
	}
	return e.Name
}

// ValueName names a value of an entry. One with only a general name goes by its segment's, and one without any by its position.
func (w Words) ValueName(e *check.Entry, value edifact.Value) string {
	switch {
	case value.Element == "":
		return w.Say(sayPosition, strconv.Itoa(value.Position), strconv.Itoa(value.Component))
	case slices.Contains(generalNames, value.Name):
		return cmp.Or(e.Name, value.Name)
	}
	return value.Name
}
