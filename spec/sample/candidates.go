package sample

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// candidates returns values for an element that may give a predicate another result, the most plausible first, and "" last.
// They are only guesses: the search tests each.
func (d *draft) candidates(segment *reference.Instance, e *spec.Element, parts *parts) []string {
	var all []string
	if len(e.Codes) > 0 {
		if all = d.codes(segment, e); !e.Open && !e.Free {
			return append(all, "")
		}
	}
	current := segment.Get(e)
	if current == "" {
		current = d.example(segment, e)
	}
	all = append(all, d.example(segment, e))
	if e.Type == spec.Date {
		all = append(all, d.dates(segment, e, parts)...)
	}
	for _, c := range parts.calls {
		all = append(all, d.textsFor(c, current, parts)...)
	}
	for _, v := range parts.values {
		if v.Kind == pure.Text && v.Text != "" {
			all = append(all, v.Text)
		}
	}
	all = slices.Concat(all, numbers(current, parts), neighbours(current), []string{""})
	seen := map[string]bool{}
	return slices.DeleteFunc(all, func(value string) bool {
		isKnown := seen[value]
		seen[value] = true
		return isKnown
	})
}

// numbers returns those that a predicate names, those that close the gap between its sides, and their neighbours.
func numbers(current string, parts *parts) []string {
	own, one := pure.ParseNumber(current).Number, pure.Whole(1).Number
	var exact, near []string
	for _, v := range parts.values {
		exact = append(exact, v.Number.String())
		near = append(near, v.Number.Add(one).String(), v.Number.Sub(one).String())
	}
	for _, gap := range parts.gaps {
		exact = append(exact, own.Add(gap.Number).String(), own.Sub(gap.Number).String())
	}
	all := slices.Concat([]string{own.Trim().String()}, exact, []string{own.Neg().String(), own.Add(one).String()}, near, []string{"1", "0"})
	return slices.DeleteFunc(all, func(n string) bool { return n == "" })
}

// neighbours returns texts of the same shape that differ from one. For a long ID, one of each ten has the right check digit.
func neighbours(text string) []string {
	const shortestID = 11
	if len(text) < shortestID {
		return withLastDigit(text)
	}
	var all []string
	for _, stem := range withLastDigit(text[:len(text)-1])[:3] {
		all = append(all, withLastDigit(stem+"0")...)
	}
	return all
}

func withLastDigit(text string) []string {
	var all []string
	for _, digit := range "1234567890" {
		all = append(all, text[:max(len(text)-1, 0)]+string(digit))
	}
	return all
}

// textsFor returns texts that may suit a function.
func (d *draft) textsFor(c call, current string, parts *parts) []string {
	literal := ""
	if len(c.args) > 1 {
		literal = c.args[1].Text
	}
	switch c.function {
	case "shape":
		return append(shaped(identifiers, literal), fillMask(literal, current), fillMask(literal, ""))
	case "obis":
		return slices.Concat(obisExamples, obisCodes(literal))
	case "checkdigit", "gs1":
		return withLastDigit(current)
	case "capitals":
		return []string{strings.ToUpper(current)}
	case "starts":
		return []string{literal + current[min(len(literal), len(current)):], literal + current, "1" + current[min(1, len(current)):]}
	case "ends":
		return []string{current[:max(len(current)-len(literal), 0)] + literal, current + literal}
	case "contains":
		return []string{current + literal, current + literal + "1", strings.ReplaceAll(current, literal, "")}
	case "length":
		return ofLengths(current, parts)
	case "part", "before", "after":
		return withPartReplaced(c, current, parts)
	case "listed", "cluster":
		return d.answers(c.args[0].Text)
	}
	return nil
}

// answers returns the codes of a list, and the names of all lists.
func (d *draft) answers(name string) []string {
	var codes, names []string
	for _, list := range d.useCase.Lists {
		if names = append(names, list.Name); list.Name == name {
			for _, answer := range list.Codes {
				codes = append(codes, answer.Code)
			}
		}
	}
	return append(codes, names...)
}

func ofLengths(current string, parts *parts) []string {
	const longest = 512
	all := slices.Clone(identifiers)
	for _, v := range parts.values {
		if n, isWhole := v.Number.Int64(); isWhole && n > 0 && n <= longest {
			all = append(all, padded(current, int(n)), padded(current, int(n)+1))
		}
	}
	return all
}

// padded cuts a text to a length, or fills it up with digits.
func padded(text string, length int) string {
	for len(text) < length {
		text += string(rune('0' + (len(text)+1)%10))
	}
	return text[:length]
}

// withPartReplaced puts each value that the predicate names where a function cuts its part from.
func withPartReplaced(c call, current string, parts *parts) []string {
	var all []string
	for _, v := range parts.values {
		part := v.Text + v.Number.String()
		head, tail := pure.Apply("Before", pure.TextOf(current), pure.TextOf(c.args[1].Text)).Text, ""
		switch c.function {
		case "before":
			head, tail = "", current[len(head):]
		case "after":
			head += c.args[1].Text
		default:
			from, _ := c.args[1].Number.Int64()
			if from < 0 {
				from += int64(len(current)) + 1
			}
			head = padded(current, int(min(max(from-1, 0), int64(len(current))+1)))
			tail = current[min(len(head)+len(part), len(current)):]
		}
		all = append(all, head+part+tail)
	}
	return all
}
