package spec_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/ahbgen/ahbgen/spec"
)

// enterLevels unpacks the sample tree into the working folder. Each edit is a file, a text in it, and what replaces that.
func enterLevels(t *testing.T, edits ...string) {
	t.Helper()
	archive, err := txtar.ParseFile("../testdata/specs/levels.txtar")
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, file := range archive.Files {
		files[file.Name] = string(file.Data)
	}
	for edit := range slices.Chunk(edits, 3) {
		if !strings.Contains(files[edit[0]], edit[1]) {
			t.Fatalf("%s lacks %q", edit[0], edit[1])
		}
		files[edit[0]] = strings.Replace(files[edit[0]], edit[1], edit[2], 1)
	}
	t.Chdir(t.TempDir())
	for name, text := range files {
		writeFolder(t, filepath.Dir(name), map[string][]byte{filepath.Base(name): []byte(text)})
	}
}

func loadNotes(t *testing.T, edits ...string) (first, second *spec.Spec) {
	t.Helper()
	enterLevels(t, edits...)
	specs, err := spec.LoadAll(".")
	if err != nil {
		t.Fatal(err)
	}
	checkSpec(t, specs[0])
	checkSpec(t, specs[1])
	return specs[0], specs[1]
}

func joinedBy[T any](items []T, describe func(T) string) string {
	var texts []string
	for _, item := range items {
		texts = append(texts, describe(item))
	}
	return strings.Join(texts, "; ")
}

func ruleNames(s *spec.Spec) string {
	return joinedBy(s.Rules, func(r *spec.Rule) string { return r.Name })
}

func TestNamesAreInheritedKeyByKey(t *testing.T) {
	first, second := loadNotes(t)
	names := func(s *spec.Spec) string {
		list := s.Element("AJT.1082")
		given := func(n spec.Names) string { return fmt.Sprintf("{%s %s %v}", n.Go, n.Type, n.Words) }
		codes := joinedBy(list.Codes, func(c spec.Code) string { return c.Value + " " + c.Go })
		return fmt.Sprintf("%s%s %s %s", s.Root.Names.Go, given(s.Node("AJT").Names), given(list.Names), codes)
	}
	equal(t, "inherited", names(first), "Note{Answer  {answer }} {List  {list }} E_1 First")
	equal(t, "overridden", names(second), "Note{  {answer }} {List  {decision tree }} E_1 First; E_2 Second")
}

func TestRulesAreInheritedWhereTheyFit(t *testing.T) {
	first, second := loadNotes(t)
	describe := func(r *spec.Rule) string { return fmt.Sprint(r.Name, " ", r.Element.Path, " ", r.Severity, r.Keys) }
	equal(t, "first", joinedBy(first.Rules, describe), "id-length SG1/NAD+MS.3039 warning[]; known AJT.4465 error[1]")
	equal(t, "second", joinedBy(second.Rules, describe),
		"id-length SG2/NAD+MS.3039 error[]; known AJT.4465 error[7]; short FTX.4440 error[]; second AJT.4465 error[]")
}

func TestAnEmptyRuleRemovesTheInheritedOne(t *testing.T) {
	_, second := loadNotes(t, "note/2/rules.yaml", "{severity: error}", "~\n  known: ~")
	equal(t, "rules", ruleNames(second), "short; second")
	equal(t, "lists that nothing asks about", len(second.Lists), 0)
}

func TestConditionsAreFoundByTheirText(t *testing.T) {
	first, second := loadNotes(t)
	describe := func(c *spec.Condition) string {
		return fmt.Sprintf("%s %s%s%s %t %t", c.Key, c.When, c.Check, c.Means, c.SenderOnly, c.Open)
	}
	equal(t, "first", joinedBy(first.Editions[0].Conditions, describe),
		"1 /RFF+Z13.1154 = 10001 false false; 2  true false; 930 length(value) <= 3 false false; UB1 [930] false false")
	equal(t, "second", joinedBy(second.Editions[0].Conditions, describe),
		"3 ask sector(sender) = Strom false false; 4  false true; 7 /RFF+Z13.1154 = 10001 false false; 8  true false; 9  true false; 500  false false")
	c := conditionOf(second.Editions[0], "9")
	equal(t, "fingerprint", c.Fingerprint, "eeeeeeeeeeee")
	equal(t, "positions", filepath.ToSlash(fmt.Sprint(c.Position, c.MeaningPosition())), "note/2/ahb-2.yaml:17:3 note/all-versions/conditions.yaml:5:3")
}

