package jsonio

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

func TestNumbersStayExact(t *testing.T) {
	for text, want := range map[string]string{
		`0`: "0", `-0.50`: "-0.50", `"10.50"`: "10.50", `""`: "", `null`: "",
		`1e2`: "100", `1E-7`: "0.0000001", `-1.250e+1`: "-12.50", `0.5e1`: "5", `12.5e-1`: "1.25", `12e-2`: "0.12",
		`0.1000000000000000055511151231257827`: "0.1000000000000000055511151231257827",
	} {
		var got edifact.Decimal
		r := NewReader(t.Context(), strings.NewReader(text))
		if r.Value(&got); r.Err() != nil || got.String() != want {
			t.Errorf("%s gives %s, %v, want %s", text, got, r.Err(), want)
		}
	}
}

func TestLinesAreCountedForEveryLineEnd(t *testing.T) {
	for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
		r := NewReader(t.Context(), strings.NewReader("{"+strings.Repeat(lineEnd, windowSize)+"?"))
		r.Object()
		if fault := new(edifact.JSONError); !errors.As(r.Err(), &fault) || fault.Line != windowSize+1 {
			t.Errorf("%q gives %v", lineEnd, r.Err())
		}
	}
}

// hugeFile claims a size that it does not have to hold.
type hugeFile struct{}

func (hugeFile) ReadAt(p []byte, _ int64) (int, error) {
	return copy(p, bytes.Repeat([]byte("{"), len(p))), nil
}

func TestATextOverTheLimitIsRefused(t *testing.T) {
	if err := NewReader(t.Context(), io.NewSectionReader(hugeFile{}, 0, maxSize+1)).Err(); err != errTooLarge {
		t.Errorf("got %v", err)
	}
}

// FuzzSyntax holds the reader and the writer against encoding/json.
func FuzzSyntax(f *testing.F) {
	for _, seed := range []string{`{"a":[1,-2.5e+3,true,null]}`, `"\ud83d\ude00\ud83d\n\/ä\u0085"`, `01`, `[1,]`, `1e`, `-`, `"\x"`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, value string) {
		text := "[" + value + "]"
		if !utf8.ValidString(text) || strings.ContainsAny(text, "\x00\x1a") || strings.Count(text, "[")+strings.Count(text, "{") > maxDepth || len(text) > maxToken/4 {
			t.Skip("here the reader differs on purpose")
		}
		r := NewReader(t.Context(), strings.NewReader(text))
		r.skip(0)
		if r.End(); (r.Err() == nil) != json.Valid([]byte(text)) {
			t.Fatalf("got %v", r.Err())
		}
		var want, got, again []string
		if json.Unmarshal([]byte(text), &want) != nil || len(want) != 1 || strings.Count(strings.ToLower(text), `\ud`) > 2 {
			return
		}
		NewReader(t.Context(), strings.NewReader(text)).Value(&got)
		var written bytes.Buffer
		w := NewWriter(&written)
		w.Value(&got)
		if err := errors.Join(w.Flush(), json.Unmarshal(written.Bytes(), &again)); err != nil || len(again) != 1 || again[0] != want[0] {
			t.Fatalf("got %q, want %q, %v", again, want, err)
		}
	})
}
