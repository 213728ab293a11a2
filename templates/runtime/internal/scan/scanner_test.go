package scan

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// A result is all that a scanner yields.
type result struct {
	Segments []Segment
	Syntaxes []Syntax
	Faults   []Fault
	End      Position
}

func collect(r io.Reader, scan func(*Scanner) bool) (result, error) {
	var got result
	s := new(Scanner)
	s.Reset(r, func(f Fault) { got.Faults = append(got.Faults, f) })
	for scan(s) {
		g := s.Segment
		got.Segments = append(got.Segments, Segment{
			g.Tag, bytes.Clone(g.Text), append([]Span(nil), g.Values...), g.Start, append([]Shift(nil), g.Shifts...),
		})
		got.Syntaxes = append(got.Syntaxes, s.Syntax)
	}
	got.End = s.End()
	return got, s.Err()
}

func scanText(file string) result {
	got, _ := collect(strings.NewReader(file), (*Scanner).Scan) // a strings.Reader does not fail
	return got
}

// text joins the segments with bars, in UTF-8.
func (r result) text() string {
	var texts []string
	for _, segment := range r.Segments {
		texts = append(texts, Decode(segment.Text))
	}
	return strings.Join(texts, "|")
}

func (r result) kinds() (kinds []FaultKind) {
	for _, f := range r.Faults {
		kinds = append(kinds, f.Kind)
	}
	return kinds
}

func packed(text string) string {
	var b strings.Builder
	w, _ := gzip.NewWriterLevel(&b, gzip.BestSpeed)
	io.WriteString(w, text)
	w.Close()
	return b.String()
}

func asUTF16(text string, bigEndian bool) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if bigEndian {
			unit = unit<<8 | unit>>8
		}
		b = append(b, byte(unit), byte(unit>>8))
	}
	return string(b)
}

type kinds = []FaultKind

