package main

import (
	"io"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
)

const (
	// progressDelay is how long a run may take before it shows progress.
	progressDelay    = time.Second
	progressInterval = 200 * time.Millisecond
)

var sayProgress = say.Phrase{EN: "{0} done, {1} MB read …", DE: "{0} fertig, {1} MB gelesen …"}

// progress keeps one line on a terminal up to date. Anywhere else it writes nothing.
type progress struct {
	out      io.Writer
	language say.Language
	checker  *check.Checker
	due      time.Time

	files int
	text  string
	shown bool
}

func newProgress(env *environment, checker *check.Checker) *progress {
	p := &progress{out: io.Discard, language: env.language, checker: checker, due: time.Now().Add(progressDelay)}
	if term.IsTerminal(env.stderr) {
		p.out = env.stderr
	}
	return p
}

func (p *progress) tick(now time.Time) {
	megabytes := int(p.checker.BytesRead() / 1e6)
	// With next to nothing read, the run is waiting for someone to type or paste.
	if now.Before(p.due) || p.files == 0 && megabytes == 0 {
		return
	}
	p.clear()
	p.text = p.language.Say(sayProgress, p.language.Count(p.files, say.Files), p.language.Number(megabytes))
	p.show()
}

// advance counts a file, and puts the line back below what was printed about it.
func (p *progress) advance() {
	p.files++
	p.show()
}

func (p *progress) show() {
	if p.shown = p.text != ""; p.shown {
		io.WriteString(p.out, p.text)
	}
}

// clear overwrites the line with blanks, which every terminal understands.
func (p *progress) clear() {
	if p.shown {
		io.WriteString(p.out, "\r"+strings.Repeat(" ", utf8.RuneCountInString(p.text))+"\r")
		p.shown = false
	}
}
