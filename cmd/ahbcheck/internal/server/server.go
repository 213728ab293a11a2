// Package server offers ahbcheck's commands over HTTP, with a page for people. It keeps nothing, and logs no content.
package server

import (
	"bytes"
	"context"
	"io"
	"log"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/page"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// longestPause is how long a client may send or take nothing.
	longestPause   = 30 * time.Second
	idleTimeout    = 2 * time.Minute
	maxHeaderBytes = 64 << 10
)

var (
	sayNoRoute     = say.Phrase{EN: "There is no such route; /openapi.json lists all.", DE: "Diese Route gibt es nicht; /openapi.json nennt alle."}
	sayWrongMethod = say.Phrase{EN: "This route takes only the method {0}.", DE: "Diese Route nimmt nur die Methode {0} an."}
)

// A Server answers requests. Its fields must not change once it serves.
type Server struct {
	Commands []Command
	Formats  []edifact.Format
	// FormatList is the answer of /v1/formats.
	FormatList []byte
	// Facts hold for all requests, unless a request brings others.
	Facts facts.Layers
	// Language is that of answers to requests that name none.
	Language say.Language
	// Hosts are the names, besides those of loopback, under which a proxy passes requests on.
	Hosts []string
	Limits
	Log io.Writer

	// running has an element for each request that counts against the limit.
	running chan struct{}
}

// Limits bound what clients can ask of the server.
type Limits struct {
	// Body is in bytes.
	Body int64
	// Time is for receiving a request and working on it, and once more for sending the answer.
	Time     time.Duration
	Requests int
}

func (l *Limits) pause() time.Duration { return min(longestPause, l.Time) }

// Serve answers on the listener until the context ends, and then lets the running requests finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	handler, err := s.routes()
	if err != nil {
		listener.Close()
		return err
	}
	if address, ok := listener.Addr().(*net.TCPAddr); ok && address.IP.IsLoopback() {
		handler = s.refuseStrangers(handler)
	}
	s.running = make(chan struct{}, s.Requests)
	server := &http.Server{
		Handler: withSafeHeaders(handler), ErrorLog: log.New(s.Log, "ahbcheck: ", 0),
		ReadTimeout: s.pause(), WriteTimeout: s.Time + s.pause(), IdleTimeout: idleTimeout, MaxHeaderBytes: maxHeaderBytes,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
		return server.Shutdown(context.WithoutCancel(ctx)) // the limits on time bound the wait
	}
}

func (s *Server) routes() (http.Handler, error) {
	commands := append([]Command{mergeFacts}, s.Commands...)
	for i := range commands {
		commands[i].Parameters = append([]Parameter{languageParameter}, commands[i].Parameters...)
	}
	description, err := describeAPI(commands)
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	handle := func(method, path string, handler http.Handler) {
		mux.Handle(method+" "+path, handler)
		mux.Handle(path, s.onlyBy(method))
	}
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		refusal(http.StatusNotFound, sayNoRoute).write(w, s.languageOf(r))
	})
	handle(http.MethodGet, "/{$}", http.HandlerFunc(s.servePage))
	handle(http.MethodGet, "/healthz", fixed(typeText, []byte("ok\n")))
	handle(http.MethodGet, "/openapi.json", fixed(typeJSON, description))
	handle(http.MethodGet, "/v1/formats", s.asList(fixed(typeJSON, s.FormatList)))
	for _, command := range commands {
		handle(http.MethodPost, "/v1/"+command.Name, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { s.serveCommand(w, r, &command) }))
	}
	return mux, nil
}

// onlyBy answers a request that has another method than its route.
func (s *Server) onlyBy(method string) http.Handler {
	allowed := method
	if method == http.MethodGet {
		allowed += ", " + http.MethodHead
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Allow", allowed)
		refusal(http.StatusMethodNotAllowed, sayWrongMethod, method).write(w, s.languageOf(r))
	})
}

func fixed(contentType string, content []byte) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", contentType)
		w.Header().Set("Content-Length", strconv.Itoa(len(content)))
		w.Write(content)
	})
}

// asList refuses all parameters but those with which the command list prints its JSON.
func (s *Server) asList(next http.Handler) http.Handler {
	list := Command{Parameters: []Parameter{languageParameter, {Name: "format", Values: []string{"json"}}}}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, p := list.parseQuery(r.URL.RawQuery); p != nil {
			p.write(w, s.languageOf(r))
			return
		}
		next.ServeHTTP(w, r)
	})
}

func (s *Server) servePage(w http.ResponseWriter, r *http.Request) {
	language := preferredLanguage(r.URL.Query().Get("lang")+","+r.Header.Get("Accept-Language"), s.Language)
	var html bytes.Buffer
	if err := page.Workplace(&html, language, s.Body); err != nil {
		failure(err).write(w, language)
		return
	}
	w.Header().Set("Content-Security-Policy", page.Policy()+"; frame-ancestors 'none'")
	w.Header().Set("Vary", "Accept-Language")
	fixed(typeHTML, html.Bytes()).ServeHTTP(w, r)
}

// languageOf returns the language in which to answer a program.
func (s *Server) languageOf(r *http.Request) say.Language {
	return preferredLanguage(r.URL.Query().Get("lang"), s.Language)
}

// preferredLanguage picks from a list such as "de-AT, en;q=0.8" the best that there are words for.
func preferredLanguage(list string, otherwise say.Language) say.Language {
	best, bestWeight := otherwise, 0.0
	for item := range strings.SplitSeq(strings.ToLower(strings.ReplaceAll(list, " ", "")), ",") {
		tag, written, weighted := strings.Cut(item, ";q=")
		weight := 1.0
		if weighted {
			weight, _ = strconv.ParseFloat(written, 64) // what is no number has no weight
		}
		code, _, _ := strings.Cut(tag, "-")
		if language := say.Language(code); (language == say.English || language == say.German) && weight > bestWeight {
			best, bestWeight = language, weight
		}
	}
	return best
}
