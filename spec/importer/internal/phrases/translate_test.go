package phrases

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

const sampleCodes = `
format: 1
sources: [Invented.]
lists:
  X_0001: {coverage: closed, clusters: {Einspruch: K01}}
`

func sample(t testing.TB) *spec.Spec {
	t.Helper()
	mig, err := os.ReadFile("testdata/mig.yaml")
	if err != nil {
		t.Fatal(err)
	}
	s, err := spec.Parse("testdata", map[string][]byte{"mig.yaml": mig, "codes.yaml": []byte(sampleCodes)})
	if err != nil {
		t.Fatal(err)
	}
	s.Facts = Facts
	return s
}

// placesAt finds the places of paths that blanks separate.
func placesAt(t testing.TB, s *spec.Spec, paths string) []Place {
	t.Helper()
	var places []Place
	for _, path := range strings.Fields(paths) {
		place := Place{Node: s.Node(path)}
		if element := s.Element(path); element != nil {
			place = Place{element.Segment, element}
		}
		if place.Node == nil {
			t.Fatalf("the sample has no %s", path)
		}
		places = append(places, place)
	}
	return places
}

func (r Result) String() string {
	var parts []string
	for _, part := range [][2]string{
		{"when ", r.When}, {"if ", r.If}, {"check ", r.Check}, {"doubt ", r.Doubt},
		{"each ", r.Each}, {"match ", r.Match}, {"times ", r.Times},
	} {
		if part[1] != "" {
			parts = append(parts, part[0]+part[1])
		}
	}
	if r.SenderOnly {
		parts = append(parts, "sender")
	}
	return strings.Join(parts, "; ")
}

const (
	text    = "SG4/SG6/FTX"
	free    = "SG4/SG6/FTX.4440"
	deposit = "SG4/MOA+802"
	amount  = "SG4/MOA+802.5004"
	end     = "SG4/DTM+702.2380"
	room    = "SG4/SG8+Q11/RFF+Q21"
	fence   = "SG4/SG8+Q12/RFF+Q22"
	open    = "open"
)

type example struct{ key, at, text, want string }

