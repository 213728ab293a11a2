package cases

import "time"

var separators = [256]uint8{'\'': 1, '+': 1, ':': 1, '?': 1}

//go:noinline
func bareScan(data []byte) (n int) {
	for _, c := range data {
		n += int(separators[c])
	}
	return n
}

// Floor times one table look-up per byte, which is the least that a validator must do. It returns the best of three passes.
func Floor(data []byte) time.Duration {
	best := time.Duration(1<<63 - 1)
	for range 3 {
		start := time.Now()
		bareScan(data)
		best = min(best, time.Since(start))
	}
	return best
}
