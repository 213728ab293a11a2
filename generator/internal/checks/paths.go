package checks

import (
	"slices"
	"strings"

	"github.com/dave/jennifer/jen"

	"github.com/ahbgen/ahbgen/generator/internal/emit"
	"github.com/ahbgen/ahbgen/spec"
)

// path returns the address of the variable that holds a path.
func (w *writer) path(ref spec.Ref) *jen.Statement {
	return address(w.paths.intern(ref.String(), func() declaration {
		name := w.pathName(ref)
		fields := emit.Fields{}.Set("From", w.node(ref.From))
		if len(ref.Steps) > 0 {
			steps := make([]jen.Code, len(ref.Steps))
			for i, step := range ref.Steps {
				steps[i] = w.node(step)
			}
			fields = fields.Set("Steps", jen.Index().Add(w.pkg.Engine("NodeID")).Values(steps...))
		}
		if ref.Element != nil {
			fields = fields.Set("Field", jen.Lit(emit.FieldIndex(ref.Element)))
		}
		return declaration{name, jen.Id(name).Op("=").Add(w.pkg.Engine("Path")).Values(fields...)}
	}))
}

// pathName names a path by its start, which is "top" for the message, and by where it leads.
func (w *writer) pathName(ref spec.Ref) string {
	name := "top"
	if from := ref.From; from != w.spec.Root {
		name = strings.ToLower(from.Tag) + strings.TrimPrefix(emit.PathName(lastStep(from)), from.Tag)
	}
	for i, step := range ref.Steps {
		label := lastStep(step)
		if step.IsGroup() && i+1 < len(ref.Steps) && ref.Steps[i+1] == step.Opener() {
			label = step.Tag // the next step has the qualifier
		}
		name += "_" + emit.PathName(label)
	}
	if ref.Element != nil {
		name += "_" + ref.Element.ID
	}
	return w.names.Claim(name, "In"+emit.PathName(groupOf(ref.From.Parent)))
}

// lastStep returns the end of a node's path, with the qualifier of a group that has variants.
func lastStep(n *spec.Node) string { return n.Path[strings.LastIndexByte(n.Path, '/')+1:] }

// groupOf names the group that a node is or stands in.
func groupOf(n *spec.Node) string {
	switch {
	case n == nil || n.Parent == nil:
		return "Message"
	case n.IsGroup():
		return lastStep(n)
	}
	return groupOf(n.Parent)
}

// fromTop returns the path from the top of the message to an element, or nil for none.
func (w *writer) fromTop(e *spec.Element) *jen.Statement {
	if e == nil {
		return nil
	}
	ref := spec.Ref{From: w.spec.Root, Element: e}
	for n := e.Segment; n != w.spec.Root; n = n.Parent {
		ref.Steps = append(ref.Steps, n)
	}
	slices.Reverse(ref.Steps)
	return w.path(ref)
}

func (w *writer) pathList(refs []spec.Ref) *jen.Statement {
	var paths []jen.Code
	seen := map[string]bool{}
	for _, ref := range refs {
		if !seen[ref.String()] {
			seen[ref.String()] = true
			paths = append(paths, w.path(ref))
		}
	}
	if paths == nil {
		return nil
	}
	return jen.Index().Op("*").Add(w.pkg.Engine("Path")).Values(paths...)
}

func (w *writer) writePaths() {
	var lines []jen.Code
	for _, d := range w.paths.sorted() {
		lines = append(lines, d.code)
	}
	if lines != nil {
		f := w.pkg.File("paths.go")
		f.Add(emit.Doc("The places that the checks read. A name starts with the node at hand, or with top for the message."))
		f.Var().Defs(lines...)
	}
}
