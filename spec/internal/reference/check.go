package reference

import (
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// A checker holds a message against one use case, from the top down.
type checker struct {
	useCase *UseCase
	message *Message
	// foreign lists the instances that belong to transactions of other use cases.
	foreign    []*Instance
	objections []Objection
}

// Check holds a message against the use case, whatever PID it names.
func (u *UseCase) Check(m *Message) []Objection { return u.checkWithout(m, nil) }

func (u *UseCase) checkWithout(m *Message, foreign []*Instance) []Objection {
	c := checker{useCase: u, message: m, foreign: foreign}
	c.content(u.Item(m.Root.Node), m.Root)
	return c.objections
}

func (c *checker) at(in *Instance, e *spec.Element) *Place { return c.useCase.At(c.message, in, e) }

// object notes an objection unless it has no severity, and reports whether it is an error.
func (c *checker) object(severity Severity, o Objection) bool {
	if o.Severity = severity; severity == Error && c.restsOnDoubt(o) {
		o.Severity = Warning
	}
	if severity != None {
		c.objections = append(c.objections, o)
	}
	return o.Severity == Error
}

// restsOnDoubt reports whether all that an objection rests on comes from an uncertain source: the MIG's entry, the handbook's row, or both.
func (c *checker) restsOnDoubt(o Objection) bool {
	guide := c.message.Spec.Doubts.Cover("", o.Node, o.Element, "")
	switch {
	case o.Rule != nil:
		return false
	case o.Kind == Malformed, o.byGuide && o.Cell == nil:
		return guide
	}
	return (guide || !o.byGuide) && c.useCase.doubts.Cover(c.useCase.PID, o.Node, o.Element, o.Code)
}

// content checks an instance that may be there.
func (c *checker) content(item *Item, in *Instance) {
	p := c.at(in, nil)
	if !in.Node.IsGroup() {
		c.segment(item, in)
	}
	for _, member := range in.Members {
		if n := member.Node; c.useCase.Item(n).Cell == nil && !n.InEnvelope() && in.First(n) == member && !slices.Contains(c.foreign, member) {
			c.object(Error, Objection{Kind: Forbidden, Node: n, Place: p})
		}
	}
	for _, member := range item.Members {
		c.member(member, p)
	}
	c.rules(item.rules, p)
	for _, counted := range item.counted {
		cell := counted.Cell
		c.object(p.severity((*Place).acceptsCount, cell, False), Objection{Kind: WrongCount, Node: cell.Counting.Node, Place: p, Cell: cell})
	}
}

// member checks all instances of a node in the group at hand. A forbidden one hides its content, and a refused one those after it too.
func (c *checker) member(item *Item, group *Place) {
	n, cell := item.Node, item.Cell
	repeats := group.Repeat.Repeats(n)
	if len(repeats) == 0 {
		if !n.InEnvelope() {
			c.object(group.severity((*Place).Requires, cell, True), Objection{Kind: Missing, Node: n, Place: group, Cell: cell, byGuide: n.Required()})
		}
		return
	}
	repeats = slices.DeleteFunc(repeats[:min(len(repeats), n.Max)], func(in *Instance) bool { return slices.Contains(c.foreign, in) })
	if len(repeats) == 0 || c.object(group.severity((*Place).Allows, cell, False), Objection{Kind: Forbidden, Node: n, Place: group, Cell: cell}) {
		return
	}
	for _, in := range repeats {
		p := c.at(in, nil)
		if c.object(p.severity((*Place).Accepts, cell, False), Objection{Kind: Refused, Node: n, Place: p, Cell: cell}) {
			c.streamedContent(item, in)
			return
		}
		c.content(item, in)
	}
	if n != n.Parent.Opener() || n.Parent.Parent == nil {
		for _, f := range c.useCase.Item(n.Opener()).Fields {
			c.packages(f, repeats)
		}
	}
}

// streamedContent checks what the engine cannot hide of a refused instance, since its streams have passed by the time that it is judged.
func (c *checker) streamedContent(item *Item, in *Instance) {
	isStreamed := func(n *spec.Node) bool { return n.Streamed }
	if !slices.ContainsFunc(in.Members, func(member *Instance) bool { return isStreamed(member.Node) }) {
		return
	}
	c.content(item, in)
	// A missing stream, and the variants that may follow a stream, are judged only at the end.
	c.objections = slices.DeleteFunc(c.objections, func(o Objection) bool {
		return o.Place.Repeat == in && (o.Kind == Missing || !o.Node.Streamed) && slices.ContainsFunc(o.Node.Variants(), isStreamed)
	})
}

// rules goes through an item's rules in prose up to the first error. Of the warnings only the first is given.
func (c *checker) rules(rules []*spec.Rule, p *Place) (held bool) {
	held = true
	for _, rule := range rules {
		if rule.Severity == "undecided" || p.Truth(rule.When) != True || p.Truth(rule.Check) != False {
			continue
		}
		o := Objection{Kind: BrokenRule, Node: rule.Node, Element: p.Element, Place: p, Rule: rule}
		lenient := *p
		lenient.lenient = true
		isSure := lenient.Truth(rule.When) == True && lenient.Truth(rule.Check) == False
		if rule.Severity == "error" && isSure && (rule.Doubt == nil || p.Truth(rule.Doubt) != True) {
			c.object(Error, o)
			return false
		}
		if held {
			c.object(Warning, o)
		}
		held = false
	}
	return held
}
