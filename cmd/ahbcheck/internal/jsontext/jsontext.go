// Package jsontext writes JSON that a person can read and a terminal cannot mistake for commands.
package jsontext

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode"
	"unicode/utf16"
)

// An Encoder reuses its buffer from value to value. The zero value is ready, and must not be copied once used.
type Encoder[T any] struct {
	buffer  bytes.Buffer
	encoder *json.Encoder
}

// Encode returns a value on one line, without a line end, valid until the next call.
// HTML's special characters stay as they are; control and other invisible characters are escaped.
func (e *Encoder[T]) Encode(value *T) ([]byte, error) {
	if e.encoder == nil {
		e.encoder = json.NewEncoder(&e.buffer)
		e.encoder.SetEscapeHTML(false)
	}
	e.buffer.Reset()
	if err := e.encoder.Encode(value); err != nil {
		return nil, err
	}
	return escapeInvisible(bytes.TrimSuffix(e.buffer.Bytes(), []byte("\n"))), nil
}

// Write encodes a value to w.
func (e *Encoder[T]) Write(w io.Writer, value *T) error {
	text, err := e.Encode(value)
	if err == nil {
		_, err = w.Write(text)
	}
	return err
}

// isInvisible covers what package json lets through: DEL, the C1 controls, and marks that reorder text.
func isInvisible(c rune) bool { return c >= 0x7f && unicode.In(c, unicode.Cc, unicode.Cf) }

func escapeInvisible(text []byte) []byte {
	if !bytes.ContainsFunc(text, isInvisible) {
		return text
	}
	var escaped []byte
	for _, c := range string(text) {
		if !isInvisible(c) {
			escaped = append(escaped, string(c)...)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, c) {
			escaped = fmt.Appendf(escaped, `\u%04x`, unit)
		}
	}
	return escaped
}
