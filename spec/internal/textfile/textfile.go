// Package textfile reads text files the way that editors, Windows and spreadsheets save them.
package textfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// MaxSize is the most bytes that a spec file may have.
const MaxSize = 16 << 20

// Read returns all of r, unless that is more than limit bytes.
func Read(r io.Reader, limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, limit+1))
	if err != nil {
		return nil, err
	}
	return data, CheckSize(int64(len(data)), limit)
}

// CheckSize refuses a size above the limit.
func CheckSize(size, limit int64) error {
	switch {
	case size <= limit:
		return nil
	case limit%(1<<20) == 0:
		return fmt.Errorf("the file is larger than the limit of %d MiB", limit>>20)
	}
	return fmt.Errorf("the file is larger than the limit of %d bytes", limit)
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

// Decode turns UTF-8, UTF-16 or Windows-1252 into UTF-8 without a byte order mark, with LF as the only line end
// and without padding at the end. Tabs and blanks stay as they are, since they may separate columns.
func Decode(data []byte) (string, error) {
	text, err := toUTF8(data)
	if err != nil {
		return "", err
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a")
	if strings.ContainsRune(text, 0) {
		return "", errors.New("the file holds binary data, not text")
	}
	return lineEnds.Replace(text), nil
}

func toUTF8(data []byte) (string, error) {
	if order := utf16Order(data); order != nil {
		if len(data)%2 != 0 {
			return "", errors.New("the file is UTF-16, but cut off within a character")
		}
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		return string(utf16.Decode(units)), nil
	}
	if utf8.Valid(data) {
		return string(data), nil
	}
	// Byte by byte, so that a UTF-8 file keeps its characters after a Windows editor has added some of its own.
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		// Two-byte sequences beyond Latin-1 are more likely pairs such as ß“.
		if size == 1 || size == 2 && r > 0xff {
			r, size = charmap.Windows1252.DecodeByte(data[0]), 1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), nil
}

// utf16Order tells UTF-16 by its byte order mark or by the zero halves of its first two characters.
func utf16Order(data []byte) binary.ByteOrder {
	zero := func(i int) bool { return len(data) >= 4 && data[i] == 0 && data[i+2] == 0 }
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), zero(1) && data[0] != 0:
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), zero(0) && data[1] != 0:
		return binary.BigEndian
	}
	return nil
}
