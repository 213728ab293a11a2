package sample

import (
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
)

// A draft is a message in the making. Each change to it can be taken back.
type draft struct {
	spec     *spec.Spec
	edition  *spec.Edition
	handbook *reference.Handbook
	useCase  *reference.UseCase
	message  *reference.Message
	// day is that of the message: the German wall clock at midnight, held as UTC.
	day time.Time

	// fixed holds the values that the caller's choice settles.
	fixed map[*spec.Element]string
	// declared holds the spec's examples for the use case.
	declared map[*spec.Element]spec.Example
	// kept lists what must stay, with the instances around it.
	kept []spot
	// undo takes back the changes, the latest last.
	undo []func()

	// scope, if set, is the only segment that may change, and only in the values that it has.
	scope *reference.Instance
	// tries is how many more changes the search at hand may try.
	tries int

	goals map[*spec.Cell]*goals
	// resisted holds, for the latest repair, how each demand has stood in the way.
	resisted map[demand]*resistance
}

// A spot is an instance or, if element is set, one of its values.
type spot struct {
	in      *reference.Instance
	element *spec.Element
}

func newDraft(s *spec.Spec, edition *spec.Edition, pid string, day time.Time) *draft {
	d := &draft{
		spec: s, edition: edition, handbook: reference.NewHandbook(s, edition),
		message:  &reference.Message{Spec: s, Root: &reference.Instance{Node: s.Root}, Sender: bdew.sender, Receiver: bdew.receiver},
		day:      time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, time.UTC),
		fixed:    map[*spec.Element]string{s.Element("UNH.0065"): s.Message, s.Element("UNH.0057"): s.Version},
		declared: map[*spec.Element]spec.Example{},
		goals:    map[*spec.Cell]*goals{},
	}
	d.useCase = d.handbook.UseCase(pid)
	for _, place := range s.PIDPlaces() {
		d.fixed[place] = pid
	}
	for _, example := range s.Examples {
		if slices.Contains(example.PIDs, pid) {
			d.declared[example.Element] = example
		}
	}
	return d
}

func (d *draft) at(in *reference.Instance, e *spec.Element) *reference.Place {
	return d.useCase.At(d.message, in, e)
}

// try runs an attempt, and takes back its changes unless it succeeds.
func (d *draft) try(attempt func() bool) bool {
	if d.tries--; d.tries < 0 {
		return false
	}
	mark := len(d.undo)
	if attempt() {
		return true
	}
	d.rollBack(mark)
	return false
}

func (d *draft) rollBack(mark int) {
	for _, undo := range slices.Backward(d.undo[mark:]) {
		undo()
	}
	d.undo = d.undo[:mark]
}

// within runs a search that may try so many changes. It leaves the allowance of the search around it as it was.
func (d *draft) within(tries int, scope *reference.Instance, search func() bool) bool {
	outerTries, outerScope := d.tries, d.scope
	defer func() { d.tries, d.scope = outerTries, outerScope }()
	d.tries, d.scope = tries, scope
	return search()
}

// put changes a value, whatever it is.
func (d *draft) put(segment *reference.Instance, e *spec.Element, value string) {
	write := func(value string) {
		switch segment.Set(e, value); e {
		case d.spec.Sender:
			d.message.Sender = value
		case d.spec.Receiver:
			d.message.Receiver = value
		}
	}
	before := segment.Get(e)
	d.undo = append(d.undo, func() { write(before) })
	write(value)
}

// set changes a value if it may stand there, and reports whether it did. Examples that hang on a code follow it.
func (d *draft) set(segment *reference.Instance, e *spec.Element, value string) bool {
	if !d.mayHold(segment, e, value) {
		return false
	}
	var following []*spec.Element
	if len(e.Codes) > 0 && e.Composite != nil {
		for _, other := range e.Composite.Components {
			if own := segment.Get(other); own != "" && len(other.Codes) == 0 && (other.DateFormat == e || own == d.example(segment, other)) {
				following = append(following, other)
			}
		}
	}
	d.put(segment, e, value)
	for _, other := range following {
		d.put(segment, other, d.example(segment, other))
	}
	return true
}

