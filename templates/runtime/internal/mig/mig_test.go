package mig_test

import (
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

func TestTheEnvelopeIsNoMemberOfTheMessage(t *testing.T) {
	guide := &series1.Schema.Guide
	guide.Link()
	members := guide.Root().Members
	if guide.UNB.ID != series1.NodeUNB || guide.UNZ.ID != series1.NodeUNZ || members[0].Label != "UNH" || members[len(members)-1].Label != "UNT" {
		t.Errorf("the message runs from %s to %s", members[0].Label, members[len(members)-1].Label)
	}
	for slot, f := range guide.Fields[1:] {
		if int(f.Slot) != slot+1 || f.Node.FirstSlot+mig.Slot(f.Index) != f.Slot || f.Node.Field(f.Position-1, f.ComponentIndex()) != f {
			t.Errorf("%s is not where its slot %d and its place say", f.Path, f.Slot)
		}
	}
}

func TestWhatLooksAheadWaitsWithTheRest(t *testing.T) {
	series1.Schema.Link()
	group := &series1.Schema.Nodes[series1.NodeSG5_SG9]
	head := []mig.Range{{From: series1.NodeSG5_SG9_LIN, To: series1.NodeSG5_SG9_FTX}}
	rest := []mig.Range{{From: series1.NodeSG5_SG9_FTX, To: series1.NodeSG5_SG9_SG10}, {From: series1.NodeSG5_SG9_MOA1, To: group.End}}
	if !slices.Equal(group.Head, head) || !slices.Equal(group.Rest, rest) {
		t.Errorf("the head is %v, and the rest %v", group.Head, group.Rest)
	}
}

func TestAnAbsentPlaceTellsVariantsApart(t *testing.T) {
	forms1.Schema.Link()
	plain := &forms1.Schema.Nodes[forms1.NodeSG1]
	for segment, want := range map[string]bool{"LIN+1": true, "LIN+1++x": true, "LIN+1+Z42": false, "QTY+1": false} {
		if got := plain.Accepts(rig.Segment(segment)); got != want || len(plain.Variants) != 2 {
			t.Errorf("%s is accepted: %t", segment, got)
		}
	}
}
