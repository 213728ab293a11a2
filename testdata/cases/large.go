package cases

import (
	"bytes"
	"fmt"
	"math/rand/v2"
)

// MostInvoices is the size of the largest legal advice: UNT counts segments in six digits.
const MostInvoices = 249_997

// The partners of Advice and Invoices.
const (
	Payer  = "9963490268053"
	Issuer = "9987799558361"
)

// Money writes cents as an amount.
func Money(cents int) string {
	if cents < 0 {
		return "-" + Money(-cents)
	}
	return fmt.Sprintf("%d.%02d", cents/100, cents%100)
}

func adviceOf(invoices int, invoice func(out *bytes.Buffer, i int) (paid int)) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "UNA:+.? 'UNB+UNOC:3+%[1]s:500+%[2]s:500+261120:0815+F1'UNH+1+REMADV:D:05A:UN:2.9e'BGM+481+AV2026000001'"+
		"DTM+137:202611200815?+00:303'RFF+Z13:33001'NAD+MS+%[1]s::293'NAD+MR+%[2]s::293'CUX+2:EUR:11'", Payer, Issuer)
	total := 0
	for i := range invoices {
		total += invoice(&out, i)
	}
	fmt.Fprintf(&out, "UNS+S'MOA+12:%s'UNT+%d+1'UNZ+1+F1'", Money(total), 10+4*invoices)
	return out.Bytes()
}

// Advice returns a valid payment advice. Kinds, lengths, signs and dates vary, so that branch prediction is not flattered.
func Advice(invoices int) []byte {
	random := rand.New(rand.NewPCG(1, 1))
	return adviceOf(invoices, func(out *bytes.Buffer, i int) int {
		kind, due := []string{"380", "389", "457", "Z25"}[random.IntN(4)], random.IntN(100<<random.IntN(18))-50
		paid := due
		if kind == "389" || kind == "Z25" {
			paid = -due
		}
		fmt.Fprintf(out, "DOC+%s+RE%d-%d'MOA+9:%s'MOA+12:%s'DTM+137:2026%02d%02d2200?+00:303'",
			kind, i, random.IntN(10<<random.IntN(20)), Money(due), Money(paid), 1+random.IntN(10), 1+random.IntN(28))
		return paid
	})
}

// A bill holds the figures of one of Invoices.
type bill struct {
	quantities, prices []int // prices in cents
	net, tax           int
}

func billOf(i int) bill {
	random := rand.New(rand.NewPCG(2, uint64(i)))
	var b bill
	for range 1 + random.IntN(5) {
		quantity, price := 1+random.IntN(10<<random.IntN(12)), 1+random.IntN(40)
		b.quantities, b.prices = append(b.quantities, quantity), append(b.prices, price)
		b.net += quantity * price
	}
	b.tax = (b.net*19 + 50) / 100
	return b
}

// A billingRun has the parts that many invoices may share.
type billingRun struct {
	issued, period, due, kind string
	// customer is the delivery address, with a placeholder for the house number.
	customer, location string
	// extras are optional segments of the sender.
	extras string
}

// Invoices returns a file of valid grid invoices, each with one to five positions. As in a billing run, they share their dates and much else.
func Invoices(count int) []byte {
	run := billingRun{
		issued: "202611030815", period: "DTM+155:202609302200?+00:303'DTM+156:202610312300?+00:303'", due: "20261129", kind: "MVR",
		customer: "Lindenallee::%d+M\xfchlental++74613", location: "56352418714", extras: "RFF+VA:DE212607387'",
	}
	return invoicesOf(count, func(int) billingRun { return run })
}

