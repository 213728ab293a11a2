package wording_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/spectest"
	"github.com/ahbgen/ahbgen/spec/wording"
)

func TestPremiseAndDemandHaveWordsOfTheirOwn(t *testing.T) {
	s := spectest.Edited(t, "930: {check: decimals(value) <= 2}", `930:
    when: AJT.4465 in (A01, A02)
    check: decimals(value) <= 2
    because: {en: it is refused, de: abgelehnt wird}
    says: {en: be in cents, de: auf Cent lauten}`)
	conditions := s.Editions[0].Conditions
	use := conditions[len(conditions)-1].Uses[0]
	if got, want := wording.Because(use), (spec.Words{English: "it is refused", German: "abgelehnt wird"}); got != want {
		t.Errorf("Because = %v, want %v", got, want)
	}
	if got := wording.Since(use).Words; got != (spec.Words{}) {
		t.Errorf("Since = %v, want no words beside the spec's", got)
	}
	if got, want := wording.Must(use).Words.English, "be in cents"; got != want {
		t.Errorf("Must = %q, want %q", got, want)
	}
}
