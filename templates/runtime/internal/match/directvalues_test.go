package match

import "testing"

func TestWordsAreSortedByteByByte(t *testing.T) {
	for c := range uint64(256) {
		for shift := 0; shift < 64; shift += 8 {
			for _, around := range []uint64{0, 0x39 * eachByte, 0xff * eachByte} {
				word := around&^(0xff<<shift) | c<<shift
				if got, want := nonID(word)>>shift&0x80 == 0, ',' <= c && c <= '9' || '@' <= c && c <= '~'; got != want {
					t.Fatalf("%#x in %#x counts as part of an ID: %t", c, word, got)
				}
				digits, want := word&^(1<<shift-1)|0x09*eachByte&(1<<shift-1), shift/8
				for want < 8 && byte(digits>>(8*want)) <= 9 {
					want++
				}
				if got := countDigits(digits); got != want {
					t.Fatalf("%#x starts with %d digits, not %d", digits, want, got)
				}
			}
		}
	}
}