// UnlikeInvoices is Invoices, but they share only their partners, and come in many forms.
func UnlikeInvoices(count int) []byte {
	random := rand.New(rand.NewPCG(5, 1))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	return invoicesOf(count, func(i int) billingRun {
		return billingRun{
			issued: fmt.Sprintf("202611%02d%02d15", 1+random.IntN(5), random.IntN(20)), due: fmt.Sprint(20261125 + random.IntN(5)),
			period: fmt.Sprintf("DTM+155:2026%02d%02d2200?+00:303'DTM+156:202610%02d2200?+00:303'", 4+random.IntN(6), 1+random.IntN(28), 1+random.IntN(20)),
			kind:   pick("MVR", "JVR", "ABR", "ZVR"), location: marketLocation(i),
			customer: pick("Am Markt", "Lindenallee", "Gro\xdfe Stra\xdfe") + "::%d" + pick("", ":Altstadt") + fmt.Sprintf("+%s++%d", pick("Ulm", "Bad T\xf6lz", "Jena"), 10_000+random.IntN(90_000)),
			extras:   pick("RFF+VA:DE212607387'", "RFF+FC:21260738'") + pick("", "CTA+IC+:Abrechnung'COM+rechnung@example.org:EM'", "CTA+IC+:Abrechnung'COM+?+49301234:TE'"),
		}
	})
}

func invoicesOf(count int, runOf func(i int) billingRun) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "UNA:+.? 'UNB+UNOC:3+%s:500+%s:500+261103:0815+F1'", Issuer, Payer)
	for i := range count {
		b, run, start := billOf(i), runOf(i), out.Len()
		fmt.Fprintf(&out, "UNH+M%[1]d+INVOIC:D:06A:UN:2.8e'BGM+380+RE%[1]d+9'DTM+137:%[2]s?+00:303'DTM+9:202611030640?+00:303'%[3]sIMD++%[4]s'RFF+Z13:31002'RFF+ACE:LS%[1]d'",
			i, run.issued, run.period, run.kind)
		fmt.Fprintf(&out, "RFF+Z56:%[1]s'NAD+MS+%[1]s::293++Netze M\xfchlental GmbH:::::Z02+Am Umspannwerk::4+M\xfchlental++74613+DE'%[2]s"+
			"NAD+MR+%[3]s::293++K\xfcstenenergie AG:::::Z02+Hafenweg::27a+Nordstedt++24103+DE'", Issuer, run.extras, Payer)
		fmt.Fprintf(&out, "NAD+DP++++"+run.customer+"+DE'LOC+172+%s'CUX+2:EUR:4'PYT+3'DTM+265:%s2300?+00:303'", 1+i%120, run.location, run.due)
		for p, quantity := range b.quantities {
			fmt.Fprintf(&out, "LIN+%d++1-01-1-00%[1]d:Z09'QTY+47:%d:KWH'%sMOA+203:%s'PRI+CAL:%s'TAX+7+VAT+++:::19+S'",
				p+1, quantity, run.period, Money(quantity*b.prices[p]), Money(b.prices[p]))
		}
		fmt.Fprintf(&out, "UNS+S'MOA+77:%[1]s'MOA+9:%[1]s'TAX+7+VAT+++:::19+S'MOA+125:%s'MOA+161:%s'", Money(b.net+b.tax), Money(b.net), Money(b.tax))
		fmt.Fprintf(&out, "UNT+%d+M%d'", bytes.Count(out.Bytes()[start:], []byte("'"))+1, i)
	}
	fmt.Fprintf(&out, "UNZ+%d+F1'", count)
	return out.Bytes()
}

// Payment returns the advice that pays Invoices(count).
func Payment(count int) []byte {
	return adviceOf(count, func(out *bytes.Buffer, i int) int {
		b := billOf(i)
		fmt.Fprintf(out, "DOC+380+RE%d'MOA+9:%[2]s'MOA+12:%[2]s'DTM+137:202611030815?+00:303'", i, Money(b.net+b.tax))
		return b.net + b.tax
	})
}

// Spoiled puts a value into an unused place of every segment.
func Spoiled(file []byte) []byte {
	return bytes.ReplaceAll(bytes.TrimPrefix(file, []byte("UNA:+.? '")), []byte("'"), []byte("+++++++++++x'"))
}
