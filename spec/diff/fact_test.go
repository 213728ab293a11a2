package diff_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func TestKnownAnswersAreCompared(t *testing.T) {
	before, after := shipped(t, "insrpt/1.1a"), shipped(t, "insrpt/1.1a")
	receiver := after.Spec.Receiver
	before.Spec.Known = []spec.Known{{Fact: "role", Answer: "LF", Party: receiver, PIDs: []string{"23011", "23012", "99999"}}}
	after.Spec.Known = []spec.Known{
		{Fact: "role", Answer: "LF", Party: receiver, PIDs: []string{"23012"}},
		{Fact: "role", Answer: "MSB", Values: []string{"9900000000011"}},
		{Fact: "unasked", Answer: "yes", Values: []string{"DE"}},
	}
	var got []string
	for _, c := range compare(t, before, after).Changes {
		got = append(got, fmt.Sprintf("%s %s: %s → %s", c.Kind, c.Effect, c.Old, c.New))
	}
	if want := []string{"fact none: role(NAD+MR) = LF in 23011 → role(9900000000011) = MSB"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
