package carry

import (
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// Lists returns the current lists of answer codes, and of the base's those that the current ones lack. Lists grow with
// each release, so one from the base is no longer complete. The file is that of the current lists.
func Lists(base, current []*spec.List, file string, log *draft.Log) []*spec.List {
	lists := map[string]*spec.List{}
	for _, old := range base {
		lists[old.Name] = old
	}
	var incomplete, stale []string
	for _, list := range current {
		old := lists[list.Name]
		if old != nil {
			compareClusters(list, old, file, log)
			keepMeanings(list, old)
		}
		switch {
		case list.Coverage != "":
		case old != nil && old.Coverage != "closed" && old.Coverage != "proxy":
			// Nobody had all of this list before, and a table that does must say so.
			list.Coverage, incomplete = "partial", append(incomplete, list.Name)
			if old.Coverage == "probable" {
				list.Coverage = old.Coverage
			}
		default:
			list.Coverage = "closed"
		}
		lists[list.Name] = list
	}
	for _, old := range base {
		if lists[old.Name] != old || old.Coverage == "none" {
			continue
		}
		if stale = append(stale, old.Name); old.Coverage == "closed" || old.Coverage == "probable" {
			lists[old.Name] = &spec.List{Name: old.Name, Coverage: "proxy", Codes: old.Codes, Meanings: old.Meanings}
		}
	}
	if len(incomplete) > 0 {
		log.Infof(file, 0, "the base does not know all codes of %s, so they are not closed unless a coverage column says so", draft.List(incomplete))
	}
	if len(stale) > 0 {
		log.Infof("", 0, "the lists %s are the base's and may have grown, so they are not closed and an unknown code is only a warning; --codes supplies the current ones", draft.List(stale))
	}
	var sorted []*spec.List
	for _, name := range slices.Sorted(maps.Keys(lists)) {
		sorted = append(sorted, lists[name])
	}
	return sorted
}

// keepMeanings lets a list without any meanings keep the base's, for the codes that it still has.
func keepMeanings(list, old *spec.List) {
	if len(list.Meanings) > 0 || len(old.Meanings) == 0 {
		return
	}
	list.Meanings = map[string]spec.Words{}
	for _, answer := range list.Codes {
		if words, ok := old.Meanings[answer.Code]; ok {
			list.Meanings[answer.Code] = words
		}
	}
}

// compareClusters lets a list without any clusters keep the base's, and points out a cluster that may be misspelled.
func compareClusters(list, old *spec.List, file string, log *draft.Log) {
	oldClusters, known := map[string]string{}, map[string]bool{}
	for _, answer := range old.Codes {
		if answer.Cluster != "" {
			oldClusters[answer.Code], known[answer.Cluster] = answer.Cluster, true
		}
	}
	if len(known) == 0 {
		return
	}
	if !slices.ContainsFunc(list.Codes, func(answer spec.Answer) bool { return answer.Cluster != "" }) {
		log.Infof(file, 0, "where the table gives a list no clusters, its codes keep those of the base")
		for i, answer := range list.Codes {
			list.Codes[i].Cluster = oldClusters[answer.Code]
		}
	}
	for _, answer := range list.Codes {
		if answer.Cluster != "" && !known[answer.Cluster] {
			known[answer.Cluster] = true
			log.Warnf(file, 0, "the cluster %s is new in %s", answer.Cluster, list.Name)
		}
	}
}
