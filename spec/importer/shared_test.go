package importer_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
	"github.com/ahbgen/ahbgen/testdata/public"
)

func TestPublicXML(t *testing.T) {
	files := map[string]map[string][]byte{}
	for _, name := range []string{"1.1c*", "1.1d*02.xml", "1.1d*datei.xml"} {
		got := mustImport(t, importer.Options{MIG: public.File(t, "public/bdew-xml/*MIG_"+name), AHB: public.File(t, "public/bdew-xml/*AHB_"+name)})
		if files[name] = got.Files; got.count(importer.Error) > 0 || len(got.PIDs) != 9 || got.spec.PID.Path != "SG5/SG6/RFF+Z13.1154" {
			t.Errorf("%s: the PIDs %v at %s, and:\n%s", name, got.PIDs, got.spec.PID.Path, notesOf(got.Result))
		}
		got.wantCells(t, "25001", map[string]string{
			"SG2+MR": "Muss", "SG2+MS/SG3": "Muss [2] Kann", "SG5/SG8+Z37/RFF+Z23": "Muss [5]", "SG5/SG8+Z36/RFF+Z23": "Muss", "SG5/SG8+Z42": "",
		})
		got.wantCells(t, "25005", map[string]string{"SG5/SG8+Z42/SG9/CAV+ZE0": ""})
		if got.condition(t, "UB1").Means == "" {
			t.Errorf("%s: UB1 stands for nothing", name)
		}
	}
	if diff := cmp.Diff(files["1.1d*02.xml"], files["1.1d*datei.xml"]); diff != "" {
		t.Errorf("the wrapper changes the spec:\n%s", diff)
	}
}

// differences lists the PIDs and rows whose printed cells differ, blanks aside. Cells that import has filled in do not count.
func differences(got, want *spec.Edition) []string {
	cells := map[string][2]string{}
	filled := map[string]bool{}
	for side, edition := range []*spec.Edition{got, want} {
		for _, row := range edition.Rows {
			for pid, cell := range row.Cells {
				key := pid + " " + row.Path()
				pair := cells[key]
				pair[side] = strings.ReplaceAll(cell.Printed, " ", "")
				cells[key], filled[key] = pair, filled[key] || side == 0 && cell.Printed == ""
			}
		}
	}
	var differing []string
	for key, pair := range cells {
		if pair[0] != pair[1] && !filled[key] {
			differing = append(differing, key)
		}
	}
	slices.Sort(differing)
	return differing
}

func TestScrapedTables(t *testing.T) {
	for _, test := range []struct {
		tables, base, version string
		errors                int
		shipped               string
		differing             []string
	}{
		{"FV2210/REMADV", "remadv/2.9", "2.9", 0, "remadv/2.9", nil},
		{"FV2304/REMADV", "remadv/2.9", "2.9a", 0, "remadv/2.9a", nil},
		// In these cells a condition has slid into the next PID, so they are made optional. One of them cannot be read.
		{"FV2210/INVOIC", "invoic/2.8", "2.8", 1, "invoic/2.8", []string{"31003 SG1+ACE", "31007 SG1+ACE", "31007 SG2+MR/SG3", "31008 SG2+MR/SG3"}},
		{"FV2304/INVOIC", "invoic/2.8", "2.8a", 1, "", nil},
	} {
		t.Run(test.tables, func(t *testing.T) {
			folder := public.File(t, "public/flat-ahb/"+test.tables)
			got := mustImport(t, importer.Options{Base: test.base, AHB: folder + "/csv"})
			if got.Version != test.version || got.count(importer.Error) != test.errors {
				t.Errorf("got version %s and:\n%s", got.Version, notesOf(got.Result))
			}
			for _, other := range []string{folder + "/flatahb", filepath.Dir(folder)} {
				if diff := cmp.Diff(got.Files, mustImport(t, importer.Options{Base: test.base, AHB: other}).Files); diff != "" {
					t.Errorf("%s reads differently:\n%s", other, diff)
				}
			}
			if test.shipped == "" {
				return
			}
			_, want, err := spec.Load(test.shipped)
			if err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(test.differing, differences(got.spec.Editions[0], want)); diff != "" {
				t.Errorf("cells that differ from %s:\n%s", test.shipped, diff)
			}
		})
	}
}

func TestPublicAnswerCodes(t *testing.T) {
	got := mustImport(t, importer.Options{Base: "remadv/2.9e", Codes: public.File(t, "reference/remadv/ebd-codes-2.9e.tsv")})
	want, _, err := spec.Load("remadv/2.9e")
	if err != nil {
		t.Fatal(err)
	}
	clusters := func(s *spec.Spec) map[string]string {
		all := map[string]string{}
		for _, list := range s.Lists {
			for _, answer := range list.Codes {
				all[list.Name+" "+answer.Code] = answer.Cluster
			}
			if list.Coverage == "closed" {
				all[list.Name] = list.Coverage
			}
		}
		return all
	}
	if diff := cmp.Diff(clusters(want), clusters(got.spec)); diff != "" {
		t.Error(diff)
	}
}

func TestTheTextOfAMIGWithTablesAndABase(t *testing.T) {
	got := mustImport(t, importer.Options{
		Base: "remadv/2.9", MIG: public.File(t, "documents/remadv-mig-2.9a.txt"), AHB: public.File(t, "public/flat-ahb/FV2304/REMADV"),
	})
	_, edition, err := spec.Load("remadv/2.9a")
	if err != nil {
		t.Fatal(err)
	}
	base, _, err := spec.Load("remadv/2.9")
	if err != nil {
		t.Fatal(err)
	}
	if differing := differences(got.spec.Editions[0], edition); differing != nil || got.count(importer.Error) > 0 || len(got.Open) > 0 {
		t.Errorf("the cells %v differ, %v are open, and:\n%s", differing, got.Open, notesOf(got.Result))
	}
	for _, node := range base.Nodes {
		if other := got.spec.Node(node.Path); other == nil || other.Names != node.Names {
			t.Errorf("%s is %+v", node.Path, other)
		}
	}
}
