package grammar

import (
	"slices"
	"strings"
)

// trees turns each piece of syntax into its part of the tree.
func trees[T any, S interface{ tree() T }](syntax []S) []T {
	var all []T
	for _, piece := range syntax {
		all = append(all, piece.tree())
	}
	return all
}

func (p *phraseText) tree() *Phrase {
	switch {
	case p.Formats != nil:
		return &Phrase{Kind: PhraseFormats, Parts: trees(p.Formats)}
	case p.If != nil:
		premise := &Phrase{Kind: PhraseIf, Parts: trees(p.If)}
		for _, clause := range p.If {
			premise.Words = append(premise.Words, clause.Joint)
		}
		if p.Then != nil {
			return &Phrase{Kind: PhraseThen, Parts: []*Phrase{premise, p.Then.tree()}}
		}
		return premise
	case p.NotLast != nil:
		other := &Phrase{Kind: PhraseStatement, Mentions: trees(p.NotLast.Other)}
		return &Phrase{Kind: PhraseNotLast, Mentions: trees(p.NotLast.Own), Parts: []*Phrase{other}}
	case p.Sibling != nil:
		return p.Sibling.tree()
	case p.Bare != nil:
		return &Phrase{Kind: PhraseIf, Words: []string{""}, Parts: []*Phrase{p.Bare.tree()}}
	case p.Fallback:
		return &Phrase{Kind: PhraseFallback}
	case p.Earlier:
		return &Phrase{Kind: PhraseEarlier}
	case p.Each != nil:
		return p.Each.tree()
	case p.Demand != nil:
		return p.Demand.tree()
	case p.Repeat != nil:
		return p.Repeat.tree()
	}
	return &Phrase{Kind: PhraseProse, Words: p.Prose}
}

func (c *phraseClause) tree() *Phrase {
	switch {
	case c.Party != nil:
		return c.Party.tree()
	case c.Season != nil:
		return &Phrase{Kind: PhraseSeason, Words: c.Season}
	}
	return c.Statement.tree()
}

func (s *phraseStatement) tree() *Phrase {
	parts := slices.Concat(trees(s.Tests), trees(s.Counts))
	if s.Several {
		parts = append(parts, &Phrase{Kind: PhraseCount, Relation: ">", Text: "1"})
	}
	if s.Listed != nil {
		parts = append(parts, s.Listed.tree())
	}
	return negatedIf(s.Not, &Phrase{Kind: PhraseStatement, Text: s.Verb, Words: s.Noun, Not: s.Absent, Mentions: trees(s.Mentions), Parts: parts})
}

func (t *phraseThen) tree() *Phrase {
	switch {
	case t.Cluster != "":
		return &Phrase{Kind: PhraseCluster, Words: []string{t.Cluster}}
	case t.Code != "":
		return &Phrase{Kind: PhraseCodes, Words: []string{t.Code}}
	case t.Count != nil:
		return &Phrase{Kind: PhraseRepeat, Parts: []*Phrase{t.Count.tree()}}
	}
	return &Phrase{Kind: PhraseBound, Relation: string(t.Relation), Parts: []*Phrase{t.Time.tree()}}
}

func (s *phraseSibling) tree() *Phrase {
	sibling := &Phrase{Kind: PhraseSibling, Text: s.Other, Not: s.None, Mentions: trees(s.Group), Parts: []*Phrase{s.Holds.tree()}}
	for _, reference := range [][]*phraseMention{s.Reference, s.Own} {
		if reference != nil {
			sibling.Parts = append(sibling.Parts, &Phrase{Kind: PhraseStatement, Mentions: trees(reference)})
		}
	}
	return sibling
}

func (e *phraseEach) tree() *Phrase {
	counts := slices.DeleteFunc([]*phraseCount{e.Before, e.After}, func(c *phraseCount) bool { return c == nil })
	return &Phrase{Kind: PhraseEach, Text: e.Key, Mentions: trees(e.From), Parts: trees(counts)}
}

func negatedIf(not bool, p *Phrase) *Phrase {
	if not {
		return &Phrase{Kind: PhraseNot, Parts: []*Phrase{p}}
	}
	return p
}

