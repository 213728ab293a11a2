package phrases

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

func resultOf(c *spec.Condition) Result {
	r := Result{When: c.When, If: c.If, Check: c.Check, Doubt: c.Doubt, Each: c.Each, Match: c.Match, Times: c.Times, SenderOnly: c.SenderOnly}
	if strings.Contains(r.Doubt, "trimmed") {
		r.Doubt = "" // a recorded reading: surplus zeros only get a warning
	}
	return r
}

// canonical prints what a condition means at a place, alike for all the ways to group its "and", "or", codes and patterns.
func canonical(s *spec.Spec, r Result, place Place) string {
	text := fmt.Sprintf("sender %t; times %s", r.SenderOnly, r.Times)
	for i, predicate := range r.predicates(place) {
		text += "; "
		if predicate == "" {
			continue
		}
		if expr, err := r.expression(s, place, i); err != nil {
			text += predicate + ": " + err.Error()
		} else {
			text += normalizer{spec: s, place: place}.cases(expr, false).String()
		}
	}
	return text
}

// alternatives holds if all the tests of one of its members do.
type alternatives [][]string

func (a alternatives) String() string {
	var members []string
	for _, tests := range a {
		if slices.ContainsFunc(tests, func(test string) bool { return slices.Contains(tests, "not "+test) }) {
			continue
		}
		// That something is there goes without saying beside a test of what it holds.
		tests = slices.DeleteFunc(slices.Clone(tests), func(test string) bool {
			path, isExists := strings.CutPrefix(test, "exists ")
			return isExists && slices.ContainsFunc(tests, func(other string) bool {
				return other != test && !strings.HasPrefix(other, "not ") && strings.Contains(other, path)
			})
		})
		members = append(members, strings.Join(slices.Compact(slices.Sorted(slices.Values(tests))), " and "))
	}
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(members))), " or ")
}

// join returns the alternatives for all of the operands, or for any.
func join(operands []alternatives, all bool) alternatives {
	if !all {
		return slices.Concat(operands...)
	}
	product := alternatives{nil}
	for _, operand := range operands {
		var next alternatives
		for _, a := range product {
			for _, b := range operand {
				next = append(next, slices.Concat(a, b))
			}
		}
		product = next
	}
	return product
}

type normalizer struct {
	spec       *spec.Spec
	place      Place
	inOwnRange bool // so that a path reads another repeat than the one at hand
}

func (n normalizer) cases(e spec.Expr, negated bool) alternatives {
	joined := func(operands []spec.Expr, all bool) alternatives {
		var each []alternatives
		for _, operand := range operands {
			each = append(each, n.cases(operand, negated))
		}
		return join(each, all != negated)
	}
	switch e := e.(type) {
	case spec.Not:
		return n.cases(e.Operand, !negated)
	case spec.And:
		return joined(e.Operands, true)
	case spec.Or:
		return joined(e.Operands, false)
	}
	var each []alternatives
	for _, test := range n.anyOf(e) {
		if negated {
			test = "not " + test
		}
		each = append(each, alternatives{{test}})
	}
	return join(each, negated)
}

// anyOf splits a test into the single ones of which one must hold.
func (n normalizer) anyOf(e spec.Expr) []string {
	var tests []string
	switch e := e.(type) {
	case spec.In:
		if v, ok := e.Operand.(spec.Value); ok && (qualifier{element: v.Ref.Element}).implied() && lists(v.Ref.Element, e.Codes[0]) {
			return []string{"exists " + seenFrom(v.Ref.From, counted(v.Ref.Element.Segment))}
		}
		for _, code := range e.Codes {
			tests = append(tests, n.text(e.Operand)+" = "+code)
		}
	case spec.Exists:
		if e.Ref.Element == nil {
			return []string{"exists " + seenFrom(e.Ref.From, counted(e.Ref.Target()))}
		}
	case spec.Some:
		over := fmt.Sprint("some ", e.Among.Self != nil, e.Among.Earlier, " ", seenFrom(e.Over.From, counted(e.Over.Target())))
		if e.Where == nil {
			return []string{over + " (exists " + seenFrom(e.Over.Target(), counted(e.Over.Target())) + ")"}
		}
		n.inOwnRange = n.inOwnRange || n.place.Node.Within(e.Over.Target())
		for _, member := range n.cases(e.Where, false) {
			tests = append(tests, over+" ("+alternatives{member}.String()+")")
		}
	case spec.Call:
		if slices.Contains([]string{"obis", "starts", "ends", "shape"}, e.Function) {
			for _, patterns := range e.Args[1:] {
				for _, pattern := range expand(patterns.String()) {
					tests = append(tests, e.Function+" "+n.text(e.Args[0])+" "+pattern)
				}
			}
		}
	}
	if tests == nil {
		return []string{n.text(e)}
	}
	return tests
}

var (
	startOfValue = regexp.MustCompile(`(count\()?this\(([^()]*)\)`)
	valueAtHand  = regexp.MustCompile(`\bvalue\b`)
	sameNumber   = regexp.MustCompile(`number\(text\(([^()]*)\)\)`)
	groupLabel   = regexp.MustCompile(`(SG\d+)(\+[^/ ]*)/([A-Z]{3})(\+[^/ .]*)`)
	numberList   = regexp.MustCompile(`\[([\d,-]+)\]`)
)

// seenFrom prints a node's full path, after the innermost repeat that a path to it stays within.
func seenFrom(start, node *spec.Node) string {
	for start.Parent != nil && start.Max == 1 {
		start = start.Parent
	}
	if start.Parent == nil {
		return "/" + node.Path
	}
	return "{" + start.Path + "}/" + node.Path
}

// text prints values by their full paths.
func (n normalizer) text(e spec.Expr) string {
	text := e.String()
	if own := n.place.Element; own != nil {
		path := spec.Ref{From: own.Segment, Element: own}.String()
		if n.inOwnRange {
			path = "^(" + path + ")"
		}
		text = valueAtHand.ReplaceAllLiteralString(text, path)
	}
	text = startOfValue.ReplaceAllStringFunc(text, func(start string) string {
		parts := startOfValue.FindStringSubmatch(start)
		node := n.spec.Node(parts[2])
		if node == nil {
			return start
		}
		return parts[1] + seenFrom(node, node)
	})
	// A path names a group's qualifiers at the group, at its first segment, or at both.
	return groupLabel.ReplaceAllStringFunc(sameNumber.ReplaceAllString(text, "$1"), func(steps string) string {
		if parts := groupLabel.FindStringSubmatch(steps); parts[2] == parts[4] {
			return parts[1] + "/" + parts[3] + parts[4]
		}
		return steps
	})
}

// expand spells out the lists and ranges in an OBIS pattern.
func expand(pattern string) []string {
	at := numberList.FindStringSubmatchIndex(pattern)
	if at == nil {
		return []string{pattern}
	}
	var all []string
	for span := range strings.SplitSeq(pattern[at[2]:at[3]], ",") {
		bounds := strings.Split(span, "-")
		from, _ := strconv.Atoi(bounds[0])
		to, _ := strconv.Atoi(bounds[len(bounds)-1])
		for number := from; number <= to; number++ {
			all = append(all, expand(pattern[:at[0]]+strconv.Itoa(number)+pattern[at[1]:])...)
		}
	}
	return all
}
