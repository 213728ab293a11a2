package importer_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec/importer"
)

const (
	header  = "UNH 0062 | 0065 SHAPES | 0057 1.0\nBGM 1001 A B | 1004\n"
	trailer = "UNT 0074 | 0062\n"
	pid     = "RFF 1153 Z13 : 1154 99001 99002\n"
)

// inventedMIG writes BDEW's XML for an outline with a node a line. Indented lines belong to the group above them.
// A tag may be followed by *REPEATS, and by ~ if it is a variant of the last node with its tag. In a layout, | separates
// elements and : components. Each is a number with ? if it is optional, and its codes; CODE/NAME gives a name.
func inventedMIG(t *testing.T, outline string) string {
	var xml strings.Builder
	var open []string
	counters, counter := map[string]int{}, 0
	closeTo := func(depth int) {
		for ; len(open) > depth; open = open[:len(open)-1] {
			fmt.Fprintf(&xml, "</G_%s>\n", open[len(open)-1])
		}
	}
	for line := range strings.Lines(outline) {
		closeTo(len(line) - len(strings.TrimLeft(line, " ")))
		head, layout, _ := strings.Cut(strings.TrimSpace(line), " ")
		head, variant := strings.CutSuffix(head, "~")
		tag, repeats, given := strings.Cut(head, "*")
		if !given {
			repeats = "1"
		}
		if !variant {
			counter += 10
			counters[tag] = counter
		}
		attributes := fmt.Sprintf(`Name=%q Counter="%04d" MaxRep_Std="99999" MaxRep_Specification=%q Status_Std="C" Status_Specification="D"`,
			tag, counters[tag], repeats)
		if strings.HasPrefix(tag, "SG") {
			open = append(open, tag)
			fmt.Fprintf(&xml, "<G_%s %s>\n", tag, attributes)
		} else {
			fmt.Fprintf(&xml, "<S_%s %s>%s</S_%[1]s>\n", tag, attributes, inventedLayout(layout))
		}
	}
	closeTo(0)
	return temporary(t, "mig.xml", `<M_SHAPES Versionsnummer="1.0">`+"\n"+xml.String()+"</M_SHAPES>")
}

func inventedLayout(layout string) string {
	xml := ""
	for element := range strings.SplitSeq(layout, "|") {
		parts := ""
		for component := range strings.SplitSeq(element, ":") {
			words := strings.Fields(component)
			id, name, _ := strings.Cut(words[0], "/")
			id, optional := strings.CutSuffix(id, "?")
			parts += fmt.Sprintf(`<D_%s Name=%q Status_Std="C" Status_Specification=%q Format_Std="an..35" Format_Specification="an..35">`,
				id, name, map[bool]string{true: "D", false: "R"}[optional])
			for _, word := range words[1:] {
				code, name, _ := strings.Cut(word, "/")
				parts += fmt.Sprintf("<Code Name=%q>%s</Code>", strings.ReplaceAll(name, "_", " "), code)
			}
			parts += "</D_" + id + ">"
		}
		if strings.Contains(element, ":") {
			parts = `<C_C001 Status_Std="C" Status_Specification="R">` + parts + "</C_C001>"
		}
		xml += parts
	}
	return xml
}

// inventedTable writes a scraped table between the rows of UNH and UNT. A line is "GROUP SEGMENT.ELEMENT=CODE: CELL", where
// parts may be missing, or the text of a key.
func inventedTable(t *testing.T, file, lines string) string {
	csv := "Segmentgruppe,Segment,Datenelement,Code,Beschreibung,Bedingungsausdruck,Bedingung\n"
	lines = strings.Replace(lines, "UNH\n", "UNH: Muss\nUNH.0062: X\nUNH.0065=SHAPES: X\nUNH.0057=1.0: X\n", 1) + "UNT: Muss\nUNT.0074: X\nUNT.0062: X\n"
	for line := range strings.Lines(lines) {
		if line[0] == '[' {
			csv += ",,,,,,\"" + strings.ReplaceAll(strings.TrimSpace(line), `"`, `""`) + "\"\n"
			continue
		}
		item, cell, _ := strings.Cut(strings.TrimSpace(line), ": ")
		group := ""
		if strings.HasPrefix(item, "SG") {
			group, item, _ = strings.Cut(item, " ")
		}
		item, code, _ := strings.Cut(item, "=")
		segment, element, _ := strings.Cut(item, ".")
		csv += strings.Join([]string{group, segment, element, code, "Name", strconv.Quote(cell), ""}, ",") + "\n"
	}
	return write(t, file, csv)
}

