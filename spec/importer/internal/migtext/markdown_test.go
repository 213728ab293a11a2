package migtext

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// markdownSample is what converters make of a PDF: stars are escaped inside tables, and a cell goes on after a page break.
var markdownSample = strings.ReplaceAll(`# Nachrichtenstruktur
|0010|00001|UNH|M|M|1|1|0|Kopf|
|0040|00002|MOA|C|R|5|1|1|Miete|

|0010|00001|\*\*UNH\*\*|M|1|M|1|0|\*\*Kopf\*\*|
|UNH|<br/>|||
|S009|Kennung|M||M|||
|0065|Typ|M|an..6|M|an..6|\*\*SAMPLE Muster\*\*|

|0040|00002|\*\*MOA\*\*|C|5|R|1|1|\*\*Miete\*\*|
|MOA||||
|C516|Geldbetrag|M|M||
|5025|Betrag, Qualifier|M an..3|M an..3|\*Ohne 899 und mehr\*<br/>\*\*Arten\*\*<br/>\*\*801 Miete\*\*<br/>Sie ist|

SAMPLE MIG
![logo](image)
||Standard|BDEW||
||||Standard im Haus.<br/>\*\*Q02\*\* Pacht|
|||\*\*Q03\*\*|\*\*Zins\*\*<br/>Selten.|
|||Q04|Umlage|
|||5004|Geldbetrag|C n..35|R n..9|\*EUR oder CHF\*|

**Bemerkung:**
MOA+77:5'

**Beispiel:**
´MOA+801:5'´
`, "´", "`")

func TestMarkdownTables(t *testing.T) {
	mig, notes := Read("mig.md", markdownSample)
	want := []string{
		"0010 1 UNH M M 1 1 0 Kopf",
		" S009 Kennung M M",
		`  0065 Typ M an..6 M an..6 SAMPLE="Muster"`,
		"0040 2 MOA C R 5 1 1 Miete",
		" C516 Geldbetrag M M",
		`  5025 Betrag, Qualifier M an..3 M an..3 801="Miete" Q02="Pacht" Q03="Zins" Q04="Umlage"`,
		"  5004 Geldbetrag C n..35 R n..9",
	}
	if diff := cmp.Diff(want, outline(mig.Nodes)); diff != "" || len(notes) > 0 {
		t.Errorf("(-want +got):\n%s%v", diff, notes)
	}
}
