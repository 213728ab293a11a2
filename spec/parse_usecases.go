package spec

import (
	"regexp"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

var pidName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9-]{0,34}$`)

// readUseCases reads an edition's PIDs. Each has a name, or a name and the predicate that picks it.
func (l *loader) readUseCases(book *handbook, v yamlfile.Value) {
	book.selectors = map[string]syntax{}
	pids := each(v.Entries(), func(entry yamlfile.Entry) PID {
		name := entry.Value
		if name.IsMap() {
			fields := entry.Value.Fields("name", "when")
			name, book.selectors[entry.Name] = fields.Get("name"), l.predicate(fields.Require("when"))
		}
		return PID{matching(entry.Key, pidName, "a PID of letters, digits and dashes"), evened(name.Text())}
	})
	if v.IsMap() && len(pids) == 0 || len(pids) > maxNames {
		v.Errorf("an edition has from 1 to %d PIDs", maxNames)
		return
	}
	book.edition.PIDs = pids
}

func (l *loader) bindSelectors(book *handbook) {
	for _, pid := range book.edition.PIDs {
		text, selected := book.selectors[pid.ID]
		if !selected {
			for at, what := range l.withoutPID {
				l.faults.add(at, `%s needs the key "pid", unless each use case has a "when"`, what)
			}
		}
		if !selected || !l.hasTree {
			continue
		}
		r := resolver{spec: l.spec, faults: l.faults, place: place{node: l.spec.Root}}
		switch when := r.resolve(text, false); {
		case when == nil:
		case readsBeyondHead(when, l.spec.Root) || has[Ask](when) || has[Other](when):
			l.faults.add(text.in.start(), "a use case must be picked by what the message shows before its first streamed group")
		default:
			book.edition.Selectors = append(book.edition.Selectors, Selector{pid.ID, when, text.oneLine()})
		}
	}
}
