package jsonio

import (
	"fmt"
	"io"
	"reflect"
	"strconv"
	"time"
	"unicode"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// A Writer writes indented JSON. Each value follows a call of Key or Item, or is the whole text.
type Writer struct {
	output io.Writer
	buffer []byte
	// closing holds the bracket of each open object and array. empty says that the innermost has nothing yet.
	closing []byte
	empty   bool
	err     error
}

// NewWriter starts a text.
func NewWriter(output io.Writer) *Writer { return &Writer{output: output} }

// Err returns the output's first error.
func (w *Writer) Err() error { return w.err }

// Flush writes what is buffered.
func (w *Writer) Flush() error {
	if w.err == nil {
		_, w.err = w.output.Write(w.buffer)
	}
	w.buffer = w.buffer[:0]
	return w.err
}

// OpenObject begins an object.
func (w *Writer) OpenObject() { w.open('{', '}') }

// OpenArray begins an array.
func (w *Writer) OpenArray() { w.open('[', ']') }

func (w *Writer) open(opening, closing byte) {
	w.buffer, w.closing, w.empty = append(w.buffer, opening), append(w.closing, closing), true
}

// Close ends the innermost object or array.
func (w *Writer) Close() {
	last := len(w.closing) - 1
	bracket := w.closing[last]
	if w.closing = w.closing[:last]; !w.empty {
		w.newLine()
	}
	if w.buffer, w.empty = append(w.buffer, bracket), false; last == 0 {
		w.newLine()
	}
}

func (w *Writer) newLine() {
	w.buffer = append(w.buffer, '\n')
	for range w.closing {
		w.buffer = append(w.buffer, "  "...)
	}
}

// Item begins an item of an array.
func (w *Writer) Item() *Writer {
	if len(w.buffer) >= windowSize {
		_ = w.Flush() // the error is kept
	}
	if !w.empty {
		w.buffer = append(w.buffer, ',')
	}
	w.empty = false
	w.newLine()
	return w
}

// Key begins a member of an object.
func (w *Writer) Key(key string) *Writer {
	w.Item().String(key)
	w.buffer = append(w.buffer, ": "...)
	return w
}

// Int writes a number.
func (w *Writer) Int(n int) { w.buffer = strconv.AppendInt(w.buffer, int64(n), 10) }

// String writes a string. It escapes all control characters, so that none reaches a terminal.
func (w *Writer) String(text string) {
	w.buffer = append(w.buffer, '"')
	start := 0
	for i, c := range text {
		switch {
		case c == '"' || c == '\\':
			w.buffer, start = append(append(w.buffer, text[start:i]...), '\\'), i
		case unicode.IsControl(c):
			w.buffer, start = fmt.Appendf(append(w.buffer, text[start:i]...), `\u%04x`, c), i+len(string(c))
		}
	}
	w.buffer = append(append(w.buffer, text[start:]...), '"')
}

// Value writes what a pointer points to.
func (w *Writer) Value(pointer any) { w.value(reflect.ValueOf(pointer).Elem()) }

// Field writes a field of the struct behind a pointer as a member, and reports whether it did: one that is zero is left out.
func (w *Writer) Field(pointer any, index int) bool {
	v := reflect.ValueOf(pointer).Elem()
	return w.member(keysOf(v.Type())[index], v.Field(index))
}

func (w *Writer) member(key string, v reflect.Value) bool {
	if v.IsZero() {
		return false
	}
	w.Key(key).value(v)
	return true
}

func (w *Writer) value(v reflect.Value) {
	switch {
	case v.Kind() == reflect.String:
		w.String(v.String())
	case v.Kind() == reflect.Bool:
		w.buffer = strconv.AppendBool(w.buffer, v.Bool())
	case v.Kind() == reflect.Pointer:
		w.value(v.Elem())
	case v.Kind() == reflect.Slice:
		w.OpenArray()
		for i := range v.Len() {
			w.Item().value(v.Index(i))
		}
		w.Close()
	case v.Type() == decimalType:
		w.String(v.Addr().Interface().(*edifact.Decimal).String())
	case v.Type() == timeType:
		w.buffer = v.Addr().Interface().(*time.Time).AppendFormat(w.buffer, `"`+time.RFC3339+`"`)
	default:
		w.OpenObject()
		for i, key := range keysOf(v.Type()) {
			w.member(key, v.Field(i))
		}
		w.Close()
	}
}
