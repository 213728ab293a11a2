package reports

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec/diff"
)

// A Style colours text for a terminal. A function that is nil leaves the text as it is.
type Style struct {
	Bold, Dim, Red, Yellow, Green func(string) string
}

func (s Style) completed() Style {
	for _, paint := range []*func(string) string{&s.Bold, &s.Dim, &s.Red, &s.Yellow, &s.Green} {
		if *paint == nil {
			*paint = func(text string) string { return text }
		}
	}
	return s
}

// DiffText writes the report for a terminal.
func DiffText(w io.Writer, report *diff.Report, style Style) error {
	v := viewOfReport(report)
	t := &textWriter{language: v.language, style: style.completed()}
	t.part(v.Parts[0], report.API)
	_, err := t.WriteTo(w)
	return err
}

// ReleaseText is [DiffText] for all message types, under a summary of each. Their Go APIs would drown the rest, so these are only counted.
func ReleaseText(w io.Writer, release *diff.Release, style Style) error {
	v := viewOfRelease(release)
	t := &textWriter{language: v.language, style: style.completed()}
	t.summary(v)
	for _, p := range v.Parts {
		if len(p.Changes)+len(p.Unreviewed) == 0 {
			continue
		}
		t.WriteString("\n\n")
		if t.part(p, nil); len(p.API) > 0 {
			fmt.Fprintln(t, t.count("api.count", len(p.API)))
		}
	}
	_, err := t.WriteTo(w)
	return err
}

type textWriter struct {
	bytes.Buffer
	language
	style Style
}

func (t *textWriter) summary(v view) {
	fmt.Fprintf(t, "%s\n\n", t.style.Bold(v.Old+" → "+v.New))
	var aligned bytes.Buffer
	table := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	row := []string{t.say("type"), t.say("old"), t.say("new")}
	for _, s := range v.Columns() {
		row = append(row, s.Column)
	}
	fmt.Fprintln(table, strings.Join(append(row, t.say("pids")), "\t"))
	for _, p := range v.Parts {
		row = []string{p.Message, visible(p.OldVersion), visible(p.NewVersion)}
		for _, s := range p.Sections {
			if len(p.Changes) == 0 {
				row = append(row, "-")
			} else {
				row = append(row, strconv.Itoa(len(s.Changes)))
			}
		}
		fmt.Fprintln(table, strings.Join(append(row, visible(p.ComingAndGoing)), "\t"))
	}
	table.Flush()
	for line := range strings.Lines(aligned.String()) {
		fmt.Fprintln(t, strings.TrimRight(line, " \n"))
	}
	fmt.Fprintf(t, "\n%s\n", t.say("summary.note"))
}

func (t *textWriter) part(p part, api []diff.APIChange) {
	fmt.Fprintln(t, t.style.Bold(visible(p.Old+" → "+p.New)))
	colours := map[diff.Effect]func(string) string{diff.Both: t.style.Red, diff.Narrows: t.style.Yellow, diff.Widens: t.style.Green, diff.None: t.style.Dim}
	var totals []string
	for _, s := range p.Sections {
		for _, e := range s.Changes {
			t.change(e, colours[s.Effect])
		}
		if len(s.Changes) > 0 {
			totals = append(totals, t.count("total."+string(s.Effect), len(s.Changes)))
		}
	}
	if len(p.Unreviewed) > 0 {
		fmt.Fprintf(t, "\n%s\n", t.style.Bold(t.say("unreviewed.heading")))
	}
	for _, change := range p.Unreviewed {
		t.change(t.entryOf(p.Report, change), t.style.Dim)
	}
	t.api(api)
	switch {
	case totals != nil:
		fmt.Fprintf(t, "\n%s: %s.\n", t.count("changes", len(p.Changes)), strings.Join(totals, ", "))
	case len(p.Unreviewed) == 0:
		fmt.Fprintf(t, "\n%s\n", t.say("same"))
	}
	if len(p.Unreviewed) > 0 {
		fmt.Fprintf(t, "\n%s\n", t.count("unreviewed.count", len(p.Unreviewed)))
	}
}

// margin returns the width of a column for these terms.
func (t *textWriter) margin(terms ...string) int {
	width := 8
	for _, term := range terms {
		width = max(width, utf8.RuneCountInString(t.term(term)))
	}
	return width
}

func (t *textWriter) change(e entry, colour func(string) string) {
	width := t.margin("both", "narrows", "widens", "none")
	heading := t.style.Bold(visible(cmp.Or(e.Place(), t.say("message"))))
	if e.Name != "" {
		heading += " (" + visible(e.Name) + ")"
	}
	if e.Users != "" {
		heading += " " + t.say("pids.in", visible(e.Users))
	}
	fmt.Fprintf(t, "\n%s %s\n", colour(fmt.Sprintf("%-*s", width, t.term(string(e.Effect)))), heading)
	line := func(text string) { fmt.Fprintf(t, "%*s %s\n", width, "", text) }
	for _, statement := range e.Statements {
		line(visible(statement.Text))
		for _, phrase := range statement.Cases {
			line("- " + visible(phrase))
		}
	}
	detail := func(label, text string) {
		if text != "" {
			line(t.style.Dim(visible(label + ": " + text)))
		}
	}
	detail(t.term("old"), e.Old)
	detail(t.term("new"), e.New)
	detail(t.say("conditions"), strings.Join(e.Conditions, ", "))
	for _, meaning := range e.Legend {
		detail("  "+strings.TrimSpace(meaning.Key+" "+t.term(meaning.Side)), meaning.Text)
	}
	if e.Doubtful {
		line(t.style.Dim(t.say("doubtful")))
	}
}

func (t *textWriter) api(changes []diff.APIChange) {
	if len(changes) > 0 {
		fmt.Fprintf(t, "\n%s\n", t.style.Bold(t.say("api")))
	}
	width := t.margin("added", "removed", "renamed", "retyped")
	for _, change := range changes {
		detail := change.Old + change.New
		if change.Old != "" && change.New != "" {
			detail = change.Old + " → " + change.New
		}
		fmt.Fprintf(t, "%-*s %s\n", width, t.term(change.Change), visible(t.term(change.Kind)+" "+change.Name+": "+detail))
	}
}
