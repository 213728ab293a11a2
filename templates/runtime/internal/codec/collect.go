package codec

import (
	"slices"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Collected is the [Collect] of any group.
type Collected interface {
	group() mig.NodeID
	newCollection() collection
	newPart() any
	decodePart(d *Decoder, it *store.Item, part any)
}

// Collect describes a group that the engine streams, but that its parent's struct holds whole. Each instance is decoded as it passes.
type Collect[T any] struct {
	Group  mig.NodeID
	Decode func(*Decoder, *store.Item, *T)
}

// A collection holds the decoded instances of a group within the instance of its parent.
type collection interface {
	group() mig.NodeID
	add(d *Decoder, it *store.Item)
	forget()
	// part decodes an instance that is not collected.
	part(d *Decoder, it *store.Item) any
}

type collectionOf[T any] struct {
	Collect[T]
	all []T
	// expected is how many there were last time, since the series of one file tend to be equally long.
	expected int
	// spare holds structs for parts, which are made several at a time.
	spare []T
}

func (c Collect[T]) newCollection() collection { return &collectionOf[T]{Collect: c} }

func (c Collect[T]) group() mig.NodeID { return c.Group }
func (c Collect[T]) newPart() any      { return new(T) }

func (c Collect[T]) decodePart(d *Decoder, it *store.Item, part any) {
	var zero T
	*part.(*T) = zero
	c.Decode(d, it, part.(*T))
}

func (c *collectionOf[T]) forget() {
	if c.all != nil {
		c.all, c.expected = nil, len(c.all)
	}
}

func (c *collectionOf[T]) part(d *Decoder, it *store.Item) any {
	const several = 64
	if len(c.spare) == 0 {
		c.spare = make([]T, several)
	}
	part := &c.spare[0]
	c.spare = c.spare[1:]
	c.Decode(d, it, part)
	return part
}

func (c *collectionOf[T]) add(d *Decoder, it *store.Item) {
	c.all = slices.Grow(c.all, max(1, c.expected-len(c.all)))[:len(c.all)+1]
	c.Decode(d, it, &c.all[len(c.all)-1])
}

// DecodeCollected returns the instances of a streamed member that have passed.
func DecodeCollected[T any](d *Decoder, id mig.NodeID) []T {
	return d.collectionOf(id).(*collectionOf[T]).all
}

func (d *Decoder) collectionOf(id mig.NodeID) collection {
	for _, c := range d.collections {
		if c.group() == id {
			return c
		}
	}
	return nil
}

// collect decodes a streamed instance. One of a group that does not repeat stays in the store, and is decoded with its parent.
func (d *Decoder) collect(it *store.Item) {
	if c := d.collectionOf(it.Node.ID); c != nil {
		c.add(d, it)
		d.forgetInside(it.Node)
	}
}

func (d *Decoder) forgetInside(group *mig.Node) {
	if group.Streams == nil {
		return
	}
	for _, c := range d.collections {
		if id := c.group(); id > group.ID && id < group.End {
			c.forget()
		}
	}
}
