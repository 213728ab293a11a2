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
	mux.HandleFunc("GET /{$}", s.servePage)
	mux.Handle("GET /healthz", fixed(typeText, []byte("ok\n")))
	mux.Handle("GET /openapi.json", fixed(typeJSON, description))
	mux.Handle("GET /v1/formats", s.asList(fixed(typeJSON, s.FormatList)))
	for _, command := range commands {
		mux.HandleFunc("POST /v1/"+command.Name, func(w http.ResponseWriter, r *http.Request) { s.serveCommand(w, r, &command) })
	}
	return mux, nil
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
