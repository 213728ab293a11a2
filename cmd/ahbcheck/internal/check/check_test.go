package check

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/ahbgen/ahbgen/cmd/ahbcheck/internal/input"
	"github.com/ahbgen/ahbgen/testdata/cases"
)

// checked returns the result on a copy of a sample with two transactions, of which the second is faulty.
func checked(t *testing.T) (r *Result, content []byte) {
	content, err := os.ReadFile(cases.Path("messages", "registrations.edi"))
	name := filepath.Join(t.TempDir(), "copy.edi")
	if err = errors.Join(err, os.WriteFile(name, content, 0o666)); err != nil {
		t.Fatal(err)
	}
	r = (&Checker{Needs: Needs{AllVerdicts: true, Segments: true}}).Check(t.Context(), input.File{Name: name})
	t.Cleanup(r.Close)
	return r, content
}

func TestEachPartHasItsStatus(t *testing.T) {
	r, _ := checked(t)
	var got []string
	for part, err := range r.Parts() {
		got = append(got, fmt.Sprint(part.Message.Ordinal, " ", part.Transaction.Number, " ", part.Status == Valid, " ", err))
	}
	if want := []string{"1  false <nil>", "1 V-1 true <nil>", "1 V-2 false <nil>"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestASecondReadingMustGetTheSameBytes(t *testing.T) {
	r, content := checked(t)
	for name, c := range map[string]struct {
		now  []byte
		want error
	}{
		"the same":  {content, nil},
		"grown":     {append(slices.Clone(content), "UNB"...), nil},
		"cut short": {content[:400], ErrChanged},
		"rewritten": {bytes.Replace(content, []byte("V-1"), []byte("V-3"), 1), ErrChanged},
	} {
		if err := os.WriteFile(r.Name, c.now, 0o666); err != nil {
			t.Fatal(err)
		}
		if err := r.Entries(t.Context(), r.Notes(), func(*Entry) bool { return true }); !errors.Is(err, c.want) {
			t.Errorf("%s: got %v, want %v", name, err, c.want)
		}
	}
}
