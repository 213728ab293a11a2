package input

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/bdewxml"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/sheet"
	"github.com/ahbgen/ahbgen/spec/importer/internal/tables"
)

var extensions = []string{".csv", ".tsv", ".txt", ".json", ".xml"}

// A part is what one file holds, with its notes, which count only if the file is used.
type part struct {
	ahb *draft.AHB
	log draft.Log
}

// AHB reads a handbook from a file, or from all tables in a folder and below it. It leaves out tables for another
// message type than the given one, if one is given, and keeps one table for each PID.
func AHB(path, message string, log *draft.Log) (*draft.AHB, error) {
	var parts []*part
	var err error
	if info, statErr := os.Stat(path); statErr == nil && info.IsDir() {
		parts, err = readFolder(path, log)
	} else {
		parts = make([]*part, 1)
		parts[0], err = readPart(path)
	}
	if err != nil {
		return nil, err
	}
	return merge(path, parts, message, log)
}

func readPart(file string) (*part, error) {
	source, err := Read(file)
	if err != nil {
		return nil, err
	}
	p := &part{}
	switch start := strings.TrimSpace(source.Text); {
	case IsXML(start):
		p.ahb, err = bdewxml.ReadAHB(file, source.Text, &p.log)
	case start[0] == '{' || strings.EqualFold(filepath.Ext(file), ".json"):
		p.ahb, err = tables.ReadJSON(source, &p.log)
	default:
		p.ahb, err = tables.ReadCSV(source, &p.log)
	}
	if err != nil {
		return nil, err
	}
	for _, table := range p.ahb.Tables {
		identify(table, &p.log)
	}
	return p, nil
}

func readFolder(folder string, log *draft.Log) ([]*part, error) {
	files, err := list(folder)
	if err != nil {
		return nil, err
	}
	var parts []*part
	for _, file := range files {
		p, err := readPart(file)
		foreign := errors.Is(err, sheet.ErrNoHeader) || errors.Is(err, tables.ErrNoLines) || errors.Is(err, bdewxml.ErrNoAHB)
		switch {
		case err == nil:
			parts = append(parts, p)
		case foreign && tables.PIDInName(file) == "":
			log.Infof(file, 0, "the file holds no table of a handbook and is passed over")
		default:
			log.Errorf("", 0, "%v; the file is left out", err)
		}
	}
	if len(parts) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no table that can be read (%s)", folder, strings.Join(extensions, ", "))
	}
	return parts, nil
}

// list returns the files that may hold tables, without those that systems and spreadsheets leave lying around.
func list(folder string) ([]string, error) {
	var files []string
	var size int64
	entries := 0
	err := fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entries++; entries > maxEntries {
			return fmt.Errorf("the folder has more than the limit of %d entries", maxEntries)
		}
		name := entry.Name()
		hidden := path != "." && (name[0] == '.' || name[0] == '~' || name == "__MACOSX")
		if hidden && entry.IsDir() {
			return fs.SkipDir
		}
		if hidden || !slices.Contains(extensions, strings.ToLower(filepath.Ext(name))) {
			return nil
		}
		file := filepath.Join(folder, filepath.FromSlash(path))
		if info, err := os.Stat(file); err == nil {
			if !info.Mode().IsRegular() {
				return nil
			}
			if size += info.Size(); size > maxFolderSize {
				return fmt.Errorf("its tables are larger than the limit of %d MiB", maxFolderSize>>20)
			}
		}
		files = append(files, file)
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", folder, err)
	}
	return files, nil
}
