package bdew_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// changeOfCountingTimes is an order whose PID goes from an LF to an NB or an MSB.
func changeOfCountingTimes(product string) []byte {
	return ownMessage("ORDERS:D:09B:UN:1.4b", "BGM+Z56+B1 DTM+137:202606150930?+00:303 DTM+203:202606302200?+00:303 IMD++Z55 RFF+Z13:17123 "+
		parties+" NAD+DP LOC+172+56352418714 LIN+1+Z54 PIA+5+"+product+":Z11 CCI+Z39++HT1 UNS+S")
}

// refusedTakeover is an answer that names the owner of a device by a postal address.
func refusedTakeover(postcode, country string) []byte {
	return ownMessage("ORDRSP:D:10A:UN:1.4b", "BGM+Z13+A1 DTM+137:202606150930?+00:303 RFF+ON:B1 RFF+Z13:19015 AJT+ZB5+S_0065 "+
		parties+" NAD+Z22+++Nordlager:::::Z02+Hafenweg::2+Nordstedt++"+postcode+"+"+country+" UNS+S")
}

const parties = "NAD+MS+9993400653051::293 NAD+MR+9928430764966::293"

func ownMessage(kind, body string) []byte {
	segments := strings.ReplaceAll(body, " ", "'")
	return fmt.Appendf(nil, "UNB+UNOC:3+9993400653051:500+9928430764966:500+260615:0930+F1'UNH+M1+%s'%s'UNT+%d+M1'UNZ+1+F1'",
		kind, segments, strings.Count(segments, "'")+3)
}

func TestWhatTheSpecKnowsIsNoQuestionAndNoError(t *testing.T) {
	for _, c := range []struct {
		name    string
		file    []byte
		answers map[string]string
		want    string
	}{
		{"a listed product, and a receiver in one of two roles", changeOfCountingTimes("9991000000044"), nil, ""},
		{"an unlisted product", changeOfCountingTimes("9991000009995"), nil, "undecided 7140"},
		{"the caller denies the product", changeOfCountingTimes("9991000000044"), map[string]string{"configuration/2.1": "no"}, "error 7140"},
		{"the caller gives another role", changeOfCountingTimes("9991000000044"), map[string]string{"role": "BKV"}, "error 7037"},
		{"a postcode", refusedTakeover("24103", "DE"), nil, ""},
		{"none in Germany", refusedTakeover("", "DE"), nil, "warning 3251"},
		{"the caller confirms the list", refusedTakeover("", "DE"), map[string]string{"postcodes": "yes"}, "error 3251"},
		{"the caller contradicts it", refusedTakeover("", "DE"), map[string]string{"postcodes": "no"}, ""},
		{"none in an unlisted country", refusedTakeover("", "JP"), nil, "undecided 3251"},
	} {
		resolver := edifact.ResolverFunc(func(_ context.Context, q edifact.Question) (string, error) { return c.answers[q.Fact], nil })
		var got []string
		report := check(t, c.file, edifact.WithResolver(resolver))
		for _, f := range report.Findings {
			got = append(got, fmt.Sprint(f.Severity, " ", f.Element))
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s: got %v, want %q", c.name, report.Findings, c.want)
		}
	}
}

func TestAStatusCountedPerPositionIsNotDueOnEachValue(t *testing.T) {
	const (
		statuses = "STS+10+Z36'STS+10+Z37'"
		value    = "QTY+220:1'DTM+163:202604302200?+00:303'DTM+164:202605312200?+00:303'"
	)
	energy := []byte("UNB+UNOC:3+9900000000011:500+9900000000029:500+260615:1000+F1++EM'UNH+1+MSCONS:D:04B:UN:2.4c'BGM+7+D1+9'" +
		"DTM+137:202606151000?+00:303'RFF+Z13:13019'NAD+MS+9900000000011::293'NAD+MR+9900000000029::293'UNS+D'NAD+DP'" +
		"LOC+172+51234567895'LIN+1'PIA+5+1-1?:1.9.0:SRW'" + value + statuses + value + "UNT+20+1'UNZ+1+F1'")
	operator := answering(map[string]string{"role 9900000000011": "MSB"})
	wantFindings(t, check(t, energy, operator))
	wantFindings(t, check(t, changed(t, energy, statuses, ""), operator), "error missing SG5/SG6+172/SG9/SG10/STS+10")
}
