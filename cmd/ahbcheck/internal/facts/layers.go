package facts

import (
	"cmp"
	"context"
	"encoding/csv"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/ahbgen/ahbgen/generated/edifact"
)

// Layers are tables of which a later one goes before an earlier one. They are an [edifact.Resolver].
type Layers []*Table

// Resolve implements [edifact.Resolver].
func (l Layers) Resolve(ctx context.Context, q edifact.Question) (string, error) {
	for _, table := range slices.Backward(l) {
		if answer, err := table.Resolve(ctx, q); answer != "" || err != nil {
			return answer, err
		}
	}
	return "", nil
}

// WriteCSV writes one table that gives the same answers, and has the same notes.
func (l Layers) WriteCSV(w io.Writer) error {
	type rowKey struct{ id, pid string }
	answers, subjects := l.merged()
	rows, titles := map[rowKey]bool{}, map[string]bool{}
	for q := range answers {
		rows[rowKey{q.id, q.pid}], titles[q.fact] = true, true
	}
	for id, s := range subjects {
		if s.note != "" {
			rows[rowKey{id: id}] = true
		}
	}
	facts, out := slices.Sorted(maps.Keys(titles)), csv.NewWriter(w)
	records := [][]string{slices.Concat([]string{columnID}, facts, []string{columnPID, columnNote})}
	for _, row := range slices.SortedFunc(maps.Keys(rows), func(a, b rowKey) int { return cmp.Or(cmp.Compare(a.id, b.id), cmp.Compare(a.pid, b.pid)) }) {
		record, note := []string{asText(subjects[row.id].written)}, ""
		for _, fact := range facts {
			record = append(record, answers[question{fact, row.id, row.pid}])
		}
		if row.pid == "" {
			note = asText(subjects[row.id].note)
		}
		records = append(records, append(record, row.pid, note))
	}
	if _, err := io.WriteString(w, "\ufeff"); err != nil { // without it, spreadsheets guess another encoding
		return err
	}
	return out.WriteAll(records)
}

func (l Layers) merged() (map[question]string, map[string]subject) {
	answers, subjects := map[question]string{}, map[string]subject{}
	for _, table := range l {
		maps.DeleteFunc(answers, func(q question, _ string) bool {
			_, overruled := table.answers[question{q.fact, q.id, ""}]
			return overruled
		})
		for q, a := range table.answers {
			answers[q] = a.text
		}
		for id, s := range table.subjects {
			subjects[id] = subject{s.written, cmp.Or(s.note, subjects[id].note)}
		}
	}
	return answers, subjects
}

// asText keeps a cell from being taken for a formula or a comment.
func asText(cell string) string {
	if strings.IndexAny(cell, "=+-@#") == 0 {
		return "'" + cell
	}
	return cell
}
