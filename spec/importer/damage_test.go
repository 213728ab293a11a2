package importer_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec/importer"
)

func TestDamagedRows(t *testing.T) {
	const (
		agencies = "18,Absender,SG1,NAD,3055,9,GS1,X,\n19,Absender,SG1,NAD,3055,293,BDEW,X,\n"
		agency   = "SG1/NAD+MS.3055="
		end      = "37,Ende,,UNT,,,,Muss,\n"
	)
	row := func(rest string) string { return "18,Absender,SG1,NAD,3055," + rest + ",\n" }
	type cells = map[string]string
	tests := []struct {
		name   string
		edits  []string
		note   string
		errors int
		cells  cells
	}{
		{"merged codes with a cell each", []string{agencies, row("9 293,GS1 BDEW,X [12]X")}, ":20: warning: several codes are merged", 0,
			cells{agency + "9": "X [12]", agency + "293": "X"}},
		{"merged codes that share a cell", []string{agencies, row("9 293,GS1 BDEW,X [12]")}, "several codes are merged", 0,
			cells{agency + "9": "X [12]", agency + "293": "X [12]"}},
		{"merged codes of which one is new", []string{agencies, row("9 293 332,a b c,XXX")}, "the code 332 is new", 0,
			cells{agency + "332": "X"}},
		{"merged codes with too few cells", []string{agencies, row("9 293 332,a b c,X X [12]")}, ":20: error: ", 1,
			cells{agency + "9": "reading K", agency + "293": "reading K", agency + "332": ""}},
		{"codes in the cell's column", []string{agencies, row(",,9293")}, "holds codes instead of a cell", 0,
			cells{agency + "9": "X", agency + "293": "X"}},
		{"a piece of a name as the code", []string{"3035,MS,Absender,X", "3035,und Aussteller,,MS"}, "holds codes instead of a cell", 0,
			cells{"SG1/NAD+MS.3035=MS": "X"}},
		{"code and name swapped", []string{"0065,SAMPLE,Probenachricht", "0065,Probenachricht,SAMP LE"}, "in the column of its name", 0,
			cells{"UNH.0065=SAMPLE": "X"}},
		{"the name for the code", []string{"6063,220,Abgelesen", "6063,Abgelesen,"}, "replaced by its name", 0,
			cells{"SG2/QTY.6063=220": "X"}},
		{"a name in the code's column of an element without codes", []string{"3039,,MP-ID", "3039,MP-ID,"}, "", 0,
			cells{"SG1/NAD+MS.3039": "X"}},
		{"a key broken by the line's end", []string{"X [901],", "X [9 01],"}, "", 0, cells{"SG2/QTY.6060": "X [901]"}},
		{"a cell that is cut off", []string{"X [901],", "X [901] ∧,"}, ":38: error: the cell", 1, cells{"SG2/QTY.6060": "reading K"}},
		{"a word in brackets", []string{"X [901],", "X [neu],"}, ":38: error: the cell", 1, cells{"SG2/QTY.6060": "reading K"}},
		{"a lost operator", []string{"QTY,,,,Muss", "QTY,,,,Muss [12] ? [901]"}, "∧, ∨ or ⊻ was lost", 1, cells{"SG2/QTY": "reading Kann"}},
		{"two cells for one code", []string{agencies, agencies + row("9,GS1,X [12]")}, "has another cell in line 20", 1,
			cells{agency + "9": "reading K"}},
		{"a segment's row repeated by a page break", []string{agencies, "0,Absender,SG1,NAD,,,,Muss,\n" + agencies}, "is repeated from line 17", 0,
			cells{agency + "9": "X", "SG1/NAD+MR.3055=9": "X"}},
		{"a required group without its row", []string{"20,Empfänger,SG1,,,,,Muss,\n", ""}, "SG1+MR has no status, so it is required", 0,
			cells{"SG1+MR": "reading Muss"}},
		{"an optional segment without its row", []string{"33,Zählerstand,SG2,QTY,,,,Muss,\n", ""}, "SG2/QTY has no status, so it is optional", 0,
			cells{"SG2/QTY": "reading Kann", "SG2/QTY.6060": "X [901]"}},
		{"a variant without its first rows", []string{"20,Empfänger,SG1,,,,,Muss,\n21,Empfänger,SG1,NAD,,,,Muss,\n", ""}, "SG1/NAD+MR has no status", 0,
			cells{"SG1/NAD+MR.3035=MR": "X", "SG1/NAD+MS.3035=MR": ""}},
		{"a required element without its row", []string{"9,Beginn,,BGM,1004,,Dokumentennummer,X,\n", ""}, "the MIG requires BGM.1004", 0,
			cells{"BGM.1004": "reading K"}},
		{"a lost end", []string{end + "38,Ende,,UNT,0074,,Anzahl der Segmente,X,\n39,Ende,,UNT,0062,,Referenz,X,\n", ""}, "the MIG requires UNT", 0,
			cells{"UNT": "reading Kann", "UNT.0074": "reading K"}},
		{"too many fields", []string{",Stand,X [901]", ",Stand, neu,X [901]"}, ":38: error: the row cannot be read", 1,
			cells{"SG2/QTY.6060": "reading K"}},
		{"a quotation mark that is not closed", []string{",Stand,X", `,"Stand,X`}, "a quotation mark is not closed", 1,
			cells{"SG2/QTY.6060": "reading K", "UNT": "reading Kann"}},
		{"a version that became a date", []string{"0057,1.1,", "0057,01. Jan,"}, "may have made a date of it", 1, cells{"UNH.0057=1.0": "X"}},
		{"the interchange's rows", []string{end, end + "0,Datei,,UNZ,,,,Muss,\n"}, "", 0, nil},
		{"an element that the MIG does not use", []string{agencies, "0,Absender,SG1,NAD,1131,,Liste,K,\n" + agencies}, "now has the status D", 0,
			cells{"SG1/NAD+MS.1131": "K"}},
		{"an element that the MIG lacks", []string{agencies, agencies + "0,Absender,SG1,NAD,3036,,Name,X,\n"}, "no element 3036", 1, nil},
		{"a segment that the MIG lacks", []string{end, "0,Ort,SG2,LOC,,,,Muss,\n0,Ort,SG2,LOC,3227,172,Ort,X,\n" + end}, "no SG2 LOC+172", 1,
			cells{"UNT": "Muss"}},
		{"a new variant of a segment", []string{end, "0,Bezug,SG2,FTX,,,,Kann,\n0,Bezug,SG2,FTX,4451,Z07,Bezug,X,\n0,Bezug,SG2,FTX,4440,,Text,X,\n" + end},
			"hold SG2/FTX+Z07 against the new MIG", 0, cells{"SG2/FTX+Z07": "Kann", "SG2/FTX+Z07.4440": "X", "SG2/FTX+ACB": ""}},
		{"a new variant of a group", []string{"26,Vorgang,SG2,,", "0,Dritter,SG1,,,,,Kann,\n0,Dritter,SG1,NAD,,,,Muss,\n0,Dritter,SG1,NAD,3035,DP,Dritter,X,\n26,Vorgang,SG2,,"},
			"hold SG1/NAD+DP against the new MIG", 0, cells{"SG1+DP": "Kann", "SG1/NAD+DP.3035=DP": "X", "SG1+MR": "Muss"}},
		{"another variant's qualifier", []string{"3035,MS,Absender,X,\n", "3035,MS,Absender,X,\n0,Absender,SG1,NAD,3035,MR,Empfänger,X,\n"},
			"belongs to SG1/NAD+MR", 1, cells{"SG1/NAD+MS.3035=MR": ""}},
	}
	// Without a handbook, the base has no cells that could stand in.
	base := t.TempDir()
	if err := mustImport(t, importer.Options{MIG: sampleMIG}).Write(base, false); err != nil {
		t.Fatal(err)
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, test.edits...)})
			wantNotes(t, got.Result, test.note)
			if got.count(importer.Error) != test.errors || test.note == "" && got.count(importer.Warning) > 0 {
				t.Errorf("want %d errors, got:\n%s", test.errors, notesOf(got.Result))
			}
			got.wantCells(t, "99001", test.cells)
		})
	}
}

