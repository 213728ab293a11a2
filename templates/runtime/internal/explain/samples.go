package explain

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxValuesTraced bounds the repeats of one path that a trace shows.
const maxValuesTraced = 5

// samples keeps, for traces, the first values on the paths that lead through a stream, since these are dropped with their instances.
type samples struct {
	guide *mig.Guide
	paths []mig.Path
	all   []sample // by the index of the path
	// byGroup is indexed by NodeID.
	byGroup []sampleWork
}

// sampleWork says what to do when an instance of a streamed group closes.
type sampleWork struct {
	// ends are the samples that count within the instance, and takes those that take its values and want more.
	ends, takes []*sample
	// isUsed says that one of ends may hold a value.
	isUsed bool
}

// A sample holds the first values of a field.
type sample struct {
	field *mig.Field
	// source is the work of the group that its values come from, and member tells whether that has the member with the field.
	source, within *sampleWork
	member         *store.Seen

	text  []byte
	ends  [maxValuesTraced]int
	count int
}

// Begin starts on a message, in which traces may show the values on these paths.
func (e *Explainer) Begin(paths []mig.Path) {
	s, guide := &e.samples, e.store.Guide
	if s.guide == guide && e.Trace {
		for i := range s.all {
			s.all[i].restart()
		}
		return
	}
	*s = samples{guide: guide, paths: paths}
	if len(paths) == 0 || !e.Trace {
		s.guide = nil
		return
	}
	s.all, s.byGroup = make([]sample, len(paths)), make([]sampleWork, len(guide.Nodes))
	for i, path := range paths {
		f := guide.Fields[path.To]
		stream := mig.LastStream(f.Node.Chain)
		if stream == nil {
			continue
		}
		source, within := &s.byGroup[stream.ID], &s.byGroup[path.From]
		s.all[i] = sample{field: f, source: source, within: within, member: &e.store.Seen[f.Node.Chain[min(len(stream.Chain), len(f.Node.Chain)-1)].ID]}
		source.takes, within.ends = append(source.takes, &s.all[i]), append(within.ends, &s.all[i])
	}
}

// Samples reports whether a group's instance needs to be passed.
func (e *Explainer) Samples(group *mig.Node) bool {
	if e.all == nil {
		return false
	}
	work := &e.byGroup[group.ID]
	for _, s := range work.takes {
		if s.member.Count > 0 {
			return true
		}
	}
	return work.isUsed
}

// Pass takes a streamed instance before it is dropped.
func (e *Explainer) Pass(group *mig.Node) {
	work := &e.byGroup[group.ID]
	for i := len(work.takes) - 1; i >= 0; i-- {
		if s := work.takes[i]; s.member.Count > 0 {
			s.within.isUsed = true
			if s.take(e.store, s.field, group); s.isFull() {
				work.takes = slices.Delete(work.takes, i, i+1)
			}
		}
	}
	work.isUsed = false
	for _, s := range work.ends {
		s.restart()
	}
}

func (s *samples) quoted(path mig.Path) []string {
	if i := slices.Index(s.paths, path); i >= 0 && s.all != nil {
		return s.all[i].quoted()
	}
	return nil
}

func (s *sample) isFull() bool { return s.count == maxValuesTraced }

func (s *sample) restart() {
	if s.isFull() {
		s.source.takes = append(s.source.takes, s)
	}
	s.text, s.count = s.text[:0], 0
}

// take adds the values of a field in the instance of a group that is at hand, as far as a trace shows them.
func (s *sample) take(from *store.Store, f *mig.Field, group *mig.Node) {
	from.Each(f.Node.Below(group), func() bool {
		if v := &from.Values[f.Slot]; v.Info != 0 {
			s.text = append(s.text, from.Bytes(v)...)
			s.ends[s.count], s.count = len(s.text), s.count+1
		}
		return !s.isFull()
	})
}

func (s *sample) quoted() []string {
	var values []string
	start := 0
	for _, end := range s.ends[:s.count] {
		values, start = append(values, lang.Quote(s.text[start:end])), end
	}
	return values
}
