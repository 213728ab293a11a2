package jsonio

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
)

const (
	windowSize = 64 << 10
	// maxToken bounds a string or number. No segment could hold a longer one.
	maxToken = 64 << 10
	end      = -1
)

// A Reader reads one JSON text. Its first error ends it: from then on it gives zero values.
type Reader struct {
	ctx    context.Context
	source io.ReaderAt
	// window holds the source from base on, and pos is the next byte in it.
	window []byte
	base   int64
	pos    int
	line   int

	path  []step
	token []byte
	// heldItems and heldText count what has been decoded since Release.
	heldItems, heldText int
	err                 error
}

// A step of a path is an index, or a key if that is -1.
type step struct {
	key   string
	index int
}

// A mark is a place in the text.
type mark struct {
	offset int64
	line   int
}

// NewReader starts at the beginning of a text.
func NewReader(ctx context.Context, input io.Reader) *Reader {
	r := &Reader{ctx: ctx, window: make([]byte, 0, windowSize), line: 1}
	r.source, r.err = open(input)
	const byteOrderMark = "\ufeff"
	if r.peek() != end && bytes.HasPrefix(r.window, []byte(byteOrderMark)) {
		r.pos += len(byteOrderMark)
	}
	return r
}

// Err returns the first error. One in the text is an [*edifact.JSONError].
func (r *Reader) Err() error { return r.err }

// Fail ends the reader with an error at the place at hand.
func (r *Reader) Fail(format string, args ...any) {
	if r.err == nil {
		r.stop(&edifact.JSONError{Path: r.pathText(), Line: r.line, Text: fmt.Sprintf(format, args...)})
	}
}

// Unsupported is Fail for what may be right, but is not known.
func (r *Reader) Unsupported(format string, args ...any) {
	if r.err == nil {
		r.stop(&edifact.JSONError{Path: r.pathText(), Line: r.line, Text: fmt.Sprintf(format, args...), Unsupported: true})
	}
}

func (r *Reader) stop(err error) { r.err, r.window, r.pos = err, r.window[:0], 0 }

func (r *Reader) pathText() string {
	const mostShown = 60
	var path strings.Builder
	for _, s := range r.path {
		switch quoted := fmt.Sprintf("%.*q", mostShown, s.key); {
		case s.index >= 0:
			fmt.Fprintf(&path, "[%d]", s.index)
		case s.key == "" || quoted != `"`+s.key+`"`:
			path.WriteString("." + quoted)
		default:
			path.WriteString("." + s.key)
		}
	}
	return strings.TrimPrefix(path.String(), ".")
}

func (r *Reader) mark() mark { return mark{r.base + int64(r.pos), r.line} }

func (r *Reader) seek(to mark) {
	if r.line = to.line; r.base <= to.offset && to.offset <= r.base+int64(len(r.window)) {
		r.pos = int(to.offset - r.base)
	} else {
		r.base, r.window, r.pos = to.offset, r.window[:0], 0
	}
}

// peek returns the next byte, or end.
func (r *Reader) peek() int {
	if r.pos < len(r.window) {
		return int(r.window[r.pos])
	}
	return r.refill()
}

func (r *Reader) refill() int {
	if r.err != nil {
		return end
	}
	r.base, r.pos = r.base+int64(len(r.window)), 0
	n, err := r.source.ReadAt(r.window[:windowSize], r.base)
	if r.window = r.window[:n]; err == nil || errors.Is(err, io.EOF) {
		err = r.ctx.Err()
	}
	if err != nil {
		r.stop(err)
	}
	if len(r.window) == 0 {
		return end
	}
	return int(r.window[0])
}

// next skips white space and returns the byte after it, or end.
func (r *Reader) next() int {
	for {
		switch c := r.peek(); c {
		case ' ', '\t':
			r.pos++
		case '\n', '\r':
			r.line++
			if r.pos++; c == '\r' && r.peek() == '\n' {
				r.pos++
			}
		default:
			return c
		}
	}
}

// accept skips white space, and then that byte if it is next.
func (r *Reader) accept(c byte) bool {
	if r.next() != int(c) {
		return false
	}
	r.pos++
	return true
}

