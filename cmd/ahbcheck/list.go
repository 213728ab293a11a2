package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/jsontext"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayColumns = say.Phrase{
		EN: "Type\tVersion\tEdition\tIn force from\tUntil\tConditions\tMessage\tFacts\tSender\tOpen\tPIDs",
		DE: "Typ\tVersion\tAusgabe\tGültig ab\tBis\tBedingungen\tNachricht\tFakten\tAbsender\tOffen\tPIDs"}
	sayLegend = say.Phrase{
		EN: "Conditions are decided from the message, need outside facts (--facts), are known only to the sender, or are open.\n" +
			"An edition without a date applies where it is the only one, or with --edition.",
		DE: "Bedingungen entscheidet die Nachricht, oder sie brauchen Fakten von außen (--facts), sind nur dem Absender bekannt oder offen.\n" +
			"Eine Ausgabe ohne Datum gilt, wo sie die einzige ist, oder mit --edition."}
	sayUseCases = say.Phrase{EN: "Use cases of {0}", DE: "Anwendungsfälle von {0}"}
	sayNoFormat = say.Phrase{EN: "there is no spec for {0}; known are {1}", DE: "für {0} gibt es keine Spezifikation; bekannt sind {1}"}
	sayFacts    = say.Phrase{EN: "Facts and their answers", DE: "Fakten und ihre Antworten"}
)

type listCommand struct {
	Format string   `enum:"text,json" default:"text" placeholder:"text|json" help:"Text (the default) or JSON."`
	Names  []string `arg:"" optional:"" name:"type" help:"List only these, each as TYPE or TYPE/VERSION."`
}

type formatList struct {
	Formats []edifact.Format `json:"formats"`
}

func (l *listCommand) Run(env *environment) error {
	formats, err := formatsNamed(bdew.Formats(), l.Names)
	if err != nil {
		return errors.New(env.language.Cause(err))
	}
	out := bufio.NewWriter(env.stdout)
	if l.Format == "json" {
		if err := new(jsontext.Encoder[formatList]).Write(out, &formatList{formats}); err != nil {
			return err
		}
		out.WriteByte('\n')
		return out.Flush()
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	listEditions(table, env.language, formats)
	listUseCases(table, env.language, formats)
	listFacts(table, env.language, formats)
	if err := table.Flush(); err != nil {
		return err
	}
	return out.Flush()
}

// formatsNamed returns the formats that any of the names means, or all if there is no name.
func formatsNamed(all []edifact.Format, names []string) ([]edifact.Format, error) {
	for _, name := range names {
		if !slices.ContainsFunc(all, func(f edifact.Format) bool { return means(name, f) }) {
			return nil, sayNoFormat.Problem(strconv.Quote(name), strings.Join(choicesFor(name, all), ", "))
		}
	}
	return slices.DeleteFunc(slices.Clone(all), func(f edifact.Format) bool {
		return len(names) > 0 && !slices.ContainsFunc(names, func(name string) bool { return means(name, f) })
	}), nil
}

// means wants the type, which may stand alone, and takes the version in either case.
func means(name string, f edifact.Format) bool {
	return strings.EqualFold(name, f.Type) || check.NamesType(name, f.Type) && check.Means(strings.ToLower(name), f.Type, strings.ToLower(f.Version))
}

// choicesFor returns the versions of the type that a name starts with, or else the types.
func choicesFor(name string, all []edifact.Format) []string {
	var types, versions []string
	for _, f := range all {
		if types = append(types, f.Type); check.NamesType(name, f.Type) {
			versions = append(versions, f.Type+"/"+f.Version)
		}
	}
	if versions != nil {
		return versions
	}
	return slices.Compact(types)
}

func listEditions(table io.Writer, language say.Language, formats []edifact.Format) {
	fmt.Fprintln(table, language.Say(sayColumns))
	for _, format := range formats {
		if len(format.Editions) == 0 {
			writeRow(table, format.Type, format.Version, "-", "-", "-", "-", "-", "-", "-", "-", "-")
		}
		for _, edition := range format.Editions {
			row := []string{format.Type, format.Version, edition.Name, cmp.Or(edition.From, "-"), cmp.Or(edition.Until, "-")}
			c := edition.Conditions
			for _, count := range []int{c.Message + c.Facts + c.Sender + c.Open, c.Message, c.Facts, c.Sender, c.Open} {
				row = append(row, strconv.Itoa(count))
			}
			writeRow(table, append(row, pidRanges(edition.PIDs))...)
		}
	}
	fmt.Fprintf(table, "\n%s\n", language.Say(sayLegend))
}

// pidRanges joins the PIDs, and writes a run of three or more by its ends.
func pidRanges(useCases []edifact.UseCase) string {
	var parts []string
	for len(useCases) > 0 {
		run := 1
		first, _ := strconv.Atoi(useCases[0].PID) // what is no number starts no run
		for run < len(useCases) && useCases[run].PID == strconv.Itoa(first+run) {
			run++
		}
		if run < 3 {
			parts, useCases = append(parts, useCases[0].PID), useCases[1:]
		} else {
			parts, useCases = append(parts, useCases[0].PID+"-"+useCases[run-1].PID), useCases[run:]
		}
	}
	return strings.Join(parts, ", ")
}

// listUseCases names each PID of a type as the last edition that has it does.
func listUseCases(table io.Writer, language say.Language, formats []edifact.Format) {
	var types []string
	names := map[string]map[string]string{}
	for _, format := range formats {
		for _, edition := range format.Editions {
			if names[format.Type] == nil {
				types, names[format.Type] = append(types, format.Type), map[string]string{}
			}
			for _, useCase := range edition.PIDs {
				names[format.Type][useCase.PID] = useCase.Name
			}
		}
	}
	for _, messageType := range types {
		fmt.Fprintf(table, "\n%s\n", language.Say(sayUseCases, term.Safe(messageType)))
		for _, pid := range slices.Sorted(maps.Keys(names[messageType])) {
			writeRow(table, "  "+pid, names[messageType][pid])
		}
	}
}

func listFacts(table io.Writer, language say.Language, formats []edifact.Format) {
	for i, fact := range facts.Known(formats) {
		if i == 0 {
			fmt.Fprintf(table, "\n%s\n", language.Say(sayFacts))
		}
		writeRow(table, "  "+fact.Name, strings.Join(fact.Answers, ", "))
	}
}

func writeRow(table io.Writer, cells ...string) {
	for i, cell := range cells {
		cells[i] = term.Safe(cell)
	}
	fmt.Fprintln(table, strings.Join(cells, "\t"))
}
