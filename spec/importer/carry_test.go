package importer_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

const (
	deadlineText = "Wenn die Nachricht nach dem Stichtag der Probe entsteht"
	hintText     = "Hinweis: Ein Satz genügt"
	deadline     = "/DTM+137.2380 > 2026-01-01"
)

// maintainedBase is the sample's first release after a person has written a predicate, a hint and a reading.
func maintainedBase(t *testing.T, pairs ...string) string {
	return sampleBase(t, append([]string{
		"  2:\n    open: " + deadlineText, "  # The sample's deadline.\n  2:\n    when: " + deadline,
		"501: \"" + spec.Fingerprint(hintText) + "\"", "501: {hint: {en: one sentence}, text: \"" + spec.Fingerprint(hintText) + "\"}",
		"99001: X [2]", "99001: {printed: \"X [2]\", reading: \"X [2] ∨ [gln]\", reason: Because.}",
		"conditions:\n", "conditions:\n  gln: {when: /SG1/NAD+MS.3055 = 9}\n  2P: {means: \"[2]\"}\n  UB1: {means: \"[932]\"}\n  932: {check: zone(value) = 0, text: \"000000000000\"}\n",
	}, pairs...)...)
}

func TestWhatIsUnchangedCarriesOver(t *testing.T) {
	got := mustImport(t, importer.Options{Base: maintainedBase(t), AHB: sampleTables})
	if c := got.condition(t, "12"); c.When != deadline || !strings.Contains(string(got.Files["ahb-1.1.yaml"]), "# The sample's deadline.\n  12:") {
		t.Errorf("[2] did not become [12]:\n%s", got.Files["ahb-1.1.yaml"])
	}
	got.wantCells(t, "99001", map[string]string{"SG2/QTY.6063=67": "reading X [12] ∨ [gln]", "UNH.0057=1.1": "X"})
	if got.condition(t, "501").Hint.English != "one sentence" || got.condition(t, "gln").When == "" {
		t.Error("the hint or the named condition is lost")
	}
	if got.Version != "1.1" || got.Carried != 4 || got.Translated != 1 || len(got.Open) != 0 || got.Readings != 1 {
		t.Errorf("%s: %d carried, %d translated, %d readings, open: %v", got.Version, got.Carried, got.Translated, got.Readings, got.Open)
	}
	wantNotes(t, got.Result, "the code Z02")
}

func TestWhatChangedDoesNot(t *testing.T) {
	base := maintainedBase(t)
	got := mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, "[12]", "[2]", "nach dem", "vor dem")})
	wantNotes(t, got.Result, "kept for review, since the text of [2] changed")
	got.wantCells(t, "99001", map[string]string{"SG2/QTY.6063=67": "reading X [2] ∨ [gln]"})
	got.wantUnreviewed(t, "99001 SG2/QTY.6063=67")
	if !got.condition(t, "2").Open {
		t.Error("[2] kept its predicate although its text changed")
	}

	got = mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, "X [12],", "X [12] [501],")})
	wantNotes(t, got.Result, "dropped, since the cell changed")

	got = mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, "[12] "+deadlineText, "", "[12]", "[2]")})
	wantNotes(t, got.Result, "[2] has no text")
}

