package importer_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

// newTree returns a folder with a level for all types that has these conditions and rules.
func newTree(t *testing.T, conditions, rules string) string {
	tree := t.TempDir()
	write(t, filepath.Join(tree, "all-types", "conditions.yaml"), "format: 2\nconditions:\n"+conditions)
	write(t, filepath.Join(tree, "all-types", "rules.yaml"), "format: 2\nrules:\n"+rules)
	return tree
}

func importInto(t *testing.T, options importer.Options) imported {
	t.Helper()
	result, err := importer.Import(options)
	if err == nil {
		err = result.Write(options.Out, false)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, notesOf(result))
	}
	s, _, err := spec.Load(options.Out)
	if err != nil {
		t.Fatal(err)
	}
	return imported{result, s}
}

const partnerRule = "  partner: {at: sender, check: value = sender()}\n"

func TestEachFactGoesToItsLevelOnce(t *testing.T) {
	format := spec.Fingerprint("Format: max. 4 Nachkommastellen")
	tree := newTree(t, "  \""+format+"\": {check: decimals(value) < 5}\n", partnerRule)
	codes := temporary(t, "codes.csv", "list,code\nE_1,A01\n")
	first := importInto(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB, Codes: codes, Release: "R1", Out: filepath.Join(tree, "sample", "1.0")})
	if len(first.Files) != 2 || strings.Contains(string(first.Files["mig.yaml"]), "sender:") || strings.Contains(string(first.Files["ahb-1.0.yaml"]), "when:") {
		t.Errorf("the version repeats its levels:\n%s", first.Files)
	}
	if first.condition(t, "901").Check != "decimals(value) < 5" || first.spec.Sender == nil || len(first.spec.Rules) != 1 {
		t.Errorf("[901] is %+v, and the rules are %v", first.condition(t, "901"), first.spec.Rules)
	}
	conditions, message := filepath.Join(tree, "sample", "all-versions", "conditions.yaml"), filepath.Join(tree, "sample", "all-versions", "message.yaml")
	wantIn(t, []byte(read(t, conditions)), "this SG2/AJT.4465 = Z99")
	wantIn(t, []byte(read(t, filepath.Join(tree, "all-types", "codes-R1.yaml"))), "E_1:")

	// A person writes a predicate and a name. The next version needs no base to get them.
	written := read(t, conditions) + "  # Mine.\n  \"" + spec.Fingerprint(deadlineText) + "\": {when: " + deadline + "}\n"
	write(t, conditions, written)
	write(t, message, read(t, message)+"segments: {SG2/AJT: {go: Reason}}\n")
	next := importInto(t, importer.Options{MIG: sampleMIG, AHB: sampleTables, Release: "R1", Out: filepath.Join(tree, "sample", "1.1")})
	if next.condition(t, "12").When != deadline || next.spec.Node("SG2/AJT").Names.Go != "Reason" || !slices.Equal(next.spec.Editions[0].Releases, []string{"R1"}) {
		t.Errorf("the type's level is not taken:\n%s", next.Files)
	}
	if now := read(t, conditions); !strings.HasPrefix(now, written) || now == written || strings.Contains(string(next.Files["mig.yaml"]), "Reason") {
		t.Errorf("the level must only grow, and not be repeated:\n%s", now)
	}
	if _, err := spec.LoadAll(tree); err != nil {
		t.Error(err)
	}
}

func TestWhatDoesNotFitIsNotInherited(t *testing.T) {
	text := spec.Fingerprint("Wenn in dieser SG2 AJT DE4465 = Z99")
	tree := newTree(t, "  \""+text+"\": {when: exists /SG9/LIN}\n", partnerRule+"  agency: {at: sender, check: .3055 = 500}\n")
	got := importInto(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB, Out: filepath.Join(tree, "sample", "1.0")})
	wantNotes(t, got.Result, "the shared rule agency does not fit")
	if got.condition(t, "1").When != "this SG2/AJT.4465 = Z99" || len(got.spec.Rules) != 1 {
		t.Errorf("[1] is %+v, and the rules are %v", got.condition(t, "1"), got.spec.Rules)
	}
}

func TestOutsideATreeTheShippedLevelsServe(t *testing.T) {
	parent := filepath.Join(t.TempDir(), "sample")
	got := importInto(t, importer.Options{MIG: sampleMIG, AHB: sampleCSV, Out: filepath.Join(parent, "1.1")})
	if entries, _ := os.ReadDir(parent); len(entries) != 1 {
		t.Errorf("import wrote %v", entries)
	}
	hasRule := slices.ContainsFunc(got.spec.Rules, func(rule *spec.Rule) bool { return rule.Name == "envelope-sender" })
	if !hasRule || got.Files["rules.yaml"] != nil {
		t.Errorf("the general rules are not inherited: %s", got.Files["rules.yaml"])
	}
	if _, err := importer.Import(importer.Options{MIG: sampleMIG, AHB: sampleAHB, Release: "R9"}); err == nil || !strings.Contains(err.Error(), "release R9") {
		t.Errorf("with an unknown release: %v", err)
	}
}

func TestGeneralKeysNeedNoKnownText(t *testing.T) {
	got := importShape(t, "DTM 2380 : 2379 303\n", "DTM: Muss\nDTM.2380: X [UB1]\nDTM.2379=303: X\n[491] Im Winter, siehe Tabelle\n")
	if got.condition(t, "UB1").Means == "" || got.condition(t, "490").When != "summer(value)" || len(got.Open) > 0 || got.count(importer.Warning) > 0 {
		t.Errorf("open are %v\n%s", got.Open, notesOf(got.Result))
	}
}
