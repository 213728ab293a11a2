package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"github.com/ahbgen/ahbgen/testdata/public"
)

// runUpTo runs ahbgen and demands an exit code of at most worst.
func runUpTo(t *testing.T, worst int, args ...string) {
	t.Helper()
	var output bytes.Buffer
	if code := run(t.Context(), args, nil, &output, &output); code > worst {
		t.Fatalf("ahbgen %v exited with %d:\n%s", args, code, &output)
	}
}

func importSpec(t *testing.T, worst int, args ...string) string {
	t.Helper()
	dir := t.TempDir()
	runUpTo(t, worst, append([]string{"import", "--out", dir}, args...)...)
	return dir
}

// errorsUnder generates specs into a module of their own, compiles it, and returns the errors of each message.
func errorsUnder(t *testing.T, messages [][]byte, specs ...string) []string {
	t.Helper()
	module := t.TempDir()
	program, err := os.ReadFile("../../testdata/import/validate.go.txt")
	if err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string][]byte{"go.mod": []byte("module example.org/imported\n\ngo 1.24\n"), "main.go": program} {
		if err := os.WriteFile(filepath.Join(module, name), data, 0o666); err != nil {
			t.Fatal(err)
		}
	}
	args := []string{"generate", "--out", filepath.Join(module, "generated")}
	for _, dir := range specs {
		args = append(args, "--spec", dir)
	}
	runUpTo(t, exitOK, args...)
	input, err := json.Marshal(messages)
	if err != nil {
		t.Fatal(err)
	}
	var stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), "go", "run", "-trimpath", ".")
	command.Dir, command.Stdin, command.Stderr = module, bytes.NewReader(input), &stderr
	output, err := command.Output()
	var verdicts []string
	if err != nil || json.Unmarshal(output, &verdicts) != nil || len(verdicts) != len(messages) {
		t.Fatalf("%v\n%s%s", err, output, &stderr)
	}
	return verdicts
}

// An importedCase is a valid message with one piece replaced, and the errors that this causes.
type importedCase struct{ old, new, errors string }

func checkImported(t *testing.T, dir, header, body string, cases []importedCase) {
	t.Helper()
	var messages [][]byte
	for _, c := range cases {
		if !strings.Contains(body, c.old) {
			t.Fatalf("the message has no %s", c.old)
		}
		body := strings.Replace(body, c.old, c.new, 1)
		messages = append(messages, fmt.Appendf(nil, "UNB+UNOC:3+9900259000002:500+9900357000004:500+260105:0900+F1'UNH+1+%s'%sUNT+%d+1'UNZ+1+F1'",
			header, body, strings.Count(body, "'")+2))
	}
	for i, got := range errorsUnder(t, messages, dir) {
		if c := cases[i]; got != c.errors {
			t.Errorf("with %s for %s, the errors are %q, want %q", c.new, c.old, got, c.errors)
		}
	}
}

func TestImportedSampleValidates(t *testing.T) {
	const sample = "../../testdata/import/sample-"
	first := importSpec(t, exitOK, "--mig", sample+"1.0/mig.xml", "--ahb", sample+"1.0/ahb.xml")
	checkImported(t, importSpec(t, exitOK, "--base", first, "--ahb", sample+"1.1"), "SAMPLE:D:18A:UN:1.1",
		"BGM+Z01+N1'DTM+137:202601050800?+00:303'NAD+MS+9900259000002::293'NAD+MR+9900357000004::293'"+
			"IDE+24+V1'RFF+Z13:99001'QTY+220:12.5'IDE+24+V2'RFF+Z13:99002'AJT+Z01'",
		[]importedCase{
			{},
			{"QTY+220", "QTY+67", ""}, // hangs on an open condition
			{"AJT+Z01'", "AJT+Z02'FTX+ACB+++Riss'", ""},
			{"AJT+Z01", "AJT+Z02", "missing SG2/FTX+ACB"},
			{"12.5", "12.34567", "value SG2/QTY.6060"},
			{"MS+9900259000002", "MS+9900357000004", "envelope envelope-sender"},
		})
}

