package reply_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func locate(tb testing.TB, received, sent string, opts ...edifact.Option) (*reply.Feedback, error) {
	r, err := reply.Read(tb.Context(), strings.NewReader(received))
	if err != nil {
		return nil, err
	}
	return r.Locate(tb.Context(), strings.NewReader(sent), opts...)
}

func TestAPartnersRemarksAreFoundAndWorded(t *testing.T) {
	contrl := func(body string) string { return contrlHead + body + "'UNT+9+1'UNZ+1+RP1'" }
	aperak := func(body string) string {
		return envelope + "UNH+1+APERAK:D:07B:UN:2.1h'BGM+313+X'" + aperakHead + parties + body + "'UNT+9+1'UNZ+1+RP1'"
	}
	const ucm, refs = "4'UCM+1+REMADV:D:05A:UN:2.9e+4", "RFF+ACW:1'RFF+AGO:A17"
	for received, want := range map[string][]string{
		contrl("7"):             nil,
		contrl("4"):             {"0 UNB+UNOC:3+9901111000007:500+9902222000001:500+261120:0815+AV1 the whole file: it gives no reason."},
		contrl("4+26+UNB+6"):    {"0 AV1 the whole file because of the value AV1 (UNB 0020): duplicate."},
		contrl(ucm + "+29+UNT"): {"14 UNT+14+1 the whole file because of the segment UNT: wrong count."},
		contrl(ucm + "'UCS+9'UCD+19+2:2'UCD+13+2:3'UCS+2+13"): {
			"2 BGM+481+A17 the whole file because of a segment that is due after this one: missing.",
			"9 MOA+9:11.90 the whole file because of the empty position 2:3 of MOA: missing.",
			"9 11.90 the whole file because of the value 11.90 (MOA 5004): invalid decimal notation.",
		},
		aperak("ERC+Z33'FTX+ABO+++R41'" + refs): {"8 R41 message 1 because of the value R41 (DOC 1004): the transaction that it refers to is unknown."},
		aperak("ERC+Z41'" + refs + "'FTX+Z02+++Datum:DTM?+137?:202611030815???+00?:303"): {
			`11 DTM+137:202611030815?+00:303 message 1 because of the segment "Datum": implausible time.`,
		},
		aperak("ERC+Z99'" + refs):            {"1 UNH+1+REMADV:D:05A:UN:2.9e message 1: error code Z99."},
		aperak("ERC+Z10'RFF+ACW:7'RFF+TN:T"): {"0  transaction T: unknown ID."},
	} {
		feedback, err := locate(t, received, advice)
		if err != nil {
			t.Fatal(received, err)
		}
		var got []string
		for _, f := range feedback.Findings {
			got = append(got, fmt.Sprint(f.Segment, " ", f.Excerpt.Marked, " ", strings.TrimPrefix(f.Text, "The partner refuses ")))
			if !strings.HasPrefix(advice[f.Offset:], f.Excerpt.Marked) {
				t.Errorf("%s is not at %d", f.Excerpt.Marked, f.Offset)
			}
		}
		if !slices.Equal(got, want) || feedback.Refused != min(len(want), 1) {
			t.Errorf("%s gives\n%s", received, strings.Join(got, "\n"))
		}
	}
}

func TestAFileThatSaysNothingAboutAnother(t *testing.T) {
	receipt := contrlHead + "7'UNT+3+1'UNZ+1+RP1'"
	for received, want := range map[string]error{
		advice: reply.ErrNoReply, "": reply.ErrNoReply, contrlHead + "4'": reply.ErrNoReply,
		changed(t, receipt, "AV1", "AV2"):                     reply.ErrUnrelated,
		changed(t, receipt, "9901111000007", "9903333000005"): reply.ErrUnrelated,
	} {
		if _, err := locate(t, received, advice); !errors.Is(err, want) {
			t.Errorf("%q gives %v, want %v", received, err, want)
		}
	}
}

// Each fault that we report must be found again at a finding with its code.
func TestOurOwnRepliesLeadBackToTheirFindings(t *testing.T) {
	located := 0
	for _, c := range casesIn(t, cases.Path("conformance")) {
		r := responderAt("2099-01-01T00:00:00Z")
		r.Sector = reply.Electricity
		got := answer(t, r, string(c.EDI))
		if len(got.texts) == 0 {
			continue
		}
		feedback, err := locate(t, got.text(), string(c.EDI), edifact.WithLanguage(edifact.German))
		if err != nil {
			if !strings.Contains(got.text(), "+20+UNA'") {
				t.Errorf("%s: %v", c.Name, err)
			}
			continue
		}
		for _, f := range feedback.Findings {
			same := func(own edifact.Finding) bool { return own.Reply.Code == f.Reply.Code && own.Segment == f.Segment }
			if located++; !strings.HasPrefix(f.Text, "Der Partner lehnt") || f.Segment > 1 && !slices.ContainsFunc(got.Report.Findings, same) ||
				f.Reply.Message == "APERAK" && f.Segment <= 1 && f.Tag != "UNB" {
				t.Errorf("%s: segment %d, %s\nis none of %v", c.Name, f.Segment, f, got.Report.Findings)
			}
		}
	}
	if located < 100 {
		t.Errorf("only %d faults were reported", located)
	}
}

func TestAReplyNamesTheInterchangesThatItAnswers(t *testing.T) {
	receipt := contrlHead + "7'UNT+3+1'UNZ+1+RP1'"
	received, err := reply.Read(t.Context(), strings.NewReader(changed(t, receipt, "AV1", "AV2")+receipt+receipt))
	if err != nil {
		t.Fatal(err)
	}
	if got := received.References(); !slices.Equal(got, []string{"AV1", "AV2"}) {
		t.Errorf("got %q", got)
	}
}
