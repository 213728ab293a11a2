package render

import "github.com/ahbgen/ahbgen/spec"

// declarations returns the sections of rules.yaml.
func declarations(s *spec.Spec, comments Comments) []entry {
	section := func(key string) entry { return entry{key: key, block: true, spaced: true} }
	facts, terms, lookups, rules := section("facts"), section("terms"), section("lookups"), section("rules")
	for _, f := range s.Facts {
		facts.entries = append(facts.entries, fact(f))
	}
	for _, term := range s.Terms {
		terms.entries = append(terms.entries, text(term.Name, term.Text))
	}
	for _, l := range s.Lookups {
		lookups.entries = append(lookups.entries, entry{key: l.Name, block: true, entries: []entry{
			text("message", l.Message), {key: "key", list: l.Key}, text("en", l.Words.English), text("de", l.Words.German),
		}})
	}
	var order []*spec.Rule
	places := map[string][]string{}
	for _, r := range s.Rules {
		if places[r.Name] == nil {
			order = append(order, r)
		}
		row := spec.Row{Node: r.Node, Element: r.Element}
		places[r.Name] = append(places[r.Name], row.Path())
	}
	for _, r := range order {
		e := rule(r, places[r.Name])
		e.comments = comments(r.Position)
		rules.entries = append(rules.entries, e)
	}
	alternatives := entry{key: "alternatives", spaced: true}
	if s.StrictAlternatives {
		alternatives.text = "strict"
	}
	return []entry{alternatives, facts, terms, lookups, record(s.Record), rules}
}

func fact(f *spec.Fact) entry {
	codes := entry{key: "codes"}
	for _, shown := range f.Shown {
		codes.entries = append(codes.entries, text(shown.Code, shown.Answer))
	}
	return entry{key: f.Name, block: true, entries: []entry{
		text("en", f.Words.English), text("de", f.Words.German), words("asks", f.Asks), {key: "answers", list: f.Answers},
		{key: "shown", entries: []entry{text("by", f.ShownBy), codes}},
	}}
}

func record(r *spec.Record) entry {
	if r == nil {
		return entry{key: "record"}
	}
	key, fields := entry{key: "key"}, entry{key: "fields", block: true}
	for _, ref := range r.Key {
		key.list = append(key.list, ref.Element.Path)
	}
	for _, field := range r.Fields {
		fields.entries = append(fields.entries, text(field.Name, field.Ref.Element.Path))
	}
	return entry{key: "record", block: true, spaced: true, entries: []entry{key, fields}}
}

func rule(r *spec.Rule, places []string) entry {
	at := entry{key: "at", list: places}
	if len(places) == 1 {
		at = text("at", places[0])
	}
	unless := func(usual string, e entry) entry {
		if e.text == usual {
			return entry{key: e.key}
		}
		return e
	}
	says := words("says", r.Says)
	says.block = true
	return entry{key: r.Name, block: true, spaced: true, entries: []entry{
		at, {key: "pids", list: r.PIDs},
		text("when", r.WhenText), text("check", r.CheckText), text("doubt", r.DoubtText),
		unless("error", text("severity", r.Severity)), unless("value", text("code", r.Code)),
		{key: "keys", list: r.Keys}, text("aperak", r.APERAK), says,
	}}
}