var premises = []example{
	// Scope.
	{"1", text, "Wenn SG6 AJT+K01 vorhanden", "when this SG6/AJT.4465 = K01"},
	{"1", text, "falls in dieser SG 6 AJT DE 4465 =K01/ K02 /K03.", "when this SG6/AJT.4465 in (K01, K02, K03)"},
	{"1", deposit, "Wenn SG6 AJT+K01/K02+X_0001 vorhanden", "when exists this SG4/SG6/AJT+K01+X_0001 or exists this SG4/SG6/AJT+K02+X_0001"},
	{"1", deposit, "Wenn in dieser SG6 AJT DE4465 = K01", open},
	{"1", "SG4/SG6", "Wenn in dieser SG6 AJT DE4465 = K01", open},
	{"1", text + " SG4/SG6/AJT.4465", "Wenn in diesem AJT DE1082 = X_0002", "when AJT.1082 = X_0002"},
	{"1", deposit, "Wenn DTM+701 vorhanden", "when exists /DTM+701"},
	{"1", deposit, "Wenn SG4 DTM+701 vorhanden ist", "when exists this SG4/DTM+701"},
	{"1", "GEI+Q01", "Wenn SG4 DTM+702 in einem SG4 IDE vorhanden", "when exists /SG4/DTM+702"},
	{"1", deposit, "Wenn SG4 DTM+702 in einem SG4 IDE vorhanden", open},
	{"1", room, "Wenn in derselben SG8 SEQ+Q11 das CAV+Q31:::Q52 vorhanden", "when exists this SG8/CAV+Q31:::Q52"},
	{"1", fence, "Wenn in derselben SG8 SEQ+Q11 das CAV+Q31 vorhanden", open},
	{"1", fence, "Wenn SG8 SEQ+Q11 CAV+Q31 vorhanden", "when exists this SG4/SG8+Q11/CAV+Q31"},
	{"1", text, "Wenn in dieser SG4 IDE+Q41 das MOA+801 nicht vorhanden", open},
	{"1", text + " " + deposit, "Wenn SG6 AJT+K01 vorhanden", "when exists this SG4/SG6/AJT+K01"},
	{"1", end, "Wenn im DE2379 dieses Segments der Code 203 vorhanden", "when .2379 = 203"},
	{"1", deposit, "Wenn SG8 SEQ+Q11 im Vorgang mehr als zweimal vorhanden", "when count(this SG4/SG8/SEQ+Q11) > 2"},
	{"1", room, "Wenn SG8 SEQ+Q11 im Vorgang mehr als zweimal vorhanden", open},
	{"1", text, "Wenn in dieser SG4 SG6 AJT+K01 vorhanden", open},
	{"1", deposit, "Wenn SG8 SEQ+Q11 im Vorgang zweimal vorhanden", open},

	{"1", deposit, "Wenn mehr als eine SG8 SEQ+Q12 vorhanden", "when count(this SG4/SG8/SEQ+Q12) > 1"},
	{"1", room, "Wenn mehr als ein SG8 SEQ+Q11 (Raum) vorhanden", "when count(this SG4/SG8+Q11) > 1"},
	{"1", deposit, "Wenn mehr als eine SG8 SEQ+Q12 nicht vorhanden", open},
	{"1", room, "Wenn in derselben SG8 die Angabe CAV+Q31 nicht vorhanden", "when not exists this SG8/CAV+Q31"},
	{"1", deposit, "Wenn SG8+SEQ+Q12 vorhanden", "when exists this SG4/SG8/SEQ+Q12"},
	{"1", deposit, "Wenn SG8 SEQ Q12 vorhanden", "when exists this SG4/SG8/SEQ+Q12"},
	{"1", deposit, "MOA+801 vorhanden", "when exists this SG4/MOA+801"},

	// Qualifiers in the wrong place, and codes that the MIG lacks.
	{"1", text, "Wenn SG6 AJT+X_0001 vorhanden", "when this SG6/AJT.1082 = X_0001"},
	{"1", room, "Wenn CAV+Q31+Q52 vorhanden", "when exists this SG8/CAV+Q31:::Q52"},
	{"1", "GEI+Q01.7365", "Wenn GEI+Q01 nicht vorhanden", "when not exists /GEI++Q01"},
	{"1", deposit, "Wenn GEI+Q01 nicht vorhanden", open},
	{"1", deposit, "Wenn SG4 DTM+203 vorhanden", open},
	{"1", deposit, "Wenn SG4 IDE+Q43 vorhanden", open},
	{"1", deposit, "Wenn SG4 DTM+701/709 vorhanden", open},
	{"1", text, "Wenn SG6 AJT DE1082 = X_0009", open},
	{"1", text, "Wenn SG6 AJT+K01/AJT+K02 vorhanden", open},

	// Negations and lists.
	{"1", deposit, "Wenn SG4 DTM+701/702 nicht vorhanden", "when not exists this SG4/DTM+701 and not exists this SG4/DTM+702"},
	{"1", deposit, "Wenn SG4 DTM+701 und SG4 MOA+801 nicht vorhanden", "when not exists this SG4/DTM+701 and not exists this SG4/MOA+801"},
	{"1", deposit, "Wenn SG4 DTM+701 oder SG4 MOA+801 vorhanden", "when exists this SG4/DTM+701 or exists this SG4/MOA+801"},
	{"1", deposit, "Wenn SG4 DTM+701/702 vorhanden und SG4 MOA+801 nicht vorhanden",
		"when (exists this SG4/DTM+701 or exists this SG4/DTM+702) and not exists this SG4/MOA+801"},
	{"1", deposit, "Wenn SG4 DTM+701 oder SG4 MOA+801 nicht vorhanden", open},
	{"1", deposit, "Wenn SG4 DTM+701 oder SG4 DTM+702 und SG4 MOA+801 vorhanden", open},
	{"1", deposit, "Wenn in dieser SG4 DTM+702 oder DTM+701 vorhanden", open},
	{"1", deposit, "Wenn SG6 AJT+K01 und SG6 FTX vorhanden", open},
	{"1", text, "Wenn SG6 AJT+K01+X_0001 nicht vorhanden", "when this SG6/AJT.4465 != K01 or this SG6/AJT.1082 != X_0001"},
	{"1", deposit, "Wenn SG6 AJT DE4465 = K01 nicht vorhanden", "when not this SG4/SG6/AJT.4465 = K01"},
	{"1", deposit, "Wenn SG6 AJT DE4465 <> K01", open},
	{"1", deposit, "Wenn in SG8 SEQ+Q11 das RFF+Q21 nicht vorhanden", open},
	{"1", deposit, "Wenn NAD+MR DE3207 <> „AT“", "when /SG1/NAD+MR.3207 != AT"},
	{"1", deposit, "Wenn SG4 DTM+701", open},
	{"1", deposit, "Wenn SG4 DTM+701 vorhanden war", open},
	{"1", free, "Wenn SG6 AJT+K01 vorhanden, dann ist nur der Code K02 möglich", "if this SG6/AJT.4465 = K01; check value = K02"},

	// Remarks and names.
	{"1", deposit, "Wenn SG4 DTM+702 (vereinbartes Ende der Pacht) vorhanden", "when exists this SG4/DTM+702"},
	{"1", room, "Wenn CAV+Q31:::Q51 (Boden: kein Teppich) vorhanden", "when exists this SG8/CAV+Q31:::Q51"},
	{"1", room, "Wenn CAV+Q31 (außer Holz) vorhanden", open},
	{"1", room, "Wenn CAV+Q31 (Holz) vorhanden", open},
	{"1", room, "Wenn CAV+Q31 (kein Teppich) vorhanden", open},
	{"1", room, "Wenn CAV+Q31:::Q53 (Boden fehlt noch) vorhanden", "when exists this SG8/CAV+Q31:::Q53"},
	{"1", room, "Wenn CAV+Q31 (Nur Holz) vorhanden", open},
	{"1", room, "Wenn CAV+Q31 (Q52) vorhanden", open},
	{"1", room, "Wenn CAV+Q31 (zweiter Boden) vorhanden", open},
	{"1", room, "Wenn CAV+Q31 (Sparte Gas) vorhanden", open},
	{"1", deposit, "Wenn offene Miete (SG4 MOA+801) > 12,5", "when this SG4/MOA+801.5004 > 12.5"},
	{"1", deposit, "Wenn halbe Miete (SG4 MOA+801) > 12,5", open},
	{"1", deposit, "Wenn SG4 MOA+801 > 1.000", open},

	// Dates.
	{"1", deposit, "Wenn DTM+701 (Beginn > = 1. 4.2031 6: 00 gesetzlicher deutscher Zeit", "when /DTM+701.2380 >= 2031-04-01T06:00"},
	{"1", deposit, "Wenn DTM+701 ≥ 1.4.2031 6:00", open},
	{"1", deposit, "Wenn DTM+701 ≥ 31.4.2031", open},
	{"1", deposit, "Wenn DTM+701 nicht größer 31.03.2031", "when day(/DTM+701.2380) <= 2031-03-31; doubt day(/DTM+701.2380) = 2031-04-01"},
	{"1", deposit, "Wenn DTM+137 im DE2380 < 203106302200?+00", "when /DTM+137.2380 < 2031-07-01"},
	{"1", end, `wenn Wert in diesem DE an der Stelle CCYYMMDD ein Datum aus dem angegebenen Zeitraum der Tabelle Kapitel 9.1 „MEZ“ ist`, "when not summer(value)"},

	// Outside facts.
	{"1", deposit, "Wenn MP-ID in SG1 NAD+MS nicht in der Rolle ÜNB oder BKV", "when ask role(/SG1/NAD+MS.3039) not in (UENB, BKV)"},
	{"1", deposit, "Wenn MP-ID in NAD+MR mit Rolle ESA nicht vorhanden", "when ask role(/SG1/NAD+MR.3039) != ESA"},
	{"1", deposit, "Wenn MP-ID in NAD+MS aus der Sparte Gas", "when ask sector(/SG1/NAD+MS.3039) = Gas"},
	{"1", deposit, "Wenn MP-ID in NAD+MS aus Sparte Wasser", open},
	{"1", deposit, "Sofern bekannt", "sender"},
	{"1", deposit, "Wenn es sich um eine Ferienwohnung handelt", "sender"},
	{"1", deposit, "Wenn Kaution vorhanden", "sender"},
	{"1", deposit, "Wenn ein Garten vorhanden", open},
	{"1", deposit, "Wenn ein weiteres Segment vorhanden", open},

	{"1", deposit, "Wenn die Wohnung geräumt wird", "sender"},
	{"1", deposit, "Wenn am Haus vorhanden", "sender"},
	{"1", deposit, "Bei rückwirkender Kündigung", open},
	{"1", deposit, "Wenn das Nachrichtendatum überschritten wird", open},
	{"1", deposit, "Wenn in der Anfrage ein Garten genannt wurde", "sender"},
	{"1", deposit, "Wenn in der Anfrage oder in diesem Vorgang ein Garten genannt wurde", open},

	// Only a key's range counts.
	{"499", text, "Wenn SG6 AJT+K01 vorhanden", "when this SG6/AJT.4465 = K01"},
	{"501", text, "Wenn SG6 AJT+K01 vorhanden", open},
	{"1", "", "Wenn SG6 AJT+K01 vorhanden", open},
}

