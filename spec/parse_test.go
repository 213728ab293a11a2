package spec_test

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/ahbgen/ahbgen/spec"
)

var update = flag.Bool("update", false, "rewrite the expected errors of the broken specs")

// Each archive holds a spec's files, and last the errors that it must get. Without a mig.yaml it gets PARCEL's.
func TestBrokenSpecs(t *testing.T) {
	names, err := filepath.Glob("../testdata/specs/broken/*.txtar")
	if err != nil || len(names) == 0 {
		t.Fatalf("no broken specs: %v", err)
	}
	for _, name := range names {
		t.Run(filepath.Base(name), func(t *testing.T) {
			archive, err := txtar.ParseFile(name)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string][]byte{"mig.yaml": readFolder(t, parcelFolder)["mig.yaml"]}
			for _, file := range archive.Files {
				files[file.Name] = file.Data
			}
			s, err := spec.Parse("", files)
			if s != nil || err == nil {
				t.Fatal("the spec loads")
			}
			want := &archive.Files[len(archive.Files)-1].Data
			if *update {
				*want = []byte(err.Error() + "\n")
				if err := os.WriteFile(name, txtar.Format(archive), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			if diff := cmp.Diff(string(*want), err.Error()+"\n"); diff != "" {
				t.Errorf("errors (-want +got):\n%s", diff)
			}
		})
	}
}

func TestFilesSurviveEditors(t *testing.T) {
	must := func(text string, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	replace := func(old, replacement string) func(string) string {
		return func(text string) string { return strings.ReplaceAll(text, old, replacement) }
	}
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
		return func(text string) string { return must(unicode.UTF16(order, mark).NewEncoder().String(text)) }
	}
	ways := map[string]func(string) string{
		"BOM":             func(text string) string { return "\ufeff" + text },
		"CRLF":            replace("\n", "\r\n"),
		"CR":              replace("\n", "\r"),
		"trailing blanks": replace("\n", " \t \n"),
		"no-break spaces": replace(" ", "\u00a0"),
		"no last newline": func(text string) string { return strings.TrimSuffix(text, "\n") },
		"UTF-16LE":        utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE, bare":  utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows-1252": func(text string) string {
			return must(charmap.Windows1252.NewEncoder().String(strings.NewReplacer("∧", "U", "∨", "O", "⊻", "X").Replace(text)))
		},
	}
	want, _ := loadParcel(t, "2.9")
	for name, save := range ways {
		files := readFolder(t, parcelFolder)
		for file, data := range files {
			files[file] = []byte(save(string(data)))
		}
		got, err := spec.Parse(parcelFolder, files)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if diff := cmp.Diff(outline(want), outline(got)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

// outline lists a spec's names, positions and meanings.
func outline(s *spec.Spec) []string {
	var lines []string
	for _, node := range s.Nodes {
		lines = append(lines, fmt.Sprint(node.Position, node.Path, node.Name))
		for _, element := range node.Values() {
			lines = append(lines, fmt.Sprint(element.Position, element.Path, element.Name, element.Codes))
		}
	}
	for _, row := range s.Editions[0].Rows {
		if cell := row.Cells["90001"]; cell != nil {
			lines = append(lines, fmt.Sprint(cell.Position, row.Path(), printClauses(cell.Clauses)))
		}
	}
	for _, rule := range s.Rules {
		lines = append(lines, fmt.Sprint(rule.Position, rule.Check, rule.Says))
	}
	return lines
}

// lines repeats a format, with the line's number and the next one as arguments.
func lines(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	const (
		rules    = "format: 1\nrules:\n  r: {at: BGM, check: t0}\nterms:\n"
		handbook = "format: 1\nedition: 1\npids: {1: one}\n"
	)
	fourfold := "  t%[1]d: t%[2]d and t%[2]d and t%[2]d and t%[2]d"
	fourKeys := `  UB1%[1]d: {means: "[UB1%[2]d] [UB1%[2]d] [UB1%[2]d] [UB1%[2]d]"}`
	cases := []struct{ name, file, text, want string }{
		{"size", "rules.yaml", strings.Repeat("#", 16<<20+1), "rules.yaml:1:1: the file is larger than the limit of 16 MiB"},
		{"binary", "rules.yaml", "PK\x03\x04\x00\x00x", "rules.yaml:1:1: the file holds binary data"},
		{"control", "rules.yaml", "format: \x1b[1", "rules.yaml:1:9: the control character U+001B"},
		{"escaped control", "rules.yaml", "format: 1\nrules: {r: {at: BGM, check: exists BGM, pids: \"\\e[2J\"}}", `the PID \x1b[2J;`},
		{"aliases", "rules.yaml", "a: &a0 [x]\n" + lines(40, "k%[2]d: &a%[2]d [*a%[1]d, *a%[1]d]"), "the aliases stand for more than"},
		{"brackets", "rules.yaml", "format: " + strings.Repeat("[", 20_000), "invalid YAML"},
		{"wide terms", "rules.yaml", rules + lines(15, fourfold) + "  t15: exists BGM", "the predicate has more than 10000 parts"},
		{"deep terms", "rules.yaml", rules + lines(30, "  t%d: not t%d") + "  t30: exists BGM", "more than 16 definitions rest on each other"},
		{"wide means", "ahb-1.yaml", handbook + "rows: {BGM: 'Muss [UB10]'}\nconditions:\n" + lines(9, fourKeys) + "  UB19: {when: exists UNH}",
			"the cell has more than 10000 parts"},
		{"many cells", "ahb-1.yaml", "format: 1\nedition: 1\npids:\n" + lines(1000, "  %d: p%d") + "rows:\n" + lines(2100, "  BGM.1004=%d-%d: X"),
			"the spec has more than 2000000 parts"},
		{"many errors", "rules.yaml", "format: 1\n" + lines(2000, "key%d: %d"), "stopped after 1000 errors"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, err := spec.Parse("", map[string][]byte{"mig.yaml": readFolder(t, parcelFolder)["mig.yaml"], c.file: []byte(c.text)})
			wantError(t, err, c.want)
		})
	}
}

func TestFaultsOfTheGuide(t *testing.T) {
	const section = "      0081    M a1      M a1      \"Abschnitt\"  S\n"
	cases := []struct{ old, replacement, want string }{
		{section, strings.Repeat(section, 65), "UNS has more than 64 values"},
		{"pid: RFF+Z13.1154", "pid: UNT.0062", "mig.yaml:9:6: the PID must stand before or inside the streamed group SG5"},
		{"pid: RFF+Z13.1154", "", `a spec with a handbook needs the key "pid"`},
		{"pid: RFF+Z13.1154", "pid: []", `a spec with a handbook needs the key "pid"`},
		{"pid: RFF+Z13.1154", "transactions: {}", `a spec with a handbook needs the key "pid"`},
		{"stream: SG5", "stream: BGM", "only a group can be streamed, not BGM"},
		{"0110  7  NAD+MS   M M  1     1     1", "0110  7  NAD+MS   M M  1     1     2", "SG1 must start with a segment of its own level, 1"},
	}
	for _, c := range cases {
		_, err := spec.Parse("", edited(t, parcelFolder, "mig.yaml", c.old, c.replacement))
		wantError(t, err, c.want)
	}
	if _, err := spec.Parse("", edited(t, parcelFolder, "mig.yaml", section, strings.Repeat(section, 64))); err != nil {
		t.Errorf("64 values: %v", err)
	}
	_, err := spec.Parse("", nil)
	wantError(t, err, "mig.yaml:1:1: the file is missing")
}

func TestFingerprint(t *testing.T) {
	const sha256OfABC = "ba7816bf8f01"
	if got := spec.Fingerprint(" A\u00a0b\r\nC "); got != sha256OfABC {
		t.Errorf("got %s, want %s", got, sha256OfABC)
	}
}

// One long line must cost no more than many short ones.
func BenchmarkManyCodes(b *testing.B) {
	mig := readFolder(b, parcelFolder)["mig.yaml"]
	const codes = "format: 1\nlists: {E: {coverage: closed, codes: [%s]}}"
	for name, separator := range map[string]string{"lines": "\n ", "line": " "} {
		list := strings.ReplaceAll(lines(50_000, "A%dx%d,"), "\n", separator)
		files := map[string][]byte{"mig.yaml": mig, "codes.yaml": fmt.Appendf(nil, codes, list)}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := spec.Parse("", files); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func FuzzParse(f *testing.F) {
	names := []string{"mig.yaml", "ahb-2.9.yaml", "ahb-2.10.yaml", "rules.yaml", "codes.yaml"}
	files := readFolder(f, parcelFolder)
	for i, name := range names {
		f.Add(uint8(i), uint16(40*i), uint8(i), []byte(": [x]"))
		f.Add(uint8(i), uint16(len(files[name])/2), uint8(0), []byte("\n"))
	}
	// An input is an edit of one file, which keeps it small and the rest of the spec within reach.
	f.Fuzz(func(t *testing.T, which uint8, offset uint16, cut uint8, insert []byte) {
		name := names[int(which)%len(names)]
		original := files[name]
		defer func() { files[name] = original }()
		start := int(offset) % len(original)
		files[name] = []byte(string(original[:start]) + string(insert) + string(original[min(start+int(cut), len(original)):]))
		s, err := spec.Parse("", files)
		faults, _ := errors.AsType[spec.Errors](err)
		if (s == nil) != (len(faults) > 0) {
			t.Fatalf("got a spec: %t, and the error %v", s != nil, err)
		}
		for _, fault := range faults {
			if at := fault.Position; files[at.File] == nil || at.Line < 1 || at.Column < 1 || strings.Contains(fault.Error(), "\n") {
				t.Errorf("the error %q has no place, or several lines", fault)
			}
		}
		if s != nil {
			checkSpec(t, s)
		}
	})
}
