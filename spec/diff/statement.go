package diff

import (
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec/internal/phrasing"
)

// A Statement is one sentence of a change's example.
type Statement struct {
	Text string `json:"text"`
	// Cases are all in which it holds, if those are several. Then the text ends with a colon.
	Cases []string `json:"cases,omitempty"`
}

// String returns the statement as running text.
func (s Statement) String() string {
	if len(s.Cases) == 0 {
		return s.Text
	}
	return s.Text + " " + strings.Join(s.Cases, "; ") + "."
}

// tell gives a change its example.
func (c *Change) tell(statements ...Statement) {
	var sentences []string
	for _, statement := range statements {
		sentences = append(sentences, statement.String())
	}
	c.Example, c.Statements = strings.Join(sentences, " "), nil
	if len(statements) > 1 || slices.ContainsFunc(statements, func(s Statement) bool { return len(s.Cases) > 0 }) {
		c.Statements = statements
	}
}

// plain returns a statement without cases.
func (c *comparison) plain(m phrasing.Message, args ...string) Statement {
	return Statement{Text: c.Sentence(m, args...)}
}

// A pattern joins a claim to one case, or leads from it to several.
type pattern struct{ one, several phrasing.Message }

var (
	leading   = pattern{caseFirst, inCases}
	trailing  = pattern{caseLast, inCases}
	only      = pattern{onlyCase, onlyInCases}
	excepting = pattern{exceptCase, exceptInCases}
)

// claim states that something holds in some cases. An empty phrase, or none, stands for all.
func (c *comparison) claim(text string, p pattern, cases []string) Statement {
	switch {
	case len(cases) == 0 || slices.Contains(cases, ""):
		return c.plain(always, text)
	case len(cases) == 1:
		return c.plain(p.one, text, cases[0])
	}
	return Statement{Text: c.Sentence(p.several, text), Cases: cases}
}

// A grouping collects values under their keys, and keeps the order in which these first came.
type grouping[K comparable] struct {
	keys   []K
	values map[K][]string
}

func (g *grouping[K]) add(key K, value string) {
	if g.values == nil {
		g.values = map[K][]string{}
	}
	if g.values[key] == nil {
		g.keys = append(g.keys, key)
	}
	if !slices.Contains(g.values[key], value) {
		g.values[key] = append(g.values[key], value)
	}
}

func plural(n int, one, several phrasing.Message) phrasing.Message {
	if n == 1 {
		return one
	}
	return several
}
