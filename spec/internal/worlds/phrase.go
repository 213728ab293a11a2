package worlds

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
	"github.com/ahbgen/ahbgen/spec/internal/sets"
)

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
			s.addPresence(&p, setting, example)
		case code:
			s.addCodes(&p, setting, example)
		default:
			p.where = append(p.where, s.clause(setting))
		}
	}
	for i, segment := range p.order {
		var elements []string
		for _, components := range p.segments[segment] {
			elements = append(elements, strings.Join(components, ":"))
		}
		text := segment.node.Tag + "+" + strings.Join(elements, "+")
		if i > 0 && p.order[i-1].node == segment.node {
			text = s.language.Say(another, text)
		}
		p.with = append(p.with, text)
	}
	if s.language == phrasing.German {
		return p.german()
	}
	return p.english()
}

// german makes one clause of all parts, since only that can stand anywhere without turning the sentence round.
func (p *phrase) german() string {
	const l = phrasing.German
	var clauses []string
	add := func(names []string, one, several phrasing.Message) {
		if names = slices.Compact(names); len(names) == 1 {
			clauses = append(clauses, l.Say(one, names[0]))
		} else if len(names) > 1 {
			clauses = append(clauses, l.Say(several, l.And(names)))
		}
	}
	add(p.with, isGiven, areGiven)
	add(p.without, isMissing, areMissing)
	if clauses = append(clauses, slices.Compact(p.where)...); len(clauses) == 0 {
		return ""
	}
	return l.Say(meansIf, l.And(clauses))
}

func (p *phrase) english() string {
	var text string
	for _, part := range []struct {
		lead  string
		items []string
	}{{"with ", p.with}, {", without ", p.without}, {", where ", p.where}} {
		if len(part.items) > 0 {
			text += part.lead + phrasing.English.And(slices.Compact(part.items))
		}
	}
	return strings.TrimLeft(text, ", ")
}

func (s *Space) addPresence(p *phrase, own setting, example []setting) {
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
		p.without = append(p.without, s.language.Say(further, own.words))
	}
}

func (s *Space) addCodes(p *phrase, setting setting, example []setting) {
	codes, excluded := s.namedCodes(setting)
	where := func(clause phrasing.Message) {
		p.where = append(p.where, s.language.Say(clause, setting.words, alternatives(codes)))
	}
	switch element := setting.element; {
	case excluded && len(codes) == 0:
		where(isFilled)
	case excluded:
		where(isNot)
	case len(codes) == 0:
		where(isEmpty)
	case element == nil || setting.kin != "" || !nearTag(element) || s.leavesGap(setting, example):
		where(is)
	default:
		p.place(setting.at, element.Index, element.Component, alternatives(codes))
	}
}

// namedCodes returns the codes by which a phrase describes a setting: its own or, where that is impossible or longer, those that it excludes.
func (s *Space) namedCodes(setting setting) (codes []string, excluded bool) {
	codes, anyOther := s.codesIn(setting.values)
	codes = withoutAbsence(codes)
	if setting.answers != nil {
		others := slices.DeleteFunc(slices.Sorted(slices.Values(setting.answers)), func(answer string) bool { return slices.Contains(codes, answer) })
		if len(others) > 0 && len(others) < len(codes) {
			return others, true
		}
		return codes, false
	}
	if anyOther {
		codes, _ = s.codesIn(s.Where(setting.name, setting.values...).Not().Values(setting.name))
	}
	return withoutAbsence(codes), anyOther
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
func alternatives(codes []string) string { return strings.Join(codes, "/") }

// clause words the setting of a truth, a number, a date or a relation.
func (s *Space) clause(setting setting) string {
	first, last := setting.values[0], setting.values[len(setting.values)-1]
	low, high := first.From == sets.Lowest, last.To == sets.Highest
	order := ofNumbers
	if setting.kin == dates {
		order = ofDates
	}
	related := equals
	switch {
	case setting.kind == opaque && low:
		return setting.otherWords
	case setting.kind == opaque:
		return setting.words
	case setting.kind != relation:
		return s.quantityClause(setting, order)
	case low && high:
		related = differs
	case low && first.To.At > 0:
		related = order.atMost
	case low:
		related = order.below
	case high && last.From.At <= 0:
		related = order.atLeast
	case high:
		related = order.above
	}
	return s.language.Say(related, setting.words, setting.otherWords)
}

// quantityClause describes all the values of a number or date.
func (s *Space) quantityClause(setting setting, order order) string {
	write := func(at float64) string {
		if setting.kind == date {
			return strings.TrimSuffix(time.Unix(int64(at), 0).UTC().Format(s.language.Say(timeLayout)), " 00:00")
		}
		return strconv.FormatFloat(at, 'f', -1, 64)
	}
	say := func(clause phrasing.Message, at float64) string {
		return s.language.Say(clause, setting.words, write(at))
	}
	spans := setting.values
	if len(spans) == 2 && spans[0].From == sets.Lowest && spans[1].To == sets.Highest {
		if gap := spans[1].From.At - spans[0].To.At; gap == 0 || gap == 1 && setting.kind == whole {
			return say(isNot, spans[0].To.At)
		}
	}
	var clauses []string
	for _, span := range spans {
		last := span.To.At
		if setting.kind == whole {
			last--
		}
		switch low, high := span.From == sets.Lowest, span.To == sets.Highest; {
		case low && high:
			clauses = append(clauses, s.language.Say(isFilled, setting.words))
		case high && span.From.Above:
			clauses = append(clauses, say(order.above, span.From.At))
		case high:
			clauses = append(clauses, say(order.atLeast, span.From.At))
		case low && span.To.Above:
			clauses = append(clauses, say(order.atMost, span.To.At))
		case low:
			clauses = append(clauses, say(order.below, span.To.At))
		case span.From.At == last:
			clauses = append(clauses, say(is, last))
		default:
			clauses = append(clauses, s.language.Say(isBetween, setting.words, write(span.From.At), write(last)))
		}
	}
	if len(clauses) > 1 {
		return "(" + s.language.Or(clauses) + ")"
	}
	return clauses[0]
}
