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

// name returns what a sentence calls the subject, with a qualifier that the reader finds in the message or may put there.
func (e *Explainer) name(s *subject) string {
	switch {
	case s.Field != nil:
		return asStored(e.Word(s.Field.Title), s.item)
	case s.AnyVariant:
		return e.Word(lang.Labelled(fault.GroupWithPID, s.Node.Label))
	case s.Kind == check.Missing || s.Kind == check.WrongCount:
		return asAllowed(e.title(s.Node), s.Node.Opener(), s.OpenerFields)
	}
	return asStored(e.title(s.Node), s.item)
}

func asStored(title string, it *store.Item) string {
	first := it.FirstSegment()
	return relabel(title, first.Node, func(f *mig.Field) []string { return ifListed(f, first.Bytes(f.Index)) })
}

func asWritten(title string, n *mig.Node, segment *scan.Segment) string {
	return relabel(title, n, func(f *mig.Field) []string { return ifListed(f, segment.ValueAt(f.Position-1, f.ComponentIndex())) })
}

func asAllowed(title string, n *mig.Node, uses []check.FieldUse) string {
	if len(uses) == 0 {
		return title
	}
	return relabel(title, n, func(f *mig.Field) []string { return uses[f.Index].UsedCodes() })
}

func ifListed(f *mig.Field, code []byte) []string {
	if f.CodeIndex(code) == mig.Unlisted {
		return nil
	}
	return []string{string(code)}
}

// relabel puts a fitting qualifier into a title, since a segment's label names only one of the codes that it stands for.
func relabel(title string, n *mig.Node, fitting func(qualifier *mig.Field) []string) string {
	var label [][]string // by element and component
	for i := range n.Fields {
		f := &n.Fields[i]
		if !f.Qualifier || len(f.Codes) < 2 {
			continue
		}
		if label == nil {
			label = splitLabel(n.Label)
		}
		named := &label[f.Position][f.ComponentIndex()]
		if codes := fitting(f); len(codes) > 0 && !slices.Contains(codes, *named) {
			*named = codes[0]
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
