// Package codec reads and writes the structs of generated packages. What it exports is for generated code alone.
//
// Reading visits the engine's items once they are checked, so that one pass gives both the
// structs and the findings. Writing feeds each segment to the same engine before it leaves.
package codec

import (
	"iter"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Type is the [Binding] of any version. Its methods take instances of the streamed group as pointers.
type Type interface {
	layout() *Layout
	newMessage() edifact.Message
	owns(m edifact.Message) bool
	encodeHead(e *Encoder, m edifact.Message)
	encodeTail(e *Encoder, m edifact.Message)

	// A part is the message, whose ID is 0, or an instance of any streamed group that repeats.
	newPart(id mig.NodeID) any
	decodePart(d *Decoder, it *store.Item, id mig.NodeID, part any)

	addInstance(m edifact.Message) any
	instances(m edifact.Message) iter.Seq[any]
	decodeInstance(d *Decoder, it *store.Item, instance any)
	encodeInstance(e *Encoder, instance any)
}

// A Binding ties a schema to the struct M of its message, and to the struct I of its streamed group.
// *M must be an [edifact.Message].
type Binding[M, I any] struct {
	Layout
	// Decode fills all of a message but its streamed group.
	Decode func(*Decoder, *store.Item, *M)
	// EncodeHead and EncodeTail write what stands before and after that group. UNT is the Writer's.
	EncodeHead, EncodeTail func(*Encoder, *M)

	// These and EncodeTail are nil if no group is streamed.
	Instances      func(*M) *[]I
	DecodeInstance func(*Decoder, *store.Item, *I)
	EncodeInstance func(*Encoder, *I)
}

func (b *Binding[M, I]) layout() *Layout             { return &b.Layout }
func (b *Binding[M, I]) newMessage() edifact.Message { return any(new(M)).(edifact.Message) }

func (b *Binding[M, I]) owns(m edifact.Message) bool {
	message, ok := any(m).(*M)
	return ok && message != nil
}

func (b *Binding[M, I]) newPart(id mig.NodeID) any {
	switch id {
	case 0:
		return new(M)
	case b.Stream:
		return new(I)
	}
	return b.collected(id).newPart()
}

func (b *Binding[M, I]) decodePart(d *Decoder, it *store.Item, id mig.NodeID, part any) {
	switch id {
	case 0:
		b.Decode(d, it, part.(*M))
	case b.Stream:
		b.decodeInstance(d, it, part)
	default:
		b.collected(id).decodePart(d, it, part)
	}
}

func (b *Binding[M, I]) encodeHead(e *Encoder, m edifact.Message) { b.EncodeHead(e, any(m).(*M)) }

func (b *Binding[M, I]) encodeTail(e *Encoder, m edifact.Message) {
	if b.EncodeTail != nil {
		b.EncodeTail(e, any(m).(*M))
	}
}

func (b *Binding[M, I]) addInstance(m edifact.Message) any {
	var zero I
	all := b.Instances(any(m).(*M))
	*all = append(*all, zero)
	return &(*all)[len(*all)-1]
}

func (b *Binding[M, I]) instances(m edifact.Message) iter.Seq[any] {
	return func(yield func(any) bool) {
		if b.Instances == nil {
			return
		}
		all := *b.Instances(any(m).(*M))
		for i := 0; i < len(all) && yield(&all[i]); i++ {
		}
	}
}

func (b *Binding[M, I]) decodeInstance(d *Decoder, it *store.Item, instance any) {
	var zero I
	*instance.(*I) = zero
	d.take(it)
	b.DecodeInstance(d, it, instance.(*I))
}

func (b *Binding[M, I]) encodeInstance(e *Encoder, instance any) { b.EncodeInstance(e, instance.(*I)) }

// Schemas returns the engine's tables of each type.
func Schemas(types []Type) []*engine.Schema {
	schemas := make([]*engine.Schema, len(types))
	for i, t := range types {
		schemas[i] = t.layout().Schema
	}
	return schemas
}

// typeOf returns the type of a schema, or nil.
func typeOf(types []Type, schema *engine.Schema) Type {
	for _, t := range types {
		if t.layout().Schema == schema {
			return t
		}
	}
	return nil
}

// DecodeOptional decodes a member that may be absent.
func DecodeOptional[T any](d *Decoder, group *store.Item, id mig.NodeID, decode func(*Decoder, *store.Item, *T)) *T {
	it := d.One(group, id)
	if it == nil {
		return nil
	}
	x := new(T)
	decode(d, it, x)
	return x
}

// DecodeEach decodes all instances of a member.
func DecodeEach[T any](d *Decoder, group *store.Item, id mig.NodeID, decode func(*Decoder, *store.Item, *T)) []T {
	count := d.count(group, id)
	if count == 0 {
		return nil
	}
	all := make([]T, count)
	it := &d.store.Items[id]
	d.store.EachRepeat(it.Node, func() bool {
		d.take(it)
		decode(d, it, &all[d.store.Seen[id].Ordinal-1])
		return true
	})
	return all
}

// EncodeOptional writes a member unless it is nil.
func EncodeOptional[T any](e *Encoder, x *T, encode func(*Encoder, *T)) {
	if x != nil {
		e.Keep()
		encode(e, x)
	}
}

// EncodeEach writes all instances of a member.
func EncodeEach[T any](e *Encoder, id mig.NodeID, all []T, encode func(*Encoder, *T)) {
	for i := range all {
		e.ordinals[id] = i + 1
		EncodeOptional(e, &all[i], encode)
	}
	if e.source != nil && e.source.has(id) {
		x := new(T)
		e.ordinals[id] = len(all)
		e.source.each(id, x, func() {
			e.ordinals[id]++
			EncodeOptional(e, x, encode)
		})
	}
}
