package explain

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/check"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/lang"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// maxQualifiersNamed bounds the codes that a sentence offers for a missing segment.
const maxQualifiersNamed = 4

// name returns what a sentence calls the subject, with the qualifier that the reader finds in the message or that the PID has for it.
func (e *Explainer) name(s *subject) string {
	switch {
	case s.Field != nil:
		return asStored(e.Word(s.Field.Title), s.item)
	case s.AnyVariant:
		return e.Word(lang.Labelled(fault.GroupWithPID, s.Node.Label))
	case s.Kind == check.Missing || s.Kind == check.WrongCount:
		return asUsed(e.title(s.Node), s)
	}
	return asStored(e.title(s.Node), s.item)
}

func asStored(title string, it *store.Item) string {
	first := it.FirstSegment()
	return relabel(title, first.Node, func(f *mig.Field, named string) string { return listedOr(f, first.Bytes(f.Index), named) })
}

func asWritten(title string, n *mig.Node, segment *scan.Segment) string {
	return relabel(title, n, func(f *mig.Field, named string) string {
		return listedOr(f, segment.ValueAt(f.Position-1, f.ComponentIndex()), named)
	})
}

func listedOr(f *mig.Field, code []byte, otherwise string) string {
	if f.CodeIndex(code) == mig.Unlisted {
		return otherwise
	}
	return string(code)
}

// asUsed gives a missing node all its codes in the PID, if they are few, since conditions may rule out any one of them.
func asUsed(title string, s *subject) string {
	if len(s.OpenerFields) == 0 {
		return title
	}
	return relabel(title, s.Node.Opener(), func(f *mig.Field, named string) string {
		switch codes := s.OpenerFields[f.Index].UsedCodes(); {
		case len(codes) == 0:
			return named
		case s.Kind == check.Missing && len(codes) <= maxQualifiersNamed:
			return strings.Join(codes, "/")
		case slices.Contains(codes, named):
			return named
		default:
			return codes[0]
		}
	})
}

// asCounted leaves only the tag where segments with different qualifiers count together.
func asCounted(title string, n *mig.Node) string {
	for i := range n.Fields {
		if isOneOfSeveral(&n.Fields[i]) {
			return strings.Replace(title, n.Label, n.Tag.String(), 1)
		}
	}
	return title
}

// isOneOfSeveral reports whether a label names one code of the field, and stands for the others too.
func isOneOfSeveral(f *mig.Field) bool { return f.Qualifier && len(f.Codes) > 1 }

// relabel replaces those codes in the title of a segment, of its group or of one of its fields.
func relabel(title string, n *mig.Node, replace func(f *mig.Field, named string) string) string {
	var label [][]string // by element and component
	for i := range n.Fields {
		if f := &n.Fields[i]; isOneOfSeveral(f) {
			if label == nil {
				label = splitLabel(n.Label)
			}
			code := &label[f.Position][f.ComponentIndex()]
			*code = replace(f, *code)
		}
	}
	if label == nil {
		return title
	}
	return strings.Replace(title, n.Label, joinLabel(label), 1)
}

func splitLabel(label string) [][]string {
	var elements [][]string
	for element := range strings.SplitSeq(label, "+") {
		elements = append(elements, strings.Split(element, ":"))
	}
	return elements
}

func joinLabel(label [][]string) string {
	elements := make([]string, len(label))
	for i, components := range label {
		elements[i] = strings.Join(components, ":")
	}
	return strings.Join(elements, "+")
}
