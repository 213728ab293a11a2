package jsonio

import (
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// These bound what is decoded between two calls of Release, a little above what a message of 999,999 segments needs.
const (
	maxHeldItems = 1_500_000
	maxHeldText  = 512 << 20
)

var (
	timeType    = reflect.TypeFor[time.Time]()
	decimalType = reflect.TypeFor[edifact.Decimal]()
	keyCache    sync.Map // from reflect.Type to []string
)

// keysOf returns the key of each field of a struct.
func keysOf(t reflect.Type) []string {
	if keys, ok := keyCache.Load(t); ok {
		return keys.([]string)
	}
	keys := make([]string, t.NumField())
	for i := range keys {
		keys[i], _, _ = strings.Cut(t.Field(i).Tag.Get("json"), ",")
	}
	keyCache.Store(t, keys)
	return keys
}

// Path translates a path of Go fields, such as Invoices[3].Due, that starts in the struct behind a pointer.
func Path(pointer any, goPath string) string {
	t := reflect.TypeOf(pointer)
	var steps []string
	for step := range strings.SplitSeq(goPath, ".") {
		for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
			t = t.Elem()
		}
		name, _, _ := strings.Cut(step, "[")
		field, ok := t.FieldByName(name)
		if !ok {
			break
		}
		steps, t = append(steps, keysOf(t)[field.Index[0]]+step[len(name):]), field.Type
	}
	return strings.Join(steps, ".")
}

// Release notes that what has been decoded so far is held no longer.
func (r *Reader) Release() { r.heldItems, r.heldText = 0, 0 }

// Value reads into what a pointer points to. Null leaves it as it is.
func (r *Reader) Value(pointer any) { r.value(reflect.ValueOf(pointer).Elem()) }

// Item clears the struct behind a pointer, and reads an item of an array into it.
// It passes over the members with the given keys, and returns where they are.
func (r *Reader) Item(pointer any, later []string) []Member {
	v := reflect.ValueOf(pointer).Elem()
	v.SetZero()
	return r.object(v, later...)
}

// Field reads into the field with that key of the struct behind a pointer.
func (r *Reader) Field(pointer any, key string) {
	v := reflect.ValueOf(pointer).Elem()
	if i := r.fieldIndex(keysOf(v.Type()), key); i >= 0 {
		r.value(v.Field(i))
	}
}

func (r *Reader) fieldIndex(keys []string, key string) int {
	i := slices.Index(keys, key)
	if i < 0 {
		r.Unknown(key, keys)
	}
	return i
}

func (r *Reader) value(v reflect.Value) {
	switch {
	case r.null():
	case v.Kind() == reflect.String:
		v.SetString(r.string("a string"))
	case v.Kind() == reflect.Bool:
		v.SetBool(r.bool())
	case v.Kind() == reflect.Slice:
		r.slice(v)
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		r.object(v.Elem())
	case v.Type() == decimalType:
		*v.Addr().Interface().(*edifact.Decimal) = r.decimal()
	case v.Type() == timeType:
		*v.Addr().Interface().(*time.Time) = r.time()
	default:
		r.object(v)
	}
}

func (r *Reader) object(v reflect.Value, later ...string) (passed []Member) {
	keys := keysOf(v.Type())
	seen := make([]int, 0, 16)
	r.members(func(key string) {
		switch i := r.fieldIndex(keys, key); {
		case i < 0:
		case slices.Contains(seen, i):
			r.duplicate()
		case slices.Contains(later, key):
			seen, passed = append(seen, i), append(passed, Member{key, r.mark()})
			r.skip(len(r.path))
		default:
			seen = append(seen, i)
			r.value(v.Field(i))
		}
	})
	return passed
}

func (r *Reader) slice(v reflect.Value) {
	r.Array(func() bool {
		if r.heldItems++; r.heldItems > maxHeldItems {
			r.Fail("the message has more than %d items at once, which is the limit", maxHeldItems)
		}
		v.Grow(1)
		v.SetLen(v.Len() + 1)
		if item := v.Index(v.Len() - 1); item.Kind() == reflect.Struct {
			r.object(item)
		} else {
			r.value(item)
		}
		return r.err == nil
	})
}

func (r *Reader) string(due string) string {
	if r.next() != '"' {
		r.mismatch(due)
		return ""
	}
	text := r.text()
	if r.heldText += len(text); r.heldText > maxHeldText {
		r.Fail("the message has more than 512 MiB of text at once, which is the limit")
	}
	return string(text)
}

func (r *Reader) bool() bool {
	if c := r.next(); c != 't' && c != 'f' {
		r.mismatch("true or false")
		return false
	}
	return string(r.word()) == "true"
}
