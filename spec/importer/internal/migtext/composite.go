package migtext

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// components lists the composites of the UN/EDIFACT directories. A text has lost the indentation
// that tells a composite's last component from the simple element after it.
var components = map[string]string{
	"C002": "1001 1131 3055 1000",
	"C012": "7365 1131 3055 7364",
	"C019": "4277 1131 3055 4276",
	"C056": "3413 3412",
	"C058": "3124",
	"C059": "3042",
	"C076": "3148 3155",
	"C078": "3194 3192 6345",
	"C080": "3036 3045",
	"C082": "3039 1131 3055",
	"C088": "3433 1131 3055 3434 3432 3436",
	"C106": "1004 1056 1060",
	"C107": "4441 1131 3055",
	"C108": "4440",
	"C174": "6411 6314 6162 6152 6432",
	"C186": "6063 6060 6411",
	"C206": "7402 7405 4405",
	"C208": "7402",
	"C212": "7140 7143 1131 3055",
	"C240": "7037 1131 3055 7036",
	"C241": "5153 1131 3055 5152",
	"C243": "5279 1131 3055 5278 5273",
	"C272": "7081 1131 3055",
	"C273": "7009 1131 3055 7008 3453",
	"C280": "6411 6162 6152",
	"C286": "1050 1159 1131 3055",
	"C501": "5245 5482 5249 1131 3055",
	"C502": "6313 6321 6155 6154",
	"C503": "1004 1373 1366 3453 1056 1060",
	"C504": "6347 6345 6343 6348",
	"C506": "1153 1154 1156 4000 1056 1060",
	"C507": "2005 2380 2379",
	"C509": "5125 5118 5375 5387 5284 6411",
	"C516": "5025 5004 6345 6343 4405",
	"C517": "3225 1131 3055 3224",
	"C519": "3223 1131 3055 3222",
	"C533": "5289 1131 3055",
	"C543": "7431 7433 1131 3055 7434",
	"C552": "1230 5189",
	"C553": "3233 1131 3055 3232",
	"C555": "4405 1131 3055 4404",
	"C556": "9013 1131 3055 9012",
	"C601": "9015 1131 3055",
	"C819": "3229 1131 3055 3228",
	"C829": "5495 1082",
	"C889": "7111 1131 3055 7110",
	"C901": "9321 1131 3055",
	"S009": "0065 0052 0054 0051 0057 0110 0113",
	"S010": "0070 0073",
	"S011": "0098 0104 0136",
}

func isComposite(element *draft.Element) bool { return element.ID[0] > '9' }

// nest puts components into their composites. It returns nil if a composite has lost its first one.
func (r *reader) nest(p *page) []*draft.Element {
	var layout []*draft.Element
	var composite *draft.Element
	for _, row := range p.rows {
		switch {
		case isComposite(row.Element):
			composite = row.Element
		case composite != nil && (components[composite.ID] == "" || strings.Contains(components[composite.ID], row.ID)):
			composite.Components = append(composite.Components, row.Element)
			continue
		default:
			composite = nil
		}
		layout = append(layout, row.Element)
	}
	for _, element := range slices.DeleteFunc(slices.Clone(layout), func(e *draft.Element) bool { return !isComposite(e) }) {
		known := components[element.ID]
		switch {
		case len(element.Components) == 0 || known != "" && !strings.HasPrefix(known, element.Components[0].ID):
			r.note(element.Line, draft.Error, "%s of %s has lost its first component", element.ID, p.tag)
			return nil
		case known == "" && len(element.Components) > 1:
			r.note(element.Line, draft.Warning, "the text does not show where %s ends: check that all %d elements after it are its components",
				element.ID, len(element.Components))
		}
	}
	return layout
}
