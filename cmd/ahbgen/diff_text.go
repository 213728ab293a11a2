package main

import (
	"bytes"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/templates/reports"
)

// writeRelease writes the summary, and then the types that change. Their Go APIs would drown the rest, so these are only counted.
func writeRelease(out *bytes.Buffer, style term.Style, release *diff.Release) {
	fmt.Fprintf(out, "%s\n\n", style.Bold(release.Old+" → "+release.New))
	var summary bytes.Buffer
	table := tabwriter.NewWriter(&summary, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "Type\tOld\tNew\tBoth\tSenders\tReceivers\tInformation\tPIDs")
	for _, t := range release.Types {
		old, current := reports.Versions(t)
		counts := "-\t-\t-\t-"
		if s := t.Summary; len(t.Changes) > 0 {
			counts = fmt.Sprintf("%d\t%d\t%d\t%d", s.Both, s.Narrows, s.Widens, s.None)
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\n", t.Message, old, current, counts, term.Safe(reports.ComingAndGoing(t.Summary)))
	}
	table.Flush()
	for line := range strings.Lines(summary.String()) {
		fmt.Fprintln(out, strings.TrimRight(line, " \n"))
	}
	fmt.Fprintln(out, "\nThe numbers count the changes by who must act on them.")
	for _, t := range release.Types {
		if len(t.Changes)+len(t.Unreviewed) == 0 {
			continue
		}
		brief := *t.Report
		brief.API = nil
		out.WriteString("\n\n")
		if writeDiff(out, style, &brief); len(t.API) > 0 {
			fmt.Fprintf(out, "The generated Go API differs in %s, which a diff of the two versions lists.\n", countOf(len(t.API), "declaration"))
		}
	}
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
			writeChange(out, style, report, change)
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
		writeChange(out, style, report, change)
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

func writeChange(out *bytes.Buffer, style term.Style, report *diff.Report, change diff.Change) {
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
		out.WriteString(term.Safe(" in " + reports.PIDs(report, change)))
	}
	fmt.Fprintf(out, "\n%s%s\n", indent, term.Safe(change.Example))
	for _, detail := range [][2]string{{"old", change.Old}, {"new", change.New}, {"conditions with a new meaning", strings.Join(change.Conditions, ", ")}} {
		if detail[1] != "" {
			fmt.Fprintln(out, indent+style.Dim(detail[0]+": "+term.Safe(detail[1])))
		}
	}
	if change.Doubtful {
		fmt.Fprintln(out, indent+style.Dim("the source of the new side is uncertain here"))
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
