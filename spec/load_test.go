package spec_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func loadedNames(t *testing.T, ref string) string {
	t.Helper()
	specs, err := spec.LoadAll(ref)
	if err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, s := range specs {
		checkSpec(t, s)
		names = append(names, s.Message+" "+s.Version)
	}
	return strings.Join(names, ", ")
}

func TestShippedSpecsLoadByName(t *testing.T) {
	t.Chdir(t.TempDir())
	equal(t, "one version", loadedNames(t, "spec/remadv/2.9e/"), "REMADV 2.9e")
	if names := loadedNames(t, "remadv"); !regexp.MustCompile(`^(REMADV \S+ )*REMADV 2\.9, (REMADV \S+ )*REMADV 2\.9e(, REMADV \S+)*$`).MatchString(names) {
		t.Errorf("one message: got %s", names)
	}
	for ref, want := range map[string]string{"remadv/2.9": "2.5", "remadv/2.9@2.5-printed": "2.5-printed", "invoic/2.8e@1.0a": "1.0a"} {
		if _, edition, err := spec.Load(ref); err != nil || edition.Name != want {
			t.Errorf("%s: got %v, %v; want edition %s", ref, edition, err, want)
		}
	}
}

func TestOnlySpecsAreEmbedded(t *testing.T) {
	embedded, err := filepath.Glob("*/*/*.yaml")
	if err != nil {
		t.Fatal(err)
	}
	specFile := regexp.MustCompile(`^[a-z0-9]+/([A-Z]?\d[^/]*/(mig|rules|codes|ahb-.+)|all-versions/(message|glossary|rules|conditions|readings|known|codes-.+))\.yaml$`)
	for _, name := range embedded {
		if !specFile.MatchString(filepath.ToSlash(name)) {
			t.Errorf("%s is embedded, but is no file of a shipped spec", name)
		}
	}
}

func TestLoadAllSearchesATree(t *testing.T) {
	root := t.TempDir()
	for folder, version := range map[string]string{"a": "2.10", "b/deep": "2.9a", "c": "2.9", "testdata/d": "3", ".git/e": "4"} {
		writeFolder(t, filepath.Join(root, folder), edited(t, tariffFolder, "mig.yaml", "version: 1.0", "version: "+version))
	}
	writeFolder(t, filepath.Join(root, "a"), map[string][]byte{"._mig.yaml": {0}, "notes.txt": {0}})
	equal(t, "specs", loadedNames(t, root), "TARIFF 2.9, TARIFF 2.9a, TARIFF 2.10")

	writeFolder(t, filepath.Join(root, "f"), readFolder(t, filepath.Join(root, "c")))
	_, err := spec.LoadAll(root)
	wantError(t, err, "mig.yaml:2:10: TARIFF 2.9 is already specified in "+filepath.Join(root, "c"))
}

func TestLoadPicksAnEdition(t *testing.T) {
	if _, edition, err := spec.Load(parcelFolder); err != nil || edition.Name != "2.10" {
		t.Errorf("got %v, %v; want the latest edition with a date", edition, err)
	}
	folder := filepath.Join(t.TempDir(), "module@v1")
	writeFolder(t, folder, readFolder(t, tariffFolder))
	if s, edition, err := spec.Load(folder); err != nil || s.Record == nil || edition != nil {
		t.Errorf("got %v, %v; want a spec without an edition", edition, err)
	}
}

func TestLoadSaysWhatExists(t *testing.T) {
	for ref, want := range map[string]string{
		parcelFolder + "@3":        `PARCEL 1.0 has no edition "3"; it has 2.9, 2.10, draft`,
		tariffFolder + "@1":        `TARIFF 1.0 has no edition "1"; it has none`,
		parcelFolder + "/mig.yaml": "is a file, but a spec is a folder",
		"../testdata/specs":        "holds several specs; name one of " + filepath.FromSlash(parcelFolder),
		"remadv/9.9":               "is neither a folder nor a shipped spec; those are ",
		t.TempDir():                "holds no spec",
	} {
		_, _, err := spec.Load(ref)
		wantError(t, err, want)
	}
	_, _, err := spec.Load("remadv/9.9")
	if err == nil || !strings.Contains(err.Error(), " invoic/2.8, ") {
		t.Errorf("the error lacks a shipped spec: %v", err)
	}
}

func TestLookupsAreCheckedAgainstRecords(t *testing.T) {
	equal(t, "specs that fit", loadedNames(t, "../testdata/specs"), "PARCEL 1.0, TARIFF 1.0")
	cases := []struct{ old, replacement, want string }{
		{"least:", "most:", `rules.yaml:41:52: the record of TARIFF 1.0 has no field "least"; it has most, articles`},
		{"MOA+9.5004", "LIN.7140", `the field "least" repeats in TARIFF 1.0`},
		{"[NAD.3039]", "[NAD.3039, UNH.0062]", "rules.yaml:15:3: the key of TARIFF 1.0 has 2 values, not 1"},
	}
	for _, c := range cases {
		root := t.TempDir()
		writeFolder(t, filepath.Join(root, "parcel"), readFolder(t, parcelFolder))
		writeFolder(t, filepath.Join(root, "tariff"), edited(t, tariffFolder, "rules.yaml", c.old, c.replacement))
		_, err := spec.LoadAll(root)
		wantError(t, err, c.want)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := spec.LoadAll("remadv/2.9e", "invoic/2.8e"); err != nil {
			b.Fatal(err)
		}
	}
}
