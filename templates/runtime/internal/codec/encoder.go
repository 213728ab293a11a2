package codec

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/wire"
)

const (
	// maxFields is the most that the engine allows a segment.
	maxFields = 64
	// maxSegment leaves room for the terminator.
	maxSegment = scan.MaxSegment - 1
)

// An Encoder turns structs into segments, and holds them until the Writer takes them.
// A segment is begun with Segment, given its values in any order, and ended with Write or WriteIfSet.
type Encoder struct {
	layout *Layout
	syntax scan.Syntax
	// ordinals holds, by NodeID, which repeat of each node is being written, from 1.
	ordinals []int
	// source is nil unless the structs lack the instances of their streamed groups.
	source source
	// bridge is nil unless another version is written. By NodeID, links then holds that of each open group.
	bridge *bridge
	links  []*link
	losses []loss

	// text holds the finished segments with their terminators, and ends where each ends.
	text     []byte
	ends     []int
	refusals []refusal
	// kept counts the values and instances that structs have asked for, as opposed to fixed ones.
	kept int

	// The segment at hand. Its values stand in scratch, released and in ISO 8859-1.
	node    mig.NodeID
	set     uint64
	values  [maxFields]span
	scratch []byte

	// What the Writer needs of the message. The reference is UNH's.
	reference, sender, receiver, pid string
	// references and place, which counts the messages of the interchange, give UNH its default.
	references references
	place      int
}

type span struct{ start, end int }

// A source supplies the instances of streamed groups while the struct that would hold them is written.
type source interface {
	has(group mig.NodeID) bool
	// each fills the struct behind the pointer with each instance in turn, and calls write.
	each(group mig.NodeID, instance any, write func())
}

// A refusal is about the segment with that index in Encoder.ends.
type refusal struct {
	segment int
	at      engine.Place
	why     *fault.Kind
	args    []string
}

// use turns to a message of that layout.
func (e *Encoder) use(layout *Layout) {
	layout.Schema.Link()
	e.layout = layout
	e.ordinals = append(e.ordinals[:0], make([]int, len(layout.Names))...)
}

// A Mark is a point that the encoder can go back to.
type Mark struct{ text, segments, losses, kept int }

// Begin starts a group that is there only if it gets a value.
func (e *Encoder) Begin() Mark { return Mark{len(e.text), len(e.ends), len(e.losses), e.kept} }

// EndIfSet takes back all segments since the mark, unless one of them was asked for.
func (e *Encoder) EndIfSet(m Mark) {
	if e.kept == m.kept {
		e.text, e.ends, e.losses = e.text[:m.text], e.ends[:m.segments], e.losses[:m.losses]
	}
}

// Keep notes that what follows is asked for, even if it has no value.
func (e *Encoder) Keep() { e.kept++ }

// Segment begins a segment.
func (e *Encoder) Segment(id mig.NodeID) *Encoder {
	e.node, e.set, e.scratch = id, 0, e.scratch[:0]
	return e
}

// trimmed returns a text without its trailing blanks, which are no part of a value.
func trimmed(text string) string { return strings.TrimRight(text, " ") }

// Text sets a field, unless the text is empty or blank.
func (e *Encoder) Text(field int, text string) *Encoder {
	if text = trimmed(text); text != "" {
		e.Keep()
		e.put(field, text)
	}
	return e
}

// Texts sets count fields that repeat one element.
func (e *Encoder) Texts(first, count int, texts []string) *Encoder {
	if len(texts) > count && slices.ContainsFunc(texts[count:], func(text string) bool { return trimmed(text) != "" }) {
		e.Keep()
		e.refuse(first, &fault.TooManyValues, strconv.Itoa(len(texts)), strconv.Itoa(count))
		e.refusals[len(e.refusals)-1].at.Alone = false
		e.put(first, string(wire.StandIn)) // so that there is a segment to blame
	}
	for i, text := range texts[:min(len(texts), count)] {
		e.Text(first+i, text)
	}
	return e
}

// Number sets a field, unless the number is absent.
func (e *Encoder) Number(field int, number edifact.Decimal) *Encoder {
	var buffer [48]byte
	text, _ := number.AppendText(buffer[:0])
	if point := bytes.IndexByte(text, '.'); point >= 0 {
		text[point] = e.syntax.Decimal
	}
	return e.Text(field, string(text))
}

// Time sets a field in a format of code list 2379, unless the time is zero.
func (e *Encoder) Time(field int, t time.Time, format int) *Encoder {
	if t.IsZero() {
		return e
	}
	var buffer [32]byte
	return e.Text(field, string(calendar.Append(buffer[:0], calendar.Instant(t.Unix()), format)))
}

// TimeAs sets a date and the field that names its format. The format defaults to the first that the MIG lists.
func (e *Encoder) TimeAs(field int, t time.Time, formatField int, format string) *Encoder {
	first := e.layout.Schema.Nodes[e.node].Fields[formatField].Codes[0].Value
	if format = trimmed(format); format == "" && !t.IsZero() {
		format = first
	}
	number, _ := strconv.Atoi(format)
	if !calendar.Known(number) {
		number, _ = strconv.Atoi(first) // the engine reports the code
	}
	return e.Time(field, t, number).Text(formatField, format)
}

func (e *Encoder) has(field int) bool { return e.set&(1<<field) != 0 }

func (e *Encoder) put(field int, text string) {
	start := len(e.scratch)
	var bad rune
	e.scratch, bad = wire.AppendText(e.scratch, text, e.syntax)
	e.set |= 1 << field
	e.values[field].start, e.values[field].end = start, len(e.scratch)
	switch {
	case bad == wire.NoRune:
	case wire.IsWritable(bad):
		e.refuse(field, &fault.Unreleasable, fmt.Sprintf("%#U", bad))
	default:
		e.refuse(field, &fault.UnwritableCharacter, fmt.Sprintf("%#U", bad))
	}
}

func (e *Encoder) refuse(field int, why *fault.Kind, args ...string) {
	e.refusals = append(e.refusals, refusal{len(e.ends), e.placeOf(e.node, field), why, args})
}

// placeOf returns a field, or with -1 a node, within the instances that are being written.
func (e *Encoder) placeOf(id mig.NodeID, field int) engine.Place {
	at := engine.Place{Schema: e.layout.Schema, Node: id, Field: field, Alone: true, Ordinals: map[mig.NodeID]int{}}
	for ; id != 0; id = e.layout.Schema.Nodes[id].Parent {
		at.Ordinals[id] = e.ordinals[id]
	}
	return at
}
