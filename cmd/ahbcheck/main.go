// Ahbcheck checks EDIFACT messages of the German energy market against BDEW's rules, and explains what is wrong.
//
// Usage:
//
//	ahbcheck [validate] [flags] FILE|FOLDER...
//	ahbcheck show FILE
//	ahbcheck reply FILE|FOLDER...
//	ahbcheck to-json FILE
//	ahbcheck from-json FILE
//	ahbcheck convert [--to VERSION] FILE
//	ahbcheck list [TYPE[/VERSION]...]
//	ahbcheck serve [--listen ADDRESS]
//
// It exits with 0 when all is well, 1 when a file is invalid, and 2 when it could not do the job.
// docs/ahbcheck.md is the manual.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"

	"github.com/alecthomas/kong"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

// The exit codes.
const (
	exitOK     = 0
	exitFound  = 1
	exitFailed = 2
)

// A command returns one of these when it has already said all there is to say.
var (
	errFound    = errors.New("a file is invalid")
	errReported = errors.New("a file could not be checked")
)

var sayInterrupted = say.Phrase{EN: "interrupted", DE: "abgebrochen"}

// commands is the command line. Each command has a method Run(*environment) error.
type commands struct {
	Lang say.Language `enum:"en,de" default:"${lang}" placeholder:"en|de" help:"Language of findings and reports. The default follows the locale."`

	Validate validateCommand `cmd:"" default:"withargs" help:"Check files and folders. This is the default command."`
	Show     showCommand     `cmd:"" help:"Print a file as a tree, with all names and the findings in place."`
	Reply    replyCommand    `cmd:"" help:"Build the CONTRL and APERAK that are due for received files."`
	ToJSON   toJSONCommand   `cmd:"" name:"to-json" help:"Convert a file to JSON."`
	FromJSON fromJSONCommand `cmd:"" name:"from-json" help:"Convert JSON to a checked EDIFACT file."`
	Convert  convertCommand  `cmd:"" help:"Write a file in another version of its type."`
	List     listCommand     `cmd:"" help:"List the versions, editions and PIDs that can be checked."`
	Serve    serveCommand    `cmd:"" help:"Offer a page for people, and the commands over HTTP."`
}

// environment is what a command gets from its process.
type environment struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
	language       say.Language

	// A command that runs for a request has these in place of its paths and of --facts.
	uploads []input.File
	facts   edifact.Resolver
	// replyList takes for a request a line on each reply.
	replyList io.Writer
	// missingFlag is set by a command that could not do its job without that flag.
	missingFlag string
}

// complain writes one line to standard error.
func (env *environment) complain(text string) { fmt.Fprintln(env.stderr, "ahbcheck:", term.Safe(text)) }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // so that a second Ctrl-C ends even a blocked read or write
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run carries out a command line and returns the exit code.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	if len(args) == 0 {
		args = []string{"validate"} // an empty list of files must not pass for a success
	}
	env := &environment{ctx: ctx, stdin: input.Interruptible(ctx, stdin), stdout: stdout, stderr: stderr, language: say.FromLocale(os.Getenv)}
	var line commands
	helped := false
	parser := kong.Must(&line,
		kong.Name("ahbcheck"),
		kong.Description("Check EDIFACT messages of the German energy market against BDEW's MIG and AHB.\n\n"+
			"Exits with 0 when all is well, 1 when a file is invalid, and 2 when one could not be checked."),
		kong.Vars{"lang": string(env.language)},
		kong.Writers(env.stdout, env.stderr),
		kong.Exit(func(int) { helped = true }),
	)
	command, err := parser.Parse(args)
	if helped {
		return exitOK
	}
	if err != nil {
		env.complain(err.Error() + " (see ahbcheck --help)")
		return exitFailed
	}
	env.language = line.Lang
	return env.exitCode(command.Run(env))
}

func (env *environment) exitCode(err error) int {
	switch {
	case err == nil:
		return exitOK
	case errors.Is(err, errFound):
		return exitFound
	case errors.Is(err, context.Canceled):
		env.complain(env.language.Say(sayInterrupted))
	case !errors.Is(err, errReported):
		env.complain(err.Error())
	}
	return exitFailed
}
