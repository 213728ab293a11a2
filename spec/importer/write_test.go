package importer_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec/importer"
)

func TestASecondEditionNeedsNoForce(t *testing.T) {
	base, out := sampleBase(t), filepath.Join(t.TempDir(), "1.1")
	write(t, filepath.Join(base, "rules.yaml"), "format: 2\nrules:\n  number: {at: BGM.1004, check: length(value) > 1}\n")
	importInto(t, importer.Options{Base: base, AHB: sampleTables, Codes: temporary(t, "codes.csv", "list,code\nE_1,A01\n"), Out: out})
	mig := filepath.Join(out, "mig.yaml")
	commented := "# Mine.\n" + read(t, mig)
	write(t, mig, commented)

	got := importInto(t, importer.Options{Base: out, AHB: sampleTables, Edition: "1.1a", From: time.Date(2027, 4, 1, 0, 0, 0, 0, time.UTC), Out: out})
	if len(got.spec.Editions) != 2 || got.spec.Lists[0].Coverage != "closed" || read(t, mig) != commented {
		t.Errorf("%d editions, a list that is %s, and:\n%s", len(got.spec.Editions), got.spec.Lists[0].Coverage, read(t, mig))
	}

	newCode := mustImport(t, importer.Options{Base: out, AHB: edited(t, sampleCSV, "3055,293,", "3055,332,"), Edition: "1.1b", Out: out})
	if err := newCode.Write(out, false); err == nil || !strings.Contains(err.Error(), "different mig.yaml") {
		t.Errorf("an edition that changes the MIG: %v", err)
	}
}

func TestAFolderOfAnotherVersionIsRefused(t *testing.T) {
	tree := newTree(t, "", "")
	importInto(t, importer.Options{MIG: sampleMIG, Out: filepath.Join(tree, "sample", "1.0")})
	for name, want := range map[string]string{"1.0a": "named after version 1.0a, but the import is SAMPLE 1.0", "next": "already holds SAMPLE 1.0"} {
		out := filepath.Join(tree, "sample", name)
		err := mustImport(t, importer.Options{MIG: sampleMIG}).Write(out, true)
		if _, missing := os.Stat(out); err == nil || !strings.Contains(err.Error(), want) || missing == nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestAVersionTakesTheTypesNamesThatItsBaseLacks(t *testing.T) {
	tree := newTree(t, "", "")
	base := filepath.Join(tree, "sample", "1.0")
	importInto(t, importer.Options{MIG: sampleMIG, AHB: sampleAHB, Out: base})
	message := filepath.Join(tree, "sample", "all-versions", "message.yaml")
	write(t, message, read(t, message)+"segments: {SG2/AJT: {elements: {4465: {codes: {Z02: BrokenMeter}}}}, SG2/FTX+Z07: {go: Reference}}\n")

	table := edited(t, sampleCSV, "37,Ende", "0,Bezug,SG2,FTX,,,,Kann,\n0,Bezug,SG2,FTX,4451,Z07,Bezug,X,\n0,Bezug,SG2,FTX,4440,,Text,X,\n37,Ende")
	write(t, filepath.Join(filepath.Dir(table), "99002.json"), read(t, sampleJSON))
	got := importInto(t, importer.Options{Base: base, AHB: filepath.Dir(table), Out: filepath.Join(tree, "sample", "1.1")}).spec
	if codes := got.Element("SG2/AJT.4465").Codes; got.Node("SG2/FTX+Z07").Names.Go != "Reference" || codes[len(codes)-1].Go != "BrokenMeter" {
		t.Errorf("the new segment is %+v, and the codes are %+v", got.Node("SG2/FTX+Z07").Names, codes)
	}
}

func TestWhatAKilledImportLeftIsRemoved(t *testing.T) {
	parent := t.TempDir()
	out := filepath.Join(parent, "1.0")
	stays := map[string]bool{
		".import-123": false, ".import-2147483646-123": false, "1.0/.import-123": false,
		fmt.Sprintf(".import-%d-123", os.Getpid()): true, ".import-notes": true,
	}
	for name := range stays {
		write(t, filepath.Join(parent, name, "spec", "mig.yaml"), "format")
	}
	importInto(t, importer.Options{MIG: sampleMIG, Out: out})
	for name, want := range stays {
		if _, err := os.Stat(filepath.Join(parent, name)); (err == nil) != want {
			t.Errorf("%s: %v", name, err)
		}
	}
}
