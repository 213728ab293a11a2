package cases

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"time"
)

// interchangeOf puts UNB, with that application reference, and UNZ around messages. Each is given from BGM on, without UNT.
func interchangeOf(identifier, application string, messages int, body func(out *bytes.Buffer, i int)) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "UNA:+.? 'UNB+UNOC:3+%s:500+%s:500+260901:0815+F1%s'", Payer, Issuer, strings.TrimRight("++"+application, "+"))
	for i := range messages {
		start := out.Len()
		fmt.Fprintf(&out, "UNH+%d+%s'", i+1, identifier)
		body(&out, i)
		fmt.Fprintf(&out, "UNT+%d+%d'", bytes.Count(out.Bytes()[start:], []byte("'"))+1, i+1)
	}
	fmt.Fprintf(&out, "UNZ+%d+F1'", messages)
	return out.Bytes()
}

const partners = "NAD+MS+" + Payer + "::293'NAD+MR+" + Issuer + "::293'"

// marketLocation returns an ID with its check digit.
func marketLocation(i int) string {
	digits, sum := fmt.Sprint(5_000_000_000+int64(i)), 0
	for place, digit := range digits {
		sum += int(digit-'0') * (1 + place%2)
	}
	return fmt.Sprint(digits, (10-sum%10)%10)
}

// LoadProfiles returns valid quarter-hour values (MSCONS 2.4c, 13025), in one message for each location.
func LoadProfiles(locations, days, series int) []byte {
	random, start := rand.New(rand.NewPCG(3, 1)), time.Date(2026, time.March, 31, 22, 0, 0, 0, time.UTC)
	times := make([]string, 96*days+1)
	for i := range times {
		times[i] = start.Add(time.Duration(i)*15*time.Minute).Format("200601021504") + "?+00:303"
	}
	return interchangeOf("MSCONS:D:04B:UN:2.4c", "TL", locations, func(out *bytes.Buffer, i int) {
		fmt.Fprintf(out, "BGM+Z48+LG%d+9'DTM+137:202609010815?+00:303'RFF+Z13:13025'%sUNS+D'NAD+DP'LOC+172+%s'DTM+163:%s'DTM+164:%s'",
			i, partners, marketLocation(i), times[0], times[len(times)-1])
		for line := 1; line <= series; line++ {
			fmt.Fprintf(out, "LIN+%d'PIA+5+1-%[1]d?:1.29.0:SRW'", line)
			for step, end := range times[1:] {
				wattHours := random.IntN(10 << random.IntN(14))
				fmt.Fprintf(out, "QTY+220:%d.%03d'DTM+163:%s'DTM+164:%s'", wattHours/1000, wattHours%1000, times[step], end)
			}
		}
	})
}

// Registrations returns one valid UTILMD S2.1 with that many transactions of PID 55001.
func Registrations(count int) []byte {
	random := rand.New(rand.NewPCG(4, 1))
	name := func() string {
		letters := []byte("M")
		for range 3 + random.IntN(12) {
			letters = append(letters, "aeiklmnorstu"[random.IntN(12)])
		}
		return string(letters)
	}
	return interchangeOf("UTILMD:D:11A:UN:S2.1", "", 1, func(out *bytes.Buffer, _ int) {
		out.WriteString("BGM+E01+AN1'DTM+137:202605040815?+00:303'" + partners)
		for i := range count {
			fmt.Fprintf(out, "IDE+24+V%d'DTM+92:2026%02d%02d2200?+00:303'STS+7++%s+ZW4'LOC+Z16+%s'RFF+Z13:55001'",
				i+1, 6+random.IntN(4), 1+random.IntN(28), []string{"E01", "E03"}[random.IntN(2)], marketLocation(i))
			fmt.Fprintf(out, "SEQ+Z79+1'PIA+5+9991000002082:Z11'CCI+Z66'CAV+ZV4:::11XMUSTERKREIS-1'SEQ+ZH0+1'CCI+Z65+++Z01'SEQ+Z01'CCI+++%s'SEQ+Z75'CCI+Z61++ZG0'",
				[]string{"Z15", "Z18"}[random.IntN(2)])
			fmt.Fprintf(out, "NAD+Z09+++%[1]s:%[2]s::::Z01'NAD+Z04+++%[1]s:%[2]s::::Z01+%sweg::%d+%s++%d+DE'",
				name(), name(), name(), 1+random.IntN(200), name(), 10_000+random.IntN(90_000))
		}
	})
}

// LargestTransaction returns a valid registration whose one Vorgang has nearly as many groups as the MIG allows.
func LargestTransaction() []byte {
	_, rest, _ := bytes.Cut(Registrations(1), []byte("BGM+"))
	body, _, _ := bytes.Cut(rest, []byte("UNT+"))
	product := body[bytes.Index(body, []byte("SEQ+Z79")):bytes.Index(body, []byte("SEQ+ZH0"))]
	return interchangeOf("UTILMD:D:11A:UN:S2.1", "", 1, func(out *bytes.Buffer, _ int) {
		out.WriteString("BGM+")
		out.Write(bytes.Replace(body, product, bytes.Repeat(product, 99_990), 1))
	})
}

// LargestRefusal returns a valid refusal (33004) of 9,999 positions of one invoice, each with ten reasons and the longest text.
func LargestRefusal() []byte {
	text := strings.Repeat("Preis weicht ab.", 32)
	return interchangeOf("REMADV:D:05A:UN:2.9e", "", 1, func(out *bytes.Buffer, _ int) {
		out.WriteString("BGM+239+AV1'DTM+137:202611200815?+00:303'RFF+Z13:33004'" + partners + "CUX+2:EUR:11'")
		out.WriteString("DOC+380+RE1'MOA+9:119'MOA+12:0'DTM+137:202611030815?+00:303'")
		for position := range 9999 {
			fmt.Fprintf(out, "DLI+1+%d'", position+1)
			for code := range strings.FieldsSeq("A99 A23 A26 A35 A36 A38 A46 A47 A48 A50") {
				fmt.Fprintf(out, "AJT+%s+E_0406'FTX+ABO+++%s'", code, text)
			}
		}
		out.WriteString("UNS+S'MOA+12:0'")
	})
}