var demands = []example{
	{"1", amount, "Bei SG4 IDE+Q42 ist der Wert aus derselben SG4 MOA+801 mit (-1) multipliziert anzugeben",
		"when this SG4/IDE.7495 = Q42; check value = -this SG4/MOA+801.5004"},
	{"1", end, "Wert muss mindestens 5 WT nach Wert aus SG4 DTM+701 DE2380 liegen", "check workdays(this SG4/DTM+701.2380, value) >= 5; " +
		"doubt workdays(this SG4/DTM+701.2380, value) >= 3 and workdays(this SG4/DTM+701.2380, value) <= 7"},
	{"1", end, "Der Wert in diesem Datenelement muss > dem Zeitpunkt aus dem DE2380 des Beginn der Miete (SG4 DTM+701) sein", "check value > this SG4/DTM+701.2380"},
	{"1", "SG4/SG6/AJT.4465", "Es sind nur Codes aus dem Cluster Einspruch erlaubt", "check cluster(AJT.1082, value) = Einspruch"},
	{"1", "SG4/SG6/AJT.4465", "Es sind nur Codes aus dem Cluster Widerspruch erlaubt", open},
	{"1", free, "Es sind nur Codes aus dem Cluster Einspruch erlaubt", open},
	{"1", "SG1/NAD+MS.3039", "Nur MP-ID mit Rolle BKV", "check ask role(value) = BKV"},
	{"1", "SG1/NAD+MS", "Nur MP-ID mit Rolle BKV", open},
	{"1", free, "Es sind nur die Artikel-ID erlaubt, die in der Codeliste der Artikelnummern des BDEW ein „X“ in der Spalte „SAMPLE Codeverwendung“ haben",
		"check ask article(value) = id"},
	{"1", free, "Es sind nur die Artikel-ID erlaubt, die in der Codeliste der Artikelnummern des BDEW ein „X“ in der Spalte „Preis“ haben", open},
	{"1", free, "Möglicher Wert: KAT oder K02", "check value in (KAT, K02)"},
	{"1", room + ".1154", "Raumnummer aus einem SG8 SEQ+Q11 DE1050 desselben SG4", "check some this SG4/SG8+Q11 where SEQ.1050 = value"},
	{"1", room + ".1154", "Die hier genannte Nummer darf nicht identisch mit der Nummer aus diesem SG8 SEQ DE1050 sein", "check number(value) != this SG8/SEQ.1050"},
	{"1", room + ".1154", "Der hier angegebene Wert muss innerhalb eines Vorgangs eindeutig sein", "check not some other d in SG8+Q11 where d/RFF.1154 = value"},

	{"901", amount, "Format: höchstens 7 Nachkommastellen", "check decimals(value) <= 7"},
	{"901", free, "Format: keine Nachkommastellen", "check decimals(number(value)) = 0"},
	{"901", amount, "Format: max. 2 Vorkommastellen", "check abs(value) < 100"},
	{"901", free, "Format: genau 9 Stellen", "check length(value) = 9"},
	{"901", amount, "Format: genau 9 Stellen", open},
	{"901", amount, "Format: Möglicher Wert: < -5 oder ≥ 0,5", "check value < -5 or value >= 0.5"},
	{"901", amount, "Format: Möglicher Wert: ≠ 1 oder 2", open},
	{"901", amount, "Format: Mögliche Werte: 2 bis 7", "check value >= 2 and value <= 7 and decimals(value) = 0; doubt decimals(value) > 0 and value >= 2 and value <= 7"},
	{"901", "SG4/IDE.7402", "Format: Möglicher Wert 1 bis n, je Segmentgruppe bei 1 beginnend und fortlaufend aufsteigend", "check value = ordinal(SG4)"},
	{"901", "SG4/SG8/SEQ+Q11.1050", "Format: Möglicher Wert 1 bis n, je Segmentgruppe bei 1 beginnend und fortlaufend aufsteigend", open},
	{"901", end, "Format: HHMM ≤ 1730", "check clock(value) <= 1730"},
	{"901", end, "Format: MMDDHHMM = 06302200", `check shape(text(value), "####06302200+##")`},
	{"901", end, "Format: ZZZ = +01", open},
	{"901", end, "Format: ≥ 203012312300?+00", "check value >= 2031-01-01"},
	{"901", free, "Format: n2- n3", `check shape(value, "##-###")`},
	{"901", free, "Format: Die Zeichenkette muss das Zeichen / enthalten", `check contains(value, "/")`},
	{"901", free, "Format: SR-ID oder TR-ID", `check shape(value, "C%%%%%%%%%#") and checkdigit(value) or shape(value, "D%%%%%%%%%#") and checkdigit(value)`},
	{"901", free, "Format: Hausnummer", open},
	{"901", end + " " + amount, "Format: höchstens 7 Nachkommastellen", open},
	{"1", amount, "Format: höchstens 7 Nachkommastellen", open},

	{"2001", "SG4", "Pro Nachricht ist die SG4 höchstens fünfmal anzugeben", "check ordinal() <= 5"},
	{"2001", "SG4/SG6", "Pro Nachricht ist die SG4 höchstens fünfmal anzugeben", open},
	{"2001", "SG4/SG6/AJT", "Segmentgruppe ist bis zu 3 Mal je SG4 IDE anzugeben", "check ordinal(SG6) <= 3"},
	{"2001", "SG4/SG8+Q12", "Segmentgruppe ist genau zwei Mal je Vorgang anzugeben", "check ordinal() <= 2 and count(this SG4/SG8+Q12) >= 2"},
	{"2001", text, "Segment ist mindestens zweimal je SG6 anzugeben", "check count(this SG6/FTX) >= 2"},
	{"2001", text, "Segment ist höchstens zweimal je SG4 anzugeben", open},
	{"2001", text, "Segment ist höchstens zweimal anzugeben", open},
	{"2001", "SG4/SG6", "Segmentgruppe ist höchstens zweimal je SG4 IDE+Q41 anzugeben", open},
}

