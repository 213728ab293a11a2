package scan

import (
	"flag"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// scanSlowly is Scan without the fast path.
func scanSlowly(s *Scanner) bool {
	if s.stage == unopened {
		s.open()
	}
	s.gapLimit = s.End().Offset + MaxGap
	for !s.stopped {
		if s.scanOne() {
			return true
		}
	}
	return false
}

// comparePaths checks that neither the path nor the reader's pace changes anything.
func comparePaths(t rapid.TB, file string) {
	t.Helper()
	want, _ := collect(strings.NewReader(file), scanSlowly)
	for name, r := range map[string]io.Reader{
		"at once":      iotest.DataErrReader(strings.NewReader(file)),
		"in full":      strings.NewReader(file),
		"byte by byte": iotest.OneByteReader(strings.NewReader(file)),
	} {
		if got, err := collect(r, (*Scanner).Scan); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("read %s: error %v, and against the slow path:\n%s", name, err, cmp.Diff(want, got))
		}
	}
}

func TestPathsAgree(t *testing.T) {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" && seed.Set("1") != nil {
		t.Fatal("cannot seed rapid")
	}
	starts := []string{"UNH+", "UNA:+.? 'UNB+", "UNA|*.# ~UNB*", "UNA:+.  'UNB+\xfc", "UNA:+.? \tUNB+", "UNA:+.? \nUNB+", "UNA\xa7+.? 'UNB+"}
	pieces := []string{
		"'DTM+", "'DTM+", "'\r\nMOA+", "'\r", "'UNZ+1'", "UNA:+.? '", "~DTM*", "\tFTX+", "+", ":", "?", "??", "?+", "?'", "'", "|", "#",
		"a", "123", " ", "\n", "\r", "\x00", "\xfc", "\xa7", "ü", "š", "\xdf\xab", " +", " '", "’", "`", strings.Repeat("x", 50), strings.Repeat("+1", 70),
	}
	rapid.Check(t, func(t *rapid.T) {
		// Repetition carries the pieces across the edges of windows and buffers.
		body := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 5, 60).Draw(t, "body"), "")
		size := rapid.SampledFrom([]int{0, 0, 500, 2 * window, bufferSize + 100}).Draw(t, "size")
		comparePaths(t, rapid.SampledFrom(starts).Draw(t, "start")+strings.Repeat(body, 1+size/len(body)))
	})
}

func TestReleaseAtEveryOffset(t *testing.T) {
	for n := range 2*stride + 8 {
		for _, tail := range []string{"?'a'", "??'", "?a'", "???+:b'"} {
			comparePaths(t, "UNH+"+strings.Repeat("x", n)+tail+"UNT+1'")
		}
	}
}

func FuzzScan(f *testing.F) {
	for _, c := range files {
		if len(c.file) < 200 {
			f.Add(c.file)
		}
	}
	f.Fuzz(func(t *testing.T, file string) { comparePaths(t, file) })
}

// TestSavingChangesNothing wraps a file at every width in every encoding, and
// checks the text and the position of each character.
func TestSavingChangesNothing(t *testing.T) {
	const una, body = "UNA:+.? '", "UNB+Süd?'x'DTM+1?+00:303'FTX+ß??'UNZ+1'"
	encoders := map[string]func(string) string{
		"UTF-8":    func(text string) string { return text },
		"Latin-1":  strings.NewReplacer("ü", "\xfc", "ß", "\xdf").Replace,
		"UTF-16LE": func(text string) string { return asUTF16(text, false) },
		"UTF-16BE": func(text string) string { return asUTF16(text, true) },
	}
	for name, encode := range encoders {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for width := 1; width < len(body); width++ {
				var file string
				var want []Position
				for i, c := range []rune(una + body) {
					if i > 0 && i%width == 0 {
						file += encode(lineEnd)
					}
					want = append(want, Position{int64(len(file)), int32(i/width + 1), int32(i%width + 1)})
					file += encode(string(c))
				}
				got := scanText(file)
				var positions []Position
				for _, segment := range got.Segments {
					for at := range len(segment.Text) + 1 {
						positions = append(positions, Locate(segment.Start, segment.Shifts, at))
					}
				}
				if strings.ReplaceAll(got.text(), "|", "'")+"'" != body || !slices.Equal(positions, want[len(una):]) ||
					slices.ContainsFunc(got.kinds(), func(k FaultKind) bool { return k >= Control }) {
					t.Fatalf("%s, %q after %d: got %q with %v at %v", name, lineEnd, width, got.text(), got.Faults, positions)
				}
			}
		}
	}
}
