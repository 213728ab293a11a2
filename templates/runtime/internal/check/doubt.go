package check

import (
	"github.com/ahbgen/ahbgen/templates/runtime/internal/ahb"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/mig"
)

// Doubt tells the program which rows are uncertain. It takes those of its PID.
func (p *Program) Doubt(doubts []ahb.Doubt) {
	p.doubts = map[string]bool{}
	for _, doubt := range doubts {
		if holdsFor(doubt.PIDs, p.PID) {
			p.doubts[doubt.Item] = true
		}
	}
}

// restsOnDoubt reports whether all that an objection rests on comes from an uncertain source.
func (c *Checker) restsOnDoubt(o *Objection) bool {
	guideIsDoubtful := o.Node.Doubtful
	if o.Field != nil {
		guideIsDoubtful = o.Field.Doubtful
	}
	switch {
	case o.Kind == BrokenRule, o.Kind == Missing && o.Cell == nil && !o.ByGuide: // the latter is a PID
		return false
	case o.Kind == Malformed, o.Kind == UnusedPlace, o.ByGuide && (o.Cell == nil || c.program.PID == ""):
		return guideIsDoubtful
	}
	return (guideIsDoubtful || !o.ByGuide) && len(c.program.doubts) > 0 && c.rowIsDoubtful(o)
}

func (c *Checker) rowIsDoubtful(o *Objection) bool {
	doubts := c.program.doubts
	if doubts["*"] || doubts[o.RuleName()] {
		return true
	}
	if code := c.codeOf(o); code != mig.Unlisted && doubts[o.Field.Path+"="+o.Field.Codes[code].Value] {
		return true
	}
	for _, n := range o.Node.Chain {
		if doubts[n.Path+"/*"] {
			return true
		}
	}
	return false
}

// codeOf returns the index of the code that an objection is about.
func (c *Checker) codeOf(o *Objection) int {
	switch {
	case o.Package != nil:
		return o.Code
	case o.Field == nil || o.Kind == Missing || len(o.Field.Codes) == 0 || !c.items[o.Node.ID].IsUsable(o.Field.Index):
		return mig.Unlisted
	}
	return c.values[o.Field.Slot].CodeIndex()
}
