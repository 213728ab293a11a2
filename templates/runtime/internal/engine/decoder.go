package engine

import (
	"math/bits"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

var (
	sayDroppedValue   = Words{"The value {0} has no place in the typed message and was left out.", "Der Wert {0} hat in der typisierten Nachricht keinen Platz und wurde ausgelassen."}
	sayDroppedSegment = Words{"This {0} has no place in the typed message and was left out, with all that belongs to it.", "Dieses {0} hat in der typisierten Nachricht keinen Platz und wurde mit allem Zugehörigen ausgelassen."}
	sayDroppedText    = Words{"The typed message does not hold the text here as the file has it.", "Die typisierte Nachricht enthält den Text an dieser Stelle nicht so wie die Datei."}
)

// A Decoder takes the values out of items, and reports what their Go fields cannot hold.
// It works for a [Visitor] that embeds it. Wherever it takes an item, nil stands for an absent one.
type Decoder struct {
	// Quiet holds back the reports, for items that will be decoded again.
	Quiet bool
	// IsFixed reports whether a field of the message at hand lacks a Go field, because it has only one right value.
	IsFixed func(id NodeID, field int) bool

	run *run
}

// A decoding is a visitor with a Decoder.
type decoding interface{ decoder() *Decoder }

func (d *Decoder) decoder() *Decoder { return d }

// bindDecoder lets the visitor's Decoder, if it has one, report to this run.
func (r *run) bindDecoder() {
	if v, ok := r.visitor.(decoding); ok {
		v.decoder().run = r
	}
}

// Syntax returns the service characters in force.
func (d *Decoder) Syntax() scan.Syntax { return d.run.syntax }

// Count returns how often a member of a group has come.
func (d *Decoder) Count(group *Item, id NodeID) int {
	if group == nil {
		return 0
	}
	return int(d.run.seen[id].count)
}

// Each passes the instances of a member that has come to decode, with their index.
func (d *Decoder) Each(id NodeID, decode func(index int, it *Item)) {
	r := d.run
	it := &r.items[id]
	r.eachRepeat(it.node, func() bool {
		d.Take(it)
		decode(int(r.seen[id].ordinal)-1, it)
		return true
	})
}

// Take reports the values of an instance that no Go field stands for.
func (d *Decoder) Take(it *Item) {
	if it.surplus || it.faulty != 0 {
		d.dropStrayValues(it)
	}
}

// One returns the instance of a member that may not repeat.
func (d *Decoder) One(group *Item, id NodeID) *Item {
	if d.Count(group, id) == 0 {
		return nil
	}
	it := &d.run.items[id]
	d.Take(it)
	return it
}

// Text returns a value as it is written, right or wrong.
func (d *Decoder) Text(it *Item, field int) string {
	if it == nil || !it.Has(field) {
		return ""
	}
	return scan.Decode(it.bytes(field))
}

// Texts returns the values of count fields, up to the last that has one.
func (d *Decoder) Texts(it *Item, first, count int) []string {
	for it != nil && count > 0 && !it.Has(first+count-1) {
		count--
	}
	if it == nil || count == 0 {
		return nil
	}
	texts := make([]string, count)
	for i := range texts {
		texts[i] = d.Text(it, first+i)
	}
	return texts
}

// Code is Text for a coded field. A listed code costs no allocation.
func (d *Decoder) Code(it *Item, field int) string {
	if it != nil && it.Has(field) {
		if code := it.values[field].codeIndex(); code != unlisted {
			return it.node.Fields[field].Codes[code].Value
		}
	}
	return d.Text(it, field)
}

// Number returns a number, also one that is too long for the MIG.
func (d *Decoder) Number(it *Item, field int) edifact.Decimal {
	switch {
	case it == nil || !it.Has(field):
		return edifact.Decimal{}
	case it.isUsable(field):
		return it.Number(field)
	}
	var number edifact.Decimal
	if new(value).parseNumber(it.bytes(field), d.run.syntax.Decimal) > 0 {
		number = wideNumber(it.bytes(field))
	}
	if !number.IsSet() {
		d.DropValue(it, field)
	}
	return number
}

// Time returns a date in German legal time.
func (d *Decoder) Time(it *Item, field int) time.Time {
	if it == nil || !it.Has(field) {
		return time.Time{}
	}
	if date := it.date(field); date.known() && date.at() != calendar.Instant(time.Time{}.Unix()) {
		return date.at().Time()
	}
	d.DropValue(it, field)
	return time.Time{}
}

// Drop reports that a segment or group is left out.
func (d *Decoder) Drop(it *Item) {
	if d.wantsDrop() {
		at := it.spot()
		d.addDrop(d.run.findingAt(at, edifact.CodeUnexpected, ""), sayDroppedSegment, at.tag.String())
	}
}

// DropValue reports that the value of a field, if it has one, is left out.
func (d *Decoder) DropValue(it *Item, field int) {
	if it.Has(field) && d.wantsDrop() {
		f := d.run.fieldFinding(it, &it.node.fields[field], edifact.CodeUnexpected)
		d.addDrop(f, sayDroppedValue, quoteText(f.Value))
	}
}

// dropStrayValues reports the values in unused places, and wrong ones where only one is right.
func (d *Decoder) dropStrayValues(it *Item) {
	for faulty := it.faulty; faulty != 0; faulty &= faulty - 1 {
		if field := bits.TrailingZeros64(faulty); d.IsFixed(it.node.id, field) {
			d.DropValue(it, field)
		}
	}
	if !it.surplus {
		return
	}
	for _, span := range d.run.spans(it) {
		if it.node.fieldAt(span) == nil && d.wantsDrop() {
			at := it.spot()
			at.from, at.to = int(span.Start), int(span.End)
			f := d.run.findingAt(at, edifact.CodeUnexpected, "")
			f.Value = d.run.decode(at.text[at.from:at.to])
			d.addDrop(f, sayDroppedValue, quoteText(f.Value))
		}
	}
}

// dropSegment tells a Decoder of a segment that has become no item.
func (r *run) dropSegment(segment *scan.Segment) {
	if v, ok := r.visitor.(decoding); ok && v.decoder().wantsDrop() {
		v.decoder().addDrop(r.findingAt(r.spotOf(segment), edifact.CodeUnexpected, ""), sayDroppedSegment, segment.Tag.String())
	}
}

// dropText tells a Decoder of text that the scanner has replaced or skipped.
func (r *run) dropText(fault scan.Fault) {
	if fault.Kind != scan.Unencodable && fault.Kind != scan.BadTag {
		return
	}
	if v, ok := r.visitor.(decoding); ok && v.decoder().wantsDrop() {
		v.decoder().addDrop(r.findingAt(spot{start: fault.Position}, edifact.CodeUnexpected, ""), sayDroppedText)
	}
}

// wantsDrop counts a warning about dropped data. No option touches it, so reading gives the same verdict as checking.
func (d *Decoder) wantsDrop() bool {
	r := d.run
	if d.Quiet || r.err != nil {
		return false
	}
	r.report.Warnings++
	r.report.Dropped++
	return r.config.OnFinding != nil || len(r.report.Findings) < edifact.MaxFindings || r.weakestKept() < rank(edifact.Warning)
}

func (d *Decoder) addDrop(f edifact.Finding, words Words, args ...string) {
	r := d.run
	f.Severity, f.Rule, f.Text = edifact.Warning, edifact.RuleDropped, r.say(words, args...)
	if r.config.OnFinding != nil {
		r.config.OnFinding(f)
	}
	r.keep(f, rank(f.Severity))
}
