package main

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/templates/reports"
)

type diffCommand struct {
	Format string `enum:"text,json,markdown,html" default:"text" help:"Output format: text, json, markdown or html."`
	Old    string `arg:"" name:"old-spec" help:"A version's folder or a shipped spec, as TYPE/VERSION. SPEC@EDITION picks an edition."`
	New    string `arg:"" name:"new-spec" help:"Another version of the same message type, or another edition."`
}

func (c *diffCommand) Run(env *environment) error {
	before, errBefore := loadSide(env, c.Old)
	after, errAfter := loadSide(env, c.New)
	if err := errors.Join(errBefore, errAfter); err != nil {
		return err
	}
	report, err := diff.Compare(before, after)
	if err != nil {
		return err
	}
	var out bytes.Buffer
	switch c.Format {
	case "json":
		err = printIndented(&out, report)
	case "markdown":
		err = reports.DiffMarkdown(&out, report)
	case "html":
		err = reports.DiffHTML(&out, report)
	default:
		writeDiff(&out, term.StyleFor(env.stdout), report)
	}
	if err != nil {
		return err
	}
	_, err = out.WriteTo(env.stdout)
	return err
}

// loadSide loads a spec with its Go API. One whose Go names clash can still be compared in all else.
func loadSide(env *environment, ref string) (diff.Side, error) {
	s, edition, err := spec.Load(ref)
	if err != nil {
		return diff.Side{}, err
	}
	side := diff.Side{Spec: s, Edition: edition}
	declarations, err := goapi.Declarations(s)
	if err != nil {
		printError(env.stderr, err)
		fmt.Fprintln(env.stderr, "ahbgen: the generated Go API is not compared")
		return side, nil
	}
	for _, declaration := range declarations {
		side.API = append(side.API, diff.Declaration(declaration))
	}
	return side, nil
}

func writeDiff(out *bytes.Buffer, style term.Style, report *diff.Report) {
	fmt.Fprintln(out, style.Bold(term.Safe(report.Old+" → "+report.New)))
	var totals []string
	for _, group := range []struct {
		effect diff.Effect
		colour func(string) string
		who    string
	}{
		{diff.Both, style.Red, "senders and receivers"},
		{diff.Narrows, style.Yellow, "senders"},
		{diff.Widens, style.Green, "receivers"},
		{diff.None, style.Dim, "information"},
	} {
		changes := report.With(group.effect)
		for _, change := range changes {
			fmt.Fprintf(out, "\n%s ", group.colour(fmt.Sprintf("%-8s", change.Effect)))
			writeChange(out, style, change)
		}
		if len(changes) > 0 {
			totals = append(totals, fmt.Sprintf("%d for %s", len(changes), group.who))
		}
	}
	if len(report.Unreviewed) > 0 {
		fmt.Fprintf(out, "\n%s\n", style.Bold("Not reviewed: cells that import has guessed"))
	}
	for _, change := range report.Unreviewed {
		fmt.Fprintf(out, "\n%s ", style.Dim(fmt.Sprintf("%-8s", change.Effect)))
		writeChange(out, style, change)
	}
	writeAPI(out, style, report.API)
	switch {
	case totals != nil:
		fmt.Fprintf(out, "\n%s: %s.\n", countOf(len(report.Changes), "change"), strings.Join(totals, ", "))
	case report.Unreviewed == nil:
		fmt.Fprintln(out, "\nThe two mean the same.")
	}
	if report.Unreviewed != nil {
		fmt.Fprintf(out, "\n%s to review.\n", countOf(len(report.Unreviewed), "cell"))
	}
}

func writeChange(out *bytes.Buffer, style term.Style, change diff.Change) {
	const indent = "         "
	heading := change.Place()
	if heading == "" {
		heading = "the message"
	}
	out.WriteString(style.Bold(term.Safe(heading)))
	if change.Name != "" {
		out.WriteString(term.Safe(" (" + change.Name + ")"))
	}
	if len(change.PIDs) > 0 {
		out.WriteString(term.Safe(" in " + strings.Join(change.PIDs, ", ")))
	}
	fmt.Fprintf(out, "\n%s%s\n", indent, term.Safe(change.Example))
	for _, detail := range [][2]string{{"old", change.Old}, {"new", change.New}, {"conditions with a new meaning", strings.Join(change.Conditions, ", ")}} {
		if detail[1] != "" {
			fmt.Fprintln(out, indent+style.Dim(detail[0]+": "+term.Safe(detail[1])))
		}
	}
}

func writeAPI(out *bytes.Buffer, style term.Style, changes []diff.APIChange) {
	if len(changes) > 0 {
		fmt.Fprintf(out, "\n%s\n", style.Bold("The generated Go API"))
	}
	for _, change := range changes {
		detail := change.Old + change.New
		if change.Old != "" && change.New != "" {
			detail = change.Old + " → " + change.New
		}
		fmt.Fprintf(out, "%-8s %s\n", change.Change, term.Safe(fmt.Sprintf("%s %s: %s", change.Kind, change.Name, detail)))
	}
}
