package answer

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/reply"
)

var (
	sayBadSector = say.Phrase{EN: "--sector: {0} is neither strom nor gas", DE: "--sector: {0} ist weder strom noch gas"}
	sayBadTime   = say.Phrase{
		EN: "{0}: {1} is no time such as 2026-11-20T08:20:00Z, in the years 2000 to 2099",
		DE: "{0}: {1} ist kein Zeitpunkt wie 2026-11-20T08:20:00Z in den Jahren 2000 bis 2099",
	}
	sayBadReference = say.Phrase{
		EN: "--reference: {0} must have up to 14 capital letters, digits and dashes, and end in a number",
		DE: "--reference: {0} muss aus höchstens 14 Großbuchstaben, Ziffern und Bindestrichen bestehen und mit einer Zahl enden",
	}
)

// Flags say how to answer. Each may be empty.
type Flags struct {
	Sector    string `placeholder:"strom|gas" help:"Your sector. It is needed where your MP-ID is a GLN."`
	Now       string `placeholder:"TIME" help:"The time of sending, in RFC 3339. The default is the clock's."`
	Arrived   string `placeholder:"TIME" help:"When the files came. Deadlines count from it. The default is the time of sending."`
	Reference string `placeholder:"REF1" help:"The reference of the first reply; its number is counted up for the others. The default is random."`
	Explain   bool   `help:"Add each finding's sentence to an APERAK."`
}

// Responder returns one that follows the flags. It serves one file at a time. The errors are of type [*say.Problem].
func (f *Flags) Responder() (r reply.Responder, err error) {
	sector, known := map[string]reply.Sector{"": "", "strom": reply.Electricity, "gas": reply.Gas}[strings.ToLower(f.Sector)]
	if !known {
		return r, sayBadSector.Problem(strconv.Quote(f.Sector))
	}
	r.Sector, r.Explain = sector, f.Explain
	now, err := timeOf("--now", f.Now)
	if err != nil {
		return r, err
	}
	if !now.IsZero() {
		r.Now = func() time.Time { return now }
	}
	if r.Arrived, err = timeOf("--arrived", f.Arrived); err == nil && f.Reference != "" {
		r.Reference, err = countingFrom(f.Reference)
	}
	return r, err
}

func timeOf(flag, text string) (time.Time, error) {
	t, err := time.Parse(time.RFC3339, text)
	if year := t.UTC().Year(); text != "" && (err != nil || year < 2000 || year > 2099) {
		return t, sayBadTime.Problem(flag, strconv.Quote(text))
	}
	return t, nil
}

func countingFrom(first string) (func() string, error) {
	const longest = 14
	parts := regexp.MustCompile(`^([A-Z0-9-]*?)([0-9]+)$`).FindStringSubmatch(first)
	if parts == nil || len(first) > longest {
		return nil, sayBadReference.Problem(strconv.Quote(first))
	}
	next, err := strconv.ParseInt(parts[2], 10, 64)
	return func() string {
		next++
		return fmt.Sprintf("%s%0*d", parts[1], len(parts[2]), next-1)
	}, err
}
