package phrases

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
)

// itemID is the element of LIN and PIA that holds an article, a product or an OBIS code, in all message types.
const itemID = "7140"

// itemTests are the tests that read itemID where the phrase names no element.
var itemTests = []grammar.PhraseKind{
	grammar.PhraseOBIS, grammar.PhraseOBISClass, grammar.PhraseItems, grammar.PhraseStarts, grammar.PhraseEnds, grammar.PhraseListed, grammar.PhraseMask,
}

var positions = []string{"erster", "zweiter", "dritter", "vierter", "fünfter"}

// textTest words a test on the characters of a value, or on what a list says about it. It reports false for any other test.
func (t *translator) textTest(at site, test *grammar.Phrase, negated bool) (string, bool) {
	var word func(path string) string
	call := func(function string, patterns ...string) func(string) string {
		return func(path string) string { return function + "(" + path + ", " + quoteAll(patterns) + ")" }
	}
	element := t.element(at)
	switch test.Kind {
	case grammar.PhraseOBIS:
		word = call("obis", strings.Split(strings.ReplaceAll(strings.Join(test.Words, " "), "?", ""), " ")...)
	case grammar.PhraseOBISClass:
		word = call("obis", t.obisClass(test.Words))
	case grammar.PhraseStarts:
		word = call("starts", test.Words...)
	case grammar.PhraseEnds:
		t.need(len(unquote(test.Words[0])) == 2)
		word = call("ends", test.Words...)
	case grammar.PhraseMask:
		word = call("shape", digitMask(test.Text))
	case grammar.PhraseItems:
		t.need(!negated || !test.Not)
		negated = negated || test.Not
		word = func(path string) string { return oneOf(path, strings.Split(quoteAll(test.Words), ", "), false) }
	case grammar.PhrasePosition:
		position := strconv.Itoa(slices.Index(positions, test.Text) + 1)
		t.need(position != "0" && !negated && !slices.ContainsFunc(test.Words, func(c string) bool { return len(c) != 1 }))
		return oneOf("part("+t.onePath(at)+", "+position+", "+position+")", test.Words, false), true
	case grammar.PhraseListed:
		t.need(!negated)
		return t.ofAny(at, func(path string) string { return t.listed(path, test) }), true
	case grammar.PhraseCluster:
		t.need(!negated)
		_, name := clusterOf(test.Words)
		return t.ofAny(at, func(path string) string {
			return "cluster(" + strings.TrimSuffix(path, suffix(element)) + t.listOf(element) + ", " + path + ") = " + name
		}), true
	default:
		return "", false
	}
	tests := t.paths(at, at.qualifiers)
	for i, path := range tests {
		tests[i] = word(path + suffix(element))
	}
	t.need(element.Type == spec.Text)
	return anyOf(tests, negated), true
}

// ofAny words a test that needs a single value. Where the site has several, one of them must pass.
func (t *translator) ofAny(at site, word func(path string) string) string {
	element, paths := t.element(at), t.paths(at, at.qualifiers)
	if t.failed || !t.need(len(paths) == 1) {
		return ""
	}
	if path := paths[0] + suffix(element); t.single(path, element) {
		return word(path)
	}
	return "(some " + paths[0] + " where " + word(suffix(element)) + ")"
}

func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return strings.Join(quoted, ", ")
}

// The value groups C and D of an OBIS code for electricity, by what they stand for.
var (
	quantities = map[string]string{"Wirkarbeit": "[1,2]", "Blindarbeit": "[3-8]"}
	measures   = map[string]string{"Zählerstand": "8", "Energiemenge": "9", "kumuliert": "9", "1/4Stunde": "29", "höchste1/4StundeimMonat": "6"}
)

// obisClass returns the pattern for a quantity, a way of measuring, or one after the other.
func (t *translator) obisClass(words []string) string {
	quantity := quantities[words[0]]
	if quantity != "" {
		words = words[1:]
	}
	measure, known := measures[unquote(strings.Join(words, ""))]
	t.need(known || len(words) == 0)
	// The words do not say which medium they mean, so the guide must.
	t.need(t.onlySector() == "Strom")
	return "1-b:" + cmp.Or(quantity, "c") + "." + cmp.Or(measure, "d") + ".e"
}
