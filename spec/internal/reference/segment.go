package reference

import (
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// segment checks the values of a segment. A handbook's rows for the envelope forbid nothing.
func (c *checker) segment(item *Item, in *Instance) {
	unplaced := 0
	for _, components := range in.Values {
		for _, value := range components {
			unplaced += min(len(value), 1)
		}
	}
	for _, f := range item.Fields {
		value := in.Get(f.Element)
		if unplaced -= min(len(value), 1); value == "" && len(f.Governing) == 0 {
			continue
		}
		o := Objection{Node: in.Node, Element: f.Element, Place: c.at(in, f.Element), Code: value}
		switch {
		case value == "":
			c.absentField(f, o)
		case len(f.Governing) > 0:
			c.field(f, value, o)
		case !in.Node.InEnvelope():
			c.object(Error, o.of(Forbidden, nil))
		}
	}
	if unplaced > 0 && !in.Node.InEnvelope() {
		c.object(Error, Objection{Kind: Malformed, Node: in.Node, Place: c.at(in, nil)})
	}
}

func (o Objection) of(kind Kind, cell *spec.Cell) Objection {
	o.Kind, o.Cell = kind, cell
	return o
}

func (c *checker) absentField(f *Field, o Objection) {
	severity := None
	o.byGuide = f.IsNeeded(o.Place.Segment)
	for _, cell := range f.Governing {
		if f.Element != f.Element.First || !mayRequire(cell) {
			continue // a cell demands only the first repeat
		}
		if due := o.Place.severity((*Place).Requires, cell, True); due > severity || o.byGuide && o.Cell == nil {
			severity, o.Cell = due, cell
		}
	}
	if o.byGuide {
		severity = Error
	}
	c.object(severity, o.of(Missing, o.Cell))
}

// field gives a value at most one error.
func (c *checker) field(f *Field, value string, o Objection) {
	p, e := o.Place, f.Element
	if !p.Segment.Fits(e, value) {
		c.object(Error, o.of(Malformed, nil))
		return
	}
	if f.Cell != nil && c.object(p.severity((*Place).Accepts, f.Cell, False), o.of(Refused, f.Cell)) {
		return
	}
	cell, used := f.Code(value)
	if !used {
		c.object(Error, o.of(Refused, nil))
		return
	}
	if cell != nil && c.object(p.severity((*Place).Accepts, cell, False), o.of(Refused, cell)) {
		return
	}
	if c.rules(f.Rules, p) && cell == nil && len(e.Codes) > 0 && !IsListed(e, value) {
		c.object(Warning, o.of(Unlisted, nil))
	}
}

// packages counts a field's codes over the repeats of its segment, or of the group that this opens.
func (c *checker) packages(f *Field, repeats []*Instance) {
	for _, code := range f.packaged {
		count, readable := 0, true
		for i, in := range repeats {
			segment := in.Find(f.Element.Segment)
			p, value := c.at(segment, f.Element), segment.Get(f.Element)
			if value == code {
				count++
				c.limit(f, code, TooOften, p, func(limit *spec.Package) bool { return p.isOneTooMany(limit, count) })
			}
			if IsListed(f.Element, value) {
				c.limit(f, code, TooSeldom, p, p.isFirstOfTooFew)
			} else if value != "" {
				readable = false
			}
			if i == len(repeats)-1 && readable {
				c.limit(f, code, TooSeldom, p, func(limit *spec.Package) bool { return limit.Counted == nil && count < limit.Min })
			}
		}
	}
}

func (p *Place) isOneTooMany(limit *spec.Package, count int) bool {
	if limit.Counted != nil {
		return relate(p.Value(limit.Counted.Earlier), "=", pure.Whole(limit.Max)) == True
	}
	return count == limit.Max+1
}

func (p *Place) isFirstOfTooFew(limit *spec.Package) bool {
	counted := limit.Counted
	return counted != nil && p.Truth(counted.First) == True && relate(p.Value(counted.All), "<", pure.Whole(limit.Min)) == True
}

// limit objects with the first package of a code that is in force and that its count breaks.
func (c *checker) limit(f *Field, code string, kind Kind, p *Place, breaks func(*spec.Package) bool) {
	cell := f.codes[code]
	for i := range cell.Packages {
		limit := &cell.Packages[i]
		if !breaks(limit) || p.Allows(cell) == False {
			continue
		}
		inForce := func(p *Place, _ *spec.Cell) Truth { return p.logic(limit.Prerequisite, whole) }
		if severity := p.severity(inForce, cell, True); severity != None {
			c.object(severity, Objection{Kind: kind, Node: f.Element.Segment, Element: f.Element, Place: p, Cell: cell, Package: limit, Code: code})
			return
		}
	}
}
