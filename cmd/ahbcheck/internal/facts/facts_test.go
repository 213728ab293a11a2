package facts

import (
	"errors"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var formats = []edifact.Format{
	{Facts: []edifact.Fact{{Name: "sector", Answers: []string{"Strom", "Gas"}}}},
	{Facts: []edifact.Fact{{Name: "sector", Answers: []string{"Strom", "Gas"}}, {Name: "role", Answers: []string{"LF", "UENB"}}}},
}

const id = "0409999900012"

func ask(t *testing.T, table *Table, fact, subject, pid string) string {
	t.Helper()
	answer, err := table.Resolve(t.Context(), edifact.Question{Fact: fact, Subject: subject, PID: pid})
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func TestFactsWithParametersAreColumns(t *testing.T) {
	yesOrNo := []string{"yes", "no"}
	formats := []edifact.Format{{Facts: []edifact.Fact{{Name: "list/2.1", Answers: yesOrNo}, {Name: "list/2.1.1/für NB", Answers: yesOrNo}}}}
	for _, file := range []string{"id;list/2.1;list/2.1.1/für NB\n7 A;X;nein\n", "7 A: {list/2.1: yes, list/2.1.1/für NB: no}\n"} {
		table, err := Read(strings.NewReader(file), formats)
		if err != nil {
			t.Fatal(err)
		}
		if got := ask(t, table, "list/2.1", "7 A", "") + " " + ask(t, table, "list/2.1.1/für NB", "7 A", ""); got != "yes no" {
			t.Errorf("%q answers %q", file, got)
		}
	}
}

func utf16(order unicode.Endianness, bom unicode.BOMPolicy, text string) string {
	encoded, _ := unicode.UTF16(order, bom).NewEncoder().String(text)
	return encoded
}

// sameFacts all say that the ID is a transmission operator for electricity.
var sameFacts = map[string]string{
	"plain":            "id,sector,role\n" + id + ",Strom,UENB\n",
	"another order":    "role,id,sector\nUENB," + id + ",Strom",
	"German Excel":     "\ufeffsep=;\r\nUnsere Partner;;;\r\n;;;\r\nMP-ID;Sparte;Marktrolle;\r\n" + id + ";STROM;ÜNB;\r\n;;;\r\n",
	"Windows-1252":     "ID;Sparte;Rolle;Pr\xfcfi\r" + id + ";strom;\xdcNB;\r\x1a",
	"UTF-16":           utf16(unicode.LittleEndian, unicode.UseBOM, "id\tnote\tsector\trole\r\n"+id+"\t\tStrom\tÜNB\r\n"),
	"UTF-16, no BOM":   utf16(unicode.BigEndian, unicode.IgnoreBOM, "id,sector,role\n"+id+",Strom,UENB"),
	"comments, blanks": "# id, and \"more\n id , sector , role\n\n  # none\n\"# quoted\",,\n " + id + "\u00a0, electricity , \"uenb\"\n",
	"notes":            "id,name,sector,role,Remarks\n" + id + ",Netz \"Nord\",Strom,UENB,\"two\nlines\"\n",
	"two rows":         "id,sector,role\n" + id + ",Strom,-\nid,sector,role\n" + id + ",Strom,UENB\n",
	"lost zero":        "id,sector,role\n409999900012,Strom,UENB",
	"as a float":       "id,sector,role\n409999900012.0,Strom,UENB",
	"with thousands":   "id;sector;role\n409.999.900.012,00;Strom;UENB",
	"as a formula":     "id,sector,role\n=\"" + id + "\",Strom,UENB",
	"YAML":             "# partners\n" + id + ":\n\tsector: Strom\n\tRolle: uenb\n7:\n",
	"YAML alias":       "---\n1: &a {sector: Strom, role: UENB}\n" + id + ": *a\n",
	"JSON":             `{"` + id + `":{"sector":"Strom","role":"UENB","note":null}}`,
}

func TestEveryWayOfSavingGivesTheSameFacts(t *testing.T) {
	for name, text := range sameFacts {
		t.Run(name, func(t *testing.T) {
			table, err := Read(strings.NewReader(text), formats)
			if err != nil {
				t.Fatal(err)
			}
			got := [...]string{ask(t, table, "sector", id, "1"), ask(t, table, "role", id, "1"), ask(t, table, "role", "99", "1")}
			if want := [...]string{"Strom", "UENB", ""}; got != want {
				t.Errorf("got %q, want %q", got, want)
			}
		})
	}
}

func TestARowForAPIDGoesFirst(t *testing.T) {
	for _, text := range []string{
		"id,role,pid\n7,LF,\n7,UENB,\"11, 12\"\n8,LF,11",
		"7: [{role: LF}, {role: UENB, pid: 11 12}]\n8: {role: LF, pid: 11}",
	} {
		table, err := Read(strings.NewReader(text), formats)
		if err != nil {
			t.Fatal(err)
		}
		got := [...]string{ask(t, table, "role", "7", "12"), ask(t, table, "role", "7", "13"), ask(t, table, "role", "8", "11"), ask(t, table, "role", "8", "12")}
		if want := [...]string{"UENB", "LF", "LF", ""}; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFaultsNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "line 1: there is no header row",
		"1,Strom\n":                              "line 1: there is no header row",
		"Title\nid,sektor\n":                     `line 2: the column "sektor" is unknown; known are id, sector, role, pid, note`,
		"id,sector,Sparte\n":                     `line 1: the column "Sparte" is there twice`,
		"id;sector\n\n# c\n9,9E+12;Gas":          `line 4: a spreadsheet has rounded the ID to "9,9E+12"`,
		"id,sector\n1,Wasser":                    `line 2: "Wasser" is no answer for sector; possible are Strom, Gas`,
		"id,sector\n1,Gas\n2,Gas\n01,Strom":      `line 4: the sector of "01" is Strom here, but Gas in line 2`,
		"id,sector\n,Gas":                        "line 2: the row has no ID",
		"id,sector\n1,Gas,LF":                    `line 2: "LF" stands in a column without a title`,
		"id,sector\n1;Gas":                       `line 2: "1;Gas" is no ID`,
		"id,sector,pid\n1,Gas,all":               `line 2: "all" is no PID`,
		"id,sector,note\n1,Gas,\"open\n2,Gas,\n": "line 2: a quotation mark is never closed",
		"1:\n  sector: Gas\n  colour: red":       `line 3: the column "colour" is unknown`,
		"1: {sector: Gas}\n1: {sector: Strom}":   "line 2: the sector",
		"1: {sector: [Gas]}":                     "line 1: the file must map",
		"[1, 2]":                                 "line 1: the file must map",
		"1: &a [*a]":                             "line 1: the file must map",
		"1: {}\n2: {}\n3: @":                     "line 3: this is not valid YAML",
		"PK\x03\x04\x00\x00x":                    "the file holds no text",
		strings.Repeat("\n", maxSize+1):          "the file is larger than the limit",
		"1: &a [" + strings.Repeat("{},", 1000) + "]\n" + strings.Repeat("2: *a\n", 1000): "line 1: the file passes the limit",
	} {
		if _, err := Read(strings.NewReader(text), formats); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.50q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, text := range sameFacts {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		table, err := Read(strings.NewReader(text), formats)
		if err != nil {
			if _, ok := errors.AsType[*say.Problem](err); !ok || say.German.Cause(err) == "" {
				t.Fatalf("%v is not worded for a user", err)
			}
			return
		}
		for q, a := range table.answers {
			if !strings.Contains("sector:Strom sector:Gas role:LF role:UENB ", q.fact+":"+a.text+" ") {
				t.Fatalf("%q is no answer for %s", a.text, q.fact)
			}
		}
	})
}
