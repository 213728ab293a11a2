package spec

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// A Gloss is what a glossary says of a group, segment or element that the spec gives no English words by its path.
type Gloss struct {
	// Words are those from which its Go name and JSON key follow. They are empty if no glossary knows it.
	Words string
	// Short is an element's English name without that of its segment. It is empty unless the latter was added.
	Short string
	// Type is the name of its Go type, if that does not follow from the words.
	Type string
	// Minor marks a group or segment that lends no name to what it holds.
	Minor bool
	// Pointer makes a group or segment a pointer even where the MIG requires it, as another version's may not.
	Pointer bool
	// Main marks the element that its segment is about.
	Main bool
	// General marks an element whose German name does not say what it holds. German is a plain word for it.
	General bool
	German  string
	// Alone marks an element whose own words make its name, without those of its segment.
	Alone bool
}

// A glossary is a level's glossary.yaml. Its maps are keyed as the file is.
type glossary struct {
	nodes, elements, codes, general map[string]*glossaryEntry
	main                            []*glossaryEntry
}

type glossaryEntry struct {
	Gloss
	key      string
	position Position
	english  string
	// byValue says that an element's codes are called by their values.
	byValue bool
	// removes says that the entry is empty, and only takes away that of a higher level.
	removes bool
}

var (
	glossaryKeys = []string{"main", "nodes", "elements", "codes", "general"}

	inBrackets   = regexp.MustCompile(`\([^()]*\)`)
	nameWords    = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9 -]*$`)
	codeWords    = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9 -]*$`)
	codesByValue = regexp.MustCompile(`^([A-Z0-9+:.#]+=)(.+)$`)
)

func readGlossary(file yamlfile.Fields) *glossary {
	g := &glossary{
		nodes: map[string]*glossaryEntry{}, elements: map[string]*glossaryEntry{}, codes: map[string]*glossaryEntry{},
		general: map[string]*glossaryEntry{},
	}
	for _, number := range file.Get("main").List() {
		g.main = append(g.main, &glossaryEntry{key: number.Text(), position: positionOf(number)})
	}
	for _, entry := range file.Get("nodes").Entries() {
		g.nodes[entry.Name] = readGlossaryEntry(entry, nameWords, "en", "type", "pointer")
	}
	for _, entry := range file.Get("elements").Entries() {
		g.elements[entry.Name] = readGlossaryEntry(entry, nameWords, "en", "type", "codes", "alone")
	}
	for _, entry := range file.Get("general").Entries() {
		g.general[entry.Name] = newGlossaryEntry(entry)
		g.general[entry.Name].German = entry.Value.Text()
	}
	for _, entry := range file.Get("codes").Entries() {
		read, keys := readGlossaryEntry(entry, codeWords, "en"), []string{entry.Name}
		if parts := codesByValue.FindStringSubmatch(entry.Name); parts != nil {
			keys = each(wordPattern.FindAllString(parts[2], -1), func(code string) string { return parts[1] + code })
		}
		for _, key := range keys {
			if g.codes[key] != nil {
				entry.Key.Errorf("%s is already in line %d", key, g.codes[key].position.Line)
			}
			own := *read
			own.key, g.codes[key] = key, &own
		}
	}
	return g
}

func newGlossaryEntry(entry yamlfile.Entry) *glossaryEntry {
	return &glossaryEntry{key: entry.Name, position: positionOf(entry.Key), removes: entry.Value.IsNull()}
}

func readGlossaryEntry(entry yamlfile.Entry, usable *regexp.Regexp, keys ...string) *glossaryEntry {
	e, words := newGlossaryEntry(entry), entry.Value
	if e.removes {
		return e
	}
	if words.IsMap() {
		fields := words.Fields(keys...)
		words, e.Type = fields.Require("en"), goName(fields.Get("type"))
		e.Pointer = fields.Get("pointer").Given() && fields.Get("pointer").Bool()
		e.Alone = fields.Get("alone").Given() && fields.Get("alone").Bool()
		e.byValue = choice(fields.Get("codes"), "way to name codes", "words", "values") == "values"
	}
	text := words.Text()
	e.english, e.Words = evened(strings.NewReplacer("(", "", ")", "").Replace(text)), evened(inBrackets.ReplaceAllString(text, " "))
	if e.Words == "" {
		e.Words, e.Minor = e.english, true
	}
	if words.Given() && words.IsText() && !usable.MatchString(e.Words) {
		words.Errorf("English words that can make a Go name are due here, not %q", text)
	}
	return e
}