// importShape imports PID 99001 of a message that has the outline and the rows after its PID.
func importShape(t *testing.T, outline, rows string) imported {
	t.Helper()
	const start = "UNH\nBGM: Muss\nBGM.1001=A: X\nBGM.1004: X\nRFF: Muss\nRFF.1153=Z13: X\nRFF.1154=99001: X\n"
	got := mustImport(t, importer.Options{
		MIG: inventedMIG(t, header+pid+outline+trailer),
		AHB: inventedTable(t, filepath.Join(t.TempDir(), "99001.csv"), start+rows),
	})
	if got.count(importer.Error) > 0 {
		t.Fatal(notesOf(got.Result))
	}
	return got
}

func wantIn(t *testing.T, file []byte, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(string(file), piece) {
			t.Errorf("want %q in:\n%s", piece, file)
		}
	}
}

func TestTransactionsAndStreamsFollowFromTheShape(t *testing.T) {
	for name, test := range map[string]struct{ outline, want string }{
		"a list and its lines": {
			"SG4\n IDE 7495 Z01 | 7402\n " + pid + "SG4*99999~\n IDE~ 7495 24 | 7402\n " + pid + " SG8*99999\n  SEQ 1229\n",
			"stream: SG4+24\ntransactions:\n  SG4+Z01:\n    pid: SG4+Z01/RFF.1154\n    number: SG4/IDE+Z01.7402\n    includes: SG4+24\n" +
				"  SG4+24:\n    pid: SG4+24/RFF.1154\n    number: SG4/IDE+24.7402\n",
		},
		"a PID in several places": {
			"SG14*99\n CNI 1490\n SG15\n  STS 9015 A\n  " + pid + " SG15~\n  STS~ 9015 B\n  " + pid,
			"  SG14:\n    pid: [SG14/SG15+A/RFF.1154, SG14/SG15+B/RFF.1154]\n    number: SG14/CNI.1490\n",
		},
		"bulk three deep":        {pid + "SG5*99999\n NAD 3035\n SG6\n  LOC 3225\n  SG10*9999\n   QTY 6060\n", "stream: [SG5, SG5/SG6/SG10]\n"},
		"bulk in a single group": {pid + "SG17\n PGI 5379\n SG36*99999\n  LIN 1082\n", "stream: SG17/SG36\n"},
		"bulk before more":       {pid + "SG2*9999\n DOC 1004\n SG3*9999\n  AJT 4465\n FTX 4440\n", "stream: SG2\nentry: SG2/DOC.1004\n"},
	} {
		t.Run(name, func(t *testing.T) {
			mig := inventedMIG(t, header+test.outline+trailer)
			got := mustImport(t, importer.Options{MIG: mig})
			wantIn(t, got.Files["mig.yaml"], test.want)

			base := t.TempDir()
			if err := got.Write(base, false); err != nil {
				t.Fatal(err)
			}
			wantIn(t, mustImport(t, importer.Options{MIG: mig, Base: base}).Files["mig.yaml"], test.want)
		})
	}
}

