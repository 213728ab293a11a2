package store_test

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/answer1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
)

func add(s *store.Store, id mig.NodeID, text string) *store.Item {
	n := &s.Guide.Nodes[id]
	s.Leave(n)
	s.Add(n)
	it := &s.Items[n.Opener().ID]
	it.Fill(rig.Segment(text), 1)
	return it
}

func replace(s *store.Store, group, last *mig.Node, since *store.Mark) {
	extent := s.ExtentOf(group, last)
	s.Replace(&extent, since)
}

func begin(guide *mig.Guide) *store.Store {
	s := &store.Store{Syntax: rig.Syntax}
	s.Begin(guide)
	return s
}

func TestRepeatsComeBackWithAllInsideThem(t *testing.T) {
	s := begin(&forms1.Schema.Guide)
	add(s, forms1.NodeSG1_Z42, "LIN+1+Z42")
	quantity := add(s, forms1.NodeSG1_Z42_QTY1, "QTY+1:2.50")
	add(s, forms1.NodeSG1_Z42, "LIN+2+Z42")
	s.Leave(s.Guide.Root())

	var got []string
	s.EachRepeat(&s.Guide.Nodes[forms1.NodeSG1_Z42], func() bool {
		got = append(got, fmt.Sprint(s.Seen[forms1.NodeSG1_Z42].Ordinal, ":", quantity.Decimal(1)))
		return true
	})
	if !slices.Equal(got, []string{"1:2.50", "2:"}) || s.Seen[forms1.NodeSG1_Z42].Ordinal != 2 {
		t.Errorf("the repeats are %q, and %d is at hand after them", got, s.Seen[forms1.NodeSG1_Z42].Ordinal)
	}
	if s.Each(quantity.Node.Chain, func() bool { return true }) {
		t.Error("a path on which a required segment is missing counts as exact")
	}
}

func TestADroppedInstanceLeavesNothing(t *testing.T) {
	s := begin(&answer1.Schema.Guide)
	group, before := &s.Guide.Nodes[answer1.NodeSG1], s.Mark()
	it := add(s, group.ID, "ERC+Z1")
	s.DropText(&before)
	if replace(s, group, group, &before); it.Has(0) || s.Mark() != before || s.Seen[group.ID].Count != 2 {
		t.Errorf("the value is there: %t; held are %v, and the count is %d", it.Has(0), s.Mark(), s.Seen[group.ID].Count)
	}
}

func TestFillMarksWhatBreaksTheGuide(t *testing.T) {
	it := add(begin(&forms1.Schema.Guide), forms1.NodeCAVZD3, "CAV+ZD3:Z9:a?+b+x")
	if it.Present != 0b111 || it.Faulty != 0b010 || !it.Surplus || it.Usable(1) != nil || string(it.Usable(2)) != "a+b" {
		t.Errorf("got %+v", it.Content)
	}
}

func TestEveryDateFormat(t *testing.T) {
	for format, values := range map[string][2]string{
		"102": {"20260228", "20260229"}, "104": {"01020201", "01060201"}, "106": {"0229", "0230"},
		"203": {"202603290300", "202603290230"}, "204": {"20260101000059", "20260101000060"},
		"303": {"202601010000?+00", "202601010000"}, "304": {"20260101000000?+00", "202601010000?+00"},
		"401": {"2359", "2400"}, "501": {"08002400", "0800170"}, "602": {"2026", "26"}, "610": {"202612", "202613"},
		"802": {"12", "1.5"}, "803": {"1", "-1"}, "804": {"010", "1T0"}, "Z01": {"03MQ", "03QM"},
	} {
		for i, value := range values {
			it := add(begin(&forms1.Schema.Guide), forms1.NodeDTM, "DTM+"+value+":"+format)
			if isRight := i == 0; it.IsUsable(0) != isRight || (it.Faulty == 0) != isRight {
				t.Errorf("%s in format %s: usable is %t, and faulty %b", value, format, it.IsUsable(0), it.Faulty)
			}
		}
	}
}

func TestAWideGroupLeavesNothingEither(t *testing.T) {
	guide := &mig.Guide{Nodes: []mig.Node{{}, {Label: "SG1", Counter: "1", Max: 9, Streamed: true}}}
	for i := range 300 {
		field := mig.Field{Slot: mig.Slot(i + 1), Position: 1, Format: "an..9"}
		guide.Nodes = append(guide.Nodes, mig.Node{Parent: 1, Label: "FTX", Counter: strconv.Itoa(i), Max: 9, Fields: []mig.Field{field}})
	}
	s := begin(guide)
	group, before := &guide.Nodes[1], s.Mark()
	replace(s, group, group, &before)
	for _, id := range []mig.NodeID{7, 7, 250} {
		add(s, id, "FTX+text")
	}
	s.Leave(group)
	replace(s, group, &guide.Nodes[250], &before)
	if !group.Wide || slices.ContainsFunc(s.Values, func(v store.Value) bool { return v.Info != 0 }) ||
		slices.ContainsFunc(s.Seen[3:], func(seen store.Seen) bool { return seen.Count > 0 }) {
		t.Errorf("the group is wide: %t; seen are %v and %v", group.Wide, s.Seen[7], s.Seen[250])
	}
}
