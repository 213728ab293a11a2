package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/testdata/public"
)

func readTSV(t *testing.T, pattern string) [][]string {
	t.Helper()
	data, err := os.ReadFile(public.File(t, pattern))
	if err != nil {
		t.Fatal(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return rows
}

// scrape cuts a reference table, which has a column for each PID, into one file for each.
func scrape(t *testing.T, message, version string) string {
	t.Helper()
	const firstPID = 7
	dir := t.TempDir()
	rows := readTSV(t, "reference/"+message+"/ahb-"+version+".tsv")
	for column := firstPID; column < len(rows[0]); column++ {
		records := [][]string{{"Segmentname", "Segmentgruppe", "Segment", "Segment ID", "Datenelement", "Code", "Beschreibung", "Bedingungsausdruck", "Bedingung"}}
		for _, row := range rows[1:] {
			if row[column] != "" {
				records = append(records, slices.Concat(row[:firstPID], []string{row[column], ""}))
			}
		}
		for _, condition := range readTSV(t, "reference/"+message+"/conditions-"+version+".tsv")[1:] {
			records = append(records, append(make([]string, firstPID+1), "["+condition[0]+"] "+condition[1]))
		}
		var table bytes.Buffer
		if err := csv.NewWriter(&table).WriteAll(records); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(dir, rows[0][column]+".csv"), table.Bytes(), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Several releases lie between each base and its tables, and the new MIG is not given.
func TestImportedLaterReleases(t *testing.T) {
	for _, test := range []struct {
		message, base, version, codes string
		// reading is the error that the shipped spec avoids by a reading of a cell that has changed since the base.
		reading string
	}{
		{"remadv", "2.9a", "2.9e", "reference/remadv/ebd-codes-2.9e.tsv", "not-allowed SG5/RFF+ACW"},
		{"invoic", "2.8", "2.8e", "", ""},
	} {
		t.Run(test.message, func(t *testing.T) {
			args := []string{"--base", test.message + "/" + test.base, "--ahb", scrape(t, test.message, test.version)}
			if test.codes != "" {
				args = append(args, "--codes", public.File(t, test.codes))
			}
			names, messages := conformanceCases(t, test.message+".jsonl", test.version)
			got := errorsUnder(t, messages, importSpec(t, exitOK, args...))
			for i, want := range errorsUnder(t, messages, test.message+"/"+test.version) {
				if (got[i] == "") != (want == "") && (want != "" || got[i] != test.reading) {
					t.Errorf("%s: the errors are %q, want %q", names[i], got[i], want)
				}
			}
		})
	}
}
