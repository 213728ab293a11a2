package spec

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

var (
	timesPattern = regexp.MustCompile(`^(\d{1,6})(?:\.\.(\d{1,6}|n))?$`)
	groupPattern = regexp.MustCompile(`^SG\d+$`)
)

// writtenTimes is what a repetition key demands, before it is bound to a place.
type writtenTimes struct {
	position    Position
	min, max    int
	each, match syntax
	per         word
}

func (l *loader) readTimes(d *definition, fields yamlfile.Fields) {
	times, c := fields.Get("times"), &d.condition
	bounds := timesPattern.FindStringSubmatch(matching(times, timesPattern, "a count such as 1, 0..3 or 2..n"))
	if bounds == nil {
		return
	}
	t := &writtenTimes{position: positionOf(times), match: l.predicate(fields.Get("match")), per: groupName(fields.Get("per"))}
	t.min, _ = strconv.Atoi(bounds[1])
	switch bounds[2] {
	case "":
		t.max = t.min
	case "n":
		t.max = grammar.Unbounded
	default:
		t.max, _ = strconv.Atoi(bounds[2])
	}
	if t.max != grammar.Unbounded && t.max < max(t.min, 1) || t.max == grammar.Unbounded && t.min == 0 {
		times.Errorf("%s is no limit that a present item could meet or miss", bounds[0])
	}
	if t.each.in = sourceOf(fields.Get("each")); fields.Get("each").Given() {
		var err error
		if t.each.Predicate, err = grammar.ParseRange(t.each.in.text); err != nil {
			l.faults.addSyntax(t.each.in, err)
		}
	}
	d.times = t
	c.Times, c.Each, c.Match, c.Per = bounds[0], t.each.oneLine(), t.match.oneLine(), t.per.text
}

func groupName(v yamlfile.Value) word {
	if v.Text() == wholeMessage {
		return word{wholeMessage, positionOf(v)}
	}
	return word{matching(v, groupPattern, `a group such as SG4, or "message",`), positionOf(v)}
}

// A writtenCount says where a package counts its codes at some places.
type writtenCount struct {
	at       []*grammar.Path // nil for all places
	per      word
	by       syntax
	position Position
	text     string // in YAML
}

func (l *loader) readCount(v yamlfile.Value) writtenCount {
	fields := v.Fields("at", "per", "by")
	count := writtenCount{per: groupName(fields.Get("per")), by: l.predicate(fields.Get("by")), position: positionOf(v)}
	if !fields.Get("per").Given() && !fields.Get("by").Given() {
		fields.Require("per")
	}
	for _, at := range fields.Get("at").List() {
		in := sourceOf(at)
		if path, err := grammar.ParsePath(in.text); err != nil {
			l.faults.addSyntax(in, err)
		} else {
			count.at = append(count.at, path)
		}
	}
	var written []string
	if places := fields.Get("at").Texts(); len(places) > 0 {
		written = append(written, "at: ["+strings.Join(each(places, strconv.Quote), ", ")+"]")
	}
	if count.per.text != "" {
		written = append(written, "per: "+count.per.text)
	}
	if by := count.by.oneLine(); by != "" {
		written = append(written, "by: "+strconv.Quote(by))
	}
	count.text = "{" + strings.Join(written, ", ") + "}"
	return count
}
