package reply_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

const advice = "UNB+UNOC:3+9901111000007:500+9902222000001:500+261120:0815+AV1'UNH+1+REMADV:D:05A:UN:2.9e'BGM+481+A17'" +
	"DTM+137:202611200815?+00:303'RFF+Z13:33001'NAD+MS+9901111000007::293'NAD+MR+9902222000001::293'CUX+2:EUR:11'" +
	"DOC+380+R41'MOA+9:11.90'MOA+12:11.90'DTM+137:202611030815?+00:303'UNS+S'MOA+12:11.90'UNT+14+1'UNZ+1+AV1'"

// The starts of the replies to the advice.
const (
	envelope   = "UNB+UNOC:3+9902222000001:500+9901111000007:500+261120:0820+RP1'"
	contrlHead = envelope + "UNH+1+CONTRL:D:3:UN:2.0b'UCI+AV1+9901111000007:500+9902222000001:500+"
	aperakHead = "DTM+137:202611200820?+00:303'RFF+ACE:AV1'DTM+171:202611200815?+00:303'"
	parties    = "NAD+MS+9902222000001::293'NAD+MR+9901111000007::293'"
)

func moment(text string) time.Time {
	t, err := time.Parse(time.RFC3339, text)
	if err != nil {
		panic(err)
	}
	return t
}

// responderAt sends at a fixed time, with the references RP1, RP2 and so on.
func responderAt(now string) reply.Responder {
	count := 0
	return reply.Responder{Now: func() time.Time { return moment(now) }, Reference: func() string { count++; return "RP" + strconv.Itoa(count) }}
}

func responder() reply.Responder { return responderAt("2026-11-20T08:20:00Z") }

// changed replaces the first of each old text by the new one after it.
func changed(tb testing.TB, file string, pairs ...string) string {
	tb.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(file, pair[0]) {
			tb.Fatalf("the file lacks %q", pair[0])
		}
		file = strings.Replace(file, pair[0], pair[1], 1)
	}
	return file
}

type result struct {
	*reply.Answer
	texts []string
	err   error
}

func (r result) text() string { return strings.Join(r.texts, "\n") }

// answer also holds each reply against our own check.
func answer(tb testing.TB, r reply.Responder, file string, opts ...edifact.Option) result {
	tb.Helper()
	a, err := r.Answer(tb.Context(), strings.NewReader(file), opts...)
	tb.Cleanup(func() { a.Close() })
	got := result{Answer: a, err: err}
	for _, built := range a.Replies {
		var text bytes.Buffer
		if _, err := built.WriteTo(&text); err != nil {
			tb.Fatal(err)
		}
		got.texts = append(got.texts, text.String())
		report, err := bdew.Validate(tb.Context(), built.Open(), edifact.Ignore("mp-id-form", "mp-id-check-digit", "gln-check-digit"))
		if err != nil || len(report.Findings) > 0 {
			tb.Errorf("the reply to %.2000q\nis %.2000q\nwith %v %v", file, text.String(), report.Findings, err)
		}
	}
	return got
}

func TestTheWorkedExamples(t *testing.T) {
	for name, c := range map[string]struct {
		file   string
		sector reply.Sector
		want   string
	}{
		"acknowledged": {advice, "", envelope + "UNH+1+APERAK:D:07B:UN:2.2'BGM+312+RP1-1'" + aperakHead + "RFF+AGO:A17'" + parties + "UNT+9+1'UNZ+1+RP1'"},
		"in gas":       {advice, reply.Gas, contrlHead + "7'UNT+3+1'UNZ+1+RP1'"},
		"decimal mark": {changed(t, advice, "MOA+9:11.90", "MOA+9:11,90"), "", contrlHead + "4'UCM+1+REMADV:D:05A:UN:2.9e+4'UCS+9'UCD+19+2:2'UNT+6+1'UNZ+1+RP1'"},
		"count":        {changed(t, advice, "UNZ+1", "UNZ+2"), "", contrlHead + "4+29+UNZ+2'UNT+3+1'UNZ+1+RP1'"},
		"zone": {changed(t, advice, "?+00", "?+01"), "", envelope + "UNH+1+APERAK:D:07B:UN:2.2'BGM+313+RP1-1'" + aperakHead + parties +
			"ERC+Z35'FTX+ABO+++202611200815?+01'RFF+ACW:1'RFF+AGO:A17'FTX+Z02+++Dokumentendatum:DTM?+137?:202611200815???+01?:303'UNT+13+1'UNZ+1+RP1'"},
	} {
		r := responder()
		r.Sector = c.sector
		if got := answer(t, r, c.file); got.text() != c.want || got.err != nil {
			t.Errorf("%s: got %v\n%s\nwant\n%s", name, got.err, got.text(), c.want)
		}
	}
}

