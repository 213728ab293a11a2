package diff_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
)

func compareInGerman(t *testing.T, before, after diff.Side) *diff.Report {
	t.Helper()
	report, err := diff.Options{Language: diff.German}.Compare(before, after)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

var notGerman = regexp.MustCompile(`(?i)\b(the|is|are|now|with|where|must|may|and|or|of)\b|\$\d|\{\d\}`)

// checkGerman checks that a German report has the changes of the English one, without English words or unfilled arguments.
func checkGerman(t *testing.T, before, after diff.Side) {
	t.Helper()
	outline := func(report *diff.Report) (lines []string) {
		for _, c := range report.Changes {
			lines = append(lines, fmt.Sprint(c.Place(), c.Kind, c.Effect, c.PIDs, len(c.Statements)))
		}
		return lines
	}
	german := compareInGerman(t, before, after)
	if difference := cmp.Diff(outline(compare(t, before, after)), outline(german)); difference != "" {
		t.Errorf("(-English +German):\n%s", difference)
	}
	for _, c := range german.Changes {
		if text := fmt.Sprint(c.Example, c.Meanings); notGerman.MatchString(text) {
			t.Errorf("%s has %q: %s", c.Place(), notGerman.FindString(text), text)
		}
	}
}

func TestExamplesSpeakAsTheHandbookDoes(t *testing.T) {
	for _, test := range []struct {
		old, current string
		want         [][3]string // the place, English and German
	}{
		{"remadv/2.9a", "remadv/2.9e", [][3]string{
			{"SG1+MS/SG3/COM.3148", "is EM, the contact address must now contain an @", "muss jetzt ein @"},
			{"SG5/SG7/FTX+ABO", "; with AJT+A02+E_1009", "; wenn AJT+A02+E_1009 angegeben ist"},
			{"SG5/SG10/SG12/FTX+ABO", "E_0519/E_0521/E_0566/E_0568", "E_0519/E_0521/E_0566/E_0568"},
		}},
		{"invoic/2.8", "invoic/2.8e", [][3]string{
			{"SG26/QTY+47.6060", "The quantity must now have no decimals [937].", "muss jetzt ohne Nachkommastellen"},
			{"SG8/DTM+265.2380", "the due date need no longer be at least 10 working days after", "muss nicht mehr mindestens 10 Werktage"},
		}},
		{"mscons/2.4c", "mscons/2.5", [][3]string{
			{"SG5/SG6/LOC+172.3225", "must now be a metering point ID", "muss jetzt eine Zählpunktbezeichnung"},
		}},
	} {
		before, after := shipped(t, test.old), shipped(t, test.current)
		reports := []*diff.Report{compare(t, before, after), compareInGerman(t, before, after)}
		for _, want := range test.want {
			for i, report := range reports {
				if !slices.ContainsFunc(report.Changes, func(c diff.Change) bool { return c.Place() == want[0] && strings.Contains(c.Example, want[i+1]) }) {
					t.Errorf("%s: no change of %s says %q", test.current, want[0], want[i+1])
				}
			}
		}
		for _, c := range slices.Concat(reports[0].Changes, reports[1].Changes) {
			for _, key := range regexp.MustCompile(`\[[^\]]+\]`).FindAllString(c.Old+c.New, -1) {
				if !slices.ContainsFunc(c.Meanings, func(m diff.Meaning) bool { return m.Key == key && m.Text != "" }) {
					t.Errorf("%s: %s of %s has no meaning", test.current, key, c.Place())
				}
			}
		}
		checkGerman(t, before, after)
	}
}

// only returns the one change that edits make to the sample spec.
func only(t *testing.T, before, after []string) diff.Change {
	t.Helper()
	changes := compare(t, sideOf(spectest.Edited(t, before...)), sideOf(spectest.Edited(t, after...))).Changes
	if len(changes) != 1 {
		t.Fatalf("got %v", changes)
	}
	return changes[0]
}

func TestAKeyHasItsOldAndNewMeaning(t *testing.T) {
	want := []diff.Meaning{
		{Key: "[2]", Side: "old", Text: "if AJT 4465 is A01 or A02"},
		{Key: "[2]", Side: "new", Text: "if AJT 4465 is A01, A02 or A99"},
		{Key: "[3]", Text: "if AJT 1082 is E_1"},
	}
	if difference := cmp.Diff(want, only(t, nil, []string{"in (A01, A02)", "in (A01, A02, A99)"}).Meanings); difference != "" {
		t.Errorf("(-want +got):\n%s", difference)
	}
}

func TestADoubtDoesNotMoveALimit(t *testing.T) {
	change := only(t, nil, []string{
		"5004: X [930]", "5004: X [930] [901]", "conditions:", "conditions:\n  901: {check: value <= 10, doubt: value > 8 and value < 13}",
	})
	if change.Example != "The value of MOA 5004 must now be at most 10 [901]." {
		t.Errorf("got %q", change.Example)
	}
}

func TestANewDoubtIsNamedByItsKey(t *testing.T) {
	change := only(t, nil, []string{"decimals(value) <= 2}", "decimals(value) <= 2, doubt: decimals(trimmed(value)) <= 2}"})
	if !strings.HasPrefix(change.Example, "Where [930] is in doubt, the value of MOA 5004 need no longer have at most 2 decimals") {
		t.Errorf("got %q", change.Example)
	}
}

func TestMessagesFromBeforeAnEditionAreNoCase(t *testing.T) {
	since := func(edits ...string) diff.Side {
		s := spectest.Edited(t, edits...)
		s.Date, s.Editions[0].From = s.Element("DTM+137.2380"), time.Date(2026, 10, 1, 0, 0, 0, 0, time.UTC)
		return sideOf(s)
	}
	for day, want := range map[string]int{"2026-04-01": 0, "2027-04-01": 1} {
		before := since("Soll [5]", "Muss [9] Kann", "conditions:", "conditions:\n  9: {when: /DTM+137.2380 < "+day+"}")
		if changes := compare(t, before, since("Soll [5]", "Kann")).With(diff.Widens); len(changes) != want {
			t.Errorf("a demand that ends on %s gives %v", day, changes)
		}
	}
}

func TestNothingWidensForPartnersWhomAPIDLoses(t *testing.T) {
	changes := compare(t, shipped(t, "ordrsp/1.4b"), shipped(t, "ordrsp/1.4c")).Changes
	i := slices.IndexFunc(changes, func(c diff.Change) bool { return c.Place() == "SG2/AJT.1082=E_0249" })
	if i < 0 || changes[i].Effect != diff.None || !strings.Contains(changes[i].Example, "whom the PID now excludes") {
		t.Errorf("a code that was for electricity, in a PID that now is, gives %v", changes[max(i, 0)])
	}
}

func TestANewSegmentSaysWhatEachPIDDemands(t *testing.T) {
	change := only(t, nil, []string{
		"  0060  ", "  0055  9  FTX  C D  9   1   1  Text\n  0060  ",
		"  DTM+137:\n", "  FTX:\n    layout: |\n      4451  M an..3  M an..3  \"Art\"\n  DTM+137:\n",
		"  SG1/MOA: Soll [5]", "  SG1/MOA: Soll [5]\n  FTX: {11001: 'Muss [1]', 11002: Muss}\n  FTX.4451: X",
	})
	if want := "FTX is new. It is required in 11001 with BGM+380. It is required in 11002."; change.Example != want {
		t.Errorf("got %q, want %q", change.Example, want)
	}
}
