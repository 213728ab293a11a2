package spec

import (
	"time"

	"github.com/ahbgen/ahbgen/spec/internal/yamlfile"
)

// Replies holds what a spec says about answering its messages, where they depart from the general rules.
type Replies struct {
	// Sector is Strom or Gas if the version serves only one, and else empty.
	Sector string
	// Urgent says that the short deadlines hold in electricity.
	Urgent bool
	// Initial lists the PIDs that start a process in gas, and so have the long deadline.
	Initial []string
	// Since is the first day on which this version is sent as a reply. It is zero where the days of its editions show that.
	Since time.Time
}

// readReplies reads the key "replies". A version's keys override those of its type one by one.
func (l *loader) readReplies(own yamlfile.Fields) {
	fields := overlaid(each(append(l.inherited(messageFile), own), func(file yamlfile.Fields) yamlfile.Fields {
		return file.Get("replies").Fields("sector", "urgent", "initial", "since")
	}))
	r := &l.spec.Replies
	if sector := fields.Get("sector"); sector.Given() {
		r.Sector = choice(sector, "sector", "Strom", "Gas")
	}
	r.Urgent = fields.Get("urgent").Given() && fields.Get("urgent").Bool()
	for _, pid := range fields.Get("initial").List() {
		r.Initial = append(r.Initial, matching(pid, pidName, "a PID of letters, digits and dashes"))
	}
	r.Since = readDay(fields.Get("since"))
}
