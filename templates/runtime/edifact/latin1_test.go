package edifact

import "testing"

func TestLatin1(t *testing.T) {
	const text, want = "„Größe“ ist 5 € – Miloš…\n\x80\xff", `"Größe" ist 5 EUR - Milo?... ??`
	if got := Latin1(text); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
