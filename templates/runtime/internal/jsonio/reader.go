package jsonio

import (
	"slices"
	"strconv"
	"strings"
)

const (
	maxDepth = 64
	// maxMembers is far more than any struct has fields.
	maxMembers = 1000
)

// An Object holds where the members of an object are.
type Object struct {
	Members []Member
	start   mark
}

// A Member is a key and the place of its value.
type Member struct {
	Key   string
	value mark
}

// Object reads past an object and checks its syntax.
func (r *Reader) Object() Object {
	r.next()
	o := Object{start: r.mark()}
	r.members(func(key string) {
		switch {
		case slices.ContainsFunc(o.Members, func(m Member) bool { return m.Key == key }):
			r.duplicate()
		case len(o.Members) == maxMembers:
			r.Fail("an object has more than %d keys", maxMembers)
		}
		o.Members = append(o.Members, Member{key, r.mark()})
		r.skip(len(r.path))
	})
	return o
}

func (r *Reader) duplicate() { r.Fail("this key is given twice") }

// At calls read at a member's value, and then returns to where the reader stood.
func (r *Reader) At(m Member, read func()) {
	if r.err != nil {
		return
	}
	back := r.mark()
	r.seek(m.value)
	r.path = append(r.path, step{m.Key, -1})
	read()
	r.path = r.path[:len(r.path)-1]
	r.seek(back)
}

// Require is At for the member with that key, which the object must have.
func (r *Reader) Require(o Object, key string, read func()) {
	if i := slices.IndexFunc(o.Members, func(m Member) bool { return m.Key == key }); i >= 0 {
		r.At(o.Members[i], read)
		return
	}
	r.At(Member{key, o.start}, func() { r.Fail("this field is missing") })
}

// Unknown fails at a key that is none of the known ones.
func (r *Reader) Unknown(key string, known []string) {
	fold := func(key string) string { return strings.ToLower(strings.ReplaceAll(key, "_", "")) }
	if i := slices.IndexFunc(known, func(other string) bool { return fold(other) == fold(key) }); i >= 0 {
		r.Fail("unknown field; it is spelled %s", known[i])
	}
	r.Fail("unknown field; the fields here are: %s", strings.Join(known, ", "))
}

// End checks that nothing follows but white space and padding.
func (r *Reader) End() {
	const ctrlZ = 0x1a
	for r.accept(0) || r.accept(ctrlZ) {
	}
	if r.next() != end {
		r.unexpected("the end of the text")
	}
}

// Array calls read at each item until that returns false, and returns how often. Null is an empty array.
func (r *Reader) Array(read func() bool) (count int) {
	if r.null() {
		return 0
	}
	if !r.accept('[') {
		r.mismatch("an array")
		return 0
	}
	for more := !r.accept(']'); more; more = r.more(']') {
		r.path = append(r.path, step{index: count})
		count++
		goOn := read()
		if r.path = r.path[:len(r.path)-1]; !goOn {
			break
		}
	}
	return count
}

// Ahead passes the texts that the later items of the array at hand have under a key, and returns to where the reader stood.
// It is for an item that has been read past, in a text whose syntax has been checked.
func (r *Reader) Ahead(key string, take func(text string)) {
	back := r.mark()
	for r.accept(',') && r.next() == '{' {
		r.members(func(own string) {
			if own == key && r.next() == '"' {
				take(string(r.text()))
			} else {
				r.skip(len(r.path))
			}
		})
	}
	if r.err == nil {
		r.seek(back)
	}
}

// Int reads a whole number.
func (r *Reader) Int() int {
	if !startsNumber(r.next()) {
		r.mismatch("a whole number")
		return 0
	}
	word := r.word()
	n, err := strconv.Atoi(strings.TrimSuffix(string(word), ".0"))
	if err != nil {
		r.Fail("a whole number is expected, not %.20s", word)
	}
	return n
}

// members calls read at the value of each member of an object.
func (r *Reader) members(read func(key string)) {
	if !r.accept('{') {
		r.mismatch("an object")
		return
	}
	for more := !r.accept('}'); more; more = r.more('}') {
		key := string(r.key())
		r.path = append(r.path, step{key, -1})
		read(key)
		r.path = r.path[:len(r.path)-1]
	}
}

// key reads a key and its colon.
func (r *Reader) key() []byte {
	if r.next() != '"' {
		r.unexpected("a key in double quotes")
		return nil
	}
	key := r.text()
	if !r.accept(':') {
		r.unexpected("a colon")
	}
	return key
}

// more reads what follows an item or member, and reports whether another comes.
func (r *Reader) more(closing byte) bool {
	if r.accept(',') {
		return true
	}
	if !r.accept(closing) {
		r.unexpected("a comma or " + string(closing))
	}
	return false
}

// skip reads past a value and checks its syntax.
func (r *Reader) skip(depth int) {
	switch c := r.next(); {
	case depth > maxDepth:
		r.Fail("the text is nested deeper than the limit of %d levels", maxDepth)
	case c == '"':
		r.text()
	case r.accept('['):
		for more := !r.accept(']'); more; more = r.more(']') {
			r.skip(depth + 1)
		}
	case r.accept('{'):
		for more := !r.accept('}'); more; more = r.more('}') {
			r.key()
			r.skip(depth + 1)
		}
	default:
		r.word()
	}
}

// null reads null, if it is next.
func (r *Reader) null() bool { return r.next() == 'n' && string(r.word()) == "null" }

// mismatch fails at a value of the wrong type.
func (r *Reader) mismatch(due string) {
	switch c := r.next(); {
	case c == '"':
		r.Fail("%s is expected, not a string", due)
	case c == '[':
		r.Fail("%s is expected, not an array", due)
	case c == '{':
		r.Fail("%s is expected, not an object", due)
	case startsNumber(c):
		r.Fail("%s is expected, not the number %.20s", due, r.word())
	case len(r.path) > 0 && isInWord(c):
		r.Fail("%s is expected, not %s", due, r.word())
	default:
		r.unexpected(due)
	}
}
