package main

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayNoVersion  = say.Phrase{EN: "{2}: there is no version {0}; known are {1}", DE: "{2}: die Version {0} gibt es nicht; bekannt sind {1}"}
	sayNoEdition  = say.Phrase{EN: "{2}: there is no edition {0}; known are {1}", DE: "{2}: die Ausgabe {0} gibt es nicht; bekannt sind {1}"}
	sayStdinTwice = say.Phrase{EN: "standard input (-) can be read only once", DE: "die Standardeingabe (-) lässt sich nur einmal lesen"}
)

// checkFlags say by which rules to check.
type checkFlags struct {
	Role     string   `enum:"sender,receiver" default:"sender" placeholder:"sender|receiver" help:"Your side. Forbidden data is an error for the sender (the default) and a warning for the receiver."`
	Strict   bool     `help:"Turn warnings into errors."`
	Ignore   []string `placeholder:"RULE" help:"Drop the findings of these rules. May be repeated."`
	Edition  []string `placeholder:"EDITION" help:"Apply this edition of the AHB, such as 1.0a or remadv/1.0a, whatever the message's date. May be repeated."`
	As       []string `placeholder:"VERSION" help:"Check against this version's rules, such as 2.9e or remadv/2.9e, and sum up what would break. May be repeated."`
	Facts    string   `placeholder:"FILE" help:"A table of what messages do not show, such as the sector and role of an MP-ID."`
	Invoices []string `placeholder:"PATH" sep:"none" help:"Check against the invoices in this file or folder. May be repeated."`
}

// as returns the versions of --as for a report to name.
func (f *checkFlags) as() []string { return withoutEmpty(f.As) }

func withoutEmpty(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
}

// options turns all flags but --invoices into the library's options. Its errors are in the user's language.
func (f *checkFlags) options(env *environment, paths []string) ([]edifact.Option, error) {
	if err := f.verify(paths); err != nil {
		return nil, errors.New(env.language.Cause(err))
	}
	options := []edifact.Option{env.language.Option(), edifact.WithTrace()}
	for _, name := range f.Edition {
		options = append(options, edifact.WithEdition(name))
	}
	for _, name := range f.As {
		options = append(options, edifact.As(name))
	}
	for _, rule := range f.Ignore {
		options = append(options, edifact.Ignore(strings.TrimSpace(rule)))
	}
	if f.Role == "receiver" {
		options = append(options, edifact.WithRole(edifact.Receiver))
	}
	if f.Strict {
		options = append(options, edifact.Strict())
	}
	if f.Facts != "" {
		table, err := readFacts(env, f.Facts)
		if err != nil {
			return nil, cmp.Or(env.ctx.Err(), errors.New(facts.Explain(err, f.Facts, env.language)))
		}
		options = append(options, edifact.WithResolver(table))
	}
	return options, nil
}

// verify refuses names that no spec has, before any file is read and in the user's language.
func (f *checkFlags) verify(paths []string) error {
	if err := verifyStdin(paths, f.Invoices, []string{f.Facts}); err != nil {
		return err
	}
	return cmp.Or(verifyNames("--as", f.As, versionNames, sayNoVersion), verifyNames("--edition", f.Edition, editionNames, sayNoEdition))
}

func versionNames(format edifact.Format) []string { return []string{format.Version} }

func editionNames(format edifact.Format) (names []string) {
	for _, edition := range format.Editions {
		names = append(names, edition.Name)
	}
	return names
}

// verifyNames refuses a flag's value that no format has.
func verifyNames(flag string, values []string, namesOf func(edifact.Format) []string, complaint say.Phrase) error {
	for _, value := range withoutEmpty(values) {
		var ofAll, ofType []string
		found := false
		for _, format := range bdew.Formats() {
			names := namesOf(format)
			if ofAll = append(ofAll, names...); check.NamesType(value, format.Type) {
				ofType = append(ofType, names...)
			}
			found = found || slices.ContainsFunc(names, func(own string) bool { return check.Means(value, format.Type, own) })
		}
		if found {
			continue
		}
		known := ofAll
		if ofType != nil {
			known = ofType
		}
		slices.Sort(known)
		return complaint.Problem(strconv.Quote(value), strings.Join(slices.Compact(known), ", "), flag)
	}
	return nil
}

func readFacts(env *environment, path string) (*facts.Table, error) {
	file, err := input.File{Name: path}.Open(env.ctx, env.stdin)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return facts.Read(file, bdew.Formats())
}

func verifyStdin(paths ...[]string) error {
	inputs := slices.Concat(paths...)
	if first := slices.Index(inputs, input.Stdin); first >= 0 && slices.Contains(inputs[first+1:], input.Stdin) {
		return sayStdinTwice.Problem()
	}
	return nil
}