const (
	item   = "SG4/SG8+Q11/PIA.7140"
	answer = "SG4/SG6/AJT.4465"
	inList = "in der Codeliste der Konfigurationen im Kapitel 9.2 „Möbel“"
)

var items = []example{
	{"1", room, "Wenn in derselben SG8 das PIA+5+1-b?:71.8.e / 1-b?:72.8.0 vorhanden", `when obis(this SG8/PIA+5.7140, "1-b:71.8.e", "1-b:72.8.0")`},
	{"1", room, "Wenn in derselben SG8 das PIA+5+1-b?:71.8.e (b = Kanal: beliebig) nicht vorhanden", `when not obis(this SG8/PIA+5.7140, "1-b:71.8.e")`},
	{"1", room, "Wenn in derselben SG8 eine OBIS-Kennzahl für Blindarbeit und kumuliert im PIA+5 vorhanden",
		`when obis(this SG8/PIA+5.7140, "1-b:[3-8].9.e")`},
	{"1", room, "Wenn in derselben SG8 eine OBIS-Kennzahl für Wärme im PIA+5 vorhanden", open},
	{"1", room, "Wenn in derselben SG8 im PIA+5 die Artikel-ID 7-01-1/2 vorhanden", `when this SG8/PIA+5.7140 in ("7-01-1", "7-01-2")`},
	{"1", room, "Wenn in derselben SG8 im PIA+5 keiner der Codes 7-01-1, 7-02-1 vorhanden", `when not this SG8/PIA+5.7140 in ("7-01-1", "7-02-1")`},
	{"1", room, "Wenn in derselben SG8 im PIA+5 keiner der Codes 7-01-1, 7-02-1 nicht vorhanden", open},
	{"1", room, "Wenn in derselben SG8 im PIA+5 eine Artikel-ID, welche mit 7-01-1/2 beginnt, vorhanden",
		`when starts(this SG8/PIA+5.7140, "7-01-1", "7-01-2")`},
	{"1", room, "Wenn in derselben SG8 im PIA+5 eine Artikel-ID bei der die letzten beiden Stellen mit dem Wert \"07\" vorhanden",
		`when ends(this SG8/PIA+5.7140, "07")`},
	{"1", room, "Wenn in derselben SG8 PIA DE7140 im Format n7", `when shape(this SG8/PIA.7140, "#######")`},
	{"1", room, "Wenn in derselben SG8 PIA DE7140 an dritter Stelle ein A oder B enthält", "when part(this SG8/PIA.7140, 3, 3) in (A, B)"},
	{"1", room, "Wenn in derselben SG8 im PIA+5 DE7140 ein Produkt angegeben ist, das " + inList + " enthalten ist",
		`when ask configuration(this SG8/PIA+5.7140, "9.2") = yes`},
	{"1", item, "Es sind nur die Produkte erlaubt, die " + inList + " enthalten sind", `check ask configuration(value, "9.2") = yes`},
	{"1", item, "Es sind nur die Produkte erlaubt, die " + inList + " in der Spalte „Ebene“ mit dem Wert „Keller“ gekennzeichnet sind",
		`check ask configuration(value, "9.2", "Keller") = yes`},
	{"1", item, "Es sind nur die Produkte erlaubt, die in der Codeliste der Möbel im Kapitel 9.2 enthalten sind", open},
	{"901", item, "Format: Artikelnummer oder SR-ID", `check shape(value, "#############") or shape(value, "C%%%%%%%%%#") and checkdigit(value)`},
	{"1", deposit, "Wenn in SG6 AJT DE4465 ein Antwortcode aus dem Cluster Einspruch vorhanden",
		"when (some this SG4/SG6/AJT where cluster(.1082, .4465) = Einspruch)"},
	{"1", answer, "Bis auf die Codes K01 und K02 sind alle Codes aus dem EBD X_0001 im Cluster Einspruch erlaubt",
		"check cluster(AJT.1082, value) = Einspruch and value not in (K01, K02)"},
	{"1", answer, "Bis auf den Code K01 sind alle Codes aus EBD X_0009 im Cluster Einspruch erlaubt", open},
}