func TestCONTRLNamesTheDeepestLevel(t *testing.T) {
	const ucm = "4'UCM+1+REMADV:D:05A:UN:2.9e+4"
	for want, changes := range map[string][]string{
		"4+2+UNB+2:1'":             {"UNOC", "UNOA"},
		"4+12+UNB+5:1'":            {"261120", "26112x"},
		"4+21+UNB+8'":              {"AV1'", "AV1++T\x01L'"},
		"4+28+UNZ+3'":              {"UNZ+1+AV1", "UNZ+1+AV2", "MOA+9:11.90", "MOA+9:x"},
		"4+13+UNZ'":                {"UNT+14+1'UNZ+1+AV1'", "UN"},
		"4+16+UNZ'":                {"UNZ", "UNS+S'UNZ"},
		"4+20+UNA'":                {"UNB", "UNA::.? 'UNB"},
		"4+13+UNB'":                {"UNH+1+REMADV", "UNH+1+"},
		ucm + "+29+UNT+2'":         {"UNT+14", "UNT+15", "MOA+9:11.90", "MOA+9:x"},
		ucm + "+12+UNT+2'":         {"UNT+14", "UNT+x"},
		ucm + "+13+UNT'":           {"UNT+14+1'", ""},
		ucm + "+12+UNH+3:2'":       {"REMADV:D", "REMADV:X"},
		ucm + "'UCS+2+13'":         {"DTM+137:202611200815?+00:303'", "", "UNT+14", "UNT+13"},
		ucm + "'UCS+3+13'":         {"RFF+Z13:33001'", "", "UNT+14", "UNT+13"},
		ucm + "'UCS+3+35'":         {"A17'", "A17'BGM+481+A18'", "UNT+14", "UNT+15"},
		ucm + "'UCS+3+15'":         {"A17'", "A17'LOC+172'", "UNT+14", "UNT+15"},
		ucm + "'UCS+4'UCD+12+2:2'": {"33001", "33999"},
		ucm + "'UCS+8'UCD+21+3:1'": {"R41", "R\x0141"},
		ucm + "'UCS+8+22'":         {"R41", "R'41"},
		ucm + "'UCS+2'UCD+12+2:1'UCD+13+3:1'UCS+9'UCD+37+2:2'": {"BGM+481+A17", "BGM+999", "MOA+9:11.90", "MOA+9:x"},
	} {
		got := answer(t, responder(), changed(t, advice, changes...))
		if body, _, _ := strings.Cut(strings.TrimPrefix(got.text(), contrlHead), "'UNT+"); body+"'" != want || got.err != nil || got.Accepted(1) {
			t.Errorf("%q gives %v %s, want %s", changes, got.err, body, want)
		}
	}
}

func TestWhatNoCodeDescribesIsAcknowledged(t *testing.T) {
	for name, changes := range map[string][]string{
		"total":         {"UNS+S'MOA+12:11.90", "UNS+S'MOA+12:12.90"},
		"amount":        {"MOA+9:11.90", "MOA+9:12.90"},
		"partner":       {"NAD+MS+9901111000007", "NAD+MS+9903333000005"},
		"surplus":       {"UNS+S'", "UNS+S+X'"},
		"only warnings": {"'BGM", "'B\nGM"},
	} {
		got := answer(t, responder(), changed(t, advice, changes...), edifact.Strict())
		if !strings.Contains(got.text(), "BGM+312") || !got.Accepted(1) || len(got.Report.Findings) == 0 {
			t.Errorf("%s: got %s for %v", name, got.text(), got.Report.Findings)
		}
	}
}

