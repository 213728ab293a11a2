package main

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/spec/importer"
)

type importCommand struct {
	MIG     string `name:"mig" placeholder:"FILE" help:"The guide: BDEW's XML, the text of its PDF, or a mig.yaml. Default: the base's."`
	Base    string `placeholder:"SPEC" help:"An older spec: a folder, or a shipped TYPE/VERSION. Its names, rules, and unchanged predicates and readings carry over."`
	AHB     string `name:"ahb" placeholder:"FILE|FOLDER" help:"The handbook: BDEW's XML, or scraped tables in CSV or JSON, one file for each PID."`
	Codes   string `placeholder:"FILE" help:"The current answer codes: a table with the columns list, code and optionally cluster, coverage, meaning and meaning_en."`
	Edition string `placeholder:"NAME" help:"The handbook's name. Default: what its XML says, or else the MIG's version."`
	From    string `placeholder:"YYYY-MM-DD" help:"The handbook's first day in force. Needed only beside other editions of the same version."`
	Release string `placeholder:"NAME" help:"The release whose shared answer codes hold for the handbook, such as FV2604. In a tree with levels, --codes adds to them."`
	NoProse bool   `help:"Write none of BDEW's sentences, so that the spec can be published: an open condition keeps only its fingerprint."`
	Force   bool   `help:"Replace files in the folder that differ from the imported ones."`
	Out     string `required:"" placeholder:"SPEC" help:"The folder of the new spec."`
}

func (c *importCommand) Run(env *environment) error {
	options, err := c.options()
	if err != nil {
		return err
	}
	result, err := importer.Import(options)
	counts := printNotes(env.stderr, result.Notes)
	if err != nil {
		return err
	}
	if err := env.ctx.Err(); err != nil {
		return err
	}
	if err := result.Write(c.Out, c.Force); err != nil {
		return err
	}
	if _, err := io.WriteString(env.stdout, c.summary(result, counts)); err != nil {
		return err
	}
	if counts[importer.Error] > 0 {
		return errFound
	}
	return nil
}

func (c *importCommand) options() (importer.Options, error) {
	options := importer.Options{MIG: c.MIG, Base: c.Base, AHB: c.AHB, Codes: c.Codes, Edition: c.Edition, Release: c.Release, NoProse: c.NoProse}
	if c.Out == "" {
		return options, errors.New("--out is empty: name a folder")
	}
	// A SPEC may name its edition, as it does for the other commands.
	if at := strings.LastIndexByte(c.Out, '@'); at > 0 && c.Edition == "" && c.AHB != "" && !strings.ContainsAny(c.Out[at:], `/\`) {
		c.Out, options.Edition = c.Out[:at], c.Out[at+1:]
	}
	options.Out = c.Out
	if c.From != "" {
		var err error
		if options.From, err = time.Parse(time.DateOnly, c.From); err != nil {
			return options, fmt.Errorf("--from needs a day such as 2027-04-01, not %q", c.From)
		}
	}
	return options, nil
}

// printNotes returns how many notes there are of each severity.
func printNotes(w io.Writer, notes []importer.Note) map[importer.Severity]int {
	counts := map[importer.Severity]int{}
	var lines strings.Builder
	for _, note := range notes {
		counts[note.Severity]++
		lines.WriteString(term.Safe(note.String()) + "\n")
	}
	fmt.Fprint(w, lines.String())
	return counts
}

func (c *importCommand) summary(r *importer.Result, counts map[importer.Severity]int) string {
	var b strings.Builder
	line := func(format string, args ...any) { b.WriteString(term.Safe(fmt.Sprintf(format, args...)) + "\n") }
	what := r.Message + " " + r.Version
	if r.Edition != "" {
		what += ", edition " + r.Edition + " with " + countOf(len(r.PIDs), "PID") + ","
	}
	line("Imported %s into %s: %s, %s.", what, c.Out, countOf(counts[importer.Error], "error"), countOf(counts[importer.Warning], "warning"))
	if r.Edition == "" {
		return b.String()
	}
	if r.Readings > 0 {
		line("Readings: %d carried over.", r.Readings)
	}
	line("Conditions: %d carried over, %d translated, %d left open.", r.Carried, r.Translated, len(r.Open))
	for _, open := range r.Open {
		line("  [%s] %s", open.Key, open.Text)
	}
	return b.String()
}
