package pattern_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/pattern"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
)

// guide has one segment, with an open list of codes, a text, a number and a date.
var guide = mig.Guide{Nodes: []mig.Node{{}, {Label: "ANY", Counter: "1", Max: 1, Fields: []mig.Field{
	{Slot: 1, Position: 1, Format: "an..3", Open: true, Codes: []mig.Code{{Value: "A"}, {Value: "B"}}},
	{Slot: 2, Position: 2, Format: "an..512"},
	{Slot: 3, Position: 3, Format: "n..9", Kind: mig.KindNumber},
	{Slot: 4, Position: 4, Component: 1, Format: "an..35", Kind: mig.KindDate},
	{Slot: 5, Position: 4, Component: 2, Format: "an..3", Kind: mig.KindDateFormat},
}}}}

func itemOf(values string) *store.Item {
	s := &store.Store{Syntax: rig.Syntax}
	s.Begin(&guide)
	s.Items[1].Fill(rig.Segment("ANY+"+values), 1)
	return &s.Items[1]
}

// patternsOf gives for each segment its pattern after the same root, and then the values that are marked as fixed.
func patternsOf(segments string) string {
	var tree pattern.Tree
	var all []string
	root := tree.Root()
	for values := range strings.FieldsSeq(segments) {
		it := itemOf(values)
		id, _ := tree.After(root, it)
		text := fmt.Sprint(id)
		for i, v := range it.Values {
			if it.Has(i) && v.Info&store.Varies == 0 {
				text += ":" + string(it.Bytes(i))
			}
		}
		all = append(all, text)
	}
	return strings.Join(all, " ")
}

func TestWhatMakesAPattern(t *testing.T) {
	for _, c := range []struct{ name, segments, want string }{
		{"the same again", "A+x A+x", "2:A:x 2:A:x"},
		{"another listed code is another pattern", "A+x B+x A+x", "2:A:x 3:B:x 2:A:x"},
		{"and so is another field", "A A+x A", "2:A 3:A:x 2:A"},
		{"a text that has varied is never fixed again", "A+x A+y A+z A+x B+x", "2:A:x 3:A 3:A 3:A 4:B"},
		{"an unlisted code varies like a text, but never into a listed one", "X Y Z A", "2:X 3 3 4:A"},
		{"an amount is not marked", "A++1 A++1 A++2 A++3", "2:A 2:A 3:A 3:A"},
		{"a date varies with its format", "A+++202601:610 A+++20260101:102 A+++202601:610", "2:A:202601:610 3:A 3:A"},
		{"also where its digits stay", "A+++0101:106 A+++0101:401", "2:A:0101:106 3:A"},
		{"a fault has no pattern", "A++x A+++++surplus", "0 0"},
	} {
		if got := patternsOf(c.segments); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAFullTreeKeepsWhatItKnows(t *testing.T) {
	for _, values := range []string{"A", "A+" + strings.Repeat("x", 512)} {
		var tree pattern.Tree
		after := func(parent store.Pattern, values string) store.Pattern {
			id, _ := tree.After(parent, itemOf(values))
			return id
		}
		row := []store.Pattern{tree.Root()}
		for last := row[0]; last != store.NoPattern && len(row) < 10_000; row = append(row, last) {
			last = after(last, values)
		}
		if most := slices.Max(row); !tree.IsFull() || most > 2048 || int(most)*len(values) > 1<<20/2 {
			t.Errorf("the tree has taken %d segments of %d bytes", most, len(values))
		}
		if after(row[0], values) != row[1] || after(row[0], "B") != store.NoPattern || tree.Root() != store.NoPattern {
			t.Error("a full tree must find the patterns that it has, and add none")
		}
		if tree.Reset(); tree.Root() != row[0] {
			t.Error("the tree is not empty again")
		}
	}
}
