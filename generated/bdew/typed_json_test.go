package bdew_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

const adviceJSON = `{
  "format": 1,
  "envelope": {"time": "2026-11-20T08:15:00Z", "reference": "F1"},
  "messages": [{
    "message_type": "REMADV", "message_version": "2.9e",
    "kind": "481", "number": "Müller 1", "date": "2026-11-20", "pid": "33001",
    "sender": {"id": "9963490268053", "agency": "293"},
    "receiver": {"id": "9987799558361", "agency": "293"},
    "invoices": [
      {"kind": "380", "number": "A", "due": "1.50", "transfer": "1.50", "date": "2026-11-03"},
      {"kind": "380", "number": "B", "due": "12345678901234567890.10", "transfer": "12345678901234567890.10", "date": "2026-11-04"}
    ],
    "total": "12345678901234567891.60"
  }]
}`

func editedJSON(t *testing.T, pairs ...string) []byte {
	text := strings.NewReplacer(pairs...).Replace(adviceJSON)
	if text == adviceJSON {
		t.Fatalf("the text has no %s", pairs[0])
	}
	return []byte(text)
}

func sortedKeys(t *testing.T, text []byte) []byte {
	var document any
	if err := json.Unmarshal(text, &document); err != nil {
		t.Fatal(err)
	}
	sorted, _ := json.Marshal(document)
	return sorted
}

func TestJSONSurvivesHowItIsSaved(t *testing.T) {
	want := fromJSON(t, []byte(adviceJSON))
	if !bytes.Contains(want, []byte("BGM+481+M\xfcller 1'DTM+137:202611192300?+00:303'")) || !bytes.Contains(want, []byte("MOA+12:12345678901234567891.60'")) {
		t.Fatalf("got %q", want)
	}
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) []byte {
		text, _ := unicode.UTF16(order, mark).NewEncoder().Bytes([]byte(adviceJSON))
		return text
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	packer.Write([]byte(adviceJSON))
	packer.Close()

	for name, text := range map[string][]byte{
		"BOM":            []byte("\ufeff" + adviceJSON),
		"CRLF":           editedJSON(t, "\n", "\r\n"),
		"Ctrl-Z":         []byte(adviceJSON + "\n\x1a"),
		"ISO 8859-1":     cases.Latin1(adviceJSON),
		"UTF-16LE":       utf16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":       utf16(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF16": utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		"gzip":           packed.Bytes(),
		"sorted keys":    sortedKeys(t, []byte(adviceJSON)),
		"escapes":        editedJSON(t, "ü", `\u00FC`, `"due"`, `"d\u0075e"`),
		"numbers":        editedJSON(t, `"1.50"`, `1.50`, `"12345678901234567890.10"`, `12345678901234567890.10`),
		"exponents":      editedJSON(t, `"1.50"`, `150E-2`, `"12345678901234567890.10"`, `1.234567890123456789010e+19`),
		"nulls":          editedJSON(t, `"number": "A"`, `"number": "A", "dispute": null, "reasons": null, "positions": []`),
		"a schema":       editedJSON(t, `"format"`, `"$schema": "remadv29e.schema.json", "format"`),
		"other layouts":  editedJSON(t, `"2026-11-03"`, `"2026-11-03T00:00:00+0100"`, `"2026-11-04"`, `"2026-11-04 00:00:00+01:00"`),
		"other zones":    editedJSON(t, `"2026-11-03"`, `"2026-11-02T18:00:00.000-05:00"`, `"2026-11-04"`, `"2026-11-03T23:00Z"`),
	} {
		for _, input := range []io.Reader{bytes.NewReader(text), iotest.OneByteReader(bytes.NewReader(text))} {
			var got bytes.Buffer
			if _, err := bdew.FromJSON(t.Context(), &got, input); err != nil || !bytes.Equal(got.Bytes(), want) {
				t.Errorf("%s from a %T: got %q, %v", name, input, &got, err)
			}
		}
	}
}

