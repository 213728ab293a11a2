package align

import (
	"errors"
	"regexp"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// maxKept is the length up to which a damaged cell is kept in the spec, for a person to mend.
const maxKept = 2000

var bracketed = regexp.MustCompile(`\[[^\[\]]*\]`)

// errLostOperators explains what saving in a Windows code page does to a cell.
var errLostOperators = errors.New("∧, ∨ or ⊻ was lost when the file was saved; save the original as UTF-8")

// set gives an item the cell of a row, or makes it optional if the cell cannot be read.
func (p *placer) set(item draft.Item, row draft.Row) {
	// Line breaks fall inside keys too.
	text := bracketed.ReplaceAllStringFunc(draft.Unmarked(row.Cell), func(key string) string { return strings.ReplaceAll(key, " ", "") })
	cell := &spec.Cell{Position: spec.Position{File: p.column.File, Line: row.Line}, Printed: text}
	earlier, err := p.column.Cells[item], p.parse(text)
	switch {
	case row.Damaged:
		cell = optional(p.column, item, row.Line, "The table's row cannot be read.")
	case text == "" && earlier != nil:
		return
	case text == "" && item.Code == "" && draft.AlwaysFilled(item.Element):
		p.warnf(row, "%s has no status, so it is required, as in the MIG", item.Path())
		cell.Reading, cell.Reason, cell.Review = "X", requiredByMIG, true
	case text == "":
		p.warnf(row, "%s has no status, so it is optional", item.Path())
		cell = optional(p.column, item, row.Line, "The table gives no status.")
	case err != nil && p.parse(mended(text)) == nil:
		cell.Reading, cell.Reason = mended(text), "The table's cell is misprinted."
		p.warnf(row, "the cell %s of %s is misprinted, and is read as %s", draft.Quote(text), item.Path(), draft.Quote(cell.Reading))
	case err != nil:
		p.errorf(row, "the cell %s of %s cannot be read, so the item is optional: %v", draft.Quote(text), item.Path(), err)
		cell = optional(p.column, item, row.Line, "The table's cell cannot be read.")
		if len(text) <= maxKept {
			cell.Printed = text
		}
	case earlier == nil:
	case strings.ReplaceAll(earlier.Printed, " ", "") == strings.ReplaceAll(text, " ", ""):
		p.warnf(row, "the row of %s is repeated from line %d", item.Path(), earlier.Position.Line)
		return
	default:
		p.errorf(row, "%s has another cell in line %d, so the item is optional", item.Path(), earlier.Position.Line)
		cell = optional(p.column, item, row.Line, "The table has two different cells for it.")
	}
	p.column.Cells[item] = cell
}

// mended undoes the slips that leave no doubt: a status that lacks its last letter, and a bracket that closes twice.
func mended(text string) string {
	status, rest, _ := strings.Cut(strings.ReplaceAll(text, "]]", "]"), " ")
	if whole, short := map[string]string{"Mus": "Muss", "Sol": "Soll", "Kan": "Kann"}[status]; short {
		status = whole
	}
	return strings.TrimSpace(status + " " + rest)
}

// parse returns the reason why a text is no cell, if it is none.
func (g *Guide) parse(text string) error {
	err, known := g.parsed[text]
	if known {
		return err
	}
	_, err = grammar.ParseCell(text)
	if fault, ok := errors.AsType[*grammar.Error](err); ok {
		err = errors.New(fault.Message)
	}
	if strings.ContainsAny(text, "?\uFFFD") {
		err = errLostOperators
	}
	g.parsed[text] = err
	return err
}

// optional returns a cell that allows an item without requiring it, says why, and is marked for review.
func optional(column *draft.Column, item draft.Item, line int, reason string) *spec.Cell {
	cell := &spec.Cell{Position: spec.Position{File: column.File, Line: line}, Reading: "Kann", Reason: reason, Review: true}
	if item.Element != nil {
		cell.Reading = "K"
	}
	return cell
}

// allowCodes makes optional each code of an element that has no cell.
func allowCodes(column *draft.Column, element *spec.Element, line int, reason string) {
	for _, code := range element.Codes {
		if item := itemOf(element, code.Value); column.Cells[item] == nil {
			column.Cells[item] = optional(column, item, line, reason)
		}
	}
}