func TestWhatGetsNoReply(t *testing.T) {
	withGLN := strings.NewReplacer("9902222000001:500", "4012345000009:14", "9902222000001::293", "4012345000009::9").Replace(advice)
	for file, want := range map[string]error{
		changed(t, advice, "2.9e", "2.9z"):                                reply.ErrUnchecked,
		changed(t, advice, "2.9e", "2.9z", "UNZ+1", "UNZ+2"):              reply.ErrUnchecked,
		changed(t, advice, "R41", strings.Repeat("x", 70_000)):            reply.ErrUnchecked,
		changed(t, advice, "+AV1'", "'"):                                  reply.ErrNoEnvelope,
		advice[strings.Index(advice, "UNH"):strings.Index(advice, "UNZ")]: reply.ErrNoEnvelope,
		"": reply.ErrNoEnvelope, "%PDF-1.4": reply.ErrNoEnvelope,
		withGLN:                             reply.ErrNoSector,
		contrlHead + "7'UNT+3+1'UNZ+1+RP1'": nil, contrlHead + "9'UNT+7+1'": nil,
		changed(t, contrlHead, "2.0b", "2.0z") + "7'UNT+3+1'UNZ+1+RP1'": nil,
	} {
		got := answer(t, responder(), file)
		if !errors.Is(got.err, want) || len(got.Replies) > 0 || want != nil && got.Accepted(1) {
			t.Errorf("%.200q gives %v %s, want %v", file, got.err, got.text(), want)
		}
		for _, f := range got.Report.Findings {
			if errors.Is(want, reply.ErrUnchecked) && f.Code != edifact.CodeEnvelope && f.Reply.Code != "" {
				t.Errorf("%s has the reply %v", f, f.Reply)
			}
		}
	}

	gas := edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) {
		return map[string]string{"sector 4012345000009": "gas"}[q.Fact+" "+q.Subject], nil
	})
	if got := answer(t, responder(), withGLN, edifact.WithResolver(gas)); !strings.Contains(got.text(), ":14+7'") {
		t.Errorf("with the resolver's sector: %v %s", got.err, got.text())
	}
}

func TestAnAPERAKGetsNoAPERAK(t *testing.T) {
	aperak := answer(t, responder(), advice).text()
	inGas := responder()
	inGas.Sector = reply.Gas
	if got := answer(t, inGas, aperak); len(got.Replies) != 1 || !strings.Contains(got.text(), "+7'") {
		t.Errorf("in gas: %s", got.text())
	}
	if got := answer(t, responder(), changed(t, aperak, "?+00", "?+01")); len(got.Replies) > 0 || got.err != nil || got.Report.Findings[0].Reply.Code != "" {
		t.Errorf("against the handbook: %v %s %v", got.err, got.text(), got.Report.Findings)
	}
	if got := answer(t, responder(), changed(t, aperak, "UNT+9", "UNT+8")); !strings.Contains(got.text(), "UCM+1+APERAK:D:07B:UN:2.2+4+29+UNT+2'") {
		t.Errorf("against the syntax: %s", got.text())
	}
}

func TestTheDayOfSendingPicksVersionAndRules(t *testing.T) {
	early := strings.ReplaceAll(advice, "202611", "202111")
	for now, want := range map[string]string{
		"2026-09-30T22:00:00Z": "APERAK 2.2", "2026-09-30T21:59:00Z": "APERAK 2.1i", "2025-06-05T22:00:00Z": "APERAK 2.1i",
		"2025-06-05T21:59:00Z": "CONTRL 2.0b",
	} {
		if got := answer(t, responderAt(now), early); len(got.Replies) != 1 || got.Replies[0].Type+" "+got.Replies[0].Version != want {
			t.Errorf("at %s: %v %s, want %s", now, got.err, got.text(), want)
		}
	}
	if got := answer(t, responderAt("2024-01-10T08:00:00Z"), changed(t, early, "?+00", "?+01")); !errors.Is(got.err, reply.ErrNoVersion) {
		t.Errorf("before the first known APERAK: %v %s", got.err, got.text())
	}
}

