package render

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// maxKey keeps a row's key well below the 1,024 characters that YAML allows.
const maxKey = 100

// EditionFile returns the name of an edition's file.
func EditionFile(name string) string { return "ahb-" + name + ".yaml" }

func ahb(edition *spec.Edition, inherited *Inherited, comments Comments) []byte {
	preceded := entry{}
	if edition.Preceded {
		preceded = entry{key: "preceded", text: "true", verbatim: true}
	}
	pids := entry{key: "pids", block: true, spaced: true}
	for _, pid := range edition.PIDs {
		pids.entries = append(pids.entries, useCase(pid, edition.Selectors))
	}
	conditions := entry{key: "conditions", block: true, spaced: true}
	for i, c := range edition.Conditions {
		e := condition(c)
		e.comments = comments(c.Position)
		e = inherited.ownCondition(c, e)
		e.spaced = i > 0 && c.Kind != edition.Conditions[i-1].Kind
		conditions.entries = append(conditions.entries, e)
	}
	release := entry{}
	if inherited != nil {
		release = paths("release", edition.Releases)
	}
	return document(text("edition", edition.Name), day("from", edition.From), day("until", edition.Until), preceded,
		release, sources(edition.Sources), pids,
		entry{key: "rows", entries: rows(edition), block: true, spaced: true}, conditions, doubts(edition))
}

func day(key string, day time.Time) entry {
	if day.IsZero() {
		return entry{}
	}
	return text(key, day.Format(time.DateOnly))
}

func doubts(edition *spec.Edition) entry {
	all := entry{key: "doubts", block: true, spaced: true}
	for _, doubt := range edition.Doubts {
		all.entries = append(all.entries, text(doubt.Path(), cmp.Or(strings.Join(doubt.PIDs, ", "), "all")))
	}
	return all
}

func useCase(pid spec.PID, selectors []spec.Selector) entry {
	for _, selector := range selectors {
		if selector.PID == pid.ID {
			return entry{key: pid.ID, block: true, entries: []entry{text("name", pid.Name), text("when", selector.WhenText)}}
		}
	}
	return text(pid.ID, pid.Name)
}

// rows writes the codes of an element that have the same cells as one row.
func rows(edition *spec.Edition) []entry {
	var entries []entry
	var last *spec.Row
	var sameCells map[string]int
	for _, row := range edition.Rows {
		e := cells(row, edition.PIDs)
		if last == nil || row.Element != last.Element {
			sameCells = map[string]int{}
		}
		e.spaced = last != nil && row.Node != last.Node && last.Node.Opener() != row.Node
		last = row
		if row.Code != "" && row.Code != spec.AnyCode {
			if i, ok := sameCells[e.flow()]; ok && len(entries[i].key)+len(row.Code) < maxKey {
				entries[i].key += ", " + row.Code
				continue
			}
			sameCells[e.flow()] = len(entries)
		}
		entries = append(entries, e)
	}
	return entries
}

// cells writes a cell once for all PIDs that share it.
func cells(row *spec.Row, pids []spec.PID) entry {
	var shared []entry
	index := map[string]int{}
	for _, pid := range pids {
		if c := row.Cells[pid.ID]; c != nil {
			e := cell(pid.ID, c)
			if i, ok := index[e.flow()]; ok && len(shared[i].key) < maxKey {
				shared[i].key += ", " + pid.ID
				continue
			}
			index[e.flow()] = len(shared)
			shared = append(shared, e)
		}
	}
	if len(index) == 1 && len(row.Cells) == len(pids) && shared[0].text != "" {
		return text(row.Path(), shared[0].text)
	}
	return entry{key: row.Path(), entries: shared, block: true}
}

func cell(key string, c *spec.Cell) entry {
	if c.Reading == "" {
		return text(key, c.Printed)
	}
	reason := entry{key: "reason", text: c.Reason, prose: true}
	printed := entry{key: "printed", text: cmp.Or(c.Printed, `""`), verbatim: c.Printed == ""}
	e := entry{key: key, entries: []entry{printed, text("reading", c.Reading), reason}, block: true}
	if c.Review {
		e.entries = append(e.entries, entry{key: "review", text: "true", verbatim: true})
	}
	return e
}

func condition(c *spec.Condition) entry {
	e := meaning(c)
	e.entries = append(e.entries, entry{key: "text", text: c.Fingerprint, quoted: true})
	return e
}

func meaning(c *spec.Condition) entry {
	e := entry{key: c.Key, keep: true, entries: []entry{
		text("when", c.When), text("if", c.If), text("check", c.Check), text("each", c.Each), text("match", c.Match),
		{key: "times", text: c.Times, verbatim: true}, text("per", c.Per), text("doubt", c.Doubt), text("means", c.Means), {key: "counted", text: c.Counted, verbatim: true},
	}}
	if c.SenderOnly {
		e.entries = append(e.entries, entry{key: "sender", text: "true", verbatim: true})
	}
	if c.Open {
		e.entries = append(e.entries, entry{key: "open", text: cmp.Or(c.OpenText, "true"), prose: c.OpenText != "", verbatim: c.OpenText == ""})
	}
	hint := words("hint", c.Hint)
	hint.keep = c.IsHint && c.Kind != grammar.Hint
	e.entries = append(e.entries, hint, words("because", c.Because), words("says", c.Says))
	// A predicate is easier to read on a line of its own than in quotes.
	needsQuotes := func(inner entry) bool { return scalar(inner.text, true) != scalar(inner.text, false) }
	e.block = c.OpenText != "" || len(present(e.entries)) > 1 || c.Kind != grammar.Package && slices.ContainsFunc(e.entries, needsQuotes)
	return e
}

// Codes returns the text of a file with lists of answer codes.
func Codes(lists []*spec.List, origins []string) []byte {
	return document(sources(origins), listsOf(lists))
}

func listsOf(all []*spec.List) entry {
	lists := entry{key: "lists", block: true, spaced: true}
	for _, list := range all {
		var order []string
		members := map[string][]string{}
		for _, answer := range list.Codes {
			if members[answer.Cluster] == nil && answer.Cluster != "" {
				order = append(order, answer.Cluster)
			}
			members[answer.Cluster] = append(members[answer.Cluster], answer.Code)
		}
		clusters := entry{key: "clusters", block: true}
		for _, name := range order {
			clusters.entries = append(clusters.entries, entry{key: name, text: strings.Join(members[name], " "), prose: true})
		}
		loose := entry{key: "codes", text: strings.Join(members[""], " "), prose: true}
		lists.entries = append(lists.entries, entry{key: list.Name, block: true, entries: []entry{
			text("coverage", list.Coverage), clusters, loose, meaningsOf(list),
		}})
	}
	return lists
}

func meaningsOf(list *spec.List) entry {
	meanings := entry{key: "meanings", block: true}
	for _, code := range slices.Sorted(maps.Keys(list.Meanings)) {
		meanings.entries = append(meanings.entries, words(code, list.Meanings[code]))
	}
	return meanings
}
