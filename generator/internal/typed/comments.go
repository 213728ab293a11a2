package typed

import (
	"fmt"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/shape"
	"github.com/ahbgen/ahbgen/spec"
)

// maxDefaultsNamed is how many default names the comment on a message lists.
const maxDefaultsNamed = 5

// messageNotes returns the paragraphs that hold for all structs of a version.
func (w *writer) messageNotes() []string {
	notes := []string{"Throughout, a field with its zero value is absent. Whether a field that is not marked " +
		"as required is due, allowed or forbidden depends on the PID and on other fields."}
	defaults := w.api.Defaults()
	if len(defaults) == 0 {
		return notes
	}
	list := strings.Join(defaults[:min(len(defaults), maxDefaultsNamed)], ", ")
	if more := len(defaults) - maxDefaultsNamed; more > 0 {
		list += fmt.Sprintf(" and %d more", more)
	}
	return append(notes, "Default names stand in where the spec and its glossaries give none: "+list+".")
}

func (w *writer) fieldDoc(s *shape.Struct, index int) string {
	f := s.Places[0].Fields()[index]
	verb := " is the "
	switch f.Kind {
	case shape.Slice:
		verb = " holds each "
	case shape.Flag:
		verb = " says that there is the "
	}
	sentences := []string{f.Name + verb + s.DescribeField(index)}
	if w.api.Required(s, index) {
		sentences = append(sentences, "Required")
	}
	if note := w.sharedNote(s.Field(index)); note != "" {
		sentences = append(sentences, note)
	}
	return strings.Join(sentences, ". ") + "."
}

// sharedNote returns the note on a field if it is true in every place of its struct.
func (w *writer) sharedNote(fields []*shape.Field) string {
	note := w.note(fields[0])
	for _, f := range fields[1:] {
		if w.note(f) != note {
			return ""
		}
	}
	return note
}

// note says what a field's name and type leave open, or returns "".
func (w *writer) note(f *shape.Field) string {
	switch pid := w.api.FixedPID(f); {
	case pid != nil:
		return "Its PID is always [" + pid.Name + "], which writing fills in"
	case f.Kind == shape.Flag:
		return fixedNote(f.Place.FixedCodes())
	case len(f.Elements) == 0:
		return ""
	case f.DefaultCode() != nil:
		return "It defaults to [" + f.DefaultCode().Name + "]"
	case f.DefaultFormat() != nil:
		return "It defaults to [" + f.DefaultFormat().Name + "]"
	case f.HasDefault() && len(f.Elements[0].Codes) > 0:
		return "It defaults to " + f.Elements[0].Codes[0].Value
	case f.HasDefault():
		return "It defaults to the message's place in its file, from 1"
	case f.Kind == shape.Texts:
		return fmt.Sprintf("It has up to %d values", len(f.Elements))
	case f.Kind == shape.Text && f.Elements[0].Type == spec.Text && f.Names().Gloss.Words == "quantity":
		return "It is a string because the MIG allows any text here"
	}
	return dateNote(f)
}

func fixedNote(codes []spec.Code) string {
	if len(codes) == 0 {
		return ""
	}
	var listed []string
	for _, code := range codes {
		listed = append(listed, withName(code))
	}
	return "Its content is always " + strings.Join(listed, ", ")
}

// writtenParts says what the formats without a time of day keep of a time.
var writtenParts = map[string]string{"102": "day", "610": "month", "602": "year"}

// dateNote tells the format of a date that has only one.
func dateNote(f *shape.Field) string {
	formats := f.Elements[0].DateFormat
	if formats == nil || len(formats.Codes) != 1 || f.FormatField() != nil {
		return ""
	}
	switch format := formats.Codes[0]; {
	case f.Kind == shape.Text:
		return "It has the format " + withName(format)
	case writtenParts[format.Value] != "":
		return "Only its German " + writtenParts[format.Value] + " is written"
	}
	return ""
}

func withName(code spec.Code) string {
	if strings.TrimSpace(code.Name) == "" {
		return code.Value
	}
	return code.Value + " (" + code.Name + ")"
}
