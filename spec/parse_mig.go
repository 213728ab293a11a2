package spec

import (
	"go/token"
	"regexp"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

var messageName = regexp.MustCompile(`^[A-Z][A-Z0-9]{0,15}$`)

const plainNameDue = "a name of letters, digits, points and dashes"

func (l *loader) readMIG() {
	file, ok := l.open(migFile, "message", "version", "go", "en", "de",
		"pid", "date", "number", "sender", "receiver", "entry", "stream", "transactions", "replies", "examples", "structure", "segments", "doubts", "inherit")
	if !ok {
		return
	}
	s := l.spec
	s.Message = matching(file.Require("message"), messageName, "a message type in capital letters")
	s.Version = matching(file.Require("version"), plainName, plainNameDue)
	s.Sources = file.Get("sources").Texts()
	own, segments, doubts := file, file.Require("segments"), file.Get("doubts")
	if inherit := file.Get("inherit"); (!inherit.Given() || inherit.Bool()) && l.format > 1 && messageName.MatchString(s.Message) {
		l.takeLevels()
		file = l.inheritMessage(file)
	} else if inherit.Given() && l.format == 1 {
		inherit.Errorf("a spec of format 1 inherits nothing; this key needs format 2")
	}
	l.readReplies(own)
	s.Root = &Node{Position: positionOf(file.Get("message")), Name: s.Message, Names: namesOf(file)}
	s.Root.StandardStatus, s.Root.Status, s.Root.StandardMax, s.Root.Max = "M", "M", 1, 1
	s.Nodes = []*Node{s.Root}
	if len(file.Get("pid").List())+len(file.Get("transactions").Entries()) == 0 && !file.Damaged() && !l.levels.broken() {
		l.withoutPID[l.top(migFile)] = "a spec with a handbook"
	}
	l.hasTree = l.readStructure(file.Require("structure"))
	l.readSegments(segments)
	if l.hasTree {
		l.checkVariants()
		l.checkTrailer()
		l.readLandmarks(file)
		l.readExamples(own)
		l.readGuideDoubts(doubts)
	}
}

// readSegments reads the layouts and names. It reads them even without a node to hold them, for their own faults.
func (l *loader) readSegments(segments yamlfile.Value) {
	described := map[*Node]yamlfile.Value{}
	excused := map[*Node]bool{}
	// The version's names override those of the levels, which need all layouts.
	var naming []func()
	allKnown := segments.IsMap()
	for _, entry := range segments.Entries() {
		fields := entry.Value.Fields("go", "type", "en", "de", "layout", "elements")
		node := l.locateNode(sourceOf(entry.Key))
		switch earlier, twice := described[node]; {
		case node == nil:
			allKnown, node = false, &Node{Path: entry.Name}
		case twice:
			entry.Key.Errorf("%s is already described in line %d", node.Path, earlier.Position().Line)
			continue
		}
		described[node] = entry.Key
		naming = append(naming, func() { node.Names = node.Names.with(fields) })
		layout := fields.Get("layout")
		excused[node] = layout.Given() || fields.Damaged()
		if node.IsGroup() && (layout.Given() || fields.Get("elements").Given()) {
			entry.Key.Errorf("%s is a group, and has no layout or elements", node.Path)
		} else if layout.Given() && l.readLayout(node, layout) {
			naming = append(naming, func() { l.readElementNames(node, fields.Get("elements")) })
		}
	}
	if l.hasTree {
		l.inheritNames()
	}
	for _, name := range naming {
		name()
	}
	if !l.hasTree {
		return
	}
	l.applyGlossaries()
	for _, node := range l.spec.Nodes {
		if _, has := described[node]; !node.IsGroup() && !excused[node] && (allKnown || has) {
			l.faults.add(node.Position, `%s has no layout under "segments"`, node.Path)
		}
	}
}

func namesOf(fields yamlfile.Fields) Names {
	return Names{Go: goName(fields.Get("go")), Type: goName(fields.Get("type")), Words: wordsOf(fields)}
}

func goName(v yamlfile.Value) string {
	name := v.Text()
	if !v.IsNull() && v.IsText() && !(token.IsIdentifier(name) && token.IsExported(name)) {
		v.Errorf("%q is no exported Go name; it must start with a capital letter and hold only letters and digits", name)
	}
	return name
}

func (l *loader) readElementNames(segment *Node, elements yamlfile.Value) {
	for _, entry := range elements.Entries() {
		fields := entry.Value.Fields("go", "type", "en", "de", "codes")
		namesOf(fields) // for their faults, even if the element is unknown
		path, err := grammar.ParsePath("." + entry.Name)
		if err != nil || len(path.Steps) > 0 {
			entry.Key.Errorf("an element's number, such as 5004, is due here, not %q", entry.Name)
			continue
		}
		element := segment.element(path.Element, path.Occurrence)
		if l.lacks(entry.Key, element != nil) {
			continue
		}
		if element == nil {
			entry.Key.Errorf("%s", explainElement(segment, path))
			continue
		}
		codes := l.readCodeNames(element, fields.Get("codes"))
		for _, repeat := range segment.elements() {
			if repeat.First != element {
				continue
			}
			repeat.Names = repeat.Names.with(fields)
			for i, code := range repeat.Codes {
				if name, given := codes[code.Value]; given {
					repeat.Codes[i].Go = name
				}
			}
		}
	}
}

func (l *loader) readCodeNames(element *Element, codes yamlfile.Value) map[string]string {
	names := map[string]string{}
	for _, code := range codes.Entries() {
		names[code.Name] = goName(code.Value)
		if known := element.lists(code.Name); !l.lacks(code.Key, known) && !known {
			code.Key.Errorf("the layout gives %s no code %s; it has %s", element.Path, printCode(code.Name), listedOrNone(element.codeValues()))
		}
	}
	return names
}

// locate returns the one place that a full path names. Its node is nil if that is not known.
func (l *loader) locate(in source) place {
	path, err := grammar.ParsePath(in.text)
	switch {
	case err != nil:
		l.faults.addSyntax(in, err)
		return place{}
	case len(path.Steps) == 0:
		l.faults.add(in.start(), "the path must start at the top of the message")
		return place{}
	case !l.hasTree || l.exhausted():
		return place{}
	}
	if node := l.spec.Node(in.text); node != nil {
		return place{node: node}
	}
	if element := l.spec.Element(in.text); element != nil && element.used() {
		return place{element.Segment, element}
	}
	q := search{path: path, exact: true}
	find := func(q search) []fit { return cheapest(q.below(l.spec.Root, 0, fit{})) }
	switch fits := find(q); len(fits) {
	case 0:
		if at, message := l.spec.explain(q, find); message != "" {
			l.faults.add(in.at(at), "%s", message)
		}
	case 1:
		return place{fits[0].target, fits[0].element}
	default:
		targets := each(fits, func(f fit) string { return f.target.Path })
		l.faults.add(in.start(), "%s needs a qualifier: it fits %s", in.text, listed(targets))
	}
	return place{}
}

func (l *loader) locateNode(in source) *Node {
	if path, err := grammar.ParsePath(in.text); err == nil && path.Element != "" {
		l.faults.add(in.start(), "the path of a group or segment is due here, not of an element")
		return nil
	}
	return l.locate(in).node
}

// locateItem is like locate, but refuses a composite.
func (l *loader) locateItem(in source) place {
	at := l.locate(in)
	if at.element != nil && at.element.IsComposite() {
		l.faults.add(in.start(), "%s is a composite; name one of its components", at)
		return place{}
	}
	return at
}

// locateValue returns the element that a path names, if the path is given.
func (l *loader) locateValue(v yamlfile.Value) *Element {
	if !v.Given() {
		return nil
	}
	in := sourceOf(v)
	if !v.IsText() {
		return nil
	}
	at := l.locateItem(in)
	if at.node != nil && at.element == nil {
		v.Errorf("the path of an element is due here, but %s names none", at)
	}
	return at.element
}
