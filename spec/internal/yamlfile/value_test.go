package yamlfile_test

import (
	"os"
	"strings"
	"testing"

	"github.com/ahbgen/ahbgen/spec"
)

func TestOnlyAbsentKeysAreSuggested(t *testing.T) {
	mig, err := os.ReadFile("../spectest/testdata/mig.yaml")
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"format: 1\nform: 2030-01-01\n":   `unknown key "form"; did you mean from?`,
		"form: 2030-01-01\nformat: 1\n":   `unknown key "form"; did you mean from?`,
		"format: 1\nrows: {}\nrowz: {}\n": `unknown key "rowz"; the keys here are`,
	} {
		_, err := spec.Parse("", map[string][]byte{"mig.yaml": mig, "ahb-1.yaml": []byte(text)})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}
