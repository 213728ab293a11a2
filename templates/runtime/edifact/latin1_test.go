package edifact

import "testing"

func TestLatin1(t *testing.T) {
	for text, want := range map[string]string{
		"„Größe“ ist 5 € – Miloš…\n\x80\xff":                      `"Größe" ist 5 EUR - Milos... ??`,
		"Yılmaz Şahin, İğdır, Łódź, Dvořák, Đorđe, Țiriac, Œuvre": "Yilmaz Sahin, Igdir, Lódz, Dvorák, Dorde, Tiriac, OEuvre",
		"ÿĀſƀЖ": "ÿAs??",
	} {
		if got := Latin1(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
