package codec

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/choice"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/engine"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// A catalog holds all versions of a library. An option carries it into a version's package, which links no other.
type catalog struct {
	types []Type
	// named are the versions to write. Without any, the date picks one.
	named []string
}

// AnyVersion returns the option to read each of those types into the structs of its other versions.
func AnyVersion(types []Type) edifact.Option {
	all := &catalog{types: types}
	return func(c *edifact.Config) { choice.Of(c).Read = all }
}

// InVersion returns the option to write the named versions among those types or, without a name, the ones in force.
func InVersion(types []Type, names ...string) edifact.Option {
	all := &catalog{types, names}
	return func(c *edifact.Config) { choice.Of(c).Write = all }
}

// IsCatalog implements [choice.Catalog].
func (*catalog) IsCatalog() {}

// Beside implements [engine.Catalog].
func (c *catalog) Beside(schemas []*engine.Schema) []*engine.Schema {
	return slices.DeleteFunc(Schemas(c.types), func(other *engine.Schema) bool {
		return !slices.ContainsFunc(schemas, func(s *engine.Schema) bool { return s.Type == other.Type })
	})
}

// pick returns the version in which to write a message of some type. For a type without a date, the envelope's time counts.
func (c *catalog) pick(t Type, m edifact.Message, envelope *edifact.Envelope) (Type, error) {
	schemas, own := Schemas(c.types), t.layout().Schema
	if len(c.named) > 0 {
		if err := engine.VerifyVersions(schemas, c.named, "write"); err != nil {
			return nil, err
		}
		if named := engine.Named(schemas, c.named, own.Type, own.Version); named != nil {
			return typeOf(c.types, named), nil
		}
		return nil, fmt.Errorf("edifact: %s %s cannot be written as %s", own.Type, own.Version, strings.Join(c.named, " or "))
	}
	date, dated := t.layout().valueOf(m, own.Date).(time.Time)
	switch {
	case dated && date.IsZero():
		return t, nil // whose check says that the date is missing
	case dated:
	case envelope.Time.IsZero():
		date = time.Now()
	default:
		date = envelope.Time
	}
	if inForce := engine.InForce(schemas, own.Type, own.Version, date); inForce != nil {
		return typeOf(c.types, inForce), nil
	}
	return nil, engine.NoneInForce(own.Type, date)
}

// valueOf returns the Go field of a message that stands for a slot, or nil if there is not exactly one.
func (l *Layout) valueOf(m edifact.Message, slot mig.Slot) any {
	if slot == 0 {
		return nil
	}
	id, field := l.Schema.FieldOf(slot)
	v := reflect.ValueOf(m)
	for name := range strings.SplitSeq(l.path(engine.Place{Node: id, Field: field}), ".") {
		if v = reflect.Indirect(v); v.Kind() != reflect.Struct {
			return nil
		}
		v = v.FieldByName(name)
	}
	if !v.IsValid() {
		return nil
	}
	return v.Interface()
}
