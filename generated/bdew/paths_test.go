package bdew_test

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// checkAllWays holds the direct reader against the general one, which a caller who observes segments gets.
func checkAllWays(t *testing.T, file []byte) {
	t.Helper()
	learning := check(t, file, edifact.WithTrace()) // which teaches the direct reader the file's steps
	direct := check(t, file, edifact.WithTrace())
	general := check(t, file, edifact.WithTrace(), edifact.OnSegment(func(edifact.Segment) {}))
	trickled, _ := bdew.Validate(t.Context(), iotest.OneByteReader(bytes.NewReader(file)), edifact.WithTrace())
	for _, other := range []*edifact.Report{learning, general, trickled} {
		if !reflect.DeepEqual(direct, other) {
			t.Fatalf("%q\ndirect: %#v\nother:  %#v", file, direct, other)
		}
	}
}

func TestBothReadersAgreeOnTheCases(t *testing.T) {
	for _, c := range cases.Load(t, allSets...) {
		checkAllWays(t, c.EDI)
	}
}

// damaged drops, repeats, moves or alters a few segments, and may put line ends between them.
func damaged(random *rand.Rand, file []byte) []byte {
	const odd = "+:?'.-0 Aü\n"
	segments := strings.SplitAfter(string(file), "'")
	for range 1 + random.IntN(3) {
		i, j := random.IntN(len(segments)), random.IntN(len(segments))
		switch segment := segments[i]; random.IntN(5) {
		case 0:
			segments[i] = ""
		case 1:
			segments = slices.Insert(segments, j, segment)
		case 2:
			segments = slices.Insert(segments, i, segments[i:min(i+1+random.IntN(6), len(segments))]...)
		case 3:
			segments[i], segments[j] = segments[j], segment
		default:
			at := random.IntN(len(segment) + 1)
			segments[i] = segment[:at] + string(odd[random.IntN(len(odd))]) + segment[min(at+random.IntN(2), len(segment)):]
		}
	}
	return []byte(strings.Join(segments, []string{"", "\n", "\r\n", "\r", " \n\t"}[random.IntN(5)]))
}

func TestBothReadersAgreeOnDamagedFiles(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range cases.Load(t, "remadv", "invoic", "orders", "series", "utilmd") {
		for range 3 {
			checkAllWays(t, damaged(random, c.EDI))
		}
	}
}

// checkOtherOutputs is checkAllWays for JSON and replies, and for the options that change what is found.
func checkOtherOutputs(t *testing.T, file []byte) {
	t.Helper()
	halfAreGas := edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) {
		if q.Fact == "sector" && q.Subject[len(q.Subject)-1]%2 == 0 {
			return "gas", nil
		}
		return "", nil
	})
	outputsOf := func(options ...edifact.Option) string {
		var all strings.Builder
		now := time.Date(2026, time.December, 1, 0, 0, 0, 0, time.UTC)
		report, err := bdew.ToJSON(t.Context(), &all, bytes.NewReader(file), append(options, edifact.Strict(), edifact.WithResolver(halfAreGas))...)
		fmt.Fprintf(&all, "%#v %v", report, err)
		responder := reply.Responder{Now: func() time.Time { return now }, Arrived: now, Reference: func() string { return "R" }}
		if answer, err := responder.Answer(t.Context(), bytes.NewReader(file), options...); err == nil {
			defer answer.Close()
			for _, r := range answer.Replies {
				r.WriteTo(&all)
			}
		}
		return all.String()
	}
	if direct, general := outputsOf(), outputsOf(edifact.OnSegment(func(edifact.Segment) {})); direct != general {
		t.Fatalf("%q\ndirect:  %s\ngeneral: %s", file, direct, general)
	}
}

// multiplied has the messages of a file several times, some of them damaged, so that the engine learns their patterns.
func multiplied(file []byte, damage func([]byte) []byte) []byte {
	start, end := bytes.Index(file, []byte("UNH")), bytes.LastIndex(file, []byte("UNZ"))
	if start < 0 || end < start {
		return file
	}
	whole, first, second := file[start:end], damage(file[start:end]), damage(file[start:end])
	return slices.Concat(file[:start], whole, whole, whole, whole, first, whole, second, first, whole, file[end:])
}

func TestPatternsChangeNoFindingInRepeatedMessages(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for i, c := range cases.Load(t, allSets...) {
		if len(c.EDI) > 8<<10 {
			continue
		}
		file := multiplied(c.EDI, func(messages []byte) []byte { return damaged(random, messages) })
		if checkAllWays(t, file); i%4 == 0 {
			checkOtherOutputs(t, file)
		}
	}
}