func TestADateAfterTheArrivalIsRefused(t *testing.T) {
	for arrived, want := range map[string]bool{"2026-11-20T08:14:00Z": true, "2026-11-20T08:14:01Z": false} {
		r := responder()
		r.Arrived = moment(arrived)
		if got := answer(t, r, advice); strings.Contains(got.text(), "ERC+Z41'FTX+ABO+++202611200815?+00'") != want {
			t.Errorf("arrived at %s: %s", arrived, got.text())
		}
	}
}

func TestEachInterchangeGetsItsOwnReply(t *testing.T) {
	second := changed(t, advice, "261120:0815+AV1", "261320:0815+AV2", "UNZ+1+AV1", "UNZ+1+AV2")
	got := answer(t, responder(), advice+second+changed(t, advice, "2.9e", "2.9z")+changed(t, advice, "+AV1'", "+AV1++++++1'"))
	want := []string{"BGM+312+RP1-1'", "UCI+AV2+9901111000007:500+9902222000001:500+4+12+UNB+5:1'", "+RP3++++++1'"}
	if !slices.EqualFunc(got.texts, want, strings.Contains) || !errors.Is(got.err, reply.ErrUnchecked) {
		t.Errorf("got %v\n%s", got.err, got.text())
	}
	if accepted := fmt.Sprint(got.Accepted(1), got.Accepted(2), got.Accepted(3), got.Accepted(4)); accepted != "true false false true" {
		t.Errorf("accepted: %s", accepted)
	}
	if name := got.Replies[1].FileName; name != "CONTRL__9902222000001_9901111000007_20261120_RP2.txt" {
		t.Errorf("the name is %s", name)
	}
}

func refusalsOf(tb testing.TB, a *reply.Answer) (all []reply.Refusal) {
	for refusal, err := range a.Refusals() {
		if all = append(all, refusal); err != nil {
			tb.Fatal(err)
		}
	}
	return all
}

func TestEachVorgangIsAnswered(t *testing.T) {
	file := string(cases.Registrations(3))
	r := responderAt("2026-12-01T08:00:00Z")
	var numbers []string
	r.CheckTransaction = func(_ context.Context, t reply.Transaction) ([]reply.Fault, error) {
		if numbers = append(numbers, t.Number); len(numbers) == 2 {
			return []reply.Fault{{Code: reply.FaultObjectNotFound, Value: "Straße 1+2", Text: "„unbekannt“"}}, nil
		}
		return nil, nil
	}
	got := answer(t, r, file)
	want := "ERC+Z14'FTX+ABO+++Stra\xdfe 1?+2'RFF+ACW:1'"
	if len(got.Replies) != 1 || got.Replies[0].Accepted != 2 || got.Replies[0].Refused != 1 || !strings.Contains(got.text(), want) ||
		!strings.Contains(got.text(), "RFF+TN:"+numbers[1]+`'FTX+AAO+++"unbekannt"'`) || !strings.Contains(got.text(), "RFF+TN:"+numbers[2]+"'NAD+MS") {
		t.Errorf("got %v %s", got.err, got.text())
	}
	if refusals := refusalsOf(t, got.Answer); !slices.Equal(refusals, []reply.Refusal{{Message: 1, Transaction: numbers[1]}}) || got.Accepted(1) {
		t.Errorf("the refusals are %v", refusals)
	}

	numbers = nil
	got = answer(t, r, changed(t, file, "?+00", "?+01"))
	if strings.Count(got.text(), "BGM") != 1 || strings.Count(got.text(), "ERC") != 1 || strings.Contains(got.text(), "RFF+TN") {
		t.Errorf("a fault in the head gives %s", got.text())
	}
}

