package describe

import (
	"testing"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

func TestSummaryKeepsWhatWasNotCheckedApart(t *testing.T) {
	s := &check.Summary{Files: 1203, Messages: 5, InvalidMessages: 1, UncheckedMessages: 2, Counts: check.Counts{Errors: 1, Unchecked: 2, Undecided: 3}}
	s.ByStatus[check.Valid], s.ByStatus[check.Invalid], s.ByStatus[check.Unchecked] = 1200, 1, 2
	for language, want := range map[say.Language]string{
		say.English: "1,203 files: 1,200 valid, 1 invalid, 2 not checked; 5 messages, 1 of them invalid, 2 not checked; 1 error, 3 undecided",
		say.German:  "1.203 Dateien: 1.200 gültig, 1 ungültig, 2 nicht geprüft; 5 Nachrichten, davon 1 ungültig, 2 nicht geprüft; 1 Fehler, 3 offene Punkte",
	} {
		if got := (Words{language}).Summary(s); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}
