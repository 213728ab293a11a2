package checks

import (
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// maxPacked is the length of the longest code that calc.Packed holds.
const maxPacked = 6

// slot returns the constant that stands for an element's slot, or nil for no element.
func (w *writer) slot(e *spec.Element) *jen.Statement {
	if e == nil {
		return nil
	}
	return jen.Id(w.slotNames[e])
}

func slotNames(s *spec.Spec) map[*spec.Element]string {
	names, taken := map[*spec.Element]string{}, emit.Names{}
	for _, n := range s.Nodes {
		for _, e := range n.Values() {
			names[e] = taken.Claim("at" + emit.PathName(n.Path+"/"+strings.Replace(strings.TrimPrefix(e.Path, n.Path+"."), "#", "/", 1)))
		}
	}
	return names
}

// slotOf returns the slot that an expression reads, or nil if it is not a plain value.
func (w *writer) slotOf(e spec.Expr) *jen.Statement {
	switch e := e.(type) {
	case spec.AtHand:
		return w.pkg.Eval("This")
	case spec.Value:
		return w.slot(e.Ref.Element)
	case spec.Call:
		if e.Function == "text" {
			return w.slotOf(e.Args[0])
		}
	}
	return nil
}

// packed returns the constant that stands for a short code.
func (w *writer) packed(code string) *jen.Statement {
	return jen.Id(w.codes.intern(code, func() declaration {
		name := w.names.Claim("code_" + emit.Camel(code))
		letters, value := []rune(code), jen.Null()
		for i, letter := range letters {
			value.LitRune(letter)
			if shift := 8 * (len(letters) - 1 - i); shift > 0 {
				value.Op("<<").Lit(shift).Op("|")
			}
		}
		return declaration{name, jen.Id(name).Add(w.pkg.Calc("Packed")).Op("=").Add(value)}
	}))
}

// isPacked reports whether the engine keeps an element's value as a calc.Packed, and these codes fit into one.
func isPacked(e *spec.Element, codes []string) bool {
	for _, code := range codes {
		if code == "" || len(code) > maxPacked || latin1(code) != code {
			return false
		}
	}
	return len(e.Codes) > 0 || e.Type == spec.Text && formatOf(e).Class != "n" && formatOf(e).Length <= maxPacked
}

// lastStep returns the end of a node's path, with the qualifier of a group that has variants.
func lastStep(n *spec.Node) string { return n.Path[strings.LastIndexByte(n.Path, '/')+1:] }

// groupOf names the group that a node is or stands in.
func groupOf(n *spec.Node) string {
	switch {
	case n.Parent == nil:
		return "Message"
	case n.IsGroup():
		return lastStep(n)
	}
	return groupOf(n.Parent)
}

func (w *writer) pathList(refs []spec.Ref) *jen.Statement {
	var paths []jen.Code
	seen := map[string]bool{}
	for _, ref := range refs {
		if !seen[ref.String()] {
			seen[ref.String()] = true
			paths = append(paths, jen.Values(emit.Fields{}.Set("From", w.node(ref.From)).Set("To", w.slot(ref.Element))...))
		}
	}
	return emit.Slice(w.pkg.MIG("Path"), paths)
}

func (w *writer) writeSlots() {
	var slots, codes []jen.Code
	for _, n := range w.spec.Nodes {
		for _, e := range n.Values() {
			slot := w.slot(e)
			if slots == nil {
				slot.Add(w.pkg.MIG("Slot")).Op("=").Iota().Op("+").Lit(1)
			}
			slots = append(slots, slot)
		}
	}
	f := w.pkg.File("slots.go")
	f.Add(emit.Doc("The slots of the MIG's elements, in its order."))
	f.Const().Defs(slots...).Line()
	for _, d := range w.codes.sorted() {
		codes = append(codes, d.code)
	}
	if codes != nil {
		f.Add(emit.Doc("The codes that the checks compare with."))
		f.Const().Defs(codes...)
	}
}
