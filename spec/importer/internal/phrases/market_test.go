package phrases

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/input"
)

// literal holds, by the fingerprint of the text, how those translations start that are not the shipped predicate.
// docs/phrases.md has the reasons.
var literal = map[string]string{
	// The shipped predicate has a shorter name for the list's column.
	"ca508797ae7c": `when ask configuration(this SG29/PIA+5.7140, "4.4", "Bei Schwellwert`,
	"e29693da3cad": `when ask configuration(this SG27/PIA+5.7140, "4.4", "Bei Schwellwert`,
	"7b9fb6ef01f1": `when ask configuration(this SG27/PIA+5.7140, "4.6.2", "Bei Schwellwert`,
	"761261665739": `when ask configuration(this SG29/PIA+5.7140, "6.2", "Code der Produkteigenschaft (`,
	"92bb96e87852": `when ask configuration(this SG8/PIA+5.7140, "6.1", "Code der Produkteigenschaft (`,
	// It leaves out a pattern that another covers.
	"6f6b09f6f25e": `when obis(this SG8/PIA+5.7140, "1-b:1.8.e", "1-b:2.8.e", `,
	// It is false, and not unknown, where the message has the other of two dates.
	"46f73b1a9c44": "when /DTM+203.2380 < 2024-01-01",
	"7558067a962b": "when /DTM+469.2380 < 2024-01-01",
	"f1da858f714e": "when /DTM+203.2380 >= 2024-01-01",
	"7454597693a7": "when /DTM+469.2380 >= 2024-01-01",
	// It looks in fewer variants of a group than the text names.
	"f404bcdd8685": "when exists /SG29/SG30/CCI+++ZA9",
	"ea7f3f74f660": `if /BGM.1001 = Z32 and shape(/SG17/SG36/LIN.7140, "#-##-#-###"); check value >= 2024-01-01`,
	"ad99029738c2": `if /BGM.1001 = Z32 and shape(/SG17/SG36/LIN.7140, "#############"); check value < 2024-01-01`,
	"02ff0cc37450": "when exists this SG4/SG8/SG10/CAV+LGS or ",
	"210dc496a01f": "when exists this SG4/SG8/SG10/CAV+TLS or ",
	"dce33d5fb8c1": "when exists this SG4/SG8/SG10/CAV+TES or ",
	"d23a05717cf9": "when exists this SG4/SG8/SG10+15++Z21/CAV+AUS or ",
	"6c0089b8a1a3": "when exists this SG4/SG8/SG10+++Z83/CAV+Z53",
	// It only warns in a case that the handbook leaves in doubt.
	"001936261574": "check some p in SG6+Z47|Z48|Z49 where p.1156 = value",
	"57e25af7d61a": "when this SG8/SG10/CCI+Z30.7037 = Z07",
	"447e7c26eef1": "when exists this SG4/SG8+Z01/SG10/CCI+Z30++Z07",
	// It looks only at the market location that the group at hand refers to.
	"22c8a21eaa18": "when exists this SG4/SG8+Z01/SG10/CCI+Z30++Z06",
}

// A tally says, for each text of a message type, whether every handbook that has it got it translated.
type tally map[string]bool

func (texts tally) translated() int {
	count := 0
	for _, ok := range texts {
		if ok {
			count++
		}
	}
	return count
}

func TestTheReleasesOf2026TranslateAsShipped(t *testing.T) {
	types, _ := filepath.Glob(shared + "releases/ahb/FV2604/*")
	if len(types) == 0 {
		t.Skip("BDEW's texts are not at hand")
	}
	translated, all := 0, 0
	for _, folder := range types {
		name := filepath.Base(folder)
		if name == "REMADV" || name == "INVOIC" {
			continue // they have a test of their own, which wants every text translated
		}
		texts := tally{}
		for _, release := range []string{"2604", "2610"} {
			if folders, _ := filepath.Glob(shared + "releases/ahb/FV" + release + "/" + name); len(folders) > 0 {
				day, _ := time.Parse("0601", release)
				translateHandbook(t, folders[0], day, texts)
			}
		}
		t.Logf("%s: %d of %d", name, texts.translated(), len(texts))
		translated, all = translated+texts.translated(), all+len(texts)
	}
	t.Logf("all: %d of %d", translated, all)
	if translated*5 < all*4 {
		t.Error("fewer than four in five are translated")
	}
}

func translateHandbook(t *testing.T, folder string, day time.Time, texts tally) {
	t.Helper()
	ahb, err := input.AHB(folder, "", &draft.Log{})
	if err != nil {
		t.Fatal(err)
	}
	printed := map[string]string{}
	for _, d := range ahb.Definitions {
		text := draft.Unmarked(d.Text)
		printed[spec.Fingerprint(text)] = text
	}
	s, _, err := spec.Load("../../../" + strings.ToLower(ahb.Message) + "/" + ahb.Version)
	if err != nil {
		t.Fatal(err)
	}
	edition := s.EditionOn(day)
	if edition == nil {
		t.Fatalf("%s %s is not in force on %v", s.Message, s.Version, day)
	}
	places := placesOf(edition)
	for _, shipped := range edition.Conditions {
		text, at := printed[shipped.Fingerprint], places[shipped.Key]
		if text == "" || len(at) == 0 || shipped.Kind != grammar.Requirement && shipped.Kind != grammar.Format && shipped.Kind != grammar.Repetition {
			continue
		}
		got, ok := Translate(s, shipped.Key, text, at)
		elsewhere, seen := texts[shipped.Fingerprint]
		texts[shipped.Fingerprint] = ok && (elsewhere || !seen)
		start, listed := literal[shipped.Fingerprint]
		if ok && !(listed && strings.HasPrefix(got.String(), start)) && !meansTheSame(s, got, shipped, at) {
			t.Errorf("%s %s [%s] (%s) %s\n    got %s\nshipped %s", s.Message, s.Version, shipped.Key, shipped.Fingerprint, text, got, resultOf(shipped))
		}
	}
}

func meansTheSame(s *spec.Spec, got Result, shipped *spec.Condition, places []Place) bool {
	for _, place := range places {
		if canonical(s, got, place) != canonical(s, resultOf(shipped), place) {
			return false
		}
	}
	return shipped.Per == ""
}
