// Package diff compares what two specs of one message type mean.
//
// Numbers of segments and conditions, the order of rows and the way that an expression is written make no difference.
// A cell whose text stayed while one of its conditions changed does.
package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/worlds"
)

// A Side is one of the two things that are compared.
type Side struct {
	Spec    *spec.Spec
	Edition *spec.Edition // nil for the MIG alone
	API     []Declaration // of the Go package that is generated from the spec; may be nil
}

// A Language is that of a report's sentences and names.
type Language string

// The languages. Any other counts as English.
const (
	English Language = "en"
	German  Language = "de"
)

// Options say how to compare. The zero value gives English.
type Options struct {
	Language Language
}

func (o Options) language() Language {
	if o.Language == German {
		return German
	}
	return English
}

// A Report holds the differences between two sides.
type Report struct {
	Old     string      `json:"old"` // the message type, version and edition
	New     string      `json:"new"`
	PIDs    []PID       `json:"pids"`    // those of both sides
	Changes []Change    `json:"changes"` // in the order of the message
	API     []APIChange `json:"api"`
	// Unreviewed holds the new side's cells that are marked for review. They may be damage, so they are not among the changes.
	Unreviewed []Change `json:"unreviewed,omitempty"`
	Language   Language `json:"language,omitempty"`
}

// A PID is a use case.
type PID struct {
	ID   string `json:"id"`
	Name string `json:"name"`
}

// An Effect says who must act on a change.
type Effect string

// The effects.
const (
	Narrows Effect = "narrows" // some messages are no longer valid, so senders must act
	Widens  Effect = "widens"  // more messages are valid, so receivers must act
	Both    Effect = "both"
	None    Effect = "none"
)

func effectOf(narrows, widens bool) Effect {
	switch {
	case narrows && widens:
		return Both
	case narrows:
		return Narrows
	case widens:
		return Widens
	}
	return None
}

// A Change is one difference in meaning.
type Change struct {
	Path    string   `json:"path"`              // of the group or segment; empty for the message as a whole
	Element string   `json:"element,omitempty"` // its number, with #2 for a second place
	Code    string   `json:"code,omitempty"`    // if the change is in the cell of one code
	Name    string   `json:"name,omitempty"`    // what the spec calls the place
	Kind    string   `json:"kind"`
	Effect  Effect   `json:"effect"`
	PIDs    []string `json:"pids,omitempty"`
	Old     string   `json:"old,omitempty"`
	New     string   `json:"new,omitempty"`
	// Lists are the lists of answer codes that a change of the kind coverage is about.
	Lists []string `json:"lists,omitempty"`
	// Conditions are the keys that both cells have, but with different meanings.
	Conditions []string `json:"conditions,omitempty"`
	// Example says in plain sentences what is different for a message, in every case.
	Example string `json:"example,omitempty"`
	// Statements are the example's sentences, unless it has just one, without a list of cases.
	Statements []Statement `json:"statements,omitempty"`
	// Meanings explain the keys and codes that the change names.
	Meanings []Meaning `json:"meanings,omitempty"`
	// Doubtful says that the new side's source is uncertain here, in some of the PIDs at least.
	Doubtful bool `json:"doubtful,omitempty"`
}

// Place returns the path with the element and the code, as the key of a row is written.
func (c Change) Place() string {
	place := c.Path
	if c.Element != "" {
		place += "." + c.Element
	}
	if c.Code != "" {
		place += "=" + c.Code
	}
	return place
}

// With returns the changes that have an effect.
func (r *Report) With(effect Effect) []Change {
	return slices.DeleteFunc(slices.Clone(r.Changes), func(c Change) bool { return c.Effect != effect })
}

// Compare returns what changes from one side to the other. It fails if they are of different message types.
func Compare(before, after Side) (*Report, error) { return Options{}.Compare(before, after) }

// Compare is the function [Compare] with these options.
func (o Options) Compare(before, after Side) (*Report, error) {
	if before.Spec.Message != after.Spec.Message {
		return nil, fmt.Errorf("%s and %s are different message types, and cannot be compared",
			before.Spec.Message, after.Spec.Message)
	}
	return o.compare(before, after), nil
}

func (o Options) compare(before, after Side) *Report {
	c := newComparison(before, after, o.Language)
	c.compareHandbooks()
	c.compareFacts()
	c.compareNodes(c.root)
	c.compareLists()
	report := o.newReport(before, after)
	report.Changes, report.API, report.Unreviewed = c.changes, compareAPIs(before.API, after.API), c.unreviewed
	return report
}

// newReport returns one without differences.
func (o Options) newReport(before, after Side) *Report {
	return &Report{Old: title(before), New: title(after), PIDs: allPIDs(before, after), Changes: []Change{}, API: []APIChange{}, Language: o.language()}
}

func title(s Side) string {
	if s.Spec == nil {
		return ""
	}
	if s.Edition == nil {
		return s.Spec.Message + " " + s.Spec.Version
	}
	return fmt.Sprintf("%s %s, AHB %s", s.Spec.Message, s.Spec.Version, s.Edition.Name)
}