func TestReadingsFollowTheTextsOfACell(t *testing.T) {
	first, second := loadNotes(t)
	reading := func(s *spec.Spec, path, pid string) string {
		if cell := rowAt(s.Editions[0], path).Cells[pid]; cell != nil {
			return cell.Printed + " / " + cell.Reading
		}
		return "no cell"
	}
	equal(t, "same numbers", reading(first, "AJT", "10001"), "Muss [1] ⊻ [2] / Muss [1] ∨ [2]")
	equal(t, "other numbers", reading(second, "AJT", "10001"), "Muss [8] ⊻ [7] / Muss [7] ∨ [8]")
	equal(t, "checked", printClauses(rowAt(second.Editions[0], "AJT").Cells["10001"].Clauses), "Muss (7 or 8) / (7 or 8)")
	equal(t, "another text", reading(second, "AJT", "10002"), "Muss [7] ⊻ [9] / ")
	equal(t, "no row", reading(first, "AJT.1082", "10001"), " / K")
	equal(t, "a cell that is there", reading(second, "AJT.1082", "10001"), "X / ")
	equal(t, "a cell that is not", reading(second, "AJT.1082", "10002"), " / K")
	equal(t, "a PID without the segment", reading(second, "AJT.1082", "10003"), "no cell")
}

func TestACellKeepsItsOwnReading(t *testing.T) {
	first, _ := loadNotes(t, "note/1/ahb-1.yaml", "Muss [1] ⊻ [2]", `{printed: "Muss [1] ⊻ [2]", reading: Kann, reason: Own.}`)
	equal(t, "reading", rowAt(first.Editions[0], "AJT").Cells["10001"].Reading, "Kann")
}

func TestOnlyWhatIsUsedIsKept(t *testing.T) {
	first, second := loadNotes(t)
	kept := func(s *spec.Spec) string {
		return joinedBy(s.Facts, func(f *spec.Fact) string { return f.Name }) + " | " +
			joinedBy(s.Terms, func(term *spec.Term) string { return term.Name + " " + term.Text }) + " | " +
			joinedBy(s.Lists, func(l *spec.List) string { return fmt.Sprint(*l) })
	}
	equal(t, "one release", kept(first), " |  | {E_1 closed [{A01 Kopf} {A02 Kopf}] map[]}")
	equal(t, "two releases", kept(second), "sector | sender /SG2/NAD+MS.3039 | {E_1 probable [{A01 Kopf} {A02 } {A03 Kopf}] map[]}")
}

func TestKnownAnswersAreInheritedFactByFact(t *testing.T) {
	first, _ := loadNotes(t,
		"all-types/known.yaml", "", "format: 2\nvalues: {sector: {Gas: 1}, sector/north: {Gas: 2 3}}",
		"note/all-versions/known.yaml", "", "format: 2\nvalues: {sector: {Strom: 1}}\nparties: {role: {sender: {LF: 10001}, receiver: {NB: 10001}}}")
	got := joinedBy(first.Known, func(k spec.Known) string {
		return fmt.Sprint(k.Fact, " ", k.Answer, k.Values, k.Party == first.Sender, k.PIDs)
	})
	equal(t, "without the receiver, which NOTE lacks", got, "sector Strom[1] false []; sector/north Gas[2 3] false []; role LF[] true [10001]")
}

func TestAnEmptyEntryOfAGlossaryRemovesTheInheritedOne(t *testing.T) {
	const general = "format: 2\nelements: {AJT.4465: answer, 4465: reason}"
	first, _ := loadNotes(t, "all-types/glossary.yaml", "", general, "note/all-versions/glossary.yaml", "", "format: 2\nelements: {AJT.4465: ~}")
	equal(t, "the next key counts", first.Element("AJT.4465").Names.Gloss.Words, "reason")
}

