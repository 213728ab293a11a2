package main

import (
	"context"
	"errors"
	"slices"

	"github.com/alecthomas/kong"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/server"
)

const typeEDIFACT = "application/edifact; charset=iso-8859-1"

// pathPlaceholders mark the flags that name something on the disk. A request must never reach those.
var pathPlaceholders = []string{"FILE", "PATH", "DIR"}

// routes are the commands that the server offers.
func routes() []server.Command {
	return []server.Command{
		route[validateCommand]("validate", "text/plain; charset=utf-8", server.SeveralFiles),
		route[replyCommand]("reply", typeEDIFACT, server.OneFile),
		route[toJSONCommand]("to-json", "application/json", server.OneFile),
		route[fromJSONCommand]("from-json", typeEDIFACT, server.OneFile),
	}
}

type runnable[Command any] interface {
	*Command
	Run(*environment) error
}

// route offers a command with its own flags as parameters, and with the request's file as its standard input.
func route[Command any, Pointer runnable[Command]](name, mediaType string, takes server.Takes) server.Command {
	run := func(ctx context.Context, call *server.Call) (int, error) {
		command := Pointer(new(Command))
		if _, err := kong.Must(command, kong.NoDefaultHelp()).Parse(append(call.Flags, input.Stdin)); err != nil {
			return exitFailed, err
		}
		env := &environment{
			ctx: ctx, stdin: call.Files[0].Content.Reader(), stdout: call.Stdout, stderr: call.Stderr, language: call.Language, uploads: call.Files,
		}
		if len(call.AllFacts) > 0 {
			env.facts = call.AllFacts
		}
		err := command.Run(env)
		if err != nil && !errors.Is(err, errFound) && !errors.Is(err, errReported) {
			return exitFailed, err
		}
		return env.exitCode(err), nil
	}
	flags := kong.Must(new(Command), kong.NoDefaultHelp()).Model.Flags
	return server.Command{Name: name, Parameters: parametersOf(flags), MediaType: mediaType, Takes: takes, Run: run}
}

// parametersOf leaves out each flag that takes a path, does not say what it takes, or has the tag query:"-".
func parametersOf(flags []*kong.Flag) []server.Parameter {
	var parameters []server.Parameter
	for _, flag := range flags {
		if flag.Tag.Get("query") == "-" || !flag.IsBool() && (flag.PlaceHolder == "" || slices.Contains(pathPlaceholders, flag.PlaceHolder)) {
			continue
		}
		p := server.Parameter{Name: flag.Name, Help: flag.Help, Default: flag.Default, IsSwitch: flag.IsBool(), Repeats: flag.IsSlice()}
		if flag.Enum != "" {
			p.Values = flag.EnumSlice()
		}
		parameters = append(parameters, p)
	}
	return parameters
}
