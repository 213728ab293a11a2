package bdew_test

import (
	"bytes"
	"flag"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/remadv29e"
)

func property(t *testing.T, holds func(*rapid.T)) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == "0" {
		if err := seed.Value.Set("1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, holds)
}

// awkwardText has every separator and an umlaut, in 14 characters at most. Its letters cannot add up to UTF-8, and it does not end in a blank.
var awkwardText = rapid.Custom(func(t *rapid.T) string {
	extra := rapid.SliceOfN(rapid.SampledFrom([]rune(`'+:? ."\äöüßÄÖÜéUNAZ09`)), 0, 9).Draw(t, "extra")
	return strings.TrimRight(string(rapid.Permutation(append(extra, []rune(`'+:?ü`)...)).Draw(t, "text")), " ")
})

var anyTime = rapid.Custom(func(t *rapid.T) time.Time {
	return edifact.Day(2023, 1, rapid.IntRange(1, 1000).Draw(t, "day")).In(time.FixedZone("", 3600*rapid.IntRange(-11, 12).Draw(t, "zone")))
})

var anyAmount = rapid.Custom(func(t *rapid.T) edifact.Decimal {
	return edifact.MustDecimal(rapid.StringMatching(`-?[1-9][0-9]{0,25}(\.[0-9]{1,2})?|0|0\.00`).Draw(t, "amount"))
})

// comesBack writes a message, and wants the same from the file and the same file from JSON.
func comesBack(t *rapid.T, message edifact.Message, opts ...edifact.Option) {
	var file, text, again bytes.Buffer
	separators := rapid.SampledFrom([]string{"", ":+,? '", "|*.\\ \n"}).Draw(t, "separators")
	if _, err := bdew.Write(t.Context(), &file, message, append(opts, edifact.WithEnvelope(edifact.Envelope{Separators: separators}))...); err != nil {
		t.Fatal(err)
	}
	read, err := bdew.Read(t.Context(), bytes.NewReader(file.Bytes()))
	if err != nil || len(read.Messages) != 1 || read.Report.Dropped > 0 || len(opts) == 0 && !read.Report.Valid() {
		t.Fatalf("%q gives %v, %v", &file, read.Report.Findings, err)
	}
	if diff := cmp.Diff(message, read.Messages[0], cmp.Transformer("digits", edifact.Decimal.String)); diff != "" {
		t.Fatalf("(-written +read):\n%s", diff)
	}
	if _, err := bdew.ToJSON(t.Context(), &text, bytes.NewReader(file.Bytes())); err != nil {
		t.Fatal(err)
	}
	if _, err := bdew.FromJSON(t.Context(), &again, &text, opts...); err != nil || again.String() != file.String() {
		t.Fatalf("%q comes back from JSON as %q, %v", &file, &again, err)
	}
}

func TestRandomAdvicesComeBack(t *testing.T) {
	property(t, func(t *rapid.T) {
		text := func() string { return awkwardText.Draw(t, "text") }
		advice := &remadv29e.Advice{
			Reference: text(), Kind: remadv29e.AdviceKindPayment, PID: remadv29e.PIDPayment, Number: text(), Date: anyTime.Draw(t, "date"),
			Sender: remadv29e.Sender{ID: "9963490268053", Agency: remadv29e.AgencyBDEW, Contact: &remadv29e.Contact{
				Name: text(), Channels: []remadv29e.Channel{{Address: text() + "@example.org", Kind: remadv29e.ChannelKindEmail}},
			}},
			Receiver: remadv29e.Receiver{ID: "9987799558361", Agency: remadv29e.AgencyBDEW},
			Total:    edifact.MustDecimal("0"),
		}
		refuses := rapid.Bool().Draw(t, "refuses")
		for range rapid.IntRange(1, 5).Draw(t, "invoices") {
			invoice := remadv29e.Invoice{Kind: remadv29e.DocumentKindCommercial, Number: text(), Due: anyAmount.Draw(t, "due"), Date: anyTime.Draw(t, "date")}
			if invoice.Transfer = invoice.Due; refuses {
				advice.Kind, advice.PID, invoice.Transfer = remadv29e.AdviceKindRefusal, remadv29e.PIDPositionRefusal, edifact.MustDecimal("0")
				invoice.Positions = []remadv29e.Position{{Number: "1", Reasons: []remadv29e.PositionReason{
					{List: remadv29e.ListE0406, Code: "A99", Explanation: []string{text(), "", text()}},
				}}}
			}
			advice.Invoices, advice.Total = append(advice.Invoices, invoice), advice.Total.Add(invoice.Transfer)
		}
		comesBack(t, advice)
	})
}

// samples returns the messages of the valid cases, by type and version.
func samples(t *testing.T) map[string][]edifact.Message {
	messages := map[string][]edifact.Message{}
	for _, c := range singleInterchanges(t) {
		read, err := bdew.Read(t.Context(), bytes.NewReader(c.EDI))
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range read.Messages {
			version := m.MessageType() + m.MessageVersion()
			messages[version] = append(messages[version], m)
		}
	}
	return messages
}

// eachField calls visit for the fields of a struct, and of the structs in it once they have been visited.
func eachField(v reflect.Value, visit func(path string, field reflect.Value)) {
	switch v.Kind() {
	case reflect.Pointer:
		eachField(v.Elem(), visit)
	case reflect.Slice:
		for i := range v.Len() {
			eachField(v.Index(i), visit)
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Type().Field(i); field.IsExported() {
				visit(v.Type().Name()+"."+field.Name, v.Field(i))
				eachField(v.Field(i), visit)
			}
		}
	}
}

func TestValidMessagesComeBackWithAwkwardTexts(t *testing.T) {
	free := strings.Fields("Reference Number Name Street City Postcode Description Explanation Lines Text Dispute RelatedInvoice RelatedDocument CustomerNumber")
	for version, messages := range samples(t) {
		t.Run(version, func(t *testing.T) {
			property(t, func(t *rapid.T) {
				message := messages[rapid.IntRange(0, len(messages)-1).Draw(t, "sample")]
				eachField(reflect.ValueOf(message), func(path string, field reflect.Value) {
					if _, name, _ := strings.Cut(path, "."); !slices.Contains(free, name) || path == "Position.Number" {
						return
					}
					texts := []reflect.Value{field}
					if field.Kind() == reflect.Slice {
						texts = nil
						for _, text := range field.Seq2() {
							texts = append(texts, text)
						}
					}
					for _, text := range texts {
						if text.Len() > 0 {
							text.SetString(awkwardText.Draw(t, path))
						}
					}
				})
				comesBack(t, message)
			})
		})
	}
}

// No valid message has all fields at once, so this one is invalid.
func TestEveryFieldComesBack(t *testing.T) {
	for version, messages := range samples(t) {
		t.Run(version, func(t *testing.T) {
			property(t, func(t *rapid.T) {
				message := reflect.New(reflect.TypeOf(messages[0]).Elem())
				eachField(message, func(path string, field reflect.Value) { fill(t, path, field) })
				comesBack(t, message.Interface().(edifact.Message), edifact.WriteInvalid())
			})
		})
	}
}

func fill(t *rapid.T, path string, field reflect.Value) {
	switch target := field.Addr().Interface().(type) {
	case *edifact.Decimal:
		*target = anyAmount.Draw(t, path)
	case *time.Time:
		*target = anyTime.Draw(t, path)
	case *[]string:
		*target = rapid.SliceOfN(awkwardText, 1, 2).Draw(t, path)
	case *bool:
		*target = rapid.Bool().Draw(t, path)
	default:
		switch {
		case strings.HasSuffix(path, "DateFormat"):
			field.SetString(rapid.SampledFrom([]string{"102", "303"}).Draw(t, path))
		case field.Kind() == reflect.String:
			field.SetString(awkwardText.Draw(t, path))
		case field.Kind() == reflect.Slice:
			count := rapid.IntRange(1, 2).Draw(t, path)
			field.Set(reflect.MakeSlice(field.Type(), count, count))
		case field.Kind() == reflect.Pointer && rapid.Bool().Draw(t, path):
			field.Set(reflect.New(field.Type().Elem()))
		}
	}
}
