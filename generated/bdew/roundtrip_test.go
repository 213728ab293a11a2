package bdew_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/invoic28e"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func allCases(tb testing.TB) []cases.Case { return cases.Load(tb, "remadv", "invoic", "files", "own") }

// A branch is a segment, or a group with its members.
type branch struct {
	path, text string
	members    []*branch
}

// lines returns a valid file's segments. Since the MIG fixes all other order, sorting by path only evens out that of variants.
func (b *branch) lines(sorted bool) []string {
	members := slices.Clone(b.members)
	if sorted {
		slices.SortStableFunc(members, func(x, y *branch) int { return cmp.Compare(x.path, y.path) })
	}
	lines := []string{b.text}
	for _, member := range members {
		lines = append(lines, member.lines(sorted)...)
	}
	return lines
}

func treeOf(t *testing.T, file []byte) *branch {
	root := &branch{}
	open := []*branch{root}
	check(t, file, edifact.OnSegment(func(s edifact.Segment) {
		b := &branch{text: s.Tag}
		for _, v := range s.Values {
			b.text += fmt.Sprintf(" %d.%d=%q", v.Position, v.Component, v.Text)
		}
		depth := 1 // of the branch that takes the segment
		if s.Message > 0 && s.Number > 1 {
			b.path, depth = s.Path, 2+len(s.Groups)
		}
		if len(s.Groups) > 0 && s.Groups[len(s.Groups)-1].Opens {
			depth--
		}
		open[depth-1].members = append(open[depth-1].members, b)
		open = append(open[:depth], b)
	}))
	return root
}

