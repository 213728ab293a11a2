package grammar

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Path names a group, segment or element, such as SG5/MOA+12.5004.
type Path struct {
	Position Position
	This     bool // it follows "this"
	Absolute bool // it starts with a slash
	Steps    []PathStep

	// Element is the number after the point, or empty.
	Element         string
	ElementPosition Position
	// Occurrence is the number after #, or else 1.
	Occurrence int
}

// A PathStep is a tag with its qualifiers.
type PathStep struct {
	Position   Position
	Label      string // as written: ALC+A+:Z04
	Tag        string
	Qualifiers []PathQualifier
}

// A PathQualifier is a code at a place in a segment. Both numbers count from 0, without the tag.
type PathQualifier struct {
	Position         Position
	Index, Component int
	Code             string // in a predicate it may hold several, as in Z01|Z98
}

var (
	pathElementPattern = regexp.MustCompile(`^([0-9A-Z]\d{3})(?:#([1-9]\d?))?$`)
	pathTagPattern     = regexp.MustCompile(`^(SG\d+|[A-Z][A-Z0-9]{2})$`)
	pathCodePattern    = regexp.MustCompile(`^[\pL\d_.-]+(\|[\pL\d_.-]+)*$`)
)

// ParsePath parses a path that stands alone, such as the key of a row. Its error is an *Error.
func ParsePath(text string) (*Path, error) {
	start := Position{Line: 1, Column: 1}
	if before, _, several := strings.Cut(text, "|"); several {
		return nil, predicateError(pathAdvance(start, before), "only a predicate can name several qualifiers with |")
	}
	return parsePathAt(text, start, false)
}

// These operators also occur inside paths and codes, so without a blank they become part of the word.
const (
	operatorsInWords      = "+-/"
	blanksAroundOperators = "; an operator needs a blank on both sides"
)

func parsePathAt(text string, start Position, this bool) (*Path, error) {
	path := &Path{Position: start, This: this, Occurrence: 1}
	steps := text
	if point := strings.LastIndexByte(text, '.'); point >= 0 {
		steps, path.ElementPosition = text[:point], pathAdvance(start, text[:point+1])
		parts := pathElementPattern.FindStringSubmatch(text[point+1:])
		if parts == nil {
			hint := ""
			if strings.ContainsAny(text[point+1:], operatorsInWords) {
				hint = blanksAroundOperators
			}
			return nil, predicateError(path.ElementPosition, "an element's number, such as 5004, must follow the point, not %q%s", text[point+1:], hint)
		}
		path.Element = parts[1]
		if n, err := strconv.Atoi(parts[2]); err == nil {
			path.Occurrence = n
		}
		if steps == "" && !this {
			return path, nil
		}
	}
	at := start
	if steps, path.Absolute = strings.CutPrefix(steps, "/"); path.Absolute {
		if this {
			return nil, predicateError(at, `a path after "this" cannot start with a slash`)
		}
		at = pathAdvance(at, "/")
	}
	for label := range strings.SplitSeq(steps, "/") {
		step, err := parsePathStep(label, at)
		if err != nil {
			return nil, err
		}
		if path.Steps = append(path.Steps, step); len(path.Steps) > maxDepth {
			return nil, predicateError(at, "the path has more than %d steps", maxDepth)
		}
		at = pathAdvance(at, label+"/")
	}
	return path, nil
}

func parsePathStep(label string, at Position) (PathStep, error) {
	tag, qualifiers, qualified := strings.Cut(label, "+")
	step := PathStep{Position: at, Label: label, Tag: tag}
	switch {
	case tag == "":
		return step, predicateError(at, "a tag, such as DTM or SG5, is missing in the path")
	case !pathTagPattern.MatchString(tag):
		return step, predicateError(at, "%q is no tag of a segment or group, such as DTM or SG5", tag)
	case !qualified:
		return step, nil
	case strings.HasSuffix(label, "+") || strings.HasSuffix(label, ":"):
		return step, predicateError(pathAdvance(at, label), "a qualifier is missing at the end of %q", label)
	}
	at = pathAdvance(at, tag+"+")
	for index, element := range strings.Split(qualifiers, "+") {
		for component, code := range strings.Split(element, ":") {
			if code != "" && !pathCodePattern.MatchString(code) {
				return step, predicateError(at, "%q cannot be a qualifier", code)
			}
			if code != "" {
				step.Qualifiers = append(step.Qualifiers, PathQualifier{at, index, component, code})
			}
			at = pathAdvance(at, code+":")
		}
	}
	return step, nil
}

// pathAdvance returns the position behind a text that stays on its line.
func pathAdvance(at Position, text string) Position {
	at.Column += utf8.RuneCountInString(text)
	return at
}
