package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/lint"
)

type lintCommand struct {
	Printed bool     `help:"Look at the cells as BDEW printed them, not at their readings."`
	Verbose bool     `short:"v" help:"Also show notes, such as codes that no PID uses."`
	Format  string   `enum:"text,json" default:"text" help:"Output format: text or json."`
	Specs   []string `arg:"" name:"spec" help:"A tree of specs, one version's folder, or shipped specs, as TYPE or TYPE/VERSION. SPEC@EDITION checks one edition only."`
}

func (c *lintCommand) Run(env *environment) error {
	findings, checked := []lint.Finding{}, 0
	var loaded []*argument
	for _, ref := range c.Specs {
		specs, edition, err := loadForLint(ref)
		if faults, broken := errors.AsType[spec.Errors](err); broken {
			findings = append(findings, findingsOf(faults, lint.Error, "load")...)
			continue
		} else if err != nil {
			return err
		}
		for _, s := range specs {
			if err := env.ctx.Err(); err != nil {
				return err
			}
			findings = append(findings, lint.Check(s, lint.Options{Edition: edition, Printed: c.Printed})...)
			checked++
		}
		if edition != nil {
			ref = strings.TrimSuffix(ref, "@"+edition.Name)
		}
		loaded = append(loaded, &argument{ref, specs})
	}
	between, err := lintBetween(loaded)
	if err != nil {
		return err
	}
	findings = append(findings, between...)
	if !c.Verbose {
		findings = slices.DeleteFunc(findings, func(f lint.Finding) bool { return f.Severity == lint.Note })
	}

	if c.Format == "json" {
		err = printIndented(env.stdout, map[string][]lint.Finding{"findings": findings})
	} else {
		err = printFindings(env.stdout, findings, checked, len(loaded) < len(c.Specs))
	}
	if err == nil && slices.ContainsFunc(findings, func(f lint.Finding) bool { return f.Severity == lint.Error }) {
		return errFound
	}
	return err
}

// loadForLint returns the specs that a reference names, and the edition if it names one.
func loadForLint(ref string) ([]*spec.Spec, *spec.Edition, error) {
	if _, err := os.Stat(ref); err == nil || !strings.Contains(filepath.Base(ref), "@") {
		specs, err := spec.LoadAll(ref)
		return specs, nil, err
	}
	s, edition, err := spec.Load(ref)
	if err != nil {
		return nil, nil, err
	}
	return []*spec.Spec{s}, edition, nil
}

func findingsOf(faults spec.Errors, severity lint.Severity, kind string) []lint.Finding {
	findings := make([]lint.Finding, len(faults))
	for i, fault := range faults {
		at := fault.Position
		findings[i] = lint.Finding{File: at.File, Line: at.Line, Column: at.Column, Severity: severity, Kind: kind, Text: fault.Message}
	}
	return findings
}

// printIndented prints a value as JSON for people to read too.
func printIndented[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func printFindings(w io.Writer, findings []lint.Finding, checked int, skipped bool) error {
	style := term.StyleFor(w)
	colours := map[lint.Severity]func(string) string{lint.Error: style.Red, lint.Warning: style.Yellow, lint.Note: style.Cyan}
	counts := map[lint.Severity]int{}
	var out strings.Builder
	for _, f := range findings {
		counts[f.Severity]++
		at := spec.Position{File: f.File, Line: f.Line, Column: f.Column}
		fmt.Fprintf(&out, "%s: %s: %s %s\n",
			term.Safe(at.String()), colours[f.Severity](string(f.Severity)), term.Safe(findingText(f)), style.Dim("["+f.Kind+"]"))
	}

	var totals []string
	for _, severity := range []lint.Severity{lint.Error, lint.Warning, lint.Note} {
		if counts[severity] > 0 {
			totals = append(totals, countOf(counts[severity], string(severity)))
		}
	}
	if totals == nil {
		totals = []string{"no faults"}
	}
	fmt.Fprintf(&out, "Checked %s: %s.", countOf(checked, "spec"), strings.Join(totals, ", "))
	if skipped {
		out.WriteString(" The cells of a folder are checked only once all of its specs load.")
	}
	_, err := fmt.Fprintln(w, out.String())
	return err
}

func findingText(f lint.Finding) string {
	switch {
	case f.Path == "":
		return f.Text
	case len(f.PIDs) == 0:
		return f.Path + ": " + f.Text
	}
	return fmt.Sprintf("%s in %s: %s", f.Path, strings.Join(f.PIDs, ", "), f.Text)
}

// countOf returns a number with its noun, such as "1 error" or "2 errors".
func countOf(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
