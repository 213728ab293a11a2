// Package jsonio reads and writes the structs of messages as JSON, piece by piece.
//
// Unlike encoding/json it keeps numbers exact, refuses duplicate keys, gives each error its path
// and line, and can return to a member that it has passed, so that a huge array is never held.
package jsonio

import (
	"bufio"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/spool"
)

// maxSize bounds a text, as UTF-8 and unpacked.
const maxSize = 512 << 20

var (
	errTooLarge   = &edifact.JSONError{Text: "the text is larger than the limit of 512 MiB"}
	errNestedGzip = &edifact.JSONError{Text: "the text is packed with gzip more than once, and must be unpacked first"}
)

// open returns the input as UTF-8. A plain file stays where it is; anything else is read into memory.
func open(input io.Reader) (io.ReaderAt, error) {
	if file, ok := asFile(input); ok {
		head := make([]byte, 2)
		switch _, err := file.ReadAt(head, 0); {
		case err != nil || isGzip(head) || orderOf(head) != nil:
		case file.Size() > maxSize:
			return nil, errTooLarge
		default:
			return file, nil
		}
	}
	buffered := bufio.NewReader(input)
	switch head, err := peek(buffered); {
	case err != nil:
		return nil, err
	case !isGzip(head):
		return hold(asUTF8(buffered, head))
	}
	text, err := unpack(buffered)
	if isBadGzip(err) {
		err = fmt.Errorf("the text is packed with gzip, but damaged or cut off: %w", err)
	}
	return text, err
}

// unpack reads a text with one layer of gzip into memory.
func unpack(packed io.Reader) (io.ReaderAt, error) {
	unpacked, err := gzip.NewReader(packed)
	if err != nil {
		return nil, err
	}
	buffered := bufio.NewReader(unpacked)
	head, err := peek(buffered)
	switch {
	case err != nil:
		return nil, err
	case isGzip(head):
		return nil, errNestedGzip
	}
	return hold(asUTF8(buffered, head))
}

func isBadGzip(err error) bool {
	return errors.As(err, new(flate.CorruptInputError)) ||
		errors.Is(err, gzip.ErrHeader) || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, io.ErrUnexpectedEOF)
}

// asUTF8 converts a text whose head shows UTF-16.
func asUTF8(text *bufio.Reader, head []byte) io.Reader {
	if order := orderOf(head); order != nil {
		return &utf16Reader{input: text, order: order}
	}
	return text
}

func peek(input *bufio.Reader) ([]byte, error) {
	head, err := input.Peek(2)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return head, err
}

// hold reads a text into memory. It stops early in one that cannot be an object, which may be endless.
func hold(text io.Reader) (io.ReaderAt, error) {
	held := new(spool.Spool)
	var head bytes.Buffer
	size, err := io.Copy(io.MultiWriter(held, &head), io.LimitReader(text, windowSize))
	start := bytes.TrimLeft(head.Bytes(), "\ufeff \t\r\n")
	if err != nil || len(start) > 0 && start[0] != '{' {
		return held, err
	}
	rest, err := io.Copy(held, io.LimitReader(text, maxSize+1-size))
	if size+rest > maxSize {
		return nil, errTooLarge
	}
	return held, err
}

// asFile returns the rest of an input that can be read at any place.
func asFile(input io.Reader) (*io.SectionReader, bool) {
	file, ok := input.(interface {
		io.ReaderAt
		io.Seeker
	})
	if !ok {
		return nil, false
	}
	start, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil, false
	}
	end, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, false
	}
	_, err = file.Seek(start, io.SeekStart)
	return io.NewSectionReader(file, start, end-start), err == nil && end > start
}

func isGzip(head []byte) bool { return string(head) == "\x1f\x8b" }

// orderOf knows UTF-16 by its byte order mark, or by the zero half of its first character. It returns nil for UTF-8.
func orderOf(head []byte) binary.ByteOrder {
	switch {
	case len(head) < 2:
	case string(head) == "\xff\xfe" || head[0] != 0 && head[1] == 0:
		return binary.LittleEndian
	case string(head) == "\xfe\xff" || head[0] == 0 && head[1] != 0:
		return binary.BigEndian
	}
	return nil
}

// A utf16Reader converts to UTF-8. Half a character becomes U+FFFD.
type utf16Reader struct {
	input   *bufio.Reader
	order   binary.ByteOrder
	pending bytes.Buffer
}

func (u *utf16Reader) Read(p []byte) (int, error) {
	for u.pending.Len() < len(p) {
		units, err := u.input.Peek(4)
		if err != nil && !errors.Is(err, io.EOF) {
			return 0, err
		}
		if len(units) == 0 {
			break
		}
		c, size := u.decode(units)
		u.pending.WriteRune(c)
		_, _ = u.input.Discard(size) // they have been peeked at
	}
	return u.pending.Read(p)
}

func (u *utf16Reader) decode(units []byte) (c rune, size int) {
	if len(units) == 1 {
		return utf8.RuneError, 1
	}
	c = rune(u.order.Uint16(units))
	if len(units) == 4 {
		if pair := utf16.DecodeRune(c, rune(u.order.Uint16(units[2:]))); pair != utf8.RuneError {
			return pair, 4
		}
	}
	return c, 2
}