func (s Side) lists() []*spec.List { return s.Spec.ListsOf(s.Edition) }

func (s Side) pids() []spec.PID {
	if s.Edition == nil {
		return nil
	}
	return s.Edition.PIDs
}

func allPIDs(before, after Side) []PID {
	all := []PID{}
	for _, pid := range slices.Concat(after.pids(), before.pids()) {
		all = append(all, PID(pid))
	}
	slices.SortStableFunc(all, func(a, b PID) int { return cmp.Compare(a.ID, b.ID) })
	return slices.CompactFunc(all, func(a, b PID) bool { return a.ID == b.ID })
}

// anyPID stands for all messages where the MIGs alone are compared.
const anyPID = ""

// A version is a side, ready to be asked.
type version struct {
	Side
	ids []string // of its PIDs
	// The borrowing judge goes by the other side's answer codes, so that a change in a list is no change in a cell.
	judge, borrowing *worlds.Judge
}

// A comparison collects the changes between two versions.
type comparison struct {
	phrasing.Language
	space         *worlds.Space
	before, after *version
	root          *nodePair
	common        []string   // the PIDs of both versions
	items         []itemPair // those that have been compared so far
	changes       []Change
	unreviewed    []Change
}

func newComparison(before, after Side, language Language) *comparison {
	c := &comparison{changes: []Change{}}
	if language == German {
		c.Language = phrasing.German
	}
	c.space = worlds.NewSpace(c.Language)
	c.root = matchNodes(c.space, before.Spec.Root, after.Spec.Root)
	c.before, c.after = c.newVersion(before, after), c.newVersion(after, before)
	c.common = filter(c.after.ids, func(pid string) bool { return slices.Contains(c.before.ids, pid) })
	return c
}

func (c *comparison) newVersion(own, other Side) *version {
	v := &version{Side: own, ids: []string{anyPID}}
	book := worlds.Book{Spec: own.Spec, Lists: own.lists()}
	if own.Edition != nil && other.Edition != nil {
		book.Edition, v.ids = own.Edition, nil
		book.Since = slices.MaxFunc([]time.Time{own.Edition.From, other.Edition.From}, time.Time.Compare)
		for _, pid := range own.Edition.PIDs {
			v.ids = append(v.ids, pid.ID)
		}
		slices.Sort(v.ids)
	}
	v.judge = worlds.NewJudge(c.space, book)
	book.Lists = other.lists()
	v.borrowing = worlds.NewJudge(c.space, book)
	return v
}

// add records a change at an item. It joins an earlier one that differs only in its PIDs.
func (c *comparison) add(at worlds.Item, change Change) {
	change.Doubtful = change.Effect != None && c.after.doubts(at, change.PIDs)
	c.changes = c.joined(c.changes, at, change)
}

func (s Side) doubts(item worlds.Item, pids []string) bool {
	return s.Spec.Doubts.Cover(anyPID, item.Node, item.Element, item.Code) || s.Edition != nil &&
		slices.ContainsFunc(pids, func(pid string) bool { return s.Edition.Doubts.Cover(pid, item.Node, item.Element, item.Code) })
}

func (c *comparison) joined(changes []Change, at worlds.Item, change Change) []Change {
	change.Path, change.Code, change.Name = at.Node.Path, at.Code, c.name(at)
	if at.Element != nil {
		change.Element = strings.TrimPrefix(at.Element.Path, at.Node.Path+".")
	}
	change.PIDs = filter(change.PIDs, func(pid string) bool { return pid != anyPID })
	for i := len(changes) - 1; i >= 0 && changes[i].Place() == change.Place(); i-- {
		if earlier := &changes[i]; earlier.Kind == change.Kind && earlier.Effect == change.Effect &&
			earlier.Old == change.Old && earlier.New == change.New && earlier.Example == change.Example {
			earlier.PIDs, earlier.Doubtful = union(earlier.PIDs, change.PIDs), earlier.Doubtful || change.Doubtful
			return changes
		}
	}
	return append(changes, change)
}

func (c *comparison) name(at worlds.Item) string {
	if at.Node.Parent == nil {
		return ""
	}
	node := cmp.Or(c.Say(at.Node.Names.Words), at.Node.Name)
	if at.Element == nil {
		return node
	}
	switch name := worlds.ElementName(c.Language, at.Element); {
	case name != "" || c.Language == phrasing.English || at.Element.Name == "":
		return cmp.Or(name, node)
	case isVersion(at.Element, c.after.Spec):
		return c.Say(guideVersion)
	}
	return node + ": " + at.Element.Name
}

// users returns the PIDs that have an item.
func (v *version) users(item worlds.Item) []string {
	return filter(v.ids, func(pid string) bool { return v.judge.Uses(item, pid) })
}

// filter returns a new list, or nil, with the values that are wanted.
func filter[T any](values []T, wanted func(T) bool) []T {
	var kept []T
	for _, value := range values {
		if wanted(value) {
			kept = append(kept, value)
		}
	}
	return kept
}

func union(a, b []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
}

func minus(a, b []string) []string {
	return filter(a, func(value string) bool { return !slices.Contains(b, value) })
}
