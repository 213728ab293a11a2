package server

import (
	"net/http"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/jsontext"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

// The media types of answers.
const (
	typeText    = "text/plain; charset=utf-8"
	typeHTML    = "text/html; charset=utf-8"
	typeJSON    = "application/json"
	typeLines   = "application/x-ndjson"
	typeCSV     = "text/csv; charset=utf-8"
	typeProblem = "application/problem+json"
)

// verbatim is for a text that is in the right language already.
var verbatim = say.Phrase{EN: "{0}", DE: "{0}"}

// A problem is why a request gets no 200. Its JSON form is that of RFC 9457.
type problem struct {
	Status int    `json:"status"`
	Title  string `json:"title"`
	Detail string `json:"detail"`
	// Parameter names the query parameter or form field that is wrong.
	Parameter string `json:"parameter,omitempty"`

	cause error
}

func refusal(status int, phrase say.Phrase, args ...string) *problem {
	return &problem{Status: status, cause: phrase.Problem(args...)}
}

func wrongParameter(name string, phrase say.Phrase, args ...string) *problem {
	return &problem{Status: http.StatusBadRequest, Parameter: name, cause: phrase.Problem(args...)}
}

// failure is for the server's own faults, such as a full disk.
func failure(err error) *problem { return &problem{Status: http.StatusInternalServerError, cause: err} }

func (p *problem) Error() string { return p.cause.Error() }

func (p *problem) write(w http.ResponseWriter, language say.Language) {
	p.Title, p.Detail = http.StatusText(p.Status), language.Cause(p.cause)
	w.Header().Set("Content-Type", typeProblem)
	w.Header().Set("Connection", "close") // or the answer would wait for the rest of the body
	w.WriteHeader(p.Status)
	_ = new(jsontext.Encoder[problem]).Write(w, p) // only the client can fail it
}
