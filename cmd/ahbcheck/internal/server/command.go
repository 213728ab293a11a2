package server

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var (
	sayBusy = say.Phrase{
		EN: "The server is at its limit of {0} requests at once. Try again shortly.",
		DE: "Der Server hat seine Grenze von {0} gleichzeitigen Anfragen erreicht. Versuchen Sie es gleich noch einmal."}
	sayTooSlow = say.Phrase{
		EN: "The request took longer than the limit of {0}, or paused for {1}.",
		DE: "Die Anfrage dauerte länger als die Grenze von {0} oder stockte für {1}."}
)

// A Command is what a route under /v1 runs.
type Command struct {
	Name string
	// Parameters are its flags. The server adds lang, which a call has as its Language.
	Parameters []Parameter
	// MediaType is that of its output, unless the parameter format names another.
	MediaType string
	Takes     Takes
	// Run returns the exit code, and any error that it has not written to Stderr.
	// One about a flag starts with that flag, as in "--as: there is no such version".
	Run func(ctx context.Context, call *Call) (exitCode int, err error)
}

// Takes says what a command gets from the body.
type Takes int

// A command takes facts from a form in any case.
const (
	OneFile Takes = iota
	SeveralFiles
	onlyFacts
)

// A Call is one run of a command.
type Call struct {
	Flags    []string
	Language say.Language
	// Files all have their Content. A plain body is the one file, and has the name of standard input.
	Files []input.File
	// Facts are the request's own, and AllFacts have the server's below them.
	Facts, AllFacts facts.Layers
	Stdout, Stderr  io.Writer
	// ReplyList takes a line on each reply in Stdout.
	ReplyList io.Writer
	// MissingParameter is set by a command that could not do its job without that parameter.
	MissingParameter string
}

// mergeFacts is how the page checks a facts file, and saves it together with the user's answers.
var mergeFacts = Command{
	Name: "facts", MediaType: typeCSV, Takes: onlyFacts,
	Run: func(_ context.Context, call *Call) (int, error) { return 0, call.Facts.WriteCSV(call.Stdout) },
}

func (s *Server) serveCommand(w http.ResponseWriter, r *http.Request, command *Command) {
	query, p := command.parseQuery(r.URL.RawQuery)
	if p == nil {
		select {
		case s.running <- struct{}{}:
			defer func() { <-s.running }()
			p = s.run(w, r, command, query)
		default:
			w.Header().Set("Retry-After", "1")
			p = refusal(http.StatusServiceUnavailable, sayBusy, strconv.Itoa(s.Requests))
		}
	}
	if p != nil {
		p.write(w, s.languageOf(r))
	}
}

// run takes in the whole body and holds back the whole output, so that the status can tell how it went.
func (s *Server) run(w http.ResponseWriter, r *http.Request, command *Command, query url.Values) *problem {
	ctx, cancel := context.WithTimeout(r.Context(), s.Time)
	defer cancel()
	upload := upload{server: s, takes: command.Takes, language: s.languageOf(r)}
	defer upload.spool.Close()
	if p := upload.receive(ctx, w, r); p != nil {
		return p
	}
	if command.Takes == SeveralFiles && !query.Has("format") && strings.HasPrefix(r.Header.Get("Accept"), typeJSON) {
		query.Set("format", "json")
	}
	query.Del(languageParameter.Name)
	var stdout output
	defer stdout.Close()
	var stderr, replyList headerText
	call := &Call{
		Flags: flagsOf(query), Language: upload.language, Files: upload.files,
		Facts: upload.facts, AllFacts: slices.Concat(s.Facts, upload.facts), Stdout: &stdout, Stderr: &stderr, ReplyList: &replyList,
	}
	exitCode, err := command.Run(ctx, call)
	switch {
	case ctx.Err() != nil:
		return s.tooSlow() // or the client has left, and hears nothing
	case stdout.err != nil:
		return failure(stdout.err)
	case errors.Is(err, input.ErrTemporary):
		return failure(err)
	case err != nil:
		if p := blameParameter(err, query); p != nil {
			return p
		}
		fmt.Fprintln(&stderr, err)
	}
	w.Header().Set("Ahbcheck-Exit-Code", strconv.Itoa(exitCode))
	stderr.setAs("Ahbcheck-Notices", w.Header())
	replyList.setAs("Ahbcheck-Replies", w.Header())
	if call.MissingParameter != "" {
		w.Header().Set("Ahbcheck-Missing-Parameter", call.MissingParameter)
	}
	w.Header().Set("Content-Type", command.mediaType(query.Get("format"), len(upload.files)))
	w.Header().Set("Content-Length", strconv.FormatInt(stdout.Len(), 10))
	_, _ = io.Copy(patientWriter{w, s.pause(), time.Now().Add(s.Time)}, stdout.Reader()) // the client sees by the length if it fails
	return nil
}

func (s *Server) tooSlow() *problem {
	return refusal(http.StatusRequestTimeout, sayTooSlow, s.Time.String(), s.pause().String())
}

// blameParameter returns nil for an error that is about none of the query's parameters.
func blameParameter(err error, query url.Values) *problem {
	for name := range query {
		if cause, found := strings.CutPrefix(err.Error(), "--"+name); found && strings.IndexAny(cause, ": ") == 0 {
			return wrongParameter(name, verbatim, name+cause)
		}
	}
	return nil
}

func (c *Command) mediaType(format string, files int) string {
	switch {
	case format == "html":
		return typeHTML
	case format == "json" && files > 1:
		return typeLines
	case format == "json":
		return typeJSON
	}
	return c.MediaType
}
