package ident

import "testing"

func TestOBIS(t *testing.T) {
	for _, c := range []struct {
		code, pattern string
		want          bool
	}{
		{"1-1:1.8.0", "1-b:1.8.e", true},
		{"1-65:1.8.63", "1-b?:1.8.e", true},
		{"7-20:3.0.0", "7-20:3.0.0", true},
		{"1-1:4.8.0", "1-b:[1-4,9].8.e", true},
		{"1-1:9.8.7", "1-b:[1-4,9].8.[7]", true},
		{"1-1:5.8.0", "1-b:[1-4,9].8.e", false},
		{"1-1:11.8.0", "1-b:1.8.e", false},
		{"1-:1.8.0", "1-b:1.8.e", false},
		{"1-1:1.8", "1-b:1.8.e", false},
		{"1-1:1.8.0.1", "1-b:1.8.e", false},
		{"1-1.1.8.0", "1-b:1.8.e", false},
		{"", "a-b:c.d.e", false},
	} {
		if got := OBIS([]byte(c.code), c.pattern); got != c.want {
			t.Errorf("OBIS(%q, %q) = %t", c.code, c.pattern, got)
		}
	}
}
