package page

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
)

// The data elements of UN/EDIFACT that name partners, and the qualifiers of the two parties to a message.
const (
	elementSender    = "0004"
	elementReceiver  = "0010"
	elementParty     = "3035"
	elementPartyID   = "3039"
	elementPartyName = "3036"
	partySender      = "MS"
	partyReceiver    = "MR"
)

const (
	mostPartners = 20
	longestName  = 70
)

type partner struct{ ID, Name string }

// partners collects who sent a file to whom: as the envelope says, and as the messages do.
type partners struct {
	sender, receiver *partner
	all              []*partner
	// names is where the report keeps the names that were found.
	names map[string]string
}

func (p *partners) take(e *check.Entry) {
	switch e.Tag {
	case "UNB":
		p.sender = cmp.Or(p.sender, p.add(valueOf(e, elementSender), ""))
		p.receiver = cmp.Or(p.receiver, p.add(valueOf(e, elementReceiver), ""))
	case "NAD":
		id, name := valueOf(e, elementPartyID), valueOf(e, elementPartyName)
		switch valueOf(e, elementParty) {
		case partySender:
			p.sender = cmp.Or(p.sender, p.add(id, name))
		case partyReceiver:
			p.receiver = cmp.Or(p.receiver, p.add(id, name))
		}
	}
}

// add returns the partner of that ID, or nil if there is no ID or no room.
func (p *partners) add(id, name string) *partner {
	i := slices.IndexFunc(p.all, func(known *partner) bool { return known.ID == id })
	if i < 0 {
		if id == "" || len(p.all) == mostPartners {
			return nil
		}
		i, p.all = len(p.all), append(p.all, &partner{ID: id})
	}
	if p.all[i].Name == "" && name != "" {
		p.all[i].Name, p.names[id] = name, name
	}
	return p.all[i]
}

// valueOf returns the first value of an element in a segment.
func valueOf(e *check.Entry, element string) string {
	for _, value := range e.Values {
		if value.Element == element {
			return describe.Clip(value.Text, longestName)
		}
	}
	return ""
}
