package migtext

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

const sample = `Version: 1.0
0010	1	UNH	M	M	1	1	0	Kopf
0020		SG1	C	O	9	2	1	Mieter
0030	2	NAD	M	M	1	1	1	Mieter
0040	3	MOA	C	R	5	1	2	Miete
0040	4	MOA	C	D	5	1	2	Kaution
0050	5	UNT	M	M	1	1	0	Ende
0010	1	UNH	M	1	M	1	0	Kopf
UNH
S009	Kennung	M	M
0065	Typ	M an..6	M an..6	SAMPLE Muster
0057	Anwendungscode	C an..6	R an..6	Hier steht die Version. 1.0 Erste Fassung
Beispiel: UNH+SAMPLE:1.0'
0020		SG1	C	9	O	2	1	Mieter
0030	2	NAD	M	1	M	1	1	Mieter
NAD
3035	Art, Qualifier	M an..3	M an..3	Q01 Mieter der GbR (ohne Q03 und Q04) Q02 Gast von ABC aus Köln
C059	Straße	C	D
3042	Straße	M an..35	M an..35	Höchstens 35 Zeichen
3164	Ort	C an..35	R an..35
Bemerkung:
0815 ist keine Straße
0040	3	MOA	C	5	R	1	2	Miete
MOA
C516	Geldbetrag	M	M
5025	Betrag, Qualifier	M an..3	M an..3	801 Miete
5004	Geldbetrag	C n..35	R n..9
Beispiel:
MOA+801:5'
0040	4	MOA	C	5	D	1	2	Kaution
MOA
C516	Geldbetrag	M	M
5025	Betrag, Qualifier	M an..3	M an..3	802 Kaution
5004	Geldbetrag	C n..35	R n..35
Beispiel:
MOA+802:5'
0050	5	UNT	M	1	M	1	0	Ende
UNT
0074	Anzahl	M n..6	M n..6
`

// outline prints all that was read, but for line numbers.
func outline(nodes []*draft.Node) []string {
	var rows []string
	var add func(indent string, elements []*draft.Element)
	add = func(indent string, elements []*draft.Element) {
		for _, e := range elements {
			row := indent + even(fmt.Sprintln(e.ID, e.Name, e.StandardStatus, e.StandardFormat, e.Status, e.Format))
			for _, code := range e.Codes {
				row += fmt.Sprintf(" %s=%q", code.Value, code.Name)
			}
			if e.Open {
				row += " ..."
			}
			rows = append(rows, row)
			add(indent+" ", e.Components)
		}
	}
	for _, n := range nodes {
		rows = append(rows, even(fmt.Sprintln(n.Counter, n.Number, n.Tag, n.StandardStatus, n.Status, n.StandardMax, n.Max, n.Level, n.Name)))
		add(" ", n.Layout)
		for _, row := range outline(n.Children) {
			rows = append(rows, " "+row)
		}
	}
	return rows
}

var sampleOutline = []string{
	"0010 1 UNH M M 1 1 0 Kopf",
	" S009 Kennung M M",
	`  0065 Typ M an..6 M an..6 SAMPLE="Muster"`,
	`  0057 Anwendungscode C an..6 R an..6 1.0="Erste Fassung"`,
	"0020 SG1 C O 9 2 1 Mieter",
	" 0030 2 NAD M M 1 1 1 Mieter",
	`  3035 Art, Qualifier M an..3 M an..3 Q01="Mieter der GbR (ohne Q03 und Q04)" Q02="Gast von ABC aus Köln"`,
	"  C059 Straße C D",
	"   3042 Straße M an..35 M an..35",
	"  3164 Ort C an..35 R an..35",
	" 0040 3 MOA C R 5 1 2 Miete",
	"  C516 Geldbetrag M M",
	`   5025 Betrag, Qualifier M an..3 M an..3 801="Miete"`,
	"   5004 Geldbetrag C n..35 R n..9",
	" 0040 4 MOA C D 5 1 2 Kaution",
	"  C516 Geldbetrag M M",
	`   5025 Betrag, Qualifier M an..3 M an..3 802="Kaution"`,
	"   5004 Geldbetrag C n..35 R n..35",
	"0050 5 UNT M M 1 1 0 Ende",
	" 0074 Anzahl M n..6 M n..6",
}

// damage returns the sample with each first text replaced by the second.
func damage(t *testing.T, pairs ...string) string {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(sample, pair[0]) {
			t.Fatalf("the sample has no %q", pair[0])
		}
	}
	return strings.NewReplacer(pairs...).Replace(sample)
}

