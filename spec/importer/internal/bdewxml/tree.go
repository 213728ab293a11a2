// Package bdewxml reads the XML form in which BDEW publishes its guides and handbooks.
package bdewxml

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// The limits of a document, well above BDEW's deepest and largest.
const (
	maxDepth    = 64
	maxElements = 1_000_000
)

// A tag is an XML element with all that it holds.
type tag struct {
	name       string
	line       int
	attributes []xml.Attr
	text       []byte
	children   []*tag
}

// attribute returns an attribute's value on one line, or nothing.
func (t *tag) attribute(name string) string {
	for _, attribute := range t.attributes {
		if attribute.Name.Local == name {
			return draft.Tidy(attribute.Value)
		}
	}
	return ""
}

func (t *tag) content() string { return draft.Tidy(string(t.text)) }

// kind splits a name such as S_UNH into the letter that tells what it is, and the rest.
func (t *tag) kind() (letter, id string) {
	letter, id, _ = strings.Cut(t.name, "_")
	return letter, id
}

// message finds the M_ element, which may stand inside a wrapper for the interchange.
func (t *tag) message() *tag {
	if letter, _ := t.kind(); letter == "M" {
		return t
	}
	for _, child := range t.children {
		if found := child.message(); found != nil {
			return found
		}
	}
	return nil
}

// withEnvelope returns a message with the segments that a wrapper for the interchange has around it.
func (t *tag) withEnvelope(message *tag) *tag {
	for _, wrapper := range append([]*tag{t}, t.children...) {
		if i := slices.Index(wrapper.children, message); i >= 0 {
			whole := *message
			whole.children = slices.Concat(wrapper.children[:i], message.children, wrapper.children[i+1:])
			return &whole
		}
	}
	return message
}

// parse reads a document that is already decoded, whatever encoding it declares.
func parse(file, text string) (*tag, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	document := &tag{}
	open := []*tag{document}
	for elements := 0; ; {
		line, _ := decoder.InputPos()
		token, err := decoder.Token()
		if err == io.EOF {
			break
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, fmt.Errorf("%s:%d: the XML is damaged: %s", file, syntax.Line, syntax.Msg)
		} else if err != nil {
			return nil, fmt.Errorf("%s:%d: the XML is damaged: %w", file, line, err)
		}
		current := open[len(open)-1]
		switch token := token.(type) {
		case xml.StartElement:
			if len(open) > maxDepth {
				return nil, fmt.Errorf("%s:%d: the XML is nested more than %d levels deep", file, line, maxDepth)
			}
			if elements++; elements > maxElements {
				return nil, fmt.Errorf("%s:%d: the XML has more than the limit of %d elements", file, line, maxElements)
			}
			child := &tag{name: token.Name.Local, line: line, attributes: token.Attr}
			current.children = append(current.children, child)
			open = append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			if len(current.children) == 0 {
				current.text = append(current.text, token...)
			}
		}
	}
	if len(document.children) == 0 {
		return nil, fmt.Errorf("%s: the XML holds no element", file)
	}
	return document.children[0], nil
}
