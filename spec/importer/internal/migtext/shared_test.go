package migtext

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec/importer/internal/bdewxml"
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

// byPlace returns a MIG's rows without names, by the segment's number and the place in it, with their lines.
func byPlace(nodes []*draft.Node, rows map[string]string, lines map[string]int) {
	for _, n := range nodes {
		if slices.Contains(envelope, n.Tag) {
			continue
		}
		key := fmt.Sprintf("%05s %s", opener(n).Number, n.Tag)
		rows[key], lines[key] = fmt.Sprintln(n.Counter, n.StandardStatus, n.Status, n.StandardMax, n.Max, n.Level), n.Line
		for _, s := range slots(n.Layout) {
			row := fmt.Sprint(s.ID, " ", s.Status)
			if s.Status != "N" {
				var codes []string
				for _, code := range s.Codes {
					codes = append(codes, code.Value)
				}
				row += fmt.Sprint(" ", s.Format, slices.Sorted(slices.Values(codes)))
			}
			place := fmt.Sprint(key, s.position)
			rows[place], lines[place] = row, s.Line
		}
		byPlace(n.Children, rows, lines)
	}
}

func TestMarkdownGuidesDifferFromTheirXMLOnlyWhereReported(t *testing.T) {
	for name, reported := range map[string][]int{"invoic-2.8e": nil, "mscons-2.4c": nil, "utilmd-S2.1": {12489, 15929}} {
		t.Run(name, func(t *testing.T) {
			xml, err := bdewxml.ReadMIG("mig.xml", readShared(t, "releases/mig/"+name+".xml"), &draft.Log{})
			if err != nil {
				t.Fatal(err)
			}
			mig, notes := Read("mig.md", readShared(t, "documents/"+strings.Replace(name, "-", "-mig-", 1)+".md"))
			want, got, lines := map[string]string{}, map[string]string{}, map[string]int{}
			byPlace(xml.Nodes, want, map[string]int{})
			byPlace(mig.Nodes, got, lines)
			var differing []int
			for place, row := range want {
				if got[place] != row {
					differing = append(differing, lines[place])
				}
			}
			if slices.Sort(differing); len(got) != len(want) || !slices.Equal(differing, reported) {
				t.Errorf("%d of %d places were read, and those in the lines %v differ", len(got), len(want), differing)
			}
			for _, line := range reported {
				if !slices.Contains(doubts(notes), fmt.Sprint(line, " ", draft.Warning)) {
					t.Errorf("line %d has no warning", line)
				}
			}
			if slices.ContainsFunc(notes, func(note draft.Note) bool { return note.Severity == draft.Error }) {
				t.Errorf("the notes are %v", doubts(notes))
			}
		})
	}
}
