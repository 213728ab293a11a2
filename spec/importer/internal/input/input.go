// Package input opens the files that a user gives, tells their form by their content, and hands them to its reader.
package input

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/tables"
	"github.com/ahbgen/ahbgen/spec/internal/textfile"
)

// The limits of an import, far above what BDEW publishes.
const (
	maxFileSize   = 32 << 20
	maxFolderSize = 128 << 20
	maxEntries    = 20000
	maxPIDs       = 1000
)

// Read returns the decoded text of a file.
func Read(file string) (tables.Source, error) {
	data, err := readBytes(file)
	var text string
	if err == nil {
		text, err = decode(data)
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		return tables.Source{}, fmt.Errorf("%s: %w", file, err)
	}
	// Only the code pages turn signs into others, and a file in one of them is neither UTF-8 nor UTF-16.
	lossy := !utf8.Valid(data) && !bytes.Contains(data, []byte{0})
	return tables.Source{File: file, Text: text, Lossy: lossy}, nil
}

func readBytes(file string) ([]byte, error) {
	f, err := os.Open(file)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.Size() > maxFileSize {
		return nil, textfile.CheckSize(info.Size(), maxFileSize)
	}
	return textfile.Read(f, maxFileSize)
}

func decode(data []byte) (string, error) {
	switch {
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return "", errors.New("this is a PDF: extract its text first")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return "", errors.New("this is an office document or an archive: unpack it, or save its table as CSV in UTF-8")
	}
	text, err := textfile.Decode(data)
	if err == nil && strings.TrimSpace(text) == "" {
		return "", errors.New("the file is empty")
	}
	return text, err
}

// IsXML tells XML from a PDF's text, which may start with markup too.
func IsXML(text string) bool {
	text = strings.TrimSpace(text)
	for _, start := range []string{"<?xml", "<M_", "<AHB", "<Uebertragungsdatei"} {
		if strings.HasPrefix(text, start) {
			return true
		}
	}
	_, afterComment, _ := strings.Cut(text, "-->")
	return strings.HasPrefix(text, "<!") && (strings.Contains(afterComment, "<M_") || strings.HasPrefix(text, "<!DOCTYPE"))
}

// Codes reads a table of answer codes.
func Codes(file string, log *draft.Log) ([]*spec.List, error) {
	source, err := Read(file)
	if err != nil {
		return nil, err
	}
	return tables.ReadCodes(source, log)
}
