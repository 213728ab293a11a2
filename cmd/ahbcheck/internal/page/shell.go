// Package page renders what ahbcheck shows in a browser: the report on some files, and the workplace that asks a server for such reports.
//
// A report is complete without its scripts, which only filter, print and save it.
// Styles and scripts stand in the document, and its Content-Security-Policy names each by its hash.
package page

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
)

//go:embed templates styles scripts/*.js
var files embed.FS

// The styles and scripts, in the order in which they are loaded.
var (
	styles           = []string{"base", "report", "findings", "segments", "workplace", "print"}
	reportScripts    = []string{"dom", "search", "filter", "output", "report"}
	workplaceScripts = []string{"api", "intake", "answers", "replies", "workplace"}
)

// assets are what a document carries inside it.
type assets struct {
	Style template.CSS
	// Scripts work on a report, and are saved with it. OwnScripts need the server.
	Scripts, OwnScripts []template.JS
	Policy              string
}

var (
	reportAssets    = sync.OnceValue(func() assets { return bundle(nil, "") })
	workplaceAssets = sync.OnceValue(func() assets { return bundle(workplaceScripts, "; connect-src 'self'") })
)

func bundle(ownScripts []string, morePolicy string) assets {
	var a assets
	for _, name := range styles {
		a.Style += template.CSS(source("styles/" + name + ".css"))
	}
	var hashes string
	load := func(names []string) (scripts []template.JS) {
		for _, name := range names {
			script := source("scripts/" + name + ".js")
			scripts, hashes = append(scripts, template.JS(script)), hashes+hash(script)
		}
		return scripts
	}
	a.Scripts, a.OwnScripts = load(reportScripts), load(ownScripts)
	a.Policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src" + hash(string(a.Style)) + "; script-src" + hashes + morePolicy
	return a
}

// source returns a file with the line ends that a browser hashes, however it was checked out.
func source(name string) string {
	text, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func hash(text string) string {
	sum := sha256.Sum256([]byte(text))
	return " 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

var templates = map[say.Language]func() *template.Template{say.English: parser(say.English), say.German: parser(say.German)}

func parser(language say.Language) func() *template.Template {
	return sync.OnceValue(func() *template.Template {
		return template.Must(template.New("").Funcs(template.FuncMap{
			"language":  func() say.Language { return language },
			"say":       func(en, de string, args ...string) string { return language.Say(say.Phrase{EN: en, DE: de}, args...) },
			"word":      func(en, de string) string { return map[say.Language]string{say.English: en, say.German: de}[language] },
			"number":    language.Number,
			"undecided": func(n int) string { return language.Count(n, say.Undecided) },
			"severity":  language.Severity,
			"outcome":   describe.Words{Language: language}.Outcome,
			"plain":     term.Safe, // makes invisible characters visible; the template escapes the rest
		}).ParseFS(files, "templates/*.html"))
	})
}

// Workplace writes the page on which a clerk hands files to the server, which takes so many bytes at a time.
func Workplace(w io.Writer, language say.Language, mostBytes int64) error {
	return templates[language]().ExecuteTemplate(w, "workplace", struct {
		assets
		MostBytes int64
	}{workplaceAssets(), mostBytes})
}

// Policy is the Content-Security-Policy of the workplace.
func Policy() string { return workplaceAssets().Policy }
