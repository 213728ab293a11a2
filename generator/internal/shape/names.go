package shape

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// What every version's package declares, and the methods of its message.
var (
	packageNames = []string{"AnswerMeaning", "Codec", "Format", "NewReader", "NewWriter", "Read", "Reader", "Validate", "Write", "WriteAll", "Writer"}
	methodNames  = []string{"MessageType", "MessageVersion", "Validate"}
)

// A scope maps the names in use to what they stand for.
type scope map[string]string

// A namer first takes the names that the spec gives, so that no default gets in their way.
type namer struct {
	*API
	global  scope
	structs map[string]*Struct
	enums   map[string]*Enum
	faults  spec.Errors
}

func name(api *API) spec.Errors {
	n := &namer{API: api, global: scope{}, structs: map[string]*Struct{}, enums: map[string]*Enum{}}
	for _, name := range packageNames {
		n.global[name] = "a function or type of every version's package"
	}
	if len(api.Parts()) > 0 {
		n.global[PartType] = "the type of what Reader.Parts yields"
	}
	n.takeGivenTypes()
	for _, enum := range n.Enums {
		n.takeGivenConstants(enum)
	}
	if n.Message.Struct == nil {
		name := identifier(strings.ToLower(api.Spec.Message), "Message")
		n.join(n.Message, "", n.global.claim(name, name+"Message"))
		n.Message.Struct.Default = true
	}
	for _, p := range n.Places {
		if p.hasStruct() {
			n.nameFields(p, p.Fields())
		}
	}
	n.takeGlossedTypes()
	n.nameContent(n.Message)
	n.addFixedPIDs()
	for _, enum := range n.Enums {
		n.nameConstants(enum)
	}
	for _, s := range n.Structs {
		n.compareShapes(s)
	}
	slices.SortStableFunc(n.Structs, func(a, b *Struct) int { return a.Places[0].Node.ID - b.Places[0].Node.ID })
	slices.SortStableFunc(n.Enums, func(a, b *Enum) int { return a.Elements[0].Segment.ID - b.Elements[0].Segment.ID })
	slices.SortStableFunc(n.faults, func(a, b *spec.Error) int { return a.Position.Line - b.Position.Line })
	return n.faults
}

func (n *namer) fault(at spec.Position, format string, args ...any) {
	n.faults = append(n.faults, &spec.Error{Position: at, Message: fmt.Sprintf(format, args...)})
}

// take enters a name that the spec gives.
func (n *namer) take(in scope, key, name, meaning string, at spec.Position) {
	if other, taken := in[key]; taken {
		n.fault(at, "%s cannot be called %s in Go, because that is %s", meaning, name, other)
		return
	}
	in[key] = meaning
}

func (n *namer) takeGivenTypes() {
	for _, p := range n.Places {
		name := p.Node.Names.Type
		if p == n.Message {
			name = p.Node.Names.Go
		}
		if name != "" && (p == n.Message || p.Field != nil && p.Field.Kind != Flag) {
			if n.structs[name] == nil {
				n.take(n.global, name, name, "the type of "+cmp.Or(p.Node.Path, "the message"), p.Node.Position)
			}
			n.join(p, name, name)
		}
		for _, f := range p.Values {
			if name := f.Names().Type; name != "" && f.Kind == Code {
				if n.enums[name] == nil {
					n.take(n.global, name, name, "the type of "+f.Path(), f.position())
				}
				n.joinEnum(f, name, name)
			}
		}
	}
}

// join gives a place the struct with that key, which gets the name if it is new.
func (n *namer) join(p *Place, key, name string) {
	if n.structs[key] == nil {
		n.structs[key] = &Struct{Name: name}
		n.Structs = append(n.Structs, n.structs[key])
	}
	p.Struct = n.structs[key]
	p.Struct.Places = append(p.Struct.Places, p)
}

func (n *namer) joinEnum(f *Field, key, name string) {
	if n.enums[key] == nil {
		n.enums[key] = &Enum{Name: name}
		n.Enums = append(n.Enums, n.enums[key])
	}
	f.Enum = n.enums[key]
	e := f.Elements[0]
	f.Enum.Elements = append(f.Enum.Elements, e)
	for _, code := range e.Codes {
		if f.Enum.constant(code.Value) == nil {
			f.Enum.Constants = append(f.Enum.Constants, &Constant{Code: code, Element: e})
		}
	}
}

