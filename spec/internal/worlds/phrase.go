package worlds

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

// mostCodes is how many codes of one element an example names.
const mostCodes = 10

// A phrase collects the parts of an example by the word that leads them.
type phrase struct {
	with, without, where []string
	// segments holds, for each segment that is written out, the codes of its elements by position.
	segments map[*instance][][]string
	order    []*instance
}

// phrase words an example.
func (s *Space) phrase(example []setting) string {
	p := phrase{segments: map[*instance][][]string{}}
	for _, setting := range example {
		switch setting.kind {
		case presence:
			p.addPresence(setting, example)
		case code:
			s.addCodes(&p, setting, example)
		default:
			p.where = append(p.where, clause(setting))
		}
	}
	for i, segment := range p.order {
		var elements []string
		for _, components := range p.segments[segment] {
			elements = append(elements, strings.Join(components, ":"))
		}
		text := segment.node.Tag + "+" + strings.Join(elements, "+")
		if i > 0 && p.order[i-1].node == segment.node {
			text = "another " + text
		}
		p.with = append(p.with, text)
	}
	var text string
	for _, part := range []struct {
		lead  string
		items []string
	}{{"with ", p.with}, {", without ", p.without}, {", where ", p.where}} {
		if len(part.items) > 0 {
			text += part.lead + Series(slices.Compact(part.items), "and")
		}
	}
	return strings.TrimLeft(text, ", ")
}

func (p *phrase) addPresence(own setting, example []setting) {
	there := own.values[0].From != sets.Lowest
	implied := slices.ContainsFunc(example, func(other setting) bool {
		return other.variable != own.variable && other.at.within(own.at)
	})
	switch {
	case there && !implied:
		p.with = append(p.with, own.words)
	case !there && own.at.repeat == 0:
		p.without = append(p.without, own.words)
	case !there:
		p.without = append(p.without, "a further "+own.words)
	}
}

func (s *Space) addCodes(p *phrase, setting setting, example []setting) {
	codes, other := s.codesIn(setting.values)
	if other {
		excluded, _ := s.codesIn(s.Where(setting.name, setting.values...).Not().Values(setting.name))
		switch excluded = withoutAbsence(excluded); {
		case len(excluded) == 0:
			p.where = append(p.where, setting.words+" is filled")
		case len(excluded) > mostCodes:
			p.where = append(p.where, fmt.Sprintf("%s is none of the %d codes from %s to %s",
				setting.words, len(excluded), excluded[0], excluded[len(excluded)-1]))
		default:
			p.where = append(p.where, setting.words+" is not "+alternatives(excluded))
		}
		return
	}
	codes = withoutAbsence(codes)
	element := setting.element
	switch {
	case len(codes) == 0:
		p.where = append(p.where, setting.words+" is empty")
	case element == nil || setting.kin != "" || !nearTag(element) || s.leavesGap(setting, example):
		p.where = append(p.where, setting.words+" is "+alternatives(codes))
	default:
		p.place(setting.at, element.Index, element.Component, alternatives(codes))
	}
}

// nearTag reports whether an element stands so far to the front that a segment is best written out up to it.
func nearTag(element *spec.Element) bool {
	return element.Index <= 1 && element.Component <= element.Index
}

// leavesGap reports whether writing out a segment up to a setting would show an element as empty about which the
// example says nothing, or says it in words.
func (s *Space) leavesGap(own setting, example []setting) bool {
	segment := own.element.Segment
	values := segment.Values()
	return slices.ContainsFunc(values[:max(slices.Index(values, own.element), 0)], func(earlier *spec.Element) bool {
		return !slices.Contains(segment.Qualifiers, earlier) && !slices.ContainsFunc(example, func(other setting) bool {
			if other.at != own.at || other.element != earlier || other.kind != code || other.kin != "" {
				return false
			}
			_, anyOther := s.codesIn(other.values)
			return !anyOther && nearTag(earlier)
		})
	})
}

// place writes codes into a segment, which starts out as its label.
func (p *phrase) place(segment *instance, index, component int, codes string) {
	elements, ok := p.segments[segment]
	if !ok {
		p.order = append(p.order, segment)
		for _, element := range strings.Split(segment.node.Label, "+")[1:] {
			elements = append(elements, strings.Split(element, ":"))
		}
	}
	for len(elements) <= index {
		elements = append(elements, nil)
	}
	for len(elements[index]) <= component {
		elements[index] = append(elements[index], "")
	}
	elements[index][component] = codes
	p.segments[segment] = elements
}

func withoutAbsence(codes []string) []string {
	return slices.DeleteFunc(codes, func(code string) bool { return code == absent })
}

// alternatives joins codes as BDEW does.
func alternatives(codes []string) string {
	if len(codes) > mostCodes {
		codes = append(codes[:mostCodes:mostCodes], "…")
	}
	return strings.Join(codes, "/")
}

// Series joins words as in "a, b or c".
func Series(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// clause words the setting of a truth, a number, a date or a relation.
func clause(setting setting) string {
	first, last := setting.values[0], setting.values[len(setting.values)-1]
	low, high := first.From == sets.Lowest, last.To == sets.Highest
	below, above := " is below ", " is above "
	if setting.kin == dates {
		below, above = " is before ", " is after "
	}
	switch {
	case setting.kind == opaque && low:
		return setting.otherWords
	case setting.kind == opaque:
		return setting.words
	case setting.kind != relation:
		return setting.words + quantityWords(setting, below, above)
	case low && high:
		return setting.words + " differs from " + setting.otherWords
	case low:
		return setting.words + below + setting.otherWords
	case high:
		return setting.words + above + setting.otherWords
	}
	return setting.words + " equals " + setting.otherWords
}

// quantityWords describes the values of a number or date: all of them if that is simple, and else one.
func quantityWords(setting setting, below, above string) string {
	write := func(at float64) string { return strconv.FormatFloat(at, 'f', -1, 64) }
	orLess, orMore := " or less", " or more"
	if setting.kind == date {
		orLess, orMore = " or earlier", " or later"
		write = func(at float64) string {
			return strings.TrimSuffix(time.Unix(int64(at), 0).UTC().Format("2006-01-02 15:04"), " 00:00")
		}
	}
	first, last := setting.values[0], setting.values[len(setting.values)-1]
	gap := last.From.At - first.To.At
	switch low, high := first.From == sets.Lowest, last.To == sets.Highest; {
	case low && high && len(setting.values) == 2 && (gap == 0 || gap == 1 && setting.kind == whole):
		return " is not " + write(first.To.At)
	case high && last.From.Above:
		return above + write(last.From.At)
	case high && last.From != sets.Lowest:
		return " is " + write(last.From.At) + orMore
	case low && first.To.Above:
		return " is " + write(first.To.At) + orLess
	case low && first.To != sets.Highest:
		return below + write(first.To.At)
	}
	return " is " + write(representative(setting.variable, setting.values))
}
