package calc

import (
	"bytes"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A Value holds one of the three types, or none if it is unknown.
type Value struct {
	Number edifact.Decimal
	Date   Date
	Text   Text
}

func (v Value) compare(other Value) Order {
	if v.Date.Known() {
		return v.Date.Compare(other.Date)
	}
	return Compare(v.Number, other.Number)
}

// A Fold says what is kept of the values of several repeats.
type Fold uint8

// The folds.
const (
	Total Fold = iota
	Least
	Greatest
	Last
)

// A Summary is what is known of some repeats. The zero value stands for none.
type Summary struct {
	// Sure counts those that certainly belong to them, and Unsure says that there may be more.
	Sure   int
	Unsure bool

	fold     Fold
	value    Value
	position int32 // of the last one; 0 if there is none
}

// Summarize returns the summary of one repeat, which starts at that segment and belongs certainly or perhaps.
func Summarize(belongs Truth, fold Fold, value Value, position int32) Summary {
	if belongs != True {
		return Summary{Unsure: true, fold: fold, position: position}
	}
	value.Text = bytes.Clone(value.Text) // which may outlast its segment
	return Summary{Sure: 1, fold: fold, value: value, position: position}
}

// With returns the summary of these repeats and of others.
func (a Summary) With(b Summary) Summary {
	sure, unsure := a.Sure+b.Sure, a.Unsure || b.Unsure
	if a.position > b.position {
		a, b = b, a
	}
	switch {
	case a.position == 0 || b.fold == Last:
	case b.fold == Total:
		b.value.Number = a.value.Number.Add(b.value.Number)
	case a.value.compare(b.value) == 0:
		b.value = Value{}
	case (a.value.compare(b.value) == less) == (b.fold == Least):
		b.value = a.value
	}
	b.Sure, b.Unsure = sure, unsure
	return b
}

// AddDate is With for one later repeat that certainly belongs, and whose value is a known date.
func (a *Summary) AddDate(fold Fold, date Date, position int32) {
	kept := a.value.Date
	if a.position == 0 || fold == Last || kept.Known() && (kept.At() < date.At()) != (fold == Least) {
		a.value.Date = date
	}
	a.Sure, a.fold, a.position = a.Sure+1, fold, position
}

// Date is the date that the fold has kept.
func (a *Summary) Date() Date { return a.value.Date }

// Spoiled returns the summary of repeats of which some could not be read.
func (a Summary) Spoiled(spoiled bool) Summary {
	if spoiled {
		a.Unsure, a.value = true, Value{}
	}
	return a
}

// Any tests whether there is a repeat.
func (a Summary) Any() Truth {
	if a.Sure == 0 && a.Unsure {
		return Unknown
	}
	return TruthOf(a.Sure > 0)
}

// Count counts the repeats.
func (a Summary) Count() edifact.Decimal {
	if a.Unsure {
		return edifact.Decimal{}
	}
	return Int(int64(a.Sure))
}

// Total is the sum of the values, which is 0 if there are none.
func (a Summary) Total() edifact.Decimal {
	if a.Sure == 0 {
		return a.Count()
	}
	return a.value.Number
}

// Value is the value that the fold has kept.
func (a Summary) Value() Value { return a.value }
