package worlds

import (
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
)

// maskClasses names the characters that an item of a mask stands for: one, and several.
var maskClasses = map[rune][2]string{
	'#': {"a digit", "digits"},
	'@': {"a capital", "capitals"},
	'%': {"a digit or capital", "digits or capitals"},
}

// literalMask returns the mask of a call of shape, if the spec writes it out.
func literalMask(call spec.Call) (string, bool) {
	if call.Function != "shape" {
		return "", false
	}
	mask, ok := call.Args[1].(spec.Literal)
	return mask.Text, ok
}

// maskWords spells out a mask of the function shape, such as `"+" followed by any number of digits`.
func maskWords(mask string) string {
	var parts []string
	for rest := []rune(mask); len(rest) > 0; {
		var part string
		part, rest = nextMaskPart(rest)
		parts = append(parts, part)
	}
	switch len(parts) {
	case 0:
		return "empty"
	case 1:
		return parts[0]
	}
	return parts[0] + " followed by " + strings.Join(parts[1:], " and then ")
}

// nextMaskPart words a repeated item, a run of one class, or a run of plain characters.
func nextMaskPart(mask []rune) (words string, rest []rune) {
	repeated := func(i int) bool { return i+1 < len(mask) && mask[i+1] == '*' }
	class, isClass := maskClasses[mask[0]]
	switch {
	case repeated(0) && isClass:
		return "any number of " + class[1], mask[2:]
	case repeated(0):
		return "any number of " + strconv.Quote(string(mask[0])), mask[2:]
	}
	n := 1
	for n < len(mask) && !repeated(n) && maskClasses[mask[n]] == class {
		n++
	}
	switch {
	case !isClass:
		return strconv.Quote(string(mask[:n])), mask[n:]
	case n == 1:
		return class[0], mask[n:]
	}
	return strconv.Itoa(n) + " " + class[1], mask[n:]
}
