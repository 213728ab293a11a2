package shape

import (
	"maps"
	"slices"

	"github.com/ahbgen/ahbgen/spec"
)

// Required reports whether the field with that index must be set in every valid instance of a struct.
func (api *API) Required(s *Struct, index int) bool {
	return !slices.ContainsFunc(s.Places, func(owner *Place) bool { return !api.requiredIn(owner, owner.Fields()[index]) })
}

// HasDefault reports whether writing fills in a field that is left empty.
func (f *Field) HasDefault() bool {
	if len(f.Elements) == 0 {
		return false
	}
	isReference := f.Place.Node.Tag == "UNH" && f.Elements[0].Index == 0
	return isReference || slices.ContainsFunc(f.Place.Values, func(date *Field) bool { return date.FormatField() == f })
}

// FormatField returns the field that names the format of a time, or nil if there is only one format.
func (f *Field) FormatField() *Field {
	for _, other := range f.Place.Values {
		if f.Kind == Time && other.Elements[0] == f.Elements[0].DateFormat {
			return other
		}
	}
	return nil
}

// DefaultFormat returns the constant that stands for an empty field with the format of a time, or nil.
func (f *Field) DefaultFormat() *Constant {
	if f.Enum == nil || !f.HasDefault() {
		return nil
	}
	return f.Enum.constant(f.Elements[0].Codes[0].Value)
}

func (api *API) requiredIn(owner *Place, f *Field) bool {
	switch {
	case f.HasDefault() || f.DefaultCode() != nil || f.Kind == Value && !f.Place.Anchored:
		return false
	case len(f.Elements) > 0 && !(isAlwaysDue(f.Elements[0]) && api.handbooksKeep(owner.Node, f.Place.Node, f.Elements[0])):
		return false
	}
	for n := f.Place.Node; n != owner.Node; n = n.Parent {
		if !isRequired(n) || !api.handbooksKeep(owner.Node, n, nil) {
			return false
		}
	}
	return true
}

// handbooksKeep reports whether each PID that has the owner has the node or element too, and by no reading that overrides the MIG.
func (api *API) handbooksKeep(owner, n *spec.Node, e *spec.Element) bool {
	for _, edition := range api.Spec.Editions {
		for _, pid := range edition.PIDs {
			if owner.Parent != nil && len(cellsOf(edition, pid.ID, owner, nil)) == 0 {
				continue
			}
			cells := cellsOf(edition, pid.ID, n, e)
			if len(cells) == 0 || slices.ContainsFunc(cells, waives) {
				return false
			}
		}
	}
	return true
}

// handbooksFill reports whether a place has a single value, which each PID that has the place asks for.
func (api *API) handbooksFill(p *Place) bool {
	fields := p.Fields()
	return len(fields) == 1 && len(fields[0].Elements) > 0 && api.handbooksKeep(p.Node, fields[0].Place.Node, fields[0].Elements[0])
}

// waives reports whether a cell is a reading that cannot require its item.
func waives(cell *spec.Cell) bool {
	return cell.Reading != "" && !slices.ContainsFunc(cell.Clauses, func(clause spec.Clause) bool { return clause.Status.Requires() })
}

func cellsOf(edition *spec.Edition, pid string, n *spec.Node, e *spec.Element) []*spec.Cell {
	var cells []*spec.Cell
	for _, row := range edition.Rows {
		if row.Node == n && row.Element == e && row.Cells[pid] != nil {
			cells = append(cells, row.Cells[pid])
		}
	}
	return cells
}

// applicationPath is that of UNB's application reference, in a MIG that describes the envelope.
const applicationPath = "UNB.0026"

// Applications returns the application reference of each PID for which the handbooks list exactly one.
func (api *API) Applications() map[string]string {
	codes, ambiguous := map[string]string{}, map[string]bool{}
	for _, edition := range api.Spec.Editions {
		for _, row := range edition.Rows {
			if row.Element == nil || row.Element.Path != applicationPath || row.Code == "" {
				continue
			}
			for pid := range row.Cells {
				ambiguous[pid] = ambiguous[pid] || row.Code == spec.AnyCode || codes[pid] != "" && codes[pid] != row.Code
				codes[pid] = row.Code
			}
		}
	}
	maps.DeleteFunc(codes, func(pid, _ string) bool { return ambiguous[pid] })
	return codes
}

// defaultWord is what a glossary calls the code that writing fills in.
const defaultWord = "default"

// DefaultCode returns the constant that stands for an empty field in writing, or nil.
// Only the first segment of a repeating group can have one, since the code would else keep an empty segment from being left out.
func (f *Field) DefaultCode() *Constant {
	if n := f.Place.Node; f.Kind != Code || n != n.Parent.Opener() || n.Parent.Max <= 1 {
		return nil
	}
	for _, code := range f.Elements[0].Codes {
		if code.Gloss == defaultWord {
			return f.Enum.constant(code.Value)
		}
	}
	return nil
}
