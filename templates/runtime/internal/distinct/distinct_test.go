package distinct

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestAgreesWithAMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	stems := []string{"", "A", "B", "A1-", "0A"}
	var s Set
	for range 3000 {
		s.Reset()
		known, counter := map[string]bool{}, random.IntN(110)
		stem, width := stems[random.IntN(len(stems))], random.IntN(4)
		for range 60 {
			value := fmt.Sprintf("%s%0*d", stem, width, counter)
			switch random.IntN(30) {
			case 0:
				value = stem + "X"
			case 1:
				value = fmt.Sprintf("%s%0*d", stems[random.IntN(len(stems))], width, counter-1)
			case 2, 3, 4:
				value = fmt.Sprintf("%s%0*d", stem, random.IntN(4), max(0, counter+3-random.IntN(30)))
			default:
				counter++
			}
			if s.Add([]byte(value)) == known[value] {
				t.Fatalf("%q is misjudged after %v", value, known)
			}
			known[value] = true
		}
	}
}

func TestAMillionValues(t *testing.T) {
	const count = 999_999
	for name, c := range map[string]struct{ factor, mostBytes int }{"counting up": {1, 0}, "scattered": {7919, 10 << 20}} {
		var s Set
		var buffer []byte
		for _, isNew := range []bool{true, false} {
			for i := range count {
				if buffer = strconv.AppendInt(buffer[:0], int64(i*c.factor%count), 10); s.Add(buffer) != isNew {
					t.Fatalf("%s: %s is misjudged", name, buffer)
				}
			}
		}
		size := 0
		for i := 0; s.tables != nil && i < len(s.tables); i++ {
			size += 8 * len(s.tables[i].slots)
		}
		if size > c.mostBytes {
			t.Errorf("%s: the tables take %d bytes", name, size)
		}
	}
}
