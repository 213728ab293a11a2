package codec_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/structs/versions1"
)

func TestEachMessageComesWithItsOwnVerdict(t *testing.T) {
	input := file("F1", message(1, 3, head1), message(2, 1, head1+"LIN+1")) + file("F2", message(3, 1, head1+"LIN+1 LIN+2 QTY+x"))
	var seen []string
	var passed int
	reader := versions1.NewReader(t.Context(), strings.NewReader(input), edifact.OnFinding(func(edifact.Finding) { passed++ }))
	for m := range reader.Checked() {
		seen = append(seen, fmt.Sprint(m.Message, " ", m.Envelope.Reference, " ", m.Content != nil, m.Verdict.Valid, len(m.Transactions), m.Dropped, " ", fields(m.Findings)))
	}
	want := []string{
		"1 F1 false false 0 0 error ",
		"2 F1 true true 1 0 ",
		"3 F2 true false 1 1 error Line[1].Reading[0].Quantity in 2, dropped Line[1].Reading[0].Quantity in 2",
	}
	if report, _ := reader.Report(); !slices.Equal(seen, want) || passed != len(report.Findings) {
		t.Errorf("got %q, and the caller's function got %d of %v", seen, passed, report.Findings)
	}

	read, _ := versions1.Read(t.Context(), strings.NewReader(input))
	for i, valid := range []bool{true, false} {
		equal(t, "Read", read.Verdicts[i].Reference == read.Messages[i].Reference && read.Verdicts[i].Valid == valid, true)
	}
}

func TestNoMessageCrowdsOutTheFindingsOfAnother(t *testing.T) {
	const many = 2*edifact.MaxFindings + 500
	noisy := message(1, 2, head2+strings.Repeat("LIN+1+X ", many)+"MOA+1234567890")
	all := slices.Collect(versions1.NewReader(t.Context(), reading(noisy, message(2, 2, head2+"LIN+1+X")), anyVersion).Checked())
	first := all[0]
	equal(t, "counts", fmt.Sprint(len(first.Findings), first.Omitted, first.Dropped), fmt.Sprint(edifact.MaxFindings, many+1-edifact.MaxFindings, many))
	equal(t, "the error is kept", fields(first.Findings[edifact.MaxFindings-1:]), "error Total")
	equal(t, "valid, but not whole", all[1].Verdict.Valid && !all[1].Sound(), true)
	equal(t, "the next message", fields(all[1].Findings), "dropped Line[0] in 1")
}
