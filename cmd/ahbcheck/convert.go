package main

import (
	"context"
	"errors"
	"io"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

type convertCommand struct {
	To    []string `placeholder:"VERSION" help:"The version to write, such as 2.9e or remadv/2.9e. May be repeated. The default is the one in force on each message's date."`
	Force bool     `help:"Write the file even if it is invalid in the new version."`
	checkFlags
	Path string `arg:"" name:"file" help:"The EDIFACT file; - is standard input."`
}

func (c *convertCommand) Run(env *environment) error {
	if err := verifyNames("--to", c.To, versionNames, sayNoVersion); err != nil {
		return errors.New(env.language.Cause(err))
	}
	options := []edifact.Option{bdew.InVersion(withoutEmpty(c.To)...)}
	if c.Force {
		options = append(options, edifact.WriteInvalid())
	}
	return (&conversion{environment: env, flags: &c.checkFlags, path: c.Path, namesMessages: true}).run(convertToLines, options...)
}

// convertToLines is [bdew.Convert] with a line end after the last interchange too.
func convertToLines(ctx context.Context, w io.Writer, r io.Reader, options ...edifact.Option) (*edifact.Report, error) {
	report, err := bdew.Convert(ctx, w, r, options...)
	if err == nil {
		_, err = io.WriteString(w, "\n")
	}
	return report, err
}
