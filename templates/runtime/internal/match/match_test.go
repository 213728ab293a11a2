package match_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/match"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/rig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// A recorder notes what a matcher tells, and what each closed instance and the message then hold.
type recorder struct {
	store           store.Store
	matcher         *match.Matcher
	events, content []string
	// promises holds what the store has had with each pattern, and broken the first time that it has had something else.
	promises map[store.Pattern]string
	broken   string
}

func (r *recorder) Opened(group *mig.Node) { r.events = append(r.events, "("+group.Label) }

func (r *recorder) Closed(group *mig.Node, _ mig.NodeID) bool {
	r.events = append(r.events, ")")
	r.note(group)
	r.notePattern()
	return true
}

func (r *recorder) LeftOut(m match.Misfit) {
	r.events = append(r.events, fmt.Sprintf("%s:%s@%d", []string{"no-place", "too-many", "still-too-many", "full"}[m.Cause], m.Segment.Tag, m.Number))
}

func (r *recorder) note(group *mig.Node) {
	for _, n := range group.Members {
		if n.Streamed || r.store.Seen[n.ID].Count == 0 {
			continue
		}
		r.store.EachRepeat(n, func() bool {
			if r.note(n); !n.IsGroup() {
				it := &r.store.Items[n.ID]
				text := fmt.Sprint(n.Path, " @", it.Number, it.Segment().Start, it.Present, it.Faulty, it.Surplus)
				for i, v := range it.Values {
					text += fmt.Sprint(" ", string(it.Bytes(i)), "=", v.Units, uint16(v.Fixed().Info))
				}
				r.content = append(r.content, text)
			}
			return true
		})
	}
}

func record(guide *mig.Guide, body string, direct bool) *recorder {
	r := newRecorder()
	r.record(guide, body, direct)
	return r
}

func newRecorder() *recorder {
	r := &recorder{store: store.Store{Limit: 16 << 20}, promises: map[store.Pattern]string{}}
	r.matcher = match.New(&r.store, r)
	return r
}

// record takes a body in which an underscore stands for a blank.
func (r *recorder) record(guide *mig.Guide, body string, direct bool) {
	r.events, r.content = nil, nil
	r.store.Begin(guide)
	rig.Match(&r.store, r.matcher, strings.ReplaceAll(rig.Message("ANY", body), "_", " "), direct)
	r.note(guide.Root())
	r.notePattern()
}

func TestVariants(t *testing.T) {
	for segment, want := range map[string]string{
		"LIN+1": "SG1/LIN", "LIN+1+Z42": "SG1/LIN++Z42", "LIN+1+Z99": "",
		"CAV+ZD3:Z1": "CAV+ZD3", "CAV+H0": "CAV",
	} {
		got := ""
		for _, line := range record(&forms1.Schema.Guide, "RFF+Z13:1 "+segment, false).content {
			if path, _, found := strings.Cut(line, " @3 "); found {
				got = path
			}
		}
		if got != want {
			t.Errorf("%s is taken for %q, want %q", segment, got, want)
		}
	}
}

func TestStreamsOpenAndClose(t *testing.T) {
	for body, want := range map[string]string{
		"LOC+A LIN+1 QTY+67:1 QTY+67:2 MOA+1:3 LOC+B CNT+1:2": "(SG5 (SG9 (SG10 ) (SG10 ) ) ) (SG5 )",
		"LOC+A LIN+1 QTY+67:1 STS+A STS+A STS+A STS+A":        "(SG5 (SG9 (SG10 too-many:STS@8 still-too-many:STS@9 ) ) )",
		"LOC+A LIN+1 QTY+67:1 BGM+1 QTY+67:2":                 "(SG5 (SG9 (SG10 no-place:BGM@6 ) (SG10 ) ) )",
	} {
		if got := strings.Join(record(&series1.Schema.Guide, "RFF+Z13:1 "+body, true).events, " "); got != want {
			t.Errorf("%s: got %s, want %s", body, got, want)
		}
	}
}

func TestOnlyWhatIsNotStreamedFillsTheStore(t *testing.T) {
	body := strings.Repeat(" FTX+"+strings.Repeat("x", 60_000), 300)
	for _, streamed := range []bool{false, true} {
		guide := &mig.Guide{Nodes: []mig.Node{
			{},
			{Label: "UNH", Counter: "1", Max: 1},
			{Label: "SG1", Counter: "2", Max: 999, Streamed: streamed},
			{Label: "FTX", Counter: "3", Max: 1, Parent: 2},
			{Label: "UNT", Counter: "4", Max: 1},
		}}
		if isFull := strings.Contains(strings.Join(record(guide, body, true).events, " "), "full:FTX"); isFull == streamed {
			t.Errorf("streamed is %t, and full is %t", streamed, isFull)
		}
	}
}

func TestStreamedVariantsThatTakeTurnsDoNotFillTheStore(t *testing.T) {
	variant := func(code string) mig.Node {
		return mig.Node{Label: "SG1", Counter: "2", Max: 999, StandardMax: 9999, Streamed: true, Tests: []mig.Test{{Position: 1, Codes: []string{code}}}}
	}
	opener := func(group mig.NodeID, slot mig.Slot) mig.Node {
		return mig.Node{Label: "FTX", Counter: "3", Max: 1, Parent: group, Fields: []mig.Field{{Slot: slot, Position: 1, Format: "an..3"}}}
	}
	guide := &mig.Guide{Nodes: []mig.Node{
		{}, {Label: "UNH", Counter: "1", Max: 1}, variant("A"), opener(2, 1), variant("B"), opener(4, 2), {Label: "UNT", Counter: "4", Max: 1},
	}}
	text := strings.Repeat("x", 60_000)
	r := record(guide, strings.Repeat(" FTX+A+"+text+" FTX+B+"+text, 200), true)
	if events := strings.Join(r.events, " "); strings.Contains(events, "full") || r.store.Capacity() > 1<<20 {
		t.Errorf("the store has grown to %d bytes", r.store.Capacity())
	}
	for id, want := range map[mig.NodeID]string{3: "A@400", 5: "B@401"} {
		if it := &r.store.Items[id]; fmt.Sprint(string(it.Segment().ValueAt(0, 0)), "@", it.Number) != want {
			t.Errorf("the last instance of a variant is not %s", want)
		}
	}
}
