// Ahbgen compiles BDEW's message guides (MIG) and application handbooks (AHB) into Go, and helps to maintain the spec
// files that hold them. Run "ahbgen --help" for its commands.
//
// It exits with 0 when all is well, 1 when it found something, and 2 when it could not do the job.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/ahbgen/ahbgen/cmd/internal/term"
	"github.com/ahbgen/ahbgen/spec"
)

const (
	exitOK     = 0
	exitFound  = 1
	exitFailed = 2
)

// errFound is what a command returns after it has done its job and printed what it found.
var errFound = errors.New("found something")

// commands is the command line. Each command has a method Run(*environment) error.
type commands struct {
	Generate generateCommand `cmd:"" help:"Compile specs into a Go library."`
	Import   importCommand   `cmd:"" help:"Make a spec from BDEW's XML, scraped tables or the text of a MIG."`
	Lint     lintCommand     `cmd:"" help:"Find faults in the rules of specs."`
	Diff     diffCommand     `cmd:"" help:"Say what changes from one spec to another, and who must act."`
	Expr     exprCommand     `cmd:"" help:"Parse an AHB cell and work out its status."`
	Sample   sampleCommand   `cmd:"" help:"Work out a valid file for a PID."`
}

// environment is what a command gets from its process.
type environment struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second signal ends the process at once
	os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// run executes a command line and returns its exit code.
func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	if len(args) == 0 {
		args = []string{"--help"}
	}
	helped := false
	parser := kong.Must(new(commands),
		kong.Name("ahbgen"),
		kong.Description("Compiles BDEW's MIG and AHB rules for EDIFACT into Go.\n\n"+
			"Exits with 0 when all is well, 1 when it found something, and 2 when it could not do the job."),
		kong.Writers(stdout, stderr),
		kong.Exit(func(int) { helped = true }))
	command, err := parser.Parse(args)
	if helped {
		return exitOK
	}
	if err != nil {
		fmt.Fprintf(stderr, "ahbgen: %s\nRun \"ahbgen --help\" for usage.\n", term.Safe(err.Error()))
		return exitFailed
	}
	switch err := command.Run(&environment{ctx, stdin, stdout, stderr}); {
	case err == nil:
		return exitOK
	case errors.Is(err, errFound):
		return exitFound
	default:
		printError(stderr, err)
		return exitFailed
	}
}

// printError prints each line of an error. The faults of a spec start with their position, for editors to follow.
func printError(w io.Writer, err error) {
	text, prefix := err.Error(), "ahbgen: "
	if _, ok := errors.AsType[spec.Errors](err); ok {
		prefix = ""
	} else if errors.Is(err, context.Canceled) {
		text = strings.ReplaceAll(text, context.Canceled.Error(), "interrupted")
	}
	for line := range strings.SplitSeq(text, "\n") {
		fmt.Fprintln(w, prefix+term.Safe(line))
	}
}
