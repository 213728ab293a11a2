package scan

// inTag holds the characters of a tag: capital letters and digits.
var inTag = func() (set [256]bool) {
	for c := range set {
		set[c] = 'A' <= c && c <= 'Z' || '0' <= c && c <= '9'
	}
	return set
}()

// isTag reports whether text is a tag and nothing else.
func isTag(text []byte) bool {
	return len(text) == TagLength && inTag[text[0]] && inTag[text[1]] && inTag[text[2]]
}

// isControl reports whether c is in C0, DEL or in C1.
func isControl(c rune) bool { return c < ' ' || 0x7f <= c && c < 0xa0 }

// isSpace reports whether c may stand between segments. Mail programs indent
// with no-break spaces, and joined files keep their byte order marks.
func isSpace(c rune) bool {
	return c == ' ' || '\t' <= c && c <= '\r' || c == '\u00a0' || c == '\ufeff'
}

// isPadding reports whether c is NUL or Ctrl-Z.
func isPadding(c rune) bool { return c == 0 || c == 0x1a }

// isCurly reports whether c is what a word processor makes of an apostrophe.
func isCurly(c rune) bool {
	switch fromWindows(c) {
	case '‘', '’', '‚', '‛', '′', 'ʼ':
		return true
	}
	return false
}

// isAccent reports whether c is an accent that people type for an apostrophe.
func isAccent(c rune) bool { return c == '´' || c == '`' }

// fromWindows translates the single quotation marks of Windows-1252.
func fromWindows(c rune) rune {
	switch c {
	case 0x82:
		return '‚'
	case 0x91:
		return '‘'
	case 0x92:
		return '’'
	}
	return c
}
