package reference

import (
	"slices"
	"strconv"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

// A Handbook checks messages by the use cases of one edition. It is not safe for concurrent use.
type Handbook struct {
	spec     *spec.Spec
	edition  *spec.Edition
	useCases map[string]*UseCase
}

// NewHandbook returns the handbook of an edition.
func NewHandbook(s *spec.Spec, edition *spec.Edition) *Handbook {
	return &Handbook{s, edition, map[string]*UseCase{}}
}

// A part is a transaction: the use case that it names, and its instances at the top level unless it is the whole message.
type part struct {
	pid       string
	instances []*Instance
}

// Check holds each transaction against the use case that it names, and the rest of the message against all of these.
func (h *Handbook) Check(m *Message) []Objection {
	objections := slices.Concat(checkTrailer(m), checkRepeats(m.Spec, m.Root), checkNumbers(m), checkPeriod(m))
	parts := h.parts(m)
	for i, own := range parts {
		if slices.ContainsFunc(parts[:i], func(earlier part) bool { return earlier.pid == own.pid }) {
			continue
		}
		if !slices.ContainsFunc(h.edition.PIDs, func(listed spec.PID) bool { return listed.ID == own.pid }) {
			objections = append(objections, Objection{Kind: NoUseCase, Severity: Error, Node: h.spec.Root})
			continue
		}
		var foreign []*Instance
		for _, other := range parts {
			if other.pid != own.pid {
				foreign = append(foreign, other.instances...)
			}
		}
		objections = append(objections, h.UseCase(own.pid).checkWithout(m, foreign)...)
	}
	return objections
}

// UseCase returns what the handbook says about a PID.
func (h *Handbook) UseCase(pid string) *UseCase {
	if h.useCases[pid] == nil {
		h.useCases[pid] = newUseCase(h.spec, h.edition, pid)
	}
	return h.useCases[pid]
}

// NamesOnly reports whether all transactions of a message belong to one use case.
func (h *Handbook) NamesOnly(m *Message, pid string) bool {
	return !slices.ContainsFunc(h.parts(m), func(p part) bool { return p.pid != pid })
}

// Transactions counts those of a message.
func (h *Handbook) Transactions(m *Message) int { return len(h.parts(m)) }

func (h *Handbook) parts(m *Message) []part {
	var parts []part
	var open *spec.Transaction
	all := h.spec.Transactions
	for _, in := range m.Root.Members {
		if open != nil && slices.Contains(open.Includes, in.Node) {
			parts[len(parts)-1].instances = append(parts[len(parts)-1].instances, in)
		} else if i := slices.IndexFunc(all, func(t *spec.Transaction) bool { return t.Group == in.Node }); i >= 0 {
			open, parts = all[i], append(parts, part{h.pidOf(m, all[i], in), []*Instance{in}})
		}
	}
	if parts == nil {
		return []part{{pid: h.pidOf(m, all[len(all)-1], m.Root)}}
	}
	return parts
}

// pidOf returns the PID in the first of a transaction's places that has one, or else the first use case whose selector holds.
func (h *Handbook) pidOf(m *Message, t *spec.Transaction, in *Instance) string {
	for _, place := range t.PIDs {
		within := m.Root
		if place.Segment.Within(in.Node) {
			within = in
		}
		if pid := within.Text(place); pid != "" {
			return pid
		}
	}
	for _, selector := range h.edition.Selectors {
		if h.UseCase(selector.PID).At(m, in, nil).Truth(selector.When) == True {
			return selector.PID
		}
	}
	return ""
}

// Length counts the segments from UNH to UNT.
func (m *Message) Length() int {
	count := 0
	for in := range m.Root.All() {
		if !in.Node.IsGroup() && !in.Node.InEnvelope() {
			count++
		}
	}
	return count
}

// checkTrailer checks that UNT counts the segments and repeats the reference of UNH.
func checkTrailer(m *Message) []Objection {
	n := m.Spec.Node("UNT")
	header, trailer := m.Root.First(m.Spec.Node("UNH")), m.Root.First(n)
	if header != nil && trailer != nil && trailer.valueAt(1, 0) == header.valueAt(0, 0) {
		if count, err := strconv.Atoi(trailer.valueAt(0, 0)); err == nil && count == m.Length() {
			return nil
		}
	}
	return []Objection{{Kind: Malformed, Severity: Error, Node: n}}
}

// checkNumbers finds the transactions that have the number of an earlier one.
func checkNumbers(m *Message) []Objection {
	var objections []Objection
	known := map[string]bool{}
	for _, in := range m.Root.Members {
		for _, t := range m.Spec.Transactions {
			if t.Group != in.Node || t.Number == nil {
				continue
			}
			number := in.Text(t.Number)
			if known[number] {
				objections = append(objections, Objection{Kind: Malformed, Severity: Error, Node: t.Number.Segment, Element: t.Number})
			}
			known[number] = number != ""
		}
	}
	return objections
}

// checkRepeats finds the nodes that come more often than the MIG allows, also where the use case has no place for them.
// One too many hides its content.
func checkRepeats(s *spec.Spec, group *Instance) []Objection {
	var objections []Objection
	counts := map[*spec.Node]int{}
	for _, in := range group.Members {
		switch counts[in.Node]++; {
		case counts[in.Node] <= in.Node.Max:
			objections = append(objections, checkRepeats(s, in)...)
		case counts[in.Node] > in.Node.Max+1:
		case s.Doubts.Cover("", in.Node, nil, ""):
			objections = append(objections, Objection{Kind: Malformed, Severity: Warning, Node: in.Node})
		default:
			objections = append(objections, Objection{Kind: Malformed, Severity: Error, Node: in.Node})
		}
	}
	return objections
}

// checkPeriod warns of a message that is dated outside its version's time in force.
func checkPeriod(m *Message) []Objection {
	e := m.Spec.Date
	if m.Root.Text(e) == "" {
		return nil
	}
	date := m.Root.Find(e.Segment).Value(e, spec.Date)
	day, err := time.Parse("20060102", date.FormatDate("102"))
	if date.Kind == pure.Unknown || err != nil || m.Spec.Period().Has(day) {
		return nil
	}
	return []Objection{{Kind: BrokenRule, Severity: Warning, Node: e.Segment, Element: e, Rule: &spec.Rule{Name: "in-force"}}}
}
