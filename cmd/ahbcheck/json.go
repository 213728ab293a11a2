package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var (
	sayNotShown   = say.Phrase{EN: "further findings, not shown: {0}", DE: "weitere Befunde, nicht angezeigt: {0}"}
	sayNotWritten = say.Phrase{EN: "nothing was written, because the message is invalid", DE: "nichts geschrieben, da die Nachricht ungültig ist"}
	sayForce      = say.Phrase{EN: "; --force writes it anyway", DE: "; --force schreibt sie trotzdem"}
)

type toJSONCommand struct {
	checkFlags
	Path string `arg:"" name:"file" help:"The EDIFACT file; - is standard input."`
}

func (c *toJSONCommand) Run(env *environment) error {
	return (&conversion{environment: env, flags: &c.checkFlags, path: c.Path}).run(bdew.ToJSON)
}

type fromJSONCommand struct {
	Force bool `help:"Write the file even if it is invalid."`
	checkFlags
	Path string `arg:"" name:"file" help:"The JSON file; - is standard input."`
}

func (c *fromJSONCommand) Run(env *environment) error {
	var options []edifact.Option
	if c.Force {
		options = append(options, edifact.WriteInvalid())
	}
	return (&conversion{environment: env, flags: &c.checkFlags, path: c.Path}).run(bdew.FromJSON, options...)
}

// A conversion turns one file into standard output, and has its findings on standard error.
type conversion struct {
	*environment
	flags *checkFlags
	path  string
	// namesMessages says that the fields of findings do not show which message they are in.
	namesMessages bool
}

type converter func(context.Context, io.Writer, io.Reader, ...edifact.Option) (*edifact.Report, error)

func (c *conversion) run(convert converter, own ...edifact.Option) error {
	options, err := c.options()
	if err != nil {
		return err
	}
	source, err := input.File{Name: c.path}.Open(c.ctx, c.stdin)
	if err != nil {
		return c.failure(err)
	}
	defer source.Close()
	report, err := convert(c.ctx, c.stdout, source, append(options, own...)...)
	if fault, ok := errors.AsType[*edifact.JSONError](err); ok {
		return c.refuse(fault) // the findings so far are about half a message
	}
	c.printFindings(report)
	return c.conclude(report, err)
}

func (c *conversion) options() ([]edifact.Option, error) {
	b := batch{environment: c.environment, flags: c.flags, paths: []string{c.path}}
	options, unreadable, err := b.options(c.ctx)
	if err != nil {
		return nil, err
	}
	if unreadable {
		return nil, errReported
	}
	return append(options, edifact.OnMessage(func(edifact.Verdict) {})), nil
}

func (c *conversion) conclude(report *edifact.Report, err error) error {
	_, invalid := errors.AsType[*edifact.InvalidError](err)
	switch {
	case slices.ContainsFunc(report.Findings, func(f edifact.Finding) bool { return f.Code == edifact.CodeUnsupported }) && (invalid || err == nil):
		return errReported
	case invalid:
		text := c.language.Say(sayNotWritten)
		if !slices.ContainsFunc(report.Findings, isBeyondForce) {
			text += c.language.Say(sayForce)
		}
		c.complain(text)
	case err != nil:
		return c.failure(err)
	case report.Valid():
		return nil
	}
	return errFound
}

// isBeyondForce reports whether a finding stops the output in spite of --force.
func isBeyondForce(f edifact.Finding) bool {
	return f.Rule == edifact.RuleUnwritable || f.InInput && f.Severity == edifact.Error && f.Rule != edifact.RuleDropped
}

// failure names the input in an error that is its own.
func (c *conversion) failure(err error) error {
	if fault, ok := errors.AsType[*os.PathError](err); errors.Is(err, context.Canceled) || ok && fault.Op == "write" {
		return err
	}
	return fmt.Errorf("%s: %s", c.path, strings.TrimPrefix(c.language.Cause(err), "edifact: "))
}

func (c *conversion) refuse(fault *edifact.JSONError) error {
	place := c.path
	if fault.Line > 0 {
		place += ":" + strconv.Itoa(fault.Line)
	}
	if fault.Path != "" {
		place += ": " + fault.Path
	}
	f := edifact.Finding{Severity: edifact.Error, Text: fault.Text}
	if fault.Unsupported {
		f.Code = edifact.CodeUnsupported
	}
	c.print(place, &f)
	if fault.Unsupported {
		return errReported
	}
	return errFound
}

// printFindings starts with the errors, which say why the command fails even where only the start of the output is kept.
func (c *conversion) printFindings(report *edifact.Report) {
	isError := func(f edifact.Finding) bool { return f.Severity == edifact.Error }
	isOther := func(f edifact.Finding) bool { return !isError(f) }
	findings := append(slices.DeleteFunc(slices.Clone(report.Findings), isOther), slices.DeleteFunc(slices.Clone(report.Findings), isError)...)
	for _, f := range findings {
		place := c.path
		switch {
		case f.InInput:
			place += fmt.Sprintf(":%d:%d", f.Line, f.Column)
		case c.namesMessages && f.Message > 0:
			place += strings.TrimSuffix(": "+c.language.Say(say.NthMessage, strconv.Itoa(f.Message))+": "+f.Field, ": ")
		case f.Field != "":
			place += ": " + f.Field
		}
		c.print(place, &f)
	}
	if omitted := report.Omitted(); omitted > 0 {
		c.complain(c.language.Say(sayNotShown, c.language.Number(omitted)))
	}
}

func (c *conversion) print(place string, f *edifact.Finding) {
	fmt.Fprintln(c.stderr, term.Safe(place+": "+describe.Words{Language: c.language}.Label(f)+": "+f.Text))
}
