package describe

// Join is strings.Join without the empty parts.
func Join(separator string, parts ...string) string {
	var text string
	for _, part := range parts {
		if text != "" && part != "" {
			text += separator
		}
		text += part
	}
	return text
}

// Prefixed is empty for an empty text.
func Prefixed(prefix, text string) string { return Enclosed(prefix, text, "") }

// Enclosed is empty for an empty text.
func Enclosed(open, text, end string) string {
	if text == "" {
		return ""
	}
	return open + text + end
}

// Clip shortens a text to so many characters.
func Clip(text string, most int) string {
	for i := range text {
		if most--; most < 0 {
			return text[:i] + "…"
		}
	}
	return text
}