var files = []struct {
	name, file, want string
	faults           kinds
}{
	{"plain", "UNA:+.? 'UNB+a'UNS'DTM+1?+0:3'", "UNB+a|UNS|DTM+1?+0:3", nil},
	{"white space", "\r\n UNH+a' \t\r\n\rBGM+b'\xa0\n", "UNH+a|BGM+b", nil},
	{"released releases", "UNH+a??'BGM+???'b'", "UNH+a??|BGM+???'b", nil},
	{"no release character", "UNA:+.  'UNH+a? 'BGM+b?'", "UNH+a? |BGM+b?", nil},
	{"control separators", "UNA\x1f\x1d.? \x1cUNB\x1da\x1fb\x1cUNH\x1d'\x1c", "UNB\x1da\x1fb|UNH\x1d'", nil},
	{"separators beyond ASCII", "UNA\xa6\xa7.? \xb4UNB\xa7a\xa6b\xb4UNH\xa7\xfc\xb4", "UNB§a¦b|UNH§ü", nil},
	{"line feed as terminator", "UNA:+.? \nUNB+a\n\nUNH+b'\r\n", "UNB+a|UNH+b'", nil},
	{"joined interchanges", "UNA|*.# ~UNZ*1~\nUNB+a'UNZ+1'UNA|*,# ~UNB*b~", "UNZ*1|UNB+a|UNZ+1|UNB*b", nil},
	{"joined with marks", utf8Mark + "UNB+a'UNZ+1'" + utf8Mark + "UNA:+.? 'UNB+ü'", "UNB+a|UNZ+1|UNB+ü", kinds{ByteOrderMark}},
	{"UNA inside", "UNH+UNA'UNA:+.? 'BGM+b'", "UNH+UNA|BGM+b", kinds{BadTag}},
	{"wrapped", "U\nNA:+\n.? \r\n'UN\nB+a?\n'b\n'", "UNB+a?'b", kinds{Wrapped}},
	{"padding", "UNB+a'UNZ+1'\r\n\x1a\x00\x00", "UNB+a|UNZ+1", kinds{Padding}},
	{"NUL between segments", "UNB+a'\x00UNH+1'", "UNB+a|UNH+1", kinds{Control}},
	{"controls", "UNH+\x01\x02'BGM+\t'FTX+\x7f'FTX+\x85'", "UNH+\x01\x02|BGM+\t|FTX+\x7f|FTX+\u0085", kinds{Control, Control, Control, Control}},
	{"UTF-8", "UNH+ü'BGM+ß'", "UNH+ü|BGM+ß", kinds{UTF8}},
	{"wrapped UTF-8", "UNH+\xc3\r\n\xbc'", "UNH+ü", kinds{UTF8, Wrapped}},
	{"euro", "UNH+€€'", "UNH+¿¿", kinds{UTF8, Unencodable}},
	{"like UTF-8", "UNH+\xdf\xab'BGM+\xc4\xbb\xd6\xb2\xe4\xa0\xa0'", "UNH+ß«|BGM+Ä»Ö²ä\u00a0\u00a0", nil},
	{"stays ISO 8859-1", "UNH+\xfc'BGM+\xc3\xbc'", "UNH+ü|BGM+Ã¼", kinds{Garbled}},
	{"garbled before the proof", "UNH+Miloš'BGM+\xfc'", "UNH+MiloÅ¡|BGM+ü", kinds{Garbled}},
	{"garbled twice", "UNH+MÃ¼ller'", "UNH+MÃ¼ller", kinds{UTF8, Garbled}},
	{"UTF-8 after ISO 8859-1", "UNB+\xfc'UNZ+1'UNB+ü'UNZ+1'UNB+š'", "UNB+ü|UNZ+1|UNB+ü|UNZ+1|UNB+¿", kinds{UTF8, Unencodable}},
	{"ISO 8859-1 after UTF-8", utf8Mark + "UNB+ü'UNZ+1'UNB+\xdf\xab'UNZ+1'UNB+ü'", "UNB+ü|UNZ+1|UNB+ß«|UNZ+1|UNB+ü", kinds{ByteOrderMark}},
	{"the next interchange proves nothing", "UNB+\xdf\xab'\n UNZ+1'UNB+ü'", "UNB+ß«|UNZ+1|UNB+ü", kinds{UTF8}},
	{"nor does it disprove", "UNB+š'UNZ+1'UNB+\xfc'", "UNB+¿|UNZ+1|UNB+ü", kinds{UTF8, Unencodable}},
	{"UTF-16 in between", "UNB+\xfc'UNZ+1'" + asUTF16("\ufeffUNB+ü'UNZ+1'\n", false) + asUTF16("\ufeffUNB+ü'UNZ+1'", true) + "UNB+ü'",
		"UNB+ü|UNZ+1|UNB+ü|UNZ+1|UNB+ü|UNZ+1|UNB+ü", kinds{UTF16}},
	{"released control separator", "UNA:+.\x01 'UNH+a'FTX+\x01\x01b'", "UNH+a|FTX+\x01\x01b", kinds{Control}},
	{"needless releases", "UNH+a'FTX+a? b?c'FTX+?.'FTX+?\xfc'FTX+??a'", "UNH+a|FTX+a? b?c|FTX+?.|FTX+?ü|FTX+??a", kinds{NeedlessRelease, NeedlessRelease, NeedlessRelease}},
	{"release of another syntax", "UNA|*.# ~UNH*a?b#*~FTX*#+~", "UNH*a?b#*|FTX*#+", kinds{NeedlessRelease}},
	{"blanks among high separators", "UNA|^.# ~UNH^1~FTX^2 |3 ^ ~", "UNH^1|FTX^2 |3 ^ ", nil},
	{"proved UTF-8 later", "UNH+š'BGM+ü'", "UNH+¿|BGM+ü", kinds{UTF8, Unencodable}},
	{"proved UTF-8 much later", "UNH+\xdf\xab'" + strings.Repeat(" ", 1e5) + "BGM+ü'", "UNH+ß«|BGM+ü", kinds{UTF8, Unencodable}},
	{"UTF-16", asUTF16("\ufeffUNH+ü😀'\r\n", true), "UNH+ü¿", kinds{UTF16, Unencodable}},
	{"UTF-16 without mark", asUTF16("UNH+ü'", false) + "\x1a", "UNH+ü", kinds{UTF16, Padding}},
	{"empty segment", "UNB+a'UNZ+1''", "UNB+a|UNZ+1", kinds{EmptySegment}},
	{"apostrophe", "UNH+O'Neil+x'BGM+b'", "UNH+O|BGM+b", kinds{BadTag}},
	{"accent as data", "UNH+D\xb4ART+`ABC+'", "UNH+D´ART+`ABC+", nil},
	{"empty", "", "", kinds{Empty}},
	{"blank", " \r\n", "", kinds{Empty}},
	{"text before", "Anbei: UNA:+.? 'UNB+a'", "", kinds{TextBefore}},
	{"note before", "[EXTERN]\nUNB+a'", "", kinds{TextBefore}},
	{"curly", "UNB+a’UNH+b’", "", kinds{UTF8, Typographic}},
	{"curly once", "UNB+a\x92\r\nUNH+b'", "", kinds{Typographic}},
	{"curly in UNA", "UNA:+.? \x92UNB+a\x92", "", kinds{Typographic}},
	{"accents", "UNB+a\xb4" + strings.Repeat("UNH+b\xb4", 20000), "", kinds{Typographic}},
	{"last accent", "UNB+a'UNZ+1`\n", "UNB+a", kinds{Typographic}},
	{"UNA cut off", "UNA:+.", "", kinds{BadUNA}},
	{"UNA without blank", "UNA:+.?'UNB+a'", "", kinds{BadUNA}},
	{"UNA without blank on its line", "UNA:+.?'\nUNB+a'", "", kinds{BadUNA}},
	{"UNA with repeats", "UNA++.? 'UNB+a'", "", kinds{BadUNA}},
	{"cut off", "UNB+a'UNH+b?'", "UNB+a", kinds{CutOff}},
	{"cut off in the first tag", "UN", "", kinds{CutOff}},
	{"longest segment", "UNH+" + strings.Repeat("x", MaxSegment-4) + "'", "UNH+" + strings.Repeat("x", MaxSegment-4), nil},
	{"too long", "UNH+" + strings.Repeat("x", MaxSegment-3) + "'", "", kinds{SegmentTooLong}},
	{"gzip", packed("UNH+a'") + packed("BGM+b'") + "\r\n\x00", "UNH+a|BGM+b", nil},
	{"gzip twice", packed(packed(asUTF16("UNH+a'", false))), "UNH+a", kinds{UTF16}},
	{"gzip too deep", packed(packed(packed(packed("UNH+a'")))), "", kinds{NestedGzip}},
	{"gzip three times", packed(packed(packed("UNH+a'"))), "UNH+a", nil},
	{"gzip cut off", packed("UNH+a'")[:12], "", kinds{BadGzip}},
	{"gzip and junk", packed("UNH+a'") + "junk", "UNH+a", kinds{BadGzip}},
}