func throughStructs(t *testing.T, file []byte) []byte {
	read, err := bdew.Read(t.Context(), bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	if _, err := bdew.WriteAll(t.Context(), &out, read.Messages, edifact.WithEnvelope(read.Envelope)); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func toJSON(tb testing.TB, file []byte) []byte {
	var text bytes.Buffer
	if _, err := bdew.ToJSON(tb.Context(), &text, bytes.NewReader(file)); err != nil {
		tb.Fatal(err)
	}
	return text.Bytes()
}

func fromJSON(t *testing.T, text []byte) []byte {
	t.Helper()
	var out bytes.Buffer
	if _, err := bdew.FromJSON(t.Context(), &out, bytes.NewReader(text)); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// singleInterchanges returns the valid cases but those that join several interchanges, of which the structs hold one envelope.
func singleInterchanges(t *testing.T) []cases.Case {
	return slices.DeleteFunc(allCases(t), func(c cases.Case) bool { return !c.Expect.Valid || bytes.Count(c.EDI, []byte("UNB+UNOC")) > 1 })
}

func TestValidCasesComeBack(t *testing.T) {
	valid, reordered := singleInterchanges(t), 0
	for _, c := range valid {
		t.Run(c.Name, func(t *testing.T) {
			back := throughStructs(t, c.EDI)
			want, got := treeOf(t, c.EDI), treeOf(t, back)
			if diff := gocmp.Diff(want.lines(true), got.lines(true)); diff != "" {
				t.Errorf("from structs (-want +got):\n%s", diff)
			}
			if !slices.Equal(want.lines(false), got.lines(false)) {
				reordered++
			}
			if got := fromJSON(t, toJSON(t, c.EDI)); !bytes.Equal(got, back) {
				t.Errorf("from JSON:\n%s\nfrom structs:\n%s", got, back)
			}
		})
	}
	t.Logf("%d valid cases, %d of them with their variants in another order", len(valid), reordered)
	if reordered > len(valid)/10 {
		t.Error("the order changes in more cases than have swapped variants")
	}
}

func TestReadingFindsWhatValidatingFinds(t *testing.T) {
	for _, c := range allCases(t) {
		read, err := bdew.Read(t.Context(), bytes.NewReader(c.EDI))
		if err != nil {
			t.Fatal(c.Name, err)
		}
		want, got := check(t, c.EDI), read.Report
		found := slices.DeleteFunc(got.Findings, func(f edifact.Finding) bool { return f.Rule == edifact.RuleDropped })
		if got.Errors != want.Errors || got.Omitted() == got.Dropped && !slices.EqualFunc(found, want.Findings, sameFinding) {
			t.Errorf("%s: reading finds %v, validating %v", c.Name, found, want.Findings)
		}
	}
}

func sameFinding(a, b edifact.Finding) bool { return a.String() == b.String() }

// Whatever is read without a report of loss must be written again, valid or not.
func TestNothingIsDroppedInSilence(t *testing.T) {
	compared := 0
	for _, c := range allCases(t) {
		if !c.Expect.Valid && comesBackUnlessReported(t, c.EDI) {
			compared++
		}
	}
	if compared < 100 {
		t.Errorf("only %d invalid cases were compared", compared)
	}
}

func TestNoDamagedSegmentIsDroppedInSilence(t *testing.T) {
	for version, messages := range samples(t) {
		var richest []byte
		for _, m := range messages {
			var file bytes.Buffer
			if _, err := bdew.Write(t.Context(), &file, m); err == nil && file.Len() > len(richest) && file.Len() < 3000 && !bytes.Contains(file.Bytes(), []byte("?'")) {
				richest = file.Bytes()
			}
		}
		segments := strings.Split(string(richest), "'")
		if len(segments) < 20 {
			t.Fatalf("%s has no rich sample", version)
		}
		for i := 3; i < len(segments)-3; i++ {
			for _, damaged := range [][]string{{}, {segments[i], segments[i]}, {segments[i] + ":a:b"}, {segments[i] + "+c"}, {segments[i+1], segments[i]}, {segments[i], segments[i-1]}} {
				comesBackUnlessReported(t, []byte(strings.Join(slices.Concat(segments[:i], damaged, segments[i+1:]), "'")))
			}
		}
	}
}

func TestSeveralMessagesShareAnInterchange(t *testing.T) {
	read, _ := invoic28e.Read(t.Context(), bytes.NewReader(cases.Invoices(3)))
	for _, invoice := range read.Messages {
		invoice.Reference = ""
	}
	var file bytes.Buffer
	if _, err := invoic28e.WriteAll(t.Context(), &file, read.Messages); err != nil || !strings.Contains(file.String(), "+3'UNZ+3+") {
		t.Fatalf("got %q, %v", &file, err)
	}
	file.Reset()
	read.Messages[1].Positions[0].Net = edifact.Decimal{}
	_, err := invoic28e.WriteAll(t.Context(), &file, read.Messages)
	if err == nil || !strings.HasPrefix(err.Error(), "edifact: invalid message 2: Positions[0].Net: ") || file.Len() > 0 {
		t.Errorf("got %v and %d bytes", err, file.Len())
	}
}

// comesBackUnlessReported fails if a value of the file is lost without a word. It reports whether there was anything to compare.
func comesBackUnlessReported(t *testing.T, file []byte) bool {
	read, err := bdew.Read(t.Context(), bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	unread := slices.ContainsFunc(read.Report.Findings, func(f edifact.Finding) bool {
		return f.Code == edifact.CodeSyntax || f.Code == edifact.CodeLimit || f.Code == edifact.CodeUnsupported
	})
	if unread || read.Report.Dropped > 0 || len(read.Messages) == 0 {
		return false
	}
	var back bytes.Buffer
	if _, err := bdew.WriteAll(t.Context(), &back, read.Messages, edifact.WithEnvelope(read.Envelope), edifact.WriteInvalid()); err != nil {
		t.Fatalf("%q: %v", file, err)
	}
	got := dataOf(t, back.Bytes())
	for value, count := range dataOf(t, file) {
		if got[value] < count {
			t.Errorf("%s is lost from\n%q in\n%q", value, file, back.Bytes())
		}
	}
	return true
}

// dataOf counts a file's values by what they mean, apart from those that only make a segment what it is.
func dataOf(t *testing.T, file []byte) map[string]int {
	data := map[string]int{}
	check(t, file, edifact.OnSegment(func(s edifact.Segment) {
		for _, v := range s.Values {
			text := v.Text
			if number, err := edifact.ParseDecimal(strings.Replace(text, ",", ".", 1)); err == nil {
				text = number.String()
			}
			if v.Element == "2380" {
				text = v.Meaning
			}
			if isCode := v.Element != "2380" && v.Meaning != ""; s.Tag != "UNT" && s.Tag != "UNZ" && !isCode {
				data[s.Tag+" "+v.Element+" "+text]++
			}
		}
	}))
	return data
}

func FuzzRead(f *testing.F) {
	f.Add(cases.Advice(2))
	f.Add(cases.Invoices(1))
	f.Fuzz(func(t *testing.T, file []byte) {
		read, err := bdew.Read(t.Context(), bytes.NewReader(file))
		if err != nil {
			t.Fatal(err)
		}
		if text := toJSON(t, file); len(text) > 0 != (len(read.Messages) > 0) || len(text) > 0 && !json.Valid(text) {
			t.Fatalf("%d messages give the JSON %s", len(read.Messages), text)
		}
		if read.Report.Valid() && read.Report.Dropped == 0 && len(read.Messages) > 0 {
			comesBackUnlessReported(t, file)
		}
	})
}

// jsonSchema compiles the JSON Schema of a version, such as "REMADV 2.9e".
func jsonSchema(t *testing.T, version string) *jsonschema.Schema {
	name := strings.ToLower(strings.NewReplacer(" ", "", ".", "").Replace(version))
	schema, err := jsonschema.NewCompiler().Compile("../" + name + "/" + name + ".schema.json")
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func checkAgainst(t *testing.T, schema *jsonschema.Schema, text []byte) error {
	document, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return schema.Validate(document)
}

func TestSchemasAcceptValidCases(t *testing.T) {
	schemas := map[string]*jsonschema.Schema{}
	for _, c := range singleInterchanges(t) {
		versions := map[string]bool{}
		var version string
		for _, verdict := range check(t, c.EDI).Messages {
			version = verdict.Type + " " + verdict.Version
			versions[version] = true
		}
		if len(versions) > 1 {
			continue
		}
		if schemas[version] == nil {
			schemas[version] = jsonSchema(t, version)
		}
		if err := checkAgainst(t, schemas[version], toJSON(t, c.EDI)); err != nil {
			t.Errorf("%s: %v", c.Name, err)
		}
	}
	// Each version that has cases must have had a valid one.
	all := allCases(t)
	for _, format := range bdew.Formats() {
		header := regexp.MustCompile(format.Type + `:\w+:\w+:UN:` + regexp.QuoteMeta(format.Version) + `'`)
		hasCases := slices.ContainsFunc(all, func(c cases.Case) bool { return header.Match(c.EDI) })
		if version := format.Type + " " + format.Version; hasCases && schemas[version] == nil {
			t.Errorf("no case was held against the schema of %s", version)
		}
	}
}
