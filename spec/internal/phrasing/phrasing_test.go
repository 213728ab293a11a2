package phrasing

import "testing"

func TestSay(t *testing.T) {
	message := Both("$1 follows $2", "auf $2 folgt $1")
	for _, test := range [][2]string{
		{English.Say(message, "$2", "b"), "$2 follows b"},
		{German.Sentence(message, "a", "b"), "Auf b folgt a"},
		{German.Or([]string{"a", "b", "c"}), "a, b oder c"},
		{English.And([]string{"a"}), "a"},
		{Capital("über"), "Über"},
	} {
		if test[0] != test[1] {
			t.Errorf("got %q, want %q", test[0], test[1])
		}
	}
}