func TestLargeJSONComesBackInAnyOrder(t *testing.T) {
	for _, file := range [][]byte{cases.Advice(5000), cases.Invoices(300)} {
		var got bytes.Buffer
		_, err := bdew.FromJSON(t.Context(), &got, bytes.NewBuffer(sortedKeys(t, toJSON(t, file))))
		if err != nil || !bytes.Equal(got.Bytes(), throughStructs(t, file)) {
			t.Errorf("the files differ, %v", err)
		}
	}
}

func TestFaultyJSONIsRefusedWithItsPlace(t *testing.T) {
	schema := jsonSchema(t, "REMADV 2.9e")
	for _, c := range []struct {
		old, replacement, want string
		// beyondSchema marks what JSON Schema cannot say.
		beyondSchema bool
	}{
		{`"number": "B"`, `"nummer": "B"`, `line 11: messages[0].invoices[1].nummer: unknown field; the fields here are: kind, number,`, false},
		{`"total"`, `"Total"`, `line 13: messages[0].Total: unknown field; it is spelled total`, false},
		{`"format": 1,`, `"format": 1, "\u001b[2J": 1,`, `line 2: "\x1b[2J": unknown field`, false},
		{`"reference"`, `"ref"`, `line 3: envelope.ref: unknown field`, false},
		{`"due": "1.50"`, `"due": true`, `line 10: messages[0].invoices[0].due: an amount such as "12.50" is expected, not true`, false},
		{`"due": "1.50"`, `"due": "1,50"`, `line 10: messages[0].invoices[0].due: an amount such as "12.50" or "-3" is expected, not "1,50"`, false},
		{`"33001"`, `33001`, `line 6: messages[0].pid: a string is expected, not the number 33001`, false},
		{`"2026-11-04"`, `"2026-11-04T00:00:00"`, `line 11: messages[0].invoices[1].date: a day such as`, false},
		{`"invoices": [`, `"invoices": [null,`, `line 9: messages[0].invoices[0]: an object is expected, not null`, false},
		{`"number": "A"`, `"number": "A", "reasons": {}`, `line 10: messages[0].invoices[0].reasons: an array is expected, not an object`, false},
		{`"format": 1,`, ``, `line 1: format: this field is missing`, false},
		{`"format": 1,`, `"more": 1, "format": 2,`, `line 2: format: this is format 2, but only format 1 can be read`, false},
		{`"2.9e"`, `"9.9"`, `line 5: messages[0].message_version: there is no spec for REMADV "9.9", only for 2.6, `, false},
		{`"REMADV"`, `"NOSUCH"`, `line 5: messages[0].message_type: there is no spec for "NOSUCH"`, false},
		{`"2026-11-04"`, `"2026-02-30"`, `line 11: messages[0].invoices[1].date: a day such as`, true},
		{`"due": "1.50"`, `"due": 1e999`, `line 10: messages[0].invoices[0].due: an amount`, true},
		{`"number": "A"`, `"number": "A", "number": "A"`, `line 10: messages[0].invoices[0].number: this key is given twice`, true},
		{`"total"`, `"invoices": [], "total"`, `line 13: messages[0].invoices: this key is given twice`, true},
		{`"F1"`, `"F1", "separators": "++"`, `line 3: envelope: the envelope's separators`, true},
		{`"2026-11-04"}`, `"2026-11-04"},`, `line 12: messages: this is not JSON: a value is expected, not ']'`, true},
		{`"B"`, `"B`, `line 11: messages: this is not JSON: a comma or } is expected`, true},
		{"\n}", "", `line 14: the text ends where a comma or } is expected`, true},
		{"\n}", "\n}{}", `line 15: this is not JSON: the end of the text is expected`, true},
		{`"A"`, strings.Repeat("[", 1000), `line 10: messages: the text is nested deeper than the limit`, true},
		{`"A"`, `"` + strings.Repeat("x", 70_000) + `"`, `line 10: messages: a string is longer than the limit`, true},
		{`"A"`, `"A", "reasons": [` + strings.Repeat("{},", 1_600_000) + `{}]`, `line 10: messages[0].invoices[0].reasons[1500000]: the message has more than`, true},
	} {
		var out bytes.Buffer
		text := editedJSON(t, c.old, c.replacement)
		_, err := bdew.FromJSON(t.Context(), &out, bytes.NewReader(text), edifact.WriteInvalid())
		if _, ok := errors.AsType[*edifact.JSONError](err); !ok || !strings.HasPrefix(err.Error(), c.want) || out.Len() > 0 {
			t.Errorf("got %v and %d bytes, want %s", err, out.Len(), c.want)
		}
		if !c.beyondSchema && checkAgainst(t, schema, text) == nil {
			t.Errorf("the schema accepts %s", c.replacement)
		}
	}
}