// lookUp returns the entry for the first of the keys that the lowest glossary with any of them has, and notes its use.
func (l *loader) lookUp(section func(*glossary) map[string]*glossaryEntry, keys ...string) *glossaryEntry {
	var removed []string
	for _, level := range slices.Backward(l.levels.list) {
		if level.glossary == nil {
			continue
		}
		for _, key := range keys {
			entry := section(level.glossary)[key]
			if entry == nil || slices.Contains(removed, key) {
				continue
			}
			l.spec.offers[entry.offer()] = true
			if !entry.removes {
				return entry
			}
			removed = append(removed, key)
		}
	}
	return nil
}

func (e *glossaryEntry) offer() offer { return offer{e.position, e.key} }

func (g *glossary) nodeEntries() map[string]*glossaryEntry    { return g.nodes }
func (g *glossary) elementEntries() map[string]*glossaryEntry { return g.elements }
func (g *glossary) codeEntries() map[string]*glossaryEntry    { return g.codes }
func (g *glossary) generalEntries() map[string]*glossaryEntry { return g.general }

// applyGlossaries names all that has no English words yet.
func (l *loader) applyGlossaries() {
	for _, n := range l.spec.Nodes[1:] {
		if n.Names.English == "" {
			if entry := l.lookUp((*glossary).nodeEntries, n.Path, n.Name); entry != nil {
				n.Names.English, n.Names.Gloss = entry.english, entry.Gloss
			}
		}
		l.glossElements(n)
		l.markGeneralNames(n)
	}
}

func (l *loader) markGeneralNames(segment *Node) {
	for _, e := range segment.Values() {
		_, tag, _ := e.First.shortPaths()
		if entry := l.lookUp((*glossary).generalEntries, tag, e.Name); entry != nil {
			e.Names.Gloss.General, e.Names.Gloss.German = true, entry.German
		}
	}
}

func (l *loader) glossElements(segment *Node) {
	var varying, candidates, precise []*Element
	for _, e := range segment.Values() {
		if e.First != e || e.Names.English != "" {
			continue
		}
		label, tag, number := e.shortPaths()
		entry := l.lookUp((*glossary).elementEntries, e.Path, label, e.Name, tag, number)
		if entry == nil {
			continue
		}
		e.Names.English, e.Names.Gloss = entry.english, entry.Gloss
		// Words in brackets that say whose it is go before the name of a minor segment.
		isClear := strings.Contains(entry.english, segment.Names.English) || segment.Names.Gloss.Minor && entry.english != entry.Words
		if !isClear {
			e.Names.English, e.Names.Gloss.Short = entry.english+" of the "+segment.Names.English, entry.english
		}
		if entry.key == e.Name || entry.english != entry.Words {
			precise = append(precise, e)
		}
		l.glossCodes(e, entry.byValue)
		if len(e.Codes) != 1 || e.Open || !e.Required() || entry.byValue {
			// An element that is known by its name is a detail, or the name would be the segment's.
			if varying = append(varying, e); entry.key != e.Name && number == e.ID {
				candidates = append(candidates, e)
			}
		}
	}
	main := l.mainOf(candidates)
	if main == nil && len(varying) == 1 {
		main = varying[0]
	}
	if main != nil && segment.Names.Gloss.Words != "" && !segment.Names.Gloss.Minor {
		// Words that were chosen for it say more than the segment's: a position's number is not its product.
		if main.Names.Gloss.Main = true; !slices.Contains(precise, main) {
			main.Names.English, main.Names.Gloss.Short = segment.Names.English, ""
		}
	}
	for _, e := range segment.Values() {
		if e.First.Names.Gloss.Words != "" {
			e.Names = e.First.Names
		}
	}
}

// shortPaths returns the ever shorter ways to name an element in a glossary: CAV+Z30.7110#2, CAV.7110#2 and 7110#2.
func (e *Element) shortPaths() (label, tag, number string) {
	number = strings.TrimPrefix(e.Path, e.Segment.Path+".")
	return e.Segment.Label + "." + number, e.Segment.Tag + "." + number, number
}

func (l *loader) mainOf(candidates []*Element) *Element {
	for _, level := range slices.Backward(l.levels.list) {
		for _, entry := range cmp.Or(level.glossary, &glossary{}).main {
			if main := first(candidates, func(e *Element) bool { return entry.key == e.ID || entry.key == e.Segment.Tag+"."+e.ID }); main != nil {
				l.spec.offers[entry.offer()] = true
				return main
			}
		}
	}
	return nil
}

func (l *loader) glossCodes(e *Element, byValue bool) {
	label, tag, number := e.shortPaths()
	for i, code := range e.Codes {
		keys := each([]string{label, tag, number}, func(path string) string { return path + "=" + code.Value })
		if byValue {
			e.Codes[i].Gloss = code.Value
		} else {
			keys = append(keys, code.Name)
		}
		if entry := l.lookUp((*glossary).codeEntries, keys...); entry != nil {
			e.Codes[i].Gloss = entry.Words
		}
	}
}
