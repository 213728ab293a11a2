package sample

import (
	"regexp"
	"slices"
	"time"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/internal/reference"
	"github.com/ahbgen/ahbgen/templates/runtime/pure"
)

const (
	// gasDayStart is the German time at which a day starts for gas.
	gasDayStart = 6 * time.Hour

	monthFormat = "610"
)

// spans holds an example for each format that is no instant.
var spans = map[string]string{"104": "01010104", "106": "0101", "501": "08001700", "802": "1", "803": "2", "804": "14", "Z01": "01MM"}

// These tell from BDEW's name of a segment where its date lies.
var (
	namesStart  = regexp.MustCompile(`(?i)beginn|start|anfang|\b(ab|von)$`)
	namesEnd    = regexp.MustCompile(`(?i)ende\b|\bend|\bbis\b|endzeit|enddatum`)
	namesFuture = regexp.MustCompile(`(?i)fällig|nächst|geplant|frist|\bzum$`)
)

// dateExample lets a period be the month before that of the message, and what is yet to come start with the next. Any other date is the message's day.
func (d *draft) dateExample(segment *reference.Instance, e *spec.Element) string {
	format := formatOf(segment, e)
	if span, isSpan := spans[format]; isSpan {
		return span
	}
	// A group's repeats follow each other, month by month.
	wall, later := d.day, slices.Index(repeatsOf(segment.Parent), segment.Parent)
	declared, isDeclared := d.declared[e]
	switch name := segment.Node.Name; {
	case isDeclared:
		wall = d.day.Add(declared.Offset)
	case e == d.spec.Date:
		// It stays at the start of the day, so that a sample of today never lies in the future.
	case namesFuture.MatchString(name) && namesEnd.MatchString(name):
		wall = monthStart(d.day, later+2)
	case namesFuture.MatchString(name):
		wall = monthStart(d.day, later+1)
	case namesEnd.MatchString(name):
		wall = monthStart(d.day, later)
	case namesStart.MatchString(name), format == monthFormat:
		wall = monthStart(d.day, later-1)
	}
	return pure.German(wall).FormatDate(format)
}

// Day returns the German day in which an instant falls, for [Options.Day].
func Day(instant time.Time) time.Time {
	return wallClock(pure.DateOf(instant)).Truncate(24 * time.Hour)
}

func formatOf(segment *reference.Instance, date *spec.Element) string {
	if date.DateFormat == nil || segment.Get(date.DateFormat) == "" {
		return "303"
	}
	return segment.Get(date.DateFormat)
}

func monthStart(day time.Time, months int) time.Time {
	return time.Date(day.Year(), day.Month()+time.Month(months), 1, 0, 0, 0, 0, time.UTC)
}

// wallClock returns what German clocks show at a date, held as UTC.
func wallClock(date pure.Value) time.Time {
	wall, _ := time.Parse("200601021504", date.FormatDate("203")) // a year that the format cannot hold gives a useless guess, no more
	return wall
}

// dates returns dates near the element's own and near those that a predicate reads, by the usual steps and by those that it names.
func (d *draft) dates(segment *reference.Instance, e *spec.Element, parts *parts) []string {
	var anchors []pure.Value
	var steps []int
	for _, v := range slices.Concat([]pure.Value{segment.Value(e, spec.Date)}, parts.values, []pure.Value{pure.German(d.day)}) {
		const longestStep = 2400
		if v.Kind == pure.Date && !slices.Contains(anchors, v) {
			anchors = append(anchors, v)
		} else if n, isWhole := v.Number.Int64(); isWhole && n != 0 && max(n, -n) <= longestStep {
			steps = append(steps, int(n))
		}
	}
	var usual, named []pure.Value
	for _, anchor := range anchors {
		usual, named = append(usual, nearby(anchor)...), append(named, stepped(anchor, steps)...)
	}
	var texts []string
	for _, date := range append(usual, named...) {
		texts = append(texts, date.FormatDate(formatOf(segment, e)))
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

// nearby returns a date itself, and the starts of the days, months and years around it.
func nearby(date pure.Value) []pure.Value {
	day := wallClock(date).Truncate(24 * time.Hour)
	newYear := monthStart(day, 1-int(day.Month()))
	days := []time.Time{day, monthStart(day, 0), monthStart(day, 1), monthStart(day, -1), day.AddDate(0, 0, 1), day.AddDate(0, 0, -1), newYear.AddDate(1, 0, 0), newYear}
	all := []pure.Value{date}
	for _, start := range days {
		all = append(all, pure.German(start), pure.German(start.Add(gasDayStart)))
	}
	return all
}

// stepped moves a date by each number, read as any unit of time, or as a time of day.
func stepped(date pure.Value, steps []int) []pure.Value {
	var all []pure.Value
	wall, instant := wallClock(date), date.Time()
	day := wall.Truncate(24 * time.Hour)
	for _, n := range steps {
		for _, by := range []int{n, -n} {
			all = append(all, pure.DateOf(instant.Add(time.Duration(by)*time.Minute)), pure.DateOf(instant.Add(time.Duration(by)*time.Hour)),
				pure.German(wall.AddDate(0, 0, by)), pure.German(wall.AddDate(0, by, 0)),
				pure.German(day.AddDate(0, 0, 2*by+7)), pure.German(day.AddDate(0, 0, 2*by+7).Add(gasDayStart))) // enough for working days
		}
		clock := time.Duration(n/100)*time.Hour + time.Duration(n%100)*time.Minute
		all = append(all, pure.German(day.Add(clock)), pure.DateOf(day.Add(clock)),
			pure.German(wall.AddDate(0, 0, n-wall.Day())), pure.German(wall.AddDate(0, n-int(wall.Month()), 0)), pure.German(wall.AddDate(n-wall.Year(), 0, 0)))
	}
	return all
}