// unexpected fails at the next byte.
func (r *Reader) unexpected(due string) {
	switch c := r.next(); {
	case c == end:
		r.Fail("the text ends where %s is expected", due)
	case c >= utf8.RuneSelf:
		found, _ := utf8.DecodeRune(r.window[r.pos:])
		r.Fail("this is not JSON: %s is expected, not %#U", due, found)
	default:
		r.Fail("this is not JSON: %s is expected, not %q", due, rune(c))
	}
}

// word reads a number, true, false or null. It lasts until the next token.
func (r *Reader) word() []byte {
	r.token = r.token[:0]
	for c := r.next(); isInWord(c) && len(r.token) < maxToken; c = r.peek() {
		r.token = append(r.token, byte(c))
		r.pos++
	}
	switch word := r.token; {
	case len(word) == 0:
		r.unexpected("a value")
	case string(word) != "true" && string(word) != "false" && string(word) != "null" && !isNumber(word):
		r.Fail("this is not JSON: %.20s is no value; a text needs double quotes", word)
	}
	return r.token
}

func isInWord(c int) bool {
	return '0' <= c && c <= '9' || 'a' <= c|' ' && c|' ' <= 'z' || c == '-' || c == '+' || c == '.'
}

// text reads a string whose quote is next. It lasts until the next token.
func (r *Reader) text() []byte {
	r.token = r.token[:0]
	for r.pos++; len(r.token) <= maxToken; {
		start := r.pos
		for r.pos < len(r.window) && isPlain(r.window[r.pos]) {
			r.pos++
		}
		r.token = append(r.token, r.window[start:r.pos]...)
		switch c := r.peek(); {
		case c == '"' && len(r.token) <= maxToken:
			r.pos++
			return r.token
		case c == '\\':
			r.token = utf8.AppendRune(r.token, r.escape())
		case c >= utf8.RuneSelf:
			r.beyondASCII()
		case c == end:
			r.Fail("the text ends inside a string")
			return nil
		case c < ' ':
			r.Fail("this is not JSON: a string lacks its closing quote, or holds the raw control character %U", c)
			return nil
		}
	}
	r.Fail("a string is longer than the limit of 64 KiB")
	return nil
}

func isPlain(c byte) bool { return ' ' <= c && c < utf8.RuneSelf && c != '"' && c != '\\' }

// beyondASCII takes a run of such bytes. What is not UTF-8 was saved as ISO 8859-1 or Windows-1252.
func (r *Reader) beyondASCII() {
	start := len(r.token)
	for c := r.peek(); c >= utf8.RuneSelf && len(r.token) <= maxToken; c = r.peek() {
		r.token = append(r.token, byte(c))
		r.pos++
	}
	if run := r.token[start:]; !utf8.Valid(run) {
		r.token = append(r.token[:start], scan.Decode(run)...)
	}
}

// escape reads what a backslash starts. Half a surrogate pair becomes U+FFFD.
func (r *Reader) escape() rune {
	c := r.unit()
	if !utf16.IsSurrogate(c) || r.peek() != '\\' {
		return c
	}
	second := r.unit()
	if pair := utf16.DecodeRune(c, second); pair != utf8.RuneError {
		return pair
	}
	r.token = utf8.AppendRune(r.token, utf8.RuneError)
	return second
}

func (r *Reader) unit() rune {
	r.pos++
	c := r.take()
	if i := strings.IndexByte(`"\/bfnrt`, c); i >= 0 {
		return rune("\"\\/\b\f\n\r\t"[i])
	}
	if c == 'u' {
		if unit, err := strconv.ParseUint(string([]byte{r.take(), r.take(), r.take(), r.take()}), 16, 16); err == nil {
			return rune(unit)
		}
	}
	r.Fail(`this is not JSON: a backslash starts no known escape; write \\ for the backslash itself`)
	return utf8.RuneError
}

// take returns the next byte, or 0 at the end.
func (r *Reader) take() byte {
	c := r.peek()
	if c == end {
		return 0
	}
	r.pos++
	return byte(c)
}