func TestPackagesAndSharedKeys(t *testing.T) {
	table := edited(t, sampleCSV, "GS1,X,", "GS1,X [1P0..1],[1P] Das übliche Paket", "BDEW,X,", "BDEW,X [2P0..1],", "Abgelesen,X,", "Abgelesen,X [3P0..1],[3P]", "Zeitpunkt,X,", "Zeitpunkt,X [UB1],")
	got := mustImport(t, importer.Options{Base: maintainedBase(t), AHB: table})
	if c := got.condition(t, "1P"); c.Open || c.Means != "" {
		t.Errorf("1P is %+v", c)
	}
	if got.condition(t, "2P").Means != "[12]" || !got.condition(t, "3P").Open || got.condition(t, "UB1").Means != "[932]" || got.condition(t, "932").Check == "" {
		t.Errorf("got:\n%s", got.Files["ahb-1.1.yaml"])
	}

	xml := edited(t, sampleAHB, `"X [2]"`, `"X [2P0..1] [UB1]"`, "</Bedingungen>",
		`</Bedingungen><UB_Bedingungen><UB_Bedingung Nummer="[UB1]">[UB1] ∧ [2]</UB_Bedingung></UB_Bedingungen><Pakete><Paket Nummer="[2P]">[2] ∨ [1]</Paket></Pakete>`)
	got = mustImport(t, importer.Options{MIG: sampleMIG, AHB: xml})
	if got.condition(t, "2P").Means != "[2] ∨ [1]" || !got.condition(t, "UB1").Open {
		t.Errorf("got:\n%s", got.Files["ahb-1.0.yaml"])
	}
}

func TestTextsComeFromAnyRow(t *testing.T) {
	base := maintainedBase(t)
	for name, edits := range map[string][]string{
		"another row":      {"[12] " + deadlineText, "", "Dokumentennummer,X,", "Dokumentennummer,X,[12] " + deadlineText},
		"once cut short":   {"Dokumentennummer,X,", "Dokumentennummer,X,[12] Wenn die Nachricht"},
		"an editing mark":  {"nach dem", "nach #kv#dem"},
		"across two rows":  {" der Probe entsteht", "\n0,,,,,,,,der Probe entsteht"},
		"after a sentence": {"[12] " + deadlineText, "[7] Etwas anderes [12] " + deadlineText},
	} {
		if got := mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, edits...)}); got.condition(t, "12").When != deadline {
			t.Errorf("%s: [12] is %+v", name, got.condition(t, "12"))
		}
	}
	got := mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, "Dokumentennummer,X,", "Dokumentennummer,X,[12] Sonst")})
	wantNotes(t, got.Result, "[12] stays open, since it has another text")
}

func TestANewMIGGetsNamesAndLosesWhatNoLongerFits(t *testing.T) {
	base := maintainedBase(t, deadline, "/BGM.1001 = Z01")
	mig, rules := filepath.Join(base, "mig.yaml"), filepath.Join(base, "rules.yaml")
	write(t, mig, replaced(t, read(t, mig), "  SG2/AJT:\n", "  SG2/AJT:\n    go: Reason\n    elements: {4465: {en: reason, codes: {Z99: Other}}}\n"))
	write(t, rules, "format: 2\nrules:\n  kind: {at: BGM.1004, check: /BGM.1001 = Z01}\n  number: {at: BGM.1004, check: length(value) > 1}\n")
	got := mustImport(t, importer.Options{
		Base: base,
		MIG:  edited(t, sampleMIG, `"Zählerstände">Z01`, `"Zählerstände">Z05`, ">1.0<", ">1.1<"),
		AHB:  edited(t, sampleCSV, "1001,Z01", "1001,Z05"),
	})
	reason := got.spec.Element("SG2/AJT.4465")
	if reason.Segment.Names.Go != "Reason" || reason.Names.English != "reason" || reason.Codes[1].Go != "Other" {
		t.Errorf("the names are lost:\n%s", got.Files["mig.yaml"])
	}
	wantNotes(t, got.Result, "predicate for [12] does not fit", "kind under rules does not fit")
	if own := string(got.Files["rules.yaml"]); !got.condition(t, "12").Open || strings.Count(own, " at: ") != 1 || !strings.Contains(own, "number:") {
		t.Errorf("[12] is %+v, and the rules are:\n%s", got.condition(t, "12"), own)
	}
}