func (d *draft) mayHold(segment *reference.Instance, e *spec.Element, value string) bool {
	before := segment.Get(e)
	if value == before || d.scope != nil && (segment != d.scope || value == "") || !keepsVariant(e, value) {
		return false
	}
	if fixed, isFixed := d.fixed[e]; isFixed && value != fixed || d.keepsExample(e, value) && value != d.example(segment, e) {
		return false
	}
	f := d.useCase.Field(e)
	if value == "" {
		// Without a value that is always needed, conditions are merely unknown, which would pass for a way to meet them.
		return !slices.Contains(d.kept, spot{segment, e}) && !f.IsNeeded(&reference.Instance{})
	}
	_, used := f.Code(value)
	return used && len(f.Governing) > 0 && segment.Fits(e, value)
}

// keepsExample reports whether the search must not replace a date with that value.
// It would else meet the rules of a series by cutting its period down to one value.
func (d *draft) keepsExample(e *spec.Element, value string) bool {
	_, isDeclared := d.declared[e]
	return e == d.spec.Date || isDeclared && e.Type == spec.Date && value != ""
}

// keepsVariant reports whether a segment is still told from its variants with that value in an element.
func keepsVariant(e *spec.Element, value string) bool {
	return !slices.ContainsFunc(repeating(e.Segment).Discriminator.Tests, func(t spec.PlaceTest) bool {
		return t.Index == e.Index && t.Component == e.Component && !t.Holds(value)
	})
}

// repeating returns the node whose repeats are those of a segment: the group, for the segment that opens it.
func repeating(n *spec.Node) *spec.Node {
	if n.Parent != nil && n.Parent.Parent != nil && n == n.Parent.Opener() {
		return n.Parent
	}
	return n
}

func (d *draft) setMembers(group *reference.Instance, members []*reference.Instance) {
	before := group.Members
	d.undo = append(d.undo, func() { group.Members = before })
	group.Members = members
}

// add puts a new instance of a node after the others in a group, and fills it. It returns nil if there can be none.
func (d *draft) add(group *reference.Instance, n *spec.Node, full bool) *reference.Instance {
	if d.scope != nil || d.useCase.Item(n).Cell == nil || !group.HasRoom(n) {
		return nil
	}
	in := &reference.Instance{Node: n, Parent: group}
	d.setMembers(group, group.With(in))
	d.fill(in, full)
	return in
}

// remove takes instances out of their groups, and reports whether it could. A segment that opens a group takes that with it.
func (d *draft) remove(instances ...*reference.Instance) bool {
	for _, in := range instances {
		if repeating(in.Node) != in.Node {
			in = in.Parent
		}
		if d.scope != nil || in.Parent == nil || d.isKept(in) {
			return false
		}
		d.setMembers(in.Parent, slices.DeleteFunc(slices.Clone(in.Parent.Members), func(member *reference.Instance) bool { return member == in }))
	}
	return true
}

func (d *draft) isKept(in *reference.Instance) bool {
	for _, kept := range d.kept {
		for around := kept.in; around != nil; around = around.Parent {
			if around == in {
				return true
			}
		}
	}
	return false
}

// reach follows steps from an instance, to the first of each, and adds those that are absent. It returns nil if it cannot.
func (d *draft) reach(in *reference.Instance, steps []*spec.Node) *reference.Instance {
	for _, step := range steps {
		if in == nil {
			break
		}
		if first := in.First(step); first != nil {
			in = first
		} else {
			in = d.add(in, step, false)
		}
	}
	return in
}

// stepsTo returns the nodes from the top down to one.
func stepsTo(n *spec.Node) []*spec.Node {
	if n.Parent == nil {
		return nil
	}
	return append(stepsTo(n.Parent), n)
}
