package engine

import (
	"bytes"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
)

// Has reports whether a field holds a value, right or wrong.
func (it *Item) Has(field int) bool { return it.present&(1<<field) != 0 }

func (it *Item) isUsable(field int) bool { return (it.present&^it.faulty)>>(field&63)&1 != 0 }

func (it *Item) textOf(field int) Text {
	switch {
	case it.isUsable(field):
		return it.bytes(field)
	case it.Has(field) || it.node.fields[field].Need == Required:
		return nil
	}
	return Text{}
}

// Number returns the value of a numeric field. It is absent if the field is, or if it breaks the MIG.
func (it *Item) Number(field int) edifact.Decimal {
	if !it.isUsable(field) {
		return edifact.Decimal{}
	}
	if v := &it.values[field]; v.detail != unparsed {
		return edifact.NewDecimal(v.units, int(v.detail))
	}
	return longNumber(it.bytes(field))
}

// longNumber parses a well-formed number with any decimal mark.
func longNumber(text []byte) edifact.Decimal {
	number, _ := edifact.ParseDecimal(string(bytes.Map(func(c rune) rune {
		if c != '-' && (c < '0' || c > '9') {
			return '.'
		}
		return c
	}, text)))
	return number
}

func (it *Item) date(field int) Date {
	v := &it.values[field]
	if !it.isUsable(field) || v.detail == unparsed {
		return Date{}
	}
	return Date{calendar.Stamp{At: calendar.Instant(v.units >> 8), Zone: int8(v.units), Clock: v.detail}, true}
}
