package importer_test

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
	"github.com/ahbgen/ahbgen/spec/importer"
)

// checkAny makes sure that an input is refused for a fault of its own, or gives a spec that loads.
func checkAny(file string, options importer.Options) error {
	result, err := importer.Import(options)
	if err == nil {
		_, err = spec.Parse("", result.Files)
	} else if strings.HasPrefix(err.Error(), file) && (options.MIG == file || !strings.Contains(err.Error(), "does not make a spec")) {
		return nil
	}
	return err
}

func fuzzImport(f *testing.F, options func(file string) importer.Options) {
	file := filepath.Join(f.TempDir(), "input")
	f.Fuzz(func(t *testing.T, text string) {
		if err := checkAny(file, options(write(t, file, text))); err != nil {
			t.Fatal(err)
		}
	})
}

// shuffle damages a text as scraping does: it loses, repeats and moves lines and the fields within them.
func shuffle(text, separator string, random *rand.Rand) string {
	lines := strings.Split(text, "\n")
	for range 1 + random.IntN(12) {
		i, j := 1+random.IntN(len(lines)-1), random.IntN(len(lines))
		fields, others := strings.Split(lines[i], separator), strings.Split(lines[j], separator)
		field := random.IntN(len(fields))
		switch random.IntN(5) {
		case 0:
			lines = slices.Delete(lines, i, i+1)
			continue
		case 1:
			lines = slices.Insert(lines, i, lines[j])
			continue
		case 2:
			fields[field] = ""
		case 3:
			fields[field] = others[min(field, len(others)-1)]
		default:
			fields[field] = others[random.IntN(len(others))]
		}
		lines[i] = strings.Join(fields, separator)
	}
	return strings.Join(lines, "\n")
}

func TestAnyDamagedTableGivesASpecThatLoads(t *testing.T) {
	base, table := sampleBase(t), read(t, sampleCSV)
	file := filepath.Join(t.TempDir(), "99001.csv")
	for seed := range uint64(60) {
		text := shuffle(table, ",", rand.New(rand.NewPCG(seed, 0)))
		if err := checkAny(write(t, file, text), importer.Options{Base: base, AHB: file}); err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
	}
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
