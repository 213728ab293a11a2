package carry

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/phrases"
)

// An Origin says where a condition's meaning comes from.
type Origin uint8

// The origins of a condition.
const (
	Plain      Origin = iota // a hint or an empty package, which has no meaning to find
	Carried                  // from the base or the levels
	Translated               // from its text
	Open                     // from nowhere yet
)

// noText stands in an open condition whose text the source lacks.
const noText = "The source gives no text for this key."

// A Condition is the definition of a key in the new edition.
type Condition struct {
	*spec.Condition
	Origin Origin
	Source draft.Definition // its text, or without one, the first cell that uses it

	definer *definer // set if the text is sound, and so may be translated
}

// Withdraw takes away a meaning that does not fit. One that was carried over gives way to the translation, if there is one.
func (c *Condition) Withdraw() {
	carried := c.Origin == Carried
	c.LeaveOpen()
	if carried && c.definer != nil {
		c.definer.translate(c)
	}
}

// LeaveOpen takes away a condition's meaning.
func (c *Condition) LeaveOpen() {
	c.Condition = &spec.Condition{Key: c.Key, Kind: c.Kind, Fingerprint: c.Fingerprint, Open: true, OpenText: cmp.Or(c.Source.Text, noText)}
	c.Origin = Open
}

// A definer finds the meaning of each key that the cells use.
type definer struct {
	*Keys
	spec       *spec.Spec
	conditions map[string]*Condition
	places     map[string][]phrases.Place
	seen       map[use]bool
}

type use struct {
	key   string
	place phrases.Place
}

func newDefiner(k *Keys, s *spec.Spec) *definer {
	return &definer{Keys: k, spec: s, conditions: map[string]*Condition{}, places: map[string][]phrases.Place{}, seen: map[use]bool{}}
}

// Conditions defines every key that the rows need. They are resolved in s, which has the rows' MIG and the facts, terms
// and lists that predicates may use.
func (k *Keys) Conditions(s *spec.Spec, rows []*spec.Row) []*Condition {
	d := newDefiner(k, s)
	d.visit(rows, k.needed)
	conditions := slices.SortedFunc(maps.Values(d.conditions), func(a, b *Condition) int { return compareKeys(a.Key, b.Key) })
	for _, c := range conditions {
		if !isAbbreviation(c.Key) {
			d.define(c)
		}
	}
	return conditions
}

// visit records where the keys of each cell are used.
func (d *definer) visit(rows []*spec.Row, keysOf func(*spec.Cell) []string) {
	for _, row := range rows {
		place := phrases.Place{Node: d.spec.Node(row.Node.Path)}
		if row.Element != nil {
			place.Element = d.spec.Element(row.Element.Path)
		}
		for _, pid := range slices.Sorted(maps.Keys(row.Cells)) {
			cell := row.Cells[pid]
			for _, key := range keysOf(cell) {
				d.need(key, place, cell.Position)
			}
		}
	}
}

// needed returns the keys of a cell. Of a damaged one it returns those that have a text: whoever mends it will want them.
func (k *Keys) needed(cell *spec.Cell) []string {
	keys := keysIn(cell.Printed)
	if cell.Reading != "" && len(keys) > 0 {
		if _, err := grammar.ParseCell(cell.Printed); err != nil {
			keys = slices.DeleteFunc(keys, func(key string) bool { return k.texts[key] == nil })
		}
	}
	return append(keys, keysIn(cell.Reading)...)
}

// need records that a key is used at a place, and with it the keys that it stands for.
func (d *definer) need(key string, place phrases.Place, at spec.Position) {
	if d.seen[use{key, place}] {
		return
	}
	d.seen[use{key, place}], d.places[key] = true, append(d.places[key], place)
	c := d.conditions[key]
	if c == nil {
		c = &Condition{Condition: &spec.Condition{Key: key, Kind: kindOf(key)}, Source: draft.Definition{File: at.File, Line: at.Line}}
		if t := d.texts[key]; t != nil {
			c.Source = t.Definition
		}
		if d.conditions[key] = c; isAbbreviation(key) {
			d.expand(c)
		}
	}
	for _, inner := range keysIn(c.Means) {
		d.need(inner, place, at)
	}
}

// standardPackage is the one package that BDEW defines alike in all handbooks: it has no prerequisite,
// which some say with a dash and others in a sentence.
const standardPackage = "1P"

// expand defines a package or a UB key.
func (d *definer) expand(c *Condition) {
	t, old := d.texts[c.Key], d.old[c.Key]
	shared := d.Levels.Meaning(c.Key, c.Key)
	switch {
	case shared != nil && (t == nil && (old == nil || old.Open) || t != nil && canonical(t.Text) == canonical(shared.Means)):
		c.Condition, c.Origin = shared, Carried
		return
	case t != nil && t.doubt == "" && canonical(t.Text) != "":
		c.Means, c.Origin = t.Text, Translated
		return
	case c.Key == standardPackage, c.Kind == grammar.Package && t != nil && strings.Trim(t.Text, "-–— ") == "":
		return
	case t == nil && old != nil && !old.Open:
		if means, ok := rewrite(old.Means, d.borrowFor(c)); ok {
			kept := *old
			c.Condition, c.Origin, kept.Means = &kept, Carried, means
			return
		}
	}
	d.log.Warnf(c.Source.File, c.Source.Line, "neither the source nor a base says what [%s] stands for, so it stays open", c.Key)
	c.LeaveOpen()
}

