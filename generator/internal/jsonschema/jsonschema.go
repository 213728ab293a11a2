// Package jsonschema describes the JSON form of a version's messages.
package jsonschema

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/generator/internal/shape"
	"github.com/ahbgen/ahbgen/spec"
)

// format is the number of the JSON form, as the runtime writes it.
const format = 1

// The shared definitions. Their lower case keeps them apart from the Go types.
const (
	defEnvelope = "envelope"
	defDecimal  = "decimal"
	defTime     = "time"
)

// envelopeTexts are the keys of the envelope that hold plain strings.
var envelopeTexts = strings.Fields(`separators sender sender_qualifier receiver receiver_qualifier reference
	return_address routing_address password password_qualifier application priority agreement`)

// Of returns the JSON Schema of a file whose messages are all of one version.
func Of(api *shape.API) []byte {
	definitions := object{}
	for _, s := range api.Structs {
		definitions = definitions.with(s.Name, structSchema(api, s))
	}
	for _, enum := range api.Enums {
		definitions = definitions.with(enum.Name, enumSchema(enum))
	}
	definitions = append(definitions, sharedDefinitions()...)

	properties := object{}.
		with("$schema", typed("string")).
		with("format", object{}.with("const", number(format))).
		with("envelope", reference(defEnvelope)).
		with("messages", typed("array").with("minItems", number(1)).with("items", reference(api.Message.Struct.Name)))
	root := object{}.
		with("$schema", text("https://json-schema.org/draft/2020-12/schema")).
		with("$comment", text(emit.Header)).
		with("title", text(api.Spec.Message+" "+api.Spec.Version)).
		with("description", text("The shape of a valid interchange. Only ahbcheck from-json checks the rules of the handbook."))
	return render(append(root, closed(properties, list{"format", "messages"})...).with("$defs", definitions))
}

func typed(name string) object { return object{}.with("type", text(name)) }

func reference(name string) object { return object{}.with("$ref", text("#/$defs/"+name)) }

func described(description string, schema object) object {
	return append(object{}.with("description", text(description)), schema...)
}

// closed is an object with those properties and no others.
func closed(properties object, required list) object {
	schema := typed("object").with("properties", properties)
	if len(required) > 0 {
		schema = schema.with("required", required)
	}
	return schema.with("additionalProperties", literal("false"))
}

func structSchema(api *shape.API, s *shape.Struct) object {
	var properties object
	var required list
	if s == api.Message.Struct {
		properties = properties.
			with("message_type", object{}.with("const", text(api.Spec.Message))).
			with("message_version", object{}.with("const", text(api.Spec.Version))).
			with("message_envelope", described("It starts a further interchange.", reference(defEnvelope)))
		required = list{"message_type", "message_version"}
	}
	for i, f := range s.Places[0].Fields() {
		properties = properties.with(f.JSON(), described(s.DescribeField(i), fieldSchema(s.Field(i))))
		if api.Required(s, i) {
			required = append(required, f.JSON())
		}
	}
	return described(s.Describe(), closed(properties, required))
}

// fieldSchema allows what the field may hold in any of the places that share it.
func fieldSchema(fields []*shape.Field) object {
	length, items := 0, 0
	for _, f := range fields {
		for _, e := range f.Elements {
			length = max(length, maxLength(e))
		}
		if len(f.Elements) == 0 {
			items = max(items, f.Place.Node.Max)
		}
		items = max(items, len(f.Elements))
	}
	texts := typed("string")
	if length > 0 {
		texts = texts.with("maxLength", number(length))
	}
	switch f := fields[0]; f.Kind {
	case shape.Texts:
		return typed("array").with("maxItems", number(items)).with("items", texts)
	case shape.Code:
		return reference(f.Enum.Name)
	case shape.Number:
		return reference(defDecimal)
	case shape.Time:
		return reference(defTime)
	case shape.Flag:
		return typed("boolean")
	case shape.Value, shape.Pointer:
		return reference(f.Place.Struct.Name)
	case shape.Slice:
		return typed("array").with("maxItems", number(items)).with("items", reference(f.Place.Struct.Name))
	}
	return texts
}

func maxLength(e *spec.Element) int {
	format := e.Format
	if format.Length == 0 {
		format = e.StandardFormat
	}
	if format.Class == "n" {
		return format.Length + len("-.") // which the MIG does not count
	}
	return format.Length
}

func enumSchema(enum *shape.Enum) object {
	var codes list
	for _, c := range enum.Constants {
		codes = append(codes, c.Code.Value)
	}
	keyword := "enum"
	if slices.ContainsFunc(enum.Elements, func(e *spec.Element) bool { return e.Open }) {
		keyword = "examples"
	}
	return described(enum.Describe(), typed("string").with(keyword, codes))
}

func sharedDefinitions() object {
	envelope := object{}.with("absent", typed("boolean")).with("test", typed("boolean")).with("time", reference(defTime))
	for _, key := range envelopeTexts {
		envelope = envelope.with(key, typed("string"))
	}
	return object{}.
		with(defEnvelope, described("UNA and UNB. Whatever is left out has a default.", closed(envelope, nil))).
		with(defDecimal, described("An exact number. As a string it is safe from tools that round.",
			object{}.with("type", list{"string", "number"}).with("pattern", text(`^-?[0-9]+(\.[0-9]+)?$`)))).
		with(defTime, described("A time with its zone, or a day, which stands for its start in Germany.",
			typed("string").with("pattern", text(`^[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?(Z|[+-][0-9]{2}:[0-9]{2}))?$`))))
}
