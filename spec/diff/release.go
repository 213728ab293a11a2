package diff

import (
	"cmp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ahbgen/ahbgen/spec"
)

// A Release holds what changes from one day to another, over all message types.
type Release struct {
	Old string `json:"old"` // the day, as YYYY-MM-DD
	New string `json:"new"`
	// Types has an entry for each message type, or one for each of its versions that are in force side by side.
	Types    []Type   `json:"types"`
	Language Language `json:"language,omitempty"`
}

// A Type is the part of a release that concerns one message type. Its report's Old or New is empty if that day has no spec.
type Type struct {
	Message string  `json:"message"`
	Summary Summary `json:"summary"`
	*Report
}

// A Summary counts changes by their effect, and names the use cases that come and go.
type Summary struct {
	Both        int      `json:"both"`
	Narrows     int      `json:"narrows"`
	Widens      int      `json:"widens"`
	None        int      `json:"none"`
	AddedPIDs   []string `json:"added_pids,omitempty"`
	RemovedPIDs []string `json:"removed_pids,omitempty"`
}

func summarize(r *Report) Summary {
	s := Summary{Both: len(r.With(Both)), Narrows: len(r.With(Narrows)), Widens: len(r.With(Widens)), None: len(r.With(None))}
	for _, change := range r.Changes {
		switch change.Kind {
		case "pid-added":
			s.AddedPIDs = append(s.AddedPIDs, change.New)
		case "pid-removed":
			s.RemovedPIDs = append(s.RemovedPIDs, change.Old)
		}
	}
	return s
}

// CompareDays compares the editions that are in force on two days, type by type.
// The function api gives a spec's Go declarations, or nil. It is called from several goroutines.
func (o Options) CompareDays(specs []*spec.Spec, before, after time.Time, api func(*spec.Spec) []Declaration) *Release {
	old, current := spec.InForce(specs, before), spec.InForce(specs, after)
	matches := align(old, current,
		func(a, b *spec.Spec) bool { return a == b },
		(*spec.Spec).SharesUseCase,
		func(a, b *spec.Spec) bool { return a.Message == b.Message })
	types := make([]Type, len(matches))
	var running sync.WaitGroup
	for i, match := range matches {
		running.Go(func() {
			types[i] = o.compareType(sideOn(at(old, match[0]), before), sideOn(at(current, match[1]), after), api)
		})
	}
	running.Wait()
	slices.SortStableFunc(types, func(a, b Type) int { return strings.Compare(a.Message, b.Message) })
	return &Release{Old: before.Format(time.DateOnly), New: after.Format(time.DateOnly), Types: types, Language: o.language()}
}

func sideOn(s *spec.Spec, day time.Time) Side {
	if s == nil {
		return Side{}
	}
	return Side{Spec: s, Edition: s.EditionOn(day)}
}

func (o Options) compareType(before, after Side, api func(*spec.Spec) []Declaration) Type {
	report := o.newReport(before, after)
	if before.Spec != nil && after.Spec != nil && (before.Spec != after.Spec || before.Edition != after.Edition) {
		if before.Spec != after.Spec {
			before.API, after.API = api(before.Spec), api(after.Spec)
		}
		report = o.compare(before, after)
	}
	return Type{Message: cmp.Or(after.Spec, before.Spec).Message, Summary: summarize(report), Report: report}
}