func TestElementsThatOccurSeveralTimes(t *testing.T) {
	const (
		element = `<D_6060 Name="Stand" Status_Std="M" Status_Specification="M" Format_Std="n..35" Format_Specification="n..35"/>`
		further = "0,Zählerstand,SG2,QTY,6060,,Stand,K,\n"
	)
	table := edited(t, sampleCSV, "37,Ende", further+"37,Ende")

	repeating := mustImport(t, importer.Options{MIG: edited(t, sampleMIG, element, element+element), AHB: table})
	repeating.wantCells(t, "99001", map[string]string{"SG2/QTY.6060": "X [901]"})

	apart := mustImport(t, importer.Options{MIG: edited(t, sampleMIG, "</C_C186>", "</C_C186>"+element), AHB: table})
	apart.wantCells(t, "99001", map[string]string{"SG2/QTY.6060": "X [901]", "SG2/QTY.6060#2": "K"})
	if repeating.count(importer.Error)+apart.count(importer.Error) > 0 {
		t.Error(notesOf(repeating.Result), notesOf(apart.Result))
	}
}

func TestACellThatTheLoaderRefuses(t *testing.T) {
	many := func(key string) string { return key + strings.Repeat(" ∧ "+key, 200) }
	got := mustImport(t, importer.Options{MIG: sampleMIG, AHB: edited(t, sampleAHB, `"X [901]"`, `"X `+many("[UB1]")+`"`,
		"</Bedingungen>", `<Bedingung Nummer="[UB1]">`+many("[901]")+"</Bedingung></Bedingungen>")})
	wantNotes(t, got.Result, "the cell of SG2/QTY.6060 cannot be checked")
	got.wantCells(t, "99001", map[string]string{"SG2/QTY.6060": "reading Kann"})
}

