// Package reports renders the comparison of two specs, or of two days, for people: as text, as Markdown, and as one
// self-contained page. Each is in the language that the comparison was made in.
package reports

import (
	"embed"
	htmltemplate "html/template"
	"io"
	"strings"
	"text/template"

	"github.com/ahbgen/ahbgen/spec/diff"
)

//go:embed *.tmpl diff.css diff.js
var files embed.FS

// DiffHTML writes the report as a page that needs no other file, with filters by who must act, by PID and by text.
func DiffHTML(w io.Writer, report *diff.Report) error { return writeHTML(w, viewOfReport(report)) }

// ReleaseHTML is [DiffHTML] for all message types, under a summary of each.
func ReleaseHTML(w io.Writer, release *diff.Release) error {
	return writeHTML(w, viewOfRelease(release))
}

// DiffMarkdown writes the report as Markdown, such as a pull request shows.
func DiffMarkdown(w io.Writer, report *diff.Report) error {
	return writeMarkdown(w, "diff.md.tmpl", viewOfReport(report))
}

// ReleaseMarkdown is [DiffMarkdown] for all message types, under a summary of each.
func ReleaseMarkdown(w io.Writer, release *diff.Release) error {
	return writeMarkdown(w, "release.md.tmpl", viewOfRelease(release))
}

func writeHTML(w io.Writer, v view) error {
	page, err := htmltemplate.New("").Funcs(v.functions()).Funcs(template.FuncMap{"text": visible}).ParseFS(files, "diff.html.tmpl", "diff.css", "diff.js")
	if err != nil {
		return err
	}
	return page.ExecuteTemplate(w, "diff.html.tmpl", v)
}

func writeMarkdown(w io.Writer, name string, v view) error {
	document, err := template.New("").Funcs(v.functions()).Funcs(template.FuncMap{"text": markdownText, "code": markdownCode}).ParseFS(files, "*.md.tmpl")
	if err != nil {
		return err
	}
	return document.ExecuteTemplate(w, name, v)
}

// functions returns those that all templates use.
func (l language) functions() template.FuncMap {
	return template.FuncMap{
		"join": strings.Join, "say": l.say, "count": l.count, "term": l.term,
		"effect": func(effect diff.Effect) string { return l.term(string(effect)) },
		"title":  func(id string) string { return strings.ToUpper(l.say(id)[:1]) + l.say(id)[1:] },
	}
}