func TestFindingsNameTheirJSONPath(t *testing.T) {
	schema := jsonSchema(t, "REMADV 2.9e")
	if err := checkAgainst(t, schema, []byte(adviceJSON)); err != nil {
		t.Fatal(err)
	}
	for want, edit := range map[string][]string{
		"messages[0].invoices[1].number": {`"number": "B", `, ``},
		"messages[0].invoices[0].kind":   {`"380"`, `"999"`},
		"messages[0].number":             {"Müller 1", strings.Repeat("ü", 36)},
		"messages[0].sender.agency":      {`53", "agency": "293"`, `53"`},
	} {
		text := editedJSON(t, edit...)
		report, err := bdew.FromJSON(t.Context(), io.Discard, bytes.NewReader(text))
		if _, invalid := errors.AsType[*edifact.InvalidError](err); !invalid || report.Findings[0].Field != want {
			t.Errorf("want a finding at %s, got %v, %v", want, report.Findings, err)
		}
		if checkAgainst(t, schema, text) == nil {
			t.Errorf("the schema accepts the fault at %s", want)
		}
	}
}

func TestSchemaAndReaderKnowTheWholeEnvelope(t *testing.T) {
	envelope := edifact.Envelope{Absent: true, Test: true, Time: edifact.Day(2026, 1, 1)}
	eachField(reflect.ValueOf(&envelope), func(_ string, field reflect.Value) {
		if field.Kind() == reflect.String {
			field.SetString(":+,? '")
		}
	})
	members, _ := json.Marshal(envelope)
	text := editedJSON(t, `{"time": "2026-11-20T08:15:00Z", "reference": "F1"}`, string(members))
	if err := checkAgainst(t, jsonSchema(t, "REMADV 2.9e"), text); err != nil || !bytes.HasPrefix(fromJSON(t, text), []byte("UNA:+,? 'UNH")) {
		t.Error(err)
	}
}

func TestEncodingJSONGivesTheSameFields(t *testing.T) {
	file := cases.Invoices(1)
	read, _ := bdew.Read(t.Context(), bytes.NewReader(file))
	standard, err := json.Marshal(read.Messages[0])
	own := string(sortedKeys(t, toJSON(t, file)))
	own = strings.Replace(own, `"message_type":"INVOIC","message_version":"2.8e",`, "", 1)
	if err != nil || !strings.Contains(own, string(sortedKeys(t, standard))) {
		t.Errorf("%s is not in %s, %v", standard, own, err)
	}
}

func FuzzFromJSON(f *testing.F) {
	f.Add([]byte(adviceJSON))
	f.Add(toJSON(f, cases.Invoices(1)))
	f.Add([]byte(`{"format":1.0,"messages":[{"message_type":"REMADV","message_version":"2.6","total":-1e-2,"number":"\ud83d\ude00"}]}`))
	f.Fuzz(func(t *testing.T, text []byte) {
		var file bytes.Buffer
		written, err := bdew.FromJSON(t.Context(), &file, bytes.NewReader(text), edifact.WriteInvalid())
		if (err != nil) != (file.Len() == 0) {
			t.Fatalf("%d bytes were written, with the error %v", file.Len(), err)
		}
		if err != nil || !written.Valid() {
			return
		}
		if report := check(t, file.Bytes()); !report.Valid() && !bytes.ContainsFunc(file.Bytes(), func(c rune) bool { return c > 0x7f && c != '\ufffd' }) {
			t.Fatalf("%q was valid in writing, but has %v", &file, report.Findings)
		}
	})
}
