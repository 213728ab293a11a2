package importer_test

import (
	"encoding/csv"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"github.com/ahbgen/ahbgen/spec/importer"
)

func TestWithoutBase(t *testing.T) {
	from := time.Date(2027, 4, 1, 0, 0, 0, 0, time.UTC)
	got := mustImport(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB, Edition: "1.0a", From: from})
	s := got.spec
	declared := []string{s.PID.Path, s.Date.Path, s.Number.Path, s.Sender.Path, s.Receiver.Path, s.Stream.Path, s.Rules[0].Name, s.Rules[1].Name}
	want := []string{"SG2/RFF+Z13.1154", "DTM+137.2380", "BGM.1004", "SG1/NAD+MS.3039", "SG1/NAD+MR.3039", "SG2", "envelope-sender", "envelope-receiver"}
	if diff := cmp.Diff(want, declared); diff != "" {
		t.Error(diff)
	}
	if edition := s.Editions[0]; edition.Name != "1.0a" || !edition.From.Equal(from) || len(got.Notes) > 0 {
		t.Errorf("got edition %s from %v, and:\n%s", edition.Name, edition.From, notesOf(got.Result))
	}
	got.wantCells(t, "99002", map[string]string{"SG2/FTX+ACB": "Muss [1] Kann", "SG2/QTY": ""})
	if got.Carried != 1 || got.Translated != 1 || len(got.Open) != 1 || got.Open[0].Key != "2" || !got.condition(t, "2").Open {
		t.Errorf("%d carried, %d translated, open: %v", got.Carried, got.Translated, got.Open)
	}
}

func TestAMIGAloneHasNoHandbook(t *testing.T) {
	for _, base := range []string{"", sampleBase(t)} {
		if got := mustImport(t, importer.Options{MIG: sampleMIG, Base: base}); len(got.spec.Editions) > 0 {
			t.Errorf("with the base %q, the files are %v", base, slices.Sorted(maps.Keys(got.Files)))
		}
	}
}

func TestVariantsAreLabelledByWhatTellsThemApart(t *testing.T) {
	// The partners now share their first code, and differ in the last element.
	first, second, _ := strings.Cut(read(t, sampleMIG), ">MR<")
	text := replaced(t, first, `<Code Name="GS1">9</Code>`, "") + ">MS<" + replaced(t, second, `<Code Name="BDEW">293</Code>`, "")
	s := mustImport(t, importer.Options{MIG: temporary(t, "mig.xml", text)}).spec
	if s.Node("SG1/NAD++::293") == nil || s.Node("SG1++::9") == nil {
		t.Errorf("the labels are %s and %s", s.Nodes[5].Label, s.Nodes[7].Label)
	}
}

