package phrases

import (
	"regexp"
	"strings"
	"time"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

func isTime(p *grammar.Phrase) bool {
	return p.Kind == grammar.PhraseStamp || p.Kind == grammar.PhraseDay || p.Kind == grammar.PhraseTime || p.Kind == grammar.PhraseLegalTime
}

// compareTime words the comparison of a date with a constant, and the doubt that a day without a time leaves.
func (t *translator) compareTime(subject, relation string, at *grammar.Phrase) (test, doubt string) {
	t.need(relation != "")
	if at.Kind == grammar.PhraseStamp {
		utc, err := time.Parse("200601021504?+00", at.Text)
		legal, unambiguous := germanTime(utc)
		t.need(err == nil && unambiguous)
		return subject + " " + relation + " " + timeLiteral(legal), ""
	}
	if at.Kind != grammar.PhraseDay {
		legal, err := time.Parse("2.1.2006 15:04", at.Text)
		t.need(err == nil && at.Kind == grammar.PhraseLegalTime) // without those words, the zone may be UTC
		return subject + " " + relation + " " + timeLiteral(legal), ""
	}
	day, err := time.Parse("2.1.2006", at.Text)
	t.need(err == nil && relation != "=" && relation != "!=")
	// The first day beyond the bound starts, in UTC, on the day before it. As the end of a period, it is not part of it.
	first := day
	if relation == "<=" || relation == ">" {
		first = day.AddDate(0, 0, 1)
	}
	subject = "day(" + subject + ")"
	return subject + " " + relation + " " + timeLiteral(day), subject + " = " + timeLiteral(first)
}

func timeLiteral(legal time.Time) string {
	return strings.TrimSuffix(legal.Format("2006-01-02T15:04"), "T00:00")
}

// germanTime returns the German wall clock at an instant, and false in the hour that autumn has twice.
func germanTime(utc time.Time) (time.Time, bool) {
	change := func(month time.Month) time.Time {
		last := time.Date(utc.Year(), month, 31, 1, 0, 0, 0, time.UTC)
		return last.AddDate(0, 0, -int(last.Weekday()))
	}
	offset := time.Hour
	if !utc.Before(change(time.March)) && utc.Before(change(time.October)) {
		offset = 2 * time.Hour
	}
	return utc.Add(offset), utc.Sub(change(time.October)).Abs() > time.Hour
}

var (
	summerTitle = regexp.MustCompile(`\bMESZ\b`)
	winterTitle = regexp.MustCompile(`\bMEZ\b`)
)

// season words the reference to BDEW's tables of summer and winter time.
func (t *translator) season(titles []string) Result {
	all := strings.Join(titles, " ")
	summer := summerTitle.MatchString(all)
	t.need(summer != winterTitle.MatchString(all) && t.place.Element != nil && t.place.Element.Type == spec.Date)
	if summer {
		return Result{When: "summer(value)", Says: says("the date lies in German summer time", "der Zeitpunkt in der Sommerzeit liegt")}
	}
	return Result{When: "not summer(value)", Says: says("the date lies in German winter time", "der Zeitpunkt in der Winterzeit liegt")}
}
