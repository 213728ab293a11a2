package codec

import (
	"reflect"
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A filler reads messages into the structs of another version. It goes through all that a message holds, and so meets
// whatever has no place. It works by reflection, beside the generated decoders, which thus need not know of it.
type filler struct {
	*bridge
	decoder *Decoder
	kind    Type
	// passing says which instances go to pass, and not into the slice of their holder.
	passing passing
	pass    func(part any)

	// message is the one at hand, or nil.
	message edifact.Message
	// open holds the message and the instances that are being filled, the innermost last.
	open []instance
	// taken marks, by the other version's NodeID, the nodes that have an instance within the open ones.
	taken []bool
}

// An instance is one of a node, with the struct that takes its content.
type instance struct {
	node *mig.Node
	// link is nil if it has no place.
	link   *link
	holder reflect.Value
	// done counts the members that have been read.
	done int
	// due says that the holder is still to be passed.
	due bool
}

// readHead reads what precedes the streamed groups, while its findings lie in no transaction.
func (f *filler) readHead() {
	if streams := f.root.from.Streams; len(streams) > 0 {
		f.begin()
		f.readMembers(streams[0].Rank)
	}
}

// readInstance reads an instance of a streamed group, after the heads of the groups around it.
func (f *filler) readInstance(it *store.Item) {
	f.begin()
	for depth, n := range it.Node.Chain {
		if depth+1 < len(f.open) && f.open[depth+1].node == n {
			continue
		}
		f.closeDownTo(depth + 1)
		f.readMembers(n.Rank)
		f.enter(n)
	}
	f.closeDownTo(len(it.Node.Chain))
}

// finish reads the rest of the message, and returns it.
func (f *filler) finish() edifact.Message {
	f.begin()
	f.closeDownTo(0)
	m := f.message
	f.message = nil
	return m
}

func (f *filler) begin() {
	if f.message == nil {
		f.message = f.kind.newMessage()
		f.taken = append(f.taken[:0], make([]bool, len(f.to.Names))...)
		f.open = append(f.open[:0], instance{node: f.root.from, link: f.root, holder: reflect.ValueOf(f.message).Elem(), due: f.passing == passParts})
	}
}

// enter opens the instance at hand of a member of the innermost one.
func (f *filler) enter(n *mig.Node) {
	outer, own := f.open[len(f.open)-1], instance{node: n}
	if outer.link != nil {
		l := outer.link.pick(n, f.decoder.store.Items[n.Opener().ID].Bytes)
		if l == nil || f.taken[l.to.ID] && !f.to.Names[l.to.ID].Repeats {
			f.dropInstance(n)
		} else {
			f.taken[l.to.ID] = true
			clear(f.taken[l.to.ID+1 : l.to.End])
			own.link, own.due = l, f.passing.includes(f.to, l.to.ID)
			own.holder = holderFor(l, outer.holder, own.due)
		}
	}
	f.open = append(f.open, own)
}

// holderFor makes room for one more instance in the struct around it or, if it is to stand apart, beside that.
func holderFor(l *link, outer reflect.Value, apart bool) reflect.Value {
	if l.goField == noField {
		return outer
	}
	field := outer.Field(l.goField)
	switch kind := field.Kind(); {
	case apart:
		return reflect.New(field.Type().Elem()).Elem()
	case kind == reflect.Slice:
		field.Grow(1)
		field.SetLen(field.Len() + 1)
		return field.Index(field.Len() - 1)
	case kind == reflect.Pointer:
		field.Set(reflect.New(field.Type().Elem()))
		return field.Elem()
	case kind == reflect.Bool:
		field.SetBool(true)
		return outer
	}
	return field
}

// closeDownTo completes the innermost instances until that many are open.
func (f *filler) closeDownTo(depth int) {
	for len(f.open) > depth {
		own := f.open[len(f.open)-1]
		if f.readMembers(len(own.node.Members)); own.link != nil && !own.node.IsGroup() {
			f.readValues(&f.decoder.store.Items[own.node.ID], own.link, own.holder)
		}
		if own.due {
			f.passOpen()
		}
		f.open = f.open[:len(f.open)-1]
	}
}

// passOpen passes each open instance that is due, the outermost first.
func (f *filler) passOpen() {
	for i := range f.open {
		if own := &f.open[i]; own.due {
			own.due = false
			f.pass(own.holder.Addr().Interface())
		}
	}
}

// readMembers reads the members of the innermost instance before the one with that index. The streamed ones come by themselves.
func (f *filler) readMembers(end int) {
	depth, s := len(f.open), f.decoder.store
	own := &f.open[depth-1]
	if own.link == nil || own.done >= end {
		return
	}
	members := own.node.Members[own.done:end]
	own.done = end
	for _, n := range members {
		if !n.Streamed && s.Seen[n.ID].Count > 0 {
			s.EachRepeat(n, func() bool {
				f.enter(n)
				f.closeDownTo(depth)
				return true
			})
		}
	}
}

func (f *filler) readValues(it *store.Item, l *link, holder reflect.Value) {
	f.decoder.take(it)
	for i, v := range l.values {
		own := &it.Node.Fields[i]
		switch {
		case !it.Has(i) || len(f.from.Names[it.Node.ID].Elements) == 0: // as in UNT
		case v.goField != noField:
			f.set(holder.Field(v.goField), v.item, it, own)
		case f.from.isFixed(it.Node.ID, i) && (v.to == nil || !it.IsUsable(i)): // it says nothing, or take has reported it
		case v.to != nil && (identifiesVersion(own) || len(v.to.Codes) > 0 && v.to.Codes[0].Value == string(it.Bytes(i))):
		case v.to != nil && own.Kind == mig.KindDateFormat && holdsTime(l, holder):
		default:
			f.dropValue(it, own)
		}
	}
}

// holdsTime reports whether a segment's date becomes a time, which needs no format.
func holdsTime(l *link, holder reflect.Value) bool {
	return slices.ContainsFunc(l.values, func(v valueLink) bool {
		return v.goField != noField && holder.Field(v.goField).Type() == reflect.TypeFor[time.Time]()
	})
}

// set puts a value into its Go field. The message's own version may have read it as something else.
func (f *filler) set(field reflect.Value, item int, it *store.Item, own *mig.Field) {
	d := f.decoder
	switch target := field.Addr().Interface().(type) {
	case *[]string:
		*target = append(*target, make([]string, max(item+1-len(*target), 0))...)
		(*target)[item] = d.Text(it, own.Index)
	case *time.Time:
		if own.Reading != mig.AsDate {
			f.dropValue(it, own)
			return
		}
		*target = d.Time(it, own.Index)
	case *edifact.Decimal:
		if own.Reading == mig.AsNumber {
			*target = d.Number(it, own.Index)
		} else if *target = calc.ParseNumber(it.Bytes(own.Index), d.store.Syntax.Decimal); !target.IsSet() {
			f.dropValue(it, own)
		}
	default:
		field.SetString(d.Text(it, own.Index))
	}
}

func (f *filler) dropValue(it *store.Item, own *mig.Field) {
	findings := f.decoder.findings
	findings.Report(&fault.NotInVersion, explain.AtField(it, own), findings.Word(own.Title), f.to.title())
}

func (f *filler) dropInstance(n *mig.Node) {
	if d := f.decoder; !f.from.isConstant(n) {
		d.findings.Report(&fault.NotInVersion, explain.At(&d.store.Items[n.ID]), d.findings.Word(n.Title()), f.to.title())
	}
}
