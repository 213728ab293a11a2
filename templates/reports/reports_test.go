package reports

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec/diff"
)

func TestManyPIDsAreNamedByTheOthers(t *testing.T) {
	report, all := &diff.Report{}, strings.Fields("a b c d e f g h i j k")
	for _, id := range all {
		report.PIDs = append(report.PIDs, diff.PID{ID: id})
	}
	for count, want := range map[int]string{2: "a, b", 8: "a, b, c, d, e, f, g, h", 9: "all PIDs but j, k", 11: "all 11 PIDs"} {
		if got := language(diff.English).users(report, diff.Change{PIDs: all[:count]}); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestATitleNamesTheCodes(t *testing.T) {
	for want, change := range map[string]diff.Change{
		"list":                  {Kind: "format", Old: "an..3", New: "an..6"},
		"list E_1":              {Kind: "list", Code: "E_1"},
		"list G_1, G_2":         {Kind: "coverage", Lists: []string{"G_1", "G_2"}},
		"list E_2":              {Kind: "code-removed", Old: "E_2"},
		"list E_1, E_2, E_3, …": {Kind: "code-added", New: "E_1, E_2, E_3, E_4"},
	} {
		change.Name = "list"
		if got := language(diff.English).titleOf(change); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	for text, want := range map[string]string{
		"AJT+A99+E_0243, FTX+ABO":       "AJT+A99+E_0243, FTX+ABO",
		"<b>x</b> &amp; _y_ *z* | ~a~":  `\<b\>x\</b\> \&amp; \_y\_ \*z\* \| \~a\~`,
		"![a](b) `c` \\":                "!\\[a\\](b) \\`c\\` \\\\",
		"https://a.example www.example": `https\://a.example www\.example`,
		"one\n# two\x1b[31m\u202e":      "one \\# two\ufffd\\[31m\ufffd",
	} {
		if got := markdownText(text); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestMarkdownCodeCannotBeEnded(t *testing.T) {
	if got, want := markdownCode("X [1]"), "`X [1]`"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got := markdownCode("`a``\n\nb"); !strings.HasPrefix(got, "``` `a") || !strings.HasSuffix(got, "  b ```") {
		t.Errorf("got %q", got)
	}
}

func TestBothLanguagesHaveEveryMessageWithTheSameArguments(t *testing.T) {
	arguments := func(text string) []string {
		return slices.Sorted(slices.Values(regexp.MustCompile(`\$\d`).FindAllString(text, -1)))
	}
	for id, m := range messages {
		if m.english == "" || m.german == "" || !slices.Equal(arguments(m.english), arguments(m.german)) {
			t.Errorf("%s: %q and %q do not match", id, m.english, m.german)
		}
	}
}

func TestEveryFormatShowsAllOfAChangeInGerman(t *testing.T) {
	change := diff.Change{
		Path: "FTX", Effect: diff.Narrows, PIDs: []string{"11001"}, Old: "Kann", New: "Muss", Conditions: []string{"1"}, Doubtful: true,
		Statements: []diff.Statement{{Text: "Erster Satz:", Cases: []string{"Fall eins", "Fall zwei"}}, {Text: "Zweiter Satz."}},
		Meanings:   []diff.Meaning{{Key: "[1]", Side: "old", Text: "frühere Bedeutung"}, {Key: "Z01", Text: "Name des Codes"}},
	}
	report := &diff.Report{
		Old: "PROBE 1", New: "PROBE 2", Language: diff.German, Changes: []diff.Change{change},
		Unreviewed: []diff.Change{{Path: "DTM", Effect: diff.Widens, Example: "geraten"}},
		API:        []diff.APIChange{{Name: "Text", Kind: "field", Change: "removed"}},
	}
	release := &diff.Release{Language: diff.German, Types: []diff.Type{{Message: "PROBE", Report: report}}}
	markup, english := regexp.MustCompile(`(?s)<style>.*</style>|<script>.*</script>|<[^>]*>`), regexp.MustCompile(`(?i)\b(the|and|must|old|new|changes?|narrows|widens|field|removed)\b`)
	for name, write := range map[string]func(io.Writer) error{
		"text":             func(w io.Writer) error { return DiffText(w, report, Style{}) },
		"markdown":         func(w io.Writer) error { return DiffMarkdown(w, report) },
		"page":             func(w io.Writer) error { return DiffHTML(w, report) },
		"release text":     func(w io.Writer) error { return ReleaseText(w, release, Style{}) },
		"release markdown": func(w io.Writer) error { return ReleaseMarkdown(w, release) },
		"release page":     func(w io.Writer) error { return ReleaseHTML(w, release) },
	} {
		var out strings.Builder
		if err := write(&out); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		text := markup.ReplaceAllString(out.String(), " ")
		for _, want := range []string{"Erster Satz:", "Fall eins", "Fall zwei", "Zweiter Satz.", "frühere Bedeutung", "Name des Codes", "unsicher", "geraten", "Go-API"} {
			if !strings.Contains(text, want) {
				t.Errorf("the %s lacks %q", name, want)
			}
		}
		if word := english.FindString(text); word != "" {
			t.Errorf("the %s has the English word %q", name, word)
		}
	}
}
