package engine

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/edifact"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/choice"
)

// A Catalog is what the engine needs of a [choice.Catalog].
type Catalog interface {
	// Beside returns all versions of the types that the schemas have.
	Beside(schemas []*Schema) []*Schema
}

// isMeant reports whether a name, which may start with a type as in remadv/2.9e, means a version or edition of the schema.
func (s *Schema) isMeant(name, own string) bool {
	messageType, rest, typed := strings.Cut(name, "/")
	return name == own || typed && rest == own && strings.EqualFold(messageType, s.Type)
}

func (s *Schema) hasVersion(name string) bool { return s.isMeant(name, s.Version) }

func (s *Schema) hasEdition(name string) bool {
	return slices.ContainsFunc(s.Editions, func(e ahb.Edition) bool { return s.isMeant(name, e.Name) })
}

// sectorOf returns the letter that a version starts with where a type has one line of versions for each sector, or 0.
func sectorOf(version string) byte {
	if len(version) > 1 && 'A' <= version[0] && version[0] <= 'Z' && '0' <= version[1] && version[1] <= '9' {
		return version[0]
	}
	return 0
}

// canReplace reports whether the schema is of that type, and not for another sector than that version.
func (s *Schema) canReplace(messageType, version string) bool {
	own, other := sectorOf(s.Version), sectorOf(version)
	return s.Type == messageType && (own == other || own == 0 || other == 0)
}

// Named returns the last of the named versions that can replace a given one, or nil.
func Named(schemas []*Schema, names []string, messageType, version string) *Schema {
	for _, name := range slices.Backward(names) {
		for _, s := range schemas {
			if s.canReplace(messageType, version) && s.hasVersion(name) {
				return s
			}
		}
	}
	return nil
}

// InForce returns the version that replaces a given one at some time, or nil. It may be that version itself.
// Of several, the one that began last counts, so a new release takes over even if the old one lacks its last day.
func InForce(schemas []*Schema, messageType, version string, t time.Time) *Schema {
	var picked *Schema
	for _, s := range schemas {
		if !s.canReplace(messageType, version) {
			continue
		}
		s.prepare()
		if s.period.has(calendar.Instant(t.Unix())) && (picked == nil || s.From > picked.From || s.From == picked.From && s.Version == version) {
			picked = s
		}
	}
	return picked
}

// NoneInForce is the error for a nil from [InForce].
func NoneInForce(messageType string, t time.Time) error {
	return fmt.Errorf("edifact: no version of %s that has a spec is in force on %s", messageType, calendar.Instant(t.Unix()).Time().Format(time.DateOnly))
}

// VersionOn returns the version in force at some time. The name is a type, or a type and any version of the sector that is meant.
func VersionOn(schemas []*Schema, name string, t time.Time) (string, error) {
	messageType, version, _ := strings.Cut(name, "/")
	messageType = strings.ToUpper(messageType)
	var first *Schema
	for _, s := range schemas {
		switch {
		case !s.canReplace(messageType, version):
		case first == nil:
			first = s
		case !s.canReplace(first.Type, first.Version):
			return "", fmt.Errorf("edifact: %[1]s has versions for each sector; name one, as in %[1]s/%[2]s or %[1]s/%[3]s", s.Type, first.Version, s.Version)
		}
	}
	if first == nil {
		return "", fmt.Errorf("edifact: there is no spec for %q", name)
	}
	if s := InForce(schemas, messageType, version, t); s != nil {
		return s.Version, nil
	}
	return "", NoneInForce(messageType, t)
}

// VerifyVersions refuses a name that no schema has, which would else pass unnoticed.
func VerifyVersions(schemas []*Schema, names []string, purpose string) error {
	for _, name := range names {
		if !slices.ContainsFunc(schemas, func(s *Schema) bool { return s.hasVersion(name) }) {
			return fmt.Errorf("there is no version %q to %s", name, purpose)
		}
	}
	return nil
}

// takeNames gathers the versions and editions that the options name, and refuses those that no schema has.
func (r *run) takeNames() error {
	chosen := choice.Of(&r.config)
	r.versions, r.editions = withLast(chosen.Earlier, r.config.Version), withLast(chosen.EarlierEditions, r.config.Edition)
	for _, name := range r.editions {
		if !slices.ContainsFunc(r.schemas, func(s *Schema) bool { return s.hasEdition(name) }) {
			return fmt.Errorf("there is no edition %q to check against", name)
		}
	}
	return VerifyVersions(r.schemas, r.versions, "check against")
}

func withLast(earlier []string, last string) []string {
	if last == "" {
		return nil
	}
	return append(earlier, last)
}

// pickSchema returns the schema for what a UNH names, or nil.
func (r *run) pickSchema(messageType, version []byte) *Schema {
	if r.versions != nil {
		if named := Named(r.schemas, r.versions, string(messageType), string(version)); named != nil {
			return named
		}
	}
	isMeant := func(s *Schema) bool { return s.Version == string(version) && s.Type == string(messageType) }
	if last := r.file.lastSchema; last != nil && isMeant(last) {
		return last
	}
	i := slices.IndexFunc(r.schemas, isMeant)
	if i < 0 {
		return nil
	}
	r.file.lastSchema = r.schemas[i]
	return r.schemas[i]
}

// namedEdition returns the last of the named editions that a schema has, or "".
func (r *run) namedEdition(s *Schema) string {
	for _, name := range slices.Backward(r.editions) {
		for i := range s.Editions {
			if own := s.Editions[i].Name; s.isMeant(name, own) {
				return own
			}
		}
	}
	return ""
}

// widened returns the schemas, with the other versions of their types if the options ask for these.
func widened(schemas []*Schema, config *edifact.Config) []*Schema {
	if catalog, ok := choice.Of(config).Read.(Catalog); ok {
		return catalog.Beside(schemas)
	}
	return schemas
}