func TestUseCasesWithoutAPID(t *testing.T) {
	mig, folder := inventedMIG(t, header+"UCI 0083 4 7 | 0085? 12\n"+trailer), t.TempDir()
	inventedTable(t, filepath.Join(folder, "Annahme.csv"), "UNH\nUCI: Muss\nUCI.0083=7: X\n")
	inventedTable(t, filepath.Join(folder, "Fehler im Kopf.csv"), "UNH\nUCI: Muss\nUCI.0083=4: X\nUCI.0085=12: X\n")
	inventedTable(t, filepath.Join(folder, "Übriges.csv"), "UNH\nUCI: Muss\nUCI.0083=4: X\n")
	wantIn(t, mustImport(t, importer.Options{MIG: mig, AHB: folder}).Files["ahb-1.0.yaml"],
		"  Annahme:\n    name: Annahme\n    when: UCI.0083 = 7\n",
		"  Fehler-im-Kopf:\n    name: Fehler im Kopf\n    when: UCI.0083 = 4 and exists UCI.0085\n",
		"  Uebriges:\n    name: Übriges\n    when: UCI.0083 = 4 and not exists UCI.0085\n")

	inventedTable(t, filepath.Join(folder, "Zwilling.csv"), "UNH\nUCI: Muss\nUCI.0083=7: X\n")
	if _, err := importer.Import(importer.Options{MIG: mig, AHB: folder}); err == nil || !strings.Contains(err.Error(), "Zwilling.csv") {
		t.Errorf("with two tables alike: %v", err)
	}
}

func TestTheEnvelopeStaysOnlyWithRows(t *testing.T) {
	mig := inventedMIG(t, "UNB 0020 | 0026? TL VL\n"+header+pid+trailer+"UNZ 0036\n")
	const rows = "UNH\nRFF: Muss\nRFF.1153=Z13: X\nRFF.1154=99001: X\n"
	with := mustImport(t, importer.Options{MIG: mig, AHB: inventedTable(t, filepath.Join(t.TempDir(), "a.csv"), "UNB: Muss\nUNB.0026=TL: X\n"+rows)})
	with.wantCells(t, "99001", map[string]string{"UNB.0026=TL": "X", "UNB.0020": "", "UNZ": ""})
	without := mustImport(t, importer.Options{MIG: mig, AHB: inventedTable(t, filepath.Join(t.TempDir(), "a.csv"), rows)})
	if without.spec.Node("UNB") != nil || with.spec.Node("UNZ") == nil {
		t.Error("UNB and UNZ must stay if, and only if, a table has rows for one")
	}
}

func TestRowsFindTheirPlaces(t *testing.T) {
	const variants = "SG1*9\n LIN 1082 | 1229? Z42\nSG1*9~\n LIN~ 1082 | 1229 Z54\n"
	for name, test := range map[string]struct {
		outline, rows string
		want          map[string]string
	}{
		"a variant without its optional qualifier": {
			variants, "SG1: Kann\nSG1 LIN: Muss\nSG1 LIN.1082: X\n", map[string]string{"SG1": "Kann", "SG1++Z54": ""},
		},
		"a variant with its qualifier": {
			variants, "SG1: Kann\nSG1 LIN: Muss\nSG1 LIN.1082: X\nSG1 LIN.1229=Z54: X\n", map[string]string{"SG1": "", "SG1++Z54": "Kann"},
		},
		"a free variant": {
			"CAV 7111 Z30\nCAV~ 7111\n", "CAV: Kann\nCAV.7111: X\n", map[string]string{"CAV": "Kann", "CAV+Z30": ""},
		},
		"a placeholder": {
			"CAV 7111 XYZ/Beispielcode\n", "CAV: Kann\nCAV.7111: X\n", map[string]string{"CAV.7111": "X", "CAV.7111=XYZ": ""},
		},
		"places with other codes": {
			"CAV 7110 A B : 7110? C\n", "CAV: Kann\nCAV.7110=B: X\nCAV.7110=C: S\n", map[string]string{"CAV.7110=B": "X", "CAV.7110#2=C": "S"},
		},
		"places with other cells": {
			"FTX 4440 : 4440? : 4440?\n", "FTX: Kann\nFTX.4440: X\nFTX.4440: K\n", map[string]string{"FTX.4440": "X", "FTX.4440#2": "K", "FTX.4440#3": ""},
		},
		"places with the same codes": {
			"STS 9013 A B | 9013? C | 9013? A B\n", "STS: Kann\nSTS.9013=A: X\nSTS.9013=B: X\nSTS.9013=A: S\n",
			map[string]string{"STS.9013=A": "X", "STS.9013#2=C": "", "STS.9013#3=A": "S"},
		},
		"a free value for codes": {
			"STS 9013 A B\n", "STS: Kann\nSTS.9013: X\n", map[string]string{"STS.9013=*": "X", "STS.9013": ""},
		},
		"a free value beside codes, and an element that only a condition names": {
			"STS 9013 A B | 1131? E_1\n",
			"STS: Kann\nSTS.9013: X [1]\nSTS.9013=A: X [2]\n[1] Wenn in diesem STS DE1131 = E_1\n[2] Wenn in diesem STS DE1131 nicht vorhanden\n",
			map[string]string{"STS.9013=*": "X [1]", "STS.9013=A": "X [2]", "STS.1131=E_1": "reading K"},
		},
		"an element's own cell above its codes": {
			"IMD 7009? A B\n", "IMD: Kann\nIMD.7009: X [1]\nIMD.7009=A: X\n[1] Wenn BGM+A vorhanden\n", map[string]string{"IMD.7009": "X [1]", "IMD.7009=*": ""},
		},
		"misprints": {
			"FTX 4440\n", "FTX: Mus\nFTX.4440: X [1]]\n[1] Wenn BGM+A vorhanden\n", map[string]string{"FTX": "reading Muss", "FTX.4440": "reading X [1]"},
		},
		"a segment without elements": {
			"SG5\n LOC 3225\n", "SG5: Muss\nSG5 LOC: Muss\n", map[string]string{"SG5": "reading Kann", "SG5/LOC.3225": "reading K"},
		},
	} {
		t.Run(name, func(t *testing.T) { importShape(t, test.outline, test.rows).wantCells(t, "99001", test.want) })
	}
}

