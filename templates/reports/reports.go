// Package reports renders the comparison of two specs for people: as Markdown, and as one self-contained page.
package reports

import (
	_ "embed"
	htmltemplate "html/template"
	"io"
	"strings"
	"text/template"
	"unicode"

	"github.com/ahbgen/ahbgen/spec/diff"
)

var (
	//go:embed diff.html.tmpl
	diffHTML string
	//go:embed diff.md.tmpl
	diffMarkdown string
)

// A section holds the changes that have one effect.
type section struct {
	Effect         diff.Effect
	Title, Meaning string
	Changes        []diff.Change
}

// view is what the templates see.
type view struct {
	*diff.Report
	Sections []section
}

func newView(report *diff.Report) view {
	sections := []section{
		{Effect: diff.Both, Title: "Both must act", Meaning: "Some messages become invalid, and others valid."},
		{Effect: diff.Narrows, Title: "Senders must act", Meaning: "Some messages that were valid no longer are."},
		{Effect: diff.Widens, Title: "Receivers must act", Meaning: "Some messages that were invalid must now be accepted."},
		{Effect: diff.None, Title: "For information", Meaning: "No message becomes valid or invalid, the version code aside."},
	}
	for i := range sections {
		sections[i].Changes = report.With(sections[i].Effect)
	}
	return view{report, sections}
}

// DiffHTML writes the report as a page that needs no other file, with filters by PID and by effect.
func DiffHTML(w io.Writer, report *diff.Report) error {
	page, err := htmltemplate.New("diff").Funcs(htmltemplate.FuncMap{"join": strings.Join, "text": visible}).Parse(diffHTML)
	if err != nil {
		return err
	}
	return page.Execute(w, newView(report))
}

// DiffMarkdown writes the report as Markdown, such as a pull request shows.
func DiffMarkdown(w io.Writer, report *diff.Report) error {
	functions := template.FuncMap{"join": strings.Join, "text": markdownText, "code": markdownCode}
	document, err := template.New("diff").Funcs(functions).Parse(diffMarkdown)
	if err != nil {
		return err
	}
	return document.Execute(w, newView(report))
}

// visible puts a text on one line, and replaces the characters that would steer a terminal or turn the line around.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// markdownText escapes whatever Markdown could take for markup or a link within a line.
func markdownText(text string) string {
	var b strings.Builder
	runes := []rune(visible(text))
	isWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	for i, r := range runes {
		inWord := isWord(i-1) && isWord(i+1)
		address := r == ':' && i+1 < len(runes) && runes[i+1] == '/' ||
			r == '.' && i >= 3 && strings.EqualFold(string(runes[i-3:i]), "www")
		if address || strings.ContainsRune("\\`*[]<>&|~#$@", r) || r == '_' && !inWord {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

// markdownCode returns a code span that no text can end.
func markdownCode(text string) string {
	text = visible(text)
	fence := "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if len(fence) > 1 {
		text = " " + text + " "
	}
	return fence + text + fence
}
