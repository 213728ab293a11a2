package reply_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/reply"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

func casesIn(tb testing.TB, folder string) (all []cases.Case) {
	paths, _ := filepath.Glob(filepath.Join(folder, "*.jsonl"))
	if paths == nil {
		tb.Skip("the shared conformance cases are not beside this checkout")
	}
	for _, path := range paths {
		all = append(all, cases.LoadFile(tb, path)...)
	}
	return all
}

// holdToFindings checks that the replies to a file are valid, and are those that its findings call for.
func holdToFindings(t *testing.T, name, file string, sector reply.Sector) {
	t.Helper()
	r := responderAt("2099-01-01T00:00:00Z")
	r.Sector, r.Explain = sector, true
	var types []string
	got := answer(t, r, file, edifact.WithLanguage(edifact.German), edifact.OnMessage(func(v edifact.Verdict) { types = append(types, v.Type) }))
	var unchecked, ofSyntax bool
	var codes []string
	for _, f := range got.Report.Findings {
		unchecked = unchecked || f.Code == edifact.CodeUnsupported || f.Code == edifact.CodeLimit
		if ofSyntax = ofSyntax || f.Reply.Message == "CONTRL"; f.Reply.Message == "APERAK" {
			codes = append(codes, f.Reply.Code)
		}
	}
	text, only := got.text(), func(messageType string) bool {
		return slices.Equal(slices.Compact(slices.Clone(types)), []string{messageType})
	}
	sent := errorCodes(text)
	var right bool
	switch {
	case strings.Count(strings.ReplaceAll(file, "\x00", ""), "UNB+") > 1:
		right = true // a test of its own covers these
	case only("CONTRL"):
		right = text == "" && got.err == nil
	case unchecked:
		right = text == "" && errors.Is(got.err, reply.ErrUnchecked)
	case got.err != nil:
		right = text == "" && errors.Is(got.err, reply.ErrNoEnvelope) && len(got.Report.Findings) > 0
	case ofSyntax:
		right = len(got.Replies) == 1 && got.Replies[0].Type == "CONTRL" && got.Replies[0].Refused == 1
	case len(got.Replies) > 0 && got.Replies[0].Type == "CONTRL":
		right = got.Replies[0].Accepted == 1 && !strings.Contains(text, "'BGM+312") && (len(sent) > 0) == (len(codes) > 0)
	default:
		right = sector == reply.Electricity && (text == "") == only("APERAK") && (len(sent) > 0) == (len(codes) > 0)
	}
	if !right || slices.ContainsFunc(sent, func(code string) bool { return !slices.Contains(codes, code) }) {
		t.Errorf("%s in %s: got %v %q\nfor %v", name, sector, got.err, text, got.Report.Findings)
	}
}

func TestEveryConformanceCaseGetsTheRightReply(t *testing.T) {
	for name, folder := range map[string]string{"own": cases.Path("conformance"), "shared": cases.Path("..", "..", "shared", "conformance")} {
		t.Run(name, func(t *testing.T) {
			for _, c := range casesIn(t, folder) {
				holdToFindings(t, c.Name, string(c.EDI), reply.Electricity)
				holdToFindings(t, c.Name, string(c.EDI), reply.Gas)
			}
		})
	}
}

func TestDamagedFilesGetValidReplies(t *testing.T) {
	all, random := casesIn(t, cases.Path("conformance")), rand.New(rand.NewPCG(1, 2))
	noise := []string{"", "'", "+", ":", "?", "?'", " ", "\x01", "\x80", "\xff", "Ã¼", "\xc4\xa0", "€", "0", "x", ",", strings.Repeat("??", 400), strings.Repeat("ä", 40)}
	for range 4000 {
		file := string(all[random.IntN(len(all))].EDI)
		for range 1 + random.IntN(3) {
			at := random.IntN(1 + min(len(file), 100<<random.IntN(7))) // the envelope and the head matter most
			file = file[:at] + noise[random.IntN(len(noise))] + file[min(at+random.IntN(4), len(file)):]
		}
		r := responder()
		r.Sector, r.Explain = reply.Electricity, true
		if answer(t, r, file); t.Failed() {
			return
		}
	}
}

func TestCONTRLCutsOffWhatItHasNoRoomFor(t *testing.T) {
	got := answer(t, responder(), strings.ReplaceAll(string(cases.Advice(1500)), "MOA+9:", "MOA+9:x"))
	if count := strings.Count(got.text(), "'UCS+"); count != 999 {
		t.Errorf("there are %d UCS", count)
	}
}

// heapWatcher notes the most memory in use at any read.
type heapWatcher struct {
	io.Reader
	reads int
	most  uint64
}

func (w *heapWatcher) Read(p []byte) (int, error) {
	if w.reads++; w.reads%16 == 1 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		w.most = max(w.most, stats.HeapAlloc)
	}
	return w.Reader.Read(p)
}

func TestLargeRepliesWaitOnDisk(t *testing.T) {
	const count = 30_000
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	file := cases.Registrations(count)
	run := func(part []byte) (*reply.Answer, uint64) {
		watcher := &heapWatcher{Reader: bytes.NewReader(part)}
		a, err := responderAt("2026-12-01T08:00:00Z").Answer(t.Context(), watcher)
		if err != nil {
			t.Fatal(err)
		}
		return a, watcher.most
	}
	a, small := run(file[:len(file)/10])
	a.Close()
	a, large := run(file)
	if built := a.Replies[0]; built.Accepted != count || large > small+1<<19 {
		t.Errorf("%d are accepted in %d bytes, with %d bytes of memory against %d for a tenth", built.Accepted, built.Open().Size(), large, small)
	}
	if left, _ := os.ReadDir(folder); a.Close() != nil || len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
	if _, err := a.Replies[0].WriteTo(io.Discard); !errors.Is(err, os.ErrClosed) {
		t.Errorf("reading after Close gives %v", err)
	}

	t.Setenv("TMPDIR", filepath.Join(folder, "absent"))
	if got := answer(t, responderAt("2026-12-01T08:00:00Z"), string(file)); !errors.Is(got.err, os.ErrNotExist) || len(got.Replies) > 0 {
		t.Errorf("without a temporary file: %v and %d replies", got.err, len(got.Replies))
	}
}
