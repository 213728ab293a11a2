package bdewxml

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// retired matches the description that BDEW gives a use case which it no longer uses, but leaves in the file.
var retired = regexp.MustCompile(`(?i)nicht\s+mehr\s+(verwendet|genutzt|benutzt)\W*$`)

// ErrNoAHB says that an XML file is something other than a handbook.
var ErrNoAHB = errors.New("this XML is not one of BDEW's handbooks")

// ReadAHB reads a handbook.
func ReadAHB(file, text string, log *draft.Log) (*draft.AHB, error) {
	root, err := parse(file, text)
	if err != nil {
		return nil, err
	}
	if root.name != "AHB" {
		if root.message() != nil {
			return nil, fmt.Errorf("%s: %w, but a MIG: give it with --mig", file, ErrNoAHB)
		}
		return nil, fmt.Errorf("%s: %w: it does not start with <AHB>", file, ErrNoAHB)
	}
	ahb := &draft.AHB{Edition: root.attribute("Versionsnummer")}
	for _, t := range root.children {
		switch t.name {
		case "AWF":
			if table := useCase(file, t, log); table != nil {
				ahb.Tables = append(ahb.Tables, table)
			}
		case "Bedingungen", "UB_Bedingungen", "Pakete":
			for _, entry := range t.children {
				key := strings.Trim(entry.attribute("Nummer"), "[] ")
				ahb.Definitions = append(ahb.Definitions, draft.Definition{File: file, Line: entry.line, Key: key, Text: entry.content()})
			}
		}
	}
	return ahb, nil
}

func useCase(file string, t *tag, log *draft.Log) *draft.Table {
	markedPID, markedName := t.attribute("Pruefidentifikator"), t.attribute("Beschreibung")
	pid, name := draft.Unmarked(markedPID), draft.Unmarked(markedName)
	message := t.message()
	switch {
	case strings.Contains(strings.ToLower(markedPID), "#alt#"):
		log.Infof(file, t.line, "PID %s is marked as outdated and is left out", pid)
		return nil
	case retired.MatchString(name):
		log.Infof(file, t.line, "this table of PID %s is described as no longer used and is left out", pid)
		return nil
	case !draft.PID.MatchString(pid) && (pid != "" || name == ""):
		log.Errorf(file, t.line, "%s is not a PID of five digits, so this use case is left out", draft.Quote(markedPID))
		return nil
	case message == nil:
		log.Errorf(file, t.line, "PID %s holds no message and is left out", pid)
		return nil
	case pid != markedPID || name != markedName:
		marks := draft.EditingMark.FindAllString(markedPID+" "+markedName, -1)
		log.Warnf(file, t.line, "PID %s carries editing marks (%s), which were removed", pid, draft.List(marks))
	}
	table := &draft.Table{File: file, Line: t.line, PID: pid, Name: name, Title: name}
	_, table.Message = message.kind()
	flatten(table, t.withEnvelope(message), draft.Row{})
	return table
}

// flatten adds the rows for what an element holds. Only a group's first segment is given its group:
// beyond that, the nesting of published files cannot be trusted.
func flatten(table *draft.Table, parent *tag, outer draft.Row) {
	for i, t := range parent.children {
		row := outer
		row.Line, row.Cell = t.line, t.attribute("AHB_Status")
		switch letter, id := t.kind(); letter {
		case "G":
			row = draft.Row{Line: row.Line, Section: t.attribute("Name"), Group: id, Cell: row.Cell}
		case "S":
			row.Section, row.Segment = t.attribute("Name"), id
			if i > 0 {
				row.Group = ""
			}
		case "C":
			flatten(table, t, outer)
			continue
		case "D":
			row.Element, row.Name = id, t.attribute("Name")
			if row.Cell == "" && len(t.children) > 0 {
				flatten(table, t, row)
				continue
			}
		case "Code":
			if row.Code, row.Name = t.content(), t.attribute("Name"); row.Code == "" {
				continue
			}
			if draft.IsPlaceholder(row.Name) {
				row.Code, row.Name = "", ""
			}
		default:
			continue
		}
		table.Rows = append(table.Rows, row)
		flatten(table, t, row)
	}
}