func TestCasesFromBugReports(t *testing.T) {
	type cells = map[string]string
	tests := []struct {
		file, base, pid string
		notes           []string
		errors          int
		cells           cells
	}{
		{"csv-segment-id.csv", "remadv/2.9e", "00000", []string{":5: warning: R0043"}, 0,
			cells{"BGM": "Muss", "BGM.1001=481": "X", "BGM.1004": "X", "DTM+137": "Muss"}},
		{"csv-merged-codes.csv", "remadv/2.9e", "00000", []string{`:4: error: "G_9901 S_9902 S_9903"`}, 1,
			cells{"SG5/SG7": "Muss", "SG5/SG7/AJT.1082=G_9901": "", "SG5/SG7/AJT.1082=G_0079": "reading K"}},
		{"csv-damaged-rows.csv", "remadv/2.9e", "00000", []string{":4: error: the cell", ":7: warning: the row"}, 1,
			cells{"SG1+MS/SG3": "Kann", "SG1+MS/SG3/COM.3148": "reading K", "SG1+MS/SG3/COM.3155=EM": "X"}},
		{"csv-no-group-rows.csv", "invoic/2.8e", "00000", []string{":2: warning: SG26/SG39+A has no status"}, 0,
			cells{"SG26/SG39+A": "reading Kann", "SG26/SG39/ALC+A": "Muss"}},
		{"xml-markers.xml", "remadv/2.9e", "39901", []string{":3: warning: PID 39901 carries editing marks", "39902 is marked as outdated"}, 0,
			cells{"UNH.0062": "X"}},
		{"xml-empty-parts.xml", "remadv/2.9e", "39903", []string{"warning: SG1+MS has no status", "warning: [71] has no text"}, 0,
			cells{"SG1+MS": "reading Kann", "SG1/NAD+MS": "Muss [71]"}},
	}
	for _, test := range tests {
		t.Run(test.file, func(t *testing.T) {
			file := "../../testdata/import/cases/" + test.file
			got := mustImport(t, importer.Options{Base: test.base, AHB: file})
			wantNotes(t, got.Result, test.notes...)
			got.wantCells(t, test.pid, test.cells)
			if got.count(importer.Error) != test.errors || strings.Join(got.PIDs, " ") != test.pid {
				t.Errorf("got the PIDs %v and:\n%s", got.PIDs, notesOf(got.Result))
			}
			if test.file == "csv-damaged-rows.csv" && got.condition(t, "72").Fingerprint == "" {
				t.Error("the text of [72] was not taken")
			}

			alone, err := importer.Import(importer.Options{AHB: file})
			if err == nil || !strings.Contains(err.Error(), "--base") || len(alone.Notes) == 0 {
				t.Errorf("without a MIG: %v, with the notes:\n%s", err, notesOf(alone))
			}
		})
	}
}

func TestDamagedMIG(t *testing.T) {
	tests := []struct {
		name, note string
		edits      []string
		want       string
	}{
		{"a group nested in its neighbour", "nested against their Level",
			[]string{"  </G_SG1>\n  <G_SG2", "  <G_SG2", "</G_SG2>", "</G_SG2></G_SG1>"}, "\n  SG2/IDE+24:"},
		{"an empty code", "", []string{`<Code Name="GS1">`, `<Code Name=""/><Code Name="GS1">`}, `"Vergabestelle"         9 "GS1"`},
		{"a code that is none", "marked as incomplete", []string{">293<", ">2 9|3<"}, `9 "GS1"  ...`},
		{"no format", "cannot be read, so it is n..35", []string{`Format_Specification="n..35"`, ""}, "M n..35  M n..35"},
		{"no status", "so it is optional", []string{`Status_Specification="D"`, ""}, "QTY      C O"},
		{"variants that are alike", "no code tells this SG1", []string{">MR<", ">MS<"}, "\n  SG1/NAD+MS:"},
		{"the interchange around it", "", []string{`<M_SAMPLE Versionsnummer="1.0">`, `<Uebertragungsdatei><S_UNB/><M_SAMPLE><S_UNA/>`, "</M_SAMPLE>", "</M_SAMPLE></Uebertragungsdatei>"}, "version: 1.0"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := mustImport(t, importer.Options{MIG: edited(t, sampleMIG, test.edits...)})
			wantNotes(t, got.Result, test.note)
			blanks := func(text string) string { return strings.Join(strings.Fields(text), " ") }
			if file := string(got.Files["mig.yaml"]); !strings.Contains(blanks(file), blanks(test.want)) || test.note == "" && len(got.Notes) > 0 {
				t.Errorf("want %q in:\n%s%s", test.want, file, notesOf(got.Result))
			}
		})
	}
}
