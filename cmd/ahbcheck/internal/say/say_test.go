package say

import "testing"

func TestFromLocale(t *testing.T) {
	for _, c := range []struct {
		all, messages, lang string
		want                Language
	}{
		{"", "", "", English},
		{"", "", "de_DE.UTF-8", German},
		{"", "de", "en_US", German},
		{"C", "de_AT", "de_AT", English},
		{"", "", "den_CA", English},
	} {
		environment := map[string]string{"LC_ALL": c.all, "LC_MESSAGES": c.messages, "LANG": c.lang}
		if got := FromLocale(func(name string) string { return environment[name] }); got != c.want {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

func TestWording(t *testing.T) {
	for _, c := range [][2]string{
		{English.Say(Phrase{EN: "{1} and {0}"}, "{1}", "{"), "{ and {1}"},
		{English.Count(1, Files), "1 file"},
		{English.Count(0, Files), "0 files"},
		{German.Count(1_002_030, Files), "1.002.030 Dateien"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