// resave writes the sample's table as a spreadsheet would.
func resave(t *testing.T, delimiter rune, before string, cell func(string) string, to encoding.Encoding) string {
	records, err := csv.NewReader(strings.NewReader(read(t, sampleCSV))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var b strings.Builder
	b.WriteString(before)
	w := csv.NewWriter(&b)
	w.Comma, w.UseCRLF = delimiter, true
	for _, record := range records {
		for i := range record {
			record[i] = cell(record[i])
		}
		if err := w.WriteAll([][]string{record, make([]string, len(record))}); err != nil {
			t.Fatal(err)
		}
	}
	text, err := to.NewEncoder().String(b.String())
	if err != nil {
		t.Fatal(err)
	}
	return temporary(t, "table.csv", text)
}

func TestTablesReadTheSameHoweverSaved(t *testing.T) {
	same := func(cell string) string { return cell }
	asNumber := func(cell string) string {
		if n, err := strconv.ParseFloat(cell, 64); err == nil {
			return strings.Replace(strconv.FormatFloat(n, 'f', -1, 64), ".", ",", 1)
		}
		return cell
	}
	asFormula := func(cell string) string { return `="` + cell + `"` }
	base := sampleBase(t)
	want := mustImport(t, importer.Options{Base: base, AHB: sampleCSV}).Files
	for name, file := range map[string]string{
		"semicolons and Windows-1252": resave(t, ';', "", same, charmap.Windows1252),
		"numbers":                     resave(t, ';', "", asNumber, unicode.UTF8BOM),
		"tabs and UTF-16":             resave(t, '\t', "", same, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"a sep line and a title":      resave(t, ';', "sep=;\r\nAblesung, Stand April;;\r\n\r\n", same, unicode.UTF8),
		"decomposed umlauts":          resave(t, ',', "", norm.NFD.String, unicode.UTF8),
		"texts as formulas":           resave(t, ',', "", asFormula, unicode.UTF8),
	} {
		t.Run(name, func(t *testing.T) {
			if diff := cmp.Diff(want, mustImport(t, importer.Options{Base: base, AHB: file}).Files); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestALostSignIsNeverGuessed(t *testing.T) {
	for _, sign := range []string{"?", "="} {
		text, err := charmap.Windows1252.NewEncoder().String(replaced(t, read(t, sampleCSV), "max. 4 Nachkommastellen", "Möglicher Wert: "+sign+" 7"))
		if err != nil {
			t.Fatal(err)
		}
		got := mustImport(t, importer.Options{MIG: sampleMIG, AHB: temporary(t, "99001.csv", text)})
		wantNotes(t, got.Result, "[901] stays open, since it may have lost a sign")
	}
}

func TestFolders(t *testing.T) {
	base, dir := sampleBase(t), t.TempDir()
	table := read(t, sampleCSV)
	write(t, dir+"/a/99001.csv", replaced(t, table, "X [901],", "X [901] ? [12],"))
	write(t, dir+"/b/99001.csv", table)
	write(t, dir+"/c/99001.csv", table)
	write(t, dir+"/json/99002.json", read(t, sampleJSON))
	write(t, dir+"/other/11001.csv", replaced(t, table, "SAMPLE", "OTHERS", "99001", "11001"))
	write(t, dir+"/notes.txt", "to do")
	write(t, dir+"/~$99001.csv", "\x00")
	got := mustImport(t, importer.Options{Base: base, AHB: dir})
	if diff := cmp.Diff(mustImport(t, importer.Options{Base: base, AHB: sampleTables}).Files, got.Files); diff != "" || got.count(importer.Error) > 0 {
		t.Error(diff, notesOf(got.Result))
	}
	wantNotes(t, got.Result, "left out in favour of a different one", "the tables for OTHERS are passed over", "notes.txt: note")

	write(t, dir+"/json/99003.json", `{"lines": [{"segment_code": "UNH"`)
	wantNotes(t, mustImport(t, importer.Options{Base: base, AHB: dir}).Result, "99003.json:1: the JSON is damaged: it is cut off")

	write(t, dir+"/d/99001.csv", replaced(t, table, "0057,1.1", "0057,1.2"))
	if _, err := importer.Import(importer.Options{Base: base, AHB: dir}); err == nil || !strings.Contains(err.Error(), "one release") {
		t.Errorf("two releases in one folder: %v", err)
	}
}

func TestTextStaysText(t *testing.T) {
	for _, text := range []string{
		`a: b # c`, `- [x], {y}`, `"quoted" \ 'too'`, `*alias &anchor !tag`, `null`, `~`, `| > %`, `? x:`, "a\u202eb\u0085c",
		strings.Repeat("lang: - # ", 40) + "Ende", strings.Repeat("- so ", 60) + "Ende", "Ja " + strings.Repeat("- & * ", 60) + "Ende",
	} {
		quoted := `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
		file := edited(t, sampleCSV, "99001,Ablesung", "99009,"+quoted, "[12] Wenn die Nachricht nach dem Stichtag der Probe entsteht", `"[12] `+quoted[1:])
		got := mustImport(t, importer.Options{MIG: sampleMIG, AHB: file})
		want := strings.NewReplacer("\u202e", "", "\u0085", " ").Replace(text)
		names := []string{got.spec.Editions[0].PIDs[0].Name, got.spec.PID.Codes[2].Name, got.condition(t, "12").OpenText}
		if diff := cmp.Diff([]string{want, want, want}, names); diff != "" {
			t.Error(diff)
		}
	}
}

func TestRefusals(t *testing.T) {
	huge := temporary(t, "huge.csv", "")
	if err := os.Truncate(huge, 33<<20); err != nil {
		t.Fatal(err)
	}
	for want, options := range map[string]importer.Options{
		"nothing to import":               {Base: "remadv/2.9e"},
		"cannot name an edition":          {MIG: sampleMIG, AHB: sampleAHB, Edition: "../x"},
		"describe a handbook":             {MIG: sampleMIG, Edition: "1"},
		"give it with --ahb":              {MIG: sampleAHB},
		"give it with --mig":              {MIG: sampleMIG, AHB: sampleMIG},
		"but the base is for REMADV":      {MIG: sampleMIG, Base: "remadv/2.9e"},
		"but the MIG is for REMADV":       {AHB: sampleAHB, Base: "remadv/2.9e"},
		"no structure of a MIG":           {MIG: temporary(t, "mig.txt", "a letter")},
		"this is a PDF":                   {MIG: temporary(t, "mig.pdf", "%PDF-1.7")},
		"save its table as CSV":           {MIG: sampleMIG, AHB: temporary(t, "a.xlsx", "PK\x03\x04")},
		"the file is empty":               {MIG: sampleMIG, AHB: temporary(t, "a.csv", "\n")},
		"no header row with the columns":  {MIG: sampleMIG, AHB: temporary(t, "a.csv", "a,b\n1,2\n")},
		"holds no table":                  {MIG: sampleMIG, AHB: t.TempDir()},
		"mig.xml:2: the XML is damaged":   {MIG: temporary(t, "mig.xml", "<M_SAMPLE>\n<S_UNH")},
		"nested more than 64 levels":      {MIG: temporary(t, "mig.xml", "<M_SAMPLE>"+strings.Repeat("<G_SG1>", 100000))},
		"limit of 100000 rows":            {MIG: sampleMIG, Codes: temporary(t, "a.csv", "list,code\n"+strings.Repeat("E_1,A01\n", 100001))},
		"larger than the limit of 32 MiB": {MIG: sampleMIG, AHB: huge},
	} {
		if result, err := importer.Import(options); err == nil || !strings.Contains(err.Error(), want) || result.Files != nil {
			t.Errorf("want an error with %q, got %v", want, err)
		}
	}
}

func TestWriteKeepsEdits(t *testing.T) {
	result := mustImport(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB})
	dir := filepath.Join(t.TempDir(), "spec", "sample")
	for range 2 {
		if err := result.Write(dir, false); err != nil {
			t.Fatal(err)
		}
	}
	mig, handbook := filepath.Join(dir, "mig.yaml"), filepath.Join(dir, "ahb-1.0.yaml")
	mine := read(t, mig) + "# mine\n"
	write(t, mig, mine)
	notes := write(t, filepath.Join(dir, "notes.md"), "mine")
	if err := os.Remove(handbook); err != nil {
		t.Fatal(err)
	}
	if err := result.Write(dir, false); err == nil || !strings.Contains(err.Error(), "different mig.yaml") {
		t.Errorf("over an edit: %v", err)
	}
	if _, err := os.Stat(handbook); err == nil || read(t, mig) != mine {
		t.Error("a refused import wrote something")
	}
	if err := result.Write(dir, true); err != nil || read(t, mig) == mine || read(t, notes) != "mine" {
		t.Errorf("with force: %v", err)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != len(result.Files)+1 {
		t.Errorf("the folder holds %v", entries)
	}

	write(t, filepath.Join(dir, "ahb-old.yaml"), "format: 1\n")
	if err := result.Write(dir, true); err == nil || !strings.Contains(err.Error(), "ahb-old.yaml, which would not load") {
		t.Errorf("beside a broken edition: %v", err)
	}
}
