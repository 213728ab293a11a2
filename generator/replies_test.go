package generator_test

import (
	"testing"

	"github.com/ahbgen/ahbgen/generator"
	"github.com/ahbgen/ahbgen/spec"
)

func TestRepliesAreGeneratedOnlyWithBothTypes(t *testing.T) {
	t.Parallel()
	var specs []*spec.Spec
	for _, folder := range []string{"../spec/contrl/2.0b", "../spec/aperak/2.2"} {
		s, _, err := spec.Load(folder)
		if err != nil {
			t.Fatal(err)
		}
		specs = append(specs, s)
		files, err := generator.Generate(specs, "example.com/lib")
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range []string{"reply/responder.go", "reply/schemas.go", "internal/journal/journal.go"} {
			if has := files[name] != nil; has != (len(specs) == 2) {
				t.Errorf("with %d types, %s is there: %v", len(specs), name, has)
			}
		}
	}
}
