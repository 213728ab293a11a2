package match_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/cases1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/forms1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/lists1"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/testdata/tables/series1"
)

// notePattern holds the store to all that its pattern promises to the checks.
func (r *recorder) notePattern() {
	if r.store.Pattern == store.NoPattern {
		return
	}
	var promise strings.Builder
	for id, seen := range r.store.Seen {
		it := &r.store.Items[id]
		if it.Node.Streamed {
			seen.Count, seen.Ordinal = min(seen.Count, 1), 0
		}
		if fmt.Fprint(&promise, seen); seen.Count == 0 {
			continue
		}
		fmt.Fprint(&promise, it.Present, it.Faulty, it.Surplus)
		for i, v := range it.Values {
			if it.Node.Fields[i].Reading == mig.AsCode {
				fmt.Fprint(&promise, "#", v.CodeIndex())
			}
			if it.Has(i) && v.Info&store.Varies == 0 {
				fmt.Fprint(&promise, "=", string(it.Bytes(i)), v.Units)
			}
		}
	}
	if before, isKnown := r.promises[r.store.Pattern]; isKnown && before != promise.String() && r.broken == "" {
		r.broken = before + "\n" + promise.String()
	}
	r.promises[r.store.Pattern] = promise.String()
}

// checkReaders passes a message to a direct reader that has learned from earlier ones, and to a general one.
func checkReaders(t *testing.T, direct *recorder, guide *mig.Guide, body string) {
	t.Helper()
	direct.record(guide, body, true)
	general := record(guide, body, false)
	if !slices.Equal(direct.events, general.events) || !slices.Equal(direct.content, general.content) {
		t.Fatalf("%s\ndirect:  %v %q\ngeneral: %v %q", body, direct.events, direct.content, general.events, general.content)
	}
	if direct.broken != "" {
		t.Fatalf("%s\none pattern has stood for two stores:\n%s", body, direct.broken)
	}
}

func changed(random *rand.Rand, body string) string {
	segments := strings.Fields(body)
	for range random.IntN(4) {
		switch i, j := random.IntN(len(segments)), random.IntN(len(segments)); random.IntN(4) {
		case 0:
			segments = slices.Delete(segments, i, i+1)
		case 1:
			segments = slices.Insert(segments, j, segments[i])
		case 2:
			segments[i] += "_"
		default:
			at := len("TAG+") + random.IntN(len(segments[i])-len("TAG+"))
			segments[i] = segments[i][:at] + string("+:.-0Z_?"[random.IntN(8)]) + segments[i][at:]
		}
	}
	return strings.Join(segments, " ")
}

func TestBothReadersAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		guide  *mig.Guide
		body   string
		rounds int
	}{
		{&series1.Schema.Guide, "RFF+Z13:1 LOC+A LIN+1 FTX+x QTY+220:1.50 STS+A STS+B QTY+67:-2 MOA+1:3.25 LIN+2 QTY+67:2 LOC+B LIN+1 QTY+220:1 CNT+1:4", 1500},
		{&series1.Schema.Guide, "RFF+Z13:1 LOC+A LIN+1 " + strings.Repeat("QTY+220:1.50 QTY+67:123456.78 STS+A ", 25) + "MOA+1:3 CNT+1:4", 300},
		{&lists1.Schema.Guide, "BGM+A+N IDE+Z01+L RFF+Z13:3 IDE+24+V1 QTY+1:5 RFF+Z13:1 IDE+24+V2 RFF+Z13:2", 1500},
		{&cases1.Schema.Guide, "BGM+A+N EQD+E RFF+Z13:1 CNI+1 STS+B RFF+Z13:3 STS+A RFF+Z13:2 CNI+2 STS+A RFF+Z13:2", 1500},
		{&forms1.Schema.Guide, "RFF+Z13:1 DTM+0101:106 STS+Z66 CAV+H0 CAV+ZD3:Z2:x LIN+1 LIN+2+Z42 QTY+1:5 LIN+3", 1500},
	} {
		direct := newRecorder()
		for round := range c.rounds {
			// The first interchanges are short, and the last has more patterns than are kept.
			if round%20 == 0 && round < c.rounds/2 {
				direct.matcher.Forget()
				clear(direct.promises)
			}
			checkReaders(t, direct, c.guide, changed(random, c.body))
		}
		if len(direct.promises) == 0 {
			t.Errorf("%s has had no pattern", c.body)
		}
	}
}

// variantsGuide has variants of FTX that may come five times in all. A and B are streamed, and the third element tells C from D.
func variantsGuide() *mig.Guide {
	text := func(slot mig.Slot, position, component int) mig.Field {
		return mig.Field{Slot: slot, Position: position, Component: component, Format: "an..14"}
	}
	guide := &mig.Guide{Nodes: []mig.Node{{}, {Label: "UNH", Counter: "1", Max: 1, Fields: []mig.Field{text(1, 1, 0), text(2, 2, 1), text(3, 2, 5)}}}}
	slot := mig.Slot(4)
	for _, code := range []string{"A", "B", "C", "D"} {
		group := mig.Node{Label: "SG1", Counter: "3", Max: 5, StandardMax: 5, Streamed: code < "C", Tests: []mig.Test{{Position: 3, Codes: []string{code}}}}
		guide.Nodes = append(guide.Nodes, group, mig.Node{Label: "FTX", Counter: "4", Max: 1, Parent: mig.NodeID(len(guide.Nodes)), Fields: []mig.Field{
			{Slot: slot, Position: 3, Format: "an..3", Codes: []mig.Code{{Value: code}}},
			{Slot: slot + 1, Position: 4, Format: "an..3", Open: true, Codes: []mig.Code{{Value: "Z01"}}},
		}})
		slot += 2
	}
	guide.Nodes = append(guide.Nodes, mig.Node{Label: "UNT", Counter: "5", Max: 1, Fields: []mig.Field{text(slot, 1, 0), text(slot+1, 2, 0)}})
	return guide
}

func TestWhatAPatternMustNotTakeForGranted(t *testing.T) {
	padding := strings.Repeat(":", 14)
	for name, bodies := range map[string][]string{
		"a qualifier beyond the first bytes": {"FTX+" + padding + "++C", "FTX+++C", "FTX+" + padding + "++D"},
		"room that streamed variants use up": {"FTX+++A FTX+++C FTX+++D", "FTX+++A FTX+++A FTX+++A FTX+++A FTX+++C FTX+++D"},
		"a listed code after unlisted ones":  {"FTX+++C+X", "FTX+++C+Y", "FTX+++C+Z", "FTX+++C+Z01"},
	} {
		t.Run(name, func(t *testing.T) {
			direct, guide := newRecorder(), variantsGuide()
			for _, body := range append([]string{"", ""}, bodies...) { // patterns begin with the third message
				checkReaders(t, direct, guide, body)
			}
			if len(direct.promises) == 0 {
				t.Error("no message has had a pattern")
			}
		})
	}
}

func TestVariantsThatTakeTurnsLeaveRoomForOtherPatterns(t *testing.T) {
	direct, guide := newRecorder(), variantsGuide()
	for id := range guide.Nodes {
		if n := &guide.Nodes[id]; n.Streamed {
			n.Max = 9999
		}
		guide.Nodes[id].StandardMax = 99_999
	}
	for _, body := range []string{"", "", strings.Repeat("FTX+++A FTX+++B ", 3000), "FTX+++D"} {
		direct.record(guide, body, true)
	}
	if direct.store.Pattern == store.NoPattern {
		t.Error("a later message has no pattern")
	}
}