func TestTheFirstStageThatFailsEndsTheCheck(t *testing.T) {
	faulty := changed(t, advice, "?+00", "?+01", "030815?+00", "030815?+01")
	for _, c := range []struct{ file, callers, want string }{
		{advice, "Z44 Z10 Z17", "Z10 Z17"}, {faulty, "Z10", "Z35 Z35"}, {faulty, "Z37", "Z37"}, {faulty, "Z37 Z31 Z31", "Z31"}, {advice, "Z16", "Z16"},
	} {
		r := responder()
		r.CheckTransaction = func(context.Context, reply.Transaction) (faults []reply.Fault, _ error) {
			for code := range strings.FieldsSeq(c.callers) {
				faults = append(faults, reply.Fault{Code: reply.FaultCode(code), NextOperator: "9903333000005"})
			}
			return faults, nil
		}
		if got := errorCodes(answer(t, r, c.file).text()); strings.Join(got, " ") != c.want {
			t.Errorf("with %s: %v, want %s", c.callers, got, c.want)
		}
	}
}

func errorCodes(text string) (codes []string) {
	for _, rest := range strings.Split(text, "'ERC+")[1:] {
		codes = append(codes, rest[:3])
	}
	return codes
}

func TestAnUnknownInvoiceIsAFaultOnlyInACompleteLedger(t *testing.T) {
	r := responder()
	if got := answer(t, r, advice, edifact.Against(new(edifact.Archive))); !got.Accepted(1) {
		t.Errorf("got %s", got.text())
	}
	r.CompleteLedger = true
	if got := answer(t, r, advice, edifact.Against(new(edifact.Archive))); !strings.Contains(got.text(), "ERC+Z33'FTX+ABO+++R41'RFF+ACW:1'RFF+AGO:A17'UNT") {
		t.Errorf("got %s", got.text())
	}
}

func TestTheCallerCanRefuseAnInterchange(t *testing.T) {
	r := responder()
	r.CheckEnvelope = func(_ context.Context, e edifact.Envelope) (reply.Objection, error) {
		return map[string]reply.Objection{"AV1": reply.ObjectionDuplicate}[e.Reference], nil
	}
	if got := answer(t, r, advice); !strings.HasPrefix(got.text(), contrlHead+"4+26+UNB+6'") {
		t.Errorf("got %s", got.text())
	}
}

func TestTheCallerSeesTheWholeEnvelope(t *testing.T) {
	r := responder()
	var got edifact.Envelope
	r.CheckEnvelope = func(_ context.Context, e edifact.Envelope) (reply.Objection, error) {
		got = e
		return "", nil
	}
	answer(t, r, strings.Replace(advice, "+AV1'", "+AV1+WORD:AA++A'", 1))
	if got.Reference != "AV1" || got.Password != "WORD" || got.PasswordQualifier != "AA" || got.Priority != "A" || got.Time.IsZero() {
		t.Errorf("got %+v", got)
	}
}

func TestAnErrorLeavesNoReply(t *testing.T) {
	broken := errors.New("broken")
	withFault := func(fault reply.Fault, err error) reply.Responder {
		r := responder()
		r.CheckTransaction = func(context.Context, reply.Transaction) ([]reply.Fault, error) { return []reply.Fault{fault}, err }
		return r
	}
	for want, r := range map[string]reply.Responder{
		"broken":                withFault(reply.Fault{}, broken),
		"no error code":         withFault(reply.Fault{Code: "Z99"}, nil),
		"name of its segment":   withFault(reply.Fault{Code: "Z29"}, nil),
		"next grid operator":    withFault(reply.Fault{Code: "Z16"}, nil),
		"the reference is":      {Reference: func() string { return "A/1" }},
		"the sector is":         {Sector: "water"},
		"holds only the years ": responderAt("1999-01-01T00:00:00Z"),
	} {
		if got := answer(t, r, advice); got.err == nil || !strings.Contains(got.err.Error(), want) || len(got.Replies) > 0 || got.Accepted(1) {
			t.Errorf("got %v %s, want %q", got.err, got.text(), want)
		}
	}
	a, err := responder().Answer(t.Context(), io.MultiReader(strings.NewReader(advice+advice), iotest.ErrReader(broken)))
	if closing := a.Close(); !errors.Is(err, broken) || len(a.Replies) > 0 || closing != nil {
		t.Errorf("a reader that fails gives %v and %d replies", err, len(a.Replies))
	}
}

