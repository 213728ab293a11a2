//go:build linux

package main

import (
	"bytes"
	"compress/gzip"

	"github.com/ahbgen/ahbgen/testdata/cases"
)

type input struct {
	name     string
	make     func() []byte
	exitCode int
	refused  bool
}

// bulk is the market's bulk traffic, on which the npm package is timed too.
var bulk = []input{
	{name: "a month of load profiles, 100 locations", make: func() []byte { return cases.LoadProfiles(100, 31, 1) }},
	{name: "a day of load profiles, 3,000 locations", make: func() []byte { return cases.LoadProfiles(3000, 1, 1) }},
	{name: "45,000 registrations", make: func() []byte { return cases.Registrations(45_000) }},
	{name: "20,000 INVOIC", make: func() []byte { return cases.Invoices(20_000) }},
	{name: "advice of 249,997 invoices", make: func() []byte { return cases.Advice(cases.MostInvoices) }},
}

var others = []input{
	{name: "200,000 INVOIC", make: func() []byte { return cases.Invoices(200_000) }},
	{name: "20,000 INVOIC that share only their partners", make: func() []byte { return cases.UnlikeInvoices(20_000) }},
	{name: "a month of 100 series, one location", make: func() []byte { return cases.LoadProfiles(1, 31, 100) }},
	{name: "one Vorgang with 99,990 groups", make: cases.LargestTransaction},
	{name: "refusal of 9,999 positions", make: cases.LargestRefusal},
	{name: "249,997 invoices, a fault in every segment", make: func() []byte { return cases.Spoiled(cases.Advice(cases.MostInvoices)) }, exitCode: 1},
}

var pastLimits = []input{
	{"a segment of 100 MB", func() []byte { return repeated("FTX+", "x", 100e6) }, 1, true},
	{"1,250,000 messages", func() []byte { return repeated("UNT+8+1'", "UNH+1+REMADV:D:05A:UN:2.9e'UNT+2+1'", 44e6) }, 1, true},
	{"gzip of 1 GB of blanks", func() []byte { return bomb(" ") }, 1, true},
	{"gzip of 1 GB of segments", func() []byte { return bomb("DOC+380+1'MOA+9:1'") }, 1, true},
}

// repeated returns the head of an advice, a start, and then about size bytes of one text.
func repeated(start, text string, size int) []byte {
	head, _, _ := bytes.Cut(cases.Advice(1), []byte("DOC+"))
	return append(append(head, start...), bytes.Repeat([]byte(text), size/len(text))...)
}

// bomb packs a thousand members of a megabyte each.
func bomb(text string) []byte {
	pack := func(data []byte) []byte {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		w.Write(data) // a buffer does not fail
		w.Close()
		return packed.Bytes()
	}
	return append(pack(repeated("", text, 0)), bytes.Repeat(pack(bytes.Repeat([]byte(text), 1e6/len(text))), 1000)...)
}
