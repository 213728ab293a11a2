package spec

import (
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

// inheritLists adds the lists of the releases to those of the version's own codes.yaml.
func (l *loader) inheritLists(names []string) {
	s := l.spec
	l.ownLists = len(s.Lists)
	slices.SortFunc(names, compareNames)
	for _, name := range slices.Compact(names) {
		for _, list := range l.listsOf(name) {
			switch i := slices.IndexFunc(s.Lists, func(other *List) bool { return other.Name == list.Name }); {
			case i < 0:
				s.Lists = append(s.Lists, list)
			case i >= l.ownLists:
				s.Lists[i] = united(s.Lists[i], list)
			}
			for _, answer := range list.Codes {
				if answer.Cluster != "" && !slices.Contains(s.clusters, answer.Cluster) {
					s.clusters = append(s.clusters, answer.Cluster)
				}
			}
		}
	}
	slices.Sort(s.clusters)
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
	if list.Coverage == "none" && len(list.Codes) > 0 {
		list.Coverage = "proxy"
	}
	return list
}