func TestCellsThatWouldRaiseFalseAlarmsGetReadings(t *testing.T) {
	const (
		texts = "[1] Wenn BGM+A vorhanden\n[2] Wenn RFF+Z13 vorhanden\n[3] Wenn DE2379 = 303\n[501] Hinweis: So oder so\n[931] Format: ZZZ = +00\n"
		date  = "DTM 2380 : 2379 102 303\n"
	)
	for name, test := range map[string]struct{ outline, rows, path, want string }{
		"a hint as an alternative":     {"FTX 4440\n", "FTX: Kann\nFTX.4440: X [501] ⊻ [1]\n", "FTX.4440", "reading X"},
		"a hint that may require":      {"FTX 4440\n", "FTX: Muss [501] ∨ [1]\nFTX.4440: X\n", "FTX", "reading Muss [501] ∨ [1] Kann"},
		"a hint beside a condition":    {"FTX 4440\n", "FTX: Muss [501] ∧ [1]\nFTX.4440: X\n", "FTX", "Muss [501] ∧ [1]"},
		"sides that hold together":     {"FTX 4440\n", "FTX: Muss [1] ⊻ [2]\nFTX.4440: X\n", "FTX", "reading Muss [1] ∨ [2]"},
		"another format":               {date, "DTM: Kann\nDTM.2380: X [931] [3]\nDTM.2379=102: X\nDTM.2379=303: X\n", "DTM.2380", "reading X ([931] [3]) ∨ [format-102]"},
		"no other format":              {date, "DTM: Kann\nDTM.2380: X [931] [3]\nDTM.2379=303: X\n", "DTM.2380", "X [931] [3]"},
		"a minimum across groups":      {"CAV 7111 A B\n", "CAV: Kann\nCAV.7111=A: X [1P1..1]\nCAV.7111=B: X [1P1..1]\n", "CAV.7111=A", "reading X [1P0..1]"},
		"a minimum within its repeats": {"CAV*2 7111 A B\n", "CAV: Kann\nCAV.7111=A: X [1P1..1]\nCAV.7111=B: X [1P1..1]\n", "CAV.7111=A", "X [1P1..1]"},
		"a maximum for each period": {
			"SG8*9\n SEQ 1229 A B | 1050/Zeitraum-ID\n", "SG8: Kann\nSG8 SEQ: Muss\nSG8 SEQ.1229=A: X [1P0..1]\nSG8 SEQ.1050: X\n",
			"SG8/SEQ.1229=A", "reading X [1P0..n]",
		},
	} {
		t.Run(name, func(t *testing.T) {
			importShape(t, test.outline, test.rows+texts).wantCells(t, "99001", map[string]string{test.path: test.want})
		})
	}
}