var joins = []example{
	{"1", end, "Wenn SG4 MOA+802 vorhanden, dann muss der hier genannte Zeitpunkt ≥ 1.4.2031 6:00 gesetzlicher deutscher Zeit sein",
		"if exists this SG4/MOA+802; check value >= 2031-04-01T06:00"},
	{"2001", "SG4/SG6", "Wenn SG4 MOA+802 vorhanden, ist die Segmentgruppe mindestens dreimal anzugeben", "when exists this SG4/MOA+802; times 3..n"},
	{"1", fence + ".1154", "Es ist die Raum-ID aus dem DE1050 von einem SG8 SEQ+Q11 einzutragen", "check some p in SG8+Q11 where p.1050 = value"},
	{"2001", "SG4/SG8+Q12", "Segmentgruppe ist genau einmal für jede Raum-ID aus dem DE1050 der SG8 SEQ+Q11 anzugeben",
		"each p in SG8+Q11; match this SG8/RFF+Q22.1154 = p.1050; times 1"},
	{"2001", "SG4/SG6", "Segmentgruppe ist genau einmal für jede Raum-ID aus dem DE1050 der SG8 SEQ+Q11 anzugeben", open},
	{"2001", "SG4/SG8+Q12", "Segmentgruppe ist höchstens einmal für jede Raum-ID aus dem DE1050 der SG8 SEQ+Q11 anzugeben", open},
	{"1", answer, "Innerhalb eines SG4 IDE müssen alle DE1082 der SG6 AJT den gleichen Wert enthalten", "check not some s in SG6 where s.1082 != .1082"},
	{"1", room, "Wenn im selben SG8 SEQ+Q11 im DE1050 eine Raum-ID genannt ist, die kleiner ist als in einem anderen SG8 SEQ+Q11 DE1050",
		"when this SG8/SEQ.1050 < greatest(p.1050 for p in SG8+Q11)"},
	{"1", "SG4/SG8+Q11/CAV+Q31", "Wenn keine andere SG8 SEQ+Q11, mit dem RFF+Q21 auf die gleiche ID eines Raums referenziert, mit CAV+Q31:::Q52 vorhanden ist",
		"when not some other g in SG8+Q11 where g/RFF+Q21.1154 = this SG8/RFF+Q21.1154 and exists g/CAV+Q31:::Q52"},
	{"1", room, "Wenn eine weitere SG8 SEQ+Q11 mit CAV+Q31 vorhanden", "when some other g in SG8+Q11 where exists g/CAV+Q31"},
	{"1", room, "Wenn eine weitere SG8 SEQ+Q11 mit CAV+Q31 nicht vorhanden", open},
}