func TestAGlossarySeparatesCodesByCommasOrBlanks(t *testing.T) {
	for _, codes := range []string{"E_1, E_2", "E_1 E_2"} {
		t.Run(codes, func(t *testing.T) {
			_, second := loadNotes(t, "note/all-versions/message.yaml", "en: list", "de: Liste", "note/2/mig.yaml", "en: decision tree", "de: Baum",
				"all-types/glossary.yaml", "", "format: 2\nelements: {1082: list}\ncodes:\n  1082="+codes+": early")
			equal(t, "words", joinedBy(second.Element("AJT.1082").Codes, func(c spec.Code) string { return c.Gloss }), "early; early")
		})
	}
}

func TestFaultsOfLevelsKeepTheirPlace(t *testing.T) {
	const shared = "note/all-versions/"
	for _, c := range []struct{ file, old, replacement, want string }{
		{shared + "rules.yaml", "value != A99", "/FOO.1 = 1 1", shared + "rules.yaml:13:"},
		{shared + "rules.yaml", "listed(.1082, value)", "exists /FTX", shared + "rules.yaml:5:19: the MIG has no FTX here"},
		{shared + "rules.yaml", "listed(.1082, value)", "exists /FTX", "(used at AJT.4465) (for NOTE 1)"},
		{shared + "rules.yaml", "listed(.1082, value)", "length(receiver) = 13", shared + `rules.yaml:3:3: this needs the key "receiver" in mig.yaml`},
		{shared + "message.yaml", "message: NOTE", "message: MEMO", shared + "message.yaml:2:10: this level is for MEMO, so"},
		{shared + "message.yaml", "SG1/NAD", "SG3/NAD", shared + "message.yaml:5:9: the MIG has no SG3/NAD+MS here"},
		{shared + "message.yaml", "{en: text}", "{layout: x}", shared + `message.yaml:12:9: unknown key "layout"`},
		{shared + "conditions.yaml", "dddddddddddd, e", "cccccccccccc, e", shared + "conditions.yaml:5:3: cccccccccccc already has a meaning in line 4"},
		{shared + "conditions.yaml", "eeeeeeeeeeee", "12345678901", shared + "conditions.yaml:5:17: a fingerprint of 12 hex digits or a key"},
		{shared + "conditions.yaml", "{sender: true}", `{means: "[1]"}`, shared + `conditions.yaml:5:39: [2] is a condition, and cannot have "means"`},
		{shared + "readings.yaml", ", 2: dddddddddddd", "", shared + `readings.yaml:4:14: [2] needs its fingerprint under "keys"`},
		{shared + "readings.yaml", "∨ [2]", "∨ [other]", shared + "readings.yaml:5:25: [other] is not defined"},
		{"all-types/conditions.yaml", "UB2: {means", "UB2: {mean", `all-types/conditions.yaml:6:9: unknown key "mean"`},
		{"all-types/codes-R2.yaml", "probable", "likely", `all-types/codes-R2.yaml:3:19: "likely" is no coverage`},
		{"all-types/known.yaml", "", "format: 2\nvalues: {rank/1: {LF: 7}}", "all-types/known.yaml:2:10: rules.yaml declares no fact rank"},
		{"all-types/known.yaml", "", "format: 2\nvalues: {role: {KN: 7}}", "all-types/known.yaml:2:17: KN is no answer to role"},
		{"all-types/known.yaml", "", "format: 2\nparties: {role: {payer: {}}}", `all-types/known.yaml:2:18: unknown key "payer"`},
		{"all-types/names.yaml", "", "format: 2", "all-types/names.yaml:1:1: the files in all-types are named"},
		{"note/1/known.yaml", "", "format: 2", "note/1/known.yaml:1:1: known.yaml belongs in the folder all-versions"},
		{"note/1/ahb-1.yaml", "R1", "R3", "note/1/ahb-1.yaml:3:10: no level has a file codes-R3.yaml; the releases are R1, R2"},
		{"note/1/ahb-1.yaml", "1: cccccccccccc", "1: ccc", "note/1/ahb-1.yaml:9:6: a fingerprint of 12 hex digits"},
		{"note/2/rules.yaml", "{severity: error}", "{at: FOO.1234}", "note/2/rules.yaml:3:19: the MIG has no FOO here"},
		{"note/2/rules.yaml", "{severity: error}", "{at: date}", `note/2/rules.yaml:3:19: this needs the key "date" in mig.yaml`},
	} {
		t.Run(c.replacement, func(t *testing.T) {
			enterLevels(t, c.file, c.old, c.replacement)
			_, err := spec.LoadAll(".")
			if err == nil || strings.Count(filepath.ToSlash(err.Error()), c.want) != 1 {
				t.Errorf("got the error %v, want one with %q once", err, c.want)
			}
		})
	}
}