func (e *Enum) constant(value string) *Constant {
	if i := slices.IndexFunc(e.Constants, func(c *Constant) bool { return c.Code.Value == value }); i >= 0 {
		return e.Constants[i]
	}
	return nil
}

func (n *namer) takeGivenConstants(enum *Enum) {
	for _, e := range enum.Elements {
		for _, code := range e.Codes {
			switch c, name := enum.constant(code.Value), enum.Name+code.Go; {
			case code.Go == "" || c.Name == name:
			case c.Name != "":
				n.fault(e.Position, "code %s of %s cannot be called %s in Go, because it is %s elsewhere", code.Value, e.Path, name, c.Name)
			default:
				c.Name = name
				n.take(n.global, name, name, "code "+code.Value+" of "+e.Path, e.Position)
			}
		}
	}
}

func (n *namer) nameConstants(enum *Enum) {
	for _, c := range enum.Constants {
		if c.Name == "" {
			meant := constantName(c.Code)
			c.Name = n.global.claim(enum.Name + cmp.Or(meant, emit.Camel(c.Code.Value), "Code"))
			// Where the spec names the type, a value such as E_0406 may be the best name.
			c.Default = c.Name != enum.Name+meant && (meant != "" || c.Element.Names.Type == "")
		}
	}
}

// nameContent gives default names to the types that the fields of a place still lack.
func (n *namer) nameContent(owner *Place) {
	for _, f := range owner.Fields() {
		// Places that share a struct share the types of its fields too.
		key := owner.Struct.Name + "." + f.Name
		switch {
		case f.Kind == Code && f.Enum == nil && n.enums[key] != nil:
			n.joinEnum(f, key, "")
		case f.Kind == Code && f.Enum == nil:
			n.joinEnum(f, key, n.global.claim(f.Name+"Code", owner.Struct.Name+f.Name+"Code"))
			f.Enum.Default = f.Names().Go == ""
		case f.Kind < Value || f.Place.Struct != nil:
		case n.structs[key] != nil:
			n.join(f.Place, key, "")
		default:
			n.join(f.Place, key, n.global.claim(f.Name, owner.Struct.Name+f.Name))
			f.Place.Struct.Default = f.Names().Go == ""
		}
		if f.Kind >= Value {
			n.nameContent(f.Place)
		}
	}
}

func (n *namer) nameFields(owner *Place, fields []*Field) {
	local := scope{}
	if owner == n.Message {
		for _, name := range methodNames {
			local[fold(name)] = "a method of every message"
		}
	}
	for _, f := range fields {
		if f.Name = f.Names().Go; f.Name != "" {
			n.take(local, fold(f.Name), f.Name, "the field for "+f.Path(), f.position())
		}
	}
	for _, f := range fields {
		if words := glossedWords(f, owner); f.Name == "" && words != "" && local[fold(emit.Camel(words))] == "" {
			f.Name, f.words = emit.Camel(words), words
			local[fold(f.Name)] = "a field"
		}
	}
	for _, f := range fields {
		if f.Name == "" {
			f.Default = true
			f.Name = firstFree(defaultNames(f, owner), func(name string) bool { return local[fold(name)] != "" })
			local[fold(f.Name)] = "a field"
		}
	}
}

// fold maps names to one that would be the same in JSON, where some readers ignore case.
func fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// claim takes the first free one of the candidates.
func (s scope) claim(candidates ...string) string {
	name := firstFree(candidates, func(name string) bool { return s[name] != "" })
	s[name] = "a default name"
	return name
}

// firstFree returns the first candidate that is not taken, or else the last with a number.
func firstFree(candidates []string, taken func(string) bool) string {
	for _, name := range candidates {
		if !taken(name) {
			return name
		}
	}
	for i := 2; ; i++ {
		if name := candidates[len(candidates)-1] + "No" + strconv.Itoa(i); !taken(name) {
			return name
		}
	}
}

func (n *namer) compareShapes(s *Struct) {
	first := s.Places[0]
	for _, p := range s.Places[1:] {
		if want, got := outline(first), outline(p); got != want {
			n.fault(p.Node.Position, "%s cannot share the Go type %s with %s: it has {%s}, not {%s}",
				p.Node.Path, s.Name, cmp.Or(first.Node.Path, "the message"), got, want)
		}
	}
}

func outline(p *Place) string {
	var fields []string
	for _, f := range p.Fields() {
		fields = append(fields, f.Name+" "+f.Type())
	}
	return strings.Join(fields, "; ")
}