func TestImportedUTILTSValidates(t *testing.T) {
	dir := importSpec(t, exitOK,
		"--mig", public.File(t, "public/bdew-xml/*MIG_1.1d*02.xml"), "--ahb", public.File(t, "public/bdew-xml/*AHB_1.1d*02.xml"))
	checkImported(t, dir, "UTILTS:D:18A:UN:1.1d",
		"BGM+Z36+N1'DTM+137:202601050800?+00:303'NAD+MS+9900259000002::293'CTA+IC+:Netz'COM+netz@example.org:EM'NAD+MR+9900357000004::293'"+
			"IDE+24+V1'STS+E01++A01:E_0218'RFF+Z13:25003'RFF+TN:F1'"+
			"IDE+24+V2'STS+E01++A99:E_0218'FTX+ACB+++Formel fehlt'RFF+Z13:25002'RFF+TN:F2'",
		[]importedCase{
			{},
			{"FTX+ACB+++Formel fehlt'", "", "missing SG5/FTX+ACB"},
			{"RFF+Z13:25003", "FTX+ACB+++Danke'RFF+Z13:25003", "not-allowed SG5/FTX+ACB"},
			{"RFF+TN:F1'", "", "missing SG5/SG6+TN"},
			{"netz@example.org", "netz", "value SG2+MS/SG3/COM.3148"},
			{"?+00:303", "?+01:303", "value DTM+137.2380"},
		})
}

func TestDamagedImportsCompile(t *testing.T) {
	errorsUnder(t, nil,
		importSpec(t, exitFound, "--base", "remadv/2.9e", "--ahb", "../../testdata/import/cases/csv-damaged-rows.csv"),
		importSpec(t, exitOK, "--base", "invoic/2.8e", "--ahb", "../../testdata/import/cases/csv-no-group-rows.csv"))
}

// conformanceCases returns the names and bytes of the cases whose UNH ends in a version.
func conformanceCases(t *testing.T, file, version string) (names []string, messages [][]byte) {
	t.Helper()
	data, err := os.ReadFile(public.File(t, "conformance/"+file))
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(data) {
		var c struct{ Name, EDI string }
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		if strings.Contains(c.EDI, ":UN:"+version+"'") {
			message, err := charmap.ISO8859_1.NewEncoder().Bytes([]byte(c.EDI))
			if err != nil {
				t.Fatal(err)
			}
			names, messages = append(names, c.Name), append(messages, message)
		}
	}
	if len(messages) == 0 {
		t.Fatalf("%s has no case of %s", file, version)
	}
	return names, messages
}

func TestImportedReleaseAgreesWithTheShippedOne(t *testing.T) {
	dir := importSpec(t, exitOK, "--base", "remadv/2.9", "--ahb", public.File(t, "public/flat-ahb/FV2304/REMADV"),
		"--codes", public.File(t, "reference/remadv/ebd-codes-2.9a.tsv"))
	// The shipped spec records a reading for one cell that is new in this release, as a person would after lint.
	file := filepath.Join(dir, "ahb-2.9a.yaml")
	imported, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	absurd := regexp.MustCompile(`33003: (X \[522\] .*)`)
	if err := os.WriteFile(file, absurd.ReplaceAll(imported, []byte(`33003: {printed: "$1", reading: X, reason: Absurd.}`)), 0o666); err != nil {
		t.Fatal(err)
	}
	names, messages := conformanceCases(t, "remadv.jsonl", "2.9a")
	got, want := errorsUnder(t, messages, dir), errorsUnder(t, messages, "remadv/2.9a")
	for i, name := range names {
		if got[i] != want[i] {
			t.Errorf("%s: the errors are %q, want %q", name, got[i], want[i])
		}
	}
}

func TestAScrapedReleaseRaisesNoNewAlarm(t *testing.T) {
	dir := importSpec(t, exitFound, "--base", "invoic/2.8", "--ahb", public.File(t, "public/flat-ahb/FV2210/INVOIC"))
	names, messages := conformanceCases(t, "invoic.jsonl", "2.8")
	got, want := errorsUnder(t, messages, dir), errorsUnder(t, messages, "invoic/2.8")
	for i, name := range names {
		if got[i] != "" && want[i] == "" {
			t.Errorf("%s: %s", name, got[i])
		}
	}
}
