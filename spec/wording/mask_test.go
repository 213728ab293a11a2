package wording

import "testing"

func TestMaskWords(t *testing.T) {
	for mask, want := range map[string]string{
		"":       "empty",
		"+#*":    `"+" followed by any number of digits`,
		"###*":   "2 digits followed by any number of digits",
		"DE%%%#": `"DE" followed by 3 digits or capitals and then a digit`,
		"A0*@":   `"A" followed by any number of "0" and then a capital`,
	} {
		if got := Mask(mask); got != want {
			t.Errorf("%q is worded %s, want %s", mask, got, want)
		}
	}
}
