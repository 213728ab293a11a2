package bdew_test

import (
	"bytes"
	"slices"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// benchmarkAgainstFloor times a check in turn with the bare scan, and reports the median of their ratios.
func benchmarkAgainstFloor(b *testing.B, file []byte, valid bool) {
	opts := []edifact.Option{edifact.OnMessage(func(edifact.Verdict) {})}
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	var ratios []float64
	for b.Loop() {
		b.StopTimer()
		floor := cases.Floor(file)
		b.StartTimer()
		start := time.Now()
		report := check(b, file, opts...)
		ratios = append(ratios, float64(time.Since(start))/float64(floor))
		if report.Valid() != valid || valid && report.Warnings > 0 {
			b.Fatalf("valid is %t, with %v", report.Valid(), report.Findings[:min(3, len(report.Findings))])
		}
	}
	slices.Sort(ratios)
	b.ReportMetric(ratios[len(ratios)/2], "x-floor")
}

// BenchmarkBulk has the market's bulk traffic.
func BenchmarkBulk(b *testing.B) {
	b.Run("month", func(b *testing.B) { benchmarkAgainstFloor(b, cases.LoadProfiles(100, 31, 1), true) })
	b.Run("day", func(b *testing.B) { benchmarkAgainstFloor(b, cases.LoadProfiles(3000, 1, 1), true) })
	b.Run("registrations", func(b *testing.B) { benchmarkAgainstFloor(b, cases.Registrations(45_000), true) })
	b.Run("invoices", func(b *testing.B) { benchmarkAgainstFloor(b, cases.Invoices(20_000), true) })
	b.Run("advice", func(b *testing.B) { benchmarkAgainstFloor(b, cases.Advice(cases.MostInvoices), true) })
}

func BenchmarkManyInvoices(b *testing.B) { benchmarkAgainstFloor(b, cases.Invoices(200_000), true) }

func BenchmarkFaultInEverySegment(b *testing.B) {
	b.Run("25000", func(b *testing.B) { benchmarkAgainstFloor(b, cases.Spoiled(cases.Advice(25_000)), false) })
	b.Run("249997", func(b *testing.B) { benchmarkAgainstFloor(b, cases.Spoiled(cases.Advice(cases.MostInvoices)), false) })
}

func BenchmarkSmallMessage(b *testing.B) {
	for name, file := range map[string][]byte{"advice": cases.Advice(3), "invoice": cases.Invoices(1)} {
		b.Run(name, func(b *testing.B) {
			input := bytes.NewReader(nil)
			b.ReportAllocs()
			for b.Loop() {
				input.Reset(file)
				if report, err := bdew.Validate(b.Context(), input); err != nil || !report.Valid() {
					b.Fatal(report, err)
				}
			}
		})
	}
}

// BenchmarkAgainstInvoices reads the invoices and checks the advice that pays them. Its ns/invoice shows whether time is linear.
func BenchmarkAgainstInvoices(b *testing.B) {
	for _, size := range []struct {
		name  string
		count int
	}{{"20000", 20_000}, {"200000", 200_000}} {
		b.Run(size.name, func(b *testing.B) {
			invoices, advice := cases.Invoices(size.count), cases.Payment(size.count)
			for b.Loop() {
				var archive edifact.Archive
				check(b, invoices, edifact.OnRecord(archive.Add), edifact.OnMessage(func(edifact.Verdict) {}))
				if report := check(b, advice, edifact.Against(&archive)); len(report.Findings) > 0 {
					b.Fatal(report.Findings[0])
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*size.count), "ns/invoice")
		})
	}
}
