package facts

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
)

var sayNoText = say.Phrase{
	EN: "the file holds no text; save a workbook as CSV",
	DE: "die Datei enthält keinen Text; speichern Sie eine Arbeitsmappe als CSV"}

// decode returns the file as UTF-8 with LF, without the invisible characters that saving and pasting leave behind.
func decode(data []byte) (string, error) {
	data, err := encodingOf(data).NewDecoder().Bytes(data)
	if err != nil {
		return "", err
	}
	if data = bytes.TrimRight(data, "\x00\x1a"); bytes.IndexByte(data, 0) >= 0 {
		return "", sayNoText.Problem()
	}
	clean := strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u00a0", " ",
		"\ufeff", "", "\u200b", "", "\u200e", "", "\u202a", "", "\u202c", "")
	return clean.Replace(string(data)), nil
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), len(data) > 1 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), len(data) > 1 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data), bytes.HasPrefix(data, []byte("\ufeff")):
		return unicode.UTF8
	}
	return charmap.Windows1252
}