// Bulk files have streams with patterns of their own, more patterns than are kept, and more findings than are worded.
func TestPatternsChangeNoFindingInBulkFiles(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, file := range [][]byte{cases.Advice(400), cases.Invoices(60), cases.LoadProfiles(4, 1, 2), cases.Registrations(320), cases.UnlikeInvoices(400)} {
		for round := range 12 {
			changed := bytes.Clone(file)
			for range 4 * round {
				// Another digit leaves most segments fit for their patterns.
				if at := random.IntN(len(changed)); '0' <= changed[at] && changed[at] <= '9' {
					changed[at] = byte('0' + random.IntN(10))
				}
			}
			for range round % 4 {
				changed = damaged(random, changed)
			}
			checkAllWays(t, changed)
		}
		checkOtherOutputs(t, damaged(random, file))
	}
}

func TestAFaultOfTheWholeFileCountsWhereItShows(t *testing.T) {
	for _, odd := range []string{"ü", "\n"} {
		file := bytes.Replace(cases.Registrations(4), []byte("+V3'"), []byte("+V3"+odd+"'"), 1)
		checkOtherOutputs(t, file)
		for _, transaction := range check(t, file, edifact.Strict(), edifact.OnSegment(func(edifact.Segment) {})).Transactions {
			if transaction.Valid == strings.HasPrefix(transaction.Number, "V3") {
				t.Errorf("with %q: %+v", odd, transaction)
			}
		}
	}
}

func TestPositionsPointIntoTheFile(t *testing.T) {
	// The fault lies far beyond the first buffer.
	file := bytes.Replace(cases.Payment(3000), []byte("RE2900'MOA+9:"), []byte("RE2900'MOA+9:7"), 1)
	for _, lineEnd := range []string{"\n", "\r\n", "\r", "\r\n\r\n  "} {
		text := strings.ReplaceAll(string(file), "'", "'"+lineEnd)
		f := check(t, []byte(text)).Findings[0]
		lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), "\n")
		if !strings.HasPrefix(text[f.Offset:], f.Value+"'") || lines[f.Line-1][f.Column-1:] != f.Value+"'" || f.Segment != 7+4*2900+3 {
			t.Errorf("with %q: %+v", lineEnd, f)
		}
	}
}

func FuzzValidate(f *testing.F) {
	for i, c := range cases.Load(f, allSets...) {
		if i%40 == 0 && len(c.EDI) < 4<<10 {
			f.Add(c.EDI)
			f.Add(multiplied(c.EDI, bytes.Clone))
		}
	}
	f.Fuzz(checkAllWays)
}

// The direct reader keeps what it has learned from one file for the next, in which the same bytes may mean something else.
func TestOneFileDoesNotColourTheNext(t *testing.T) {
	latin1 := cases.Invoices(6)
	for _, other := range [][]byte{
		bytes.Replace(latin1, []byte("UNA:+.? '"), []byte("UNA:+,? '"), 1),
		append([]byte("\ufeff"), latin1...),
	} {
		checkAllWays(t, latin1)
		checkAllWays(t, other)
		checkAllWays(t, slices.Concat(latin1, other, latin1))
	}
}

// The engine's memory serves the next file, wherever the last one has left off.
func TestAFileThatBreaksOffDoesNotColourTheNext(t *testing.T) {
	breakOffs := []func(file []byte, at int){
		func(file []byte, at int) { check(t, file[:at]) },
		func(file []byte, at int) {
			bdew.ToJSON(t.Context(), io.Discard, io.MultiReader(bytes.NewReader(file[:at]), iotest.ErrReader(io.ErrClosedPipe)))
		},
	}
	random := rand.New(rand.NewPCG(7, 8))
	files := [][]byte{cases.Advice(40), cases.Invoices(6), cases.LoadProfiles(2, 1, 2), cases.Registrations(20)}
	for _, c := range cases.Load(t, allSets...) {
		if 0 < len(c.EDI) && len(c.EDI) < 8<<10 {
			files = append(files, c.EDI)
		}
	}
	for _, file := range files {
		next := damaged(random, file)
		check(t, file)
		want := check(t, next, edifact.WithTrace())
		for round := range 4 {
			at := random.IntN(len(file))
			breakOffs[round%2](file, at)
			if got := check(t, next, edifact.WithTrace()); !reflect.DeepEqual(got, want) {
				t.Fatalf("%q\nafter %q\ngot:  %#v\nwant: %#v", next, file[:at], got, want)
			}
		}
	}
}

func TestAMissingEnvelopeIsPlacedInItsOwnFile(t *testing.T) {
	const file = "UNA:+.? 'BGM+481+1'UNT+3+1'"
	check(t, cases.Payment(1))
	findings := check(t, []byte(file)).Findings
	i := slices.IndexFunc(findings, func(f edifact.Finding) bool { return f.Rule == "envelope" })
	if i < 0 || findings[i].Line != 1 || findings[i].Offset >= int64(len(file)) {
		t.Errorf("got %v", findings)
	}
}
