package spec_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func TestAVersionAddsToItsTypesReplies(t *testing.T) {
	s, _, err := spec.Load("utilmd/G1.2")
	if err != nil {
		t.Fatal(err)
	}
	equal(t, "its own sector", s.Replies.Sector, "Gas")
	equal(t, "its type's deadline", s.Replies.Urgent, true)
}