func TestFiles(t *testing.T) {
	for _, c := range files {
		t.Run(c.name, func(t *testing.T) {
			got := scanText(c.file)
			if got.text() != c.want || !slices.Equal(got.kinds(), c.faults) {
				t.Errorf("got %.80q with %+v, want %.80q with %v", got.text(), got.Faults, c.want, c.faults)
			}
			comparePaths(t, c.file)
		})
	}
}

func TestNotEDIFACT(t *testing.T) {
	for file, format := range map[string]string{
		"%PDF-1.7\n%\xe2\xe3": "PDF", "PK\x03\x04UNB+a'": "ZIP", "\n<a>ü UNB+a'</a>": "XML", `{"a":1}`: "JSON",
		`["UNB+a'"]`: "JSON", "\x89PNG\r\n\x1a\n\x00": "binary", "\x00\x00\x00\x00": "binary", "Guten Tag": "", "'": "", "UNHAPPY": "",
		`{\rtf1\ansi UNB+a'}`: "RTF", "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "Office", "<html>UNB+a'": "HTML", "VU5BOisuPyAn": "Base64",
		"From: a@example.com\r\nMIME-Version: 1.0\r\n\r\nVU5BOisuPyAn": "mail", "From a\ncontent-type: text/plain\n\nUNB+a'": "mail",
		"Betreff: Rechnung": "", "\xff\xfe\x00\x00U\x00\x00\x00N\x00\x00\x00": "UTF-32", "\x00\x00\xfe\xff\x00\x00\x00U": "UTF-32",
	} {
		got := scanText(file).Faults
		if diff := cmp.Diff([]Fault{{Kind: NotEDIFACT, Text: format}}, got, cmpopts.IgnoreTypes(Position{})); diff != "" {
			t.Errorf("%q: %s", file, diff)
		}
	}
}

