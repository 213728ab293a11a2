// Package answer does the work of ahbcheck reply: it builds what is due for a received file, and prints or saves that.
package answer

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
)

var (
	sayUnchecked = say.Phrase{
		EN: "no reply, since not all of it could be checked{0}",
		DE: "keine Antwort, da nicht alles geprüft werden konnte{0}",
	}
	sayNoEnvelope = say.Phrase{
		EN: "no reply, since no UNB names sender, receiver and reference; clear this with the partner{0}",
		DE: "keine Antwort, da kein UNB Absender, Empfänger und Referenz nennt; klären Sie das mit dem Partner{0}",
	}
	sayNoVersion = say.Phrase{
		EN: "a reply is missing, since none of its known versions is in force on the day of sending",
		DE: "eine Antwort fehlt, da am Tag des Versands keine ihrer bekannten Versionen gilt",
	}
)

// ErrNoSector asks for --sector.
var ErrNoSector = say.Phrase{
	EN: "no reply, since the receiver's GLN does not show its sector; give --sector strom or --sector gas",
	DE: "keine Antwort, da die GLN des Empfängers seine Sparte nicht zeigt; geben Sie --sector strom oder --sector gas an",
}.Problem()

// A Sink takes a reply, which can be read only during the call.
type Sink func(reply.Reply) error

// Printing writes each reply to w, in ISO 8859-1 and on a line of its own.
func Printing(w io.Writer) Sink {
	return func(r reply.Reply) error {
		_, err := r.WriteTo(w)
		if err == nil {
			_, err = io.WriteString(w, "\n")
		}
		return err
	}
}

// File passes the replies that are due for a file to the sink, after the whole file has been read.
// Where one may be due that could not be built, the error is a [*say.Problem], and the sink has had the others.
func File(ctx context.Context, sink Sink, file io.Reader, responder reply.Responder, options ...edifact.Option) error {
	untraced := func(c *edifact.Config) { c.Trace = false }
	answer, unbuilt := responder.Answer(ctx, file, append(slices.Clip(options), untraced)...)
	var err error
	for _, r := range answer.Replies {
		if err = sink(r); err != nil {
			break
		}
	}
	switch err = cmp.Or(err, answer.Close()); {
	case err != nil:
		return err
	case errors.Is(unbuilt, reply.ErrUnchecked):
		return sayUnchecked.Problem(causeIn(answer.Report, edifact.CodeUnsupported, edifact.CodeLimit))
	case errors.Is(unbuilt, reply.ErrNoEnvelope):
		return sayNoEnvelope.Problem(causeIn(answer.Report, edifact.CodeSyntax))
	case errors.Is(unbuilt, reply.ErrNoSector):
		return ErrNoSector
	case errors.Is(unbuilt, reply.ErrNoVersion):
		return sayNoVersion.Problem()
	}
	return unbuilt
}

// causeIn returns the sentence of the first finding with one of the codes, to follow another.
func causeIn(report *edifact.Report, codes ...edifact.Code) string {
	for _, f := range report.Findings {
		if f.Severity == edifact.Error && slices.Contains(codes, f.Code) {
			return " (" + f.Text + ")"
		}
	}
	return ""
}
