package migtext

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

const shared = "../../../../../shared/"

func readShared(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(shared + path)
	if err != nil {
		t.Skipf("BDEW's documents are not at hand: %v", err)
	}
	return string(data)
}

// columns returns the chosen columns of each row of a table, joined by blanks.
func columns(table string, chosen ...int) []string {
	var rows []string
	for _, row := range strings.Split(strings.TrimRight(table, "\n"), "\n")[1:] {
		cells := strings.Split(row, "\t")
		var picked []string
		for _, i := range chosen {
			picked = append(picked, cells[i])
		}
		rows = append(rows, even(strings.Join(picked, " ")))
	}
	return rows
}

// tables prints nodes in the form of the reference tables.
func tables(nodes []*draft.Node, path string) (structure, elements []string) {
	for _, n := range nodes {
		number := ""
		if !n.IsGroup() {
			number = fmt.Sprintf("%05s", n.Number)
		}
		structure = append(structure, even(fmt.Sprintln(n.Counter, number, n.Tag, n.StandardStatus, n.Status, n.StandardMax, n.Max, n.Level, n.Name, path)))
		add := func(place string, e *draft.Element) {
			row := fmt.Sprintln(number, place, e.ID, e.StandardStatus, e.StandardFormat, e.Status, e.Format)
			for _, code := range e.Codes {
				row += " " + code.Value
			}
			if e.Open {
				row += " ..."
			}
			elements = append(elements, even(row))
		}
		for i, e := range n.Layout {
			add(fmt.Sprint(i+1), e)
			for j, c := range e.Components {
				add(fmt.Sprintf("%d.%d %s", i+1, j+1, e.ID), c)
			}
		}
		s, e := tables(n.Children, strings.TrimPrefix(path+"/"+n.Tag, "/"))
		structure, elements = append(structure, s...), append(elements, e...)
	}
	return structure, elements
}

// doubts returns the line and severity of each note that is more than a record.
func doubts(notes []draft.Note) []string {
	var places []string
	for _, note := range notes {
		if note.Severity != draft.Info {
			places = append(places, fmt.Sprint(note.Line, " ", note.Severity))
		}
	}
	return places
}

func TestPublishedGuidesEqualTheReference(t *testing.T) {
	for version, wantDoubts := range map[string][]string{"2.9": {"509 warning"}, "2.9a": nil} {
		t.Run(version, func(t *testing.T) {
			mig, notes := Read("mig.txt", readShared(t, "documents/remadv-mig-"+version+".txt"))
			if mig.Message != "REMADV" || mig.Version != version {
				t.Errorf("read %s %s", mig.Message, mig.Version)
			}
			structure, elements := tables(mig.Nodes, "")
			reference := "reference/remadv/mig-" + version
			if diff := cmp.Diff(columns(readShared(t, reference+".tsv"), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9), structure); diff != "" {
				t.Errorf("structure (-want +got):\n%s", diff)
			}
			if diff := cmp.Diff(columns(readShared(t, reference+"-elements.tsv"), 0, 2, 3, 4, 6, 7, 8, 9, 10), elements); diff != "" {
				t.Errorf("elements (-want +got):\n%s", diff)
			}
			if diff := cmp.Diff(wantDoubts, doubts(notes)); diff != "" {
				t.Errorf("notes (-want +got):\n%s", diff)
			}
		})
	}
}

func TestScannedGuideDiffersOnlyWhereReported(t *testing.T) {
	mig, notes := Read("mig.txt", readShared(t, "documents/remadv-mig-2.6.txt"))
	_, elements := tables(mig.Nodes, "")
	var want []string
	for _, row := range columns(readShared(t, "reference/remadv/mig-2.6-elements.tsv"), 0, 2, 3, 4, 6, 7, 8, 9, 10) {
		if !strings.HasPrefix(row, "00018") && !strings.HasPrefix(row, "00019") { // the group whose first table is lost
			want = append(want, strings.Replace(row, "R n5", "R n..5", 1))
		}
	}
	if diff := cmp.Diff(want, elements); diff != "" {
		t.Errorf("elements (-want +got):\n%s", diff)
	}
	if diff := cmp.Diff([]string{"49 error", "201 warning", "486 error"}, doubts(notes)); diff != "" {
		t.Errorf("notes (-want +got):\n%s", diff)
	}
}