func TestLeftoversFitNoVersion(t *testing.T) {
	const shared = "note/all-versions/"
	first, second := loadNotes(t,
		shared+"message.yaml", "E_2: Second", "E_3: Third",
		shared+"rules.yaml", "FTX.4440", "FTX.4441",
		shared+"conditions.yaml", "conditions:", "conditions:\n  111111111111: {sender: true}",
		shared+"glossary.yaml", "", "format: 2\nmain: [9999]",
		shared+"known.yaml", "", "format: 2\nparties: {role: {sender: {LF: 10001 99999}}}",
		shared+"readings.yaml", "Muss [1] ⊻", "Soll [1] ⊻")
	equal(t, "both versions", filepath.ToSlash(spec.Leftovers([]*spec.Spec{first, second}).Error()),
		shared+"conditions.yaml:3:3: the condition 111111111111 fits no version of NOTE\n"+
			shared+"glossary.yaml:2:8: nothing uses the glossary's entry \"9999\"\n"+
			shared+"known.yaml:2:37: the PID 99999 fits no version of NOTE\n"+
			shared+"message.yaml:11:54: E_3 fits no version of NOTE\n"+
			shared+"readings.yaml:3:9: the reading of AJT fits no version of NOTE\n"+
			shared+"rules.yaml:8:9: FTX.4441 fits no version of NOTE")
	equal(t, "one of two", len(spec.Leftovers([]*spec.Spec{first})), 0)
}

func TestLeftoversKeepAFolderApartFromTheShippedOneOfItsName(t *testing.T) {
	t.Chdir("..")
	specs, err := spec.LoadAll("mscons/2.4c", "spec/mscons/2.5")
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "leftovers", len(spec.Leftovers(specs)), 0)
}

func TestASelfContainedFolderInheritsNothing(t *testing.T) {
	for _, start := range []string{"format: 1", "format: 2\ninherit: false"} {
		t.Run(start, func(t *testing.T) {
			enterLevels(t, "note/1/mig.yaml", "format: 2", start+"\nsender: SG1/NAD+MS.3039")
			if err := os.Remove("note/1/ahb-1.yaml"); err != nil {
				t.Fatal(err)
			}
			s, _, err := spec.Load("note/1")
			if err != nil {
				t.Fatal(err)
			}
			equal(t, "inherited", ruleNames(s)+s.Root.Names.Go+s.Node("AJT").Names.Go, "")
		})
	}
}

func TestACopiedVersionFallsBackToTheShippedLevels(t *testing.T) {
	shipped, _, err := spec.Load("remadv/2.9e")
	if err != nil {
		t.Fatal(err)
	}
	folder := filepath.Join(t.TempDir(), "mine", "copy")
	writeFolder(t, folder, readFolder(t, "remadv/2.9e"))
	copied, _, err := spec.Load(folder)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(statements(copied), statements(shipped)) {
		t.Error("the copy differs from the shipped version")
	}
}

func TestLevelsServeAVersionInMemory(t *testing.T) {
	enterLevels(t)
	levels, err := spec.LevelsAbove("note/3", "NOTE")
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "defined", fmt.Sprint(levels.Defines("cccccccccccc"), levels.Defines("UB1"), levels.Defines("ffffffffffff")), "true true false")
	equal(t, "releases", fmt.Sprint(levels.Releases()), "[R1 R2]")
	s, err := levels.Parse("note/3", readFolder(t, "note/2"))
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "inherited rules", joinedBy(s.Rules, func(r *spec.Rule) string { return fmt.Sprint(levels.Holds(r.Position)) }), "false; true; true; true")
}
