package scan

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"testing"
	"time"
)

// advice returns a file shaped like a payment advice.
func advice(invoices int, lineEnd string) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	file := []byte("UNA:+.? 'UNB+UNOC:3+9963490268053:500+9987799558361:500+261120:0815+F1'UNH+1+REMADV:D:05A:UN:2.9e'")
	for i := range invoices {
		amount := float64(random.IntN(10<<random.IntN(20))) / 100
		file = fmt.Appendf(file, "DOC+380+RE%d-%d'MOA+9:%.2f'MOA+12:%.2[3]f'DTM+137:202608162200?+00:303'", i, random.IntN(2<<random.IntN(16)), amount)
	}
	return bytes.ReplaceAll(append(file, "UNT+9+1'UNZ+1+F1'"...), []byte("'"), []byte("'"+lineEnd))
}

var separators = [256]uint8{'\'': 1, '+': 1, ':': 1, '?': 1}

// floor does one table look-up per byte.
//
//go:noinline
func floor(file []byte) (n int) {
	for _, c := range file {
		n += int(separators[c])
	}
	return n
}

func BenchmarkScan(b *testing.B) {
	for _, c := range []struct {
		name string
		file []byte
	}{
		{"large", advice(250_000, "")},
		{"lines", advice(250_000, "\r\n")},
		{"small", advice(3, "")},
		{"UTF-16", []byte(asUTF16(string(advice(10_000, "")), false))},
	} {
		b.Run(c.name, func(b *testing.B) {
			s, r := new(Scanner), new(bytes.Reader)
			b.SetBytes(int64(len(c.file)))
			b.ReportAllocs()
			for b.Loop() {
				r.Reset(c.file)
				for s.Reset(r, nil); s.Scan(); {
				}
			}
			start := time.Now()
			for range b.N {
				floor(c.file)
			}
			b.ReportMetric(float64(b.Elapsed())/float64(time.Since(start)), "floors")
		})
	}
}
