package lang_test

import (
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
)

func TestSentences(t *testing.T) {
	english, german := lang.Speaker(edifact.English), lang.Speaker(edifact.German)
	contracted, _ := german.Contract([]string{"die Art A ist", "die Art B ist"}, 1)
	for got, want := range map[string]string{
		english.Say(lang.Words{En: "{1} {0} {2}"}, "{1}", "b"):    "b {1} {2}",
		english.Word(lang.Words{De: "nur deutsch"}):               "nur deutsch",
		english.Alternatives(strings.Split("abcdefghijklmn", "")): "a, b, c, d, e, f, g, h, i, j, k or 3 more",
		contracted:                      "die Art A oder B ist",
		lang.Quote([]byte("M\xfcller")): "Müller",
		lang.Quote([]byte("a b\x01")):   `"a b\x01"`,
		lang.Clip([]byte("abcdef"), 3):  "abc…",
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
