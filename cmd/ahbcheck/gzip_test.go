package main

import (
	"bytes"
	"compress/gzip"
	"strings"
	"testing"
)

func packed(text string, layers int) string {
	for range layers {
		var out bytes.Buffer
		packer := gzip.NewWriter(&out)
		packer.Write([]byte(text))
		packer.Close()
		text = out.String()
	}
	return text
}

func TestGzipIsRefusedWithTheTrueCause(t *testing.T) {
	const edi, json = "UNH+1'", `{"format": 1}`
	for _, c := range []struct {
		line, input string
		code        int
		want        string
	}{
		{"--lang en -", packed(edi, 4), exitFound, "gzip more than three times"},
		{"--lang de -", packed(edi, 4), exitFound, "mehr als dreimal mit gzip"},
		{"--lang en -", packed(edi, 3)[:12], exitFound, "damaged or cut off"},
		{"from-json -", packed(json, 2), exitFound, "gzip more than once"},
		{"from-json -", packed(json, 1)[:20], exitFailed, "damaged or cut off"},
		{"from-json -", packed(json, 1)[:10] + "\xff\xff", exitFailed, "damaged or cut off"},
		{"from-json -", packed(json, 1) + "some other text", exitFailed, "damaged or cut off"},
	} {
		var output strings.Builder
		code := run(t.Context(), strings.Fields(c.line), strings.NewReader(c.input), &output, &output)
		if code != c.code || !strings.Contains(output.String(), c.want) {
			t.Errorf("%s: got exit code %d and %q, want %d and %q", c.line, code, &output, c.code, c.want)
		}
	}
}
