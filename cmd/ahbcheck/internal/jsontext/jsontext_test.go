package jsontext

import "testing"

func TestOnlyInvisibleCharactersAreEscaped(t *testing.T) {
	var encoder Encoder[string]
	for text, want := range map[string]string{
		"<ä & ⊻>":           `"<ä & ⊻>"`,
		"\x1b\x7f\u009b\n":  `"\u001b\u007f\u009b\n"`,
		"a\u202e\U000e0041": `"a\u202e\udb40\udc41"`,
	} {
		if got, err := encoder.Encode(&text); err != nil || string(got) != want {
			t.Errorf("%q: got %s, %v; want %s", text, got, err, want)
		}
	}
}
