package main

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"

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
	// Making a parser takes longer than checking a small message. Parsing resets all of its command's flags.
	var target Command
	var parsing sync.Mutex
	parser := kong.Must(&target, kong.NoDefaultHelp())
	parse := func(flags []string) (Command, error) {
		parsing.Lock()
		defer parsing.Unlock()
		_, err := parser.Parse(append(flags, input.Stdin))
		return target, err
	}
	run := func(ctx context.Context, call *server.Call) (int, error) {
		command, err := parse(call.Flags)
		if err != nil {
			return exitFailed, err
		}
		env := &environment{
			ctx: ctx, stdin: call.Files[0].Content.Reader(), stdout: call.Stdout, stderr: call.Stderr, language: call.Language,
			uploads: call.Files, replyList: call.ReplyList,
		}
		if len(call.AllFacts) > 0 {
			env.facts = call.AllFacts
		}
		err = Pointer(&command).Run(env)
		call.MissingParameter = env.missingFlag
		if err != nil && !errors.Is(err, errFound) && !errors.Is(err, errReported) {
			return exitFailed, err
		}
		return env.exitCode(err), nil
	}
	return server.Command{Name: name, Parameters: parametersOf(parser.Model.Flags), MediaType: mediaType, Takes: takes, Run: run}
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
		} else if strings.Contains(flag.PlaceHolder, "|") {
			p.Values, p.ChecksItself = strings.Split(flag.PlaceHolder, "|"), true
		}
		parameters = append(parameters, p)
	}
	return parameters
}
