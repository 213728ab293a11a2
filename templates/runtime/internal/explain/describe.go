package explain

import (
	"cmp"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/scan"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/store"
)

// Describe gives a segment and its values the names that the MIG has for them. Its item and its node may be nil.
func (e *Explainer) Describe(segment *scan.Segment, it *store.Item, n *mig.Node) edifact.Segment {
	described := edifact.Segment{
		Line: int(segment.Start.Line), Column: int(segment.Start.Column), Offset: segment.Start.Offset,
		Tag: segment.Tag.String(), Text: scan.Decode(segment.Text),
	}
	if n != nil {
		n = n.Opener()
		described.Path, described.Name = n.Path, e.Word(n.Name)
	}
	for _, span := range segment.Values {
		written := segment.Text[span.Start:span.End]
		value := edifact.Value{
			Position: int(span.Element) + 1, Component: int(span.Component) + 1,
			Text: scan.Decode(scan.Unescape(nil, written, e.store.Syntax.Release)),
		}
		if n != nil && n.FieldAt(span) != nil {
			f := n.FieldAt(span)
			value.Element, value.Name, value.Meaning = f.Number(), e.Word(f.Name), meaningOf(written, it, f)
		}
		described.Values = append(described.Values, value)
	}
	if n != nil {
		e.explainAnswers(described.Values, e.store.Guide.Meanings)
	}
	return described
}

// explainAnswers gives answer codes their meaning. In EDIFACT, the name of a code's list is the value that follows it.
func (e *Explainer) explainAnswers(values []edifact.Value, meanings mig.Meanings) {
	for i := 1; i < len(values); i++ {
		code, list := &values[i-1], values[i]
		code.Meaning = cmp.Or(e.Word(meanings.Of(list.Text, code.Text)), code.Meaning)
	}
}

func meaningOf(written []byte, it *store.Item, f *mig.Field) string {
	if code := f.CodeIndex(written); code != mig.Unlisted {
		return f.Codes[code].Name
	}
	if f.DateFormat != nil && it != nil && it.Date(f.Index).Known() {
		return calendar.Text(it.Date(f.Index).At())
	}
	return ""
}
