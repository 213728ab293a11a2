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
		english.Say(lang.Words{En: "{1} {0} {2}"}, "{1}", "b"):           "b {1} {2}",
		english.Word(lang.Words{De: "nur deutsch"}):                      "nur deutsch",
		english.Alternatives(strings.Split("abcdefghijklmn", "")):        "a, b, c, d, e, f, g, h, i, j, k or one of 3 others",
		german.Amount("-1234567.50"):                                     "-1.234.567,50",
		german.Amount("-190,5"):                                          "-190,5",
		german.Amount("2026"):                                            "2026",
		english.Amount("1190.00"):                                        "1190.00",
		german.Time("2026-09-30"):                                        "30.09.2026",
		german.Time("2026-09-30 06:00"):                                  "30.09.2026 06:00 Uhr",
		german.Written([]byte("202306052200+00"), "CCYYMMDDHHMMZZZ"):     "05.06.2023 22:00 UTC",
		german.Written([]byte("20230605220030-01"), "CCYYMMDDHHMMSSZZZ"): "05.06.2023 22:00:30 UTC-01",
		german.Written([]byte("202306"), "CCYYMM"):                       "06.2023",
		english.Written([]byte("20230605"), "CCYYMMDD"):                  "20230605",
		english.Say(lang.Words{En: "{} {0"}, "a"):                        "{} {0",
		lang.QuoteText("1-1:1.8.0"):                                      `"1-1:1.8.0"`,
		contracted:                                                       "die Art A oder B ist",
		lang.Quote([]byte("M\xfcller")):                                  "Müller",
		lang.Quote([]byte("a b\x01")):                                    `"a b\x01"`,
		lang.Clip([]byte("abcdef"), 3):                                   "abc…",
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
