package sample

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// mostNewRepeats bounds how many repeats are added to reach one count.
const mostNewRepeats = 12

// raise makes further repeats count, one by one, until that is enough.
func (d *draft) raise(c count, most int, enough func() bool, then sequel) bool {
	before, _ := c.place.Chosen(c.sum)
	reached := false
	return most > 0 && d.achieveOther(c, before, func() bool {
		switch now, _ := c.place.Chosen(c.sum); {
		case len(now) <= len(before):
			return false
		case enough():
			reached = true
			return then()
		case reached:
			return false
		}
		reached = true // one way to each count will do, or the ways to a high one would multiply
		return d.raise(c, most-1, enough, then)
	})
}

// achieveOther makes one more repeat count: one that is there, or a new one.
func (d *draft) achieveOther(c count, chosen []*reference.Instance, then sequel) bool {
	p, test := c.place, c.test()
	joins := func(repeat *reference.Instance) bool {
		return !slices.Contains(chosen, repeat) && d.achieve(p.Inside(repeat), test, true, then)
	}
	repeats, _ := p.Range(c.sum.Over, c.sum.Among)
	return d.addRepeat(p.AtHand(c.sum.Over.From), c.sum.Over.Steps, joins) || slices.ContainsFunc(repeats, joins)
}

// lower makes one repeat no longer count, or all from one on.
func (d *draft) lower(c count, then sequel) bool {
	chosen, _ := c.place.Chosen(c.sum)
	for i := len(chosen) - 1; i >= 0; i-- {
		for _, dropped := range [][]*reference.Instance{chosen[i:], chosen[i : i+1]} {
			if d.achieveNone(c.place, dropped, c.test(), then) {
				return true
			}
		}
	}
	return false
}
