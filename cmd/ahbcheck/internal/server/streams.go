package server

import (
	"cmp"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
)

// output is a command's standard output. It remembers a failure, which is the server's and not the request's.
type output struct {
	input.Spool
	err error
}

func (o *output) Write(data []byte) (int, error) {
	n, err := o.Spool.Write(data)
	o.err = cmp.Or(o.err, err)
	return n, err
}

// mostInHeader is what a proxy can be expected to pass, even if each byte is encoded as three.
const mostInHeader = 1000

// A headerText keeps the start of what a command says beside its output, without the names of the program and of standard input.
type headerText struct{ kept []byte }

func (h *headerText) Write(data []byte) (int, error) {
	for line := range strings.Lines(string(data)) {
		if len(h.kept) <= mostInHeader {
			h.kept = append(h.kept, strings.TrimPrefix(strings.TrimPrefix(line, "ahbcheck: "), input.Stdin+": ")...)
		}
	}
	return len(data), nil
}

// headerEscapes leave a header readable, and the same to decoders that take + for a blank.
var headerEscapes = strings.NewReplacer("%20", " ", "+", "%2B")

// setAs makes the text a header, unless it is empty.
func (h *headerText) setAs(name string, header http.Header) {
	text := strings.TrimSpace(string(h.kept))
	if len(h.kept) > mostInHeader {
		text = strings.ToValidUTF8(string(h.kept[:mostInHeader]), "") + "…"
	}
	if text != "" {
		header.Set(name, headerEscapes.Replace(url.PathEscape(text)))
	}
}

// A patientReader waits for a body as long as it keeps coming, up to a deadline.
type patientReader struct {
	body       io.Reader
	controller *http.ResponseController
	pause      time.Duration
	deadline   time.Time
	ended      bool
}

func (r *patientReader) Read(buffer []byte) (int, error) {
	if r.ended {
		return 0, io.EOF // from here on the server watches for the client to leave, which a deadline would feign
	}
	if err := r.controller.SetReadDeadline(time.Now().Add(min(r.pause, time.Until(r.deadline)))); err != nil {
		return 0, err
	}
	n, err := r.body.Read(buffer)
	if r.ended = err == io.EOF; r.ended {
		_ = r.controller.SetReadDeadline(time.Time{}) // it has just worked
	}
	return n, err
}

// A patientWriter waits for a client as long as it keeps taking the answer, up to a deadline.
type patientWriter struct {
	w        http.ResponseWriter
	pause    time.Duration
	deadline time.Time
}

func (w patientWriter) Write(data []byte) (int, error) {
	if err := http.NewResponseController(w.w).SetWriteDeadline(time.Now().Add(min(w.pause, time.Until(w.deadline)))); err != nil {
		return 0, err
	}
	return w.w.Write(data)
}
