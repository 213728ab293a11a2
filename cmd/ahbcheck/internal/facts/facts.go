// Package facts reads the file in which a user keeps what messages do not show, such as the
// sector behind a GLN, and answers the library's questions from it.
package facts

import (
	"context"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/say"
	"github.com/ahbgen/ahbgen/generated/edifact"
)

const (
	maxSize = 4 << 20
	// maxAnswers bounds what YAML aliases and lists of PIDs can multiply.
	maxAnswers = 500_000
)

var (
	sayTooLarge = say.Phrase{EN: "the file is larger than the limit of 4 MiB", DE: "die Datei ist größer als die Grenze von 4 MiB"}
	sayTooMany  = say.Phrase{EN: "the file passes the limit of 500,000 facts", DE: "die Datei überschreitet die Grenze von 500.000 Angaben"}
	sayNoID     = say.Phrase{EN: "the row has no ID", DE: "der Zeile fehlt die ID"}
	sayBadPID   = say.Phrase{EN: "{0} is no PID, which consists of digits", DE: "{0} ist kein Prüfidentifikator, der aus Ziffern besteht"}
	sayRounded  = say.Phrase{
		EN: "a spreadsheet has rounded the ID to {0}; format the column as text and enter the ID again",
		DE: "eine Tabellenkalkulation hat die ID zu {0} gerundet; formatieren Sie die Spalte als Text und geben Sie die ID neu ein"}
	sayContradiction = say.Phrase{
		EN: "the {0} of {1} is {2} here, but {3} in line {4}",
		DE: "„{0}“ von {1} ist hier {2}, in Zeile {4} aber {3}"}
)

// A Table holds the facts of one file. It is an [edifact.Resolver], and safe for concurrent use.
type Table struct {
	answers map[question]answer
	// subjects has, for writing the table again, what else the file says of each ID.
	subjects map[string]subject
}

type subject struct{ written, note string }

// A question with an empty PID stands for all PIDs.
type question struct{ fact, id, pid string }

type answer struct {
	text string
	line int
}

// An Error is a fault in one line of the file.
type Error struct {
	Line int
	Err  error
}

func (e *Error) Error() string { return "line " + strconv.Itoa(e.Line) + ": " + e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }

// Explain words an error of [Read], with the file's name and the line.
func Explain(err error, name string, language say.Language) string {
	if fault, ok := errors.AsType[*Error](err); ok {
		name += ":" + strconv.Itoa(fault.Line)
	}
	return name + ": " + language.Cause(err)
}

// Read reads a table in CSV, YAML or JSON, whichever the content is. The formats say which facts and answers exist.
func Read(r io.Reader, formats []edifact.Format) (*Table, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxSize {
		return nil, sayTooLarge.Problem()
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	b := &builder{Table: Table{map[question]answer{}, map[string]subject{}}, columns: columnsOf(formats)}
	switch header, found := findHeader(text); {
	case found:
		err = b.readSheet(header)
	case looksLikeMap(text):
		err = b.readMap(text)
	default:
		err = &Error{1, sayNoHeader.Problem(b.columns.names())}
	}
	if err != nil {
		return nil, err
	}
	return &b.Table, nil
}

// Resolve implements [edifact.Resolver]. A row for the PID that asks goes before one for all.
func (t *Table) Resolve(_ context.Context, q edifact.Question) (string, error) {
	id := comparableID(q.Subject)
	if a, found := t.answers[question{q.Fact, id, q.PID}]; found {
		return a.text, nil
	}
	return t.answers[question{q.Fact, id, ""}].text, nil
}

// comparableID drops what a spreadsheet or a typist does not keep: leading zeros and letter case.
func comparableID(id string) string { return strings.ToUpper(strings.TrimLeft(id, "0")) }

// A builder fills a table, row by row.
type builder struct {
	Table
	columns columns
	given   int
}

// A row is what the file says about one ID.
type row struct {
	line           int
	id, pids, note string
	cells          []cell
}

type cell struct {
	fact *column
	text string
}

func (r *row) set(c *column, text string) {
	switch text = strings.TrimSpace(text); {
	case c.name == columnID:
		r.id = text
	case isBlank(text):
	case c.name == columnNote:
		r.note = withNote(r.note, text)
	case c.name == columnPID:
		r.pids = text
	default:
		r.cells = append(r.cells, cell{c, text})
	}
}

// withNote adds a note to those so far, unless they have it or are too long to search.
func withNote(notes, note string) string {
	const longest = 4 << 10
	if notes == "" {
		return note
	}
	if len(notes) > longest || strings.Contains(notes, note) {
		return notes
	}
	return notes + "; " + note
}

func (b *builder) add(r row) error {
	if err := b.addAnswers(r); err != nil {
		return &Error{r.line, err}
	}
	return nil
}

func (b *builder) addAnswers(r row) error {
	id, err := readID(r.id)
	if err != nil {
		return err
	}
	if id == "" && len(r.cells) > 0 {
		return sayNoID.Problem()
	}
	pids, err := readPIDs(r.pids)
	if err != nil {
		return err
	}
	if b.given += max(len(r.cells), 1) * len(pids); b.given > maxAnswers {
		return sayTooMany.Problem()
	}
	if key := comparableID(id); id != "" {
		b.subjects[key] = subject{id, withNote(b.subjects[key].note, r.note)}
	}
	for _, c := range r.cells {
		text, err := c.fact.answer(c.text)
		if err != nil {
			return err
		}
		for _, pid := range pids {
			q := question{c.fact.name, comparableID(id), pid}
			if earlier, found := b.answers[q]; found && earlier.text != text {
				return sayContradiction.Problem(q.fact, quote(id), text, earlier.text, strconv.Itoa(earlier.line))
			}
			b.answers[q] = answer{text, r.line}
		}
	}
	return nil
}

var (
	roundedNumber   = lazyPattern(`^\d([.,]\d+)?[eE](\+\d+|\d\d)$`)
	formattedNumber = lazyPattern(`^(\d+|\d{1,3}(?:[.,'’\pZ]\d{3})+)(?:[.,]00?)?$`)
)

// lazyPattern spares the runs without a facts file the time to compile it.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// readID undoes what spreadsheets do to long numbers, where no digit is lost, and what users do to prevent it.
func readID(text string) (string, error) {
	text = strings.Trim(text, `='"`)
	if strings.Trim(text, digits) == "" {
		return text, nil
	}
	if roundedNumber().MatchString(text) {
		return "", sayRounded.Problem(quote(text))
	}
	if match := formattedNumber().FindStringSubmatch(text); match != nil {
		return strings.Join(strings.FieldsFunc(match[1], isNoDigit), ""), nil
	}
	return text, nil
}

const digits = "0123456789"

func isNoDigit(c rune) bool { return c < '0' || c > '9' }

func readPIDs(text string) ([]string, error) {
	pids := strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(" ,;/\n", c) })
	if len(pids) == 0 {
		return []string{""}, nil
	}
	for i, written := range pids {
		pid, err := readID(written)
		if err != nil || pid == "" || strings.ContainsFunc(pid, isNoDigit) {
			return nil, sayBadPID.Problem(quote(written))
		}
		pids[i] = pid
	}
	return pids, nil
}

// quote shows the user's text in an error, and no more of it than helps.
func quote(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return strconv.Quote(text)
}
