package spec

import (
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A release is a level's codes-RELEASE.yaml. It is parsed when a version first names it.
type release struct {
	folder, file string
	data         []byte

	parsed  bool
	faults  faults
	sources []string
	lists   []*List
}

func (r *release) parse() {
	if r.parsed {
		return
	}
	r.parsed = true
	l := newLoader(r.folder, map[string][]byte{r.file: r.data}, &r.faults)
	if file, ok := l.open(r.file, "lists"); ok {
		r.sources, r.lists = file.Get("sources").Texts(), each(file.Get("lists").Entries(), l.readList)
	}
}

// readReleases returns the releases that an edition names.
func (l *loader) readReleases(v yamlfile.Value) []string {
	var names []string
	for _, name := range wordList(v) {
		if known := l.levels.Releases(); !slices.Contains(known, name.text) {
			l.faults.add(name.position, "no level has a file codes-%s.yaml; the releases are %s", name.text, listedOrNone(known))
			l.spec.listsBroken = true
		}
		names = append(names, name.text)
	}
	return names
}

// ListsOf returns the answer codes that hold in an edition, which may be nil: the version's own, and those of the edition's releases.
func (s *Spec) ListsOf(e *Edition) []*List {
	if e != nil && e.lists != nil {
		return e.lists
	}
	return s.Lists
}

// inheritLists adds the lists of the releases to those of the version's own codes.yaml.
func (l *loader) inheritLists(names []string) {
	s := l.spec
	l.ownLists, l.released = len(s.Lists), map[string][]*List{}
	for _, name := range distinctNames(names) {
		l.released[name] = l.listsOf(name)
		for _, list := range l.released[name] {
			for _, answer := range list.Codes {
				if answer.Cluster != "" && !slices.Contains(s.clusters, answer.Cluster) {
					s.clusters = append(s.clusters, answer.Cluster)
				}
			}
		}
	}
	slices.Sort(s.clusters)
	s.Lists = l.listsIn(names)
}

// listsIn returns the version's own lists, followed by the other lists of the releases.
func (l *loader) listsIn(releases []string) []*List {
	lists := slices.Clone(l.spec.Lists[:l.ownLists])
	for _, name := range distinctNames(releases) {
		for _, list := range l.released[name] {
			if i := slices.IndexFunc(lists, list.isCalledLike); i < 0 {
				lists = append(lists, list)
			} else if i >= l.ownLists {
				lists[i] = united(lists[i], list)
			}
		}
	}
	return lists
}

// divideLists gives an edition lists of its own where others name releases that it does not.
func (l *loader) divideLists() {
	for _, e := range l.spec.Editions {
		if len(distinctNames(e.Releases)) == len(l.released) {
			continue
		}
		e.lists = []*List{}
		for _, list := range l.listsIn(e.Releases) {
			if slices.ContainsFunc(l.spec.Lists, list.isCalledLike) { // the others have been pruned
				e.lists = append(e.lists, list)
			}
		}
	}
}

func (list *List) isCalledLike(other *List) bool { return list.Name == other.Name }

func distinctNames(names []string) []string {
	return slices.Compact(slices.SortedFunc(slices.Values(names), compareNames))
}

// listsOf returns the lists of one release, each from the lowest level that has it.
func (l *loader) listsOf(name string) []*List {
	var lists []*List
	seen := map[string]bool{}
	for _, level := range slices.Backward(l.levels.list) {
		r := level.releases[name]
		if r == nil {
			continue
		}
		r.parse()
		l.faults.merge(&r.faults, nil)
		l.spec.listsBroken = l.spec.listsBroken || len(r.faults.list) > 0
		l.spec.ListSources = append(l.spec.ListSources, r.sources...)
		for _, list := range r.lists {
			if !seen[list.Name] {
				seen[list.Name], lists = true, append(lists, list)
			}
		}
	}
	return lists
}

// united returns a list that refuses no code which either release allows. A code whose cluster differs has none.
func united(a, b *List) *List {
	list := &List{Name: a.Name, Coverage: a.Coverage, Codes: slices.Clone(a.Codes)}
	if slices.Index(coverages, b.Coverage) > slices.Index(coverages, a.Coverage) {
		list.Coverage = b.Coverage
	}
	for _, answer := range b.Codes {
		if i := slices.IndexFunc(list.Codes, func(other Answer) bool { return other.Code == answer.Code }); i < 0 {
			list.Codes = append(list.Codes, answer)
		} else if list.Codes[i].Cluster != answer.Cluster {
			list.Codes[i].Cluster = ""
		}
	}
	if len(a.Meanings)+len(b.Meanings) > 0 {
		list.Meanings = map[string]Words{}
		maps.Copy(list.Meanings, a.Meanings)
		maps.Copy(list.Meanings, b.Meanings)
	}
	if list.Coverage == "none" && len(list.Codes) > 0 {
		list.Coverage = "proxy"
	}
	return list
}