func TestALetterThatISO88591LacksIsNeverGarbledInSilence(t *testing.T) {
	names := strings.Fields("Škoda Žory Żaneta İbrahim Işık Līga Šimon Erdoğan Nguyễn Ștefan Ţara Hưng σοφια Ольга 王 O\u02bcNeil M\ufffdller")
	for c := 'Ā'; c <= 'ɏ'; c++ {
		names = append(names, "Milo"+string(c)+"-Weg")
	}
	for _, name := range names {
		for _, start := range []string{"", utf8Mark, "UNB+\xfc'UNZ+1'", utf8Mark + "UNB+a'UNZ+1'"} {
			if got := scanText(start + "UNB+a'NAD+" + name + "'UNZ+1'").kinds(); !slices.Contains(got, Unencodable) {
				t.Errorf("%s after %q: got %v", name, start, got)
			}
		}
		if got := scanText("UNB+\xfc'NAD+" + name + "'").kinds(); !slices.Contains(got, Garbled) {
			t.Errorf("%s amid ISO 8859-1: got %v", name, got)
		}
	}
}

func TestSensibleISO88591StaysAsItIs(t *testing.T) {
	for _, text := range []string{"Fuß«", "Maß\u00a0A", "CAFÉ®", "Ø\u00a050", "3×½", "MENÜ²", "MÄ\u00adRKTE", "Block Ä\u00a01", "café\u00a0»", "§ 19 °C"} {
		var saved []byte
		for _, c := range text {
			saved = append(saved, byte(c))
		}
		if got := scanText("UNB+a'FTX+" + string(saved) + "'"); got.text() != "UNB+a|FTX+"+text || got.Faults != nil {
			t.Errorf("%s: got %q with %v", text, got.text(), got.Faults)
		}
	}
}

