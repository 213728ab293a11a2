package reply

import (
	"cmp"
	"strings"
)

// An issuer hands out MP-IDs. UNB names it by its qualifier, and NAD as an agency.
type issuer struct{ qualifier, agency, prefix string }

var (
	bdew    = issuer{"500", "293", "99"}
	dvgw    = issuer{"502", "332", "98"}
	gs1     = issuer{"14", "9", ""}
	issuers = []issuer{bdew, dvgw, gs1}
)

// issuerOf goes by the qualifier or, since a reply can name only these three, by the start of the ID.
func issuerOf(id, qualifier string) issuer {
	for _, i := range issuers {
		if i.qualifier == qualifier {
			return i
		}
	}
	for _, i := range issuers {
		if strings.HasPrefix(id, i.prefix) {
			return i
		}
	}
	return gs1
}

// agencies returns the issuers of the IDs of the received interchange, as NAD names them.
func (x *interchange) agencies() (sender, receiver string) {
	e := &x.envelope
	return cmp.Or(x.senderAgency, issuerOf(e.Sender, e.SenderQualifier).agency), cmp.Or(x.receiverAgency, issuerOf(e.Receiver, e.ReceiverQualifier).agency)
}
