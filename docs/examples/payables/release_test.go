package main

import (
	"bytes"
	"encoding/csv"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

// nextVersion and nextDay are those of the made-up release.
const nextVersion = "9.0"

var nextDay = time.Date(2030, 4, 1, 0, 0, 0, 0, time.UTC)

// importNext imports the version that follows a shipped one, and returns its folder. Its guide has some texts replaced.
func importNext(t *testing.T, base string, pids []string, replacements ...string) string {
	messageType, version, _ := strings.Cut(base, "/")
	guide, err := os.ReadFile(filepath.Join("../../../spec", base, "mig.yaml"))
	must(t, err)
	guide = []byte(strings.NewReplacer(append(replacements, version, nextVersion)...).Replace(string(guide)))
	inputs := t.TempDir()
	options := importer.Options{
		Base: base, MIG: filepath.Join(inputs, "mig.yaml"), AHB: filepath.Join(inputs, "ahb"),
		From: nextDay, Out: filepath.Join(t.TempDir(), messageType, nextVersion),
	}
	write(t, options.MIG, guide)
	s, edition, err := spec.Load(base)
	must(t, err)
	if edition == nil {
		edition = s.EditionOn(nextDay)
	}
	for _, pid := range pids {
		write(t, filepath.Join(options.AHB, pid+".csv"), tableOf(t, edition, pid, strings.NewReplacer(version, nextVersion)))
	}
	result, err := importer.Import(options)
	if err != nil {
		t.Fatal(err, result.Notes)
	}
	must(t, result.Write(options.Out, false))
	return options.Out
}

// tableOf returns a PID's rows as a scraped table, in which all that had a condition is optional.
func tableOf(t *testing.T, edition *spec.Edition, pid string, codes *strings.Replacer) []byte {
	records := [][]string{{"Segmentname", "Segmentgruppe", "Segment", "Datenelement", "Code", "Bedingungsausdruck"}}
	for _, row := range edition.Rows {
		cell, node := row.Cells[pid], row.Node
		if cell == nil {
			continue
		}
		group, segment, element, status := node.Parent.Tag, node.Tag, "", cell.Printed
		if node.Children != nil {
			group, segment = node.Tag, ""
		}
		if row.Element != nil {
			element = row.Element.ID
		}
		if status != "Muss" && status != "X" {
			status = "Kann"
		}
		records = append(records, []string{node.Name, group, segment, element, codes.Replace(row.Code), status})
	}
	var table bytes.Buffer
	must(t, csv.NewWriter(&table).WriteAll(records))
	return table.Bytes()
}