func TestReadRepairsWhatHasOneReading(t *testing.T) {
	for name, pairs := range map[string][]string{
		"nothing":            nil,
		"blanks for tabs":    {"\t", "   ", "\n", "\r\n"},
		"Markdown table":     {"\t", " | "},
		"markup":             {"\tNAD\t", "\t**NAD**\t", "801 Miete", "<i>ISO 7 Liste</i> <b>801</b> Miete", "Köln", "K&ouml;ln", "Bemerkung", "### Bemerkung"},
		"Cyrillic":           {"\tM\t", "\tМ\t", "\tMOA\t", "\tМОА\t", "C516", "С516"},
		"zero for O":         {"\tO\t", "\t0\t"},
		"tree lines":         {"0030\t2\tNAD\tM\tM", "Ш\t0030\t2\tNAD\tM\tM"},
		"lost points":        {"an..35", "an35", "n..6\tM n..6", "n.6\tM n…6"},
		"lost letter":        {"Geldbetrag\tC n..35\tR n..9", "Geldbtrag\tC n..35\tR n..9"},
		"lost head":          {"0040\t4\tMOA\tC\t5\tD\t1\t2\tKaution", "0040 Kaution"},
		"damaged structure":  {"0040\t3\tMOA\tC\tR\t5\t1\t2", "0040\t3\tMOA\tC\t5\t2"},
		"displaced code":     {"\t801 Miete\n5004\tGeldbetrag\tC n..35\tR n..9\n", "\n5004\tGeldbetrag\tC n..35\tR n..9\n\n- 801 Miete**\n"},
		"codes on own lines": {" Q02 Gast", "\nQ02 Gast"},
		"page break":         {"3164\t", "Seite: 4\n0020\tSG1\tC\t9\tO\t2\t1\tMieter\n0030\t2\tNAD\tM\t1\tM\t1\t1\tMieter\nBez\tName\n3164\t"},
		"change history":     {"M n..6\tM n..6\n", "M n..6\tM n..6\nÄnderungshistorie\n0062\tAlt\tM an..14\tM an..14\n"},
	} {
		t.Run(name, func(t *testing.T) {
			mig, notes := Read("mig.txt", damage(t, pairs...))
			if diff := cmp.Diff(sampleOutline, outline(mig.Nodes)); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
			if mig.Message != "SAMPLE" || mig.Version != "1.0" || doubts(notes) != nil {
				t.Errorf("read %s %s with notes %v", mig.Message, mig.Version, notes)
			}
		})
	}
}

func TestReadReportsWhatItCannotKnow(t *testing.T) {
	for name, c := range map[string]struct {
		pairs, doubts []string
		has, lacks    string
	}{
		"row of a layout":      {[]string{"C n..35\tR n..9", "n..9"}, []string{"5 error", "27 error"}, "Kaution", "Miete\""},
		"row of an opener":     {[]string{"Ort\tC an..35\tR", "Ort"}, []string{"3 error", "20 error"}, "UNT", "MOA"},
		"row of the structure": {[]string{"0040\t3\tMOA\tC\tR\t5\t1\t2", "0040\tB\tMOA"}, []string{"5 error", "23 error"}, "Kaution", "801"},
		"code in the example":  {[]string{"\t801 Miete", ""}, []string{"26 warning"}, `801=""`, "..."},
		"code nowhere":         {[]string{"\t801 Miete", "", "MOA+801:5'", ""}, []string{"5 error", "26 error"}, "Kaution", "R n..9"},
		"code beyond the list": {[]string{"MOA+801", "MOA+803"}, []string{"26 warning"}, `801="Miete" ...`, "803"},
		"code too long":        {[]string{"801 Miete", "<b>801 Miete</b> <b>8O11 Pacht</b>"}, []string{"26 error"}, `801="Miete" ...`, "8O11"},
		"code or name":         {[]string{"von ABC aus", "ABC aus"}, []string{"17 warning"}, `ABC="aus Köln"`, "Q03="},
		"fixed or not":         {[]string{"..", ""}, []string{"27 warning"}, "C n..35 R n..9", "n9"},
		"unknown composite":    {[]string{"C059", "C999"}, []string{"18 warning"}, "   3164", "C059"},
		"tables disagree":      {[]string{"MOA\tC\t5\tD", "MOA\tC\t5\tR"}, []string{"30 warning"}, "4 MOA C D", "4 MOA C R"},
		"group disagrees":      {[]string{"SG1\tC\t9\tO", "SG1\tC\t9\tR"}, []string{"14 warning"}, "SG1 C O", "SG1 C R"},
		"cover disagrees":      {[]string{"Version: 1.0", "Version: 1.1"}, []string{"1 warning"}, "1.0=", "1.1"},
		"no structure":         {[]string{"\tM\tM\t1", "", "\tC\t", ""}, []string{"0 error"}, "", "UNH"},
	} {
		t.Run(name, func(t *testing.T) {
			mig, notes := Read("mig.txt", damage(t, c.pairs...))
			if diff := cmp.Diff(c.doubts, doubts(notes)); diff != "" {
				t.Errorf("notes %v (-want +got):\n%s", notes, diff)
			}
			if got := strings.Join(outline(mig.Nodes), "\n"); !strings.Contains(got, c.has) || strings.Contains(got, c.lacks) {
				t.Errorf("want %q and no %q in:\n%s", c.has, c.lacks, got)
			}
		})
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample)
	f.Add(markdownSample)
	f.Add(strings.ReplaceAll(sample, "801 Miete", "<b>801</b> <i>Miete"))
	var check func(*testing.T, []*draft.Node)
	check = func(t *testing.T, nodes []*draft.Node) {
		for _, n := range nodes {
			if n.IsGroup() == (len(n.Layout) > 0) || n.IsGroup() != isGroup(n) || n.IsGroup() && n.Children[0].IsGroup() {
				t.Errorf("%s in line %d is not usable", n.Tag, n.Line)
			}
			check(t, n.Children)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		mig, _ := Read("mig.txt", text)
		check(t, mig.Nodes)
	})
}