// borrowFor lets a UB key keep the numbers of its parts even if their wording changed: those are the same in all handbooks.
func (d *definer) borrowFor(c *Condition) func(string) (string, bool) {
	return func(oldKey string) (string, bool) {
		key, ok := d.borrow(oldKey)
		if !ok && c.Kind == grammar.Shared && d.texts[oldKey] == nil && d.old[oldKey] != nil {
			d.borrowed[oldKey] = d.old[oldKey]
		}
		return key, ok || c.Kind == grammar.Shared
	}
}

func (d *definer) define(c *Condition) {
	t := cmp.Or(d.texts[c.Key], &text{})
	if borrowed := d.borrowed[c.Key]; borrowed != nil && hasSoundText(borrowed) {
		c.Source.Text = borrowed.OpenText
		t = &text{Definition: c.Source, fingerprint: borrowed.Fingerprint}
	}
	c.Fingerprint = t.fingerprint
	if t.Text != "" && t.doubt == "" {
		c.definer = d
	}
	old := cmp.Or(d.borrowed[c.Key], d.predecessor(c))
	if old != nil && !old.Open {
		err := d.resolve(old, d.places[c.Key])
		if err == nil {
			kept := *old
			if c.Condition, kept.Key = &kept, c.Key; c.Kind != grammar.Hint {
				c.Origin = Carried
			}
			return
		}
		d.log.Warnf(c.Source.File, c.Source.Line, "the base's predicate for [%s] does not fit the new MIG or cells, and is not carried: %v", c.Key, err)
	}
	// Without a text, the number counts: the levels have those that are alike in all handbooks.
	name := c.Fingerprint
	if t.Text == "" {
		name = cmp.Or(name, c.Key)
	}
	switch {
	case d.inherit(c, name), c.Kind == grammar.Hint:
		return
	case t.doubt != "":
		d.log.Warnf(c.Source.File, c.Source.Line, "[%s] stays open, since it %s", c.Key, t.doubt)
	case t.Text == "":
		d.log.Warnf(c.Source.File, c.Source.Line, "[%s] has no text, so it stays open", c.Key)
	case d.translate(c):
		// A general key is often worded a little differently.
		if general := d.Levels.Meaning(c.Key, c.Key); general != nil && d.agree(general, c.Condition) {
			d.inherit(c, c.Key)
		}
		return
	case d.isPartOfGeneralKey(c.Key) && d.inherit(c, c.Key):
		return
	}
	c.LeaveOpen()
}

// isPartOfGeneralKey reports whether a UB key stands for this one. Those mean the same in all handbooks, however they are worded.
func (d *definer) isPartOfGeneralKey(key string) bool {
	for _, c := range d.conditions {
		if c.Kind == grammar.Shared && slices.Contains(keysIn(c.Means), key) {
			return true
		}
	}
	return false
}

// inherit takes what the levels define under a fingerprint or key, if that fits every place of the condition.
func (d *definer) inherit(c *Condition, name string) bool {
	shared := d.Levels.Meaning(c.Key, name)
	if shared == nil || shared.Open || d.resolve(shared, d.places[c.Key]) != nil {
		return false
	}
	if name != c.Key {
		shared.Fingerprint = name
	}
	if c.Condition = shared; c.Kind != grammar.Hint {
		c.Origin = Carried
	}
	return true
}

// agree reports whether two conditions of one key demand the same at all its places, doubts aside.
func (d *definer) agree(a, b *spec.Condition) bool {
	for _, place := range d.places[a.Key] {
		resolved := func(predicate string, present bool) string {
			if expr, err := d.spec.Resolve(predicate, place.Node, place.Element, present); err == nil {
				return expr.String()
			}
			return predicate
		}
		if resolved(a.When, false) != resolved(b.When, false) || resolved(a.If, true) != resolved(b.If, true) ||
			resolved(a.Check, true) != resolved(b.Check, true) {
			return false
		}
	}
	return a.SenderOnly == b.SenderOnly && a.Times == b.Times && a.Each == b.Each && a.Match == b.Match
}

// predecessor returns the base's condition with the same text, and if several have it, with the same key.
func (d *definer) predecessor(c *Condition) *spec.Condition {
	var found *spec.Condition
	for _, old := range d.oldByText[c.Fingerprint] {
		if old.Key == c.Key {
			return old
		}
		if old.Kind == c.Kind {
			found = cmp.Or(found, old)
		}
	}
	return found
}

func (d *definer) translate(c *Condition) bool {
	result, ok := phrases.Translate(d.spec, c.Key, c.Source.Text, d.places[c.Key])
	if !ok {
		return false
	}
	c.When, c.Check, c.Doubt, c.SenderOnly, c.Says = result.When, result.Check, result.Doubt, result.SenderOnly, result.Says
	c.If, c.Each, c.Match, c.Times = result.If, result.Each, result.Match, result.Times
	c.Origin, c.Open, c.OpenText = Translated, false, ""
	return true
}

// resolve returns the first fault that a condition has at any of its places.
func (d *definer) resolve(c *spec.Condition, places []phrases.Place) error {
	for _, place := range places {
		for i, predicate := range []string{c.When, c.Check, c.Doubt} {
			if predicate == "" {
				continue
			}
			if _, err := d.spec.Resolve(predicate, place.Node, place.Element, i == 1 || i == 2 && c.Check != ""); err != nil {
				return firstFault(err)
			}
		}
	}
	return nil
}

func firstFault(err error) error {
	if faults, ok := errors.AsType[spec.Errors](err); ok {
		return errors.New(faults[0].Message)
	}
	return err
}
