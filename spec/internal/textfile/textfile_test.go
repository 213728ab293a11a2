package textfile_test

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec/internal/textfile"
)

var decoded = map[string]string{
	"":                             "",
	"\xef\xbb\xbfä\r\nb\rc\r\r\n":  "ä\nb\nc\n",
	"a\t \u00a0\t\n\x1a":           "a\t \u00a0\t\n",
	"\xff\xfe\xe4\x00\x27\x22":     "ä∧",
	"\xfe\xff\x00\xe4\x22\x27":     "ä∧",
	"a\x00b\x00\r\x00\n\x00":       "ab\n",
	"\x00a\x00b":                   "ab",
	"\x84gro\xdf\x93 f\xfcr 5\x80": "„groß“ für 5€",
	"ä ∧ \xfc":                     "ä ∧ ü",
}

func TestDecode(t *testing.T) {
	for data, want := range decoded {
		if got, err := textfile.Decode([]byte(data)); err != nil || got != want {
			t.Errorf("%q: got %q, %v; want %q", data, got, err, want)
		}
	}
	for data, want := range map[string]string{"\xff\xfea": "cut off", "PK\x03\x04\x00\x00x": "binary"} {
		if _, err := textfile.Decode([]byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got the error %v, want one with %q", data, err, want)
		}
	}
}

func TestReadStopsAtTheLimit(t *testing.T) {
	if data, err := textfile.Read(strings.NewReader("abc"), 3); err != nil || string(data) != "abc" {
		t.Errorf("got %q, %v", data, err)
	}
	long := strings.NewReader("abcdefgh")
	if _, err := textfile.Read(long, 3); err == nil || long.Len() != 4 {
		t.Errorf("got the error %v with %d bytes left; want an error and 4", err, long.Len())
	}
}

func FuzzDecode(f *testing.F) {
	for data := range decoded {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _ := textfile.Decode(data); !utf8.ValidString(text) || strings.ContainsAny(text, "\r\x00") {
			t.Errorf("got %q", text)
		}
	})
}
