package check

import (
	"cmp"
	"encoding/json"
	"io"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/jsontext"
	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	// keptValid and keptInvalid bound the verdicts that a file keeps in memory.
	keptValid   = 200
	keptInvalid = edifact.MaxFindings
	// maxVerdicts is the most messages that UNZ can count. It keeps a small gzip file from filling the disk.
	maxVerdicts = 999_999
)

// A Message is a verdict with its place in the file, from 1.
type Message struct {
	Ordinal int
	edifact.Verdict
}

// Messages counts the messages of a file.
type Messages struct {
	Count, Invalid, Unchecked int
	// Kept holds the first valid and the first invalid ones, in the order of the file.
	Kept []Message
	// Mixed says that they differ in type, version, edition or PID.
	Mixed bool

	notValid, withoutSpec int
	// applied has each version whose rules were applied to one of them.
	applied []version
}

type version struct{ messageType, name string }

func withVersion(versions []version, v version) []version {
	if v.messageType == "" || v.name == "" || slices.Contains(versions, v) {
		return versions
	}
	return append(versions, v)
}

var formats = sync.OnceValue(bdew.Formats)

func lacksSpec(v edifact.Verdict) bool {
	isItsOwn := func(f edifact.Format) bool { return f.Type == v.Type && f.Version == v.Version }
	return !v.Valid && v.Type != "" && v.Version != "" && v.Edition == "" && v.CheckedAs == "" && !slices.ContainsFunc(formats(), isItsOwn)
}

func (m *Messages) add(v edifact.Verdict) {
	if m.Count++; !v.Valid {
		m.notValid++
	}
	if lacksSpec(v) {
		m.withoutSpec++
	} else {
		m.applied = withVersion(m.applied, version{v.Type, cmp.Or(v.CheckedAs, v.Version)})
	}
	if v.Valid && m.Count-m.notValid <= keptValid || !v.Valid && m.notValid <= keptInvalid {
		m.Kept = append(m.Kept, Message{m.Count, v})
	}
	first := &m.Kept[0]
	m.Mixed = m.Mixed || v.Type != first.Type || v.Version != first.Version || v.Edition != first.Edition || v.PID != first.PID
}

// Find returns a message if it was kept.
func (m *Messages) Find(ordinal int) (Message, bool) {
	i, found := slices.BinarySearchFunc(m.Kept, ordinal, func(m Message, ordinal int) int { return cmp.Compare(m.Ordinal, ordinal) })
	if !found {
		return Message{}, false
	}
	return m.Kept[i], true
}

// Verdicts holds the verdicts on a file's messages as JSON, on disk if they are many.
type Verdicts struct {
	// Omitted counts those beyond the 999,999 that an interchange can hold.
	Omitted int

	count   int
	spool   input.Spool
	encoder jsontext.Encoder[edifact.Verdict]
	err     error
}

func (v *Verdicts) add(verdict edifact.Verdict) {
	if v.count == maxVerdicts {
		v.Omitted++
		return
	}
	if v.count++; v.count > 1 && v.err == nil {
		_, v.err = v.spool.Write([]byte{','})
	}
	if v.err == nil {
		v.err = v.encoder.Write(&v.spool, &verdict)
	}
}

// JSON reads the verdicts as the members of an array, without its brackets.
func (v *Verdicts) JSON() io.Reader { return v.spool.Reader() }

// all yields the messages in their order.
func (v *Verdicts) all() iter.Seq2[Message, error] {
	return func(yield func(Message, error) bool) {
		decoder := json.NewDecoder(io.MultiReader(strings.NewReader("["), v.JSON(), strings.NewReader("]")))
		_, _ = decoder.Token() // the bracket that was just put there
		for i := range v.count {
			m := Message{Ordinal: i + 1}
			if err := decoder.Decode(&m.Verdict); !yield(m, err) {
				return
			}
		}
	}
}
