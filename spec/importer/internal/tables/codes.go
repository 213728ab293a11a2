package tables

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/sheet"
)

var codeColumns = []sheet.Column{
	{Titles: []string{"list", "Liste", "Codeliste", "EBD"}, Required: true},
	{Titles: []string{"code", "Antwortcode"}, Required: true},
	{Titles: []string{"cluster"}},
	{Titles: []string{"coverage"}},
	{Titles: []string{"meaning", "meaning_de", "Bedeutung"}},
	{Titles: []string{"meaning_en"}},
}

var (
	coverages   = []string{"closed", "probable", "partial", "proxy", "none"}
	word        = regexp.MustCompile(`^[\pL0-9][\pL0-9_.-]{0,34}$`)
	clusterName = regexp.MustCompile(`^[\pL0-9][\pL0-9_. -]{0,69}$`)
	// wholeNumber matches a numeric code that a spreadsheet has given decimals.
	wholeNumber = regexp.MustCompile(`^([0-9]+)[.,]0+$`)
)

// ReadCodes reads lists of answer codes, one code a row. A list's coverage is empty unless the table states it,
// or the list has a row that cannot be read and so is partial.
func ReadCodes(source Source, log *draft.Log) ([]*spec.List, error) {
	rows, err := sheet.Read(source.Text, codeColumns)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source.File, err)
	}
	r := codeReader{file: source.File, log: log, byName: map[string]*spec.List{}, clusters: map[[2]string]int{}, spellings: map[string]string{}}
	for _, row := range rows {
		r.read(row)
	}
	if len(r.lists) == 0 {
		return nil, fmt.Errorf("%s: the table holds no list of codes", source.File)
	}
	for _, list := range r.damaged {
		list.Coverage = "partial"
	}
	return r.lists, nil
}

type codeReader struct {
	file           string
	log            *draft.Log
	lists, damaged []*spec.List
	last           *spec.List
	byName         map[string]*spec.List
	clusters       map[[2]string]int // the index of each list's code
	spellings      map[string]string // of the clusters, by their folded names
}

func (r *codeReader) read(row sheet.Row) {
	name, code := strings.ToUpper(draft.Tidy(row.Values[0])), strings.ToUpper(draft.Tidy(row.Values[1]))
	code = wholeNumber.ReplaceAllString(code, "$1")
	coverage := strings.ToLower(draft.Tidy(row.Values[3]))
	switch {
	case name == "" && r.last != nil && code != "":
		// Merged cells leave the list's name in its first row only.
	case !word.MatchString(name):
		r.log.Errorf(r.file, row.Line, "%s is not the name of a list, so the row is left out", draft.Quote(name))
		return
	case r.byName[name] == nil:
		r.byName[name] = &spec.List{Name: name}
		r.lists = append(r.lists, r.byName[name])
		fallthrough
	default:
		r.last = r.byName[name]
	}
	list := r.last
	switch {
	case row.Damage != "":
		r.spoil(row, row.Damage)
	case (code != "" || coverage == "") && !word.MatchString(code):
		r.spoil(row, draft.Quote(code)+" is not a code")
	case coverage != "" && !slices.Contains(coverages, coverage):
		r.spoil(row, draft.Quote(coverage)+" is not one of "+draft.List(coverages))
	case coverage != "" && list.Coverage != "" && coverage != list.Coverage:
		r.spoil(row, "an earlier row says "+list.Coverage+", not "+coverage)
	default:
		if coverage != "" {
			list.Coverage = coverage
		}
		if code != "" {
			r.add(row, spec.Answer{Code: code, Cluster: r.cluster(row)})
			r.explain(row, code)
		}
	}
}

func (r *codeReader) spoil(row sheet.Row, cause string) {
	r.log.Errorf(r.file, row.Line, "the row is left out, so %s is only partial: %s", r.last.Name, cause)
	r.damaged = append(r.damaged, r.last)
}

func (r *codeReader) add(row sheet.Row, answer spec.Answer) {
	list := r.last
	key := [2]string{list.Name, answer.Code}
	i, again := r.clusters[key]
	switch {
	case !again:
		r.clusters[key] = len(list.Codes)
		list.Codes = append(list.Codes, answer)
	case list.Codes[i].Cluster != answer.Cluster && list.Codes[i].Cluster != "":
		r.log.Warnf(r.file, row.Line, "%s of %s stands in two clusters, so it is given none", answer.Code, list.Name)
		list.Codes[i].Cluster = ""
	}
}

// explain gives a code the meaning of its first row that has one.
func (r *codeReader) explain(row sheet.Row, code string) {
	list := r.last
	words := spec.Words{German: draft.Unmarked(row.Values[4]), English: draft.Unmarked(row.Values[5])}
	earlier, known := list.Meanings[code]
	switch {
	case words == spec.Words{} || words == earlier:
	case known:
		r.log.Warnf(r.file, row.Line, "%s of %s has another meaning in an earlier row, which is kept", code, list.Name)
	case list.Meanings == nil:
		list.Meanings = map[string]spec.Words{code: words}
	default:
		list.Meanings[code] = words
	}
}

// cluster returns a cluster's name in the spelling that it first had, since tables differ in their capitals.
func (r *codeReader) cluster(row sheet.Row) string {
	name := draft.Cluster(draft.Tidy(row.Values[2]))
	if name != "" && !clusterName.MatchString(name) {
		r.log.Warnf(r.file, row.Line, "%s is not the name of a cluster, so the code is given none", draft.Quote(name))
		return ""
	}
	folded := draft.Fold(name)
	r.spellings[folded] = cmp.Or(r.spellings[folded], name)
	return r.spellings[folded]
}
