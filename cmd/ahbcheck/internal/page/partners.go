package page

import (
	"cmp"
	"slices"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/describe"
)

// The data elements of UN/EDIFACT that name partners, and the qualifiers of the two parties to a message.
const (
	elementSender      = "0004"
	elementReceiver    = "0010"
	elementInterchange = "0020"
	elementParty       = "3035"
	elementPartyID     = "3039"
	elementPartyName   = "3036"
	partySender        = "MS"
	partyReceiver      = "MR"
)

const (
	mostPartners = 20
	longestName  = 70
)

type partner struct {
	ID, Name        string
	Sends, Receives bool
}

// partners collects who sent a file to whom: as the envelope says, and as the messages do.
type partners struct {
	sender, receiver *partner
	all              []*partner
	// envelopes counts the interchanges that a reply can be addressed to.
	envelopes int
	// names is where the report keeps the names that were found.
	names map[string]string
}

func (p *partners) take(e *check.Entry) {
	switch e.Tag {
	case "UNB":
		sender, receiver := valueOf(e, elementSender), valueOf(e, elementReceiver)
		p.addSender(sender, "")
		p.addReceiver(receiver, "")
		if sender != "" && receiver != "" && valueOf(e, elementInterchange) != "" {
			p.envelopes++
		}
	case "NAD":
		id, name := valueOf(e, elementPartyID), valueOf(e, elementPartyName)
		switch valueOf(e, elementParty) {
		case partySender:
			p.addSender(id, name)
		case partyReceiver:
			p.addReceiver(id, name)
		}
	}
}

func (p *partners) addSender(id, name string) {
	if added := p.add(id, name); added != nil {
		p.sender, added.Sends = cmp.Or(p.sender, added), true
	}
}

func (p *partners) addReceiver(id, name string) {
	if added := p.add(id, name); added != nil {
		p.receiver, added.Receives = cmp.Or(p.receiver, added), true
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
