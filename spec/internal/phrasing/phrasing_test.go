package phrasing

import (
	"os"
	"regexp"
	"slices"
	"testing"
)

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

func TestBothLanguagesTakeTheSameArguments(t *testing.T) {
	message, argument := regexp.MustCompile(`both\(\s*"(.*?)",\s*"(.*?)"\)`), regexp.MustCompile(`\$\d`)
	arguments := func(text string) []string { return slices.Sorted(slices.Values(argument.FindAllString(text, -1))) }
	for _, file := range []string{"../../diff/messages.go", "../worlds/messages.go"} {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		messages := message.FindAllStringSubmatch(string(source), -1)
		if len(messages) == 0 {
			t.Errorf("%s has no messages", file)
		}
		for _, m := range messages {
			if m[1] == "" || m[2] == "" || !slices.Equal(arguments(m[1]), arguments(m[2])) {
				t.Errorf("%s: %q and %q do not match", file, m[1], m[2])
			}
		}
	}
}
