package cases

import "time"

var separators = [256]uint8{'\'': 1, '+': 1, ':': 1, '?': 1}

// The bare scan takes over half as long again where its loop crosses a cache line, which the linker decides.
// So there are two copies, with a function of half a line between them, and the faster one counts.

//go:noinline
func bareScan(data []byte) (n int) {
	for _, c := range data {
		n += int(separators[c])
	}
	return n
}

//go:noinline
func halfALine() {}

//go:noinline
func shiftedBareScan(data []byte) (n int) {
	for _, c := range data {
		n += int(separators[c])
	}
	return n
}

// Floor times one table look-up per byte, which is the least that a validator must do. It returns the best of four passes.
func Floor(data []byte) time.Duration {
	halfALine()
	best := time.Duration(1<<63 - 1)
	for _, scan := range []func([]byte) int{bareScan, shiftedBareScan, bareScan, shiftedBareScan} {
		start := time.Now()
		scan(data)
		best = min(best, time.Since(start))
	}
	return best
}
