package main

import (
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayNoVersion  = say.Phrase{EN: "--as: there is no version {0}; known are {1}", DE: "--as: die Version {0} gibt es nicht; bekannt sind {1}"}
	sayNoEdition  = say.Phrase{EN: "--edition: there is no edition {0}; known are {1}", DE: "--edition: die Ausgabe {0} gibt es nicht; bekannt sind {1}"}
	sayStdinTwice = say.Phrase{EN: "standard input (-) can be read only once", DE: "die Standardeingabe (-) lässt sich nur einmal lesen"}
)

// checkFlags say by which rules to check.
type checkFlags struct {
	Role     string   `enum:"sender,receiver" default:"sender" placeholder:"sender|receiver" help:"Your side. Forbidden data is an error for the sender (the default) and a warning for the receiver."`
	Strict   bool     `help:"Turn warnings into errors."`
	Ignore   []string `placeholder:"RULE" help:"Drop the findings of these rules. May be repeated."`
	Edition  string   `placeholder:"EDITION" help:"Apply this edition of the AHB, whatever the message's date."`
	As       string   `placeholder:"VERSION" help:"Check against this version's rules, and sum up what would break."`
	Facts    string   `placeholder:"FILE" help:"A table of what messages do not show, such as the sector and role of an MP-ID."`
	Invoices []string `placeholder:"PATH" sep:"none" help:"Check against the invoices in this file or folder. May be repeated."`
}

// options turns all flags but --invoices into the library's options. Its errors are in the user's language.
func (f *checkFlags) options(env *environment, paths []string) ([]edifact.Option, error) {
	if err := f.verify(paths); err != nil {
		return nil, errors.New(env.language.Cause(err))
	}
	options := []edifact.Option{env.language.Option(), edifact.WithTrace(), edifact.WithEdition(f.Edition), edifact.As(f.As)}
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
			return nil, errors.New(facts.Explain(err, f.Facts, env.language))
		}
		options = append(options, edifact.WithResolver(table))
	}
	return options, nil
}

// verify refuses names that no spec has, before any file is read and in the user's language.
func (f *checkFlags) verify(paths []string) error {
	inputs := slices.Concat(paths, f.Invoices, []string{f.Facts})
	if first := slices.Index(inputs, input.Stdin); first >= 0 && slices.Contains(inputs[first+1:], input.Stdin) {
		return sayStdinTwice.Problem()
	}
	if f.As == "" && f.Edition == "" {
		return nil
	}
	var versions, editions []string
	for _, format := range bdew.Formats() {
		versions = append(versions, format.Version)
		for _, edition := range format.Editions {
			editions = append(editions, edition.Name)
		}
	}
	if err := verifyName(f.As, versions, sayNoVersion); err != nil {
		return err
	}
	return verifyName(f.Edition, editions, sayNoEdition)
}

func verifyName(name string, known []string, complaint say.Phrase) error {
	if name == "" || slices.Contains(known, name) {
		return nil
	}
	slices.Sort(known)
	return complaint.Problem(strconv.Quote(name), strings.Join(slices.Compact(known), ", "))
}

func readFacts(env *environment, path string) (*facts.Table, error) {
	if path == input.Stdin {
		return facts.Read(env.stdin, bdew.Formats())
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return facts.Read(file, bdew.Formats())
}
