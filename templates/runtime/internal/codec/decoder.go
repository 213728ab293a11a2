package codec

import (
	"math/bits"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calc"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/explain"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// A Decoder takes the values out of items, and reports what their Go fields cannot hold.
// Wherever it takes an item, nil stands for an absent one.
type Decoder struct {
	store    *store.Store
	findings *fault.List
	// quiet holds back the reports, for items that will be decoded again.
	quiet bool
	// isFixed reports whether a field of the message at hand lacks a Go field, because it has only one right value.
	isFixed func(id mig.NodeID, field int) bool
	// collections holds what has streamed past of the groups that are decoded whole.
	collections []collection

	lastDate calc.Date
	lastTime time.Time
}

// count returns how often a member of a group has come.
func (d *Decoder) count(group *store.Item, id mig.NodeID) int {
	if group == nil {
		return 0
	}
	return int(d.store.Seen[id].Count)
}

// Has reports whether a member of a group has come.
func (d *Decoder) Has(group *store.Item, id mig.NodeID) bool { return d.count(group, id) > 0 }

// One returns the instance of a member that may not repeat.
func (d *Decoder) One(group *store.Item, id mig.NodeID) *store.Item {
	if group == nil || d.store.Seen[id].Count == 0 {
		return nil
	}
	return d.taken(id)
}

// taken stands apart so that One is inlined, which is mostly asked for what is absent.
func (d *Decoder) taken(id mig.NodeID) *store.Item {
	it := &d.store.Items[id]
	d.take(it)
	return it
}

// Text returns a value as it is written, right or wrong.
func (d *Decoder) Text(it *store.Item, field int) string {
	if it == nil || !it.Has(field) {
		return ""
	}
	return scan.Decode(it.Bytes(field))
}

// Texts returns the values of count fields, up to the last that has one.
func (d *Decoder) Texts(it *store.Item, first, count int) []string {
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
func (d *Decoder) Code(it *store.Item, field int) string {
	if it == nil {
		return ""
	}
	return d.code(it, field)
}

func (d *Decoder) code(it *store.Item, field int) string {
	if !it.Has(field) {
		return ""
	}
	if code := it.Values[field].CodeIndex(); code != mig.Unlisted {
		return it.Node.Fields[field].Codes[code].Value
	}
	return d.Text(it, field)
}

// Number returns a number, also one that is too long for the MIG.
func (d *Decoder) Number(it *store.Item, field int) edifact.Decimal {
	switch {
	case it == nil || !it.Has(field):
		return edifact.Decimal{}
	case it.IsUsable(field):
		return d.store.Number(&it.Values[field])
	}
	number := calc.ParseNumber(it.Bytes(field), d.store.Syntax.Decimal)
	if !number.IsSet() {
		d.dropValue(it, field)
	}
	return number
}

// Time returns a date in German legal time.
func (d *Decoder) Time(it *store.Item, field int) time.Time {
	if it == nil {
		return time.Time{}
	}
	return d.time(it, field)
}

func (d *Decoder) time(it *store.Item, field int) time.Time {
	if date := it.Date(field); date.Known() {
		// A value of a series starts where the one before it has ended.
		if date != d.lastDate {
			d.lastDate, d.lastTime = date, calendar.NonZero(date.At().Time())
		}
		return d.lastTime
	}
	d.dropValue(it, field)
	return time.Time{}
}

// take reports the values of an instance that no Go field stands for.
func (d *Decoder) take(it *store.Item) {
	if it.Surplus || it.Faulty != 0 {
		d.dropStrayValues(it)
	}
}

// dropStrayValues reports the values in unused places, and wrong ones where only one is right.
func (d *Decoder) dropStrayValues(it *store.Item) {
	for faulty := it.Faulty; faulty != 0; faulty &= faulty - 1 {
		if field := bits.TrailingZeros64(faulty); d.isFixed(it.Node.ID, field) {
			d.dropValue(it, field)
		}
	}
	if !it.Surplus || d.quiet {
		return
	}
	segment := explain.At(it)
	for _, span := range segment.Values {
		if it.Node.FieldAt(span) == nil {
			at := explain.AtSpan(segment, span, d.store.Syntax.Release)
			d.findings.Report(&fault.DroppedValue, at, lang.Quote(at.Value))
		}
	}
}

// dropValue reports that the value of a field, if it has one, is left out.
func (d *Decoder) dropValue(it *store.Item, field int) {
	if it.Has(field) && !d.quiet {
		d.findings.Report(&fault.DroppedValue, explain.AtField(it, &it.Node.Fields[field]), lang.Quote(it.Bytes(field)))
	}
}
