package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"sync"
	"time"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generator/goapi"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/diff"
	"github.com/ahbgen/ahbgen/templates/reports"
)

type diffCommand struct {
	Format string        `enum:"text,json,markdown,html" default:"text" help:"Output format: text, json, markdown or html."`
	Lang   diff.Language `enum:"en,de" default:"en" placeholder:"en|de" help:"Language of the report, in every format: en or de."`
	Spec   []string      `sep:"none" placeholder:"DIR" help:"The specs in which two days are compared: a tree, or shipped specs as TYPE. May be repeated. Default: all shipped specs."`
	PID    []string      `name:"pid" placeholder:"PID" help:"Report only what concerns these PIDs. May be repeated."`
	Old    string        `arg:"" name:"old-spec" help:"A version's folder or a shipped spec, as TYPE/VERSION. SPEC@EDITION picks an edition. A day, as YYYY-MM-DD, means all that is in force on it."`
	New    string        `arg:"" name:"new-spec" help:"Another version of the same message type, another edition, or another day."`
}

func (c *diffCommand) Run(env *environment) error {
	compare := c.compareSpecs
	switch {
	case isDay(c.Old) && isDay(c.New):
		compare = c.compareDays
	case isDay(c.Old) || isDay(c.New):
		return errors.New("a day can only be compared with another day")
	case len(c.Spec) > 0:
		return errors.New("--spec needs two days to compare, such as 2026-04-01 2026-10-01")
	}
	var out bytes.Buffer
	if err := compare(env, &out); err != nil {
		return err
	}
	_, err := out.WriteTo(env.stdout)
	return err
}

var dayShape = regexp.MustCompile(`^(\d{4}-\d\d?-\d\d?|\d\d?\.\d\d?\.\d{4})$`)

// isDay reports whether an argument is meant as a day. A folder of that name goes first.
func isDay(arg string) bool {
	_, err := os.Stat(arg)
	return err != nil && dayShape.MatchString(arg)
}

// parseDay reads a day as 2026-10-01 or, as BDEW writes it, 01.10.2026.
func parseDay(text string) (time.Time, error) {
	for _, layout := range []string{time.DateOnly, "2.1.2006"} {
		if day, err := time.Parse(layout, text); err == nil {
			return day, nil
		}
	}
	return time.Time{}, fmt.Errorf("a day such as 2026-10-01 is due, not %q", text)
}

func (c *diffCommand) compareSpecs(env *environment, out *bytes.Buffer) error {
	before, errBefore := loadSide(env, c.Old)
	after, errAfter := loadSide(env, c.New)
	if err := errors.Join(errBefore, errAfter); err != nil {
		return err
	}
	report, err := diff.Options{Language: c.Lang}.Compare(before, after)
	if err != nil {
		return err
	}
	if c.PID != nil {
		if err := c.verifyPIDs(report.PIDs); err != nil {
			return err
		}
		report = report.Only(c.PID...)
	}
	switch c.Format {
	case "json":
		return printIndented(out, report)
	case "markdown":
		return reports.DiffMarkdown(out, report)
	case "html":
		return reports.DiffHTML(out, report)
	}
	return reports.DiffText(out, report, reportStyle(env.stdout))
}

func (c *diffCommand) compareDays(env *environment, out *bytes.Buffer) error {
	before, errBefore := parseDay(c.Old)
	after, errAfter := parseDay(c.New)
	if err := errors.Join(errBefore, errAfter); err != nil {
		return err
	}
	specs, err := spec.LoadAll(c.Spec...)
	if err != nil {
		return err
	}
	release := diff.Options{Language: c.Lang}.CompareDays(specs, before, after, func(s *spec.Spec) []diff.Declaration { return apiOf(env, s) })
	if len(release.Types) == 0 {
		return fmt.Errorf("none of the versions is in force on %s or %s", c.Old, c.New)
	}
	if c.PID != nil {
		var known []diff.PID
		for _, t := range release.Types {
			known = append(known, t.PIDs...)
		}
		if err := c.verifyPIDs(known); err != nil {
			return err
		}
		release = release.Only(c.PID...)
	}
	switch c.Format {
	case "json":
		return printIndented(out, release)
	case "markdown":
		return reports.ReleaseMarkdown(out, release)
	case "html":
		return reports.ReleaseHTML(out, release)
	}
	return reports.ReleaseText(out, release, reportStyle(env.stdout))
}

// verifyPIDs refuses a PID that neither side has, which would else look as if nothing changed for it.
func (c *diffCommand) verifyPIDs(known []diff.PID) error {
	for _, id := range c.PID {
		if !slices.ContainsFunc(known, func(pid diff.PID) bool { return pid.ID == id }) {
			return fmt.Errorf("--pid: neither %s nor %s has the PID %q", c.Old, c.New, id)
		}
	}
	return nil
}

func loadSide(env *environment, ref string) (diff.Side, error) {
	s, edition, err := spec.Load(ref)
	if err != nil {
		return diff.Side{}, err
	}
	return diff.Side{Spec: s, Edition: edition, API: apiOf(env, s)}, nil
}

// complaining keeps apart what comparisons that run side by side write to standard error.
var complaining sync.Mutex

// apiOf returns a spec's Go API, or nil. One whose Go names clash can still be compared in all else.
func apiOf(env *environment, s *spec.Spec) []diff.Declaration {
	declarations, err := goapi.Declarations(s)
	if err != nil {
		complaining.Lock()
		defer complaining.Unlock()
		printError(env.stderr, err)
		fmt.Fprintln(env.stderr, "ahbgen: the generated Go API is not compared")
		return nil
	}
	var api []diff.Declaration
	for _, declaration := range declarations {
		api = append(api, diff.Declaration(declaration))
	}
	return api
}

func reportStyle(w io.Writer) reports.Style {
	s := term.StyleFor(w)
	return reports.Style{Bold: s.Bold, Dim: s.Dim, Red: s.Red, Yellow: s.Yellow, Green: s.Green}
}
