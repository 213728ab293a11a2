package page

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/check"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/facts"
	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

var sayOr = say.Phrase{EN: " or ", DE: " oder "}

// partnerFacts are asked together. A check names only the first fact that it lacks, and a partner should come up once.
var partnerFacts = []struct {
	fact string
	name say.Phrase
}{
	{"role", say.Phrase{EN: "market role", DE: "Marktrolle"}},
	{"sector", say.Phrase{EN: "sector", DE: "Sparte"}},
}

// answerNames spell out the answers that are abbreviations or English.
var answerNames = map[string]say.Phrase{
	"Strom":   {EN: "electricity", DE: "Strom"},
	"Gas":     {EN: "gas", DE: "Gas"},
	"LF":      {EN: "LF: supplier", DE: "LF: Lieferant"},
	"NB":      {EN: "NB: grid operator", DE: "NB: Netzbetreiber"},
	"MSB":     {EN: "MSB: metering point operator", DE: "MSB: Messstellenbetreiber"},
	"MGV":     {EN: "MGV: market area manager", DE: "MGV: Marktgebietsverantwortlicher"},
	"KN":      {EN: "KN: capacity user", DE: "KN: Kapazitätsnutzer"},
	"UENB":    {EN: "ÜNB: transmission system operator", DE: "ÜNB: Übertragungsnetzbetreiber"},
	"BIKO":    {EN: "BIKO: balancing coordinator", DE: "BIKO: Bilanzkoordinator"},
	"BKV":     {EN: "BKV: balance responsible party", DE: "BKV: Bilanzkreisverantwortlicher"},
	"ESA":     {EN: "ESA: energy service provider", DE: "ESA: Energieserviceanbieter"},
	"EIV":     {EN: "EIV: dispatch responsible party", DE: "EIV: Einsatzverantwortlicher"},
	"BTR":     {EN: "BTR: plant operator", DE: "BTR: Anlagenbetreiber"},
	"DP":      {EN: "DP: data provider", DE: "DP: Data Provider"},
	"RB":      {EN: "RB: register operator", DE: "RB: Registerbetreiber"},
	"yes":     {EN: "yes", DE: "ja"},
	"no":      {EN: "no", DE: "nein"},
	"number":  {EN: "article number", DE: "Artikelnummer"},
	"id":      {EN: "article ID", DE: "Artikel-ID"},
	"special": {EN: "for special invoices only", DE: "nur für Sonderrechnungen"},
	"none":    {EN: "none of these", DE: "keine davon"},
}

// questions are the missing facts, as a form.
type questions struct {
	Partners, Others []*questionRow
	Partial          bool
	// Wanted names the facts about partners that findings wait for.
	Wanted string
	// Undecided counts the findings of that severity, so that the page can say what answers have changed.
	Undecided int
}

// A questionRow asks about one partner, or for one fact about something else.
type questionRow struct {
	Key, Subject, Name string
	// Count is that of the findings that wait, of which File has the first.
	Count  int
	File   string
	Fields []questionField
}

type questionField struct {
	Fact, Name string
	// Needed says that a finding waits for it.
	Needed  bool
	Answers []answerOption
}

type answerOption struct{ Value, Text string }

func (p *Report) questions(s *check.Summary) questions {
	q, known, byPartner := questions{Partial: s.Facts.Partial, Undecided: s.Counts.Undecided}, facts.Known(p.formats), map[string]*questionRow{}
	for _, need := range s.Facts.All {
		isNeeded := func(field questionField) bool { return field.Fact == need.Fact }
		row := byPartner[need.Subject]
		if row == nil {
			row = p.partnerRow(need.Subject, known)
		}
		i := slices.IndexFunc(row.Fields, isNeeded)
		if i < 0 {
			field := questionField{need.Fact, need.Name, true, p.answers(need.Fact, known)}
			q.Others = append(q.Others, &questionRow{
				Key: need.Fact + " " + need.Subject, Subject: need.Subject, Count: need.Count, File: need.First.File, Fields: []questionField{field},
			})
			continue
		}
		if row.Count == 0 {
			row.File, byPartner[need.Subject], q.Partners = need.First.File, row, append(q.Partners, row)
		}
		row.Count, row.Fields[i].Needed = row.Count+need.Count, true
	}
	q.Wanted = p.wanted(q.Partners)
	slices.SortStableFunc(q.Others, func(a, b *questionRow) int { return strings.Compare(a.Subject, b.Subject) })
	return q
}

func (p *Report) wanted(rows []*questionRow) string {
	var names []string
	for i, f := range partnerFacts {
		if slices.ContainsFunc(rows, func(row *questionRow) bool { return row.Fields[i].Needed }) {
			names = append(names, p.Say(f.name))
		}
	}
	return strings.Join(names, p.Say(sayOr))
}

func (p *Report) partnerRow(id string, known []edifact.Fact) *questionRow {
	row := &questionRow{Key: id, Subject: id, Name: p.names[id]}
	for _, f := range partnerFacts {
		row.Fields = append(row.Fields, questionField{Fact: f.fact, Name: p.Say(f.name), Answers: p.answers(f.fact, known)})
	}
	return row
}

func (p *Report) answers(fact string, known []edifact.Fact) []answerOption {
	i := slices.IndexFunc(known, func(other edifact.Fact) bool { return other.Name == fact })
	if i < 0 {
		return nil
	}
	var options []answerOption
	for _, answer := range known[i].Answers {
		option := answerOption{answer, answer}
		if name, named := answerNames[answer]; named {
			option.Text = p.Say(name)
		}
		options = append(options, option)
	}
	return options
}