func (p *phraseParty) tree() *Phrase {
	party := &Phrase{Kind: PhraseRole, Text: p.Sector, Words: p.Roles, Not: p.Absent, Mentions: trees(p.Where)}
	if p.Sector != "" {
		party.Kind = PhraseSector
	}
	return negatedIf(p.Not, party)
}

func (m *phraseMention) tree() *PhraseMention {
	return &PhraseMention{
		Inside: m.Inside, Same: m.Same, Some: m.Some, AfterComma: m.Comma, Group: m.Group, Segment: segmentOf(m.Segment), Element: m.Element,
		Whole: m.Whole, Name: m.Name, Named: trees(m.Named), Remarks: m.Remarks,
	}
}

// segmentOf splits a segment's token. It returns nil if there is none.
func segmentOf(token string) *PhraseSegment {
	if token == "" {
		return nil
	}
	elements := strings.Split(token, "+")
	segment := &PhraseSegment{Tag: elements[0]}
	for index, element := range elements[1:] {
		for component, codes := range strings.Split(element, ":") {
			if codes != "" && !strings.EqualFold(codes, "xxx") { // which skips a place
				segment.Qualifiers = append(segment.Qualifiers, PhraseQualifier{index, component, strings.Split(codes, "/")})
			}
		}
	}
	return segment
}

func (t *phraseTest) tree() *Phrase {
	test := &Phrase{Kind: PhraseValues, Words: t.Values}
	switch {
	case t.Length != "":
		test = &Phrase{Kind: PhraseLength, Text: t.Length}
	case t.Mask != "":
		test = &Phrase{Kind: PhraseMask, Text: t.Mask}
	case t.ID != "":
		test = &Phrase{Kind: PhraseID, Text: t.ID}
	case t.OBIS != nil:
		test = &Phrase{Kind: PhraseOBIS, Words: t.OBIS}
	case t.Class != nil:
		test = &Phrase{Kind: PhraseOBISClass, Words: t.Class}
	case t.Items != "":
		test = &Phrase{Kind: PhraseItems, Words: itemsOf(t.Items), Not: t.None}
	case t.Starts != "":
		test = &Phrase{Kind: PhraseStarts, Words: itemsOf(t.Starts)}
	case t.Ends != "":
		test = &Phrase{Kind: PhraseEnds, Words: []string{t.Ends}}
	case t.Position != "":
		test = &Phrase{Kind: PhrasePosition, Text: t.Position, Words: t.Characters}
	case t.Cluster != "":
		test = &Phrase{Kind: PhraseCluster, Words: []string{t.Cluster}}
	case t.Listed != nil:
		test = t.Listed.tree()
	case t.Time != nil:
		test = t.Time.tree()
	}
	test.Relation, test.Remarks = string(t.Relation), t.Remarks
	return test
}

// itemsOf splits a list of article IDs. A bare number in it replaces the last part of the ID before it: 7-01-1/2.
func itemsOf(token string) []string {
	items := strings.FieldsFunc(token, func(c rune) bool { return c == '/' || c == ',' })
	for i := 1; i < len(items); i++ {
		if !strings.Contains(items[i], "-") {
			items[i] = items[i-1][:strings.LastIndex(items[i-1], "-")+1] + items[i]
		}
	}
	return items
}

func (t *phraseTime) tree() *Phrase {
	switch {
	case t.Stamp != "":
		return &Phrase{Kind: PhraseStamp, Text: t.Stamp}
	case t.Clock == "":
		return &Phrase{Kind: PhraseDay, Text: t.Day}
	case t.Legal:
		return &Phrase{Kind: PhraseLegalTime, Text: t.Day + " " + t.Clock}
	}
	return &Phrase{Kind: PhraseTime, Text: t.Day + " " + t.Clock}
}

func (c *phraseCount) tree() *Phrase {
	return &Phrase{Kind: PhraseCount, Relation: string(c.Relation), Text: c.Times}
}

func (r *phraseRepeat) tree() *Phrase {
	repeat := &Phrase{Kind: PhraseRepeat, Mentions: trees(r.Item), Parts: []*Phrase{r.Count.tree()}}
	if r.Per != nil {
		repeat.Parts = append(repeat.Parts, &Phrase{Kind: PhrasePer, Mentions: trees(r.Per)})
	}
	if r.PerAfter != nil || r.PerInvoice {
		repeat.Parts = append(repeat.Parts, &Phrase{Kind: PhrasePer, Mentions: trees(r.PerAfter)})
	}
	return repeat
}

