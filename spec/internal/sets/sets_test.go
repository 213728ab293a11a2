package sets

import (
	"flag"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// A formula pairs a set with a plain function that says the same about two variables.
type formula struct {
	set   *Set
	holds func(x, y float64) bool
}

func point(at float64) Span { return Span{Cut{at, false}, Cut{at, true}} }

func drawFormula(t *rapid.T, u *Universe, depth int) formula {
	if depth == 0 {
		limit := Cut{float64(rapid.IntRange(0, 2).Draw(t, "limit")), rapid.Bool().Draw(t, "above")}
		below := func(v float64) bool { return v < limit.At || limit.Above && v == limit.At }
		if rapid.Bool().Draw(t, "x") {
			return formula{u.Where("x", Span{Lowest, limit}), func(x, _ float64) bool { return below(x) }}
		}
		return formula{u.Where("y", Span{limit, Highest}), func(_, y float64) bool { return !below(y) }}
	}
	a, b := drawFormula(t, u, depth-1), drawFormula(t, u, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	return rapid.SampledFrom([]formula{
		{a.set.And(b.set), func(x, y float64) bool { return a.holds(x, y) && b.holds(x, y) }},
		{a.set.Or(b.set), func(x, y float64) bool { return a.holds(x, y) || b.holds(x, y) }},
		{a.set.Implies(b.set), func(x, y float64) bool { return !a.holds(x, y) || b.holds(x, y) }},
		{a.set.Differs(b.set), func(x, y float64) bool { return a.holds(x, y) != b.holds(x, y) }},
	}).Draw(t, "operator")
}

func TestSetsAgreeWithPlainLogic(t *testing.T) {
	grid := []float64{-1, 0, 0.5, 1, 1.5, 2, 3}
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" && seed.Set("1") != nil {
		t.Fatal("the seed cannot be set")
	}
	rapid.Check(t, func(t *rapid.T) {
		u := NewUniverse(0)
		f, g := drawFormula(t, u, 3), drawFormula(t, u, 1)
		isY := func(variable string) bool { return variable == "y" }
		same := true
		for _, x := range grid {
			atX, some, all := u.Where("x", point(x)), false, true
			for _, y := range grid {
				holds := f.holds(x, y)
				if f.set.And(atX).And(u.Where("y", point(y))).Empty() == holds {
					t.Fatalf("at x=%v, y=%v the set does not say %v", x, y, holds)
				}
				some, all, same = some || holds, all && holds, same && holds == g.holds(x, y)
			}
			if f.set.ForSome(isY).And(atX).Empty() == some || f.set.ForAll(isY).And(atX).Empty() == all {
				t.Fatalf("at x=%v, want %v for some y and %v for all", x, some, all)
			}
		}
		if same != (f.set == g.set) {
			t.Fatalf("the meanings are the same: %v, but the sets are not", same)
		}
	})
}

func TestValues(t *testing.T) {
	u := NewUniverse(0)
	set := u.Where("x", point(1)).And(u.Where("y", point(2))).Or(u.Where("y", point(5)))
	if got, want := set.Values("y"), []Span{point(2), point(5)}; !slices.Equal(got, want) {
		t.Errorf("y takes %v, want %v", got, want)
	}
	if got, want := set.Values("x"), []Span{{Lowest, Highest}}; !slices.Equal(got, want) {
		t.Errorf("x takes %v, want %v", got, want)
	}
}

func TestTryAbandonsExponentialWork(t *testing.T) {
	u := NewUniverse(1 << 20)
	finished := u.Try(10_000, func() {
		set := u.None
		for i := range 60 {
			set = set.Or(u.Where(fmt.Sprint("a", i), point(1)).And(u.Where(fmt.Sprint("b", i), point(1))))
		}
	})
	if finished {
		t.Error("a diagram of 2^60 nodes was finished")
	}
	if !u.Try(10_000, func() { u.Where("x", point(1)).Not() }) {
		t.Error("small work after that was abandoned too")
	}
}

func TestTryStopsAtTheCapacity(t *testing.T) {
	u := NewUniverse(100)
	if u.Try(1<<30, func() {
		for i := range 101 {
			u.Where("x", point(float64(i)))
		}
	}) {
		t.Error("101 sets were made")
	}
}
