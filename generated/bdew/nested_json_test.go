package bdew_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// messageOf puts an envelope, UNH and UNT around segments.
func messageOf(identifier, body string) []byte {
	return fmt.Appendf(nil, "UNB+UNOC:3+%s:500+%s:500+260901:0815+F1'UNH+1+%s'%sUNT+%d+1'UNZ+1+F1'",
		cases.Payer, cases.Issuer, identifier, body, 2+strings.Count(body, "'"))
}

const (
	messageDate = "DTM+137:202609010815?+00:303'"
	fromPayer   = "NAD+MS+" + cases.Payer + "::293'"
	toIssuer    = "NAD+MR+" + cases.Issuer + "::293'"
)

func TestStreamedGroupsOfEveryShapeComeBack(t *testing.T) {
	for name, file := range map[string][]byte{
		"nested":                               cases.LoadProfiles(2, 1, 2),
		"more than from-json may hold at once": cases.LoadProfiles(1, 31, 55),
		"none": messageOf("PRICAT:D:20B:UN:2.0e",
			"BGM+Z70+P1'"+messageDate+"RFF+Z13:27003'"+toIssuer+fromPayer+"PGI+Z01'LIN+1++1-08-1-00000001:Z09'PRI+CAL:1.5'PGI+9'LIN+1++1-01-1-001:Z09'"),
		"a list in the first value only": messageOf("MSCONS:D:04B:UN:2.4c", "BGM+Z48+M1+9'"+messageDate+fromPayer+toIssuer+
			"UNS+D'NAD+DP'LOC+172+50000000005'LIN+1'PIA+5+1-1?:1.29.0:SRW'QTY+220:1'STS+Z33++Z83'QTY+220:2'"),
		"two at the top": messageOf("IFTSTA:D:18A:UN:2.0g", "BGM+Z03+S1'"+messageDate+toIssuer+fromPayer+
			"EQD+Z01+1'RFF+Z13:21000'EQD+Z01+2'RFF+Z13:21000'CNI+3'STS+Z12+Z13+Z74:G_0077'RFF+Z13:21028'CNI+4'STS+Z12+Z13+Z74:G_0077'RFF+Z13:21028'"),
		"variants in turns": messageOf("ORDERS:D:09B:UN:1.4b", "BGM+Z73+O1'"+messageDate+"RFF+Z13:17134'"+fromPayer+toIssuer+
			"LIN+1+Z19'PIA+5+1:Z11'LIN+2'LIN+3+Z55'PIA+5+2:Z11'LIN+4+Z19'PIA+5+3:Z11'LIN+5'UNS+S'"),
		"a list with a head": messageOf("UTILMD:D:11A:UN:S2.1", "BGM+Z05+L1'"+messageDate+fromPayer+toIssuer+
			"IDE+Z01+L'RFF+Z13:55065'IDE+24+1'LOC+Z16+50000000005'IDE+24+2'"),
	} {
		t.Run(name, func(t *testing.T) { checkComesBackWhole(t, file) })
	}
}

func TestJSONOfACutLoadProfileIsWellFormed(t *testing.T) {
	file := cases.LoadProfiles(1, 1, 2)
	for end := bytes.Index(file, []byte("BGM")); end < len(file); end += 97 {
		if text := toJSON(t, file[:end]); !json.Valid(text) {
			t.Fatalf("cut after %d bytes:\n%s", end, text)
		}
	}
}

func TestFaultsInNestedGroupsHaveTheirJSONPath(t *testing.T) {
	const path = "messages[0].locations[0].series[1].values[95].quantity"
	text := string(toJSON(t, cases.LoadProfiles(1, 1, 2)))
	last := strings.LastIndex(text, `"quantity": "`) + len(`"quantity": "`)
	for _, prefix := range []string{"x", "-"} { // no number, and one that the handbook forbids
		var file bytes.Buffer
		_, err := bdew.FromJSON(t.Context(), &file, strings.NewReader(text[:last]+prefix+"1"+text[last:]))
		if err == nil || !strings.Contains(err.Error(), path) || file.Len() > 0 {
			t.Errorf("%s: got %v and %d bytes", prefix, err, file.Len())
		}
	}
}
