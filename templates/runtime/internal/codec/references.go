package codec

import (
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// references gives the messages of an interchange the references that they lack.
type references struct {
	// last is the highest number that has been given out, and taken holds the higher ones that messages are known to have of their own.
	last  int
	taken map[int]bool
	// ahead holds those of the rest of a JSON text. It outlasts the interchange.
	ahead map[int]bool
}

// reserve notes a message's own reference.
func (r *references) reserve(reference string) {
	if number, err := strconv.Atoi(strings.TrimRight(reference, " ")); err == nil && number > r.last {
		if r.taken == nil {
			r.taken = map[int]bool{}
		}
		r.taken[number] = true
	}
}

// complete returns the reference of the message at that place: its own, or else the first free number from its place on.
func (r *references) complete(own string, place int) string {
	delete(r.taken, place-1) // no later message gets a number below its place
	if own != "" {
		r.reserve(own)
		return own
	}
	for r.last = max(r.last+1, place); r.taken[r.last] || r.ahead[r.last]; r.last++ {
	}
	return strconv.Itoa(r.last)
}

// referenceOf returns the reference that a message has of its own, or "".
func referenceOf(t Type, m edifact.Message) string {
	layout := t.layout()
	layout.Schema.Link()
	reference, _ := layout.valueOf(m, layout.Schema.Root().Opener().FirstSlot).(string)
	return reference
}