func TestDeadlines(t *testing.T) {
	registration := string(cases.Registrations(1))
	for _, c := range []struct {
		file         string
		sector       reply.Sector
		arrived, due string
	}{
		{advice, "", "2026-11-20T08:20:00Z", "2026-11-23T12:00:00+01:00"},
		{advice, "", "2026-12-23T08:20:00Z", "2026-12-28T12:00:00+01:00"},
		{advice, "", "2027-03-25T23:30:00Z", "2027-03-30T12:00:00+02:00"},
		{advice, reply.Gas, "2026-11-20T08:20:00Z", "2026-11-20T15:20:00+01:00"},
		{registration, "", "2026-12-04T08:20:00Z", "2026-12-04T10:05:00+01:00"},
		{registration, "", "2026-12-04T23:20:00Z", "2026-12-06T12:00:00+01:00"},
		{registration + "X", "", "2026-12-04T08:20:00Z", "2026-12-04T09:35:00+01:00"},
		{registration + "X", "", "2026-12-05T08:20:00Z", "2026-12-05T15:20:00+01:00"},
	} {
		r := responderAt("2027-06-01T00:00:00Z")
		r.Sector, r.Arrived = c.sector, moment(c.arrived)
		if due := answer(t, r, c.file).Replies[0].Deadline.Format(time.RFC3339); due != c.due {
			t.Errorf("%.100s, arrived %s, is due %s, want %s", c.file, c.arrived, due, c.due)
		}
	}
}

func TestAnInitialProcessInGasHasThreeDays(t *testing.T) {
	// Behind these GLNs, only the version shows the sector.
	const file = "UNB+UNOC:3+4012345000009:14+4012345000016:14+261120:0815+G1'UNH+1+UTILMD:D:11A:UN:G1.2'BGM+E01+D1'DTM+137:202611200815?+00:303'" +
		"NAD+MS+4012345000009::9'NAD+MR+4012345000016::9'IDE+24+V1'STS+7++E01'RFF+Z13:44001'UNT+9+1'UNZ+1+G1'"
	for pid, want := range map[string]string{"44001": "2026-11-26T00:00:00+01:00", "44004": "2026-11-23T12:00:00+01:00"} {
		got := answer(t, responder(), changed(t, file, "44001", pid))
		if len(got.Replies) != 2 || got.Replies[1].Deadline.Format(time.RFC3339) != want {
			t.Errorf("%s: got %v %v, want a receipt and a refusal due %s", pid, got.err, got.Replies, want)
		}
	}
}

func TestAnIntervalIsQuotedWithBothEnds(t *testing.T) {
	invoice := string(cases.Invoices(1))
	start, end := regexp.MustCompile(`DTM\+155:([^']*)`).FindStringSubmatch(invoice), regexp.MustCompile(`DTM\+156:[^']*`).FindString(invoice)
	released := strings.NewReplacer("?", "??", "+", "?+", ":", "?:").Replace
	got := answer(t, responderAt("2099-01-01T00:00:00Z"), changed(t, invoice, end, "DTM+156:"+start[1]))
	if want := "ERC+Z34'FTX+ABO+++" + released(start[0]) + ":" + released("DTM+156:"+start[1]) + "'RFF+ACW"; !strings.Contains(got.text(), want) {
		t.Errorf("got %s, want %s", got.text(), want)
	}
}