func TestAConditionThatSlidIntoTheNextPID(t *testing.T) {
	base, dir := sampleBase(t, "  SG1+MR: Muss\n", "  SG1+MR: {99001: Muss, 99002: \"Muss [2]\"}\n"), t.TempDir()
	write(t, dir+"/99001.csv", replaced(t, read(t, sampleCSV), "Empfänger,SG1,,,,,Muss", "Empfänger,SG1,,,,,Muss [12]"))
	write(t, dir+"/99002.json", read(t, sampleJSON))
	mustImport(t, importer.Options{Base: base, AHB: dir}).wantCells(t, "99001", map[string]string{"SG1+MR": "Muss [12]"})

	write(t, dir+"/99002.json", replaced(t, read(t, sampleJSON), `{"section_name": "Empfänger", "segment_group_key": "SG1", "ahb_expression": "Muss"},`, ""))
	got := mustImport(t, importer.Options{Base: base, AHB: dir})
	got.wantCells(t, "99001", map[string]string{"SG1+MR": "reading Muss"})
	wantNotes(t, got.Result, "may have slid here, since PID 99002")

	write(t, dir+"/99001.csv", replaced(t, read(t, dir+"/99001.csv"), "[12]", "[2]", "nach dem", "nach"))
	write(t, dir+"/99002.json", strings.ReplaceAll(read(t, dir+"/99002.json"), "[12]", "[2]"))
	mustImport(t, importer.Options{Base: base, AHB: dir}).wantCells(t, "99001", map[string]string{"SG1+MR": "reading Muss"})
}

func TestAnswerCodes(t *testing.T) {
	for name, test := range map[string]struct {
		table  string
		errors int
		want   map[string]string
	}{
		"tabs": {"list\tcode\tcluster\tsource\nE_0505\tA01\tAblehnung auf Kopfebene\tx\nE_0505\tA07\t\tx\nG_0081\t5\t\tx\n", 0, map[string]string{
			"E_0505": "closed [{A01 Kopfebene} {A07 }]", "G_0081": "partial [{5 }]", "G_0085": "proxy [{28 } {Z08 } {Z43 }]"}},
		"coverage and merged cells": {"Code;Liste;Coverage\n5;G_0081;closed\n9;;\n;G_0099;none\n", 0, map[string]string{
			"G_0081": "closed [{5 } {9 }]", "G_0099": "none []"}},
		"no clusters":  {"list,code\nE_0210,A01\nE_0210,B01\n", 0, map[string]string{"E_0210": "closed [{A01 Kopfebene} {B01 }]"}},
		"two clusters": {"list,code,cluster\nE_0505,A01,Kopfebene\nE_0505,A01,Summenebene\n", 0, map[string]string{"E_0505": "closed [{A01 }]"}},
		"a lost row":   {"list,code\nE_0505,A01\nE_0505,A02 A03\n", 1, map[string]string{"E_0505": "partial [{A01 }]"}},
		"a lost code":  {"list,code\nE_0505,A01\nE_0505,\n", 1, map[string]string{"E_0505": "partial [{A01 }]"}},
	} {
		got := mustImport(t, importer.Options{Base: "remadv/2.9e", Codes: temporary(t, "codes.txt", test.table)})
		lists := map[string]string{}
		for _, list := range got.spec.Lists {
			lists[list.Name] = fmt.Sprint(list.Coverage, " ", list.Codes)
		}
		if !strings.HasPrefix(lists["E_0406"], "proxy [{A01 Kopfebene}") {
			t.Errorf("%s: the carried list is %s", name, lists["E_0406"])
		}
		for list, want := range test.want {
			if lists[list] != want || got.count(importer.Error) != test.errors {
				t.Errorf("%s: %s is %s, want %s\n%s", name, list, lists[list], want, notesOf(got.Result))
			}
		}
	}
}

