package spec_test

import (
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

func TestTheExampleOfADateCountsFromTheMessagesDay(t *testing.T) {
	parse := func(example string) (*spec.Spec, error) {
		examples := "examples: [{pids: [1], values: {DTM+137.2380: " + example + "}}]\nstructure:"
		return spec.Parse("", edited(t, parcelFolder, "mig.yaml", "structure:", examples))
	}
	s, err := parse("-2 06:15")
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "the offset", s.Examples[0].Offset, -41*time.Hour-45*time.Minute)
	_, err = parse("2026-10-01")
	wantError(t, err, "the example of a date is a number of days")
}
