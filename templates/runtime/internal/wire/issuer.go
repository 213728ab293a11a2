package wire

import (
	"slices"
	"strings"
)

// An Issuer hands out MP-IDs. UNB names it by its qualifier, and NAD as an agency.
type Issuer struct{ Qualifier, Agency, prefix string }

// The issuers that have a prefix. Any other ID is a GLN.
var (
	BDEW = Issuer{"500", "293", "99"}
	DVGW = Issuer{"502", "332", "98"}
)

var (
	gs1     = Issuer{"14", "9", ""}
	issuers = []Issuer{BDEW, DVGW, gs1}
)

// IssuerOf goes by the qualifier or, if that is of none of the three issuers, by the start of the ID.
func IssuerOf(id, qualifier string) Issuer {
	for _, i := range issuers {
		if i.Qualifier == qualifier {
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

// IsAgency reports whether a code of NAD names one of the issuers.
func IsAgency(code string) bool {
	return slices.ContainsFunc(issuers, func(i Issuer) bool { return i.Agency == code })
}
