package importer_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/ahbgen/ahbgen/spec/importer"
)

// BenchmarkImport shows how time and memory grow: each PID brings a table, a code and a condition of its own.
func BenchmarkImport(b *testing.B) {
	base, table := sampleBase(b), read(b, sampleCSV)
	for _, pids := range []int{40, 400} {
		dir := b.TempDir()
		for i := range pids {
			pid := strconv.Itoa(10000 + i)
			write(b, filepath.Join(dir, pid+".csv"), replaced(b, table, "99001", pid, "[12]", fmt.Sprintf("[%d]", i+1)))
		}
		b.Run(fmt.Sprint(pids, " PIDs"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := importer.Import(importer.Options{Base: base, AHB: dir}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
