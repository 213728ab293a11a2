package sample

import (
	"slices"
	"strconv"

	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

const interchangeReference = "DATEI0001"

// An issuer gives out MP-IDs. NAD names it by its agency, and UNB by its qualifier.
type issuer struct {
	agency, qualifier string
	// These IDs are invented, and have the right check digits.
	sender, receiver, third string
}

var (
	bdew    = issuer{"293", "500", "9900000000011", "9900000000029", thirdPartner}
	dvgw    = issuer{"332", "502", "9800000000013", "9800000000021", "9800000000039"}
	gs1     = issuer{"9", "14", "4000000000013", "4000000000020", "4000000000037"}
	issuers = []issuer{bdew, dvgw, gs1}
)

// issuerWhere returns the first issuer that passes a test, or else BDEW.
func issuerWhere(test func(issuer) bool) issuer {
	return issuers[max(slices.IndexFunc(issuers, test), 0)]
}

func issuerByAgency(agency string) issuer {
	return issuerWhere(func(i issuer) bool { return i.agency == agency })
}

func qualifierOf(id string) string {
	return issuerWhere(func(i issuer) bool { return id == i.sender || id == i.receiver || id == i.third }).qualifier
}

// header returns the values of UNB that follow from the message.
func (d *draft) header() [][]string {
	m, written := d.message, pure.German(d.day).Time().UTC()
	return [][]string{
		{"UNOC", "3"}, {m.Sender, qualifierOf(m.Sender)}, {m.Receiver, qualifierOf(m.Receiver)},
		{written.Format("060102"), written.Format("1504")}, {interchangeReference},
	}
}

// settle fills in the values of UNB and UNT that follow from the rest. No search needs to take them back.
func (d *draft) settle() {
	root := d.message.Root
	if unb := root.First(d.spec.Node("UNB")); unb != nil {
		header := d.header()
		unb.Values = append(header, unb.Values[min(len(header), len(unb.Values)):]...)
	}
	if unh, unt := root.First(d.spec.Node("UNH")), root.First(d.spec.Node("UNT")); unt != nil && unh != nil && len(unh.Values) > 0 {
		unt.Values = [][]string{{strconv.Itoa(d.message.Length())}, slices.Clone(unh.Values[0])}
	}
}

// file writes the message in its envelope.
func (d *draft) file() string {
	d.settle()
	header, body := d.header(), ""
	for _, in := range d.message.Root.Members {
		if in.Node.Tag == "UNB" {
			header = in.Values
		} else if !in.Node.InEnvelope() {
			body += in.String()
		}
	}
	return reference.ServiceAdvice + reference.Segment("UNB", header) + body + reference.Segment("UNZ", [][]string{{"1"}, {interchangeReference}})
}
