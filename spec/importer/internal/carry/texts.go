package carry

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/grammar"
	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
)

// A text is the one definition of a key that counts.
type text struct {
	draft.Definition
	fingerprint string
	// doubt, if not empty, says why the text must not be translated.
	doubt string
}

// lostSign matches what Windows makes of ≤ and ≥ in a code page: a question mark, or = where BDEW writes none.
var lostSign = regexp.MustCompile(`(^|\s)\?|Werte?: ?=|= ?[0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{4}|\x{FFFD}`)

// collect settles on one text for each key. Tables repeat a text wherever it is used, and often cut it short.
func collect(definitions []draft.Definition, log *draft.Log) map[string]*text {
	versions := map[string]map[string]draft.Definition{}
	for _, d := range definitions {
		if _, ok := grammar.KindOf(d.Key); !ok {
			log.Warnf(d.File, d.Line, "%s is not a key, so its text is left out", draft.Quote(d.Key))
			continue
		}
		d.Text = draft.Unmarked(d.Text)
		if d.Text == "" && isAbbreviation(d.Key) {
			continue // only a dash says that a package has no prerequisite
		}
		if versions[d.Key] == nil {
			versions[d.Key] = map[string]draft.Definition{}
		}
		squashed := strings.ToLower(strings.ReplaceAll(d.Text, " ", ""))
		if _, seen := versions[d.Key][squashed]; !seen {
			versions[d.Key][squashed] = d
		}
	}
	texts := map[string]*text{}
	for key, bySquashed := range versions {
		texts[key] = settle(bySquashed)
	}
	return texts
}

func settle(versions map[string]draft.Definition) *text {
	damaged := func(d draft.Definition) bool {
		return lostSign.MatchString(d.Text) && (d.Lossy || strings.ContainsAny(d.Text, "?\uFFFD"))
	}
	var whole []draft.Definition
	sorted := slices.Sorted(maps.Keys(versions))
	for i, squashed := range sorted {
		if i+1 == len(sorted) || !strings.HasPrefix(sorted[i+1], squashed) {
			whole = append(whole, versions[squashed])
		}
	}
	if sound := slices.DeleteFunc(slices.Clone(whole), damaged); len(sound) > 0 {
		whole = sound
	}
	slices.SortStableFunc(whole, func(a, b draft.Definition) int { return cmp.Compare(len(b.Text), len(a.Text)) })
	t := &text{Definition: whole[0]}
	switch {
	case len(whole) > 1:
		t.doubt = "has another text in " + whole[1].File + ": " + draft.Quote(whole[1].Text)
	case damaged(t.Definition):
		t.doubt = "may have lost a sign such as ≤ or ≥ when the file was saved"
	}
	if t.Text != "" && t.doubt == "" {
		t.fingerprint = spec.Fingerprint(t.Text)
	}
	return t
}
