package spec

import (
	"regexp"
	"strconv"
	"time"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// An Example is a value for samples, where the rules leave open what is usual. It has no effect on checks.
type Example struct {
	PIDs    []string
	Element *Element
	// Text is the value of an element that is no date.
	Text string
	// Offset is that of a date: how far German clocks are from the start of the message's day.
	Offset time.Duration
}

var dayAndTime = regexp.MustCompile(`^([+-]?\d{1,3}) ([01]\d|2[0-3]):([0-5]\d)$`)

// readExamples reads the key "examples". A version's own come after those of its type.
func (l *loader) readExamples(own yamlfile.Fields) {
	for _, file := range append(l.inherited(messageFile), own) {
		for _, entry := range file.Get("examples").List() {
			fields := entry.Fields("pids", "values")
			var pids []string
			for _, pid := range fields.Require("pids").List() {
				pids = append(pids, matching(pid, pidName, "a PID of letters, digits and dashes"))
			}
			for _, value := range fields.Require("values").Entries() {
				if !l.passesOver(value.Key) {
					l.readExample(pids, value.Key, value.Value)
				}
			}
		}
	}
}

func (l *loader) readExample(pids []string, path, value yamlfile.Value) {
	example := Example{PIDs: pids, Element: l.locateValue(path)}
	switch parts := dayAndTime.FindStringSubmatch(value.Text()); {
	case example.Element == nil:
		return
	case example.Element.Type != Date:
		example.Text = value.Text()
	case parts == nil:
		value.Errorf("the example of a date is a number of days from the message's and a time, such as -1 06:00")
	default:
		for i, unit := range []time.Duration{24 * time.Hour, time.Hour, time.Minute} {
			n, _ := strconv.Atoi(parts[i+1]) // the pattern allows only numbers
			example.Offset += time.Duration(n) * unit
		}
	}
	l.spec.Examples = append(l.spec.Examples, example)
}
