package ident

import "testing"

func TestCheckDigits(t *testing.T) {
	for _, c := range []struct {
		name  string
		check func([]byte) bool
		valid []string
	}{
		{"CheckDigit", CheckDigit, []string{"41373559241", "51238696781", "E1688117482", "C816417ST77", "9900020455303", "9907165000001"}},
		{"GS1", GS1, []string{"4066014235575", "4055603584613", "96385074"}},
	} {
		for _, id := range c.valid {
			for last := range 256 {
				changed := append([]byte(id[:len(id)-1]), byte(last))
				if got := c.check(changed); got != (string(changed) == id) {
					t.Errorf("%s(%q) = %v", c.name, changed, got)
				}
			}
		}
		for _, id := range []string{"", "0", "d0", " 0"} {
			if c.check([]byte(id)) {
				t.Errorf("%s accepts %q", c.name, id)
			}
		}
	}
}

func TestShape(t *testing.T) {
	for _, c := range []struct {
		value, mask string
		want        bool
	}{
		{"", "", true}, {"1", "", false}, {"", "#", false},
		{"E1A9", "E%%#", true}, {"E1a9", "E%%#", false}, {"DE", "@@", true}, {"D1", "@@", false},
		{"+", "+#*", true}, {"+49", "+##*", true}, {"+", "+##*", false}, {"+4 9", "+#*", false},
		{"12", "#*#", false}, {"12A", "#*@", true},
	} {
		if got := Shape([]byte(c.value), c.mask); got != c.want {
			t.Errorf("Shape(%q, %q) = %v", c.value, c.mask, got)
		}
	}
}