func TestListsWithoutCodesAreNamed(t *testing.T) {
	base := t.TempDir()
	if err := mustImport(t, importer.Options{Base: "remadv/2.9", Codes: temporary(t, "codes.csv", "list,code\nE_0505,A01\n")}).Write(base, false); err != nil {
		t.Fatal(err)
	}
	file := filepath.Join(base, "codes.yaml")
	write(t, file, replaced(t, read(t, file), "  E_0505:", "  E_9505:", "  E_0506:", "  E_9506:"))
	for _, name := range []string{"ahb-2.5.yaml", "ahb-2.5-printed.yaml"} {
		file = filepath.Join(base, name)
		write(t, file, strings.Replace(read(t, file), "release: FV2210\n", "", 1))
	}
	got := mustImport(t, importer.Options{Base: base, Codes: temporary(t, "codes.csv", "list,code\nE_0506,A01\n")})
	wantNotes(t, got.Result,
		"warning: the spec lacks the lists E_0505, so their answer codes are not checked; --codes supplies them",
		"note: the codes of the lists GS_004, GS_005,", "note: the lists E_0406, E_0407,", "so they are not closed")
}

func TestOpenConditionsOfTheBaseAreRetried(t *testing.T) {
	const text = "Wenn BGM+Z01 vorhanden"
	open := func(fingerprint string) string {
		return "conditions:\n  7: {open: " + text + ", text: \"" + fingerprint + "\"}\n"
	}
	codes := temporary(t, "codes.csv", "list,code\nE_1,A01\n")
	sound := []string{"conditions:\n", open(spec.Fingerprint(text))}

	got := mustImport(t, importer.Options{Base: sampleBase(t, append(sound, "99001: X [2]", "99001: X [2] [7]")...), Codes: codes})
	want := []importer.OpenCondition{{Key: "2", Text: deadlineText}}
	if c := got.condition(t, "7"); c.When == "" || got.Carried != 2 || got.Translated != 1 || !slices.Equal(got.Open, want) {
		t.Errorf("[7] is %+v; %d carried, %d translated, open: %v", c, got.Carried, got.Translated, got.Open)
	}

	got = mustImport(t, importer.Options{Base: sampleBase(t, "conditions:\n", open("000000000000"), "99001: X [2]", "99001: X [2] [7]"), Codes: codes})
	if !got.condition(t, "7").Open {
		t.Error("[7] was translated from a text that is not the imported one")
	}

	// The new tables do not define what [UB1] stands for.
	base := sampleBase(t, append(sound, "  7: {", "  UB1: {means: \"[7]\"}\n  7: {")...)
	got = mustImport(t, importer.Options{Base: base, AHB: edited(t, sampleCSV, "Zeitpunkt,X,", "Zeitpunkt,X [UB1],")})
	if c := got.condition(t, "7"); c.When == "" {
		t.Errorf("as part of [UB1], [7] is %+v", c)
	}
}

func TestAMIGInYAMLDoesNotDoubleTheSharedRules(t *testing.T) {
	got := mustImport(t, importer.Options{Base: "remadv/2.9", MIG: "../remadv/2.9a/mig.yaml"})
	if notes := notesOf(got.Result); strings.Contains(notes, "does not fit") {
		t.Error(notes)
	}
}

func TestAMeaningThatNoLongerFitsIsTranslatedAnew(t *testing.T) {
	const text = "Wenn BGM+Z05 vorhanden, dann ist nur der Code 67 möglich"
	base := sampleBase(t, "    open: "+deadlineText, "    if: /BGM.1001 = Z01\n    check: value = 67", spec.Fingerprint(deadlineText), spec.Fingerprint(text))
	got := mustImport(t, importer.Options{
		Base: base,
		MIG:  edited(t, sampleMIG, `"Zählerstände">Z01`, `"Zählerstände">Z05`, ">1.0<", ">1.1<"),
		AHB:  edited(t, sampleCSV, "1001,Z01", "1001,Z05", "[12] "+deadlineText, `"[12] `+text+`"`),
	})
	wantNotes(t, got.Result, "[12] is translated anew")
	if c := got.condition(t, "12"); c.If != "exists /BGM+Z05" || c.Check != "value = 67" {
		t.Errorf("[12] is %+v", c)
	}
}