func (d *phraseDemand) tree() *Phrase {
	switch {
	case d.Party != nil:
		return d.Party.tree()
	case d.Cluster != nil:
		return &Phrase{Kind: PhraseCluster, Words: d.Cluster}
	case d.Except != nil:
		cluster := &Phrase{Kind: PhraseCluster, Words: []string{d.Except.Cluster}}
		return &Phrase{Kind: PhraseExcept, Text: d.Except.List, Words: d.Except.Codes, Parts: []*Phrase{cluster}}
	case d.Copy != nil:
		premise := &Phrase{Kind: PhraseStatement, Mentions: trees(d.Copy.If)}
		return &Phrase{Kind: PhraseCopy, Not: d.Copy.Negated, Mentions: trees(d.Copy.From), Parts: []*Phrase{premise}}
	case d.Workdays != nil:
		return &Phrase{Kind: PhraseWorkdays, Relation: string(d.Workdays.Relation), Text: d.Workdays.Days, Mentions: trees(d.Workdays.After)}
	case d.Bound != nil:
		return d.Bound.tree()
	case d.Articles != nil:
		return &Phrase{Kind: PhraseArticles, Parts: trees(d.Articles)}
	case d.Listed != nil:
		return d.Listed.tree()
	case d.SameAs != nil:
		return &Phrase{Kind: PhraseBound, Relation: "=", Mentions: trees(d.SameAs)}
	case d.AllEqual != nil:
		return &Phrase{Kind: PhraseAllEqual, Mentions: trees(d.AllEqual)}
	case d.Codes != nil:
		return &Phrase{Kind: PhraseCodes, Words: d.Codes}
	case d.Among != nil:
		return &Phrase{Kind: PhraseAmong, Mentions: trees(d.Among)}
	case d.UniqueIn != nil:
		return &Phrase{Kind: PhraseUnique, Mentions: trees(d.UniqueIn)}
	}
	return &Phrase{Kind: PhraseCreated}
}

func (b *phraseBound) tree() *Phrase {
	bound := &Phrase{Kind: PhraseBound, Relation: string(b.Relation), Text: b.Number, Mentions: trees(b.Other)}
	if b.Time != nil {
		bound.Parts = []*Phrase{b.Time.tree()}
	}
	return bound
}

func (a *phraseArticle) tree() *Phrase {
	parts := []*Phrase{{Kind: PhraseChapter, Text: a.Chapter}, {Kind: PhraseMark, Text: a.Mark}, {Kind: PhraseColumn, Text: a.Column}}
	parts = slices.DeleteFunc(parts, func(part *Phrase) bool { return part.Text == "" })
	if a.ForPID {
		parts = append(parts, &Phrase{Kind: PhraseForPID})
	}
	return &Phrase{Kind: PhraseArticle, Text: a.Kind, Parts: parts}
}

func (f *phraseFormat) tree() *Phrase {
	switch {
	case f.Unit != "":
		return &Phrase{Kind: PhraseDigits, Relation: string(f.Relation), Text: f.Digits, Words: []string{f.Unit}}
	case f.Running:
		return &Phrase{Kind: PhraseRunning, Words: []string{f.From, f.To}}
	case f.From != "":
		return &Phrase{Kind: PhraseRange, Words: []string{f.From, f.To}}
	case f.Values != nil:
		return &Phrase{Kind: PhraseChoice, Parts: trees(f.Values)}
	case f.NotNegative:
		return &Phrase{Kind: PhraseNotNegative}
	case f.Part != "":
		return &Phrase{Kind: PhraseDatePart, Text: f.Part, Parts: []*Phrase{f.Is.tree()}}
	case f.Contains != nil:
		return &Phrase{Kind: PhraseContains, Words: f.Contains}
	case f.Prefix != "":
		return &Phrase{Kind: PhrasePrefix, Text: f.Prefix}
	case f.Capitals:
		return &Phrase{Kind: PhraseCapitals}
	case f.Mask != "":
		return &Phrase{Kind: PhraseMask, Text: f.Mask}
	}
	return &Phrase{Kind: PhraseID, Text: f.ID}
}
