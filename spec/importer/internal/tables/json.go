package tables

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/ahbgen/ahbgen/spec/importer/internal/draft"
	"github.com/ahbgen/ahbgen/spec/importer/internal/sheet"
)

// ErrNoLines says that a JSON file is not a scraped table.
var ErrNoLines = errors.New(`no object with a list of "lines"`)

type jsonLine struct {
	Section    scalar `json:"section_name"`
	Group      scalar `json:"segment_group_key"`
	Segment    scalar `json:"segment_code"`
	Element    scalar `json:"data_element"`
	Code       scalar `json:"value_pool_entry"`
	Name       scalar `json:"name"`
	Cell       scalar `json:"ahb_expression"`
	Conditions scalar `json:"conditions"`
}

type jsonMeta struct {
	// Description counts only without a PID: in scraped files it is often that of another one.
	Description scalar `json:"description"`
	PID         scalar `json:"pruefidentifikator"`
}

// A scalar is a text, which other tools may have turned into a number or null.
type scalar string

// UnmarshalJSON keeps a number as it is written.
func (s *scalar) UnmarshalJSON(data []byte) error {
	if data[0] == '-' || '0' <= data[0] && data[0] <= '9' {
		*s = scalar(data)
		return nil
	}
	return json.Unmarshal(data, (*string)(s))
}

// ReadJSON reads the table of one use case. The error wraps ErrNoLines if the file is something else.
func ReadJSON(source Source, log *draft.Log) (*draft.AHB, error) {
	text := strings.TrimRight(source.Text, "\x00\x1a")
	r := jsonReader{text: text, decoder: json.NewDecoder(strings.NewReader(text)), line: 1}
	if err := r.document(); errors.Is(err, ErrNoLines) || errors.Is(err, sheet.ErrTooLong) {
		return nil, fmt.Errorf("%s: %w", source.File, err)
	} else if err != nil {
		if err == io.EOF || errors.Is(err, io.ErrUnexpectedEOF) {
			err = errors.New("it is cut off")
		}
		return nil, fmt.Errorf("%s:%d: the JSON is damaged: %w", source.File, r.nextLine(), err)
	}
	ahb := assemble(source, r.rows, log)
	if pid := draft.Tidy(string(r.meta.PID)); draft.PID.MatchString(pid) {
		ahb.Tables[0].PID = pid
	} else if pid != "" && ahb.Tables[0].PID == "" {
		ahb.Tables[0].Title, ahb.Tables[0].Name = pid, draft.Tidy(string(r.meta.Description))
	}
	return ahb, nil
}

// A jsonReader decodes one row at a time, to know the line of each.
type jsonReader struct {
	text         string
	decoder      *json.Decoder
	offset, line int
	rows         []sheet.Row
	meta         jsonMeta
}

func (r *jsonReader) document() error {
	if err := r.expect('{'); err != nil {
		return err
	}
	for r.decoder.More() {
		key, err := r.decoder.Token()
		if err != nil {
			return err
		}
		switch key {
		case "lines":
			err = r.lines()
		case "meta":
			err = r.decoder.Decode(&r.meta)
		default:
			err = r.decoder.Decode(new(json.RawMessage))
		}
		if err != nil {
			return err
		}
	}
	if err := r.expect('}'); err != nil {
		return err
	}
	if r.decoder.More() {
		return errors.New("more follows the table, and a file holds only one")
	}
	if len(r.rows) == 0 {
		return ErrNoLines
	}
	return nil
}

func (r *jsonReader) lines() error {
	if err := r.expect('['); err != nil {
		return err
	}
	for r.decoder.More() {
		if len(r.rows) == sheet.MaxRows {
			return sheet.ErrTooLong
		}
		row := sheet.Row{Line: r.nextLine()}
		var line jsonLine
		if err := r.decoder.Decode(&line); err != nil {
			if _, wrongType := errors.AsType[*json.UnmarshalTypeError](err); !wrongType {
				return err
			}
			row.Damage = "it is not an object of texts"
		}
		row.Values = []string{
			sectionColumn: string(line.Section), groupColumn: string(line.Group), segmentColumn: string(line.Segment),
			elementColumn: string(line.Element), codeColumn: string(line.Code), nameColumn: string(line.Name),
			cellColumn: string(line.Cell), conditionsColumn: string(line.Conditions),
		}
		r.rows = append(r.rows, row)
	}
	return r.expect(']')
}

func (r *jsonReader) expect(delimiter json.Delim) error {
	token, err := r.decoder.Token()
	if err == nil && token != delimiter {
		return ErrNoLines
	}
	return err
}

// nextLine returns the line on which the next value starts.
func (r *jsonReader) nextLine() int {
	rest := strings.TrimLeft(r.text[r.decoder.InputOffset():], ", \t\r\n")
	start := max(r.offset, len(r.text)-len(rest))
	r.line += strings.Count(r.text[r.offset:start], "\n")
	r.offset = start
	return r.line
}
