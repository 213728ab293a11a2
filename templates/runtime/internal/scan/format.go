package scan

import (
	"bytes"
	"strings"
)

// The formats that findings have words of their own for.
const (
	FormatBinary = "binary"
	FormatMail   = "mail"
	FormatBase64 = "Base64"
)

// signatures tell a format by the start of a file.
var signatures = [...]struct{ start, format string }{
	{"%PDF-", "PDF"},
	{"PK\x03\x04", "ZIP"},
	{"PK\x05\x06", "ZIP"},
	{"7z\xbc\xaf", "7-Zip"},
	{"Rar!\x1a", "RAR"},
	{"\xfd7zXZ", "xz"},
	{"BZh91AY", "bzip2"},
	{"\xd0\xcf\x11\xe0", "Office"}, // also a message saved from Outlook
	{`{\rtf`, "RTF"},
	{"<!DOCTYPE html", "HTML"},
	{"<html", "HTML"},
	{"-----BEGIN ", "PEM"},
	{"VU5B", FormatBase64},    // UNA
	{"VU5C", FormatBase64},    // UNB
	{"VU5I", FormatBase64},    // UNH
	{"77u/VU5", FormatBase64}, // one of these after a byte order mark
	{"H4sI", FormatBase64},    // gzip
}

// formatOf names the format of a file by its start, or returns "" for plain text. The text lacks its line ends.
func formatOf(text []byte) string {
	const sample = 512
	for _, signature := range signatures {
		if bytes.HasPrefix(text, []byte(signature.start)) {
			return signature.format
		}
	}
	switch {
	case bytes.ContainsFunc(text[:min(len(text), sample)], isBinary):
		return FormatBinary
	case looksLikeMail(string(text)):
		return FormatMail
	case text[0] == '<':
		return "XML"
	case text[0] == '{', text[0] == '[' && looksLikeArray(text[1:]):
		return "JSON"
	}
	return ""
}

func isBinary(c rune) bool { return c < ' ' && !isSpace(c) }

// looksLikeMail reports whether a text starts with a header, or with the line that a mailbox puts first, and has a header of MIME.
func looksLikeMail(text string) bool {
	text = strings.ToLower(text)
	afterName := strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz0123456789-")
	return (strings.HasPrefix(afterName, ":") || strings.HasPrefix(text, "from ")) &&
		(strings.Contains(text, "mime-version:") || strings.Contains(text, "content-type:") || strings.Contains(text, "content-transfer-encoding:"))
}

// looksLikeArray tells a JSON array from a note such as "[EXTERNAL]".
func looksLikeArray(rest []byte) bool {
	return bytes.IndexAny(bytes.TrimSpace(rest), `{["]`) == 0 || indexOfHeader(rest) < 0
}
