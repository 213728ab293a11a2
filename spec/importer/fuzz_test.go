package importer_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

// fuzzImport checks that any input is refused for a fault of its own, or gives a spec that loads.
func fuzzImport(f *testing.F, options func(file string) importer.Options) {
	file := filepath.Join(f.TempDir(), "input")
	f.Fuzz(func(t *testing.T, text string) {
		result, err := importer.Import(options(write(t, file, text)))
		if err == nil {
			_, err = spec.Parse("", result.Files)
		} else if strings.HasPrefix(err.Error(), file) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzHandbook(f *testing.F) {
	for _, seed := range []string{sampleCSV, sampleJSON, sampleAHB} {
		f.Add(read(f, seed))
	}
	base := sampleBase(f)
	fuzzImport(f, func(file string) importer.Options { return importer.Options{Base: base, AHB: file} })
}

func FuzzMIG(f *testing.F) {
	f.Add(read(f, sampleMIG))
	fuzzImport(f, func(file string) importer.Options { return importer.Options{MIG: file} })
}

func FuzzCodes(f *testing.F) {
	f.Add("list,code,cluster,coverage\nE_1,A01,Ablehnung auf Kopfebene,closed\n,5,,\n")
	f.Add("sep=;\nListe;Code\nG_1;\"Z01\"\n")
	fuzzImport(f, func(file string) importer.Options { return importer.Options{MIG: sampleMIG, Codes: file} })
}
