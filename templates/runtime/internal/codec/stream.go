package codec

import (
	"iter"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
)

// Stream yields each message as soon as its header has come, with an iterator over its streamed group.
// The reader must have the one type whose structs M and I are.
func Stream[M edifact.Message, I any](r *Reader) iter.Seq2[M, iter.Seq[I]] {
	return func(yield func(M, iter.Seq[I]) bool) {
		r.passing = passStream
		next, stop := iter.Pull(r.steps)
		defer stop()
		for s, ok := next(); ok; s, ok = next() {
			c := &cursor[I]{reader: r, next: next, step: s, message: s.message(), ended: s.endsMessage()}
			r.decodeMessage(s, c.message)
			if !yield(c.message.(M), c.instances) {
				return
			}
			for !c.ended {
				c.take(next())
			}
		}
	}
}

// A cursor stands in one message.
type cursor[I any] struct {
	reader  *Reader
	next    func() (*step, bool)
	step    *step
	message edifact.Message
	// taken says that the step's instance has been yielded.
	taken, ended bool
	instance     I
}

// instances yields those that are left.
func (c *cursor[I]) instances(yield func(I) bool) {
	for !c.ended {
		if c.taken {
			c.take(c.next())
			continue
		}
		c.taken = true
		if part, ok := c.step.part.(*I); ok {
			c.instance = *part
		} else {
			c.step.decodeInstance(&c.reader.decoder, c.step.instance, &c.instance)
		}
		if !yield(c.instance) {
			return
		}
	}
}

// take moves on to the next step. The message's last one fills in its trailer.
func (c *cursor[I]) take(s *step, ok bool) {
	c.step, c.taken, c.ended = s, false, !ok || s.endsMessage()
	if ok && c.ended {
		c.reader.decodeMessage(s, c.message)
	}
}
