// Package distinct notices a value that comes a second time, among up to a million and in little memory.
package distinct

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"math/bits"
)

// A Set holds the values that have come. The zero value is empty.
//
// Most senders count up, so the values from the first on take no room while each is the successor of the one before.
// Of any other, the set keeps a fingerprint of 72 bits. The seeds are random, so no input can be made to collide, and
// among a million values two are mistaken for each other with a chance of about 1 in 10^10.
type Set struct {
	// first and next bound the values that have counted up; next has not come. stem is their length without the counter.
	first, next []byte
	stem        int
	// tables is nil while all values have counted up. Being many, they grow without holding much twice.
	tables *[256]table
}

var seeds = [2]maphash.Seed{maphash.MakeSeed(), maphash.MakeSeed()}

// Reset empties the set.
func (s *Set) Reset() { s.first, s.tables = s.first[:0], nil }

// Add adds a value that is not empty, and reports whether it is new.
func (s *Set) Add(value []byte) bool {
	switch {
	case len(s.first) == 0:
		s.first, s.next = append(s.first, value...), append(s.next[:0], value...)
		s.stem = len(withoutCounter(value))
		s.countUp()
		return true
	case s.tables == nil && bytes.Equal(value, s.next) && len(s.first) > s.stem:
		s.countUp()
		return true
	case s.wasCounted(value):
		return false
	case s.tables == nil:
		s.tables = new([256]table)
	}
	return s.tables[byte(maphash.Bytes(seeds[0], value))].add(max(maphash.Bytes(seeds[1], value), 1))
}

func withoutCounter(value []byte) []byte {
	for len(value) > 0 && '0' <= value[len(value)-1] && value[len(value)-1] <= '9' {
		value = value[:len(value)-1]
	}
	return value
}

func (s *Set) countUp() {
	for i := len(s.next) - 1; i >= s.stem; i-- {
		if s.next[i] < '9' {
			s.next[i]++
			return
		}
		s.next[i] = '0'
	}
	s.next = append(s.next, '0')
	s.next[s.stem] = '1'
}

func (s *Set) wasCounted(value []byte) bool {
	if len(s.first) == s.stem {
		return bytes.Equal(value, s.first)
	}
	// A counter that has outgrown its first width has no leading zero.
	return compare(s.first, value) <= 0 && compare(value, s.next) < 0 &&
		bytes.Equal(withoutCounter(value), s.first[:s.stem]) && (len(value) == len(s.first) || value[s.stem] != '0')
}

// compare orders counters with the same stem.
func compare(a, b []byte) int {
	if len(a) != len(b) {
		return cmp.Compare(len(a), len(b))
	}
	return bytes.Compare(a, b)
}

// A table holds fingerprints by open addressing. A free slot is 0.
type table struct {
	slots []uint64
	room  int
}

// A small table doubles when it is half full, for speed. Then it takes one step to what its share of a million needs.
const leastSlots, smallSlots, largeStep = 8, 1024, 3584

func (t *table) add(fingerprint uint64) bool {
	if t.room == 0 {
		t.grow()
	}
	for i, _ := bits.Mul64(fingerprint, uint64(len(t.slots))); ; i++ {
		if i == uint64(len(t.slots)) {
			i = 0
		}
		switch t.slots[i] {
		case fingerprint:
			return false
		case 0:
			t.slots[i], t.room = fingerprint, t.room-1
			return true
		}
	}
}

func (t *table) grow() {
	old := t.slots
	size := max(2*len(old), leastSlots)
	if t.room = size / 2; size > smallSlots {
		size = len(old) + largeStep
		t.room = size / 16 * 15
	}
	t.slots = make([]uint64, size)
	for _, fingerprint := range old {
		if fingerprint != 0 {
			t.add(fingerprint)
		}
	}
}
