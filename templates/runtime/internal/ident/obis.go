package ident

import (
	"bytes"
	"strconv"
	"strings"
)

// obisSeparators stand between the value groups of an OBIS code, A-B:C.D.E.
const obisSeparators = "-:.."

// OBIS reports whether a code fits a pattern such as 1-b:[1-4,9].8.e. A group of a pattern is a number, a small letter
// for any number, or a list of numbers and ranges in brackets. A ? before the colon means nothing.
func OBIS(code []byte, pattern string) bool {
	for i := 0; ; i++ {
		var group string
		group, pattern = nextGroup(pattern)
		rest := bytes.TrimLeft(code, "0123456789")
		n, err := strconv.Atoi(string(code[:len(code)-len(rest)]))
		switch {
		case err != nil || !groupFits(n, group):
			return false
		case i == len(obisSeparators):
			return len(rest) == 0
		case len(rest) == 0 || rest[0] != obisSeparators[i]:
			return false
		}
		code = rest[1:]
	}
}

func nextGroup(pattern string) (group, rest string) {
	end := strings.IndexAny(pattern, "-?:.")
	if strings.HasPrefix(pattern, "[") {
		end = strings.IndexByte(pattern, ']') + 1
	}
	if end < 0 {
		return pattern, ""
	}
	return strings.Trim(pattern[:end], "[]"), strings.TrimLeft(pattern[end:], "-?:.")
}

func groupFits(n int, group string) bool {
	if len(group) == 1 && !isDigit(group[0]) {
		return true
	}
	for span := range strings.SplitSeq(group, ",") {
		from, to, isRange := strings.Cut(span, "-")
		if !isRange {
			to = from
		}
		least, _ := strconv.Atoi(from)
		most, _ := strconv.Atoi(to)
		if least <= n && n <= most {
			return true
		}
	}
	return false
}