var examples = slices.Concat(premises, demands, items, joins)

func TestTranslate(t *testing.T) {
	s := sample(t)
	for _, c := range examples {
		got := open
		if result, ok := Translate(s, c.key, c.text, placesAt(t, s, c.at)); ok {
			got = result.String()
		}
		if got != c.want {
			t.Errorf("[%s] %s at %s:\n got %s\nwant %s", c.key, c.text, c.at, got, c.want)
		}
	}
}

// A path that starts with "this" stays within the repeats at hand, which these phrases must leave.
func TestOtherRepeatsAreReached(t *testing.T) {
	s := sample(t)
	places := placesAt(t, s, room+".1154")
	for text, want := range map[string]string{
		"Raumnummer aus einem SG8 SEQ+Q11 DE1050 desselben SG4":                 "some(this(SG4)/SG8+Q11 where ",
		"Der hier angegebene Wert muss innerhalb eines Vorgangs eindeutig sein": "not some(other(SG4/SG8+Q11) this(SG4)/SG8+Q11 where ",
	} {
		result, _ := Translate(s, "1", text, places)
		if got, _ := resolve(s, result, places[0]); !strings.HasPrefix(got[1], want) {
			t.Errorf("%s resolves to %s, want %s…", text, got[1], want)
		}
	}
}

