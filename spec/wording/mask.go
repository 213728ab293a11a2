package wording

import (
	"strconv"
	"strings"
)

// maskClasses names the characters that an item of a mask stands for: one, and several.
var maskClasses = map[rune][2]string{
	'#': {"a digit", "digits"},
	'@': {"a capital", "capitals"},
	'%': {"a digit or capital", "digits or capitals"},
}

// Mask spells out a mask of the function shape in English, such as `"+" followed by any number of digits`.
func Mask(mask string) string {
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
