package bdew_test

import (
	"bytes"
	"io"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/ahbgen/ahbgen/generated/bdew"
	"github.com/ahbgen/ahbgen/generated/edifact"
	"github.com/ahbgen/ahbgen/generated/invoic28e"
	"github.com/ahbgen/ahbgen/generated/mscons24c"
	"github.com/ahbgen/ahbgen/generated/remadv29e"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

var forgetVerdicts = edifact.OnMessage(func(edifact.Verdict) {})

// benchmarkAgainstValidation times some work in turn with the validation of a file, and reports the median of their ratios.
func benchmarkAgainstValidation(b *testing.B, file []byte, work func() (*edifact.Report, error)) {
	b.SetBytes(int64(len(file)))
	b.ReportAllocs()
	var ratios []float64
	for b.Loop() {
		b.StopTimer()
		start := time.Now()
		check(b, file, forgetVerdicts)
		validation := time.Since(start)
		b.StartTimer()
		start = time.Now()
		if report, err := work(); err != nil || !report.Valid() {
			b.Fatal(report, err)
		}
		ratios = append(ratios, float64(time.Since(start))/float64(validation))
	}
	slices.Sort(ratios)
	b.ReportMetric(ratios[len(ratios)/2], "x-validation")
}

// streamAdvice reads an advice invoice by invoice.
func streamAdvice(tb testing.TB, file []byte, take func(remadv29e.Invoice)) (*edifact.Report, error) {
	reader := remadv29e.NewReader(tb.Context(), bytes.NewReader(file))
	for _, invoices := range reader.Stream() {
		for invoice := range invoices {
			take(invoice)
		}
	}
	return reader.Report()
}

func BenchmarkTypedAdvice(b *testing.B) {
	file := cases.Advice(cases.MostInvoices)
	b.Run("stream", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) { return streamAdvice(b, file, func(remadv29e.Invoice) {}) })
	})
	b.Run("read", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) {
			read, err := remadv29e.Read(b.Context(), bytes.NewReader(file))
			return read.Report, err
		})
	})
	b.Run("write", func(b *testing.B) {
		read, _ := remadv29e.Read(b.Context(), bytes.NewReader(file))
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) { return remadv29e.WriteAll(b.Context(), io.Discard, read.Messages) })
	})
	b.Run("to-json", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) { return bdew.ToJSON(b.Context(), io.Discard, bytes.NewReader(file)) })
	})
	b.Run("from-json", func(b *testing.B) {
		text := toJSON(b, file)
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) { return bdew.FromJSON(b.Context(), io.Discard, bytes.NewReader(text)) })
	})
}

func BenchmarkTypedLoadProfiles(b *testing.B) {
	file := cases.LoadProfiles(100, 31, 1)
	b.Run("parts", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) {
			reader := mscons24c.NewReader(b.Context(), bytes.NewReader(file), forgetVerdicts)
			for range reader.Parts() {
			}
			return reader.Report()
		})
	})
	b.Run("messages", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) {
			reader := mscons24c.NewReader(b.Context(), bytes.NewReader(file), forgetVerdicts)
			for range reader.Messages() {
			}
			return reader.Report()
		})
	})
}

func BenchmarkTypedInvoices(b *testing.B) {
	file := cases.Invoices(20_000)
	b.Run("messages", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) {
			reader := bdew.NewReader(b.Context(), bytes.NewReader(file), forgetVerdicts)
			for range reader.Messages() {
			}
			return reader.Report()
		})
	})
	b.Run("stream", func(b *testing.B) {
		benchmarkAgainstValidation(b, file, func() (*edifact.Report, error) {
			reader := invoic28e.NewReader(b.Context(), bytes.NewReader(file), forgetVerdicts)
			for _, positions := range reader.Stream() {
				for range positions {
				}
			}
			return reader.Report()
		})
	})
}

// BenchmarkTypedMemory copies the largest advice from a reader to a writer, and reports by how much the live heap grows meanwhile.
func BenchmarkTypedMemory(b *testing.B) {
	file := cases.Advice(cases.MostInvoices)
	live := func() float64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return float64(stats.HeapAlloc) / 1024
	}
	growth := 0.0
	for b.Loop() {
		before, count := live(), 0
		reader, writer := remadv29e.NewReader(b.Context(), bytes.NewReader(file)), remadv29e.NewWriter(b.Context(), io.Discard)
		for advice, invoices := range reader.Stream() {
			writer.Begin(advice)
			for invoice := range invoices {
				writer.Add(invoice)
				if count++; count%40_000 == 0 {
					growth = max(growth, live()-before)
				}
			}
			writer.End()
		}
		if _, err := writer.Close(); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(growth, "KiB-live")
}
