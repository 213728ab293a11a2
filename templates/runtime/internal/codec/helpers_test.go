package codec_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/codec"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions2"
)

// The invented type has version 1 from 2026 on, with no last day, and version 2 in 2027.
var (
	types      = []codec.Type{versions1.Codec(), versions2.Codec()}
	anyVersion = codec.AnyVersion(types)
	inForce    = codec.InVersion(types)
	bare       = edifact.WithEnvelope(edifact.Envelope{Absent: true})
)

// The heads of a message in each version.
const (
	head1 = "BGM+A+1 DTM+137:20260501:102 CUX+EUR "
	head2 = "BGM+A+1 DTM+137:202704302200?+00:303 CUX+EUR "
)

// message puts UNH and UNT around segments that are separated by blanks.
func message(reference, version int, body string) string {
	segments := strings.Fields(body)
	return fmt.Sprintf("UNH+%d+VERSIONS::::%d'%s'UNT+%d+%[1]d'", reference, version, strings.Join(segments, "'"), len(segments)+2)
}

// file puts an envelope around messages.
func file(reference string, messages ...string) string {
	return fmt.Sprintf("UNA:+.? 'UNB+UNOC:3+A:500+B:500+260501:1200+%s'%sUNZ+%d+%[1]s'", reference, strings.Join(messages, ""), len(messages))
}

func reading(messages ...string) *strings.Reader { return strings.NewReader(file("F1", messages...)) }

// fields lists findings by their severity, or as dropped, with their Go field and transaction. It leaves out those on the envelope.
func fields(findings []edifact.Finding) string {
	var all []string
	for _, f := range findings {
		kind := string(f.Severity)
		if f.Rule == edifact.RuleDropped {
			kind = strings.Replace("dropped "+kind, " warning", "", 1)
		}
		if f.Code != edifact.CodeEnvelope {
			all = append(all, strings.TrimSuffix(kind+" "+f.Field+" in "+f.Transaction, " in "))
		}
	}
	return strings.Join(all, ", ")
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %v\nwant %v", what, got, want)
	}
}
