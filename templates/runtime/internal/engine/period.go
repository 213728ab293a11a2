package engine

import (
	"time"

	"github.com/ahbgen/ahbgen/templates/runtime/internal/calendar"
	"github.com/ahbgen/ahbgen/templates/runtime/internal/fault"
)

// germanMidnight returns the start of the day that lies some days after one written as YYYY-MM-DD, and whether there is such a day.
func germanMidnight(written string, days int) (calendar.Instant, bool) {
	day, err := time.Parse(time.DateOnly, written)
	day = day.AddDate(0, 0, days)
	return calendar.German(day.Year(), int(day.Month()), day.Day(), 0, 0), err == nil
}

// A period is a version's time in force. Its end is not part of it.
type period struct {
	start, end       calendar.Instant
	hasStart, hasEnd bool
}

func newPeriod(from, until string) (p period) {
	p.start, p.hasStart = germanMidnight(from, 0)
	p.end, p.hasEnd = germanMidnight(until, 1)
	return p
}

func (p *period) has(t calendar.Instant) bool {
	return (!p.hasStart || t >= p.start) && (!p.hasEnd || t < p.end)
}

// checkPeriod warns of a message that is dated outside the time in force of the version that it names.
func (r *run) checkPeriod() {
	s, date := r.message.schema, r.world.Date
	if !date.Known() || r.message.verdict.CheckedAs != "" {
		return
	}
	var limit string
	switch p := &s.period; {
	case p.hasStart && date.At() < p.start:
		limit = r.findings.Say(fault.Begins, r.findings.Time(s.From))
	case p.hasEnd && date.At() >= p.end:
		limit = r.findings.Say(fault.Ended, r.findings.Time(s.Until))
	default:
		return
	}
	r.reportField(&fault.NotInForce, s.Fields[s.Date], r.findings.Time(date.At().Time().Format(time.DateOnly)), s.Type+" "+s.Version, limit)
}