func TestTrailingBlanksAreNoPartOfAValue(t *testing.T) {
	for text, want := range map[string][]string{
		"a  :b + c '": {"a", "b", " c"}, " +  : '": nil, "a b? +?? +? '": {"a b", "??"}, "a?+ :\xa0'": {"a?+", "\xa0"},
	} {
		file := "UNH+1'FTX+" + text + "UNT+1'"
		var got []string
		segment := scanText(file).Segments[1]
		for _, span := range segment.Values {
			got = append(got, string(segment.Text[span.Start:span.End]))
		}
		if comparePaths(t, file); !slices.Equal(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestFaultDetails(t *testing.T) {
	want := []Fault{
		{Kind: UTF8, Position: Position{12, 2, 5}},
		{Kind: Unencodable, Position: Position{14, 2, 6}, Char: '€'},
		{Kind: BadTag, Position: Position{18, 2, 8}, Text: "Neil"},
		{Kind: CutOff, Position: Position{24, 3, 1}, Text: "UNT+"},
	}
	if diff := cmp.Diff(want, scanText("UNH+1'\r\nFTX+ü€'Neil'\rUNT+").Faults); diff != "" {
		t.Error(diff)
	}
}

func TestValues(t *testing.T) {
	want := []Span{{4, 5, 0, 0, false}, {7, 11, 0, 2, true}, {13, 14, 2, 0, false}}
	if diff := cmp.Diff(want, scanText("UNH+a::b?+c++d:'").Segments[0].Values); diff != "" {
		t.Error(diff)
	}
	file := "UNH" + strings.Repeat("+a", 300) + strings.Repeat(":b", 300) + "'"
	if values := scanText(file).Segments[0].Values; len(values) != 600 || values[599].Element != 255 || values[599].Component != 255 {
		t.Errorf("the counters do not saturate: %v", values)
	}
	if got := Unescape([]byte(">"), []byte("a???+b"), '?'); string(got) != ">a?+b" {
		t.Errorf("Unescape gives %q", got)
	}
	if got := Unescape(nil, []byte("a b"), ' '); string(got) != "a b" {
		t.Errorf("Unescape without a release character gives %q", got)
	}
	if got := TagOf("UNZ"); got != UNZ || got.String() != "UNZ" {
		t.Errorf("TagOf gives %v", got)
	}
}

func TestReaderFails(t *testing.T) {
	failure := errors.New("disk on fire")
	for _, start := range []string{"", "UNA:", "Hello", "UNH+a'BG", packed("UNH+a'")[:14], packed("UNH+a'")} {
		got, err := collect(io.MultiReader(strings.NewReader(start), iotest.ErrReader(failure)), (*Scanner).Scan)
		if err != failure || got.Faults != nil {
			t.Errorf("after %q: got error %v and faults %v", start, err, got.Faults)
		}
	}
}

// endless repeats a text for ever.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestBombs(t *testing.T) {
	for _, c := range []struct{ start, filler string }{{"", " "}, {"UNH+a", "\n"}, {"UNB+a'UNZ+1'", "\x00"}, {"UNH+a'", "'"}} {
		var last Fault
		s := new(Scanner)
		bomb := &endless{text: packed(strings.Repeat(c.filler, 1<<20))}
		s.Reset(io.MultiReader(strings.NewReader(packed(c.start)), bomb), func(f Fault) { last = f })
		for s.Scan() {
		}
		if last.Kind != LongGap || s.End().Offset > MaxGap+bufferSize {
			t.Errorf("%q: stopped at %v with %+v", c, s.End(), last)
		}
	}
}

func TestLongGapsAddUp(t *testing.T) {
	got, _ := collect(&endless{text: packed("UNH+a'" + strings.Repeat(" ", 1<<20))}, (*Scanner).Scan)
	if !slices.Equal(got.kinds(), kinds{LongGap}) || got.End.Offset > 2*MaxGap {
		t.Errorf("stopped at %v with %v", got.End, got.Faults)
	}
}

func TestPaddingAfterGzipIsAGap(t *testing.T) {
	got, _ := collect(io.MultiReader(strings.NewReader(packed("UNH+a'")), &endless{text: strings.Repeat("\x00", 1024)}), (*Scanner).Scan)
	if !slices.Equal(got.kinds(), kinds{LongGap}) {
		t.Errorf("stopped with %v", got.Faults)
	}
}

func TestAPlainFileEndsAtItsLimit(t *testing.T) {
	const limit = 1 << 20 // in place of MaxPlain, which takes seconds
	var last Fault
	s := new(Scanner)
	s.Reset(&endless{text: "UNH+a'"}, func(f Fault) { last = f })
	s.input.limit = limit
	for s.Scan() {
	}
	if last.Kind != TooLarge || last.Position.Offset != limit {
		t.Errorf("stopped with %+v", last)
	}
}

func TestUnpackedLimits(t *testing.T) {
	text := strings.Repeat("UNH+"+strings.Repeat("x", 1019)+"'", 1024)
	var stored bytes.Buffer
	w, _ := gzip.NewWriterLevel(&stored, gzip.NoCompression)
	w.Write([]byte(text))
	w.Close()

	for want, member := range map[int64]string{FreelyUnpacked: packed(text), MaxUnpacked: stored.String()} {
		var last Fault
		s := new(Scanner)
		s.Reset(&endless{text: member}, func(f Fault) { last = f })
		for s.Scan() {
		}
		if last.Kind != UnpacksTooFar || last.Position.Offset != want {
			t.Errorf("stopped with %+v, want it at %d", last, want)
		}
	}
}

func TestNoAllocations(t *testing.T) {
	file := "UNA:+.? '\nUNB+a'\n" + strings.Repeat("FTX+S\xfcd?+1'\r\n", 1e4) + "UNZ+1'\n"
	s, r := new(Scanner), new(strings.Reader)
	if n := testing.AllocsPerRun(5, func() {
		r.Reset(file)
		for s.Reset(r, nil); s.Scan(); {
		}
	}); n != 0 {
		t.Errorf("a plain file costs %v allocations", n)
	}
}

func TestCommonSegmentsStayFast(t *testing.T) {
	s := new(Scanner)
	s.Reset(strings.NewReader("UNH+\xfc'\r\nDTM+1?+00:303'\nNAD+S\xfcd Ost'\r\n  FTX+"+strings.Repeat("?'x", 500)+"'\n"), nil)
	s.Scan()
	for _, tag := range []string{"DTM", "NAD", "FTX"} {
		if !s.Scan() || s.Segment.Tag != TagOf(tag) || &s.Segment.Text[0] != &s.buf[s.Segment.Start.Offset] {
			t.Fatalf("the fast path does not take %s", tag)
		}
	}
}