func TestSaysNamesTheParty(t *testing.T) {
	s := sample(t)
	got, _ := Translate(s, "1", "Wenn MP-ID in NAD+MS nicht in der Rolle BKV oder ESA", placesAt(t, s, deposit))
	if want := says("the sender is not in the role BKV or ESA", "der Absender nicht die Rolle BKV oder ESA hat"); got.Says != want {
		t.Errorf("got %+v, want %+v", got.Says, want)
	}
}

func TestGermanTime(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Skipf("no time zones to compare with: %v", err)
	}
	for utc := time.Date(2023, 1, 1, 0, 0, 0, 0, time.UTC); utc.Year() < 2027; utc = utc.Add(time.Hour) {
		if got, _ := germanTime(utc); got.Format(time.DateTime) != utc.In(berlin).Format(time.DateTime) {
			t.Fatalf("at %v: got %v", utc, got)
		}
	}
}

// FuzzTranslate checks that no text panics, and that what is translated resolves.
func FuzzTranslate(f *testing.F) {
	s := sample(f)
	var places []Place
	for _, node := range s.Nodes[1:] {
		places = append(places, Place{Node: node})
		for _, element := range node.Values() {
			places = append(places, Place{node, element})
		}
	}
	for i, c := range examples {
		f.Add(c.key, c.text, uint(i))
	}
	f.Fuzz(func(t *testing.T, key, text string, at uint) {
		place := places[at%uint(len(places))]
		result, ok := Translate(s, key, text, []Place{place})
		if _, resolves := resolve(s, result, place); ok && (!resolves || result.String() == "") {
			t.Errorf("%q gives %+v", text, result)
		}
	})
}
