// Package reports renders the comparison of two specs, or of two days, for people: as Markdown, and as one self-contained page.
package reports

import (
	"embed"
	htmltemplate "html/template"
	"io"
	"slices"
	"strings"
	"text/template"
	"unicode"

	"github.com/ahbgen/ahbgen/spec/diff"
)

var (
	//go:embed diff.html.tmpl
	diffHTML string
	//go:embed *.md.tmpl
	markdownFiles embed.FS
)

// A section holds the changes that have one effect.
type section struct {
	Effect         diff.Effect
	Title, Meaning string
	Changes        []diff.Change
}

// A part is one comparison, as the templates see it.
type part struct {
	*diff.Report
	Sections []section
	// Level holds the marks of its headings in Markdown.
	Level string
	// These are set in a release.
	Message, OldVersion, NewVersion, ComingAndGoing string
}

// view is what the templates see: one comparison, or a release with a part for each type.
type view struct {
	Old, New  string
	IsRelease bool
	Parts     []part
}

// Sections returns those of all parts together.
func (v view) Sections() []section {
	all := &diff.Report{}
	for _, p := range v.Parts {
		all.Changes = append(all.Changes, p.Changes...)
	}
	return sectionsOf(all)
}

// HasChanges reports whether any part has one.
func (v view) HasChanges() bool {
	return slices.ContainsFunc(v.Parts, func(p part) bool { return len(p.Changes) > 0 })
}

func sectionsOf(report *diff.Report) []section {
	sections := []section{
		{Effect: diff.Both, Title: "Both must act", Meaning: "Some messages become invalid, and others valid."},
		{Effect: diff.Narrows, Title: "Senders must act", Meaning: "Some messages that were valid no longer are."},
		{Effect: diff.Widens, Title: "Receivers must act", Meaning: "Some messages that were invalid must now be accepted."},
		{Effect: diff.None, Title: "For information", Meaning: "No message becomes valid or invalid, the version code aside."},
	}
	for i := range sections {
		sections[i].Changes = report.With(sections[i].Effect)
	}
	return sections
}

func partOf(report *diff.Report) part {
	return part{Report: report, Sections: sectionsOf(report), Level: "##"}
}

func viewOf(release *diff.Release) view {
	v := view{Old: release.Old, New: release.New, IsRelease: true}
	for _, t := range release.Types {
		p := partOf(t.Report)
		p.Level, p.Message, p.ComingAndGoing = "###", t.Message, ComingAndGoing(t.Summary)
		p.OldVersion, p.NewVersion = Versions(t)
		v.Parts = append(v.Parts, p)
	}
	return v
}

// DiffHTML writes the report as a page that needs no other file, with filters by PID and by effect.
func DiffHTML(w io.Writer, report *diff.Report) error {
	return writeHTML(w, view{Old: report.Old, New: report.New, Parts: []part{partOf(report)}})
}

// ReleaseHTML is [DiffHTML] for all message types, under a summary of each.
func ReleaseHTML(w io.Writer, release *diff.Release) error { return writeHTML(w, viewOf(release)) }

func writeHTML(w io.Writer, v view) error {
	page, err := htmltemplate.New("diff").Funcs(htmltemplate.FuncMap{"join": strings.Join, "text": visible, "pids": PIDs}).Parse(diffHTML)
	if err != nil {
		return err
	}
	return page.Execute(w, v)
}

// DiffMarkdown writes the report as Markdown, such as a pull request shows.
func DiffMarkdown(w io.Writer, report *diff.Report) error {
	document, err := markdown()
	if err != nil {
		return err
	}
	return document.ExecuteTemplate(w, "diff.md.tmpl", partOf(report))
}

// ReleaseMarkdown is [DiffMarkdown] for all message types, under a summary of each.
func ReleaseMarkdown(w io.Writer, release *diff.Release) error {
	document, err := markdown()
	if err != nil {
		return err
	}
	return document.ExecuteTemplate(w, "release.md.tmpl", viewOf(release))
}

func markdown() (*template.Template, error) {
	functions := template.FuncMap{"join": strings.Join, "text": markdownText, "code": markdownCode, "pids": PIDs}
	return template.New("").Funcs(functions).ParseFS(markdownFiles, "*.md.tmpl")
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