func TestTranslationsKeepTheirScope(t *testing.T) {
	got := importShape(t, "SG2\n UNS 0081\n SG4*9\n  NAD 3035 SU DP | 3207\n  FTX 4440\n",
		"SG2: Muss\nSG2 UNS: Muss\nSG2 UNS.0081: X\nSG4: Muss [2001]\nSG4 NAD: Muss\nSG4 NAD.3035=SU: X\nSG4 NAD.3035=DP: X\nSG4 NAD.3207: X\n"+
			"SG4 FTX: Muss [1] Soll [2]\nSG4 FTX.4440: X\n"+
			"[1] Wenn in SG4 NAD+SU DE3207 der Code DE nicht vorhanden\n[2] Wenn SG4 NAD mehr als einmal vorhanden\n[2001] Für jeden Ort einmal\n")
	for key, want := range map[string]string{
		"1": "exists this SG4/NAD+SU and not this SG4/NAD+SU.3207 = DE",
		"2": "count(this SG2/SG4) > 1",
	} {
		if when := got.condition(t, key).When; when != want {
			t.Errorf("[%s] is %q, want %q", key, when, want)
		}
	}
	for _, row := range got.spec.Editions[0].Rows {
		if row.Path() == "SG2/SG4" && row.Cells["99001"].Clauses[0].Presence == nil {
			t.Error("an open repetition key demands its group, although it may mean never")
		}
	}
}

func TestClustersOfSeveralWords(t *testing.T) {
	got := mustImport(t, importer.Options{
		MIG: inventedMIG(t, header+pid+"STS 9013 | 1131 E_1\n"+trailer),
		AHB: inventedTable(t, filepath.Join(t.TempDir(), "99001.csv"), "UNH\nSTS: Muss\nSTS.9013: X [1]\nSTS.1131=E_1: X\nRFF: Muss\nRFF.1153=Z13: X\nRFF.1154=99001: X\n"+
			"[1] Es sind nur Codes aus dem EBD-Cluster \"kein neuer Stand\" möglich.\n"),
		Codes: temporary(t, "codes.csv", "list,code,cluster\nE_1,A01,neuer Stand\nE_1,A02,kein neuer Stand\nE_1,A03,Kein neuer stand\n"),
	})
	wantIn(t, got.Files["codes.yaml"], "Neuer Stand: A01\n", "Kein neuer Stand: A02 A03\n")
	if check := got.condition(t, "1").Check; check != `cluster(STS.1131, value) = "Kein neuer Stand"` {
		t.Errorf("[1] is %q", check)
	}
}

func TestNoProse(t *testing.T) {
	options := importer.Options{
		MIG: inventedMIG(t, header+pid+"STS 9013 A/Der_Zähler_ist_leider_nicht_da B/Zähler_fehlt\n"+trailer),
		AHB: inventedTable(t, filepath.Join(t.TempDir(), "99001.csv"),
			"UNH\nRFF: Muss\nRFF.1153=Z13: X\nRFF.1154=99001: X\nSTS: Muss [1] ∧ [2]\nSTS.9013=A: X\n[1] Bei Regen leider immer\n"),
		NoProse: true,
	}
	got := mustImport(t, options)
	for name, data := range got.Files {
		if strings.Contains(string(data), "leider") {
			t.Errorf("%s holds a sentence:\n%s", name, data)
		}
	}
	wantIn(t, got.Files["mig.yaml"], "Zähler fehlt")
	if c := got.condition(t, "1"); !c.Open || c.Fingerprint == "" || !got.condition(t, "2").Open || got.Open[0].Text != "Bei Regen leider immer" {
		t.Errorf("[1] is %+v, and open are %v", c, got.Open)
	}
}

func TestARetiredUseCaseIsLeftOut(t *testing.T) {
	got := mustImport(t, importer.Options{MIG: sampleMIG, AHB: edited(t, sampleAHB, `Beschreibung="Ablesung"`, `Beschreibung="...wird nicht mehr verwendet..."`)})
	if wantNotes(t, got.Result, "PID 99001 is described as no longer used"); len(got.PIDs) != 1 {
		t.Errorf("the PIDs are %v", got.PIDs)
	}
}
